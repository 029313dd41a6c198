namespace NestedIntervals.Tuning;

/// <summary>Arrays that are reused, because fresh memory costs more than most passes over it.</summary>
internal static class Buffers
{
    /// <summary>Makes a buffer long enough. Its contents are then undefined.</summary>
    public static T[] Reserve<T>(ref T[] buffer, int length) =>
        buffer.Length >= length ? buffer : buffer = new T[length];

    public static int[] ReserveZeros(ref int[] buffer, int length)
    {
        if (buffer.Length < length)
            return buffer = new int[length];
        Array.Clear(buffer, 0, length);
        return buffer;
    }
}
