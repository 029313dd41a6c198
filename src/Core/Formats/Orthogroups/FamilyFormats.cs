using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Text;
using static NestedIntervals.Formats.Recognition.Evidence;

namespace NestedIntervals.Formats.Orthogroups;

internal delegate void FamilyReader(FamilyTable table, TextSource source, Opening text);

/// <summary>The tables of gene families that are read, and the files that are given for one by mistake.</summary>
internal static class FamilyFormats
{
    public const string Remedy =
        "Give it a header such as 'gene,family', or name the columns, by header or number, with "
        + "ReadOptions.FamilyColumn and ReadOptions.MemberColumn.";

    private static readonly List<FileKind<FamilyReader>> Programs =
    [
        Of("the table of Roary, Panaroo or PPanGGOLiN", Signature, WideTable.Roary.IsIn, WideTable.Roary.Read),
        Of("PIRATE's table", Signature, WideTable.Pirate.IsIn, WideTable.Pirate.Read),
        Of("Proteinortho's table", Signature, WideTable.Proteinortho.IsIn, WideTable.Proteinortho.Read),
        Of("SonicParanoid's table", Signature, WideTable.SonicParanoid.IsIn, WideTable.SonicParanoid.Read),
        Of("eggNOG-mapper's annotations", Signature, LongTable.EggNog.IsIn, LongTable.EggNog.Read),
        Of("anvi'o's gene clusters", Signature, LongTable.Anvio.IsIn, LongTable.Anvio.Read),
        Of("KofamScan's hits", Signature, KeggTables.IsDetail, (table, source, _) =>
            KeggTables.ReadDetail(table, source)
        ),
        Of("BUSCO's table", Signature, LongTable.Busco.IsIn, LongTable.Busco.Read),
        Of("CD-HIT's clusters", Signature, SequenceClusters.IsCdHit, (table, source, _) =>
            SequenceClusters.ReadCdHit(table, source)
        ),
        Of("OrthoMCL's groups", Signature, OrthoMclTable.IsIn, (table, source, _) => OrthoMclTable.Read(table, source)),
        Of("the clusters of USEARCH or VSEARCH", Signature, SequenceClusters.IsUc, SequenceClusters.ReadUc),
    ];

    private static readonly Recogniser<FamilyReader> Recogniser = new(
        [
            .. Programs,
            Of(
                "a table with a row for each gene",
                Header,
                text => LongTable.Plain.IsIn(text) || text.Options.MemberColumn is not null,
                LongTable.Plain.Read
            ),
            Of(
                "a table with a column for each genome",
                Header,
                text => IsWide(text) && !FamilyClues.IsCountMatrix(text),
                (table, source, text) => Wide(text).Read(table, source, text)
            ),
            Of("a list of pairs of orthologs", Header, PairTable.HasHeader, PairTable.Read),
            Of("a list of pairs of orthologs", Shape, PairTable.HasRows, PairTable.Read),
            Of("the KEGG orthologs of GhostKOALA or BlastKOALA", Shape, KeggTables.HasDefinitions, (table, source, _) =>
                KeggTables.ReadDefinitions(table, source)
            ),
            Of("a list of families", Shape, BareTable.HasLabels, BareTable.ReadLabelled),
            Of("a list of KEGG orthologs", Shape, KeggTables.IsList, KeggTables.ReadList),
            Of("PPanGGOLiN's gene families", Shape, PpanggolinTable.IsIn, PpanggolinTable.Read),
            Of("a table of two columns", Faint, BareTable.HasPairs, BareTable.ReadPairs),
            Of("a table with a row for each family", Faint, BareTable.HasFamilyRows, BareTable.ReadFamilyRows),
            Refused(
                "a matrix of counts, which names no genes",
                "Give the table that lists them, such as gene_presence_absence.csv or Orthogroups.tsv.",
                Shape,
                FamilyClues.IsCountMatrix
            ),
            Refused(
                "a list of hits",
                "Cluster the proteins first, or use GeneFamilies.Resolve.",
                Shape,
                FamilyClues.IsHitList
            ),
            Refused(
                "a matrix in MCL's own format, which has numbers in place of the genes' ids",
                "Write the clusters with their labels: mcxdump -icl FILE -tabr TAB, or mcl --abc.",
                Signature,
                text => text.StartsWith("(mclheader")
            ),
            Refused("FASTA", "Give a table of families, or use GeneFamilies.Resolve.", Shape, SequenceText.IsFasta),
            Refused(
                "a genome's annotation",
                "It goes in GeneOrderReader.ReadFile, and a table of families in ReadOptions.OrthogroupPath.",
                Signature,
                text => AnnotationClues.IsGenBank(text) || AnnotationClues.IsGff(text)
            ),
            Refused("XML, HTML or JSON", "Save the families as a table.", Shape, text =>
                text.First is ['<' or '{', ..]
            ),
        ],
        $"{Remedy} {PairTable.Remedy}"
    );

