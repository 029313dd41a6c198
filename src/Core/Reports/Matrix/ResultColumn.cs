using NestedIntervals.Genomes;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>What a matrix keeps of one result. Genomes are known by their numbers in the roster.</summary>
internal sealed class ResultColumn
{
    private const int MostWordsInHeading = 8;

    private readonly HashSet<int> searched;

    /// <summary>A byte for each genome, since there may be 100,000 columns.</summary>
    private readonly byte[] states = [];

    public ResultColumn(Result result, GenomeRoster genomes, bool keepsStates)
    {
        (Tag, Rank, Label) = (result.Tag, result.Rank, result.Label);
        var judged = new GenomeStates(result);
        Loci = [.. judged.LociOf(result.Regions).Select(parts => genomes.NumberOf(parts[0].Genome))];
        searched = genomes.NumbersOf(result);
        if (!keepsStates)
            return;
        states = new byte[genomes.Names.Count];
        for (int index = 0; index < result.Genomes.Count; index++)
            states[genomes.NumberOf(result.Genomes[index])] = (byte)judged.All[index].State;
        AreStatesGuessed = judged.AreGuessed;
        LeftOut = [.. result.Genomes.Where((_, index) => judged.All[index].IsLeftOut)];
    }

    public string Tag { get; }

    public int? Rank { get; }

    public string Label { get; }

    /// <summary>The genome of each locus.</summary>
    public int[] Loci { get; }

    public bool AreStatesGuessed { get; }

    /// <summary>The genomes that have the cluster only at places that were not given.</summary>
    public string[] LeftOut { get; } = [];

    /// <summary>The first words of the label.</summary>
    public string ShortLabel
    {
        get
        {
            string[] words = Label.Split(' ');
            return new LazyList<string>(words.Length, index => words[index]).Abbreviate(MostWordsInHeading);
        }
    }

    /// <summary>False for a genome that came with the results of another search.</summary>
    public bool WasSearched(int genome) => searched.Contains(genome);

    public PresenceState? StateOf(int genome) => WasSearched(genome) ? (PresenceState)states[genome] : null;
}
