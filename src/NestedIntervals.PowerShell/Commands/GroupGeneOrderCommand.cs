using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Rearrangements;
using NestedIntervals.Rearrangements.Groups;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Group, "GeneOrder", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GeneOrderGroup), typeof(LocusVariant))]
public sealed class GroupGeneOrderCommand : GenomeCmdlet
{
    public GroupGeneOrderCommand()
        : base(ResultUse.Kept) { }

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] ExcludeGene { get; set; } = [];

    [Parameter]
    [ValidateRange(0, Limits.GenesPerGenome)]
    public int Flank { get; set; }

    private protected override void Analyse(GenomeInput given)
    {
        var groups = given.Results.Count > 0 ? VariantsOf(given.Results) : OrdersOf(given.AllGenomes());
        WriteEach(Strict ? WithEqualContent([.. groups]) : groups);
    }

    private static List<GeneOrderGroup> WithEqualContent(List<GeneOrderGroup> groups)
    {
        if (
            groups.Find(group => group.PartialGenomes.Count + group.Missing.Count + group.Extra.Count > 0)
            is not { } odd
        )
            return groups;
        string name = odd.PartialGenomes.Count > 0 ? odd.PartialGenomes[0] : odd.Genomes[0];
        throw new GeneOrderException(
            ErrorCode.UnequalGeneContent,
            $"The grouping is strict, and the genomes differ in content, such as {Wording.Quote(name)}."
        );
    }

    private IEnumerable<GeneOrderGroup> OrdersOf(List<GeneOrder> genomes) =>
        Flank == 0
            ? GeneOrderGroup.Of(genomes, Options(genomes), Work)
            : throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "-Flank adds the genes beside loci and hits, so it cannot be used with whole genomes."
            );

    private IEnumerable<GeneOrderGroup> VariantsOf(ResultSet results) =>
        LocusVariant.Among(
            results,
            Flank,
            Options(results.Groups.SelectMany(result => Excerpts.Of(result, Flank))),
            Work
        );

    private OrderOptions Options(IEnumerable<GeneOrder> genomes) =>
        new() { Topology = Topology, ExcludeGene = GeneExclusion.Of(ExcludeGene, genomes, Work) };
}
