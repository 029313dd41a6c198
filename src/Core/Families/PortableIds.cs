using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>
/// An id for each gene of a genome that other programs leave as it is, and by which a table of families finds that gene
/// alone.
/// </summary>
internal static class PortableIds
{
    public static string[] Of(GeneOrder genome, WorkContext context)
    {
        var genes = genome.Table;
        var uses = new Dictionary<string, int>(genes.Count, StringComparer.OrdinalIgnoreCase);
        void Use(string text) => uses[text] = uses.TryGetValue(text, out int count) ? count + 1 : 1;

        // The join also tries a gene's symbol.
        for (int position = 0; position < genes.Count; position++)
        {
            context.PollAt(position);
            Use(genes.IdAt(position));
            if (
                genes.SymbolAt(position) is { } symbol
                && !symbol.Equals(genes.IdAt(position), StringComparison.OrdinalIgnoreCase)
            )
                Use(symbol);
        }

        string IdAt(Chromosome chromosome, int position) =>
            genes.IdAt(position) is var id && uses[id] == 1 && IsPlain(id)
                ? id
                : PlaceId.Of(chromosome, genes, position);
        string[] ids = [.. genome.Parts.SelectMany(part => Enumerable.Range(part.First, part.GeneCount), IdAt)];

        // Places repeat where two sequences have one name.
        bool areAllOwn = ids.Where((id, position) => id != genes.IdAt(position)).FirstOrDefault() is null;
        return areAllOwn ? ids : DistinctNames.OfWords().ClaimAll(ids);
    }

    /// <summary>Tables take words such as NA for an empty cell.</summary>
    [MethodImpl(Compile.Optimized)]
    private static bool IsPlain(string id)
    {
        foreach (char letter in id)
        {
            if (
                letter
                is not ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' or '.' or '-' or '|')
            )
                return false;
        }

        return id is [not '-', ..] && !Fields.IsMissing(id);
    }
}
