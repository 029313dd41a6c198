using System.Text.RegularExpressions;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>What a program does to the ids of its input, and what a user can do where that cannot be undone.</summary>
/// <param name="Remedy">Follows a message about ids that do not match, or that seem to match the wrong genes.</param>
internal sealed record IdHabits(string Remedy)
{
    /// <summary>CD-HIT keeps twenty characters of a header, of which the first is the '>'.</summary>
    public const int CdHitLength = 19;

    /// <summary>Between the project's name and the gene's number in the GFF that anvi'o exports.</summary>
    public const string AnvioSeparator = "___";

    public static readonly IdHabits None = new("Import the files that the table was made from.");

    /// <summary>
    /// Where two files share an id, Roary once added a running number to those of the second. It now makes new ones of
    /// the file's checksum.
    /// </summary>
    public static readonly IdHabits Roary = new(
        "Import the files that the table was made from. Roary renames the genes of a file whose ids another has too: "
            + "import its copy in fixed_input_files. PPanGGOLiN does so for all files: give its gene_families.tsv."
    )
    {
        Rewrite = new(
            id =>
                id.Contains("___") && Regex.Match(id, "^(.+)___[0-9]+$") is { Success: true } old
                    ? [old.Groups[1].Value]
                    : [],
            id => id
        ),
    };

    public static readonly IdHabits Pirate = new(
        "PIRATE renumbers the genes of every file: import its copies in modified_gffs."
    )
    {
        NumbersCds = true,
    };

    public static readonly IdHabits Anvio = new(
        "anvi'o numbers the genes itself: import what anvi-export-gene-calls or anvi-get-sequences-for-gene-calls "
            + "--export-gff3 writes, in a file with the genome's name."
    )
    {
        Rewrite = new(id => [id], id => id.Split([AnvioSeparator], StringSplitOptions.None).Last()),
    };

    public static readonly IdHabits CdHit = new("CD-HIT cuts ids after 19 characters: run it again with -d 0.")
    {
        Rewrite = new(
            id => id.Length == CdHitLength ? [id] : [],
            id => id.Substring(0, Math.Min(id.Length, CdHitLength))
        ),
    };

    /// <summary>Undoes the change, where the id is still to be seen.</summary>
    public IdRewrite? Rewrite { get; private init; }

    /// <summary>Whether the program calls the nth CDS of genome A's file A_0000n.</summary>
    public bool NumbersCds { get; private init; }
}
