using NestedIntervals.Genomes;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>What a matrix keeps of one result. Genomes are known by their numbers in the roster.</summary>
internal sealed class ResultColumn
{
    private const int MostWordsInHeading = 8;
    private const byte NotSearched = byte.MaxValue;

    /// <summary>A byte for each genome, since there may be 100,000 columns.</summary>
    private readonly byte[] states = [];

    public ResultColumn(RegionGroup group, GenomeRoster genomes, bool keepsStates)
    {
        (Tag, Rank, Label) = (group.Tag, group.Rank, group.Label);
        Loci = [.. GenomeStates.GenomesOfLoci(group).Select(genomes.NumberOf)];
        if (!keepsStates)
            return;
        states = [.. Enumerable.Repeat(NotSearched, genomes.Names.Count)];
        var judged = GenomeStates.Of(group);
        for (int index = 0; index < judged.Length; index++)
            states[genomes.NumberOf(group.Genomes[index])] = (byte)judged[index];
    }

    public string Tag { get; }

    public int? Rank { get; }

    public string Label { get; }

    /// <summary>The genome of each locus.</summary>
    public int[] Loci { get; }

    /// <summary>The first words of the label.</summary>
    public string ShortLabel
    {
        get
        {
            string[] words = Label.Split(' ');
            return new LazyList<string>(words.Length, index => words[index]).Abbreviate(MostWordsInHeading);
        }
    }

    /// <summary>Null for a genome that came with the results of another search.</summary>
    public PresenceState? StateOf(int genome) =>
        genome < states.Length && states[genome] != NotSearched ? (PresenceState)states[genome] : null;
}
