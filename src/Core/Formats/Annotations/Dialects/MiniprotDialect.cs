namespace NestedIntervals.Formats.Annotations.Dialects;

/// <summary>
/// miniprot numbers its alignments anew in each genome. What they have in common is the protein in Target=name 1 200.
/// </summary>
internal sealed class MiniprotDialect : GffDialect
{
    public override void Amend(GffRow row, GffColumns columns)
    {
        if (!columns.Origin.Is("miniprot") || row.Symbol is not null)
            return;
        for (var attributes = new GffAttributes(columns.Attributes); attributes.MoveNext(); )
        {
            if (attributes.Key.Is("Target") && attributes.Value.Cut(' ', out _) is [_, ..] protein)
                row.Describe(Qualifier.Symbol, "Target", GffAttributes.Unescape(protein.ToString()));
        }
    }
}
