using static NestedIntervals.Formats.Text.Fields;

namespace NestedIntervals.Formats.Tables;

/// <summary>A program's table, in which some headers do not mean what they usually do.</summary>
/// <param name="Marks">The headers by which it is known.</param>
/// <param name="Columns">What they mean there.</param>
internal sealed record TableDialect(string[] Marks, params (GeneColumn Column, string[] Headers)[] Columns)
{
    public bool CountsFromZero { get; init; }
}

/// <summary>
/// The headers that need no parameter, as <see cref="Key"/> spells them. The likeliest comes first.
/// </summary>
internal static class TableDialects
{
    /// <summary>Every column with one of these holds ids by which a table of families may know the gene.</summary>
    public static readonly string[] Ids = Keys(
        "geneid genestableid ensemblgeneid locustag refseqlocustag id featureid featid brcid patricid genecallersid "
            + "proteinid proteinaccession productaccession proteinproduct proteinstableid transcriptid "
            + "transcriptstableid ensembltranscriptid transcriptsaccession nonredundantrefseq oldlocustag"
    );

    /// <summary>Where TRUE means the minus strand.</summary>
    public static readonly string[] Reversed = Keys("isreversed reversed isreverse reverse iscomplement complement");

    /// <summary>Where 0 means the minus strand, as gggenes has it.</summary>
    public static readonly string[] Forward = Keys("orientation isforward forward");

    /// <summary>What kind of feature a row is.</summary>
    public static readonly string[] Types = Keys("feature featuretype ftype type");

    /// <summary>The types of rows that are no gene, but a part of one or the whole sequence.</summary>
    public static readonly string[] PartTypes = Keys(
        "exon intron startcodon stopcodon utr 5utr 3utr fiveprimeutr threeprimeutr sigpeptide signalpeptide "
            + "matpeptide source"
    );

    /// <summary>The types of rows that are a gene only if they have a name.</summary>
    public static readonly string[] RegionTypes = Keys(
        "region gap assemblygap oric oriv orit reporigin crispr crisprrepeat crisprspacer ncrnaregion repeatregion "
            + "regulatory miscfeature"
    );

    /// <summary>Over names that are surely symbols.</summary>
    public static readonly string[] Symbols = Keys(
        "genename genesymbol symbol name2 externalgenename hgncsymbol locus"
    );

    /// <summary>Where one cell may hold both start and end.</summary>
    public static readonly string[] Ranges = Keys("location position positionbp coordinates range span");

    /// <summary>Columns are given out in this order, each to one meaning.</summary>
    public static readonly (GeneColumn Column, string[] Headers)[] Usual =
    [
        (
            GeneColumn.Genome,
            Keys(
                "genome genomename genomeid assembly strain isolate sample species organism taxon assemblyaccession "
                    + "binid organismname speciesname orgname"
            )
        ),
        (
            GeneColumn.Gene,
            Keys(
                "gene genename genesymbol symbol genefamily orthogroup family marker block name externalgenename "
                    + "hgncsymbol blockid geneid genestableid ensemblgeneid locustag id featureid featid "
                    + "genecallersid proteinid"
            )
        ),
        (GeneColumn.Id, [.. Ids, "gene"]),
        (
            GeneColumn.Chromosome,
            Keys(
                "genomicaccession genomicnucleotideaccessionversion chromosome chromosomename chrom chr contig "
                    + "scaffold replicon seqid seqname seqnames molecule chromosomescaffoldname sequenceid "
                    + "sequencename contigid contigname scaffoldid scaffoldname repliconaccession"
            )
        ),
        (
            GeneColumn.Start,
            Keys(
                "start startbp startposition startpos genestart genestartbp begin from startcoord "
                    + "startpositiononthegenomicaccession minimum left leftendposition"
            )
        ),
        (
            GeneColumn.End,
            Keys(
                "end endbp endposition endpos geneend geneendbp stop to endcoord endpositiononthegenomicaccession "
                    + "stopposition genestop maximum right rightendposition"
            )
        ),
        (GeneColumn.Strand, [.. Keys("strand orientation direction sign codingstrand"), .. Reversed, .. Forward]),
        (GeneColumn.Order, Keys("order geneorder position pos rank index")),
        (GeneColumn.Topology, Keys("topology iscircular circular")),
        (GeneColumn.Symbol, Keys("symbol genesymbol genename externalgenename hgncsymbol gene")),
        (
            GeneColumn.Product,
            Keys(
                "product geneproduct geneproductname productname proteinname function description genedescription "
                    + "annotation"
            )
        ),
    ];

    /// <summary>The rows of Get-Gene.</summary>
    public static readonly TableDialect Own = new(Keys("name isreversed"), (GeneColumn.Gene, ["name"]));

    public static readonly TableDialect Busco = new(
        Keys("buscoid status"),
        (GeneColumn.Gene, ["buscoid"]),
        (GeneColumn.Chromosome, ["sequence", "contig"])
    );

    /// <summary>Its names end in the feature's type, as in 'COX1 gene' and 'COX1 CDS'.</summary>
    public static readonly TableDialect Geneious = new(Keys("name type minimum maximum"));

    public static readonly TableDialect[] All =
    [
        Own,
        Busco,
        Geneious,
        // Some of Get-Gene's columns. Beside a product, a name is none.
        new(Keys("genome name symbol product"), (GeneColumn.Gene, ["name"])),
        // UCSC's genePred and refFlat, where a name is a transcript's.
        new(
            Keys("txstart txend"),
            (GeneColumn.Gene, Keys("name2 genename genesymbol name")),
            (GeneColumn.Id, ["name"]),
            (GeneColumn.Start, ["txstart"]),
            (GeneColumn.End, ["txend"])
        )
        {
            CountsFromZero = true,
        },
        // anvi'o's gene calls.
        new(Keys("genecallersid contig start stop")) { CountsFromZero = true },
        // NCBI's feature_table.txt, its Datasets gene table, its protein table, and .ptt.
        new(Keys("feature genomicaccession"), (GeneColumn.Id, ["locustag"]), (GeneColumn.Product, ["name"])),
        new(Keys("accession begin end symbol"), (GeneColumn.Chromosome, ["accession"]), (GeneColumn.Product, ["name"])),
        new(Keys("accession proteinproduct"), (GeneColumn.Chromosome, ["accession"]), (GeneColumn.Gene, ["locus"])),
        new(Keys("location pid synonym"), (GeneColumn.Id, ["synonym"])),
        // BV-BRC, once PATRIC.
        new(Keys("accession brcid"), (GeneColumn.Chromosome, ["accession"])),
        new(Keys("accession patricid"), (GeneColumn.Chromosome, ["accession"])),
    ];

    private static readonly HashSet<string> Known =
    [
        .. Usual.SelectMany(usual => usual.Headers),
        .. All.SelectMany(dialect => dialect.Marks),
    ];

    /// <summary>A quick test that spares most lines from being tried as a header.</summary>
    public static bool IsKnown(string header) => header.Length < 60 && Known.Contains(Key(header));
}
