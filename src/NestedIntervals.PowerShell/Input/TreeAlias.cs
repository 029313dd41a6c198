using System.Text.RegularExpressions;
using NestedIntervals.Genomes;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// On the writers, -Tree is a phylogeny. On the analyses it is another name for the genomes, since a tree of intervals
/// can stand for them. This tells a user who has taken one for the other.
/// </summary>
internal static class TreeAlias
{
    private static readonly Regex Ending = new(
        @"\.(nwk|newick|tre|tree|treefile|contree|nex|nexus)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Call this before any input is piped, which PowerShell would refuse item by item.</summary>
    public static void RefusePhylogeny(PSCmdlet cmdlet)
    {
        var call = cmdlet.MyInvocation;
        bool IsCalledTree(string parameter) =>
            call.MyCommand.Parameters.TryGetValue(parameter, out var known) && known.Aliases.Contains("Tree");
        var given = call.BoundParameters.FirstOrDefault(one => IsPhylogeny(one.Value) && IsCalledTree(one.Key));
        if (given.Key is not null)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"{call.MyCommand.Name} takes no phylogeny. Here -Tree is another name for -{given.Key}, and takes a "
                    + "tree from ConvertTo-PQTree. To show results beside a Newick tree, give it as -Tree to "
                    + "Export-ClusterMatrix, Export-ClusterFigure or Export-ClusterReport."
            );
    }

    private static bool IsPhylogeny(object? given) =>
        Values.Unwrap(given) switch
        {
            Phylogeny => true,
            FileInfo file => Ending.IsMatch(file.Name),
            string text => Ending.IsMatch(text) || IsNewick(text, text),
            object[] and [var first, .., var last] => Values.Unwrap(first) is string line
                && IsNewick(line, Values.Text(last)),
            _ => false,
        };

    private static bool IsNewick(string firstLine, string lastLine) =>
        firstLine.TrimStart() is ['(', ..] && lastLine.TrimEnd() is [.., ';'];
}
