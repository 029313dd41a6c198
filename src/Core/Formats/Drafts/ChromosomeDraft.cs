using System.Runtime.CompilerServices;
using NestedIntervals.Formats.Text;

namespace NestedIntervals.Formats.Drafts;

/// <summary>A chromosome while its genes are being collected.</summary>
internal sealed class ChromosomeDraft(string? name)
{
    public string? Name { get; set; } = name;

    /// <summary>With its version, as in NC_012920.1.</summary>
    public string? Accession { get; set; }

    /// <summary>How many earlier records of the file have the same name.</summary>
    public int Namesakes { get; set; }

    public bool IsCircular { get; set; }

    /// <inheritdoc cref="Genomes.ChromosomeLayout.ContinuesBefore"/>
    public bool ContinuesBefore { get; set; }

    public bool ContinuesAfter { get; set; }

    public long? BasePairs { get; set; }

    public Organelle Organelle { get; set; }

    public List<Locus> Loci { get; set; } = [];

    /// <summary>The order of the names if their numbers were padded to one width: chr2 before chr10.</summary>
    [MethodImpl(Compile.Optimized)]
    public static int CompareNames(ChromosomeDraft one, ChromosomeDraft other)
    {
        string left = one.Name ?? "",
            right = other.Name ?? "";
        int atLeft = 0,
            atRight = 0;
        while (atLeft < left.Length && atRight < right.Length)
        {
            int leftDigits = DigitsAt(left, atLeft),
                rightDigits = DigitsAt(right, atRight);
            if (leftDigits == 0 || rightDigits == 0)
            {
                if (left[atLeft++] - right[atRight++] is not 0 and var byLetter)
                    return byLetter;
                continue;
            }

            for (int place = Math.Max(leftDigits, rightDigits); place > 0; place--)
            {
                char leftDigit = place > leftDigits ? '0' : left[atLeft++],
                    rightDigit = place > rightDigits ? '0' : right[atRight++];
                if (leftDigit != rightDigit)
                    return leftDigit - rightDigit;
            }
        }

        return atLeft < left.Length ? 1
            : atRight < right.Length ? -1
            : string.CompareOrdinal(left, right);
    }

    public static Organelle OrganelleNamed(string text) =>
        text.ToLowerInvariant() switch
        {
            var lower when lower.StartsWith("mitochondri", StringComparison.Ordinal) => Organelle.Mitochondrion,
            var lower
                when lower.StartsWith("plastid", StringComparison.Ordinal)
                    || lower.EndsWith("plast", StringComparison.Ordinal) => Organelle.Plastid,
            _ => Organelle.Unknown,
        };

    /// <summary>By start, then end, then name, so that the order of the file's rows does not matter.</summary>
    public void Sort(WorkContext context)
    {
        static long Reach(Locus locus) => locus.End < locus.Start ? long.MaxValue : locus.End;
        static int Compare(Locus one, Locus other) =>
            one.Start != other.Start ? one.Start.CompareTo(other.Start)
            : Reach(one) != Reach(other) ? Reach(one).CompareTo(Reach(other))
            : string.CompareOrdinal(one.Name, other.Name) is not 0 and var byName ? byName
            : one.Line.CompareTo(other.Line);

        Loci.Sort(Compare, context);
    }

    /// <summary>Keeps one of the rows that are alike in place, strand, name and id. The genes must be sorted.</summary>
    public void DropRepeatedRows()
    {
        Locus? before = null;
        Loci.RemoveAll(locus =>
        {
            bool isRepeat =
                locus.Start == before?.Start
                && locus.Start < locus.End
                && (locus.End, locus.IsReversed, locus.Name, locus.Id)
                    == (before.End, before.IsReversed, before.Name, before.Id);
            before = locus;
            return isRepeat;
        });
    }

    /// <summary>
    /// A gene that ends before it starts lies across the origin if it starts after all others and ends before them.
    /// Otherwise it is written backward, as some tools write the minus strand.
    /// </summary>
    public void TurnBackwardGenes(TextSource source, Action<GeneOrderException> onOddGene)
    {
        if (!Loci.Exists(locus => locus.End < locus.Start))
            return;
        long firstEnd = Loci.Min(locus => Math.Max(locus.Start, locus.End)),
            lastStart = Loci.Max(locus => Math.Min(locus.Start, locus.End));
        bool LiesOutsideAllOthers(Locus locus) =>
            Loci.Count > 1 && locus.End < firstEnd && locus.Start > lastStart && 2 * locus.End < locus.Start;
        foreach (var locus in Loci)
        {
            if (locus.End >= locus.Start || locus.IsAcrossOrigin || LiesOutsideAllOthers(locus))
                continue;
            if (locus.IsReversed == false)
            {
                string gene = Wording.Quote(locus.Id ?? locus.Name);
                string cause = $"Gene {gene} is on the plus strand, but ends before it starts.";
                onOddGene(new GeneOrderException(ErrorCode.MalformedInput, cause, source.Path, locus.Line, locus.Name));
            }

            (locus.Start, locus.End, locus.IsReversed) = (locus.End, locus.Start, locus.IsReversed ?? true);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static int DigitsAt(string name, int start)
    {
        int end = start;
        while (end < name.Length && name[end] is >= '0' and <= '9')
            end++;
        return end - start;
    }
}
