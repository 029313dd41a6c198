using NestedIntervals.Clusters;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.ConvertTo, "PQTree", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(PQTree))]
public sealed class ConvertToPQTreeCommand : TreeCmdlet
{
    [Parameter(ParameterSetName = nameof(Notation), Mandatory = true)]
    [AllowEmptyString]
    public string Notation { get; set; } = "";

    private protected override IntervalKind? WantedKind => IntervalKind.Common;

    private protected override void End()
    {
        if (ParameterSetName != nameof(Notation))
            base.End();
        else if (!ChangesGenomes)
            WriteObject(PQTree.Parse(Notation, Work));
        else
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "-Topology, -Reference and -ExcludeGene apply to genomes, and not to bracket notation. "
                    + "In bracket notation, a final @ makes a circle."
            );
    }

    private protected override void Analyse(IntervalTree tree) => WriteObject(tree);
}
