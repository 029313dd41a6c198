using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>Gets many genomes their proteins. Each file is read once, however many genomes it holds.</summary>
internal static class ProteinFinder
{
    /// <summary>All the proteomes at once, in the order of the genomes. Equal proteins share one string.</summary>
    public static Proteome[] Find(IReadOnlyList<GeneOrder> genomes, FamilyOptions options, WorkContext context)
    {
        var texts = new TextPool();
        Proteome[] proteomes = [.. genomes.Select(genome => new Proteome(genome))];
        var sources = new ProteinSources(new SequenceFiles(genomes, options.ProteinPaths), options.GeneticCode);
        var byFile = ByFile(proteomes, proteome => proteome.Genome);
        ForEach(byFile, context, (index, work) =>
        {
            work.Report("Reading proteins", index, byFile.Count);
            Fill(byFile[index], sources, work);
            byFile[index].ForEach(proteome => texts.Share(proteome.Proteins, work));
        });

        // The first genome's fault is reported, whichever thread met one first.
        if (Array.Find(proteomes, proteome => proteome.Fault is not null) is { Fault: { } first })
            throw first;
        Array.ForEach(proteomes, proteome => Announce(proteome, context));
        return proteomes;
    }

    /// <summary>
    /// The proteomes file by file, so that memory holds one file for each thread. A genome without proteins does not
    /// stop the others: it has a <see cref="Proteome.Fault"/>.
    /// </summary>
    public static IEnumerable<Proteome> Each(
        IReadOnlyList<GeneOrder> genomes,
        FamilyOptions options,
        WorkContext context
    )
    {
        var sources = new ProteinSources(new SequenceFiles(genomes, options.ProteinPaths), options.GeneticCode);
        var byFile = ByFile(genomes, genome => genome);
        int width = Workers.CountFor(byFile.Count, context);
        var heap = new HeapGuard();
        for (int done = 0; done < byFile.Count; done += width)
        {
            heap.Check();
            context.Report("Reading proteins", done, byFile.Count);
            var batch = byFile
                .GetRange(done, Math.Min(width, byFile.Count - done))
                .ConvertAll(same => same.ConvertAll(genome => new Proteome(genome)));
            ForEach(batch, context, (index, work) => Fill(batch[index], sources, work));
            foreach (var proteome in batch.SelectMany(same => same))
            {
                Announce(proteome, context);
                yield return proteome;
            }
        }
    }

    /// <summary>As <see cref="Each"/>, but the first genome without proteins ends the work.</summary>
    public static IEnumerable<Proteome> EachOrFault(
        IReadOnlyList<GeneOrder> genomes,
        FamilyOptions options,
        WorkContext context
    ) => Each(genomes, options, context).Select(proteome => proteome.Fault is { } fault ? throw fault : proteome);

    /// <summary>Items in lists by the file of their genome. A genome that has no file is alone.</summary>
    public static List<List<T>> ByFile<T>(IEnumerable<T> items, Func<T, GeneOrder> genomeOf) =>
        [
            .. items
                .GroupBy(item => genomeOf(item).Provenance.Stamp ?? (object)genomeOf(item))
                .Select(same => same.ToList()),
        ];

    private static void ForEach(List<List<Proteome>> byFile, WorkContext context, Action<int, WorkContext> step) =>
        Workers.ForEach(byFile.Count, Workers.CountFor(byFile.Count, context), context, (_, index, work) =>
            step(index, work)
        );

    private static void Fill(List<Proteome> ofOneFile, ProteinSources sources, WorkContext work)
    {
        try
        {
            // The import has given the file's warnings already.
            sources.Fill(ofOneFile, new WorkContext { Cancellation = work.Cancellation });
        }
        catch (GeneOrderException fault)
        {
            ofOneFile.ForEach(proteome => proteome.Fault ??= fault);
        }
    }

    private static void Announce(Proteome proteome, WorkContext context)
    {
        if (proteome.Fault is not null)
            return;
        string proteins = Wording.Count(proteome.Count, "protein");
        context.Detail($"{Wording.Quote(proteome.Genome.Name)} has {proteins}, from {proteome.Origin}.");
        proteome.Warnings.ForEach(context.Warn);
    }
}
