using NestedIntervals.Genomes;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>What a matrix keeps of one result. Genomes are known by their numbers in the roster.</summary>
internal sealed class ResultColumn
{
    private const int MostWordsInHeading = 8;

    /// <summary>The bits of a state's byte that say so.</summary>
    private const int Uncertain = 0x80,
        Unselected = 0x40;

    private readonly HashSet<int> searched;

    /// <summary>A byte for each genome, since there may be 100,000 columns.</summary>
    private readonly byte[] states = [];

    public ResultColumn(Result result, GenomeRoster genomes, bool keepsStates)
    {
        (Kind, Tag, Rank, Label) = (result.Kind, result.Tag, result.Rank, result.Label);
        var judged = new GenomeStates(result);
        Loci = [.. judged.LociOf(result.Regions).Select(parts => genomes.NumberOf(parts[0].Genome))];
        searched = genomes.NumbersOf(result);
        if (!keepsStates && !IsOfIslands)
            return;
        states = new byte[genomes.Names.Count];
        for (int index = 0; index < result.Genomes.Count; index++)
        {
            var standing = judged.All[index];
            states[genomes.NumberOf(result.Genomes[index])] = (byte)(
                (int)standing.State | (standing.IsUncertain ? Uncertain : 0) | (standing.IsLeftOut ? Unselected : 0)
            );
        }

        AreStatesGuessed = judged.AreGuessed;
        LeftOut = [.. result.Genomes.Where((_, index) => judged.All[index].IsLeftOut)];
    }

    public ResultKind Kind { get; }

    public bool IsOfIslands => Kind is ResultKind.Site or ResultKind.Island;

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

    public PresenceState? StateOf(int genome) =>
        WasSearched(genome) ? (PresenceState)(states[genome] & ~(Uncertain | Unselected)) : null;

    /// <summary>The state of a genome that was searched, in a site's own words if this is one.</summary>
    public string NameState(int genome) =>
        StateOf(genome) switch
        {
            var state when !IsOfIslands => $"{state}",
            _ when HasUnselectedIsland(genome) => "NotSelected",
            PresenceState.Complete => nameof(SiteState.Occupied),
            PresenceState.Partial => nameof(SiteState.Cut),
            _ => IsUncertain(genome) ? nameof(SiteState.Unknown) : nameof(SiteState.Empty),
        };

    /// <summary>A site is not empty just because a filter has dropped its island.</summary>
    public bool HasUnselectedIsland(int genome) =>
        IsOfIslands && WasSearched(genome) && (states[genome] & Unselected) != 0;

    /// <summary>Whether the genome's assembly could explain what it lacks. False if states were not kept.</summary>
    public bool IsUncertain(int genome) =>
        states.Length > 0 && WasSearched(genome) && (states[genome] & Uncertain) != 0;
}
