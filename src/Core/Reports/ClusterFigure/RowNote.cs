using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>What a row says of its genome. Families and genomes get their names only when it is drawn.</summary>
/// <param name="Words">Its start, such as 'partial, lacks'.</param>
internal sealed record RowNote(string Words)
{
    public IReadOnlyList<string> Families { get; init; } = [];

    public string? Genome { get; init; }

    public string Ending { get; init; } = "";

    public TextRun[] Runs(FigureNames names)
    {
        List<TextRun> runs = [new(Words)];
        foreach (string family in Families)
            runs.AddRange([new(runs.Count == 1 ? " " : ", "), new(names.OfFamily(family), Family: family)]);
        if (Genome is not null)
            runs.AddRange([new(" "), new(names.OfGenome(Genome), Genome: Genome)]);
        return [.. runs, new(Ending)];
    }

    /// <summary>Equal for notes that read the same.</summary>
    public override string ToString() => string.Join("\t", [Words, .. Families, Genome, Ending]);
}
