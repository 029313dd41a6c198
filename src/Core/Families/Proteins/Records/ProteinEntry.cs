using System.Text.RegularExpressions;

namespace NestedIntervals.Families.Proteins.Records;

/// <summary>The headings of a protein's record in GenPept, or in the text format of UniProt.</summary>
/// <param name="firstLine">Its LOCUS or ID line.</param>
internal sealed class ProteinEntry(string firstLine)
{
    /// <summary>Records of DNA start with the same words, but count bp.</summary>
    private static readonly Regex FirstLine = new(@"(?:LOCUS|ID) {3,}(?<name>[^\s;]+).* [0-9]+ (?:aa|AA)\b");

    private static readonly Regex Heading = new(
        @"^(?:VERSION|AC) +(?<id>[^\s;]+)"
            + @"|^DEFINITION +(?<product>[^\[]*[^\[. ])|^DE +(?:Rec|Sub)Name: Full=(?<product>[^;{]*[^;{ ])"
            + @"|^ +/gene=""(?<symbol>[^""]+)|^GN +Name=(?<symbol>[^;{ ]+)"
    );

    private string? id;
    private string? symbol;
    private string? product;

    /// <summary>Whether the lines that follow are the sequence.</summary>
    public bool IsAtSequence { get; private set; }

    /// <summary>As NCBI writes one in FASTA.</summary>
    public string Header =>
        (id ?? FirstLine.Match(firstLine).Groups["name"].Value)
        + (symbol is null ? "" : $" [gene={symbol}]")
        + (product is null ? "" : $" [protein={product}]");

    /// <summary>Where in a line such a record starts, or -1.</summary>
    public static int StartsAt(string line) =>
        line.Contains("   ") && line.Length < Limits.NameLength && FirstLine.Match(line) is { Success: true } start
            ? start.Index
            : -1;

    public void Take(string line)
    {
        var groups = Heading.Match(line).Groups;
        string? Found(string name) => groups[name].Success ? groups[name].Value : null;
        (id, symbol, product) = (id ?? Found("id"), symbol ?? Found("symbol"), product ?? Found("product"));
        IsAtSequence = line.StartsWith("ORIGIN", StringComparison.Ordinal) || line is ['S', 'Q', ' ', ..];
    }
}
