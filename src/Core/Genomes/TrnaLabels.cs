namespace NestedIntervals.Genomes;

/// <summary>
/// Notes which mitochondria number their two tRNAs for leucine and for serine and which do not, because trnL matches
/// neither trnL1 nor trnL2.
/// </summary>
internal sealed class TrnaLabels
{
    /// <summary>Larger genomes are not mitochondria, and not worth the search.</summary>
    private const int MostGenes = 500;

    private readonly List<string> unnumbered = [];
    private Kinds bare;
    private Kinds numbered;

    [Flags]
    private enum Kinds
    {
        None = 0,
        Leucine = 1,
        Serine = 2,
    }

    public void Add(GeneOrder genome)
    {
        var own = Kinds.None;
        foreach (string name in genome.GeneCount <= MostGenes ? genome.Table.Names ?? [] : [])
        {
            if (name is ['t', 'r', 'n', 'L' or 'S'])
                own |= KindOf(name);
            else if (name is ['t', 'r', 'n', 'L' or 'S', '1' or '2'])
                numbered |= KindOf(name);
        }

        bare |= own;
        if (own != Kinds.None)
            unnumbered.Add(genome.Name);
    }

    public void Warn(WorkContext context)
    {
        var mixed = bare & numbered;
        if (mixed == Kinds.None)
            return;
        string first = mixed == Kinds.Serine ? "trnS" : "trnL";
        string which = mixed == (Kinds.Leucine | Kinds.Serine) ? "trnL or trnS" : first;
        context.Warn(
            $"In {Wording.Count(unnumbered.Count, "genome")} ({Wording.Examples(unnumbered, 2)}) a {which} has no "
                + $"number or anticodon, so it matches neither {first}1 nor {first}2 in the others. "
                + "GeneOrderReader with ReadOptions.MergeTrnas makes them copies of one family in every genome."
        );
    }

    private static Kinds KindOf(string name) => name[3] == 'L' ? Kinds.Leucine : Kinds.Serine;
}
