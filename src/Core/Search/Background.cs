using NestedIntervals.Genomes;
using NestedIntervals.Search.Descent;
using NestedIntervals.Search.Neighbours;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>
/// What a search's clusters are judged against: where each family's genes are, and how the genomes are related. Each
/// is built when a result first needs it, so an exact search that reads neither pays nothing. Safe on any thread.
/// </summary>
internal sealed class Background
{
    private readonly object gate = new();
    private readonly NumberedGenomes genomes;
    private readonly WorkContext quiet;

    /// <summary>At least the exact search's own gap, so that each of its loci lies within one part.</summary>
    private readonly int gapOfParts;

    private FamilySites? sites;
    private PartFinder? finder;
    private DescentModel? model;
    private Significance? significance;

    public Background(NumberedGenomes genomes, int maximumGap, WorkContext context)
    {
        this.genomes = genomes;
        gapOfParts = Math.Max(maximumGap, ClusterOptions.TolerantGap);

        // Results are read after the search has ended, when its context may no longer report.
        quiet = new WorkContext { MaximumThreads = context.MaximumThreads, Thresholds = context.Thresholds };
        Phylogeny = CanFit ? new(() => Fit(quiet).ToPhylogeny()) : null;
    }

    /// <summary>The genomes' tree. Null if they are too many.</summary>
    public Lazy<Phylogeny>? Phylogeny { get; }

    public FamilySites Sites => SitesFor(quiet);

    private bool CanFit => genomes.Count <= GenomeLimit.EValues.Genomes;

    /// <summary>Takes the model that a tolerant search has fitted.</summary>
    public void Adopt(DescentModel fitted) => (model, sites) = (fitted, fitted.Sites);

    /// <summary>The model, which is fitted now unless it has been.</summary>
    public DescentModel Fit(WorkContext context)
    {
        GenomeLimit.EValues.Check(genomes.Count);
        lock (gate)
            return model ??= DescentModel.Of(SitesFor(context), ClusterOptions.TolerantGap, context);
    }

    /// <summary>The loci and split parts of some families, all of them core.</summary>
    public ClusterParts FindParts(int[] families)
    {
        lock (gate)
        {
            var parts = new ClusterParts();
            finder ??= new PartFinder(Sites, gapOfParts);
            finder.Choose(new FamilySet(families, families));
            finder.FindLoci(parts);
            finder.AddSplitParts(parts);
            return parts;
        }
    }

    /// <summary>NaN if the genomes are too many.</summary>
    public double Log10EValueOf(ClusterParts loci)
    {
        lock (gate)
            return CanFit ? (significance ??= new Significance(Fit(quiet), [])).Log10EValue(loci, quiet) : double.NaN;
    }

    private FamilySites SitesFor(WorkContext context)
    {
        lock (gate)
            return sites ??= new FamilySites(new GeneRoad(genomes, sameStrand: false, context), context);
    }
}