    /// <summary>Whether a text is a table of families by its own header or labels.</summary>
    public static bool IsNamed(Opening text)
    {
        if (text.StartsWithName)
            return SequenceClusters.IsCdHit(text);
        if (text.Rows.AreNumbers || FamilyClues.IsCountMatrix(text))
            return false;
        return Programs.Exists(kind => kind.Claims(text, Signature))
            || LongTable.Plain.IsIn(text)
            || (WideTable.OrthoFinder.IsIn(text) && text.Top.Exists(StartsWithOrthogroup))
            || text.Second is ['O', 'G', >= '0' and <= '9', _, _, _, _, _, _, '\t' or ':', ..]
            || text.Second.StartsWith("N0.HOG", StringComparison.Ordinal);
    }

    public static FamilyTable Read(TextSource source, ReadOptions options, WantedIds? wanted = null)
    {
        var text = new Opening(source, Completed(options, source));
        var kind = text.Content.Count == 0 ? null : Recogniser.Choose(text);
        var table = new FamilyTable(kind?.Title ?? "", source, wanted);
        kind?.Read!(table, source, text);
        source.Context.Detail($"{source.Path} is read as {table.Title}.");
        return table.Indexes.Exists(index => index.FirstId is not null)
            ? table
            : throw source.Malformed("The table of orthogroups holds no genes.");
    }

    /// <summary>A number in a row that may be data is no header, so there a column's own number comes first.</summary>
    public static int Chosen(string[] header, bool mayBeData, string choice, TextSource source) =>
        mayBeData && Fields.ColumnNumbered(choice, header.Length) is >= 0 and var numbered ? numbered
        : Fields.FindColumn(header, choice) is >= 0 and var index ? index
        : throw source.Fault(
            ErrorCode.InvalidArgument,
            $"There is no column {Wording.Quote(choice)}. The columns are {Wording.Examples(header, 12)}.",
            choice
        );

    private static bool StartsWithOrthogroup(string line) =>
        line.TrimStart('"') is [not (',' or ';' or '\t'), ..]
        && Fields.Key(line).StartsWith("orthogroup", StringComparison.Ordinal);

    private static bool IsWide(Opening text) =>
        text.Options.MemberColumn is null && !LongTable.Plain.IsIn(text) && Wide(text).IsIn(text);

    /// <summary>
    /// Of two columns, the one that is not the families' holds the genes, and the first row may be no header.
    /// </summary>
    private static ReadOptions Completed(ReadOptions options, TextSource source) =>
        options is { FamilyColumn: "1" or "2", MemberColumn: null } && BareTable.HasPairs(new Opening(source, options))
            ? new ReadOptions
            {
                FamilyColumn = options.FamilyColumn,
                MemberColumn = options.FamilyColumn == "1" ? "2" : "1",
            }
            : options;

    private static WideTable Wide(Opening text) =>
        text.Options.FamilyColumn is { } chosen
            ? new WideTable(keys => RowShapes.IsNumber(chosen) || keys.Contains(Fields.Key(chosen)))
        : WideTable.OrthoFinder.IsIn(text) ? WideTable.OrthoFinder
        : WideTable.Plain;

    private static FileKind<FamilyReader> Of(
        string title,
        Evidence strength,
        Predicate<Opening> isIn,
        FamilyReader read
    ) => new(title, read, new Clue(strength, isIn));

    private static FileKind<FamilyReader> Refused(
        string title,
        string advice,
        Evidence strength,
        Predicate<Opening> isIn
    ) => new(title, null, new Clue(strength, isIn)) { Advice = advice };
}
