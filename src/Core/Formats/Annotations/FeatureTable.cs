using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Turns the lines of a record's feature table into features. GenBank and EMBL have the same table, but for its margin.
/// </summary>
internal sealed class FeatureTable(TextSource source, bool keepsProteins, bool keepsAliases)
{
    /// <summary>Keys stand in column 6 and the rest in column 22, give or take an editor's tabs.</summary>
    private const int KeyIndentLimit = 12;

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
    private bool isInQuotes;

    public void Open(FlatFileRecord next) => record = next;

    /// <summary>Takes a line that is trimmed and not empty.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Add(Slice text, int indent)
    {
        if (indent < KeyIndentLimit && text[0] != '/')
        {
            StartFeature(text);
            return;
        }

        if (kind == FeatureKind.None)
            return;
        if (text[0] == '/' && !isInQuotes)
        {
            Flush();
            text = StartQualifier(text.From(1));
        }

        isInQuotes ^= text.HasOddQuotes();
        if (isWanted)
            Append(text);
        else if (isInQuotes)
            source.SkipIndentedUpTo('"');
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

    [MethodImpl(Compile.Optimized)]
    private void StartFeature(Slice line)
    {
        Close();
        int end = 0;
        while (end < line.Length && line[end] > ' ')
            end++;
        kind = FeatureKinds.OfKey(line.Before(end));
        isWanted = kind != FeatureKind.None;
        if (isWanted)
            Append(line.From(end).Trim());
        if (kind is not (FeatureKind.None or FeatureKind.Landmark))
        {
            bool isCds = kind == FeatureKind.Cds;
            feature = new Feature(isGene: kind == FeatureKind.Gene)
            {
                Line = source.Line,
                IsTrna = kind == FeatureKind.Trna,
                IsCoding = isCds,
                Codings = isCds && keepsProteins ? [new()] : null,
                Rna =
                    keepsProteins && kind is FeatureKind.Trna or FeatureKind.Rna
                        ? new(line.Before(end).ToString())
                        : null,
                KeepsAliases = keepsAliases,
            };
        }
    }

    [MethodImpl(Compile.Optimized)]
    private Slice StartQualifier(Slice text)
    {
        (key, qualifier) = Qualifiers.Known.Find(text.Cut('=', out var rest));
        key ??= "";
        isWanted = feature?.Wants(qualifier) ?? qualifier != Qualifier.None;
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
        isInQuotes = false;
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
