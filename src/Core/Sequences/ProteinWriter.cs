using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// Writes a genome's proteins for other programs, which name the columns of their tables after the files.
/// </summary>
public static class ProteinWriter
{
    /// <summary>Writes a FASTA file for each genome, once the proteins of all are found.</summary>
    /// <param name="genomes">Genomes whose files are still as they were read.</param>
    /// <param name="create">Opens the file of a given name. The writer is disposed of.</param>
    /// <param name="options">The genetic code, and files of proteins if the genomes have none.</param>
    /// <param name="context">Cancellation, warnings and progress.</param>
    public static void Write(
        IReadOnlyList<GeneOrder> genomes,
        Func<string, TextWriter> create,
        FamilyOptions? options = null,
        WorkContext? context = null
    )
    {
        options ??= new FamilyOptions();
        options.Check();
        foreach (var (name, write) in Files(genomes, options, context ?? WorkContext.Silent))
        {
            using var writer = create(name);
            write(writer);
        }
    }

    internal static List<(string Name, Action<TextWriter> Write)> Files(
        IReadOnlyList<GeneOrder> genomes,
        FamilyOptions options,
        WorkContext context
    )
    {
        Action<TextWriter> WriterOf(Proteome proteome) => writer => Write(proteome, writer, context);
        var proteomes = ProteinFinder.Find(genomes, options, context);
        string[] stems = SafeName.OfEach(genomes.Select(genome => genome.Name));
        return [.. stems.Zip(proteomes, (stem, proteome) => (stem + ".faa", WriterOf(proteome)))];
    }

    private static void Write(Proteome proteome, TextWriter writer, WorkContext context)
    {
        string[] ids = PortableIds.Of(proteome.Genome, context);
        for (int position = 0; position < ids.Length; position++)
        {
            context.Poll();
            if (proteome.Proteins[position] is { } protein)
                Fasta.Write(writer, ids[position], protein);
        }
    }
}
