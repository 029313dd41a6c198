namespace NestedIntervals.Genomes;

/// <summary>
/// Warnings about a set of genomes that leave the result exact but may make it mean less than it seems to.
/// </summary>
internal static class GenomeWarnings
{
    public static void BeforeAnalysis(IReadOnlyList<GeneOrder> genomes, IntervalKind kind, WorkContext context)
    {
        bool lacksStrands = false,
            spansImports = false;
        foreach (var genome in genomes)
        {
            lacksStrands |= !genome.HasStrands;
            spansImports |=
                genome.Provenance.TrnaNumbering is not null
                && (genome.Provenance.Batch is null || genome.Provenance.Batch != genomes[0].Provenance.Batch);
        }

        if (genomes.Count == 1)
            context.Warn(
                "Only one genome was given, so every stretch of it is an interval. "
                    + "Give two or more, such as (1,2,3), (3,1,2)."
            );
        if (lacksStrands && kind == IntervalKind.Conserved)
            MissingStrands(genomes, context);
        if (spansImports)
            TrnasAcrossImports(genomes, context);
    }

    public static void GuessedTrnaNumbers(List<(string Name, string Numbering)> numbered, WorkContext context)
    {
        if (numbered.Select(genome => genome.Numbering).Distinct().Count() < 2)
            return;
        var guessed = numbered
            .Where(genome => genome.Numbering != Provenance.Decided)
            .Select(genome => genome.Name)
            .ToList();
        context.Warn(
            "trnL1, trnL2, trnS1 and trnS2 are a guess in "
                + $"{Wording.Count(guessed.Count, "genome")} ({Wording.Examples(guessed)}): "
                + "no anticodon or codon is given, and sources differ. "
                + "They were read as MITOS numbers them (L1 = CUN, L2 = UUR, S1 = AGN, S2 = UCN); "
                + "RefSeq often has 1 and 2 the other way round. ReadOptions.Synonyms can swap them."
        );
    }

    public static void OpenedCircles(WorkContext context) =>
        context.Warn(
            "Circles are analysed as circles only when every genome is one circle. "
                + "Here each circle was opened where its file starts it, "
                + "so a cluster across that point is missed."
        );

    private static void TrnasAcrossImports(IReadOnlyList<GeneOrder> genomes, WorkContext context)
    {
        GuessedTrnaNumbers(
            [
                .. genomes
                    .Where(genome => genome.Provenance.TrnaNumbering is not null)
                    .Select(genome => (genome.Name, genome.Provenance.TrnaNumbering!)),
            ],
            context
        );
        var labels = new TrnaLabels();
        foreach (var genome in genomes)
            labels.Add(genome);
        labels.Warn(context);
    }

    private static void MissingStrands(IReadOnlyList<GeneOrder> genomes, WorkContext context)
    {
        var unstranded = genomes.Where(genome => !genome.HasStrands).Select(genome => genome.Name);
        context.Warn(
            "Conserved intervals depend on strands, and none are given for "
                + $"{Wording.Examples(unstranded)}. All their genes were read as forward. Common intervals do "
                + "not need strands."
        );
    }
}
