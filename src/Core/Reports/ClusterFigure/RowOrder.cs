using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>Puts like rows side by side, so that the bands between them show most. A query stays on top.</summary>
internal static class RowOrder
{
    /// <summary>With more rows, their order does not heed the identity of proteins.</summary>
    private const int MostRowsByIdentity = 200;

    public static List<DrawnRow> LikeByLike(List<DrawnRow> rows, WorkContext context)
    {
        long[][] traits = [.. rows.Select(TraitsOf)];
        bool hasQuery = rows.Exists(row => row.IsQuery);
        double[] toQuery = [.. rows.Select(row => row.Members.Average(gene => gene.Match?.Identity) ?? 100)];
        bool heedsIdentity =
            rows.Count <= MostRowsByIdentity && rows.Exists(row => row.Segments[0].Region.Table.Identities is not null);

        // In per cent.
        double Divergence(int one, int other)
        {
            if (hasQuery)
                return Math.Abs(toQuery[one] - toQuery[other]);
            return heedsIdentity ? 100 - MeanIdentity(rows[one], rows[other]) : 0;
        }

        double Distance(int one, int other) =>
            Seriation.Jaccard(traits[one], traits[other]) + (Divergence(one, other) / 100);
        return [.. Seriation.Order(rows.Count, Distance, keepsFirst: hasQuery, context).Select(index => rows[index])];
    }

    private static double MeanIdentity(DrawnRow one, DrawnRow other) =>
        Links.Between(one.Members, other.Members, gene => gene).Average(link => link.Upper.IdentityTo(link.Lower)) ?? 0;

    /// <summary>
    /// A sorted set of numbers: a negative one for each family of a row, and a positive one for each two genes that are
    /// side by side, with their directions.
    /// </summary>
    private static long[] TraitsOf(DrawnRow row)
    {
        const int Directions = 3;
        static long CodeOf(DrawnGene gene) =>
            gene.Family is null ? 1 : (Directions * (gene.Family.Index + 1L)) + gene.Direction;

        long[] codes = [.. row.Genes.Select(CodeOf)];
        var families = row.Genes.Where(gene => gene.Family is not null).Select(gene => -1L - gene.Family!.Index);
        var pairs = codes.Zip(codes.Skip(1), (one, next) => (one << 32) + next);
        return [.. families.Concat(pairs).Distinct().OrderBy(trait => trait)];
    }
}
