using System.Xml.Linq;
using NestedIntervals.Formats.Metadata;
using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Search;

namespace NestedIntervals.Tests.Presence;

/// <summary>Results made without a search, and their tables and pictures.</summary>
internal static class Matrices
{
    public static readonly string[] Five = ["A", "B", "C", "D", "E"];

    /// <summary>The five genomes have the five states, in order.</summary>
    public static Result EveryState => Cluster(1, Five, genome => (PresenceState)genome);

    /// <summary>Hits of the query p q r. A has q twice, B has a broken q, and C has no hit.</summary>
    public static Result Hits
    {
        get
        {
            static QueryMatch Whole(double identity) => new(identity, 100, GeneEvidence.Annotated);
            static Region Hit(string name, string genes, params QueryMatch?[] matches)
            {
                var plain = Loci.Genome(name, genes);
                var genome = plain.With(genes: plain.Table with { Matches = matches });
                return new(name, genome, new(genome.Parts[0], 0, genome.GeneCount), index =>
                    matches[index]?.Evidence != GeneEvidence.Broken
                );
            }

            Region[] hits =
            [
                Hit("A", "p q x q r", Whole(100), Whole(40), null, Whole(99.96), Whole(54.54)),
                Hit("B", "p q r", Whole(79.3), new(88, 100, GeneEvidence.Broken), Whole(31)),
            ];
            return new("p q r", ["p", "q", "r", "x"], hits, ["A", "B", "C"])
            {
                Core = ["p", "q", "r"],
                Kind = ResultKind.QueryHits,
                Query = Region.AllOf(hits[1].Order, "B").Single(),
            };
        }
    }

    public static Result Cluster(int rank, string[] genomes, Func<int, PresenceState> stateOf) =>
        new("a b", ["a", "b"], [], genomes)
        {
            Rank = rank,
            Standings = new(() => [.. genomes.Select((_, genome) => new Standing(stateOf(genome), []))]),
        };

    public static ClusterMatrixOptions Beside(string? tree, string? metadata = null) =>
        new()
        {
            Tree = tree is null ? null : PhylogenyReader.ReadText(tree),
            Metadata = metadata is null ? null : MetadataReader.ReadText(metadata),
        };

    public static string[] Table(Result[] groups, ClusterMatrixOptions? options = null, List<string>? said = null)
    {
        using var output = new StringWriter();
        ClusterMatrixWriter.WriteTable(new ResultSet(groups), output, options, Listening(said));
        return output.ToString().TrimEnd('\n').Split('\n');
    }

    public static XElement Picture(Result[] groups, ClusterMatrixOptions? options = null, List<string>? said = null)
    {
        using var output = new StringWriter();
        ClusterMatrixWriter.WriteFigure(new ResultSet(groups), output, options, Listening(said));
        return XElement.Parse(output.ToString());
    }

    public static WorkContext Listening(List<string>? said) =>
        new() { OnWarning = message => said?.Add(message), OnInformation = message => said?.Add(message) };
}
