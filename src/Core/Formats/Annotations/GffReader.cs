using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Annotations.Dialects;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Reads GFF3 and GTF as their specifications have them, and passes over the sequences that may follow. What programs
/// add to that is in the <see cref="GffDialect"/>s.
/// </summary>
internal sealed class GffReader
{
    private readonly TextSource source;
    private readonly GenomeDraft genome;
    private readonly OddRows oddRows;
    private readonly LostLineEnds lostLineEnds;
    private readonly GffColumns columns;
    private readonly GffCoverage coverage;
    private readonly GffDialect[] dialects = GffDialect.All();
    private readonly Dictionary<ChromosomeDraft, GffHierarchy> hierarchies = [];
    private readonly RecentValues strings = new();
    private (string? Name, ChromosomeDraft Chromosome, GffHierarchy Hierarchy) current;
    private int cdsCount;
    private long lastRowLine;
    private string? assembly;

    /// <summary>The sequences in the order in which the file first names them.</summary>
    private List<ChromosomeDraft> inFileOrder = [];

    /// <summary>
    /// The last row, unless it was kept. Most rows only add to their gene, and one object serves them all.
    /// </summary>
    private GffRow? spareRow;

    public GffReader(TextSource source)
    {
        this.source = source;
        genome = new GenomeDraft(source.Stem, source);
        oddRows = new OddRows(source);
        lostLineEnds = new LostLineEnds(source);
        columns = new GffColumns(source, oddRows);
        coverage = new GffCoverage(source);
    }

    /// <summary>Whether to keep what translation needs.</summary>
    public bool KeepsProteins { get; init; }

    /// <inheritdoc cref="Locus.KeepsAliases"/>
    public bool KeepsAliases { get; init; } = true;

    public static bool IsRow(string line) =>
        Fields.Columns(line, GffColumns.Count - 1, GffColumns.Count)
            is [_, _, var type, var start, var end, _, [_] strand, [_] or [_, '.', '0'], ..]
        && !Fields.IsPosition(type, out _)
        && Fields.LooksLikePosition(GffColumns.WithoutPartialMark(start))
        && Fields.LooksLikePosition(GffColumns.WithoutPartialMark(end))
        && (Typography.IsMinus(strand[0]) || strand is "+" or "." or "?");

    public static bool IsVersionLine(string line) =>
        line.TrimStart().StartsWith("##gff-version", StringComparison.OrdinalIgnoreCase);

    /// <param name="grouping">Which sequences make a genome.</param>
    /// <param name="topology">
    /// The user's word on their shape, which decides where a gene past the end of one lies.
    /// </param>
    public List<RawGenome> Read(RecordGrouping grouping, Topology? topology = null)
    {
        ReadChromosomes(topology);
        bool isExcerpt = coverage.Check(inFileOrder, current.Chromosome, lastRowLine, hasSequences: source.Peek() >= 0);
        var origin = new GenomeOrigin(assembly, IsExcerpt: isExcerpt);
        SkipSequences();
        string? annotator = Array.Find(dialects, dialect => dialect.Annotator is not null)?.Annotator;
        return genome
            .Build(grouping)
            .ConvertAll(raw => raw with { Annotator = annotator ?? raw.Order.Name, Origin = origin });
    }

    /// <summary>Reads the rows, and leaves the text at the sequences, if it has any.</summary>
    public List<ChromosomeDraft> ReadChromosomes(Topology? topology)
    {
        ReadRows();
        inFileOrder = [.. genome.Chromosomes];
        List<GffRow> doubtful = [];
        foreach (var chromosome in genome.Chromosomes)
        {
            var features = hierarchies.TryGetValue(chromosome, out var hierarchy) ? hierarchy.Roots() : [];
            doubtful.AddRange(hierarchy?.Doubtful(features) ?? []);
            chromosome.IsCircular |=
                topology == Topology.Circular
                && features.TrueForAll(feature => feature.FirstPart.Start <= chromosome.BasePairs);
            new FeatureMerger(chromosome).Merge(features, [], source.Context);
        }

        hierarchies.Clear();
        WarnOfCopies(doubtful.FindAll(cds => !cds.IsAcrossOrigin));
        genome.Sorted(fault => oddRows.Add(fault, "read with its start and end swapped"));
        lostLineEnds.Report();
        oddRows.Report();
        return genome.Chromosomes;
    }

