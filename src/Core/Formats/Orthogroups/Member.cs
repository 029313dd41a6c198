using System.Text.RegularExpressions;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>A family, with the symbol and product that its table gives it.</summary>
internal sealed record TableFamily(string Name, string? Symbol = null, string? Product = null)
{
    /// <summary>The lengths in bases of its shortest and longest gene, if the table gives them.</summary>
    public (long Least, long Most)? Lengths { get; init; }

    /// <summary>Prokka numbers the copies of a symbol, and Roary the families of one.</summary>
    public static string? WithoutCopyNumber(string? symbol) =>
        symbol?.IndexOf('_') >= 0 ? Regex.Replace(symbol, "(?<=.)(?:_[0-9]{1,3})+$", "") : symbol;
}

/// <summary>One id in a table of families. An index makes a new object each time that it finds one.</summary>
/// <param name="id">The id.</param>
/// <param name="family">Its family.</param>
/// <param name="line">Its line in the table.</param>
/// <param name="whole">Stands for the gene, if the table lists this id as one of its fragments.</param>
internal sealed class Member(string id, TableFamily family, long line, object? whole = null)
{
    public string Id => id;

    public TableFamily Family => family;

    public long Line => line;

    public object? Whole => whole;

    /// <summary>
    /// The bases that the gene has at least, if the table gives the length of its protein. Otherwise 0.
    /// </summary>
    public long LeastBases { get; init; }

    /// <summary>What tells it from the other members of the index that found it.</summary>
    public int Number { get; init; }
}
