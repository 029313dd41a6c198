using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Drafts;

/// <summary>A genome while its genes are being collected, for every format that gives them one by one.</summary>
internal sealed class GenomeDraft(string name, TextSource source)
{
    private readonly Dictionary<string, ChromosomeDraft> byName = new(StringComparer.Ordinal);
    private int geneCount;

    public string Name => name;

    public List<ChromosomeDraft> Chromosomes { get; } = [];

    public bool Has(string chromosome) => byName.ContainsKey(chromosome);

    /// <summary>The chromosome of this name, which is added if new. An empty name is none.</summary>
    public ChromosomeDraft On(string chromosome)
    {
        if (!byName.TryGetValue(chromosome, out var draft))
        {
            Limits.Check(
                Chromosomes.Count + 1,
                Limits.GenesPerGenome,
                "chromosomes in a genome",
                source.Path,
                source.Line
            );
            Chromosomes.Add(
                byName[chromosome] = draft = new ChromosomeDraft(chromosome.Length > 0 ? chromosome : null)
            );
        }

        return draft;
    }

    public void Add(string chromosome, Locus locus)
    {
        Limits.Check(++geneCount, Limits.GenesPerGenome, "genes in a genome", source.Path, source.Line);
        locus.Line = source.Line;
        On(chromosome).Loci.Add(locus);
    }

    /// <summary>Sorts the genes by position and the chromosomes by name, chr2 before chr10.</summary>
    /// <param name="onOddGene">Lets pass a gene of the plus strand that ends before it starts.</param>
    public GenomeDraft Sorted(Action<GeneOrderException>? onOddGene = null)
    {
        Chromosomes.Sort(ChromosomeDraft.CompareNames, source.Context);
        foreach (var chromosome in Chromosomes)
        {
            chromosome.TurnBackwardGenes(source, onOddGene ?? (fault => throw fault));
            chromosome.Sort(source.Context);
            chromosome.DropRepeatedRows();
            MitosPieces.Join(chromosome);
        }

        return this;
    }

    public RawGenome Build(bool hasCoordinates) => Build(name, Chromosomes, source, hasCoordinates);

    /// <summary>One genome, or one for each chromosome that has genes.</summary>
    public List<RawGenome> Build(RecordGrouping grouping) =>
        grouping == RecordGrouping.Record && Chromosomes.Exists(chromosome => chromosome.Loci.Count > 0)
            ?
            [
                .. Chromosomes
                    .Where(chromosome => chromosome.Loci.Count > 0)
                    .Select(chromosome => Build(chromosome.Name ?? name, [chromosome], source, hasCoordinates: true)),
            ]
            : [Build(hasCoordinates: true)];

    public static RawGenome Build(
        string name,
        IEnumerable<ChromosomeDraft> drafts,
        TextSource source,
        bool hasCoordinates
    )
    {
        var chromosomes = drafts.Where(chromosome => chromosome.Loci.Count > 0).ToList();
        Limits.CheckName(
            Math.Max(name.Length, chromosomes.Max(chromosome => chromosome.Name?.Length) ?? 0),
            source.Path
        );
        var loci = new Locus[chromosomes.Sum(chromosome => chromosome.Loci.Count)];
        int filled = 0;
        foreach (var chromosome in chromosomes)
        {
            chromosome.Loci.CopyTo(loci, filled);
            filled += chromosome.Loci.Count;
        }

        var genes = Tabulate(loci, source, hasCoordinates);
        var unstranded = Array.FindAll(loci, locus => locus.IsReversed is null);
        if (unstranded.Length > 0 && unstranded.Length < loci.Length)
            source.Warn(
                $"no strand is given for {Wording.Count(unstranded.Length, "gene")} of {Wording.Quote(name)}, such as "
                    + $"{Wording.Quote(unstranded[0].Name)}. Such genes were read as forward."
            );
        var layouts = chromosomes.ConvertAll(chromosome => new ChromosomeLayout(
            chromosome.Loci.Count,
            chromosome.IsCircular,
            chromosome.Name,
            chromosome.BasePairs,
            chromosome.Accession,
            chromosome.Namesakes
        )
        {
            ContinuesBefore = chromosome.ContinuesBefore,
            ContinuesAfter = chromosome.ContinuesAfter,
        });
        var order = new GeneOrder(name, genes, layouts, new Provenance(source.Path, unstranded.Length < loci.Length));
        var organelle = chromosomes.TrueForAll(chromosome => chromosome.Organelle == chromosomes[0].Organelle)
            ? chromosomes[0].Organelle
            : Organelle.Unknown;
        return new RawGenome(order, loci, organelle);
    }

    /// <summary>Fills all the columns in one pass, as the genes of a bacterium do not fit in the cache.</summary>
    [MethodImpl(Compile.Optimized)]
    private static GeneTable Tabulate(Locus[] loci, TextSource source, bool hasCoordinates)
    {
        int[] signs = new int[loci.Length];
        string[] names = new string[loci.Length];
        string?[]? ids = null,
            symbols = null,
            products = null;
        long[]? starts = hasCoordinates ? new long[loci.Length] : null,
            ends = hasCoordinates ? new long[loci.Length] : null;
        long[]? codingStarts = null,
            codingEnds = null;
        bool[]? pseudogenes = null;
        for (int index = 0; index < loci.Length; index++)
        {
            source.Context.Poll();
            var locus = loci[index];
            Limits.CheckName(locus.Name.Length, source.Path, locus.Line);
            if (locus.Id is not null)
                (ids ??= new string?[loci.Length])[index] = locus.Id;
            if (locus.Symbol is not null)
                (symbols ??= new string?[loci.Length])[index] = locus.Symbol;
            if (locus.Product is not null)
                (products ??= new string?[loci.Length])[index] = locus.Product;
            if (locus.IsPseudogene)
                (pseudogenes ??= new bool[loci.Length])[index] = true;
            (signs[index], names[index]) = (locus.IsReversed == true ? -1 : 1, locus.Name);
            if (hasCoordinates)
                (starts![index], ends![index]) = (Math.Max(1, locus.Start), Math.Max(1, locus.End));
            if (hasCoordinates && locus.SpanWithoutUtrs is { } coding)
            {
                (codingStarts ??= new long[loci.Length])[index] = coding.Start;
                (codingEnds ??= new long[loci.Length])[index] = coding.End;
            }
        }

        symbols = source.Texts.Share(symbols ?? [], source.Context);
        for (int index = 0; index < symbols?.Length; index++)
        {
            if (names[index] == symbols[index])
                names[index] = symbols[index]!;
        }

        return new GeneTable(signs, names, ids, starts, ends)
        {
            CodingStarts = codingStarts,
            CodingEnds = codingEnds,
            Pseudogenes = pseudogenes,
            PseudogenesAreBroken = pseudogenes is not null && Array.Exists(loci, locus => locus.IsBroken),
            Symbols = symbols,
            Products = source.Texts.Share(products ?? [], source.Context),
        };
    }
}
