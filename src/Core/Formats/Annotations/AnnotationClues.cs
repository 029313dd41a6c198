using NestedIntervals.Formats.Recognition;

namespace NestedIntervals.Formats.Annotations;

/// <summary>How annotation files, and those that would pass for one, are known by their first lines.</summary>
internal static class AnnotationClues
{
    public static bool IsGenBank(Opening text) =>
        !text.StartsWithName
        && text.Content.Exists(line =>
            GenBankReader.IsFirstLine(line)
            && (
                line.Contains(" bp")
                || line.Contains("DNA")
                || text.Content.Exists(next => next.StartsWith("FEATURES", StringComparison.Ordinal))
            )
        );

    public static bool IsEmbl(Opening text) => !text.StartsWithName && text.Content.Exists(EmblReader.IsFirstLine);

    public static bool IsUniProt(Opening text) =>
        text.StartsWith("ID   ") && text.First.EndsWith(" AA.", StringComparison.Ordinal);

    public static bool IsGff(Opening text) =>
        !text.StartsWithName
        && !IsSibeliaZ(text)
        && (text.Top.Exists(GffReader.IsVersionLine) || GffReader.IsRow(text.First));

    /// <summary>
    /// Its rows are the places of blocks in several genomes, and nothing says which sequences make one.
    /// </summary>
    public static bool IsSibeliaZ(Opening text) => text.First.Contains("\tSO:0000856\t");
}
