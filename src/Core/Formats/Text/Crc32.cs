using System.Runtime.CompilerServices;

namespace NestedIntervals.Formats.Text;

/// <summary>
/// The checksum of gzip and zip data, which netstandard2.0 does not offer. It takes eight bytes a step.
/// </summary>
internal static class Crc32
{
    /// <summary>At 256 k + b: what byte b adds to the sum when k more bytes follow it.</summary>
    private static readonly uint[] Table = MakeTable();

    [MethodImpl(Compile.Optimized)]
    public static uint Extend(uint crc, byte[] bytes, int offset, int count)
    {
        uint[] table = Table;
        int at = offset,
            end = offset + count;
        for (crc = ~crc; at + 8 <= end; at += 8)
        {
            crc =
                table[0x700 + (byte)(crc ^ bytes[at])]
                ^ table[0x600 + (byte)((crc >> 8) ^ bytes[at + 1])]
                ^ table[0x500 + (byte)((crc >> 16) ^ bytes[at + 2])]
                ^ table[0x400 + (byte)((crc >> 24) ^ bytes[at + 3])]
                ^ table[0x300 + bytes[at + 4]]
                ^ table[0x200 + bytes[at + 5]]
                ^ table[0x100 + bytes[at + 6]]
                ^ table[bytes[at + 7]];
        }

        for (; at < end; at++)
            crc = table[(byte)(crc ^ bytes[at])] ^ (crc >> 8);
        return ~crc;
    }

    private static uint[] MakeTable()
    {
        uint[] table = new uint[0x800];
        for (int index = 0; index < table.Length; index++)
        {
            uint crc = index < 0x100 ? (uint)index : table[index - 0x100];
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            table[index] = crc;
        }

        return table;
    }
}
