namespace NestedIntervals.Search.Tolerant;

/// <summary>One order for all the families of a cluster, though no locus need have them all.</summary>
internal static class FamilyOrder
{
    /// <summary>
    /// The first row, with each family that it lacks put where the first row to have it does: behind the same
    /// neighbour. O(families of the rows that are read).
    /// </summary>
    /// <param name="rows">Rows of different families, in either direction.</param>
    /// <param name="families">How many families all rows have together.</param>
    public static int[] Merge(IEnumerable<int[]> rows, int families)
    {
        var order = new LinkedList<int>();
        Dictionary<int, LinkedListNode<int>> nodes = [];
        Dictionary<int, int>? firstRanks = null;
        foreach (int[] row in rows.TakeWhile(_ => order.Count < families))
        {
            firstRanks ??= Enumerable.Range(0, row.Length).ToDictionary(rank => row[rank]);
            if (RunsAgainst(row, firstRanks))
                Array.Reverse(row);
            var firstKnown = row.Where(nodes.ContainsKey).Select(family => nodes[family]).FirstOrDefault();
            LinkedListNode<int>? previous = null;
            foreach (int family in row)
            {
                if (!nodes.TryGetValue(family, out var node))
                {
                    nodes.Add(family, node = new LinkedListNode<int>(family));
                    if (previous is not null)
                        order.AddAfter(previous, node);
                    else if (firstKnown is not null)
                        order.AddBefore(firstKnown, node);
                    else
                        order.AddLast(node);
                }

                previous = node;
            }
        }

        return [.. order];
    }

    /// <summary>Whether more of a row's steps go down the ranks than up.</summary>
    private static bool RunsAgainst(int[] row, Dictionary<int, int> ranks)
    {
        int[] known = [.. row.Where(ranks.ContainsKey).Select(family => ranks[family])];
        return known.Zip(known.Skip(1), (rank, next) => Math.Sign(next - rank)).Sum() < 0;
    }
}
