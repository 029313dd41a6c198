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

    private readonly GeneRoad road;
    private readonly PartFinder finder;
    private readonly Surroundings surroundings;
    private readonly Admission admission;
    private readonly int quorum;
    private readonly WorkContext context;

    private FamilySet families = new([], []);
    private ClusterParts loci = new();
    private ClusterParts spare = new();

    public ClusterGrower(DescentModel model, ClusterOptions options, WorkContext context)
    {
        (road, quorum, this.context) = (model.Sites.Road, options.Quorum, context);
        finder = new PartFinder(model.Sites, options.MaximumGap);
        surroundings = new Surroundings(model.Sites, options.MaximumGap, model.Weights);
        admission = new Admission(model, surroundings, options);
    }

    /// <summary>
    /// The cluster of a link, whose genes are then taken. Null if too few genomes have the link free.
    /// </summary>
    public (FamilySet Families, ClusterParts Loci)? Grow(Link seed)
    {
        int[] pair = [seed.One, seed.Other];
        if (CountFreeGenomes(seed) < quorum || !TryToBecome(new FamilySet(pair, pair)))
            return null;

        GrowToTheEnd();
        Settle();
        TakeGenes();
        return (families, loci.Copy());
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

    private int CountFreeGenomes(Link link)
    {
        int count = 0;
        int last = -1;
        foreach (var meeting in link.Meetings)
        {
            if (meeting.Genome != last && !road.IsTaken(meeting.Gene) && !road.IsTaken(meeting.OtherGene))
                (count, last) = (count + 1, meeting.Genome);
        }

        return count;
    }

    /// <summary>Changes the families, if a quorum of genomes then has a locus.</summary>
    private bool TryToBecome(FamilySet wanted)
    {
        context.Poll();
        if (wanted.Core.Length < 2)
            return false;
        finder.Choose(wanted);
        finder.FindLoci(spare);
        if (spare.CountGenomes() < quorum)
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
        loci.Genes.ForEach(road.Take);
        finder.FindPartsOf(FamiliesInRemnant, spare);
        spare.Genes.ForEach(road.Take);
    }
}
