using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// Gives every distinct gene of some genomes a small number, so that arrays can stand in for look-ups.
/// Genomes that are numbered densely already keep their own arrays, at no cost.
/// </summary>
internal sealed class GeneNumbering
{
    /// <summary>
    /// Up to this many genes in all, named genomes are translated once; beyond it, at each use, to bound the memory.
    /// </summary>
    private const int MostGenesKept = 4_000_000;

    private const int GenesInBatch = 500_000;
    private const int NoFamilyNumber = 0;

    private readonly IReadOnlyList<GeneOrder> genomes;
    private readonly Dictionary<string, int>? numbers;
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

        if (!hasNames && bound <= (4L * longest) + 65_536)
        {
            Count = bound + 1;
            return;
        }

        numbers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { [Gene.NoFamily] = NoFamilyNumber };
        translated = new int[genomes.Count][];
        void Keep(int genome, int[] signed) => translated[genome] = keepAll || total <= MostGenesKept ? signed : null;

        // Workers look up a batch of genomes, and the names that are new then get their numbers in order. Batches grow,
        // as new names get rarer.
        for (
            int first = 0, count = 1;
            first < genomes.Count;
            first += count,
                count = Math.Min(genomes.Count - first, Math.Max(1, Math.Min(first / 2, GenesInBatch / longest)))
        )
        {
            context.Report("Matching gene names", first, genomes.Count);
            var batch = new (int[] Signed, List<int> New)[count];
            Workers.ForEach(
                count,
                (long)count * longest < GenesInBatch / 16 ? 1 : Workers.CountFor(count, context),
                context,
                (_, index, own) => batch[index] = LookUp(genomes[first + index].Table, own)
            );
            for (int index = 0; index < count; index++)
                Keep(
                    first + index,
                    AddNew(genomes[first + index].Table, batch[index].Signed, batch[index].New, context)
                );
        }

        Count = numbers.Count;
    }

    /// <summary>One more than the largest number.</summary>
    public int Count { get; }

    /// <summary>The number shared by all genes without a family, or -1.</summary>
    public int NoFamily => numbers is null ? -1 : NoFamilyNumber;

    /// <summary>
    /// A <see cref="SignedNumber"/> for each gene of a genome. Safe on any thread: every name has its number by now.
    /// </summary>
    public int[] Of(int genome, WorkContext context) =>
        translated is null
            ? genomes[genome].Table.Signed
            : translated[genome] ?? LookUp(genomes[genome].Table, context).Signed;

    /// <summary>The number of a name, or -1 if no genome can have it.</summary>
    public int Find(string name) =>
        numbers is null
            ? SignedNumber.TryParse(name, out int number) && number < Count
                ? number
                : -1
            : numbers.TryGetValue(name, out number) && number != NoFamilyNumber
                ? number
                : -1;

    /// <summary>The numbers of the known names, and the positions of the others.</summary>
    [MethodImpl(Compile.Optimized)]
    private (int[] Signed, List<int> New) LookUp(GeneTable genes, WorkContext context)
    {
        int[] signed = new int[genes.Count];
        List<int> unknown = [];
        for (int position = 0; position < signed.Length; position++)
        {
            context.PollAt(position);
            if (numbers!.Count > 1 && numbers.TryGetValue(genes.NameAt(position), out int number))
                signed[position] = SignedNumber.Of(number, genes.IsReversedAt(position));
            else
                unknown.Add(position);
        }

        return (signed, unknown);
    }

    private int[] AddNew(GeneTable genes, int[] signed, List<int> positions, WorkContext context)
    {
        foreach (int position in positions)
        {
            context.PollAt(position);
            string name = genes.NameAt(position);
            if (!numbers!.TryGetValue(name, out int number))
                numbers.Add(name, number = numbers.Count);
            signed[position] = SignedNumber.Of(number, genes.IsReversedAt(position));
        }

        return signed;
    }
}
