using System.Globalization;
using System.Text;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Alignment;

/// <summary>DIAMOND with a private folder. It knows sequences only by their numbers, and answers in numbers.</summary>
internal sealed class DiamondWorkspace
{
    /// <summary>E-values within a million letters, so that what a genome has does not depend on the others.</summary>
    public const string AsOneProteome = "--dbsize 1000000";

    /// <summary>
    /// Masking repeats would erase most of a protein such as curli's CsgB, which then matches not even itself. The
    /// correction of scores for composition stays on, and keeps unrelated repeats apart.
    /// </summary>
    public const string WithoutMasking = "--masking 0";

    public const double UsualEValue = 0.001;

    private readonly PrivateFolder folder;
    private readonly WorkContext context;

    private DiamondWorkspace(Diamond diamond, PrivateFolder folder, WorkContext context) =>
        (Diamond, this.folder, this.context) = (diamond, folder, context);

    public Diamond Diamond { get; }

    /// <summary>Does some work in a new folder, which goes however the work ends.</summary>
    public static T Use<T>(Diamond diamond, WorkContext context, Func<DiamondWorkspace, T> work)
    {
        try
        {
            using var folder = new PrivateFolder();
            return work(new DiamondWorkspace(diamond, folder, context));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new GeneOrderException(
                ErrorCode.FileUnwritable,
                $"The temporary files for DIAMOND cannot be written. {fault.Message}",
                Path.GetTempPath(),
                inner: fault
            );
        }
    }

    /// <summary>The number from DIAMOND's output, if there are so many sequences.</summary>
    public static int Checked(int number, int count) =>
        number < count ? number : throw Unreadable($"there is no sequence {Wording.Digits(number)}");

    /// <summary>Refuses an alignment that reaches past the end of one of its sequences.</summary>
    public static void CheckWithin(LocalAlignment alignment, int queryLength, int targetLength)
    {
        var (_, _, onQuery, onTarget, _, _) = alignment;
        if (Math.Max(onQuery.First, onQuery.Last) > queryLength || onTarget.Last > targetLength)
            throw Unreadable("an alignment reaches past the end of its sequence");
    }

    /// <summary>
    /// DIAMOND stops at a protein of only A, C, G, T and N, and not every version can be told to go on. So such a
    /// protein gets an X at its end, which no alignment takes in.
    /// </summary>
    public void WriteProteins(string name, IEnumerable<(int Number, string Letters)> proteins)
    {
        static bool LooksLikeDna(string letters) => letters.All(letter => letter is 'A' or 'C' or 'G' or 'T' or 'N');
        Write(name, proteins.Select(one => LooksLikeDna(one.Letters) ? (one.Number, one.Letters + "X") : one));
    }

    public void Write(string name, IEnumerable<(int Number, string Letters)> sequences)
    {
        using var writer = new StreamWriter(folder[name], append: false, new UTF8Encoding(false), 1 << 16);
        foreach (var (number, letters) in sequences)
        {
            context.Poll();
            Fasta.Write(writer, Wording.Digits(number), letters);
        }
    }

    /// <summary>Some of the sequences that were written to a file.</summary>
    public Dictionary<int, string> ReadBack(string name, HashSet<int> numbers)
    {
        Dictionary<int, string> found = [];
        using var source = Open(name);
        foreach (var (header, letters) in Fasta.Read(source))
        {
            int number = int.Parse(header, CultureInfo.InvariantCulture);
            if (numbers.Contains(number))
                found[number] = letters.ToString();
        }

        return found;
    }

    public void Run(string command, string task) => Diamond.Run(command, folder, task, context);

    /// <summary>Runs blastp or blastx, and hands over each alignment of at most some E-value.</summary>
    public void Align(
        string command,
        AlignmentSensitivity sensitivity,
        string task,
        Action<LocalAlignment> take,
        double eValue = UsualEValue
    )
    {
        const string Output = "hits.tsv";
        string limits = FormattableString.Invariant($"{WithoutMasking} --evalue {eValue}");
        bool mayRunBackwards = command.StartsWith("blastx", StringComparison.Ordinal);
        bool needsPaf = Diamond.LosesTargetAcrossFrames && command.Contains("--frameshift");
        string format = needsPaf ? AlignmentRows.Paf : AlignmentRows.Table;
        Run($"{command} --out {Output} {format}{OptionOf(sensitivity)} {limits} --tmpdir .", task);
        ReadLines(Output, line =>
        {
            var read = needsPaf ? AlignmentRows.FromPaf(line) : AlignmentRows.FromTable(line);
            if (read is not { } alignment || (alignment.OnQuery.Length < 1 && !mayRunBackwards))
                throw Unreadable($"{Wording.Quote(line.ToString())} is no possible alignment");
            take(alignment);
        });
        File.Delete(folder[Output]);
    }

    /// <summary>Hands over each row of a table of numbers, in one array that is used again.</summary>
    public void ReadRows(string name, int columns, Action<int[]> take)
    {
        int[] row = new int[columns];
        ReadLines(name, line =>
        {
            var rest = line;
            for (int column = 0; column < columns; column++)
            {
                if ((row[column] = AlignmentRows.Next(ref rest)) < 0)
                    throw Unreadable(Wording.Quote(line.ToString()));
            }

            take(row);
        });
    }

    private static string OptionOf(AlignmentSensitivity sensitivity) =>
        sensitivity switch
        {
            AlignmentSensitivity.Fast => " --fast",
            AlignmentSensitivity.MidSensitive => " --mid-sensitive",
            AlignmentSensitivity.Sensitive => " --sensitive",
            AlignmentSensitivity.MoreSensitive => " --more-sensitive",
            AlignmentSensitivity.VerySensitive => " --very-sensitive",
            AlignmentSensitivity.UltraSensitive => " --ultra-sensitive",
            _ => "",
        };

    private static GeneOrderException Unreadable(string what) =>
        new(ErrorCode.ProgramFailed, $"DIAMOND's output is not in the expected format: {what}.");

    private void ReadLines(string name, Action<Slice> take)
    {
        if (!File.Exists(folder[name]))
            throw Unreadable("it wrote no file");
        using var source = Open(name);
        while (source.NextLine(out var line))
            take(line);
    }

    private TextSource Open(string name) =>
        TextSource.Of(InputFile.Open(folder[name]), name, new WorkContext { Cancellation = context.Cancellation });
}
