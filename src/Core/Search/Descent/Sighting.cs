namespace NestedIntervals.Search.Descent;

/// <summary>What one genome shows of a link.</summary>
/// <param name="Tip">The genome's tip in the tree.</param>
/// <param name="Odds">How much likelier that is if the link held than if it broke: 0 where the genes are apart.</param>
internal readonly record struct Sighting(int Tip, double Odds);
