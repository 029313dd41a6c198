using System.Runtime.CompilerServices;

namespace NestedIntervals.Search.Descent;

/// <summary>
/// Keeps one sighting of a link for each lineage: that of its first tip, whatever it shows. Near copies repeat one
/// stroke of luck, which would otherwise count once for each of them.
/// </summary>
internal sealed class LineageSightings(Lineages lineages)
{
    private readonly int[] lineageOf = lineages.OfNode;

    /// <summary>For each lineage of several genomes, the place of its sighting in the list.</summary>
    private readonly int[] places = new int[lineages.OfNode.Length];

    public List<Sighting> All { get; } = [];

    [MethodImpl(Compile.Inline)]
    public void Add(Sighting sighting)
    {
        int lineage = lineageOf[sighting.Tip];
        if (lineage == sighting.Tip)
        {
            All.Add(sighting);
        }
        else if (!IsListed(lineage))
        {
            places[lineage] = All.Count;
            All.Add(sighting);
        }
        else if (sighting.Tip < All[places[lineage]].Tip)
        {
            All[places[lineage]] = sighting;
        }
    }

    /// <summary>Lets the tip that has the link speak for its lineage. The likelihood ignores that sighting.</summary>
    public void Prefer(int holder)
    {
        int lineage = lineageOf[holder];
        if (lineage != holder && IsListed(lineage))
            All[places[lineage]] = new Sighting(holder, 1);
    }

    /// <summary>Places are never cleared, so one counts only if it leads back to its lineage.</summary>
    private bool IsListed(int lineage) => places[lineage] < All.Count && lineageOf[All[places[lineage]].Tip] == lineage;
}
