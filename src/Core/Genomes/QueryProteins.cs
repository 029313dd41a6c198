namespace NestedIntervals.Genomes;

/// <summary>Tells a query's proteins from the other families of its hits, which lie beside them.</summary>
internal static class QueryProteins
{
    /// <summary>Their names, in the query's order. A result without a query has none.</summary>
    public static string[] Of(Result hits) =>
        hits.Query is { } query ? [.. hits.Families.Intersect(query.Texts(query.Members, query.Table.NameAt))] : [];
}
