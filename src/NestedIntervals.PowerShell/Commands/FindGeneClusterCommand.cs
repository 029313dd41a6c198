using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Find, "GeneCluster", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(ClusterHit))]
public sealed class FindGeneClusterCommand : GenomeCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] Gene { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] Cluster { get; set; } = [];

    [Parameter]
    public int? MinimumSize { get; set; }

    [Parameter]
    public int MaximumGap { get; set; } = KnownClusterSearch.DefaultGap;

    private protected override void Begin()
    {
        ClusterOptions.CheckGap(MaximumGap);
        if (Gene.Length > 0 == Cluster.Length > 0)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "Say what to look for with either -Gene or -Cluster."
            );
    }

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = new TreeOptions { Topology = Topology }.Shape(given.AllGenomes());
        var search = new KnownClusterSearch(genomes, Work);
        if (Gene.Length > 0)
            WriteEach(
                search.Find(
                    new FamilyFilter(genomes, Work).Find(Gene, mostPerSymbol: 1, Strict),
                    MinimumSize,
                    MaximumGap
                )
            );
        foreach (object item in Cluster)
        {
            var sought = RegionInput.Read(item, Work);
            WriteEach(
                search.Find(
                    [.. sought.Families],
                    (Values.Unwrap(item) as GeneCluster)?.Labels,
                    sought.Rank,
                    MinimumSize,
                    MaximumGap
                )
            );
        }
    }
}
