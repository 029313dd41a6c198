using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Group, "GeneOrder", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(GeneOrderGroup))]
public sealed class GroupGeneOrderCommand : GenomeCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] ExcludeGene { get; set; } = [];

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = given.AllGenomes();
        var groups = GeneOrderGroup.Of(
            genomes,
            new OrderOptions { Topology = Topology, ExcludeGene = GeneExclusion.Of(ExcludeGene, genomes, Work) },
            Work
        );
        if (
            Strict
            && groups.FirstOrDefault(group => group.PartialGenomes.Count + group.Missing.Count + group.Extra.Count > 0)
                is { } odd
        )
        {
            string name = odd.PartialGenomes.Count > 0 ? odd.PartialGenomes[0] : odd.Genomes[0];
            throw new GeneOrderException(
                ErrorCode.UnequalGeneContent,
                $"The grouping is strict, and the genomes differ in content, such as {Wording.Quote(name)}."
            );
        }

        WriteEach(groups);
    }
}
