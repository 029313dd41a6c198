using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats;

/// <summary>The dialects of gene-order text.</summary>
public enum GeneOrderDialect
{
    /// <summary>GRIMM and MGR: $ ends a line of genes. @ ends a circle, as in MGRA.</summary>
    Grimm,

    /// <summary>UniMoG: | ends a line of genes, and ) a circle.</summary>
    UniMoG,

    /// <summary>CREx: one chromosome, without a terminator.</summary>
    Crex,
}

/// <summary>Writes gene-order text that reads back with the same names, strands and chromosomes.</summary>
public static class GeneOrderWriter
{
    /// <summary>Writes some genomes.</summary>
    /// <param name="genomes">The genomes.</param>
    /// <param name="output">Where to write.</param>
    /// <param name="dialect">The dialect.</param>
    /// <param name="context">Cancellation and progress, and a warning if GRIMM itself would misread the text.</param>
    public static void Write(
        IReadOnlyList<GeneOrder> genomes,
        TextWriter output,
        GeneOrderDialect dialect = GeneOrderDialect.Grimm,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        if (dialect == GeneOrderDialect.Grimm && context.OnWarning is not null)
            GrimmRules.Warn(genomes, context);
        Write(genomes, output, dialect, marksCircles: dialect != GeneOrderDialect.Crex, context);
    }

    /// <summary>
    /// Writes the genes that every genome has exactly once as the numbers 1 to n, which GRIMM needs. Comments give
    /// their names.
    /// </summary>
    /// <param name="genomes">The genomes.</param>
    /// <param name="output">Where to write.</param>
    /// <param name="dialect">The dialect.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static void WriteNumbered(
        IReadOnlyList<GeneOrder> genomes,
        TextWriter output,
        GeneOrderDialect dialect = GeneOrderDialect.Grimm,
        WorkContext? context = null
    )
    {
        context ??= WorkContext.Silent;
        if (genomes.Count == 0)
            return;
        var (numbered, names) = GrimmRules.Renumber(genomes, context);
        bool hidesCircles =
            dialect == GeneOrderDialect.Crex
            || (dialect == GeneOrderDialect.Grimm && GrimmRules.AreCircles(numbered, context));
        Write(numbered, output, dialect, marksCircles: !hidesCircles, context);
        for (int index = 0; index < names.Count; index++)
            output.Write(
                $"{(dialect == GeneOrderDialect.UniMoG ? "//" : "#")} {Wording.Digits(index + 1)} = "
                    + $"{Label(names[index])}\n"
            );
    }

    private static void Write(
        IReadOnlyList<GeneOrder> genomes,
        TextWriter output,
        GeneOrderDialect dialect,
        bool marksCircles,
        WorkContext context
    )
    {
        if (dialect == GeneOrderDialect.Crex && genomes.FirstOrDefault(genome => genome.Parts.Length > 1) is { } split)
            throw new GeneOrderException(
                ErrorCode.NotRepresentable,
                $"CREx text holds one chromosome for each genome, and {Wording.Quote(split.Name)} has "
                    + $"{Wording.Number(split.Parts.Length)}. Use GRIMM or UniMoG."
            );

        // The reader takes a file without any sign for one without strands.
        bool seemsStranded = genomes.Any(genome => Array.Exists(genome.Table.Signed, gene => gene < 0));
        string directive = dialect == GeneOrderDialect.UniMoG ? "//: " : "#: ";
        for (int index = 0; index < genomes.Count; index++)
        {
            context.Report("Writing genomes", index, genomes.Count);
            var genome = genomes[index];
            output.Write($">{Label(genome.Name)}\n");
            if (genome.HasStrands != seemsStranded)
                output.Write($"{directive}{(genome.HasStrands ? Directives.Stranded : Directives.Unstranded)}\n");
            foreach (var chromosome in genome.Parts)
            {
                if (chromosome.Layout.Name is { } name)
                    output.Write($"{directive}{Directives.Chromosome} {Label(name)}\n");
                if (chromosome.IsCircular && !marksCircles)
                    output.Write($"{directive}{Directives.Circular}\n");
                WriteGenes(genome.Table, chromosome, output, context);
                output.Write(
                    chromosome.IsCircular && !marksCircles ? "\n" : Terminator(dialect, chromosome.IsCircular)
                );
            }
        }
    }

    private static string Terminator(GeneOrderDialect dialect, bool isCircular) =>
        dialect switch
        {
            GeneOrderDialect.Grimm => isCircular ? " @\n" : " $\n",
            GeneOrderDialect.UniMoG => isCircular ? " )\n" : " |\n",
            _ => "\n",
        };

    private static string Label(string name) =>
        name.Length > 0
        && (
            name != name.Trim(' ', ',', ';')
            || name[0] == QuotedName.Mark
            || name.Contains(" # ")
            || name.Any(QuotedName.IsUnprintable)
        )
            ? QuotedName.Quote(name)
            : name;

    private static void WriteGenes(GeneTable genes, Chromosome chromosome, TextWriter output, WorkContext context)
    {
        for (int position = chromosome.First; position < chromosome.First + chromosome.GeneCount; position++)
        {
            context.PollAt(position);

            // The text cannot mark a broken gene, which would count for its family when it is read back.
            string name = genes.IsBrokenAt(position) ? Gene.NoFamily : genes.NameAt(position);
            output.Write(position == chromosome.First ? "" : " ");
            output.Write(genes.IsReversedAt(position) ? "-" : "");
            output.Write(genes.Names is null || Tokenizer.IsPlain(name) ? name : QuotedName.Quote(name));
        }
    }
}
