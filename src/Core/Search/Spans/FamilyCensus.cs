using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Search.Spans;

/// <summary>How many genomes hold each family, and whether one holds it twice.</summary>
internal sealed class FamilyCensus
{
    [MethodImpl(Compile.Optimized)]
    public FamilyCensus(NumberedGenomes genomes, WorkContext context)
    {
        int[] holders = Holders = new int[genomes.FamilyCount];
        bool[] repeats = Repeats = new bool[genomes.FamilyCount];

        // Genomes count from 1 here, so that a new array means that none has been seen.
        int[] lastHolders = new int[genomes.FamilyCount];
        for (int genome = 1; genome <= genomes.Count; genome++)
        {
            context.Poll();
            foreach (int signed in genomes.Signed[genome - 1])
            {
                int family = SignedNumber.Magnitude(signed);
                int isNew = Branchless.OneIfLess(lastHolders[family], genome);
                holders[family] += isNew;
                repeats[family] |= isNew == 0;
                lastHolders[family] = genome;
            }
        }

        if (genomes.NoFamily >= 0)
            holders[genomes.NoFamily] = 0;
    }

    public int[] Holders { get; }

    public bool[] Repeats { get; }

    public Role[] Roles(int quorum) =>
        Array.ConvertAll(Holders, holders => holders >= quorum ? Role.Kept : Role.SetAside);
}
