namespace NestedIntervals.Search.Strains.Backbones;

/// <summary>A marker beside an island or a locus.</summary>
/// <param name="End">Its end that faces those genes, as <see cref="MarkerOrder"/> numbers it.</param>
/// <param name="Between">How many genes lie between the two.</param>
internal readonly record struct Border(int End, int Between);
