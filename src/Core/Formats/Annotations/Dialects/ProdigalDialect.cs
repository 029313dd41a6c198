using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations.Dialects;

/// <summary>
/// Prodigal gives the genetic code in a comment before each sequence's rows. It calls a gene 1_2 by the number of its
/// sequence, and the protein c7_2 by the name.
/// </summary>
internal sealed class ProdigalDialect : GffDialect
{
    private int geneticCode;

    public override void ReadComment(string line)
    {
        if (
            line.StartsWith("# Model Data:", StringComparison.Ordinal)
            && Fields.IsPosition(Regex.Match(line, "transl_table=([0-9]{1,2})").Groups[1].Value, out long code)
        )
            geneticCode = (int)code;
    }

    public override void Amend(GffRow row, GffColumns columns)
    {
        if (row.Codings is [{ GeneticCode: 0 } coding])
            coding.GeneticCode = geneticCode;
        if (
            row is { KeepsAliases: true, Kind: FeatureKind.Cds, RowId: [>= '0' and <= '9', ..] id }
            && id.IndexOf('_') is > 0 and var underscore
        )
            row.AddAlias(GffAttributes.Unescape(columns.Sequence.ToString()) + id.Substring(underscore));
    }
}
