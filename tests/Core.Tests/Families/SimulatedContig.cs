using System.Text;
using NestedIntervals.Families.Proteins;

namespace NestedIntervals.Tests.Families;

/// <summary>A GenBank record with its bases, made gene by gene. A gene may be left out of its features.</summary>
internal sealed class SimulatedContig(string name, int geneticCode = 11)
{
    private const string AminoAcidOfCodon = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

    /// <summary>Stops in all six frames, and no start.</summary>
    private const string Spacer = "CTAGCTAGCTAGCCCCCCCCCCCCCTAGCTAGCTAG";

    private readonly StringBuilder bases = new(Spacer);
    private readonly List<(int Start, int End, bool IsReversed, string Qualifier)> features = [];

    /// <summary>The first and last base of each gene, annotated or not.</summary>
    public List<(long? Start, long? End)> Places { get; } = [];

    /// <summary>A gene from its start codon to its stop. In code 4, tryptophan is TGA.</summary>
    public string Encode(string protein)
    {
        string CodonOf(char acid)
        {
            int index = acid == 'W' && geneticCode == 4 ? 14 : AminoAcidOfCodon.IndexOf(acid, StringComparison.Ordinal);
            return $"{Dna.Bases[index / 16]}{Dna.Bases[index / 4 % 4]}{Dna.Bases[index % 4]}";
        }

        return string.Concat((protein + "*").Select(CodonOf));
    }

    public SimulatedContig Annotated(params string[] proteins)
    {
        foreach (string protein in proteins)
            Bases(Encode(protein), qualifier: $"/translation=\"{protein}\"");
        return this;
    }

    /// <summary>Some bases, which are a CDS only if they have a qualifier.</summary>
    public SimulatedContig Bases(string gene, bool isReversed = false, string? qualifier = null)
    {
        var (start, end) = (bases.Length + 1, bases.Length + gene.Length);
        bases.Append(isReversed ? Dna.ReverseComplement(gene) : gene).Append(Spacer);
        Places.Add((start, end));
        if (qualifier is not null)
            features.Add((start, end, isReversed, qualifier));
        return this;
    }

    /// <summary>The record: a line, or a circle that starts after some base, which no feature may hold.</summary>
    public string ToGenBank(int? originAfter = null, bool hasBases = true)
    {
        int cut = originAfter ?? 0;
        int Moved(int place) => ((place - cut - 1 + bases.Length) % bases.Length) + 1;
        string shape = originAfter is null ? "linear" : "circular";
        List<string> lines = [$"LOCUS       {name} {bases.Length} bp    DNA     {shape}", "FEATURES"];
        foreach (var (start, end, isReversed, qualifier) in features.OrderBy(feature => Moved(feature.Start)))
        {
            string place = $"{Moved(start)}..{Moved(end)}";
            string[] qualifiers = [$"/locus_tag=\"{name}_{start}\"", $"/transl_table={geneticCode}", qualifier];
            lines.Add($"     CDS             {(isReversed ? $"complement({place})" : place)}");
            lines.AddRange(qualifiers.Select(text => new string(' ', 21) + text));
        }

        string all = bases.ToString();
        if (hasBases)
            lines.AddRange(["ORIGIN", $"        1 {all[cut..]}{all[..cut]}"]);
        return string.Join("\n", lines) + "\n//\n";
    }
}
