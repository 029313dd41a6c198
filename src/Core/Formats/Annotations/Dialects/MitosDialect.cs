namespace NestedIntervals.Formats.Annotations.Dialects;

/// <summary>
/// MITOS numbers trnL1 and trnS1 alike in all its files. <see cref="MitosPieces"/> joins its split genes.
/// </summary>
internal sealed class MitosDialect : GffDialect
{
    public override void Amend(GffRow row, GffColumns columns)
    {
        if (columns.Origin.Is("mitos") || columns.Origin.Is("mitfi"))
            Annotator = RawGenome.AsMitos;
    }
}
