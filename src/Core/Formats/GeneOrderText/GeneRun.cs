using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.GeneOrderText;

/// <summary>
/// The genes under one header, or in a whole text that has none, with the places where chromosomes and lines end.
/// </summary>
internal sealed class GeneRun(string? header, TextSource source, int expectedCount)
{
    private int[] signed = new int[Math.Max(1, expectedCount)];
    private string?[]? names;
    private Dictionary<int, string>? chromosomeNames;

    /// <summary>The first of <see cref="Ends"/> that no slice has passed.</summary>
    private int nextEnd;

    public string? Header => header;

    public long Line { get; } = source.Line;

    public int Count { get; private set; }

    public bool HasNames => names is not null;

    public List<ChromosomeEnd> Ends { get; } = [];

    /// <summary>Where the lines that hold genes end. Kept only without a header, to tell genomes apart.</summary>
    public List<int> LineEnds => field ??= [];

    /// <summary>Where a blank line or a comment follows genes. Kept likewise.</summary>
    public List<int> ParagraphEnds => field ??= [];

    /// <summary>What directives say of a chromosome that has no terminator, and of strands.</summary>
    public bool IsCircular { get; set; }

    public bool? HasStrands { get; set; }

    /// <summary>How many genes are within brackets, once the last bracket is closed.</summary>
    public int InBrackets { get; set; }

    public bool IsPartlyInBrackets => InBrackets > 0 && InBrackets < Count;

    public int LastEnd => Ends.Count > 0 ? Ends[Ends.Count - 1].Position : 0;

    public string NameAt(int position) => names?[position] ?? Wording.Digits(SignedNumber.Magnitude(signed[position]));

    public bool IsNumberAt(int position) => names?[position] is null;

    /// <summary>True for all named genes, and for about one number in 64.</summary>
    public bool IsSampled(int position) =>
        names?[position] is not null || ((uint)SignedNumber.Magnitude(signed[position]) * 0x9E3779B1) >> 26 == 0;

    [MethodImpl(Compile.Inline)]
    public void Add(int gene, string? name)
    {
        if (Count == signed.Length)
            Grow();
        if (name is not null)
            (names ??= new string?[signed.Length])[Count] = name;
        signed[Count++] = gene;
    }

    /// <summary>
    /// A mark after a closing bracket gives that chromosome its shape. Otherwise a mark without genes is nothing.
    /// </summary>
    public void EndChromosome(bool isCircular, bool isBracket = false)
    {
        if (Count > LastEnd)
            Ends.Add(new ChromosomeEnd(Count, isCircular, isBracket));
        else if (Ends.Count > 0 && Ends[Ends.Count - 1].IsBracket)
            Ends[Ends.Count - 1] = new ChromosomeEnd(Count, isCircular, isBracket);
    }

    public void EndLine()
    {
        if (header is not null)
            return;
        var ends = Count > (LineEnds.Count > 0 ? LineEnds[LineEnds.Count - 1] : 0) ? LineEnds : ParagraphEnds;
        if (Count > (ends.Count > 0 ? ends[ends.Count - 1] : 0))
            ends.Add(Count);
    }

    /// <summary>Names the chromosome that starts here.</summary>
    public void NameChromosome(string name)
    {
        Limits.CheckName(name.Length, source.Path, source.Line);
        (chromosomeNames ??= [])[Count] = name;
    }

    /// <summary>The genes from..to as a genome. Slices are taken in order.</summary>
    public GeneOrder Slice(string name, int from, int to, bool hasStrands)
    {
        while (nextEnd < Ends.Count && Ends[nextEnd].Position <= from)
            nextEnd++;
        int count = 1;
        while (nextEnd + count <= Ends.Count && Ends[nextEnd + count - 1].Position < to)
            count++;

        var layouts = new ChromosomeLayout[count];
        for (int index = 0, start = from; index < count; start += layouts[index++].GeneCount)
        {
            var end =
                nextEnd + index < Ends.Count && Ends[nextEnd + index].Position <= to ? Ends[nextEnd + index] : null;
            string? own = null;
            chromosomeNames?.TryGetValue(start, out own);
            layouts[index] = new ChromosomeLayout((end?.Position ?? to) - start, end?.IsCircular ?? IsCircular, own);
        }

        return new GeneOrder(
            name,
            new GeneTable(Range(signed, from, to), names is null ? null : Names(from, to)),
            layouts,
            new Provenance(source.Path, HasStrands ?? hasStrands)
        );
    }

    /// <summary>Genomes are often as long as the one before, and then their arrays fit and need no copy.</summary>
    private static T[] Range<T>(T[] all, int from, int to)
    {
        if (to - from == all.Length)
            return all;
        var range = new T[to - from];
        Array.Copy(all, from, range, 0, range.Length);
        return range;
    }

    /// <summary>Null if all of these genes are numbers.</summary>
    private string[]? Names(int from, int to)
    {
        string?[] own = Range(names!, from, to);
        if (!Array.Exists(own, name => name is not null))
            return null;
        for (int index = 0; (index = Array.IndexOf(own, null, index)) >= 0; )
        {
            source.Context.Poll();
            own[index] = NameAt(from + index);
        }

        return own!;
    }

    private void Grow()
    {
        // Without headers a run may be many genomes, so it gets more room; each is checked when it is cut out.
        int most = header is null ? Limits.GenesWithoutHeaders : Limits.GenesPerGenome;
        Limits.Check(
            Count + 1,
            most,
            header is null ? "genes in a text without headers" : "genes in a genome",
            source.Path,
            source.Line
        );
        Array.Resize(ref signed, (int)Math.Min(most, Math.Max(64, 4L * Count)));
        if (names is not null)
            Array.Resize(ref names, signed.Length);
    }
}

internal sealed class ChromosomeEnd(int position, bool isCircular, bool isBracket)
{
    public int Position => position;

    public bool IsCircular => isCircular;

    public bool IsBracket => isBracket;
}
