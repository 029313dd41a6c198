using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Copies;

/// <summary>
/// Makes one gene of those that a table of families shows to be its fragments or isoforms. All others of one family are
/// copies. O(n).
/// </summary>
internal static class Fragments
{
    /// <summary>
    /// Fragments lie this near each other, as around an insertion, or as near the ends of two contigs.
    /// </summary>
    private const int Reach = 4;

    /// <summary>Each such gene becomes its first piece, which grows over those that follow it directly.</summary>
    /// <param name="genome">The genome, named by families.</param>
    /// <param name="wholes">
    /// For each gene, what it shares with the other fragments that the table lists, or null.
    /// </param>
    /// <param name="context">Cancellation.</param>
    public static GeneOrder Join(GeneOrder genome, object?[] wholes, WorkContext context)
    {
        var genes = genome.Table;
        long[]? ends = genes.Ends?.ToArray();

        // An annotation says itself which transcripts are one gene. A list does not, and without strands two genes may
        // overlap as well.
        bool mayListIsoforms =
            ends is not null
            && genome.HasStrands
            && genome.Reading?.Format
                is nameof(GeneOrderFormat.Bed)
                    or nameof(GeneOrderFormat.Table)
                    or nameof(GeneOrderFormat.MCScanX);
        bool[] isDropped = new bool[genes.Count];
        var lastPieces = new Dictionary<object, (Chromosome On, int Position)>();
        foreach (var chromosome in genome.Parts)
        {
            for (
                int position = chromosome.First, kept = -1;
                position < chromosome.First + chromosome.GeneCount;
                position++
            )
            {
                context.PollAt(position);
                bool growsKept =
                    mayListIsoforms
                    && kept >= 0
                    && genes.NameAt(position) is not Gene.NoFamily and var name
                    && name == genes.NameAt(kept)
                    && genes.IsReversedAt(kept) == genes.IsReversedAt(position)
                    && RepeatedRows.MostlyOverlap(
                        genes.Starts![kept],
                        ends![kept],
                        genes.Starts[position],
                        ends[position]
                    );
                isDropped[position] = growsKept;
                if (wholes[position] is { } whole)
                {
                    isDropped[position] |=
                        lastPieces.TryGetValue(whole, out var last)
                        && (
                            (last.On == chromosome && position - last.Position <= Reach)
                            || (IsNearEnd(last.On, last.Position) && IsNearEnd(chromosome, position))
                        );
                    growsKept |= kept >= 0 && wholes[kept] == whole && isDropped[position];
                    lastPieces[whole] = (chromosome, position);
                }

                if (growsKept && ends is not null)
                    ends[kept] =
                        ends[position] < genes.Starts![position]
                            ? ends[position]
                            : Math.Max(ends[position], ends[kept]);
                kept = isDropped[position] ? kept : position;
            }
        }

        return !isDropped.Contains(true)
            ? genome
            : genome
                .With(
                    genes: new GeneTable(genes.Signed, genes.Names, genes.Ids, genes.Starts, ends)
                    {
                        Symbols = genes.Symbols,
                        Products = genes.Products,
                    }
                )
                .Where(position => !isDropped[position], context);
    }

    private static bool IsNearEnd(Chromosome chromosome, int position) =>
        position - chromosome.First < Reach || chromosome.First + chromosome.GeneCount - position <= Reach;
}
