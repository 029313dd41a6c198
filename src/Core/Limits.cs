namespace NestedIntervals;

/// <summary>Bounds far above real use, so that a wrong file is refused before it fills the memory.</summary>
internal static class Limits
{
    public const int GenesPerGenome = 20_000_000;
    public const int GenesWithoutHeaders = 100_000_000;
    public const int Genomes = 100_000;
    public const int NameLength = 10_000;
    public const int LineLength = 16 << 20;
    public const int SequenceLength = 2_000_000_000;
    public const int Trials = 100_000_000;
    public const int MatrixGenomes = 20_000;
    public const int ReportGenes = 5_000_000;
    public const int SearchGenes = 100_000_000;
    public const int ChainSpans = 50_000_000;

    /// <summary>A .gz may expand to this much whatever its size, and beyond it by <see cref="GzipRatio"/>.</summary>
    public const long GzipAllowance = 256L << 20;
    public const int GzipRatio = 200;

    public static void Check(long count, long limit, string what, string? path = null, long? line = null)
    {
        if (count > limit)
            throw Exceeded(limit, what, path, line);
    }

    public static void CheckGenomes(long count, string? path = null, long? line = null) =>
        GenomeLimit.Any.Check(count, path: path, line: line);

    public static void CheckName(int length, string? path = null, long? line = null) =>
        Check(length, NameLength, "characters in a name", path, line);

    public static void CheckFlank(int flank)
    {
        if (flank < 0)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"The flank must be 0 or more, not {Wording.Digits(flank)}."
            );
    }

    public static GeneOrderException Exceeded(
        long limit,
        string what,
        string? path = null,
        long? line = null,
        string remedy = ""
    ) =>
        new(
            ErrorCode.LimitExceeded,
            $"The limit of {Wording.Number(limit)} {what} is exceeded. {remedy}".TrimEnd(),
            path,
            line
        );
}
