using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>Reads the gene-order text of GRIMM, MGR, UniMoG, CREx and MITOS, and plain permutations.</summary>
internal sealed class GeneOrderTextReader(TextSource source, WorkContext context)
{
    private static readonly char[] HeaderPadding = [',', ';', '\t', ' '];

    private readonly Tokenizer tokens = new(source, SemicolonEndsChromosome(source));
    private readonly List<GeneRun> runs = [];
    private readonly OrdinaryGenes? ordinary = source.Buffer.Length >= OrdinaryGenes.ShortestText ? new(source) : null;
    private string? openBracket;
    private long openLine;
    private string? bracketStyle;

    private bool HasSeenSign => tokens.HasSeenSign || ordinary is { HasSeenSign: true };

    /// <summary>Reads a file's text.</summary>
    public static List<RawGenome> Read(TextSource source, ReadOptions options)
    {
        // UniMoG passes over whatever comes before the first genome.
        int title =
            options.Format == GeneOrderFormat.UniMoG
                ? source.Preview(int.MaxValue, 100).FindIndex(line => line.TrimStart() is ['>', ..])
                : 0;
        while (source.Line < title)
            source.SkipLine();
        bool mayHaveCounts = LeadingCounts.MayBeIn(source);
        var genomes = new GeneOrderTextReader(source, source.Context).ReadAll(
            isFormatGiven: options.Format != GeneOrderFormat.Auto
        );
        return mayHaveCounts ? LeadingCounts.Drop(genomes, source) : genomes;
    }

    /// <summary>
    /// Reads what somebody typed: one genome, unless headers say otherwise. Its signs are taken as meant.
    /// </summary>
    public List<RawGenome> ReadTyped(string name)
    {
        Parse();
        return runs.ConvertAll(run =>
        {
            var genome = Whole(run, name, hasStrands: true).Order;
            bool isAssumed = !HasSeenSign && run.HasStrands is null;
            return new RawGenome(genome.With(provenance: genome.Provenance with { StrandsAreAssumed = isAssumed }));
        });
    }

    /// <summary>In '1;2;3' the semicolon parts genes. Once blanks or commas do that, it parts chromosomes.</summary>
    private static bool SemicolonEndsChromosome(TextSource source) =>
        source.Peek() < 0
        || Array.IndexOf(source.Buffer, ';', source.Position, source.End - source.Position) < 0
        || source.Preview(200, 2000).Exists(PartsGenesOtherwise);

    private static bool PartsGenesOtherwise(string line) =>
        line.TrimStart() is not ['#' or '>' or '/', ..]
        && Regex.IsMatch(line.Split('#')[0], @"[^\s,;$@|][\s,]+[^\s,;$@|)]");

    private static bool IsSequence(GeneRun run)
    {
        int position = 0;
        while (position < run.Count && SequenceText.IsLongSequence(run.NameAt(position)))
            position++;
        return position == run.Count;
    }

    /// <summary>Unless the format was given, text without headers must look like genes.</summary>
    private List<RawGenome> ReadAll(bool isFormatGiven)
    {
        Parse();
        var last = runs[runs.Count - 1];
        if (last.Header is null)
            return last.Count == 0
                ? []
                : new HeaderlessGenomes(last, source, context)
                    .Split(HasSeenSign, isFormatGiven)
                    .ConvertAll(genome => new RawGenome(genome));

        if (runs.Count > 1 && runs.Find(run => run.Count > run.LastEnd) == last)
            source.Warn(
                $"only the last chromosome, in {Wording.Quote(last.Header)}, has no terminator. It was read as "
                    + "linear; check that the text is not cut short."
            );
        List<RawGenome> genomes = [];
        foreach (var run in runs)
            genomes.Add(
                Whole(
                    run,
                    run.Header!.Length > 0 ? run.Header : $"{source.Stem} {Wording.Digits(genomes.Count + 1)}",
                    HasSeenSign
                )
            );
        return genomes;
    }

    private RawGenome Whole(GeneRun run, string fallbackName, bool hasStrands)
    {
        context.Poll();
        string name = run.Header is { Length: > 0 } header ? header : fallbackName;
        long? line = run.Header is null ? null : run.Line;
        if (run.Count == 0)
            throw new GeneOrderException(
                ErrorCode.EmptyGenome,
                $"Genome {Wording.Quote(name)} has no genes.",
                source.Path,
                line,
                name
            );
        if (run.HasNames && run.Ends.Count == 0 && !tokens.HasSeenQuote && IsSequence(run))
            throw SequenceText.Fault(source.Path, line, run.NameAt(0));
        return new RawGenome(run.Slice(name, 0, run.Count, hasStrands));
    }

