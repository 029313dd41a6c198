namespace NestedIntervals.Families.Proteins;

/// <summary>
/// The genes whose translations have a stop inside, where they are too many for slips of the annotator: the genetic
/// code or the sequence is then wrong. A metagenome's contigs each have a code of their own, so each is judged alone.
/// </summary>
internal sealed class InnerStops
{
    /// <summary>So many in a row are suspect on any sequence, as in a prophage with another code.</summary>
    private const int LongestRunByChance = 2;

    private readonly Proteome proteome;
    private readonly List<(string Sequence, int Position)> suspects = [];

    /// <param name="proteome">The translations.</param>
    /// <param name="hasStop">Whether the gene at a position has a stop inside.</param>
    public InnerStops(Proteome proteome, Func<int, bool> hasStop)
    {
        this.proteome = proteome;
        foreach (var chromosome in proteome.Genome.Parts)
        {
            var (coding, run, longestRun) = (0, 0, 0);
            List<(string, int)> stopped = [];
            foreach (int position in Enumerable.Range(chromosome.First, chromosome.GeneCount))
            {
                if (proteome.Proteins[position] is null)
                    continue;
                coding++;
                run = hasStop(position) ? run + 1 : 0;
                longestRun = Math.Max(longestRun, run);
                if (run > 0)
                    stopped.Add((chromosome.Name, position));
            }

            if (10 * stopped.Count > coding || longestRun > LongestRunByChance)
                suspects.AddRange(stopped);
        }
    }

    public bool AreMany => suspects.Count > 0;

    /// <summary>Takes the annotator's own protein for each such gene, where it is plainly of the same bases.</summary>
    public void Mend(string?[] stated)
    {
        foreach (var (_, position) in suspects)
        {
            if (stated[position] is { } protein && AreOfSameBases(protein, proteome.Proteins[position]!))
                proteome.Proteins[position] = protein;
        }

        suspects.RemoveAll(gene => ReferenceEquals(proteome.Proteins[gene.Position], stated[gene.Position]));
    }

    /// <summary>Adds a warning for those that are left.</summary>
    public void Warn()
    {
        if (!AreMany)
            return;
        var sequences = suspects.Select(gene => gene.Sequence).Distinct().ToList();
        bool isEverywhere = proteome.Genome.Parts.Length == 1 || 2 * suspects.Count > proteome.Count;
        proteome.Warnings.Add(
            $"{Wording.Number(suspects.Count)} of the {Wording.Count(proteome.Count, "protein")} of "
                + $"{Wording.Quote(proteome.Genome.Name)} {(suspects.Count == 1 ? "has" : "have")} a stop codon inside"
                + (isEverywhere ? "" : $", on {Wording.Examples(sequences)}")
                + ". The sequence is not the one that was annotated, or FamilyOptions.GeneticCode is needed, such as 4 "
                + "for Mycoplasma, or 2 or 5 for an animal's mitochondrion."
                + (
                    isEverywhere
                        ? ""
                        : " If the sequences differ in their codes, give the annotator's proteins with "
                            + "FamilyOptions.ProteinPaths."
                )
        );
    }

    /// <summary>Genetic codes differ in a few codons, of which the gene's last may be one.</summary>
    private static bool AreOfSameBases(string one, string other) =>
        Math.Abs(one.Length - other.Length) <= 1
        && 4 * one.Zip(other, (its, own) => its == own).Count(isSame => isSame) >= 3 * one.Length;
}
