namespace NestedIntervals.Reports.WholeGenomes.Model;

/// <summary>Tells whether two tracks would be drawn alike, given the genes of each that are drawn.</summary>
internal sealed class SameOrder(Func<Track, IEnumerable<TrackGene>> genesOf, WorkContext context)
    : IEqualityComparer<Track>
{
    public bool Equals(Track one, Track other) => Looks(one).SequenceEqual(Looks(other));

    public int GetHashCode(Track track)
    {
        context.Poll();
        return genesOf(track).Aggregate(0, (hash, gene) => unchecked((hash * 31) + (3 * gene.Rank) + gene.Direction));
    }

    private IEnumerable<(int Cell, int Rank, int Direction, string Name)> Looks(Track track) =>
        genesOf(track)
            .Select(gene =>
                (
                    gene.Cell,
                    gene.Rank,
                    gene.Direction,
                    gene.Rank >= 0 ? "" : track.Map.Genome.Table.NameAt(gene.Position).ToUpperInvariant()
                )
            );
}
