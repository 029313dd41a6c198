namespace NestedIntervals.Genomes;

/// <summary>One gene at one place in a genome.</summary>
public sealed class Gene
{
    /// <summary>The name of a gene that has no family. It matches no other gene, not even one of this name.</summary>
    public const string NoFamily = "?";

    internal Gene(GeneTable table, int position)
    {
        Name = table.NameAt(position);
        IsReversed = table.IsReversedAt(position);
        Id = table.Ids?[position] ?? Name;
        Symbol = table.SymbolAt(position);
        Product = table.ProductAt(position);
        IsPseudogene = table.IsPseudogeneAt(position);
        if (table.HasCoordinatesAt(position))
            (Start, End) = (table.Starts![position], table.Ends![position]);
    }

    /// <summary>The name by which genomes are compared, without a sign and without regard to case.</summary>
    public string Name { get; }

    /// <summary>Whether the gene lies on the minus strand.</summary>
    public bool IsReversed { get; }

    /// <summary>What the gene's own file calls it, such as a locus tag.</summary>
    public string Id { get; }

    /// <summary>The first base, counted from 1, where known.</summary>
    public long? Start { get; }

    /// <summary>The last base, where known. It is less than <see cref="Start"/> for a gene across the origin.</summary>
    public long? End { get; }

    /// <summary>
    /// The symbol in the gene's own file, such as atpB. It stays when the gene is named for its family.
    /// </summary>
    public string? Symbol { get; }

    /// <summary>What the gene's own file says that it makes.</summary>
    public string? Product { get; }

    /// <summary>
    /// Whether the gene's own file calls it a pseudogene. A gene that Bakta marks only because the end of its contig
    /// cuts it off does not count as one.
    /// </summary>
    public bool IsPseudogene { get; }

    /// <summary>
    /// Genes are equal if they have the same name and strand, in whichever genome they lie. A gene also equals its
    /// name, with or without its sign, so that you can ask whether a list of genes contains a name.
    /// </summary>
    /// <param name="obj">A gene, a name or a number.</param>
    public override bool Equals(object? obj) =>
        obj switch
        {
            string text => text.Equals(Name, StringComparison.OrdinalIgnoreCase)
                || text.Equals(ToString(), StringComparison.OrdinalIgnoreCase),
            int number => Equals(Wording.Digits(number)),
            Gene { Name: NoFamily } other => (Name, Id, Start) == (other.Name, other.Id, other.Start),
            Gene other => Equals(other.Name) && IsReversed == other.IsReversed,
            _ => false,
        };

    /// <summary>The hash of the name, in any letter case.</summary>
    public override int GetHashCode() => StringComparer.OrdinalIgnoreCase.GetHashCode(Name);

    /// <summary>The name, after a minus sign if the gene is reversed.</summary>
    public override string ToString() => IsReversed ? "-" + Name : Name;
}
