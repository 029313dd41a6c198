using System.Collections;
using System.Management.Automation.Language;
using NestedIntervals.Clusters;
using NestedIntervals.Genomes;
using NestedIntervals.Genomes.Naming;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Completes names from the genomes and results in variables: those that the command line mentions, or else all.
/// It runs nothing of the command line and reads no file. PowerShell makes completers itself, so they are public.
/// </summary>
public abstract class NameCompleter : IArgumentCompleter
{
    private const int MostNames = 500;

    private protected NameCompleter() { }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var mentioned = (commandAst.Parent ?? commandAst)
            .FindAll(node => node is VariableExpressionAst, searchNestedScriptBlocks: false)
            .Select(node => ((VariableExpressionAst)node).VariablePath.UserPath)
            .ToList();
        var variables = ScriptBlock
            .Create("Microsoft.PowerShell.Utility\\Get-Variable")
            .Invoke()
            .Select(variable => (PSVariable)variable.BaseObject)
            .ToList();
        var names = NamesIn(
            variables.Where(variable => mentioned.Contains(variable.Name, StringComparer.OrdinalIgnoreCase))
        );
        var start = new NamePattern(wordToComplete.Trim('\'', '"') + "*");
        return
        [
            .. (names.Any() ? names : NamesIn(variables))
                .Where(start.IsMatch)
                .Take(MostNames)
                .OrderBy(name => name, StringComparer.OrdinalIgnoreCase)
                .Select(Completion),
        ];
    }

    private protected abstract IEnumerable<string?> NamesOf(object? item);

    private static CompletionResult Completion(string name)
    {
        bool isPlain = char.IsLetter(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '.' or '-');
        return new CompletionResult(
            isPlain ? name : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'",
            name,
            CompletionResultType.ParameterValue,
            name
        );
    }

    /// <summary>Only lists are opened, since reading an enumerator would use it up.</summary>
    private IEnumerable<string> NamesIn(IEnumerable<PSVariable> variables) =>
        variables
            .SelectMany(
                variable => Values.Unwrap(variable.Value) is IList list ? list.Cast<object?>() : [variable.Value],
                (_, item) => Values.Unwrap(item)
            )
            .SelectMany(NamesOf)
            .OfType<string>()
            .Where(name => name.Length > 0 && !name.Any(char.IsControl))
            .Distinct(StringComparer.OrdinalIgnoreCase);
}

public sealed class GenomeNameCompleter : NameCompleter
{
    private protected override IEnumerable<string?> NamesOf(object? item) =>
        item switch
        {
            GeneOrder genome => [genome.Name],
            GeneCluster cluster => cluster.Genomes,
            ClusterLocus locus => [locus.Genome],
            IntervalOccurrence occurrence => [occurrence.Genome],
            GeneInterval interval => NamesOf(interval.Tree),
            IntervalTree { GenomeCount: > 0 } tree => tree.RequireGenomes().Genomes.Select(genome => genome.Name),
            _ => [],
        };
}

/// <summary>Offers the families and labels that <see cref="GeneLookup"/> accepts.</summary>
public sealed class GeneNameCompleter : NameCompleter
{
    private protected override IEnumerable<string?> NamesOf(object? item) =>
        item switch
        {
            GeneOrder genome => GeneLookup.Of([genome], WorkContext.Silent).Names,
            IntervalTree { GenomeCount: > 0 } tree => tree.RequireGenomes().Genomes.SelectMany(NamesOf),
            GeneCluster cluster => cluster.Labels.Concat(cluster.Genes),
            ClusterLocus locus => GeneLookup.Of([locus.Region], flank: 0, WorkContext.Silent).Names,
            GeneInterval interval => interval.Genes,
            _ => [],
        };
}
