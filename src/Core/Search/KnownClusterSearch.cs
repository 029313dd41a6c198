using NestedIntervals.Genomes;
using NestedIntervals.Search.Spans;

namespace NestedIntervals.Search;

/// <summary>Looks for known clusters in some genomes. O(genes) for each cluster.</summary>
public sealed class KnownClusterSearch
{
    /// <summary>The most other genes between two of the cluster's, unless another number is given.</summary>
    public const int DefaultGap = 3;

    private readonly NumberedGenomes genomes;
    private readonly WorkContext context;

    /// <summary>Prepares the genomes.</summary>
    /// <param name="genomes">The genomes. A gene's name is its family.</param>
    /// <param name="context">Cancellation, and a message on the genomes without a hit.</param>
    public KnownClusterSearch(IEnumerable<GeneOrder> genomes, WorkContext? context = null)
    {
        this.context = context ?? WorkContext.Silent;
        this.genomes = new NumberedGenomes([.. genomes], this.context);
    }

    /// <summary>The hits of some families, genome by genome.</summary>
    /// <param name="families">The families.</param>
    /// <param name="minimumSize">The fewest of them in a hit. The default is half, rounded up.</param>
    /// <param name="maximumGap">The most other genes between two of theirs.</param>
    public IReadOnlyList<ClusterHit> Find(
        IEnumerable<string> families,
        int? minimumSize = null,
        int maximumGap = DefaultGap
    ) => Find([.. families.Distinct(StringComparer.OrdinalIgnoreCase)], null, null, minimumSize, maximumGap);

    internal List<ClusterHit> Find(
        string[] families,
        IReadOnlyList<string>? labels,
        int? rank,
        int? minimumSize,
        int maximumGap
    )
    {
        ClusterOptions.CheckGap(maximumGap);
        int least = minimumSize ?? ((families.Length + 1) / 2);
        if (least < 1 || least > families.Length)
            throw new GeneOrderException(
                ErrorCode.InvalidSize,
                $"The minimum size must be from 1 to {Wording.Number(families.Length)}, the number of families sought, and not {Wording.Digits(least)}."
            );

        int[] numbers = Array.ConvertAll(families, genomes.Find);
        var cutter = new PieceCutter(new Role[genomes.FamilyCount], maximumGap, SameStrand: false);
        foreach (int number in numbers.Where(number => number >= 0))
            cutter.Roles[number] = Role.Kept;
        var parts = new List<Part>[genomes.Count];
        Workers.ForEach(genomes.Count, genomes.CountWorkers(context), context, (_, genome, _) =>
            parts[genome] = cutter.Cut(genomes, genome).ConvertAll(piece => PartOf(piece, cutter))
        );

        labels ??= Labels(families, parts);
        var sought = new RegionGroup(string.Join(" ", labels), families, [], genomes.Names) { Rank = rank };
        List<ClusterHit> hits = [];
        List<string> without = [];
        for (int genome = 0; genome < genomes.Count; genome++)
        {
            HashSet<int> anywhere = [.. parts[genome].SelectMany(part => part.Families)];
            int before = hits.Count;
            foreach (var part in parts[genome].Where(part => part.Families.Count >= least))
            {
                context.Poll();
                int[] missing =
                [
                    .. Enumerable.Range(0, families.Length).Where(index => !part.Families.Contains(numbers[index])),
                ];
                hits.Add(
                    new ClusterHit(
                        part.Region,
                        sought,
                        hits.Count,
                        missing,
                        Array.FindAll(missing, index => anywhere.Contains(numbers[index])),
                        labels
                    )
                );
            }

            if (hits.Count == before)
                without.Add(
                    $"{Wording.Quote(genomes.Names[genome])} ({(anywhere.Count == 0 ? "has none" : $"has {Wording.Number(anywhere.Count)}, at most {Wording.Number(parts[genome].Max(part => part.Families.Count))} together")})"
                );
        }

        if (without.Count > 0)
        {
            context.Inform(
                $"No hit with {Wording.Number(least)} of the {Wording.Number(families.Length)} families in {Wording.Count(without.Count, "genome")}: "
                    + $"{string.Join(", ", without.Take(4))}{(without.Count > 4 ? ", ..." : ".")}{(least > 1 ? " -MinimumSize 1 shows every gene." : "")}"
            );
        }

        return hits;
    }

    private static string[] Labels(string[] families, List<Part>[] parts)
    {
        var symbols = families.ToDictionary(
            family => family,
            _ => new Commonest<string>(),
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var region in parts.SelectMany(own => own).Select(part => part.Region))
        {
            foreach (int position in region.Members.Select(region.Position))
                symbols[region.Table.NameAt(position)].Add(region.Table.LabelAt(position));
        }

        return Array.ConvertAll(families, family => symbols[family].Value ?? family);
    }

    private Part PartOf(Piece piece, PieceCutter cutter)
    {
        var region = genomes.RegionOf(piece.Genome, piece.Stretch, cutter);
        return new Part(
            region,
            [
                .. region.Members.Select(index =>
                    SignedNumber.Magnitude(genomes.Signed[piece.Genome][region.Position(index)])
                ),
            ]
        );
    }

    private sealed record Part(Region Region, HashSet<int> Families);
}
