using System.Globalization;

namespace NestedIntervals.Sequences;

/// <summary>Writes a locus in the columns of GenBank's flat file.</summary>
internal static class GenBankRecord
{
    private const int Margin = 12;
    private const int Width = 67;

    /// <summary>The name and the length share columns 13 to 40. A longer name pushes the rest to the right.</summary>
    private const int NameAndLengthWidth = 28;
    private const int BasesInBlock = 10;
    private const int BasesInLine = 60;

    public static SequenceRecord Of(ChosenLocus locus, LocusWindow window, string bases, List<FeatureEntry> features) =>
        new(locus.Region.Genome, window.NameOn(locus.Region.Chromosome), (writer, name) =>
        {
            WriteHeadings(writer, name, locus, window);
            writer.Write("FEATURES             Location/Qualifiers\n");
            features.ForEach(feature => feature.Write(writer));
            WriteBases(writer, bases);
        });

    /// <summary>The date is that of the genome's file, so that one input always gives one output.</summary>
    private static void WriteHeadings(TextWriter writer, string name, ChosenLocus locus, LocusWindow window)
    {
        void Heading(string keyword, string text) => writer.Write($"{keyword.PadRight(Margin)}{text}\n");

        var region = locus.Region;
        var date = region.Order.Provenance.Stamp is { } stamp
            ? new DateTime(stamp.WriteTicks)
            : new DateTime(1980, 1, 1);
        string day = date.ToString("dd-MMM-yyyy", CultureInfo.InvariantCulture).ToUpperInvariant();
        string length = $" {Wording.Digits(window.Length)}".PadLeft(Math.Max(0, NameAndLengthWidth - name.Length));
        Heading("LOCUS", $"{name}{length} bp    DNA     {(window.IsCircular ? "circular" : "linear  ")} UNA {day}");

        string genome = FeatureEntry.OneLine(region.Genome);
        string place = $"{region.Chromosome.Accession ?? region.Chromosome.Name} {window.Range}";
        string?[] facts = [genome, locus.Tag, place, locus.IsTurned ? "reverse complement" : null];
        string definition = FeatureEntry.OneLine(string.Join(", ", facts.OfType<string>()) + ".");
        Heading(
            "DEFINITION",
            string.Join("\n" + new string(' ', Margin), Wording.Wrap(definition, line => line.Length <= Width))
        );
        Heading("ACCESSION", name);
        Heading("VERSION", name);
        Heading("KEYWORDS", ".");
        Heading("SOURCE", genome);
        Heading("  ORGANISM", genome);
        Heading("", ".");
    }

    private static void WriteBases(TextWriter writer, string bases)
    {
        writer.Write("ORIGIN");
        char[] letters = bases.ToLowerInvariant().ToCharArray();
        for (int at = 0; at < letters.Length; at += BasesInBlock)
        {
            if (at % BasesInLine == 0)
                writer.Write("\n" + Wording.Digits(at + 1).PadLeft(9));
            writer.Write(' ');
            writer.Write(letters, at, Math.Min(BasesInBlock, letters.Length - at));
        }

        writer.Write("\n//\n");
    }
}
