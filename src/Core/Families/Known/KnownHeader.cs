using System.Text.RegularExpressions;
using NestedIntervals.Families.Proteins;

namespace NestedIntervals.Families.Known;

/// <summary>
/// The FASTA header of a known family's protein, as in 'atpA.1 family=atpA rule=orthologs neighbours=atpH,atpG'. In any
/// other header, the first word is the family.
/// </summary>
/// <param name="Family">The family's name.</param>
/// <param name="Rule">The rule that made the family, if that is known.</param>
/// <param name="Neighbours">The families that most often lie near it.</param>
internal sealed record KnownHeader(string Family, FamilyRule? Rule, string[] Neighbours)
{
    private static readonly Regex Written = new(
        @"^\S+ family=(?<family>\S+)( rule=(?<rule>\S+))?( neighbours=(?<neighbours>\S+))?",
        RegexOptions.CultureInvariant
    );

    /// <summary>Null if the header names a rule that this version does not know.</summary>
    public static KnownHeader? Parse(string header)
    {
        // Other collections use family= for a class of genes. Ours repeat the name in the id.
        var fields = Written.Match(header).Groups;
        if (!fields[0].Success || !header.StartsWith(fields["family"].Value + ".", StringComparison.Ordinal))
            return new KnownHeader(Fasta.IdOf(header), Rule: null, Neighbours: []);
        var rule = FamilyRule.Parse(fields["rule"].Value);
        string[] neighbours = fields["neighbours"].Value.Split([','], StringSplitOptions.RemoveEmptyEntries);
        return rule is null && fields["rule"].Success
            ? null
            : new KnownHeader(
                Uri.UnescapeDataString(fields["family"].Value),
                rule,
                Array.ConvertAll(neighbours, Uri.UnescapeDataString)
            );
    }

    /// <summary>
    /// The header of the family's protein of this number. Each has its own id, as other programs expect.
    /// </summary>
    public string Write(int number, string? product) =>
        $"{Word(Family)}.{Wording.Digits(number)} family={Word(Family)}"
        + (Rule is null ? "" : $" rule={Rule}")
        + (Neighbours.Length == 0 ? "" : $" neighbours={string.Join(",", Neighbours.Select(Word))}")
        + (product is null ? "" : $" [protein={Wording.OneLine(product)}]");

    /// <summary>Spaces and commas in a name are written as in a URL.</summary>
    private static string Word(string name) =>
        Regex.Replace(name, @"[\s,%>\p{Cc}]", letter => Uri.EscapeDataString(letter.Value));
}