    private void Parse()
    {
        var run = new GeneRun(null, source, 0);
        runs.Add(run);
        for (Token token; (token = tokens.Next()) != Token.End; )
            run = Apply(token, run);
        RequireClosed();
        run.EndLine();
        if (bracketStyle == "[" && runs.FindAll(genome => genome.IsPartlyInBrackets) is [var first, ..] doubtful)
        {
            doubtful.ForEach(genome => genome.Ends.RemoveAll(end => end.IsBracket));
            source.Warn(
                $"only some genes{(first.Header is null ? "" : " of " + Wording.Quote(first.Header))} are in square "
                    + "brackets, as GRIMM marks genes of unknown sign. They were read with the signs that they show, "
                    + "and not as chromosomes."
            );
        }
    }

    /// <summary>
    /// CREx files may have a line of taxonomy under each header, and a tree of the genomes at the end.
    /// </summary>
    private void SkipNotes(GeneRun run)
    {
        while (
            run.Header is not null
            && openBracket is null
            && source.Peek() is var next
            && (
                (next == ']' && run.Count == 0)
                || (next == '(' && bracketStyle is null && run.Count > 0 && IsTreeOfGenomes())
            )
        )
            source.SkipLine();
    }

    private bool IsTreeOfGenomes()
    {
        var leaves = Regex
            .Matches(source.Preview(1, Limits.LineLength)[0], @"(?<=[(,])[^(),:;]+")
            .Cast<Match>()
            .Select(leaf => Fields.Key(leaf.Value));
        return runs.Count > 1
            && new HashSet<string>(leaves.Where(leaf => leaf.Length > 0)).SetEquals(
                runs.Select(genome => Fields.Key(genome.Header!))
            );
    }

    private GeneRun Apply(Token token, GeneRun run)
    {
        switch (token)
        {
            case Token.Gene:
                run.Add(tokens.Signed, tokens.Text);
                ordinary?.ReadInto(run);
                break;
            case Token.Header:
                return StartGenome(run);
            case Token.LineEnd:
                run.EndLine();
                SkipNotes(run);
                break;
            case Token.Directive:
                Directives.Apply(tokens.Text!, run);
                break;
            case Token.Open or Token.Close:
                Bracket(token == Token.Open, tokens.Text!);
                run.InBrackets += token == Token.Open ? -run.Count : run.Count;
                run.EndChromosome(run.Count == run.LastEnd && run.Ends is [.., { IsCircular: true }], isBracket: true);
                break;
            default:
                run.EndChromosome(token == Token.CircularEnd);
                break;
        }

        return run;
    }

    private GeneRun StartGenome(GeneRun previous)
    {
        RequireClosed();
        if (previous is { Header: null, Count: > 0 })
            throw source.Malformed(
                $"Text such as {Wording.Quote(previous.NameAt(0))} comes before this first header. Give it a '>name' "
                    + "line, or start it with '#' if it is a title. ReadOptions.Format = UniMoG skips it.",
                previous.NameAt(0)
            );
        if (previous.Header is null)
            runs.Clear();
        Limits.CheckGenomes(runs.Count + 1, source.Path, source.Line);

        // Spreadsheets pad a header with delimiters, and GRIMM lets a comment follow it.
        string header = tokens.Text!.TrimEnd(HeaderPadding),
            unquoted = QuotedName.UnquoteWhole(header);
        int comment = header.Replace('\t', ' ').IndexOf(" # ", StringComparison.Ordinal);
        string name = unquoted != header || comment < 0 ? unquoted : header.Substring(0, comment).TrimEnd();
        Limits.CheckName(name.Length, source.Path, source.Line);
        runs.Add(new GeneRun(name, source, previous.Count));
        return runs[runs.Count - 1];
    }

    private void Bracket(bool opens, string bracket)
    {
        if (opens ? openBracket is not null : openBracket != (bracket == ")" ? "(" : "["))
            throw source.Fault(
                ErrorCode.UnbalancedBrackets,
                opens
                    ? $"'{bracket}' opens within brackets. A tree's notation is not a gene order."
                    : $"'{bracket}' closes nothing.",
                bracket
            );
        if (opens && (bracketStyle ??= bracket) != bracket)
            throw source.Fault(
                ErrorCode.AmbiguousInput,
                "Both round and square brackets enclose genes. End a linear chromosome with $ and a circle with @ "
                    + "instead.",
                bracket
            );
        (openBracket, openLine) = (opens ? bracket : null, source.Line);
        tokens.IsInBrackets = opens;
    }

    private void RequireClosed()
    {
        if (openBracket is not null)
            throw new GeneOrderException(
                ErrorCode.UnbalancedBrackets,
                $"'{openBracket}' is never closed.",
                source.Path,
                openLine,
                openBracket
            );
    }
}
