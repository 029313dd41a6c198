namespace NestedIntervals.Rearrangements;

/// <summary>Hashes that are the same in every process, so that a search always takes the same course.</summary>
internal static class Hashing
{
    public static ulong Of(int[] order)
    {
        ulong hash = 0;
        foreach (int code in order)
            hash = (hash + (uint)code + 1) * SplitMix64.Gamma;
        return SplitMix64.Mix(hash);
    }
}
