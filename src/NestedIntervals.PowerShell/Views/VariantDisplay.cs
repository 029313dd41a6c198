using NestedIntervals.PowerShell.Input;
using NestedIntervals.Rearrangements.Groups;

namespace NestedIntervals.PowerShell.Views;

/// <summary>
/// Text for the view of a cluster's variants, which is why it is public. It reads properties by name, so it also serves
/// copies.
/// </summary>
public static class VariantDisplay
{
    private const int MostNames = 4;

    /// <summary>A variant's genes, then its genomes, and then those in which it may be cut short.</summary>
    public static string Summary(PSObject variant, int usedWidth)
    {
        int room = Display.ConsoleWidth() - usedWidth - 1;
        IEnumerable<string> Wrapped(string text, string indent) =>
            Wording
                .Wrap(Wording.OneLine(text), line => line.Length + indent.Length <= room)
                .Select(line => indent + line);
        IEnumerable<string> Listed(string lead, string property) =>
            Names(Values.Property(variant, property)) is [_, ..] names ? Wrapped($"{lead} {names}", "  ") : [];
        var lines = Wrapped(Values.Text(Values.Property(variant, nameof(LocusVariant.Label))), "")
            .Concat(Listed("in", nameof(LocusVariant.Genomes)))
            .Concat(Listed("perhaps, cut short by a contig's end, in", nameof(LocusVariant.PartialGenomes)));
        return string.Join("\n", lines);
    }

    private static string Names(object? list)
    {
        List<string> names = [.. Values.Items(list).Select(Values.Text)];
        return names.Count > MostNames
            ? $"{string.Join(", ", names.Take(MostNames - 1))} and {Wording.Number(names.Count - MostNames + 1)} more"
            : string.Join(", ", names);
    }
}
