using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.PowerShell.Input;

/// <summary>Finds the families that a user means, by the rule of <see cref="GeneLookup"/>.</summary>
internal sealed class FamilyFilter(IReadOnlyList<GeneOrder> genomes, WorkContext context)
{
    public string[] Find(string[] patterns, int mostPerSymbol, bool isStrict) =>
        mostPerSymbol == 1
            ? GeneLookup.Of(genomes, context).FindOneEach(patterns, isStrict)
            : GeneLookup.Of(genomes, context).FindAll(patterns, isStrict);
}
