using System.Globalization;
using System.Text.RegularExpressions;

namespace NestedIntervals.Families.Alignment;

/// <summary>
/// Reads how far DIAMOND is from the lines that it prints. It searches each block of the database with each shape of
/// seed, in chunks, and then extends the seeds, which counts as one more shape. Clustering does so in several rounds.
/// </summary>
/// <param name="task">What the run is for.</param>
internal sealed class DiamondProgress(string task)
{
    private static readonly Regex Seeding = new(
        @"(reference block (?<block>\d{1,6})/(?<blocks>[1-9]\d{0,5}), )?shape (?<shape>\d{1,3})/(?<shapes>\d{1,3})"
            + @"(, index chunk (?<chunk>\d{1,3})/(?<chunks>[1-9]\d{0,2}))?",
        RegexOptions.ECMAScript
    );

    private int roundsDone;
    private string? stage;

    public string Step =>
        task
        + (roundsDone > 0 ? $", round {Wording.Digits(roundsDone + 1)}" : "")
        + (stage is null ? "" : $": {stage}");

    /// <summary>The share of the run, or of its round, that is done.</summary>
    public double Share { get; private set; }

    public void Read(string line)
    {
        if (line.StartsWith("Clustering round", StringComparison.Ordinal))
            (roundsDone, stage, Share) = (roundsDone + 1, null, 0);
        else if (line.StartsWith("Computing alignments", StringComparison.Ordinal))
            stage = "extending seeds";
        else if (Seeding.Match(line) is { Success: true } seeding)
            ReadSeeding(seeding);
    }

    private void ReadSeeding(Match seeding)
    {
        double Number(string name) =>
            seeding.Groups[name] is { Success: true } group ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 1;
        double shapesBegun = Number("shape") - 1 + (Number("chunk") / Number("chunks"));
        double ofBlock = shapesBegun / (Number("shapes") + 1);
        Share = (Number("block") - 1 + ofBlock) / Number("blocks");
        stage = $"seeds of shape {seeding.Groups["shape"].Value} of {seeding.Groups["shapes"].Value}";
    }
}
