using System.Runtime.CompilerServices;
using System.Text;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The members of an index, numbered as they come and found by <see cref="IdHash"/>. A table may have tens of millions,
/// so they are no objects: each takes about 30 bytes and its id in UTF-8, in blocks that are never copied once full.
/// </summary>
internal sealed class MemberStore
{
    private const int BlockBits = 12;
    private const int BlockSize = 1 << BlockBits;

    private readonly List<Block> blocks = [];

    /// <summary>
    /// Open addressing. A slot has the hash in its high half, and the number plus one in its low half.
    /// </summary>
    private ulong[] slots = new ulong[4];

    public int Count { get; private set; }

    public Member this[int number] => MemberAt(number, IdAt(number));

    public string IdAt(int number) => blocks[number >> BlockBits].IdAt(number % BlockSize);

    [MethodImpl(Compile.Optimized)]
    public void Add(Member member, uint hash)
    {
        if (Count % BlockSize == 0)
            blocks.Add(new Block(blocks.LastOrDefault()));
        blocks[Count >> BlockBits].Set(Count % BlockSize, member);
        if (5L * ++Count > 4L * slots.Length)
            Grow();
        Place(((ulong)hash << 32) | (uint)Count);
    }

    /// <summary>The member with this id in any case.</summary>
    [MethodImpl(Compile.Optimized)]
    public Member? Find(string id, uint hash)
    {
        for (int slot = Home(hash); slots[slot] != 0; slot = After(slot))
        {
            if (slots[slot] >> 32 != hash)
                continue;
            int number = (int)slots[slot] - 1;
            string own = blocks[number >> BlockBits].Has(number % BlockSize, id) ? id : IdAt(number);
            if (own.Equals(id, StringComparison.OrdinalIgnoreCase))
                return MemberAt(number, own);
        }

        return null;
    }

    /// <summary>Adds the numbers of the members with a hash to a list, which is made when first needed.</summary>
    [MethodImpl(Compile.Optimized)]
    public void Gather(uint hash, ref List<int>? numbers)
    {
        for (int slot = Home(hash); slots[slot] != 0; slot = After(slot))
        {
            if (slots[slot] >> 32 == hash)
                (numbers ??= []).Add((int)slots[slot] - 1);
        }
    }

    [MethodImpl(Compile.Inline)]
    private Member MemberAt(int number, string id)
    {
        var block = blocks[number >> BlockBits];
        var entry = block.Entries[number % BlockSize];
        var (whole, leastBases) = block.Extras?[number % BlockSize] ?? default;
        return new Member(id, entry.Family, entry.Line, whole) { LeastBases = leastBases, Number = number };
    }

    /// <summary>Slots follow the order of the hashes, so that growing reads and writes them in one sweep.</summary>
    private int Home(uint hash) => (int)((hash * (ulong)slots.Length) >> 32);

    private int After(int slot) => (slot + 1) & (slots.Length - 1);

    [MethodImpl(Compile.Inline)]
    private void Place(ulong entry)
    {
        int slot = Home((uint)(entry >> 32));
        while (slots[slot] != 0)
            slot = After(slot);
        slots[slot] = entry;
    }

    [MethodImpl(Compile.Optimized)]
    private void Grow()
    {
        ulong[] old = slots;
        slots = new ulong[2 * old.Length];
        foreach (ulong entry in old)
        {
            if (entry != 0)
                Place(entry);
        }
    }

    /// <summary>An id starts in the block's text where the one before it ends.</summary>
    private readonly record struct Entry(TableFamily Family, int Line, int TextEnd);

    /// <summary>The first block starts small, since a table may have thousands of short columns.</summary>
    private sealed class Block(Block? before)
    {
        private byte[] text = new byte[before?.StartOf(BlockSize) + BlockSize ?? 0];
        private Entry[] entries = new Entry[before is null ? 2 : BlockSize];
        private (object?, long)[]? extras;

        public Entry[] Entries => entries;

        /// <summary>Null in most tables, which list neither fragments nor lengths.</summary>
        public (object? Whole, long LeastBases)[]? Extras => extras;

        public string IdAt(int place) =>
            Encoding.UTF8.GetString(text, StartOf(place), entries[place].TextEnd - StartOf(place));

        /// <summary>Whether the id is this very text of ASCII. It saves making a string.</summary>
        [MethodImpl(Compile.Inline)]
        public bool Has(int place, string id)
        {
            int start = StartOf(place);
            bool isSame = entries[place].TextEnd - start == id.Length;
            for (int at = 0; isSame && at < id.Length; at++)
                isSame = id[at] < 128 && text[start + at] == id[at];
            return isSame;
        }

        [MethodImpl(Compile.Optimized)]
        public void Set(int place, Member member)
        {
            int start = StartOf(place),
                most = start + (3 * member.Id.Length);
            if (most > text.Length)
                Array.Resize(ref text, most + (text.Length / 2));
            if (place == entries.Length)
                Array.Resize(ref entries, 2 * place);
            int end = start + Encoding.UTF8.GetBytes(member.Id, 0, member.Id.Length, text, start);
            entries[place] = new Entry(member.Family, (int)Math.Min(member.Line, int.MaxValue), end);
            if (extras is null && member is { Whole: null, LeastBases: 0 })
                return;
            Array.Resize(ref extras, entries.Length);
            extras[place] = (member.Whole, member.LeastBases);
        }

        private int StartOf(int place) => place == 0 ? 0 : entries[place - 1].TextEnd;
    }
}
