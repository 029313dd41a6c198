using System.Diagnostics.CodeAnalysis;

namespace NestedIntervals;

/// <summary>
/// An object that is compared by its content and has a natural order. Without an order of its own, Compare-Object and
/// Sort-Object -Unique would compare the text of an object, which different results may share.
/// </summary>
[SuppressMessage("Design", "CA1036", Justification = "In released code, == tests for the same object.")]
public abstract class ComparableValue : IComparable
{
    /// <summary>The later parts, such as the genes of a whole genome, would make a hash slow.</summary>
    private const int PartsInHash = 5;

    private protected ComparableValue() { }

    /// <summary>Tells whether another object has the same content.</summary>
    /// <param name="obj">The other object.</param>
    public override bool Equals(object? obj) => obj is ComparableValue other && CompareTo(other) == 0;

    /// <inheritdoc/>
    public override int GetHashCode() =>
        ComparedParts()
            .Take(PartsInHash)
            .Aggregate(0, (hash, part) => unchecked((31 * hash) + (part?.GetHashCode() ?? 0)));

    /// <summary>Compares two objects in their natural order, in which "genome 2" comes before "genome 10".</summary>
    /// <param name="obj">Another object of the same kind, or null.</param>
    public int CompareTo(object? obj)
    {
        if (obj is null || ReferenceEquals(this, obj))
            return obj is null ? 1 : 0;
        if (obj is not ComparableValue other)
            throw new ArgumentException($"A {GetType().Name} cannot be compared with a {obj.GetType().Name}.");

        using var theirs = other.ComparedParts().GetEnumerator();
        foreach (object? part in ComparedParts())
        {
            int order = theirs.MoveNext() ? CompareParts(part, theirs.Current) : 1;
            if (order != 0)
                return order;
        }

        return theirs.MoveNext() ? -1 : 0;
    }

    /// <summary>Genes are matched without regard to case, so their names are compared in one case.</summary>
    private protected static IEnumerable<object?> InOneCase(IEnumerable<string> genes) =>
        genes.Select(gene => gene.ToUpperInvariant());

    /// <summary>
    /// The comparable values that tell this object from others, with the most significant first. They are read only
    /// up to the first difference.
    /// </summary>
    private protected abstract IEnumerable<object?> ComparedParts();

    private static int CompareParts(object? one, object? other) =>
        (one, other) switch
        {
            (string text, string otherText) => NaturalOrder.Compare(text, otherText),
            (ComparableValue value, ComparableValue otherValue) => value.CompareTo(otherValue),
            _ when one?.GetType() != other?.GetType() => string.CompareOrdinal(
                one?.GetType().Name,
                other?.GetType().Name
            ),
            _ => Comparer<object?>.Default.Compare(one, other),
        };
}
