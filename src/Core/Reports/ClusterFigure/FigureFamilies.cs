using NestedIntervals.Genomes;

namespace NestedIntervals.Reports.ClusterFigure;

/// <summary>Finds the family of each gene of some loci. O(genes).</summary>
internal sealed class FigureFamilies
{
    private readonly Dictionary<string, FigureFamily> members = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, FigureFamily> neighbours = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>For each name, the last locus that has it, and whether an earlier one has it too.</summary>
    private readonly Dictionary<string, (int Locus, bool IsShared)> seen = new(StringComparer.OrdinalIgnoreCase);

    public FigureFamilies(Result group, List<Region[]> loci, int flank, WorkContext context)
    {
        for (int locus = 0; locus < loci.Count; locus++)
        {
            context.Poll();
            foreach (var region in loci[locus])
                Count(region, flank, locus);
        }

        HashSet<string> core = new(group.Core, StringComparer.OrdinalIgnoreCase);
        HashSet<string> proteins = [.. QueryProteins.Of(group)];
        for (int index = 0; index < group.Families.Count; index++)
        {
            // Every gene of a whole genome is a member, so there the colours go to those that are shared.
            string name = group.Families[index];
            if (group.IsWholeGenomes && loci.Count > 1 && !IsShared(name))
                continue;

            // What lies around the hits of a query is not the cluster.
            if (group.Query is not null && !proteins.Contains(name))
                continue;
            var role = core.Contains(name) || core.Count == 0 ? FamilyRole.Core : FamilyRole.Optional;
            members[name] = new FigureFamily(members.Count, name, role, group.Labels?[index]);
        }
    }

    /// <summary>A family of the cluster itself, if it has one of that name.</summary>
    public FigureFamily? MemberNamed(string name) => members.TryGetValue(name, out var member) ? member : null;

    /// <summary>
    /// Null for a gene that no other locus has. A copy of a member that lies outside the locus is a neighbour, so that
    /// it takes no part in turning and aligning the rows.
    /// </summary>
    public FigureFamily? Of(Region region, int index)
    {
        int position = region.Position(index);
        string name = region.Table.NameAt(position);
        bool belongs = region.IsMember(index) || region.Table.IsBrokenAt(position);
        if (members.TryGetValue(name, out var member) && belongs)
            return member;
        if (neighbours.TryGetValue(name, out var neighbour))
            return neighbour;
        if (member is null && !IsShared(name))
            return null;
        return neighbours[name] = new FigureFamily(members.Count + neighbours.Count, name, FamilyRole.Neighbour);
    }

    private bool IsShared(string name) => name != Gene.NoFamily && seen.TryGetValue(name, out var use) && use.IsShared;

    private void Count(Region region, int flank, int locus)
    {
        foreach (int index in region.IndexesWith(flank))
        {
            string name = region.Table.NameAt(region.Position(index));
            bool isShared = seen.TryGetValue(name, out var use) && (use.IsShared || use.Locus != locus);
            seen[name] = (locus, isShared);
        }
    }
}
