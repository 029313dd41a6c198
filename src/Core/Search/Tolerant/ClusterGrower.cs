using System.Runtime.CompilerServices;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;

namespace NestedIntervals.Search.Tolerant;

/// <summary>
/// Grows a cluster from a link. Each round finds the loci anew, and lets in the families that lie beside them in
/// enough genomes. A round costs as much as the cluster has genes, so a large cluster takes many steps in one round,
/// up to doubling its size. That keeps the whole growth near linear.
/// </summary>
internal sealed class ClusterGrower
{
    /// <summary>Loci and core define each other, and nearly always agree after one turn.</summary>
    private const int MostTurnsToSettle = 8;

    /// <summary>
    /// A part of this many families is a piece of the cluster even if it is no locus, and seeds no other.
    /// </summary>
    private const int FamiliesInRemnant = 3;

    /// <summary>Pieces make an operon. Longer blocks of two genomes often overlap without being one.</summary>
    private const int MostFamiliesToMerge = 50;

    private readonly GeneRoad road;
    private readonly GeneOwners owners;
    private readonly PieceFinder pieces;
    private readonly long[] weights;
    private readonly PartFinder finder;
    private readonly Surroundings surroundings;
    private readonly Admission admission;
    private readonly int[] lineages;
    private readonly int quorum;
    private readonly WorkContext context;

    private FamilySet families = new([], []);
    private ClusterParts loci = new();
    private ClusterParts spare = new();
    private bool mustSpanLineages;

    public ClusterGrower(DescentModel model, ClusterOptions options, WorkContext context)
    {
        (road, quorum, this.context) = (model.Sites.Road, options.Quorum, context);
        (lineages, weights) = (model.Lineages.OfGenome, model.Weights);
        finder = new PartFinder(model.Sites, options.MaximumGap);
        surroundings = new Surroundings(model.Sites, options.MaximumGap, model.Weights);
        admission = new Admission(model, surroundings, quorum);
        owners = new GeneOwners(model.Sites);
        pieces = new PieceFinder(model, owners, quorum);
    }

    /// <summary>The clusters so far, in the order of their growth.</summary>
    public List<GrownCluster> Grown => owners.All;

    /// <summary>
    /// Grows the cluster of a link, whose genes are then taken. False if too few genomes have the link free, if
    /// chance explains it, or if it is only what other genomes have left of an earlier cluster.
    /// </summary>
    /// <param name="seed">The link.</param>
    /// <param name="inSeveralLineages">Whether near copies of one genome are too few, however many they are.</param>
    public bool Grow(Link seed, bool inSeveralLineages)
    {
        mustSpanLineages = inSeveralLineages;
        if (!HasEnoughFreeGenes(seed) || !TryToStart(seed))
            return false;

        do
        {
            GrowToTheEnd();
            Settle();
        } while (families.All.Length < MostFamiliesToMerge && pieces.PiecesOf(loci).Exists(TryToAbsorb));
        if (owners.AnyHasAll(families.All))
            return false;
        TakeGenes();
        return true;
    }

    /// <summary>Makes one cluster of this and an earlier one, with the core that the genomes of both give it.</summary>
    private bool TryToAbsorb(int number)
    {
        var earlier = owners[number];
        int[] all = [.. families.All.Union(earlier.Families.All)];
        if (all.Length > MostFamiliesToMerge)
            return false;
        var genes = owners.Release(number);
        var both = loci.With(earlier.Loci);
        surroundings.Survey(all, both);
        admission.StartRound(both);
        int[] core = Array.FindAll(all, admission.IsCore);
        surroundings.Clear();
        if (!TryToBecome(new FamilySet(all, core), merged => KeepsGenes(merged, both)))
        {
            owners.Take(number, genes);
            return false;
        }

        owners.Remove(number);
        return true;
    }

    /// <summary>
    /// Whether the genomes that keep a locus keep nine in ten of their genes in it. They would not if they had one of
    /// the pieces twice.
    /// </summary>
    private static bool KeepsGenes(ClusterParts merged, ClusterParts before)
    {
        HashSet<int> genomes = [.. merged.All.Select(locus => locus.Genome)];
        int[] genes = [.. before.All.Where(locus => genomes.Contains(locus.Genome)).SelectMany(before.GenesOf)];
        return 10 * genes.Except(merged.Genes).Count() <= genes.Length;
    }

