using System.Text.RegularExpressions;
using NestedIntervals.Families;
using NestedIntervals.Families.Query;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;

namespace NestedIntervals.PowerShell.Input;

/// <summary>What a value of -Query means: files, a protein's letters, a small genome, genes, or a result.</summary>
internal sealed class QueryInput(ModuleCmdlet cmdlet, FamilyOptions options)
{
    private const int LongestFileName = 100;

    /// <summary>Capitals only, and too many of them for a file's name that was mistyped.</summary>
    private static readonly Regex PastedProtein = new(@"\A\s*(?:[A-Z*]\s*){20,}\z");

    /// <summary>Each value is a query of its own, except that genes of one locus or chromosome make one.</summary>
    public List<ProteinQuery> ReadAll(object[] given)
    {
        var items = given.SelectMany(Values.Items).ToLookup(item => Values.Unwrap(item) is GeneRow);
        var rows = items[true].Select(Values.Unwrap).Cast<GeneRow>();
        return [.. items[false].SelectMany(Read), .. ProteinQuery.FromGenes(rows, options, cmdlet.Work)];
    }

    private IEnumerable<ProteinQuery> Read(object? item)
    {
        object? value = Values.Unwrap(item);
        if (value is ProteinQuery query)
            return [query];
        if (value is FileSystemInfo file)
            return ProteinQuery.Read(file.FullName, options, cmdlet.Work);
        if (value is string text)
            return FromText(text);
        if (GeneOrderConverter.Restore(value) is { } genome)
            return [ProteinQuery.FromGenome(genome, options, cmdlet.Work)];
        if (GivenResult.OrNull(item)?.ToResult(cmdlet.Work) is { Regions.Count: > 0 } result)
            return [ProteinQuery.FromResult(result, options, cmdlet.Work)];

        throw new GeneOrderException(
            ErrorCode.InvalidQuery,
            "A query is a file in FASTA, GenBank or GFF3, a protein's letters, a small genome, rows of Get-Gene, "
                + $"or a cluster, locus or hit. This is {Values.Describe(item)}."
        );
    }

    private IEnumerable<ProteinQuery> FromText(string text)
    {
        if (text.StartsWith(">", StringComparison.Ordinal))
            throw new GeneOrderException(
                ErrorCode.InvalidQuery,
                "This is the text of a FASTA file. Give the file's path, or one protein's letters without a header."
            );
        if (PastedProtein.IsMatch(text) && !NamesFile(text))
            return [ProteinQuery.FromSequences("query", [new("query", text)], cmdlet.Work)];
        return FilePaths.Resolve(cmdlet, text).SelectMany(path => ProteinQuery.Read(path, options, cmdlet.Work));
    }

    /// <summary>A whole protein is too long for a path, or has letters that none may have.</summary>
    private bool NamesFile(string text) =>
        text.Length <= LongestFileName
        && text.IndexOfAny(['*', '\r', '\n', '\t']) < 0
        && File.Exists(FilePaths.ResolveLiteral(cmdlet, text));
}
