namespace NestedIntervals.Families.Alignment;

/// <summary>
/// A search of one set of proteins in another. What it finds for a pair does not depend on the sets' sizes.
/// </summary>
/// <param name="Task">What it is for, as the progress bar says it.</param>
/// <param name="Sensitivity">How hard DIAMOND looks.</param>
/// <param name="MostHits">For each query.</param>
/// <param name="EValue">The highest that is reported, within a million letters.</param>
internal sealed record SetSearch(
    string Task,
    AlignmentSensitivity Sensitivity,
    int MostHits,
    double EValue = DiamondWorkspace.UsualEValue
)
{
    /// <summary>Hands over alignments whose queries and targets are numbers in the two lists of letters.</summary>
    public void Run(DiamondWorkspace workspace, ProteinSet queries, ProteinSet targets, Action<LocalAlignment> take)
    {
        if (queries.Numbers.Length == 0 || targets.Numbers.Length == 0)
            return;
        workspace.WriteProteins("queries.faa", queries.Records);
        workspace.WriteProteins("targets.faa", targets.Records);
        string limits = $"--max-target-seqs {Wording.Digits(MostHits)} {DiamondWorkspace.AsOneProteome}";
        string chunks = ProteinSearch.ChunksFor(queries.Numbers.Length + targets.Numbers.Length);
        workspace.Align(
            $"blastp --db targets.faa --query queries.faa {limits}{chunks}",
            Sensitivity,
            Task,
            Take,
            EValue
        );

        void Take(LocalAlignment alignment)
        {
            DiamondWorkspace.CheckWithin(
                alignment,
                queries.LengthOf(alignment.Query),
                targets.LengthOf(alignment.Target)
            );
            take(alignment);
        }
    }
}
