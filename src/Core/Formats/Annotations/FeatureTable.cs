using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Turns the lines of a record's feature table into features. GenBank and EMBL have the same table, but for its margin.
/// </summary>
internal sealed class FeatureTable(TextSource source, bool keepsProteins, bool keepsAliases)
{
    /// <summary>Keys stand in column 6 and the rest in column 22, give or take an editor's tabs.</summary>
    private const int KeyIndentLimit = 12;
    private const int KeyIndent = 5;

    /// <summary>The location or the qualifier being read, which may go on over lines.</summary>
    private readonly SliceBuilder value = new();
    private readonly RecentValues strings = new();
    private FlatFileRecord record = null!;
    private FeatureKind kind;
    private Feature? feature;
    private string? name;

    /// <summary>Null while the location is being read.</summary>
    private string? key;
    private Qualifier qualifier;
    private bool isWanted;
    private bool hasWarned;
    private int cdsCount;

    /// <summary>Whether a quoted value is open, so that the next line belongs to it wherever it starts.</summary>
    public bool IsInQuotes { get; private set; }

    public void Open(FlatFileRecord next) => record = next;

    /// <summary>Whether a line has a gene's key and a location, and so belongs to a table wherever it stands.</summary>
    public static bool StartsGene(Slice text) =>
        FeatureKinds.OfKey(FirstWord(text)) is not (FeatureKind.None or FeatureKind.Landmark) && HasRange(text);

    /// <summary>
    /// Takes a line that is trimmed and not empty. Programs and editors break the layout, so where the indent is not
    /// the usual one, the text decides.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    public void Add(Slice text, int indent)
    {
        if (text[0] == '/' && (!IsInQuotes || OpensQuotes(text)))
        {
            Flush();
            Continue(StartQualifier(text.From(1)));
        }
        else if (text[0] != '/' && StartsFeature(text, indent))
        {
            StartFeature(text);
        }
        else if (IsInQuotes || indent >= KeyIndentLimit || IsInLocation(text))
        {
            Continue(text);
        }
        else if (!hasWarned)
        {
            hasWarned = true;
            source.Warn(
                $"line {Wording.Digits(source.Line)} of the feature table is neither a feature nor a "
                    + "qualifier, so it was skipped, along with any similar lines: "
                    + $"{Wording.Quote(text.ToString())}."
            );
        }
    }

    /// <summary>Ends the feature being read.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Close()
    {
        Flush();
        if (feature is { Parts: null or [_, ..] })
        {
            feature.TakeName(name);
            feature.IsFromProkka |= record.IsFromProkka;
            if (record.Features is [.., var gene] && IsCdsOf(gene, feature))
                gene.Absorb(feature);
            else
                (kind == FeatureKind.Transcript ? record.Transcripts : record.Features).Add(feature);
            Limits.Check(
                record.Features.Count + record.Transcripts.Count,
                2L * Limits.GenesPerGenome,
                "features in a record",
                source.Path,
                source.Line
            );
        }

        (kind, feature, name, key, isWanted) = (FeatureKind.None, null, null, null, false);
    }

    /// <summary>
    /// Most CDS features follow a gene with their tag and place. Taken in at once, they do not outlive a collection.
    /// </summary>
    private static bool IsCdsOf(Feature gene, Feature cds) =>
        cds is { IsCoding: true, Parts: null, Tag: not null, IsTransSpliced: false }
        && gene is { IsGene: true, Parts: null }
        && gene.Tag == cds.Tag
        && gene.FirstPart == cds.FirstPart;

    [MethodImpl(Compile.Inline)]
    private static Slice FirstWord(Slice line)
    {
        int end = 0;
        while (end < line.Length && line[end] > ' ')
            end++;
        return line.Before(end);
    }

    /// <summary>
    /// Whether a line is a word or two, and then a location such as 1..20 or the start of a long one.
    /// </summary>
    private static bool HasRange(Slice line) =>
        Regex.IsMatch(
            line.ToString(),
            @"^[^\s""]+(?: [^\s""]+)?\s+(?:[a-z]+\()*(?:[\w.]+:)?[<>]?[0-9]+(?:\.\.|\^)[^""]*(?<![a-z])$"
        );

    /// <summary>
    /// No line within a value starts as /gene="a does, because quotes are doubled there. The value lacks its last
    /// quote.
    /// </summary>
    private static bool OpensQuotes(Slice line) =>
        !line.Cut('=', out var rest).Contains(' ') && rest is ['"', not '"', ..];

    [MethodImpl(Compile.Inline)]
    private bool StartsFeature(Slice line, int indent)
    {
        if (indent >= KeyIndentLimit)
            return !IsInQuotes && (key is null ? StartsGene(line) : HasRange(line));
        if (IsInQuotes)
            return HasRange(line) || (indent == KeyIndent && Regex.IsMatch(line.ToString(), @"^\S+\s{2,}\S+$"));
        return (indent == KeyIndent && !IsInLocation(line))
            || FeatureKinds.OfKey(FirstWord(line)) != FeatureKind.None
            || Regex.IsMatch(line.ToString(), @"^\S+\s+(?:[a-z]+\(|[<>]?[0-9]+$)")
            || HasRange(line);
    }

    /// <summary>Whether a line goes on with a location that has wrapped.</summary>
    [MethodImpl(Compile.Inline)]
    private bool IsInLocation(Slice line) =>
        key is null && FirstWord(line).Length == line.Length && (line.Contains('.') || line.Contains(')'));

