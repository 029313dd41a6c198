using System.Collections;
using System.Collections.ObjectModel;

namespace NestedIntervals;

/// <summary>A read-only list whose items are made when they are read, and whose text is its items.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class LazyList<T> : ReadOnlyCollection<T>
{
    internal LazyList(int count, Func<int, T> itemAt)
        : base(new Computed(count, itemAt)) { }

    /// <summary>
    /// Whether the text gets a blank before a leading minus sign, so that a spreadsheet takes it for no formula.
    /// </summary>
    internal bool GuardsSign { get; init; }

    /// <summary>If set, the text of a longer list leaves out its middle.</summary>
    internal int? MostItemsInText { get; init; }

    /// <summary>The items, separated by spaces.</summary>
    public override string ToString()
    {
        string text = MostItemsInText is { } most ? Abbreviate(most) : string.Join(" ", this);
        return GuardsSign && Spreadsheet.WouldRun(text) ? " " + text : text;
    }

    /// <summary>The items on one line for display, with the middle of a long list left out.</summary>
    /// <param name="mostItems">How many items to show at most.</param>
    public string Abbreviate(int mostItems)
    {
        int tail = Math.Max(0, mostItems / 4),
            head = Math.Max(0, mostItems - tail);
        return Wording.OneLine(
            Count <= mostItems ? Join(0, Count) : $"{Join(0, head)} ... {Join(Count - tail, tail)}".Trim()
        );
    }

    private string Join(int first, int count) =>
        string.Join(" ", Enumerable.Range(first, count).Select(index => this[index]));

    private sealed class Computed(int count, Func<int, T> itemAt) : IList<T>
    {
        public int Count => count;

        public bool IsReadOnly => true;

        public T this[int index]
        {
            get => (uint)index < (uint)count ? itemAt(index) : throw new ArgumentOutOfRangeException(nameof(index));
            set => throw new NotSupportedException();
        }

        public IEnumerator<T> GetEnumerator()
        {
            for (int index = 0; index < count; index++)
                yield return itemAt(index);
        }

        public int IndexOf(T item)
        {
            for (int index = 0; index < count; index++)
            {
                if (EqualityComparer<T>.Default.Equals(itemAt(index), item))
                    return index;
            }

            return -1;
        }

        public void CopyTo(T[] array, int arrayIndex)
        {
            for (int index = 0; index < count; index++)
                array[arrayIndex + index] = itemAt(index);
        }

        public bool Contains(T item) => IndexOf(item) >= 0;

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public void Add(T item) => throw new NotSupportedException();

        public void Clear() => throw new NotSupportedException();

        public void Insert(int index, T item) => throw new NotSupportedException();

        public bool Remove(T item) => throw new NotSupportedException();

        public void RemoveAt(int index) => throw new NotSupportedException();
    }
}
