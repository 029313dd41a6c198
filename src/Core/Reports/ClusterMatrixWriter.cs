using NestedIntervals.Genomes;

namespace NestedIntervals.Reports;

/// <summary>Writes a row for each genome and a column for each cluster. A cell is the number of loci.</summary>
internal sealed class ClusterMatrixWriter
{
    private const int MostGenesInHeader = 8;

    private readonly DistinctNames headers = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> columns = [];
    private readonly List<string> genomes = [];
    private readonly Dictionary<string, List<int>> columnsOfLoci = [];
    private IReadOnlyList<string>? lastGenomes;

    public int Count => columns.Count;

    public void Add(RegionGroup group)
    {
        // The clusters of one search share their list.
        foreach (
            string genome in (group.Genomes == lastGenomes ? [] : group.Genomes)
                .Concat(group.Regions.Select(region => region.Genome))
                .Where(genome => !columnsOfLoci.ContainsKey(genome))
        )
        {
            genomes.Add(genome);
            columnsOfLoci.Add(genome, []);
        }

        lastGenomes = group.Genomes;
        foreach (var region in group.Regions)
            columnsOfLoci[region.Genome].Add(columns.Count);
        string[] words = group.Label.Split(' ');
        columns.Add(
            headers.Claim(
                $"{group.Tag}: {new LazyList<string>(words.Length, index => words[index]).Abbreviate(MostGenesInHeader)}"
            )
        );
    }

    public void Write(TextWriter output, char delimiter, WorkContext context)
    {
        string Cell(string text) =>
            delimiter == '\t' && !text.Contains('"')
                ? Spreadsheet.Guard(Wording.OneLine(text))
                : Spreadsheet.QuotedCell(text);
        output.Write(string.Join(delimiter.ToString(), columns.Select(Cell).Prepend("Genome")) + "\n");
        for (int row = 0; row < genomes.Count; row++)
        {
            context.Report("Writing the matrix", row, genomes.Count);
            int[] counts = new int[columns.Count];
            columnsOfLoci[genomes[row]].ForEach(column => counts[column]++);
            output.Write(
                string.Join(
                    delimiter.ToString(),
                    counts.Select(count => Wording.Digits(count)).Prepend(Cell(genomes[row]))
                ) + "\n"
            );
        }
    }
}