    /// <summary>A leap that leaves too few loci is tried again at half the length.</summary>
    private void GrowToTheEnd()
    {
        int longestLeap = int.MaxValue;
        while (true)
        {
            int size = families.All.Length;
            if (
                Widen(size < context.Thresholds.FamiliesToLeap ? 0 : Math.Min(size, longestLeap))
                is not var (wider, steps)
            )
                return;
            if (TryToBecome(wider))
                continue;
            if (steps == 1)
                return;
            longestLeap = Math.Min(longestLeap, wider.All.Length - size) / 2;
        }
    }

    /// <summary>Most seeds fail this, which costs no visit to a gene.</summary>
    [MethodImpl(Compile.Optimized)]
    private bool HasEnoughFreeGenes(Link seed)
    {
        int free = 0;
        for (int index = 0; index < seed.Meetings.Length && free < quorum; index++)
            free += road.IsTaken(seed.Meetings[index].Gene) ? 0 : 1;
        return free == quorum;
    }

    private bool TryToStart(Link seed)
    {
        context.Poll();
        int[] pair = [seed.One, seed.Other];
        var wanted = new FamilySet(pair, pair);
        finder.Choose(wanted);
        finder.FindLoci(seed, spare);
        if (!TryToAdopt(wanted))
            return false;
        if (!Array.Exists(pair, admission.MayBeRepeat))
            return true;
        surroundings.Survey(pair, loci);
        admission.StartRound(loci);
        bool isChance = admission.MeetsByChance(seed.One, seed.Other) || admission.MeetsByChance(seed.Other, seed.One);
        surroundings.Clear();
        return !isChance;
    }

    /// <summary>Changes the families, if a quorum of genomes then has a locus.</summary>
    private bool TryToBecome(FamilySet wanted, Predicate<ClusterParts>? accepts = null)
    {
        context.Poll();
        if (wanted.Core.Length < 2)
            return false;
        finder.Choose(wanted);
        finder.FindLoci(spare);
        return accepts?.Invoke(spare) != false && TryToAdopt(wanted);
    }

    /// <summary>Takes the spare loci as those of some families, if enough genomes have them.</summary>
    private bool TryToAdopt(FamilySet wanted)
    {
        if (spare.CountGenomes() < quorum || (mustSpanLineages && !spare.Spans(lineages)))
            return false;
        (families, loci, spare) = (wanted, spare, loci);
        return true;
    }

    /// <summary>
    /// Takes one step, and more until <paramref name="leap"/> families have joined. Null if none does.
    /// </summary>
    private (FamilySet Wider, int Steps)? Widen(int leap)
    {
        surroundings.Survey(families.All, loci);
        admission.StartRound(loci);
        List<int> all = [.. families.All];
        int steps = 0;
        Predicate<int> joins = admission.Joins;
        while (surroundings.TakeNews(joins) is { Count: > 0 } joining)
        {
            steps++;
            all.AddRange(joining);
            if (all.Count - families.All.Length >= leap)
                break;
            surroundings.Extend(joining);
        }

        var wider = steps == 0 ? null : new FamilySet([.. all], [.. all.FindAll(admission.IsCore)]);
        surroundings.Clear();
        return wider is null ? null : (wider, steps);
    }

    /// <summary>Adds the split genomes, and makes the families and the core those that the final loci show.</summary>
    private void Settle()
    {
        for (int turn = 0; ; turn++)
        {
            finder.Choose(families);
            finder.AddSplitParts(loci);
            surroundings.Survey(families.All, loci);
            admission.StartRound(loci);
            int[] present = Array.FindAll(families.All, family => surroundings.Measure(family).Genomes > 0);
            int[] core = Array.FindAll(families.All, admission.IsCore);
            surroundings.Clear();
            bool agrees = present.Length == families.All.Length && core.SequenceEqual(families.Core);
            if (agrees || turn == MostTurnsToSettle || !TryToBecome(new FamilySet(present, core)))
                return;
        }
    }

    private void TakeGenes()
    {
        finder.Choose(families);
        int number = owners.Add(new GrownCluster(families, loci.Copy(), loci.Weigh(weights)));
        owners.Take(number, loci.Genes);
        finder.FindPartsOf(FamiliesInRemnant, spare);
        owners.Take(number, spare.Genes);
    }
}
