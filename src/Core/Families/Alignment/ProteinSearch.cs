namespace NestedIntervals.Families.Alignment;

/// <summary>Has DIAMOND compare proteins with each other.</summary>
internal sealed class ProteinSearch(DiamondWorkspace workspace, byte[][] proteins, FamilyOptions options)
{
    /// <summary>Bounds the output of a huge family, which stays connected all the same.</summary>
    public const int MostHitsPerProtein = 1000;

    /// <summary>
    /// Clusters are kept this tight, so that the search among their representatives draws the borders of families.
    /// </summary>
    private const int LeastClusterIdentity = 50;
    private const int LeastClusterCoverage = 80;

    /// <summary>Below this many proteins, one pass over the index is faster, and its memory does not matter.</summary>
    private const int FewestForChunks = 200_000;

    public static string ChunksFor(int proteins) => proteins < FewestForChunks ? " --index-chunks 1" : "";

    /// <summary>
    /// Clusters some of the proteins, and gives the one that stands for each protein: itself, or a similar one of about
    /// its length.
    /// </summary>
    public int[] Cluster(int[] numbers)
    {
        int[] representatives = [.. Enumerable.Range(0, proteins.Length)];
        double identity = Math.Max(LeastClusterIdentity, options.MinimumIdentity);
        double coverage = Math.Max(LeastClusterCoverage, options.MinimumCoverage);
        string limits = FormattableString.Invariant($"--approx-id {identity:0.###} --member-cover {coverage:0.###}");
        MakeDatabase("all", numbers);
        workspace.Run(
            $"cluster --db all.dmnd --out clusters.tsv {limits} {DiamondWorkspace.WithoutMasking} --tmpdir .",
            $"Clustering {Wording.Count(numbers.Length, "protein")} with DIAMOND"
        );
        workspace.ReadRows("clusters.tsv", columns: 2, row =>
        {
            // DIAMOND asks only that the member be covered, and would gather both halves of a fusion under it.
            var (centre, member) = (Protein(row[0]), Protein(row[1]));
            int shorter = Math.Min(proteins[centre].Length, proteins[member].Length);
            int longer = Math.Max(proteins[centre].Length, proteins[member].Length);
            if (100.0 * shorter >= coverage * longer)
                representatives[member] = centre;
        });
        return representatives;
    }

    /// <summary>Aligns some of the proteins, all against all.</summary>
    public List<ProteinPair> Search(int[] numbers)
    {
        List<ProteinPair> pairs = [];
        if (numbers.Length < 2)
            return pairs;
        MakeDatabase("searched", numbers);
        string chunks = ChunksFor(numbers.Length);
        string most = Wording.Digits(MostHitsPerProtein);
        workspace.Align(
            $"blastp --db searched.dmnd --query searched.faa --max-target-seqs {most}{chunks}",
            options.Sensitivity,
            $"Aligning {Wording.Count(numbers.Length, "protein")} with DIAMOND",
            Add
        );
        return pairs;

        void Add(LocalAlignment alignment)
        {
            var (query, target) = (alignment.Query, alignment.Target);
            DiamondWorkspace.CheckWithin(alignment, proteins[Protein(query)].Length, proteins[Protein(target)].Length);
            if (query != target)
                pairs.Add(ProteinPair.Of(alignment));
        }
    }

    private int Protein(int number) => DiamondWorkspace.Checked(number, proteins.Length);

    private void MakeDatabase(string name, int[] numbers)
    {
        workspace.WriteProteins(name + ".faa", new ProteinSet(proteins, numbers).Records);
        workspace.Run($"makedb --in {name}.faa --db {name}.dmnd", "Preparing proteins for DIAMOND");
    }
}
