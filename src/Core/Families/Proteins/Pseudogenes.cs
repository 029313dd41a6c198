using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>What is left of a protein-coding gene.</summary>
/// <param name="Position">The gene's position in its genome.</param>
/// <param name="Translation">As a file gives it, with X for a stop. Most files give none.</param>
/// <param name="Bases">From the 5' end on, without marked introns. Null if they are not at hand.</param>
internal sealed record Pseudogene(int Position, string? Translation, string? Bases);

/// <summary>Gets the sequences by which pseudogenes can be placed in families.</summary>
internal static class Pseudogenes
{
    /// <summary>
    /// For each proteome, its pseudogenes that have a translation or bases, in order. Those of RNA genes are left out.
    /// Only files with pseudogenes are read again.
    /// </summary>
    public static List<Pseudogene>[] Find(IReadOnlyList<Proteome> proteomes, BaseFinder finder, WorkContext context)
    {
        var found = proteomes.ToDictionary(proteome => proteome, WithoutBases);
        var byFile = ProteinFinder.ByFile(proteomes.Where(one => found[one].Count > 0), one => one.Genome);
        var warnings = new List<string>[byFile.Count];
        Workers.ForEach(byFile.Count, Workers.CountFor(byFile.Count, context), context, (_, file, work) =>
            warnings[file] = AddBases(byFile[file], found, finder, work)
        );
        foreach (string warning in warnings.SelectMany(some => some).Except(proteomes.SelectMany(one => one.Warnings)))
            context.Warn(warning);
        return [.. proteomes.Select(one => found[one].FindAll(gene => (gene.Translation ?? gene.Bases) is not null))];
    }

    private static List<Pseudogene> WithoutBases(Proteome proteome) =>
        [
            .. from position in Enumerable.Range(0, proteome.Genome.Table.Pseudogenes?.Length ?? 0)
            where proteome.Genome.Table.IsPseudogeneAt(position) && proteome.Kinds[position] != GeneKind.Rna
            let stated = Proteome.Stated(CodingAt(proteome, position)?.Translation)
            select new Pseudogene(position, proteome.Proteins[position] ?? stated, Bases: null),
        ];

    private static List<string> AddBases(
        List<Proteome> ofOneFile,
        Dictionary<Proteome, List<Pseudogene>> found,
        BaseFinder finder,
        WorkContext work
    )
    {
        var wanted = (
            from proteome in ofOneFile
            from index in Enumerable.Range(0, found[proteome].Count)
            let position = found[proteome][index].Position
            where proteome.Genome.Table.HasCoordinatesAt(position)
            let chromosome = proteome.Genome.Parts.Last(part => part.First <= position)
            select (Proteome: proteome, Index: index, chromosome.Layout)
        ).ToLookup(gene => SequenceKey.Of(gene.Layout));
        void Take(SequenceKey key, Slice bases)
        {
            foreach (var (proteome, index, _) in wanted[key])
            {
                var gene = found[proteome][index];
                var exons = ExonsAt(proteome, gene.Position);
                found[proteome][index] = gene with { Bases = Translator.Splice(exons, bases, isCircular: true) };
            }
        }

        var sequences = new WantedSequences(wanted.Select(genes => genes.First().Layout));
        return finder.Read(ofOneFile.ConvertAll(proteome => proteome.Genome), sequences, Take, work);
    }

    private static Coding? CodingAt(Proteome proteome, int position) =>
        proteome.PseudogeneCodings.TryGetValue(position, out var coding) ? coding : null;

    private static List<BaseRange> ExonsAt(Proteome proteome, int position)
    {
        if (CodingAt(proteome, position)?.Parts is [_, ..] exons)
            return exons;
        var genes = proteome.Genome.Table;
        var (start, end) = genes.CodingSpanAt(position);
        return [new BaseRange(start, end, genes.IsReversedAt(position))];
    }
}
