using System.Globalization;
using System.Text.RegularExpressions;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>The rule by which families are made. Genomes and exported proteins carry it as text.</summary>
/// <param name="IsOfOrthologs">Whether genes that lie side by side get different families.</param>
/// <param name="Identity">The least identity of an alignment in per cent, if the user has chosen one.</param>
/// <param name="Coverage">The least coverage, likewise.</param>
internal sealed record FamilyRule(bool IsOfOrthologs, double? Identity = null, double? Coverage = null)
{
    private const string Program = "DIAMOND";

    private static readonly Regex Written = new(
        @"^(?<kind>orthologs|homologs)(,identity=(?<identity>[0-9]{1,3}(\.[0-9]+)?))?"
            + @"(,coverage=(?<coverage>[0-9]{1,3}(\.[0-9]+)?))?$",
        RegexOptions.CultureInvariant
    );

    /// <summary>Orthologs need no identity of their own, since each pair of genomes has its usual one.</summary>
    public double LeastIdentity => Identity ?? (IsOfOrthologs ? 0 : FamilyOptions.UsualIdentity);

    public double LeastCoverage => Coverage ?? (IsOfOrthologs ? 0 : FamilyOptions.UsualCoverage);

    /// <summary>For <see cref="GenomeReading.FamilyTable"/>.</summary>
    public string Source =>
        this == new FamilyRule(IsOfOrthologs: false) ? Program : $"{Program} ({ToString().Replace(",", ", ")})";

    /// <summary>The rule that made a genome's families, if they were found here.</summary>
    public static FamilyRule? Of(GeneOrder genome) =>
        genome.Reading?.FamilyTable is not { } source || !source.StartsWith(Program, StringComparison.Ordinal) ? null
        : source == Program ? new FamilyRule(IsOfOrthologs: false)
        : Parse(Regex.Replace(source.Substring(Program.Length), "[ ()]", ""));

    /// <summary>Reads what <see cref="ToString"/> writes. Null for any other text.</summary>
    public static FamilyRule? Parse(string text)
    {
        var match = Written.Match(text);
        double? Number(string name) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : null;
        return match.Success
            ? new FamilyRule(match.Groups["kind"].Value == "orthologs", Number("identity"), Number("coverage"))
            : null;
    }

    public bool Admits(double identity, double coverage) =>
        (float)identity >= (float)LeastIdentity && coverage >= LeastCoverage;

    /// <summary>One word, as in orthologs,identity=40.</summary>
    public override string ToString()
    {
        static string Limit(string name, double? percent) =>
            percent is null ? "" : FormattableString.Invariant($",{name}={percent:0.###}");
        return (IsOfOrthologs ? "orthologs" : "homologs") + Limit("identity", Identity) + Limit("coverage", Coverage);
    }
}
