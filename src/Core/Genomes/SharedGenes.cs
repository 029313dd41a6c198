using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// Some genomes, seen as permutations of the genes that occur exactly once in each. O(Kn) time and O(n) memory.
/// </summary>
internal sealed class SharedGenes : IPermutations
{
    private readonly GeneNumbering numbering;

    /// <summary>
    /// The number of the reference's first gene, if all genes are shared and the reference counts up from it.
    /// </summary>
    private readonly int? firstNumber;

    /// <summary>Where each rank is in the reference, unless all its genes are shared.</summary>
    private readonly int[]? referencePositions;
    private int[]? codes;

    public SharedGenes(GeneOrder[] genomes, bool strict, Func<string, bool>? excludes, WorkContext context)
    {
        if (genomes.Length == 0)
            throw new GeneOrderException(ErrorCode.TooFewGenomes, "No genome was given.");
        Limits.Check(genomes.Length, Limits.Genomes, "genomes");

        Genomes = genomes;
        Excludes = excludes;
        numbering = new GeneNumbering(genomes, keepAll: false, context);
        int[] reference = numbering.Of(0, context);
        if (excludes is null && EqualContent.IsProven(genomes, numbering, context))
        {
            GeneCount = reference.Length;
            firstNumber = EqualContent.CountsUp(reference) ? reference[0] : null;
        }
        else
        {
            codes = TallyAll(context, out int rounds);
            StrikeExcluded(reference, codes, context);
            GeneCount = Reduction.Rank(reference, codes, rounds);
        }

        bool isAllShared = true,
            hasCircle = false;
        foreach (var genome in genomes)
        {
            BufferLength = Math.Max(BufferLength, Reduction.BufferLength(GeneCount, genome));
            isAllShared &= genome.GeneCount == GeneCount;
            foreach (var chromosome in genome.Parts)
                hasCircle |= chromosome.IsCircular;
        }

        SetAside = isAllShared ? SetAsideGenes.None : Account(strict, context);
        referencePositions = GeneCount == genomes[0].GeneCount ? null : PositionsIn(0, context);
        IsCircular = hasCircle && AreAllCircles(context);
    }

    public GeneOrder[] Genomes { get; }

    /// <summary>Tells by its name whether the user wants a gene to be set aside.</summary>
    public Func<string, bool>? Excludes { get; }

    public SetAsideGenes SetAside { get; }

    public int GeneCount { get; }

    public int GenomeCount => Genomes.Length;

    public bool IsCircular { get; }

    public bool IsReferenceSplit => Genomes[0].Parts.Length > 1;

    public int BufferLength { get; }

    public string NameOf(int rank) => Genomes[0].Table.NameAt(ReferencePosition(rank));

    /// <summary>The position of a gene in the reference's own table.</summary>
    public int ReferencePosition(int rank) => referencePositions?[rank] ?? rank;

    /// <summary>Whether the gene at a position of the reference is analysed. O(log n).</summary>
    public bool IsAnalysedAt(int position) =>
        referencePositions is null || Array.BinarySearch(referencePositions, position) >= 0;

    public int Read(int genome, int[] buffer, WorkContext context)
    {
        if (Genomes[genome].GeneCount > GeneCount || Genomes[genome].Parts.Length > 1)
            return Write(genome, buffer, context).Length;
        if (firstNumber is { } first)
            EqualContent.Write(numbering.Of(genome, context), first, buffer);
        else
            EqualContent.Write(numbering.Of(genome, context), Codes(context), buffer);
        return GeneCount;
    }

    /// <summary>For each rank, the position of that gene in a genome's own table.</summary>
    public int[] PositionsIn(int genome, WorkContext context)
    {
        int[] numbers = numbering.Of(genome, context),
            positions = new int[GeneCount],
            known = Codes(context);
        for (int position = 0; position < numbers.Length; position++)
        {
            int stored = known[SignedNumber.Magnitude(numbers[position])];
            if (Reduction.IsShared(stored))
                positions[SignedCode.RankOf(~stored)] = position;
        }

        return positions;
    }

    /// <summary>
    /// For each gene number, what <see cref="Reduction.Rank"/> leaves. Equal content may never need them.
    /// </summary>
    private int[] Codes(WorkContext context) =>
        LazyInitializer.EnsureInitialized(ref codes, () =>
            EqualContent.Codes(numbering.Of(0, context), numbering.Count)
        )!;

    private ReducedGenome Write(int genome, int[] buffer, WorkContext context) =>
        Reduction.Write(Genomes[genome], numbering.Of(genome, context), Codes(context), buffer);

    private int[] TallyAll(WorkContext context, out int rounds)
    {
        int workers = Workers.CountForGenomes(GenomeCount - 1, Genomes[0].GeneCount, context);
        int[][] tallies = new int[workers][];
        int[] done = new int[workers];
        Workers.ForEach(GenomeCount, workers, context, (worker, genome, own) =>
        {
            own.Report("Finding shared genes", genome, GenomeCount);
            Reduction.Tally(numbering.Of(genome, own), tallies[worker] ??= new int[numbering.Count], done[worker]++);
        });

        int[] tally = tallies[0] ?? new int[numbering.Count];
        for (int worker = 1; worker < workers; worker++)
        {
            if (done[worker] > 0)
                StrikeUnshared(tally, tallies[worker], done[worker]);
        }

        if (numbering.NoFamily >= 0)
            tally[numbering.NoFamily] = Reduction.Struck;
        rounds = done[0];
        return tally;
    }

    [MethodImpl(Compile.Optimized)]
    private static void StrikeUnshared(int[] tally, int[] other, int otherRounds)
    {
        for (int number = 0; number < tally.Length; number++)
        {
            if (other[number] != otherRounds)
                tally[number] = Reduction.Struck;
        }
    }

    private void StrikeExcluded(int[] reference, int[] tally, WorkContext context)
    {
        for (int position = 0; Excludes is not null && position < reference.Length; position++)
        {
            context.PollAt(position);
            if (Excludes(Genomes[0].Table.NameAt(position)))
                tally[SignedNumber.Magnitude(reference[position])] = Reduction.Struck;
        }
    }

    private SetAsideGenes Account(bool strict, WorkContext context)
    {
        var setAside = SetAsideGenes.Survey(Genomes, numbering, Codes(context), Excludes, context);
        if (GeneCount == 0)
            throw setAside.NothingShared(Genomes);
        if (setAside.Total == setAside.Excluded.Count)
            return setAside;
        string explanation = setAside.Explain(Genomes, GeneCount);
        if (strict)
            throw new GeneOrderException(
                ErrorCode.UnequalGeneContent,
                $"The analysis is strict, and the genomes differ in content. {explanation}"
            );
        context.Warn(
            $"Analysing the {Wording.Count(GeneCount, "gene")} found exactly once in every genome. {explanation}"
        );
        return setAside;
    }

    private bool AreAllCircles(WorkContext context)
    {
        bool all = true,
            any = false;
        int[] buffer = [];
        for (int genome = 0; genome < GenomeCount; genome++)
        {
            var shape = Genomes[genome].Parts is [var only]
                ? new ReducedGenome(GeneCount, only.IsCircular, only.IsCircular)
                : Write(genome, Buffers.Reserve(ref buffer, BufferLength), context);
            all &= shape.IsOneCircle;
            any |= shape.HasCircle;
        }

        if (any && !all)
            GenomeWarnings.OpenedCircles(context);
        return all;
    }
}
