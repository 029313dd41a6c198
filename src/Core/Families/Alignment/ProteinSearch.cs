using System.Globalization;
using System.Text;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Alignment;

/// <summary>Has DIAMOND compare proteins, which it knows only by their numbers.</summary>
internal sealed class ProteinSearch(Diamond diamond, string[] proteins, PrivateFolder folder, WorkContext context)
{
    /// <summary>Bounds the output of a huge family, which stays connected all the same.</summary>
    private const int MostHitsPerProtein = 1000;

    /// <summary>
    /// Clusters are kept this tight, so that the search among their representatives draws the borders of families.
    /// </summary>
    private const int LeastClusterIdentity = 50;
    private const int LeastClusterCoverage = 80;

    /// <summary>Below this many proteins, one pass over the index is faster, and its memory does not matter.</summary>
    private const int FewestForChunks = 200_000;

    /// <summary>The protein that stands for each one: itself, or a similar one of about its length.</summary>
    public int[] Cluster(FamilyOptions options)
    {
        int[] representatives = [.. Enumerable.Range(0, proteins.Length)];
        double identity = Math.Max(LeastClusterIdentity, options.MinimumIdentity),
            coverage = Math.Max(LeastClusterCoverage, options.MinimumCoverage);
        MakeDatabase("all", representatives);
        diamond.Run(
            FormattableString.Invariant(
                $"cluster --db all.dmnd --out clusters.tsv --approx-id {identity:0.###} --member-cover {coverage:0.###} --tmpdir ."
            ),
            folder,
            $"Clustering {Wording.Count(proteins.Length, "protein")} with DIAMOND",
            context
        );
        ReadRows("clusters.tsv", columns: 2, row =>
        {
            // DIAMOND asks only that the member be covered, and would gather both halves of a fusion under it.
            int centre = Protein(row[0]),
                member = Protein(row[1]);
            if (
                100.0 * Math.Min(proteins[centre].Length, proteins[member].Length)
                >= coverage * Math.Max(proteins[centre].Length, proteins[member].Length)
            )
                representatives[member] = centre;
        });
        return representatives;
    }

    /// <summary>Aligns some of the proteins, all against all.</summary>
    public List<Hit> Search(int[] numbers)
    {
        List<Hit> hits = [];
        if (numbers.Length < 2)
            return hits;
        MakeDatabase("searched", numbers);
        diamond.Run(
            "blastp --db searched.dmnd --query searched.faa --out hits.tsv --outfmt 6 qseqid sseqid qstart qend sstart send nident length score "
                + $"--sensitive --evalue 0.001 --max-target-seqs {Wording.Digits(MostHitsPerProtein)} --tmpdir .{(numbers.Length < FewestForChunks ? " --index-chunks 1" : "")}",
            folder,
            $"Aligning {Wording.Count(numbers.Length, "protein")} with DIAMOND",
            context
        );
        ReadRows("hits.tsv", columns: 9, row =>
        {
            int query = Protein(row[0]),
                target = Protein(row[1]);
            Residues onQuery = new(row[2], row[3]),
                onTarget = new(row[4], row[5]);
            float identity = (float)(100.0 * row[6] / Math.Max(1, row[7]));
            if (query != target)
                hits.Add(
                    query < target
                        ? new Hit(query, target, onQuery, onTarget, identity, row[8])
                        : new Hit(target, query, onTarget, onQuery, identity, row[8])
                );
        });
        return hits;
    }

    private static GeneOrderException Unreadable(string what) =>
        new(ErrorCode.ProgramFailed, $"DIAMOND's output is not as its manual has it: {what}.");

    private int Protein(int number) =>
        number < proteins.Length ? number : throw Unreadable($"there is no protein {Wording.Digits(number)}");

    private void MakeDatabase(string name, int[] numbers)
    {
        using (var writer = new StreamWriter(folder[name + ".faa"], append: false, new UTF8Encoding(false), 1 << 16))
        {
            foreach (int number in numbers)
            {
                context.Poll();
                Fasta.Write(writer, number.ToString(CultureInfo.InvariantCulture), proteins[number]);
            }
        }

        diamond.Run($"makedb --in {name}.faa --db {name}.dmnd", folder, "Preparing proteins for DIAMOND", context);
    }

    private void ReadRows(string name, int columns, Action<int[]> take)
    {
        if (!File.Exists(folder[name]))
            throw Unreadable("it wrote no file");
        int[] row = new int[columns];
        using var source = TextSource.Of(
            InputFile.Open(folder[name]),
            name,
            new WorkContext { Cancellation = context.Cancellation }
        );
        while (source.NextLine(out var line))
        {
            var rest = line;
            for (int column = 0; column < columns; column++)
                row[column] =
                    rest.Cut('\t', out rest).IsNumber(out long number) && number <= int.MaxValue
                        ? (int)number
                        : throw Unreadable(Wording.Quote(line.ToString()));
            take(row);
        }
    }
}
