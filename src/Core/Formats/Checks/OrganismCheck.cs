using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Checks;

/// <summary>
/// Notices two genomes of an import that are one organism: two copies of an assembly, its sequences in separate files,
/// or a genome and an excerpt of it. They would share clusters, or lack them, for no biological reason.
/// </summary>
internal sealed class OrganismCheck
{
    /// <summary>Genomes that differ so much in their number of genes are hardly of one kind.</summary>
    private const int SizeFactor = 5;

    /// <summary>The first genome with each sign.</summary>
    private readonly Dictionary<(Sign Kind, string Value), Seen> seen = [];
    private readonly Dictionary<Relation, (string First, int Count)> findings = [];

    private enum Sign
    {
        Assembly,
        Sample,
        Sequence,
        Organism,

        /// <summary>The name of a sequence, within a folder.</summary>
        Record,
    }

    private enum Relation
    {
        None,
        Copies,
        Parts,
        Excerpt,
    }

    /// <summary>An accession of the INSDC, to which RefSeq adds NZ_.</summary>
    private static Regex Accession => field ??= new(@"^(?:NZ_)?((?:N[CTW]_|[A-Z]{1,6})[0-9]{5,})\.[0-9]+$");

    public static bool DifferInSize(int genes, int otherGenes) =>
        Math.Max(genes, otherGenes) >= Math.Max(2, Math.Min(genes, otherGenes)) * (long)SizeFactor;

    public void Add(GeneOrder genome, string name, GenomeOrigin origin)
    {
        if (genome.Source is not { } path)
            return;
        var largest = genome.Parts.Aggregate((best, next) => next.GeneCount > best.GeneCount ? next : best);
        string? sequence = Accession.Match(largest.Layout.Accession ?? largest.Name) is { Success: true } match
            ? match.Groups[1].Value
            : null;
        origin = origin with { Assembly = origin.Assembly ?? FileStem.AssemblyOf(path) };
        var own = new Seen(name, path, genome.GeneCount, origin, sequence ?? largest.Name, sequence);
        bool isExplained = false;
        foreach (var sign in SignsOf(own, genome))
        {
            if (!seen.TryGetValue(sign, out var other))
            {
                seen[sign] = own;
                continue;
            }

            if (isExplained || RelationOf(sign.Kind, other, own) is not (not Relation.None and var relation))
                continue;
            isExplained = true;
            findings[relation] = findings.TryGetValue(relation, out var earlier)
                ? (earlier.First, earlier.Count + 1)
                : (Describe(relation, other, own), 1);
        }
    }

    public void Report(WorkContext context)
    {
        foreach (var (first, count) in findings.Values)
            context.Warn(count == 1 ? first : $"{first} The same holds for {Wording.Count(count - 1, "more genome")}.");
    }

    private static IEnumerable<(Sign Kind, string Value)> SignsOf(Seen own, GeneOrder genome)
    {
        (Sign Kind, string? Value)[] signs =
        [
            (Sign.Assembly, own.Origin.Assembly is { } assembly ? FileStem.AssemblyNumber(assembly) : null),
            (Sign.Sequence, own.Sequence),
            (Sign.Sample, own.Origin.BioSample),
            (Sign.Organism, own.Origin.Organism),
        ];

        // antiSMASH names a region after its record.
        string folder = own.Path.Substring(0, own.Path.LastIndexOfAny(FileStem.Separators) + 1);
        var records = own.Origin.IsFromAntiSmash ? genome.Parts : [];
        return signs
            .Concat(records.Select(record => (Kind: Sign.Record, Value: (string?)(folder + record.Name))))
            .Where(sign => sign.Value is not null)
            .Select(sign => (sign.Kind, sign.Value!));
    }

    private static Relation RelationOf(Sign sign, Seen one, Seen other)
    {
        static bool Differ(string? its, string? own) => its is not null && own is not null && its != own;
        var (first, second) = (one.Origin, other.Origin);

        // Within a file, the reader has weighed this evidence, or the user has chosen the grouping.
        if (one.Path == other.Path && (sign != Sign.Assembly || first.Assembly == second.Assembly))
            return Relation.None;
        if (first.IsExcerpt || second.IsExcerpt)
            return first.IsExcerpt != second.IsExcerpt && sign is Sign.Record or Sign.Assembly
                ? Relation.Excerpt
                : Relation.None;
        bool differInSize = DifferInSize(one.Genes, other.Genes);
        if (sign == Sign.Sequence)
            return differInSize ? Relation.None : Relation.Copies;
        if (sign == Sign.Assembly)
            return differInSize || (first.Assembly == second.Assembly && one.Largest != other.Largest)
                ? Relation.Parts
                : Relation.Copies;
        if (sign == Sign.Record || Differ(first.Assembly, second.Assembly) || Differ(first.BioSample, second.BioSample))
            return Relation.None;
        return
            differInSize || (sign == Sign.Sample && first.Organism == second.Organism && one.Largest != other.Largest)
            ? Relation.Parts
            : Relation.None;
    }

    private static string Describe(Relation relation, Seen one, Seen other) =>
        relation switch
        {
            Relation.Copies =>
                $"{one} and {other} seem to be one genome twice, and count as two. Leave one out. NCBI offers most "
                    + "assemblies both from GenBank (GCA) and from RefSeq (GCF).",
            Relation.Parts =>
                $"{one} and {other} seem to be parts of one genome, such as a chromosome and its plasmid, and count as "
                    + "two genomes. If they are one, join their files into one file.",
            _ => $"{(one.Origin.IsExcerpt ? one : other)} is an excerpt of {(one.Origin.IsExcerpt ? other : one)}, and "
                + "counts as another genome. Leave one out. An antiSMASH result that is given as a folder is read "
                + "without its regions.",
        };

    private sealed record Seen(
        string Name,
        string Path,
        int Genes,
        GenomeOrigin Origin,
        string Largest,
        string? Sequence
    )
    {
        public override string ToString() =>
            $"{Wording.Quote(Name)} ({Wording.Count(Genes, "gene")}, "
            + $"{Origin.Assembly ?? Path.Substring(Path.LastIndexOfAny(FileStem.Separators) + 1)})";
    }
}
