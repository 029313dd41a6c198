namespace NestedIntervals.Formats.Annotations.Dialects;

/// <summary>
/// What one program means by its GFF beyond the specification. A file may mix the rows of several programs, so every
/// dialect sees every row, and acts on those that it knows. A new dialect is one file and one entry in <see
/// cref="All"/>.
/// </summary>
internal abstract class GffDialect
{
    /// <summary>
    /// The <see cref="RawGenome.Annotator"/> of the file, if the dialect has seen reason to give one.
    /// </summary>
    public string? Annotator { get; protected set; }

    /// <summary>A new set for each file, because a dialect may remember what it has seen.</summary>
    public static GffDialect[] All() =>
        [new AugustusDialect(), new MiniprotDialect(), new MitosDialect(), new ProdigalDialect(), new ProkkaDialect()];

    public virtual void ReadComment(string line) { }

    /// <summary>Sees a row after its attributes are read, and before it is linked to others.</summary>
    public abstract void Amend(GffRow row, GffColumns columns);
}
