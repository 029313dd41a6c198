using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Reports.Matrix;

/// <summary>A column of the presence picture.</summary>
/// <param name="Result">The index of its result.</param>
/// <param name="Tag">What starts its heading, such as a cluster's rank.</param>
/// <param name="Label">The rest, whose last words may be left out.</param>
/// <param name="LookOf">A cell, from its genome's number.</param>
internal sealed record FigureColumn(int Result, string Tag, string Label, Func<int, CellLook> LookOf)
{
    /// <summary>The identity with the lightest colour. Matches below it are rare and look the same.</summary>
    private const int LeastIdentity = 20;
    private const string NotInHit = "not in a hit";
    private const string BrokenGene = "broken gene";

    private static readonly CellLook NoMatch = StateStyle.LookOf(PresenceState.Absent);
    private static readonly CellLook BrokenLook = new(StateStyle.FillOf(PresenceState.Scattered), CellMark.Slash);
    private static readonly CellLook UnselectedLook = new(Palette.Paper, CellMark.Dot);

    /// <summary>False for a label that is a phrase, such as a site's.</summary>
    public bool ListsFamilies { get; private init; } = true;

    public static FigureColumn OfStates(ResultColumn column, int result)
    {
        string tag = column.Rank is { } rank ? Wording.Digits(rank) : column.Tag;
        return new(result, tag, column.Label, genome =>
            column.HasUnselectedIsland(genome)
                ? UnselectedLook
                : StateStyle.LookOf(column.StateOf(genome), column.IsUncertain(genome))
        )
        {
            ListsFamilies = column.Kind is not (ResultKind.Site or ResultKind.Island),
        };
    }

    public static FigureColumn OfIdentities(ProteinColumn protein, ResultColumn hits)
    {
        CellLook LookOf(int genome) =>
            protein.MatchOf(genome) is { } match ? LookOfMatch(match)
            : hits.StateOf(genome) is null ? StateStyle.LookOf(null)
            : StateStyle.LookOf(PresenceState.Absent, hits.IsUncertain(genome));
        return new(protein.Result, "", protein.Label, LookOf);
    }

    /// <summary>Adds the key to states, with those that are drawn.</summary>
    public static void AddStateKey(SectionedLegend legend, ICollection<CellLook> drawn, bool hasMarks, bool areSites)
    {
        legend.StartSection(areSites ? "Site" : "Cluster");
        foreach (var state in areSites ? [] : StateStyle.All)
            AddState(legend, state.ToString().ToLowerInvariant(), state, drawn, hasMarks);
        foreach (var (state, look) in StateStyle.OfSites.Where(site => areSites && drawn.Contains(site.Look)))
            AddEntry(legend, state.ToString().ToLowerInvariant(), look, hasMarks);
        if (drawn.Contains(UnselectedLook))
            AddEntry(legend, "island not selected", UnselectedLook, hasMarks);
        AddUnsearched(legend, drawn, hasMarks);
    }

    public static string Describe(QueryMatch? match) =>
        match switch
        {
            null => NotInHit,
            { Evidence: GeneEvidence.Broken } => BrokenGene,
            { } whole => $"{Wording.Digits(Wording.WholePerCent(whole.Identity))}% identical",
        };

    public static void AddIdentityKey(SectionedLegend legend, ICollection<CellLook> drawn, bool hasMarks)
    {
        legend.StartSection("Identity");
        legend.AddScale($"{Wording.Digits(LeastIdentity)}%", "100%", ColourRamp.Blues);
        AddState(legend, NotInHit, PresenceState.Absent, drawn, hasMarks);
        if (drawn.Contains(BrokenLook))
            AddEntry(legend, BrokenGene, BrokenLook, hasMarks);
        AddUnsearched(legend, drawn, hasMarks);
    }

    public static bool IsOptional(string word) => word is ['[', .., ']'];

    /// <summary>The label, or as many of its core families as fit and the number of the others.</summary>
    public string FittedLabel(Font font, double room)
    {
        if (font.WidthOf(Label) <= room || !ListsFamilies)
            return font.Fit(Label, room);
        string[] all = Label.Split(' ');
        string[] words = Array.FindAll(all, word => !IsOptional(word)) is [_, ..] core ? core : all;
        string Rest(int shown) => shown == all.Length ? "" : $" +{Wording.Digits(all.Length - shown)}";
        string First(int shown) => string.Join(" ", words.Take(shown));
        int count = 1;
        while (count < words.Length && font.WidthOf(First(count + 1) + Rest(count + 1)) <= room)
            count++;
        return font.Fit(First(count), room - font.WidthOf(Rest(count))) + Rest(count);
    }

    /// <summary>Only identical proteins get 100.</summary>
    private static CellLook LookOfMatch(QueryMatch match)
    {
        if (match.Evidence == GeneEvidence.Broken)
            return BrokenLook;
        int identity = Wording.WholePerCent(match.Identity);
        string fill = ColourRamp.Blues.At((identity - LeastIdentity) / (100.0 - LeastIdentity));
        return new(fill, Text: Wording.Digits(identity));
    }

    private static void AddState(
        SectionedLegend legend,
        string text,
        PresenceState state,
        ICollection<CellLook> drawn,
        bool hasMarks
    )
    {
        if (StateStyle.LookOf(state) is var certain && drawn.Contains(certain))
            AddEntry(legend, text, certain, hasMarks);
        if (StateStyle.LookOf(state, isUncertain: true) is var uncertain && drawn.Contains(uncertain))
            AddEntry(legend, text + ", uncertain", uncertain, hasMarks);
    }

    private static void AddUnsearched(SectionedLegend legend, ICollection<CellLook> drawn, bool hasMarks)
    {
        if (drawn.Contains(StateStyle.LookOf(null)))
            AddEntry(legend, "not searched", StateStyle.LookOf(null), hasMarks);
    }

    private static void AddEntry(SectionedLegend legend, string text, CellLook look, bool hasMarks)
    {
        const double Size = SectionedLegend.SwatchSize;
        bool isPale = look.Fill == NoMatch.Fill || look.Fill == Palette.Paper;
        legend.Add(text, (canvas, x, y) =>
        {
            canvas.Rectangle(x, y, Size, Size, look.Fill, isPale ? Palette.Crowded : null);
            if (look.IsUncertain && !hasMarks)
                canvas.Rectangle(x + (Size / 2), y, Size / 2, Size, StateStyle.UncertainFill);
            look.PaintMarks(canvas, hasMarks ? look.MarkOutline(x, y, Size, Size) : "");
        });
    }
}
