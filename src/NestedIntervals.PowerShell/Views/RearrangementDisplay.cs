using NestedIntervals.PowerShell.Input;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.PowerShell.Views;

/// <summary>
/// Text for the views of types and scenarios, which is why it is public. It reads properties by name, so it also serves
/// copies.
/// </summary>
public static class RearrangementDisplay
{
    private const int MostNames = 3;
    private const int MostGenes = 8;

    /// <summary>The line above a scenario's steps.</summary>
    public static string Heading(PSObject step)
    {
        string steps = Wording.Count(
            LanguagePrimitives.ConvertTo<int>(Values.Property(step, nameof(RearrangementStep.StepCount))),
            "step"
        );
        string proof = Values.Property(step, nameof(RearrangementStep.IsShortest)) is true
            ? "proven shortest"
            : "not proven shortest";
        string source = Text(step, nameof(RearrangementStep.Source));
        string target = Text(step, nameof(RearrangementStep.Target));
        string heading = $"{source} -> {target}: {steps}, {proof}";
        string key = step.BaseObject is RearrangementStep { Scenario.HasAlternative: true }
            ? "* Other events would do as well: see Alternative."
            : "";
        return string.Join("\n", new[] { heading, Content(step, 0), key }.Where(line => line.Length > 0));
    }

    /// <summary>The genes that a scenario or its step reports beside the events.</summary>
    public static string Content(PSObject scenario, int usedWidth)
    {
        string[] properties =
        [
            nameof(RearrangementStep.Lost),
            nameof(RearrangementStep.Gained),
            nameof(RearrangementStep.Repeated),
        ];
        return Paragraph(string.Join("; ", Genes(scenario, properties)), usedWidth);
    }

    /// <summary>A step's sentence, and a mark if other events would do as well.</summary>
    public static string Event(PSObject step, int usedWidth) =>
        Paragraph(
            Text(step, nameof(RearrangementStep.Description))
                + (Text(step, nameof(RearrangementStep.Alternative)).Length > 0 ? " *" : ""),
            usedWidth
        );

    /// <summary>A group's first genomes, those that fit it, and its unusual genes.</summary>
    public static string Members(PSObject group, int usedWidth)
    {
        string partial = Names(group, nameof(GeneOrderGroup.PartialGenomes));
        List<string> lines = [Names(group, nameof(GeneOrderGroup.Genomes))];
        if (Values.Property(group, nameof(GeneOrderGroup.IsPartial)) is true)
            lines[0] += " (partial; fits no full order)";
        lines.AddRange(
            Genes(group, nameof(GeneOrderGroup.Missing), nameof(GeneOrderGroup.Extra)).Select(genes => "- " + genes)
        );
        if (partial.Length > 0)
            lines.Add("- Partial genomes that fit: " + partial);
        return string.Join("\n", lines.Select(line => Paragraph(line, usedWidth)));
    }

    private static string Paragraph(string text, int usedWidth) =>
        Display.Name(text, Display.ConsoleWidth() - usedWidth - 1);

    private static string Text(PSObject item, string property) =>
        Wording.OneLine(Values.Text(Values.Property(item, property)));

    private static List<string> Items(PSObject item, string property) =>
        [.. Values.Items(Values.Property(item, property)).Select(Values.Text).Where(text => text.Length > 0)];

    private static string Names(PSObject group, string property) =>
        Items(group, property) is { Count: > MostNames } names
            ? $"{string.Join(", ", names.Take(MostNames - 1))} and {Wording.Number(names.Count - MostNames + 1)} more"
            : string.Join(", ", Items(group, property));

    private static IEnumerable<string> Genes(PSObject item, params string[] properties) =>
        from property in properties
        let genes = Items(item, property)
        where genes.Count > 0
        select $"{property}: {Lists.Of(genes).Abbreviate(MostGenes)}";
}
