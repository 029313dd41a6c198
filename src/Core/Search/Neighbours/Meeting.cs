namespace NestedIntervals.Search.Neighbours;

/// <summary>
/// Two genes of one genome with at most the allowed gap between them. There are more meetings than genes, so one takes
/// only eight bytes.
/// </summary>
/// <param name="Gene">One gene.</param>
/// <param name="Genome">The genome.</param>
/// <param name="Steps">The steps to the other gene, which are negative if it lies behind.</param>
internal readonly record struct Meeting(int Gene, ushort Genome, short Steps)
{
    public bool IsAdjacent => Steps is GeneRoad.Forward or GeneRoad.Backward;

    /// <summary>Whether neither gene is taken.</summary>
    public bool IsFree(GeneRoad road)
    {
        if (road.IsTaken(Gene))
            return false;
        int other = Gene;
        for (int left = Math.Abs(Steps); left > 0; left--)
            other = road.Step(other, Math.Sign(Steps));
        return !road.IsTaken(other);
    }
}
