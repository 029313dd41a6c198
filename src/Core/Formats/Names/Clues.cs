namespace NestedIntervals.Formats.Names;

/// <summary>What is said of one gene. The product stands in for a missing symbol.</summary>
internal sealed class Clues(Spelling name, Spelling? product, Locus? locus, bool isChosenByUser)
{
    public bool HasSymbol { get; } = locus is not { HasSymbol: false, Product: not null };

    public bool IsChosenByUser => isChosenByUser;

    public OrganelleGenes.Entry? Entry(Organelle organelle) =>
        name.In(organelle) ?? (HasSymbol ? null : product?.In(organelle));

    public TrnaName? Trna(bool allowsLetter)
    {
        var byProduct = product?.Trna is { IsBare: false } ? product.Trna : null;
        var trna =
            name.Trna is { } own && (allowsLetter || !own.IsBare) ? own
            : HasSymbol ? null
            : byProduct;
        if (trna is null || locus is null)
            return trna;

        // A qualifier outranks the name, unless it cannot be this tRNA's anticodon.
        foreach (string? anticodon in new[] { locus.Anticodon, trna.Anticodon, byProduct?.Anticodon })
        {
            if (
                anticodon is not null
                && trna.With(anticodon) is var reading
                && (!trna.IsLeucineOrSerine || reading.NumberByAnticodon > 0)
            )
                return reading;
        }

        return trna;
    }
}
