namespace NestedIntervals.Tests.Naming;

/// <summary>
/// Genomes whose genes are written as "family|id|symbol|product", where the last parts may be left out.
/// </summary>
internal static class Annotated
{
    public static GeneOrder Genome(params string[] genes)
    {
        string?[] Column(int index) =>
            [.. genes.Select(gene => gene.Split('|').ElementAtOrDefault(index) is [_, ..] text ? text : null)];
        var table = new GeneTable([.. genes.Select(_ => 1)], [.. Column(0).OfType<string>()], Column(1))
        {
            Symbols = Column(2),
            Products = Column(3),
        };
        return new GeneOrder("annotated", table, [new ChromosomeLayout(genes.Length, false)], Provenance.Typed);
    }
}
