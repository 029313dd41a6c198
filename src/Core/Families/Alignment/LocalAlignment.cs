namespace NestedIntervals.Families.Alignment;

/// <summary>One row of DIAMOND's output.</summary>
/// <param name="Query">The number of the sequence that was looked up.</param>
/// <param name="Target">The number of the database's protein.</param>
/// <param name="OnQuery">What is aligned of the query. On the minus strand of DNA, it runs backwards.</param>
/// <param name="OnTarget">What is aligned of the target.</param>
/// <param name="Identity">The share of its columns that are identical, in per cent.</param>
/// <param name="Score">Its raw score.</param>
internal readonly record struct LocalAlignment(
    int Query,
    int Target,
    Residues OnQuery,
    Residues OnTarget,
    float Identity,
    int Score
);
