using System.Globalization;
using NestedIntervals.Formats.Metadata;
using NestedIntervals.Formats.Phylogenies;
using NestedIntervals.Reports.Margins;

namespace NestedIntervals.Tests.Support;

/// <summary>Clusters to draw, made without a search.</summary>
internal static class Loci
{
    /// <summary>
    /// Five genomes: two alike but for their strand, one with an insertion, one with a swap, and one without the
    /// cluster.
    /// </summary>
    public static Result Operon =>
        Of(
            "atpB atpE atpF atpH",
            Genome("Alpha one", "x atpB atpE:90 atpF atpH:1500 y z"),
            Genome("Beta", "w -atpH:1500 -atpF -atpE:90 -atpB v"),
            Genome("Gamma", "u atpB atpE:90 tnpA:900 atpF atpH:1500"),
            Genome("Delta", "t atpB -atpF -atpE:90 atpH:1500 s"),
            Genome("Epsilon", "p q")
        ) with
        {
            Rank = 1,
            Score = 2.5,
        };

    /// <summary>Hits of three proteins: whole, split in two, and with an unannotated and a broken gene.</summary>
    public static Result Hits
    {
        get
        {
            static GeneOrder Matched(GeneOrder genome, double identity, params GeneEvidence[] evidence) =>
                genome.With(
                    genes: genome.Table with
                    {
                        Products = null,
                        Matches = [.. evidence.Select(one => new QueryMatch(identity, 100, one))],
                    }
                );
            GeneEvidence[] plain = [GeneEvidence.Annotated, GeneEvidence.Annotated, GeneEvidence.Annotated];
            var far = Matched(Genome("Far", "p q r"), 45, plain[0], GeneEvidence.Unannotated, GeneEvidence.Broken);
            var near = Matched(Genome("Near", "-r -q -p"), 99.6, plain);
            var draft = Matched(Genome("Draft", "r $ p q"), 79.8, plain);
            Region[] regions =
            [
                new("Far", far, new Stretch(far.Parts[0], 0, 3), index => index < 2),
                .. Region.AllOf(near, "Near"),
                .. Region.AllOf(draft, "Draft"),
            ];
            return Judged(new("p q r", ["p", "q", "r"], regions, ["Far", "Near", "Draft"])) with
            {
                Kind = ResultKind.QueryHits,
                Query = Region.AllOf(Genome("mine", "p q r"), "mine").Single(),
            };
        }
    }

    /// <summary>The group with each genome's state, judged by its regions.</summary>
    public static Result Judged(Result group)
    {
        Standing Judge(string genome) =>
            Standing.Judge([.. group.Regions.Where(region => region.Genome == genome)], group.Core).Standing;
        return group with { Standings = new(() => [.. group.Genomes.Select(Judge)]) };
    }

    /// <summary>
    /// Genes are written -name:length. Each has an id and a product, and is 600 bases long unless it says otherwise,
    /// with 100 before it.
    /// </summary>
    public static GeneOrder Genome(string name, string genes, bool isCircular = false, bool hasCoordinates = true)
    {
        string[][] chromosomes = [.. genes.Split(" $ ").Select(chromosome => chromosome.Split(' '))];
        string[] words = [.. chromosomes.SelectMany(chromosome => chromosome)],
            names = [.. words.Select(word => word.TrimStart('-').Split(':')[0])];
        long[] starts = new long[words.Length],
            ends = new long[words.Length];
        for (int index = 0; index < words.Length; index++)
        {
            starts[index] = (index == 0 ? 0 : ends[index - 1]) + 101;
            ends[index] =
                starts[index]
                - 1
                + (words[index].Split(':') is [_, var length] ? int.Parse(length, CultureInfo.InvariantCulture) : 600);
        }

        var table = new GeneTable(
            [.. words.Select(word => word[0] == '-' ? -1 : 1)],
            names,
            [.. names.Select((_, index) => $"{name[0]}_{index + 1}")],
            hasCoordinates ? starts : null,
            hasCoordinates ? ends : null
        )
        {
            Products = [.. names.Select(gene => "makes " + gene)],
        };
        return new GeneOrder(
            name,
            table,
            [
                .. chromosomes.Select(
                    (chromosome, index) =>
                        new ChromosomeLayout(chromosome.Length, isCircular, $"c{index + 1}", ends[^1])
                ),
            ],
            Provenance.Typed
        );
    }

