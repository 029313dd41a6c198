namespace NestedIntervals.Genomes;

/// <summary>Whether one genome has all of a cluster, part of it, or none.</summary>
/// <param name="State">Its state.</param>
/// <param name="Missing">
/// The core families that are not in what earned the state: the best locus, the parts at contig ends, or the genome.
/// </param>
internal sealed record Standing(PresenceState State, IReadOnlyList<string> Missing)
{
    /// <summary>How many of the result's places are in the genome. It shows if a filter dropped some.</summary>
    public int PlaceCount { get; init; }

    /// <summary>Whether the assembly could explain what is missing.</summary>
    public bool IsUncertain { get; init; }

    /// <summary>Whether the search found the cluster here, at places that are not in a selection.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Judges a genome by all its parts, also those of one gene. Gives the parts that are loci, too.</summary>
    public static (Standing Standing, List<Region> Loci) Judge(IReadOnlyList<Region> parts, IReadOnlyList<string> core)
    {
        var wanted = new HashSet<string>(core, StringComparer.OrdinalIgnoreCase);
        HashSet<string> CoreIn(IEnumerable<Region> regions) =>
            new(
                regions.SelectMany(part => part.Texts(part.Members, part.Table.NameAt)).Where(wanted.Contains),
                StringComparer.OrdinalIgnoreCase
            );

        // Of parts that are equally good, the one with the earlier families counts, wherever the genome's file starts.
        var held = parts.Select(part => (Part: part, Core: CoreIn([part]))).ToList();
        var inBestPart = held.Select(one => one.Core)
            .OrderByDescending(families => families.Count)
            .ThenBy(
                families => string.Concat(core.Select(family => families.Contains(family) ? 'a' : 'b')),
                StringComparer.Ordinal
            )
            .FirstOrDefault()
            ?? [];
        var atEnds = held.FindAll(one => PresenceRule.ReachesContigEnd(one.Part.Whole));
        int together = atEnds.Count < 2 ? 0 : CountTogether(wanted, atEnds.ConvertAll(one => one.Core), parts);
        var anywhere = CoreIn(parts);
        var state = PresenceRule.StateOf(wanted.Count, inBestPart.Count, together, anywhere.Count);
        var present = state switch
        {
            PresenceState.Complete or PresenceState.Partial => inBestPart,
            PresenceState.Split => CoreIn(atEnds.Select(one => one.Part)),
            _ => anywhere,
        };
        var loci = held.Where(one =>
            PresenceRule.IsEnough(one.Core.Count, wanted.Count)
            || (state == PresenceState.Split && one.Core.Count > 0 && PresenceRule.ReachesContigEnd(one.Part.Whole))
        );
        return (new(state, [.. core.Where(family => !present.Contains(family))]), [.. loci.Select(one => one.Part)]);
    }

    private static int CountTogether(HashSet<string> core, List<HashSet<string>> atEnds, IReadOnlyList<Region> parts)
    {
        var genes = parts
            .SelectMany(part => part.Texts(part.Members, part.Table.NameAt))
            .ToLookup(family => family, core.Comparer);
        return SplitEvidence.CountCore(core, atEnds, family => genes[family].Count(), parts[0].Order);
    }
}
