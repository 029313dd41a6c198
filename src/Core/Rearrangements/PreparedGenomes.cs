using NestedIntervals.Genomes;

namespace NestedIntervals.Rearrangements;

/// <summary>Genomes made ready for types, scenarios and distances, so that all three read them alike.</summary>
internal sealed class PreparedGenomes
{
    private readonly WorkContext context;
    private bool hasWarnedOfStrands;

    public PreparedGenomes(IEnumerable<GeneOrder> genomes, OrderOptions options, WorkContext context)
    {
        this.context = context;
        Shown = options.Shape(genomes, context);
        Limits.Check(Shown.Length, Limits.Genomes, "genomes");
        Names = DistinctNames.Of(Shown);
        if (Shown.Length > 1)
            GenomeWarnings.BeforeAnalysis(Shown, IntervalKind.Common, context);
        Matched = TrnaTwins.TellApart(Shown, context);
        HasCircle = Array.Exists(Shown, genome => genome.Parts is [{ IsCircular: true }]);
        var lines = Shown.Where(genome => genome.Parts is [{ IsCircular: false }]).Select(line => line.Name).ToList();
        if (HasCircle && lines.Count > 0)
            context.Warn(
                $"Other genomes are circles, so {Wording.Count(lines.Count, "linear record")} "
                    + $"({Wording.Examples(lines)}) will be read as cut from a circle. OrderOptions.Topology = "
                    + "Linear reads all the genomes as linear."
            );
    }

    /// <summary>The genomes under their own gene names.</summary>
    public GeneOrder[] Shown { get; }

    /// <summary>The same genes at the same positions, under the names by which they are matched.</summary>
    public GeneOrder[] Matched { get; }

    public string[] Names { get; }

    /// <summary>Whether some genome is one circle. A genome of one line then stands for a circle too.</summary>
    public bool HasCircle { get; }

    /// <summary>Whether breakpoints are counted without regard to strands.</summary>
    public bool IgnoresStrands { get; private set; }

    /// <summary>
    /// If any genome has no strands, they are ignored in all pairs, so that the distances can be compared. Genomes
    /// that were all typed without a sign have none either.
    /// </summary>
    public void IgnoreStrandsUnlessKnown()
    {
        List<string> bare = [.. Names.Where((_, index) => !Shown[index].HasStrands)];
        IgnoresStrands =
            bare.Count > 0
            || Array.TrueForAll(Shown, genome => genome.Provenance.StrandsAreAssumed && !HasReversedGenes(genome));
        if (bare.Count > 0 && bare.Count < Shown.Length)
            context.Warn(
                $"No strands are given for {Wording.Examples(bare)}, so breakpoints are counted without regard to "
                    + "strands in every pair."
            );
        else if (IgnoresStrands)
            context.Detail("The genomes have no strands, so breakpoints are counted without regard to strands.");
    }

    /// <summary>
    /// A genome without strands is read as all forward, with one warning. Beside a genome with reversed genes that
    /// would invent inversions, so the fault is returned instead.
    /// </summary>
    public GeneOrderException? CheckStrands(int first, int second)
    {
        if (IgnoresStrands || (Shown[first].HasStrands && Shown[second].HasStrands))
            return null;
        var (bare, other) = Shown[first].HasStrands ? (second, first) : (first, second);
        const string Remedy = "If its genes do lie on one strand, put the line '#: stranded' under its name.";
        if (HasReversedGenes(Shown[other]))
            return new GeneOrderException(
                ErrorCode.NoStrands,
                $"{Wording.Quote(Names[bare])} has no strands, and {Wording.Quote(Names[other])} has "
                    + $"reversed genes, so inversions cannot be detected. {Remedy}"
            );
        if (!hasWarnedOfStrands)
            context.Warn(
                $"Some genomes have no strands, such as {Wording.Quote(Names[bare])}. All their genes "
                    + $"were read as forward. {Remedy}"
            );
        hasWarnedOfStrands = true;
        return null;
    }

    private static bool HasReversedGenes(GeneOrder genome) => Array.Exists(genome.Table.Signed, gene => gene < 0);
}
