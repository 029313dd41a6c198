using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.ClusterTools;

/// <summary>Reads CSBFinder's input: '>genome|replicon', and then a row of family and strand for each gene.</summary>
internal static class CsbFinderReader
{
    public static bool HasRows(Opening text) =>
        text.StartsWithName
        && Fields.Words(text.Second, 3) is [_, [var strand]]
        && (strand == '+' || Typography.IsMinus(strand))
        && !InfercarsReader.HasRows(text);

    public static List<RawGenome> Read(TextSource source)
    {
        var genomes = new GenomeDrafts(source);
        (GenomeDraft Genome, string Replicon)? current = null;
        while (source.ReadLine()?.Trim() is { } line)
        {
            if (line is ['>', ..])
            {
                string[] names = line.Substring(1).Split(['|'], 2);
                string replicon = names.Length > 1 ? names[1].Trim() : "";
                current = (genomes.ForNew(names[0].Trim(), replicon), replicon);
            }
            else if (current is var (genome, replicon) && Fields.Words(line) is [[not '#', ..] family, var strand])
            {
                genome.Add(
                    replicon,
                    new Locus
                    {
                        Name = family == "X" ? Gene.NoFamily : family,
                        NamedBy = "column 1",
                        IsReversed = Fields.IsReversed(strand, source),
                    }
                );
            }
            else if (!Fields.IsBlankOrComment(line))
            {
                throw source.Incomplete("After a '>genome|replicon' line, each row has a family and a strand", line);
            }
        }

        return genomes.All.ConvertAll(genome => genome.Build(hasCoordinates: false));
    }
}