    private void WarnOfCopies(List<GffRow> doubtful)
    {
        if (doubtful is [var first, ..])
            source.Warn(
                $"the CDS rows with the ID {Wording.Quote(first.RowId!)}, from line {Wording.Digits(first.Line)} on, "
                    + "were read as the exons of one gene, but look like copies. If they are, give each copy its own "
                    + "ID or locus_tag."
                    + (doubtful.Count == 1 ? "" : $" {Wording.Count(doubtful.Count, "ID")} in all are like that.")
            );
    }

    [MethodImpl(Compile.Optimized)]
    private void ReadRows()
    {
        while (!(source.Peek() == '>' && AreSequencesNext()) && source.NextLine(out var line))
        {
            if (!ReadLine(line.Trim(), mayBeSeveral: true))
                return;
        }
    }

    /// <summary>False if the sequences start here.</summary>
    [MethodImpl(Compile.Optimized)]
    private bool ReadLine(Slice line, bool mayBeSeveral) =>
        line switch
        {
            [] => true,
            ['#', ..] => line.Length < 3 || ReadComment(line.ToString()),
            ['>', ..] => PassStrayName(line.ToString()),
            _ => TryRow(line, mayBeSeveral) is not { } lines || lines.TrueForAll(ReadOneLine),
        };

    private bool ReadOneLine(string line) => ReadLine(Slice.Of(line).Trim(), mayBeSeveral: false);

    /// <summary>A note that was wrapped may start with '>' too, but then a row comes before any sequence.</summary>
    private bool AreSequencesNext()
    {
        const int LongestWord = 30;
        static bool IsSequence(string line) =>
            line.Length > 0
            && (line.All("ACGTUNacgtun".Contains) || (line.Length > LongestWord && line.All(char.IsLetter)));
        return source.LookAhead().Find(line => IsRow(line) || IsVersionLine(line) || IsSequence(line.Trim()))
                is not { } next
            || !IsRow(next);
    }

    /// <summary>False if the line is a sequence's name after all.</summary>
    private bool PassStrayName(string line)
    {
        if (AreSequencesNext())
            return false;
        oddRows.Add(
            source.Malformed($"{Wording.Quote(line)} is not a row of GFF, and no sequence follows it.", line),
            "left out"
        );
        return true;
    }

