using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// Gives every distinct gene of some genomes a small number, so that arrays can stand in for look-ups.
/// Genomes that are numbered densely already keep their own arrays, at no cost.
/// </summary>
internal sealed class GeneNumbering
{
    /// <summary>Genomes keep their own numbers if the largest is at most this many to a gene, and a few more.</summary>
    private const int MostNumbersForAGene = 4;
    private const int SpareNumbers = 65_536;
    private const int NoFamilyNumber = 0;

    private readonly IReadOnlyList<GeneOrder> genomes;
    private readonly Dictionary<string, int>? numbers;

    /// <summary>Each genome's numbers, where they are kept. The others are looked up at each use.</summary>
    private readonly int[]?[]? translated;

    public GeneNumbering(IReadOnlyList<GeneOrder> genomes, bool keepAll, WorkContext context)
    {
        this.genomes = genomes;
        long total = 0;
        int bound = 0,
            longest = 0;
        bool hasNames = false;
        foreach (var genome in genomes)
        {
            total += genome.GeneCount;
            bound = Math.Max(bound, genome.Table.NumberBound);
            longest = Math.Max(longest, genome.GeneCount);
            hasNames |= genome.Table.Names is not null;
        }

        if (!hasNames && bound <= ((long)MostNumbersForAGene * longest) + SpareNumbers)
        {
            Count = bound + 1;
            return;
        }

        numbers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { [Gene.NoFamily] = NoFamilyNumber };
        translated = new int[genomes.Count][];
        NumberAll(longest, keepAll || total <= context.Thresholds.GenesKeptNumbered, context);
        Count = numbers.Count;
    }

    /// <summary>One more than the largest number.</summary>
    public int Count { get; }

    /// <summary>The number shared by all genes without a family, and by broken pseudogenes, or -1.</summary>
    public int NoFamily => numbers is null ? -1 : NoFamilyNumber;

    /// <summary>
    /// A <see cref="SignedNumber"/> for each gene of a genome. Safe on any thread: every name has its number by now.
    /// </summary>
    public int[] Of(int genome, WorkContext context) =>
        translated is null
            ? genomes[genome].Table.Signed
            : translated[genome] ?? LookUp(genomes[genome].Table, context).Signed;

    /// <summary>The number of a name, or -1 if no genome can have it.</summary>
    public int Find(string name)
    {
        if (numbers is null)
            return SignedNumber.TryParse(name, out int own) && own < Count ? own : -1;
        return numbers.TryGetValue(name, out int number) && number != NoFamilyNumber ? number : -1;
    }

    /// <summary>
    /// Workers look up a batch of genomes, and the names that are new then get their numbers in order, so the numbers
    /// do not depend on the threads. Batches grow, as new names get rarer.
    /// </summary>
    private void NumberAll(int longest, bool keepsNumbers, WorkContext context)
    {
        int largestBatch = context.Thresholds.GenesInNameBatch / Math.Max(1, longest);
        for (int first = 0; first < genomes.Count; )
        {
            context.Report("Matching gene names", first, genomes.Count);
            int count = Math.Min(genomes.Count - first, Math.Max(1, Math.Min(first / 2, largestBatch)));
            bool isShared = (long)count * longest >= context.Thresholds.GenesToShareNames;
            var batch = new (int[] Signed, List<int> New)[count];
            Workers.ForEach(count, isShared ? Workers.CountFor(count, context) : 1, context, (_, index, own) =>
                batch[index] = LookUp(genomes[first + index].Table, own)
            );
            foreach (var (signed, unknown) in batch)
            {
                AddNew(genomes[first].Table, signed, unknown, context);
                translated![first++] = keepsNumbers ? signed : null;
            }
        }
    }

    /// <summary>The numbers of the known names, and the positions of the others.</summary>
    [MethodImpl(Compile.Optimized)]
    private (int[] Signed, List<int> New) LookUp(GeneTable genes, WorkContext context)
    {
        int[] signed = new int[genes.Count];
        List<int> unknown = [];
        for (int position = 0; position < signed.Length; position++)
        {
            context.PollAt(position);
            if (genes.PseudogenesAreBroken && genes.IsBrokenAt(position))
                signed[position] = SignedNumber.Of(NoFamilyNumber, genes.IsReversedAt(position));
            else if (numbers!.Count > 1 && numbers.TryGetValue(genes.NameAt(position), out int number))
                signed[position] = SignedNumber.Of(number, genes.IsReversedAt(position));
            else
                unknown.Add(position);
        }

        return (signed, unknown);
    }

    private void AddNew(GeneTable genes, int[] signed, List<int> positions, WorkContext context)
    {
        foreach (int position in positions)
        {
            context.PollAt(position);
            string name = genes.NameAt(position);
            if (!numbers!.TryGetValue(name, out int number))
                numbers.Add(name, number = numbers.Count);
            signed[position] = SignedNumber.Of(number, genes.IsReversedAt(position));
        }
    }
}
