using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Trees;

namespace NestedIntervals.Intervals;

/// <summary>Reads a PQ-tree from bracket notation. O(n), without recursion.</summary>
internal sealed class NotationParser(string text)
{
    private const char Circle = '@';

    private readonly List<string> names = [];
    private readonly HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The brackets, each with the number of genes before it. Chains can be written only once all genes are counted.
    /// </summary>
    private readonly List<(char Bracket, int Rank)> brackets = [];
    private readonly Stack<(int At, int Rank)> open = new();
    private int at;

    public static bool NeedsQuotes(string name) => name[0] is '-' or '+' || name.Any(EndsName);

    public PQTree Parse(WorkContext context)
    {
        int roots = 0;
        bool isCircular = false;
        for (long tokens = 0; SkipSeparators(); tokens++)
        {
            context.PollAt(tokens);
            char c = text[at];
            if (isCircular || (c == Circle && (open.Count > 0 || roots != 1)))
                throw Fault(
                    ErrorCode.InvalidNotation,
                    "'@' marks a circle, and may only come last, after a single tree",
                    at
                );
            roots += open.Count == 0 ? 1 : 0;
            if (c is '(' or '[' or ')' or ']')
                ReadBracket(c);
            else if (c == Circle)
                (isCircular, at) = (true, at + 1);
            else
                ReadName();
        }

        if (open.Count > 0)
            throw Fault(ErrorCode.UnbalancedBrackets, $"'{text[open.Peek().At]}' is never closed", open.Peek().At);
        return names.Count > 0
            ? new PQTree(WriteChains(isCircular), null, names.ToArray().ElementAt)
            : throw new GeneOrderException(
                ErrorCode.InvalidNotation,
                "The notation has no genes. A tree looks like [1 2 (3 4)]."
            );
    }

    private static bool IsSeparator(char c) => char.IsWhiteSpace(c) || c == ',';

    private static bool EndsName(char c) =>
        IsSeparator(c) || char.IsControl(c) || c is '(' or ')' or '[' or ']' or '{' or '}' or Circle or QuotedName.Mark;

    private bool SkipSeparators()
    {
        while (at < text.Length && IsSeparator(text[at]))
            at++;
        return at < text.Length;
    }

    private void ReadBracket(char bracket)
    {
        if (bracket is '(' or '[')
        {
            open.Push((at, names.Count));
        }
        else
        {
            if (open.Count == 0)
                throw Fault(ErrorCode.UnbalancedBrackets, $"'{bracket}' closes nothing", at);
            var opener = open.Pop();
            if ((text[opener.At] == '(') != (bracket == ')'))
                throw Fault(
                    ErrorCode.UnbalancedBrackets,
                    $"'{bracket}' cannot close the '{text[opener.At]}' at character {Wording.Digits(opener.At + 1)}",
                    at
                );
            if (opener.Rank == names.Count)
                throw Fault(ErrorCode.InvalidNotation, "These brackets hold no gene", at);
        }

        brackets.Add((bracket, names.Count));
        at++;
    }

    private void ReadName()
    {
        int start = at;
        string? name;
        if (text[at] == QuotedName.Mark)
        {
            at++;
            name = QuotedName.ReadRest(() => at < text.Length ? text[at++] : -1);
        }
        else
        {
            while (at < text.Length && !EndsName(text[at]))
                at++;
            name = at > start && text[start] is not ('-' or '+') ? text.Substring(start, at - start) : null;
        }

        if (name is null)
        {
            string word = Wording.Quote(text.Substring(start, Math.Max(1, at - start)));
            throw Fault(ErrorCode.InvalidNotation, $"{word} is not an unsigned or quoted gene name", start, at - start);
        }

        Limits.CheckName(name.Length);
        if (!seen.Add(name))
            throw Fault(ErrorCode.InvalidNotation, $"Gene {Wording.Quote(name)} occurs twice", start, at - start);
        names.Add(name);
        Limits.Check(names.Count, Limits.GenesPerGenome, "genes in a tree");
    }

    /// <summary>Brackets around a single child add no interval, and are dropped.</summary>
    private ChainForest WriteChains(bool isCircular)
    {
        var writer = new ChainWriter();
        writer.Reset(IntervalKind.Common, names.Count, isCircular);
        int[] starts = new int[names.Count + 1];
        var firstChildren = new Stack<int>();
        int end = 0,
            rank = 0;
        foreach (var (bracket, genesBefore) in brackets)
        {
            while (rank < genesBefore)
                starts[end++] = rank++;
            if (bracket is '(' or '[')
            {
                firstChildren.Push(end);
                continue;
            }

            int first = firstChildren.Pop();
            starts[end] = rank;
            if (end - first > 1)
                writer.Write(starts, first, end, isPrime: bracket == ')');
            end = first + 1;
        }

        return writer.Complete().Detach();
    }

    private GeneOrderException Fault(ErrorCode code, string cause, int position, int length = 1) =>
        new(
            code,
            $"{cause} (character {Wording.Digits(position + 1)} of the notation).",
            token: text.Substring(position, Math.Max(1, length))
        );
}
