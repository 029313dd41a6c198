using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.ClusterTools;
using NestedIntervals.Formats.GeneOrderText;
using NestedIntervals.Formats.Recognition;
using NestedIntervals.Formats.Tables;
using NestedIntervals.Formats.Text;
using static NestedIntervals.Formats.Recognition.Evidence;

namespace NestedIntervals.Formats;

/// <summary>A format's name, and what reads it.</summary>
internal sealed record GenomeFormat(GeneOrderFormat Name, Func<TextSource, ReadOptions, List<RawGenome>> Read);

/// <summary>
/// The formats that genomes are read from. <see cref="RefusedFormats"/> has those that are known and not read.
/// </summary>
internal static class GenomeFormats
{
    /// <summary>Where a folder has one genome in several formats, the earliest here is read.</summary>
    private static readonly List<FileKind<GenomeFormat>> Readable =
    [
        Of(
            GeneOrderFormat.GenBank,
            "GenBank",
            (source, options) =>
                new GenBankReader(source) { KeepsAliases = NeedsAliases(options) }.Read(options.GroupBy),
            new Clue(Signature, AnnotationClues.IsGenBank)
        ),
        Of(
            GeneOrderFormat.Embl,
            "EMBL",
            (source, options) => new EmblReader(source) { KeepsAliases = NeedsAliases(options) }.Read(options.GroupBy),
            new Clue(Signature, AnnotationClues.IsEmbl)
        ),
        Of(
            GeneOrderFormat.Gff3,
            "GFF3 or GTF",
            (source, options) =>
                new GffReader(source) { KeepsAliases = NeedsAliases(options) }.Read(options.GroupBy, options.Topology),
            new Clue(Signature, AnnotationClues.IsGff)
        ),
        Of(
            GeneOrderFormat.Table,
            "a table of genes",
            TableReader.Read,
            new(Header, TableReader.HasHeader),
            new(Resemblance, TableReader.HasCells)
        ) with
        {
            Advice = TableReader.Advice,
        },
        Of(GeneOrderFormat.Bed, "BED", BedReader.Read, new(Header, BedReader.HasHeader), new(Shape, BedReader.HasRows)),
        Of(
            GeneOrderFormat.MCScanX,
            "MCScanX's gene positions",
            McScanXReader.Read,
            new Clue(Shape, McScanXReader.HasRows)
        ),
        Of(
            GeneOrderFormat.Gecko,
            "Gecko's .cog",
            (source, _) => GeckoReader.Read(source),
            new Clue(Signature, GeckoReader.HasCountLine)
        ),
        Of(
            GeneOrderFormat.CsbFinder,
            "CSBFinder's input",
            (source, _) => CsbFinderReader.Read(source),
            new Clue(Header, CsbFinderReader.HasRows)
        ),
        Of(
            GeneOrderFormat.Infercars,
            "infercars",
            (source, _) => InfercarsReader.Read(source),
            new Clue(Header, InfercarsReader.HasRows)
        ),
        Of(
            GeneOrderFormat.Iags,
            "IAGS's blocks",
            (source, _) => IagsReader.Read(source),
            new Clue(Header, IagsReader.HasRows)
        ),
        Of(GeneOrderFormat.GeneOrder, "gene-order text", GeneOrderTextReader.Read, TextClues.All) with
        {
            Advice = TextClues.Advice,
        },
    ];

    private static readonly Recogniser<GenomeFormat> Recogniser = new(
        [.. Readable, .. RefusedFormats.All],
        "Name its format with ReadOptions.Format."
    );

    /// <summary>The format that the options name, or else the one that the text shows.</summary>
    public static GenomeFormat Choose(TextSource source, ReadOptions options)
    {
        var opening = new Opening(source, options);
        if (options.Format != GeneOrderFormat.Auto)
        {
            SequenceText.Refuse(opening, source);
            return Readable.Find(kind => kind.Read!.Name == Plain(options.Format))?.Read
                ?? throw new GeneOrderException(
                    ErrorCode.InvalidArgument,
                    $"There is no format {Wording.Digits((int)options.Format)}."
                );
        }

        try
        {
            return Recogniser.Choose(opening).Read!;
        }
        catch (GeneOrderException fault) when (fault.Code == ErrorCode.SequenceData)
        {
            // That error can point at the sequence itself.
            SequenceText.Refuse(opening, source);
            throw;
        }
    }

    /// <summary>The kinds with the strongest claim to a text, read or refused, leaving out faint ones.</summary>
    public static List<FileKind<GenomeFormat>> Claimants(TextSource source, ReadOptions options) =>
        Recogniser.Claimants(new Opening(source, options), least: Shape);

    /// <summary>The format's place in the list.</summary>
    public static int RankOf(GeneOrderFormat format) => Readable.FindIndex(kind => kind.Read!.Name == format);

    /// <summary>One reader serves all the dialects of gene-order text.</summary>
    public static GeneOrderFormat Plain(GeneOrderFormat format) =>
        format is GeneOrderFormat.Grimm or GeneOrderFormat.UniMoG or GeneOrderFormat.Crex
            ? GeneOrderFormat.GeneOrder
            : format;

    private static bool NeedsAliases(ReadOptions options) => options.OrthogroupPath is not null;

    private static FileKind<GenomeFormat> Of(
        GeneOrderFormat name,
        string title,
        Func<TextSource, ReadOptions, List<RawGenome>> read,
        params Clue[] clues
    ) => new(title, new(name, read), clues);
}
