namespace NestedIntervals.Reports.Matrix;

/// <summary>What may be chosen of the presence picture. <see cref="ClusterMatrixOptions"/> explains most.</summary>
internal sealed record PresenceLayoutOptions
{
    public const double LeastRowHeight = 1;
    public const double MostRowHeight = 40;

    /// <summary>Auto, State or Identity.</summary>
    public ClusterMatrixFormat Format { get; init; }

    public string? Title { get; init; }

    public double? RowHeight { get; init; }

    public bool KeepsOrder { get; init; }

    /// <summary>Whether a page's script explains the cells and takes clicks on the columns.</summary>
    public bool IsForPage { get; init; }

    /// <summary>What a row calls its genome.</summary>
    public Func<string, string> NameOf { get; init; } = genome => genome;

    /// <summary>Refuses what no picture can have.</summary>
    public static void Check(ClusterMatrixOptions options)
    {
        if (
            options.Format
            is not (ClusterMatrixFormat.Auto or ClusterMatrixFormat.State or ClusterMatrixFormat.Identity)
        )
        {
            string cause =
                $"A picture shows State or Identity. The format {options.Format} is a table, such as a .csv file.";
            throw new GeneOrderException(ErrorCode.InvalidArgument, cause);
        }

        if (options.RowHeight is not (null or (>= LeastRowHeight and <= MostRowHeight)))
            throw new GeneOrderException(ErrorCode.InvalidArgument, "The height of a row must be from 1 to 40 pixels.");
    }

    public static PresenceLayoutOptions From(ClusterMatrixOptions options)
    {
        Check(options);
        return new()
        {
            Format = options.Format,
            Title = string.IsNullOrWhiteSpace(options.Title) ? null : options.Title,
            RowHeight = options.RowHeight,
            KeepsOrder = options.KeepOrder,
        };
    }
}
