namespace NestedIntervals;

/// <summary>
/// The most that one kind of work takes, and what to do with more. Whoever collects its genomes asks as they come, so
/// that a long import does not end in a refusal.
/// </summary>
/// <param name="Genomes">The most genomes.</param>
/// <param name="Work">Completes 'genomes'.</param>
/// <param name="Remedy">Follows the refusal.</param>
/// <param name="Genes">The most genes in all of them.</param>
internal sealed record GenomeLimit(int Genomes, string Work, string Remedy, long Genes = long.MaxValue)
{
    public static readonly GenomeLimit Any = new(Limits.Genomes, "at a time", InBatches);

    public static readonly GenomeLimit Search = new(Limits.Genomes, "in one search", BySubset, Limits.SearchGenes);

    /// <summary>The genomes' tree is built from the distances of all their pairs.</summary>
    public static readonly GenomeLimit EValues = Search with
    {
        Genomes = Limits.MatrixGenomes,
        Work = "in a search with E-values",
    };

    public static readonly GenomeLimit Query = Search with { Remedy = InBatches };

    public static readonly GenomeLimit Matrix = new(Limits.MatrixGenomes, "in a matrix", Representatives + ".");

    private const string InBatches = "Divide the genomes into batches, and give one batch at a time.";
    private const string Representatives = "Give fewer genomes, such as one of each group of close strains";
    private const string BySubset =
        Representatives + ", and then look for their clusters in batches of the others with KnownClusterSearch.";

    public void Check(long genomes, long genes = 0, string? path = null, long? line = null)
    {
        if (genomes > Genomes)
            throw Limits.Exceeded(Genomes, $"genomes {Work}", path, line, Remedy);
        if (genes > Genes)
            throw Limits.Exceeded(Genes, $"genes {Work}", path, line, Remedy);
    }
}
