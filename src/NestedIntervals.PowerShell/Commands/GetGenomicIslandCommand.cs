using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "GenomicIsland", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GenomicIsland), typeof(InsertionSite), typeof(StrainSummary))]
public sealed class GetGenomicIslandCommand : GenomeCmdlet
{
    private readonly IslandOptions options = new();
    private Quorum? backbone;

    [Parameter]
    public SwitchParameter BySite { get; set; }

    [Parameter]
    public SwitchParameter ByGenome { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Backbone { get; set; }

    [Parameter]
    public int MinimumScore
    {
        get => options.MinimumScore;
        set => options.MinimumScore = value;
    }

    [Parameter]
    public int MinimumLength
    {
        get => options.MinimumLength;
        set => options.MinimumLength = value;
    }

    [Parameter]
    [ValidateRange(1, MostThreads)]
    public int ThrottleLimit
    {
        get => Work.MaximumThreads;
        set => Work.MaximumThreads = value;
    }

    private protected override void Begin()
    {
        if (BySite && ByGenome)
            throw new GeneOrderException(ErrorCode.InvalidArgument, "Give either -BySite or -ByGenome, not both.");
        backbone = Quorum.ParseBackbone(Backbone);
        (options.Topology, options.Strict) = (Topology, Strict);
        options.Check();
    }

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = given.AllGenomes();
        options.Backbone = backbone?.Of(genomes.Count);
        var strains = StrainComparison.Run(genomes, options, Work);
        if (ByGenome)
        {
            WriteEach(strains.Genomes);
            return;
        }

        WriteEach(BySite ? strains.Sites : strains.Islands);
    }
}