    /// <summary>The genome with a symbol for each gene, where a question mark stands for none.</summary>
    public static GeneOrder WithSymbols(this GeneOrder genome, string symbols) =>
        genome.With(
            genes: genome.Table with
            {
                Symbols = [.. symbols.Split(' ').Select(one => one == "?" ? null : one)],
            }
        );

    /// <summary>The genome without products.</summary>
    public static GeneOrder Undescribed(this GeneOrder genome) =>
        genome.With(genes: genome.Table with { Products = null });

    /// <summary>
    /// In each genome, the shortest stretch of its first chromosome that has all its genes of some families.
    /// </summary>
    public static Result Of(string families, params GeneOrder[] genomes) => Of(families.Split(' '), genomes);

    public static Result Of(string[] families, params GeneOrder[] genomes)
    {
        IEnumerable<Region> RegionsIn(GeneOrder genome)
        {
            var chromosome = genome.Parts[0];
            int[] members =
            [
                .. Enumerable
                    .Range(0, chromosome.GeneCount)
                    .Where(position => families.Contains(genome.Table.NameAt(position))),
            ];
            return members
                .Take(chromosome.IsCircular ? members.Length : 1)
                .Select(first => new Stretch(
                    chromosome,
                    first,
                    members.Max(member => (member - first + chromosome.GeneCount) % chromosome.GeneCount) + 1
                ))
                .OrderBy(stretch => stretch.Length)
                .Take(1)
                .Select(stretch => new Region(genome.Name, genome, stretch, index =>
                    members.Contains(stretch.Position(index))
                ));
        }

        return new Result(
            string.Join(" ", families),
            families,
            [.. genomes.SelectMany(RegionsIn)],
            [.. genomes.Select(genome => genome.Name)]
        );
    }

    /// <summary>A tree in Newick and a table in CSV, either of which may be null, matched to a group.</summary>
    public static GenomeMargin Margin(Result group, string? tree, string? table = null) =>
        GenomeMargin.For(
            [group],
            tree is null ? null : PhylogenyReader.ReadText(tree),
            table is null ? null : MetadataReader.ReadText(table),
            WorkContext.Silent
        );

    /// <summary>Shuffled loci whose names and genes are of every length, with repeats and insertions.</summary>
    public static Result Untidy(int seed, int size)
    {
        var random = new Random(seed);
        string Word(int most) =>
            new([.. Enumerable.Range(0, random.Next(1, most)).Select(_ => "WMilabcdeg_0"[random.Next(12)])]);
        string[] families =
        [
            .. Enumerable.Range(0, size).Select(index => Word(seed % 3 == 0 ? 40 : 6) + Wording.Digits(index)),
        ];
        string Gene(string name) =>
            $"{(random.Next(3) == 0 ? "-" : "")}{name}:{random.Next(2) * random.Next(3000) + 60}";
        string Genes() =>
            string.Join(
                " ",
                families.Concat([families[0], "inserted", "other"]).OrderBy(_ => random.Next(4)).Select(Gene)
            );
        var genomes = Enumerable
            .Range(0, 4)
            .Select(_ => Genes())
            .SelectMany(
                (genes, index) =>
                    Enumerable
                        .Range(0, 1 + (index * index))
                        .Select(copy => Genome($"{Word(60)} {index} {copy}", genes, seed % 4 == 1, seed % 2 == 1))
            );
        return Of(families, [.. genomes]);
    }

    /// <summary>
    /// The genomes with a protein for each gene, and with the identity of any two of one family given by their genomes'
    /// numbers.
    /// </summary>
    public static GeneOrder[] WithIdentities(Func<int, int, float> identity, params GeneOrder[] genomes)
    {
        var identities = new ProteinIdentities();
        var genes = genomes
            .SelectMany((genome, number) => genome.Genes.Select(gene => (Genome: number, gene.Name)))
            .ToList();
        foreach (
            var (one, other) in genes
                .Index()
                .SelectMany(one =>
                    genes
                        .Index()
                        .Take(one.Index)
                        .Where(other => other.Item.Name == one.Item.Name)
                        .Select(other => (one, other))
                )
        )
            identities.Add(one.Index, other.Index, identity(other.Item.Genome, one.Item.Genome));
        return
        [
            .. genomes.Select(
                (genome, number) =>
                    genome.With(
                        genes: genome.Table with
                        {
                            Proteins =
                            [
                                .. Enumerable.Range(genes.FindIndex(gene => gene.Genome == number), genome.GeneCount),
                            ],
                            Identities = identities,
                        }
                    )
            ),
        ];
    }
}