    [MethodImpl(Compile.Inline)]
    private void Continue(Slice text)
    {
        IsInQuotes ^= text.HasOddQuotes();
        if (isWanted)
            Append(text);
        else if (IsInQuotes)
            source.SkipIndentedUpTo('"');
    }

    [MethodImpl(Compile.Optimized)]
    private void StartFeature(Slice line)
    {
        Close();
        var word = FirstWord(line);
        kind = FeatureKinds.OfKey(word);
        isWanted = kind != FeatureKind.None;
        if (isWanted)
            Append(line.From(word.Length).Trim());
        if (kind is not (FeatureKind.None or FeatureKind.Landmark))
        {
            bool isCds = kind == FeatureKind.Cds;
            feature = new Feature(isGene: kind == FeatureKind.Gene)
            {
                Line = source.Line,
                IsTrna = kind == FeatureKind.Trna,
                IsCoding = isCds,
                CdsNumber = isCds ? ++cdsCount : 0,
                Codings = isCds && keepsProteins ? [new()] : null,
                Rna = keepsProteins && kind is FeatureKind.Trna or FeatureKind.Rna ? new(word.ToString()) : null,
                KeepsAliases = keepsAliases,
            };
            feature.TakeType(word, feature.IsGene);
        }
    }

    [MethodImpl(Compile.Optimized)]
    private Slice StartQualifier(Slice text)
    {
        (key, qualifier) = Qualifiers.Known.Find(text.Cut('=', out var rest));
        key ??= "";
        if (qualifier == Qualifier.Translation)
            feature?.Marks |= PseudoMarks.AsBakta;
        isWanted = feature?.Wants(qualifier) ?? (kind == FeatureKind.Landmark && qualifier != Qualifier.None);
        return rest;
    }

    /// <summary>
    /// Text wraps at a space, which is lost, or after a hyphen. Locations, ids and sequences wrap anywhere.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private void Append(Slice text)
    {
        bool isProse =
            key is not null
            && qualifier
                is not (Qualifier.Translation or Qualifier.LocusTag or Qualifier.ProteinId or Qualifier.TranscriptId);
        if (isProse && value.Length > 0 && value.Text is not [.., not ' ', '-'])
            value.Append(' ');
        value.Append(text);
        Limits.Check(value.Length, Limits.LineLength, "characters in a qualifier", source.Path, source.Line);
    }

    [MethodImpl(Compile.Optimized)]
    private void Flush()
    {
        IsInQuotes = false;
        if (!isWanted)
            return;
        if (key is null)
            Locate(value.Text);
        else
            Describe(key, WithoutQuotes(value.Text));
        value.Clear();
    }

    /// <summary>An editor may have lost one of the two.</summary>
    [MethodImpl(Compile.Optimized)]
    private static Slice WithoutQuotes(Slice text)
    {
        text = text.Trim();
        return (
            text is ['"', .., '"'] ? text.Before(text.Length - 1).From(1)
            : text is ['"', ..] ? text.From(1)
            : text is [.., '"'] ? text.Before(text.Length - 1)
            : text
        ).Trim();
    }

    [MethodImpl(Compile.Optimized)]
    private void Describe(string key, Slice text)
    {
        if (feature is null ? text.Length == 0 : feature.DescribeInPlace(qualifier, key, text))
            return;
        string words = text.Contains('"') ? text.ToString().Replace("\"\"", "\"") : strings.Of(text);
        if (feature is null)
            record.Describe(qualifier, words);
        else if (qualifier == Qualifier.Name)
            name = words;
        else if (qualifier == Qualifier.Inference)
            feature.IsFromProkka = words.Contains("Prodigal");
        else if (qualifier is Qualifier.ProteinId or Qualifier.Label or Qualifier.Id)
            feature.Fallback ??= (words, key);
        feature?.Describe(qualifier == Qualifier.Id ? Qualifier.Alias : qualifier, key, words);
    }

    [MethodImpl(Compile.Optimized)]
    private void Locate(Slice location)
    {
        if (
            feature is { Codings: null, Rna: null }
            && FeatureLocation.TryPlain(location, out var plain)
            && plain.Start <= plain.End
        )
        {
            (feature.Start, feature.End, feature.IsReversed) = plain;
            if (feature.IsCoding)
                feature.AddCodingBases(plain.Start, plain.End);
            return;
        }

        var parts = FeatureLocation.Parse(location);
        if (feature is null)
        {
            record.Measure(parts);
            return;
        }

        if (parts is null || (!record.Chromosome.IsCircular && parts.Exists(part => part.End < part.Start)))
        {
            string shown = location.ToString().Replace(" ", "");
            throw new GeneOrderException(
                ErrorCode.MalformedInput,
                $"{Wording.Quote(shown)} is not a location.",
                source.Path,
                feature.Line,
                shown
            );
        }

        feature.Parts = parts;
        foreach (var part in feature.IsCoding ? parts : [])
            feature.AddCodingBases(part.Start, part.End);
        if (location.Contains(':'))
            return;
        feature.Rna?.Parts = parts;
        if (feature.Codings is [var coding])
        {
            coding.Parts = parts;
            coding.LacksStart = location.Contains(parts[0].IsReversed == true ? '>' : '<');
            coding.LacksEnd = location.Contains(parts[0].IsReversed == true ? '<' : '>');
        }
    }
}
