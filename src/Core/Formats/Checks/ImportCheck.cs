using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Checks;

/// <summary>A genome with its final genes, and what the import as a whole must know of how it got them.</summary>
internal sealed record PreparedGenome(GeneOrder Genome)
{
    /// <summary>Null without a table of families.</summary>
    public FamilyShare? Match { get; init; }

    public GenomeOrigin Origin { get; init; }

    /// <summary>Whether it kept first copies out of an inverted repeat.</summary>
    public bool MayMixArms { get; init; }

    /// <summary>Some of the <see cref="Checks.RunningNumbers"/> that gave its genes their names.</summary>
    public List<string> RunningNumbers { get; init; } = [];
}

/// <summary>What shows only across the genomes of one import. It sees them in order, and on one thread.</summary>
internal sealed class ImportCheck(ReadOptions options, WorkContext context)
{
    /// <summary>
    /// A genome with less than one gene in so many in the families of earlier ones shares almost nothing.
    /// </summary>
    private const int AlmostNothing = 20;

    private readonly List<string> repeatedNames = [];
    private readonly List<(string Name, string Numbering)> numbered = [];
    private readonly List<string> withRepeats = [];
    private readonly TrnaLabels trnas = new();
    private readonly FamilyShares shares = new();
    private readonly OrganismCheck organisms = new();

    /// <summary>Null once two genomes have been seen to share families.</summary>
    private HashSet<string>? families = new(StringComparer.OrdinalIgnoreCase);
    private int joinedGenomes;

    /// <summary>The first genome that had each running number, in each column of each table.</summary>
    private readonly Dictionary<(string? Table, string? Column, string Id), (string Name, string? Source)> counted = [];
    private string? accident;

    /// <summary>For each table of two columns, the first genome that was found in it.</summary>
    private readonly Dictionary<string, (string Genome, int Side)> firstSides = new(StringComparer.Ordinal);

    /// <summary>
    /// Two columns of genes are pairs of orthologs. Read as genes and families, each genome would get the other's ids
    /// for names.
    /// </summary>
    public void RequireOneSide(PreparedGenome prepared)
    {
        if (prepared is not { Genome: var genome, Match: { Table: { } table, Index.Side: > 0 and var side } })
            return;
        if (!firstSides.TryGetValue(table, out var first))
            firstSides[table] = (genome.Name, side);
        else if (first.Side != side)
        {
            throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"The table of orthogroups has the genes of {Wording.Quote(first.Genome)} in one column and those of "
                    + $"{Wording.Quote(genome.Name)} in the other. {PairTable.Remedy}",
                genome.Source
            );
        }
    }

    public void Add(PreparedGenome prepared, string finalName)
    {
        var genome = prepared.Genome;
        if (finalName != genome.Name)
            repeatedNames.Add(finalName);
        if (prepared.MayMixArms)
            withRepeats.Add(finalName);
        if (genome.Provenance.TrnaNumbering is { } numbering)
            numbered.Add((finalName, numbering));
        trnas.Add(genome);
        organisms.Add(genome, finalName, prepared.Origin);
        FindAccident(prepared, finalName);
        if (prepared.Match is not { } match)
            return;
        shares.Add(finalName, match);
        if (families is null)
            return;
        List<string> own = [.. genome.Table.Names!.Where(name => name != Gene.NoFamily)];
        joinedGenomes++;
        if (AlmostNothing * own.Count(families.Contains) >= own.Count)
            families = null;
        families?.UnionWith(own);
    }

    public void Complete()
    {
        shares.Report(options.OrthogroupPaths.Count > 1 ? "tables" : "table", context);
        if (repeatedNames.Count > 0)
            context.Warn(
                "Some genomes have the same name as an earlier one, so they were renamed to "
                    + $"{Wording.Examples(repeatedNames)}."
            );
        organisms.Report(context);
        if (numbered.Count > 1)
            GenomeWarnings.GuessedTrnaNumbers(numbered, context);
        trnas.Warn(context);
        if (accident is not null)
            context.Warn(accident);
        if (withRepeats.Count > 0)
            context.Warn(
                $"There is an inverted repeat in {Wording.Examples(withRepeats)}, and ReadOptions.Duplicates = First "
                    + "may take its genes from either arm. ReadOptions.Duplicates = InvertedRepeat drops the same arm "
                    + "in every genome."
            );
        if (joinedGenomes > 1 && families is not null)
            context.Warn(
                "The genomes share almost none of the families in the table of orthogroups, such as "
                    + $"{Wording.Examples(families, 2)}. If those are not families, name the right column with "
                    + "ReadOptions.FamilyColumn."
            );
    }

    private void FindAccident(PreparedGenome prepared, string name)
    {
        if (accident is not null)
            return;
        string? source = prepared.Genome.Source;
        bool IsAnothers((string?, string?, string) id) =>
            counted.TryGetValue(id, out var first) && (source is null || first.Source != source);
        var own = prepared.RunningNumbers.ConvertAll(id =>
            (prepared.Match?.Table, Column: prepared.Match?.Index.Genome, Id: id)
        );
        var shared = own.FindAll(IsAnothers);
        if (shared.Count < RunningNumbers.Fewest)
        {
            own.ForEach(id => counted[id] = (name, source));
            return;
        }

        string remedy =
            options.OrthogroupPath is null
                ? "Give the genes families, with GeneFamilies.Resolve or ReadOptions.OrthogroupPath."
            : shared[0].Column is { } column
                ? $"Both took their families from the column {Wording.Quote(column)}: name each file after its own "
                    + "column."
            : $"Both took their families from the same rows: {FamilyTable.SharedIdsRemedy}";
        accident =
            $"{Wording.Quote(counted[shared[0]].Name)} and {Wording.Quote(name)} have serial ids such as "
            + $"{Wording.Quote(shared[0].Id)} in common, perhaps by accident, and those count as the same genes. "
            + $"{remedy}";
    }
}
