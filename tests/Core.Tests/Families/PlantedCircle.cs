using NestedIntervals.Tests.Formats;

namespace NestedIntervals.Tests.Families;

/// <summary>
/// A circle that is built from known proteins: with introns, on both strands, and with its origin anywhere, also
/// within an exon. It shares no code with the translator or the writers.
/// </summary>
internal sealed class PlantedCircle
{
    public const int GeneCount = 5;

    private const string AminoAcids = "KWFDEH";
    private static readonly string[] Codons = ["AAA", "TGG", "TTT", "GAT", "GAA", "CAT"];

    public PlantedCircle(Random random)
    {
        string line = "";
        List<(int[] Places, bool IsReversed)> located = [];
        for (int number = 0; number < GeneCount; number++)
        {
            int[] acids = [.. Enumerable.Range(0, random.Next(3, 8)).Select(_ => random.Next(Codons.Length))];
            string coding = "ATG" + string.Concat(acids.Select(acid => Codons[acid])) + "TAA";
            int cut = random.Next(1, coding.Length);
            string intron = Filler(random, random.Next(2) * 5);
            string gene = coding.Insert(cut, intron);
            bool isReversed = random.Next(2) == 0;
            line += Filler(random, random.Next(4));
            int[] places =
            [
                .. Enumerable
                    .Range(0, gene.Length)
                    .Where(at => at < cut || at >= cut + intron.Length)
                    .Select(at => line.Length + (isReversed ? gene.Length - 1 - at : at)),
            ];
            line += isReversed ? Turned(gene) : gene;
            located.Add((places, isReversed));
            Genes[$"g{number}"] = (coding, "M" + string.Concat(acids.Select(acid => AminoAcids[acid])));
        }

        int shift = random.Next(line.Length);
        Bases = line[^shift..] + line[..^shift];
        var features = located.Select(
            (gene, number) =>
                $"CDS {Location(gene.Places.Select(at => ((at + shift) % line.Length) + 1), gene.IsReversed)}"
                + $" | /locus_tag=\"g{number}\""
        );
        Text = FlatFileTests.Record(string.Join(" | ", features), bases: Bases);
    }

    public Dictionary<string, (string Coding, string Protein)> Genes { get; } = [];

    public string Bases { get; }

    /// <summary>A GenBank record without translations.</summary>
    public string Text { get; }

    public static string Turned(string bases) =>
        string.Concat(bases.Reverse().Select(one => "TGCA"["ACGT".IndexOf(one)]));

    private static string Filler(Random random, int length) => new(random.GetItems<char>("ACGT", length));

    private static string Location(IEnumerable<int> fromFivePrime, bool isReversed)
    {
        List<(int Start, int End)> runs = [];
        foreach (int place in isReversed ? fromFivePrime.Reverse() : fromFivePrime)
        {
            if (runs.Count > 0 && runs[^1].End + 1 == place)
                runs[^1] = (runs[^1].Start, place);
            else
                runs.Add((place, place));
        }

        string joined = $"join({string.Join(",", runs.Select(run => $"{run.Start}..{run.End}"))})";
        return isReversed ? $"complement({joined})" : joined;
    }
}