    /// <summary>False if the sequences start here.</summary>
    private bool ReadComment(string line)
    {
        if (
            line is ['#', '#', 's', ..]
            && Fields.Words(line) is ["##sequence-region", var name, var first, var last]
            && Fields.IsPosition(first, out long start)
            && Fields.IsPosition(last, out long end)
            && end > 0
        )
        {
            var chromosome = genome.On(GffAttributes.Unescape(name));
            coverage.Declare(chromosome, start, end);
            chromosome.BasePairs = start == 1 ? end : chromosome.BasePairs;
        }

        if (line.StartsWith("#!genome-build-accession", StringComparison.Ordinal))
            assembly = FileStem.AssemblyIn(line);
        coverage.ReadComment(line);
        lostLineEnds.CheckComment(line);
        foreach (var dialect in dialects)
            dialect.ReadComment(line);
        return !line.StartsWith("##FASTA", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// Files that were joined have more annotation after the sequences, which must not be lost unnoticed.
    /// </summary>
    private void SkipSequences()
    {
        while (source.SkipTo('#', columns.Delimiter))
        {
            string line = source.ReadLine()!;
            if (IsVersionLine(line) || (line[0] == columns.Delimiter && IsRow("sequence" + line)))
                throw source.Fault(
                    ErrorCode.AmbiguousInput,
                    "More annotation starts here, after the sequences. Give each genome its own file, with all its "
                        + "rows "
                        + "before the first '##FASTA' or '>' line."
                );
        }
    }

    /// <summary>Reads a row, or else gives the several lines that have run together in it.</summary>
    [MethodImpl(Compile.Optimized)]
    private List<string>? TryRow(Slice line, bool mayBeSeveral)
    {
        try
        {
            columns.Split(line);
            if (mayBeSeveral && LostLineEnds.MayBeIn(columns) && lostLineEnds.Split(columns, line) is { } lines)
                return lines;
            ReadRow();
            oddRows.SoundRows++;
            lastRowLine = source.Line;
        }
        catch (GeneOrderException fault)
        {
            oddRows.Add(fault, "left out");
        }

        return null;
    }

    [MethodImpl(Compile.Optimized)]
    private void ReadRow()
    {
        var kind = FeatureKinds.OfType(columns.Type);
        if (kind is FeatureKind.None or FeatureKind.Landmark or FeatureKind.Group)
        {
            if (kind != FeatureKind.None || columns.StartsAtOne)
                ReadStretch(kind);
            return;
        }

        // GFF3 gives the extent of a gene in a row of its own. GTF need not.
        if (kind == FeatureKind.Piece && !IsGtf(columns.Attributes))
            return;
        spareRow?.Clear();
        var row = spareRow ??= new GffRow { KeepsAliases = KeepsAliases };
        (row.Line, row.CdsNumber) = (source.Line, kind == FeatureKind.Cds ? ++cdsCount : 0);
        row.Read(columns, kind, strings, source.Texts, KeepsProteins);
        foreach (var dialect in dialects)
            dialect.Amend(row, columns);
        row.Complete();
        bool isStrayProtein = kind == FeatureKind.Polypeptide && (row.DerivesFrom ?? row.Parent) is null;
        if (isStrayProtein || (kind == FeatureKind.Piece && !row.IsGtf))
            return;
        Enter();
        if (current.Hierarchy.Add(row))
            spareRow = null;
    }

    private static bool IsGtf(Slice attributes) => !attributes.StartsWith("ID=") && !attributes.StartsWith("Parent=");

    /// <summary>Takes a row that is no gene, but may be a whole sequence or the parent of several genes.</summary>
    private void ReadStretch(FeatureKind kind)
    {
        var values = new Dictionary<Qualifier, string>();
        for (var attributes = new GffAttributes(columns.Attributes); attributes.MoveNext(); )
            values[Qualifiers.Known.Find(attributes.Key).Meaning] = GffAttributes.Unescape(attributes.Value.ToString());
        bool isWhole =
            columns.StartsAtOne && (kind == FeatureKind.Landmark || values.ContainsKey(Qualifier.IsCircular));
        if (kind == FeatureKind.None && !isWhole)
            return;
        Enter();
        if (values.TryGetValue(Qualifier.Id, out string? id))
            current.Hierarchy.AddGroup(id);
        if (!isWhole)
            return;
        var chromosome = current.Chromosome;
        chromosome.BasePairs = Math.Max(chromosome.BasePairs ?? 1, columns.End);
        if (values.TryGetValue(Qualifier.IsCircular, out string? isCircular))
            chromosome.IsCircular = isCircular.Equals("true", StringComparison.OrdinalIgnoreCase);
        if (values.TryGetValue(Qualifier.Organelle, out string? organelle))
            chromosome.Organelle = ChromosomeDraft.OrganelleNamed(organelle);
    }

    /// <summary>Makes the row's sequence the current one.</summary>
    private void Enter()
    {
        if (columns.Sequence.Is(current.Name))
            return;
        string name = columns.Sequence.ToString();
        var chromosome = genome.On(GffAttributes.Unescape(name));
        if (!hierarchies.TryGetValue(chromosome, out var hierarchy))
            hierarchies[chromosome] = hierarchy = new GffHierarchy(source);
        current = (name, chromosome, hierarchy);
    }
}
