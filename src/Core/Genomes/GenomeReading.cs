namespace NestedIntervals.Genomes;

/// <summary>How a genome's file was understood.</summary>
public sealed class GenomeReading
{
    internal GenomeReading(
        string format,
        string? namedBy = null,
        string? identifiedBy = null,
        string? familyTable = null,
        string? familyColumn = null,
        int? genesInFamilies = null
    )
    {
        (Format, NamedBy, IdentifiedBy) = (format, namedBy, identifiedBy);
        (FamilyTable, FamilyColumn, GenesInFamilies) = (familyTable, familyColumn, genesInFamilies);
    }

    /// <summary>The format, as <c>GeneOrderFormat</c> names it.</summary>
    public string Format { get; }

    /// <summary>
    /// The columns or attributes that gave the genes their names in the file, with a count for each if there are
    /// several.
    /// </summary>
    public string? NamedBy { get; }

    /// <summary>The same for the genes' ids.</summary>
    public string? IdentifiedBy { get; }

    /// <summary>The kind of table that gave the families, if one did.</summary>
    public string? FamilyTable { get; }

    /// <summary>What that table calls this genome, if it tells genomes apart.</summary>
    public string? FamilyColumn { get; }

    /// <summary>How many of the file's genes were found in that table.</summary>
    public int? GenesInFamilies { get; }

    /// <summary>All of it on one line.</summary>
    public override string ToString() =>
        Format
        + (NamedBy is null ? "" : $"; names from {NamedBy}")
        + (IdentifiedBy is null ? "" : $"; ids from {IdentifiedBy}")
        + (GenesInFamilies is { } joined ? $"; {Wording.Count(joined, "gene")} in the families of {FamilyTable}" : "")
        + (FamilyColumn is null ? "" : $", under {Wording.Quote(FamilyColumn)}");

    internal GenomeReading WithFamilies(string table, string? column, int genes) =>
        new(Format, NamedBy, IdentifiedBy, table, column, genes);
}
