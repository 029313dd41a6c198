using System.Text.RegularExpressions;

namespace NestedIntervals.PowerShell.Output;

/// <summary>
/// Puts the core's advice into PowerShell's words: "ReadOptions.Format = Gff3" becomes "-Format Gff3", and
/// "GenomeComparer with ComparisonOptions.Metric = Dcj" becomes "Compare-GeneOrder -Metric Dcj".
/// </summary>
internal static class Advice
{
    /// <summary>What the core says, and what a cmdlet says instead.</summary>
    public static readonly IReadOnlyDictionary<string, string> Terms = new Dictionary<string, string>
    {
        ["GeneOrderReader"] = "Import-GeneOrder",
        ["GeneOrderReader.ReadFile"] = "-Path",
        ["ReadOptions.Columns[Chromosome]"] = "-ChromosomeColumn",
        ["ReadOptions.Columns[Gene]"] = "-GeneColumn",
        ["ReadOptions.Columns[Genome]"] = "-GenomeColumn",
        ["ReadOptions.Columns[Order]"] = "-OrderColumn",
        ["ReadOptions.Columns[Start]"] = "-StartColumn",
        ["ReadOptions.Duplicates"] = "-Duplicate",
        ["ReadOptions.FamilyColumn"] = "-FamilyColumn",
        ["ReadOptions.Format"] = "-Format",
        ["ReadOptions.GroupBy"] = "-GroupBy",
        ["ReadOptions.MemberColumn"] = "-MemberColumn",
        ["ReadOptions.MergeTrnas"] = "-MergeTrna",
        ["ReadOptions.OrthogroupPath"] = "-Orthogroup",
        ["ReadOptions.Synonyms"] = "-Synonym",
        ["ReadOptions.Topology"] = "-Topology",
        ["use a current .NET"] = "use PowerShell 7",

        ["GeneFamilies.Resolve"] = "Resolve-GeneFamily",
        ["FamilyOptions.DiamondPath"] = "-DiamondPath",
        ["FamilyOptions.GeneticCode"] = "-GeneticCode",
        ["FamilyOptions.MinimumCoverage"] = "-MinimumCoverage",
        ["FamilyOptions.MinimumIdentity"] = "-MinimumIdentity",
        ["FamilyOptions.Orthologs"] = "-Ortholog",
        ["FamilyOptions.ProteinPaths"] = "-ProteinPath",

        ["ClusterSearch.Run"] = "Get-GeneCluster",
        ["ClusterOptions.Accessory"] = "-Accessory",
        ["ClusterOptions.All"] = "-All",
        ["ClusterOptions.B"] = "-B",
        ["ClusterOptions.Backbone"] = "-Backbone",
        ["ClusterOptions.ExcludeGene"] = "-ExcludeGene",
        ["ClusterOptions.Genes"] = "-Gene",
        ["ClusterOptions.MaximumEValue"] = "-MaximumEValue",
        ["ClusterOptions.MaximumGap"] = "-MaximumGap",
        ["ClusterOptions.Quorum"] = "-Quorum",
        ["ClusterOptions.References"] = "-Reference",
        ["ClusterOptions.ResultLimit"] = "-ResultLimit",
        ["ClusterOptions.SameStrand"] = "-SameStrand",
        ["ClusterOptions.Strict"] = "-Strict",
        ["ClusterOptions.Tolerant"] = "-Tolerant",
        ["SizeRange.Maximum"] = "-MaximumSize",
        ["SizeRange.Minimum"] = "-MinimumSize",

        ["StrainComparison.Run"] = "Get-GenomicIsland",
        ["StrainComparison.Genomes"] = "Get-GenomicIsland -ByGenome",
        ["IslandOptions.Backbone"] = "-Backbone",
        ["IslandOptions.MinimumLength"] = "-MinimumLength",
        ["IslandOptions.MinimumScore"] = "-MinimumScore",

        ["KnownClusterSearch"] = "Find-GeneCluster",
        ["QuerySearch"] = "Find-GeneCluster -Query",
        ["HitOptions.MaximumGap"] = "-MaximumGap",
        ["HitOptions.MinimumSize"] = "-MinimumSize",
        ["HitOptions.RequiredGenes"] = "-RequiredGene",

        ["GenomeComparer"] = "Compare-GeneOrder",
        ["ComparisonOptions.B"] = "-B",
        ["ComparisonOptions.Kind"] = "-Kind",
        ["ComparisonOptions.Metric"] = "-Metric",
        ["MatrixValue.NormalizedDistance"] = "-Value NormalizedDistance",
        ["OrderOptions.ExcludeGene for"] = "-ExcludeGene",
        ["OrderOptions.Topology"] = "-Topology",

        ["ClusterFigureWriter"] = "Export-ClusterFigure",
        ["ClusterReportWriter"] = "Export-ClusterReport",
        ["IntervalReport"] = "Export-IntervalReport",
        ["ClusterFigureOptions.Colors"] = "-Color",
        ["WorkContext.OnDetail"] = "-Verbose",
        ["ClusterFigureOptions.Labels"] = "-Label",
        ["ClusterMatrixOptions.Format"] = "-Format",
        ["ClusterMatrixOptions.RowHeight"] = "-RowHeight",
        ["ClusterMatrixOptions.Tree"] = "-Tree",
        ["ClusterMatrixOptions.UncertainAsAbsent"] = "-UncertainAsAbsent",
        ["GeneOrderDialect.UniMoG"] = "-Format UniMoG",
        ["GeneOrderWriter.WriteNumbered"] = "-Renumber",
        ["SequenceOptions.Format"] = "-Format",
        ["SequenceOptions.Genes"] = "-Gene",
        ["SequenceOptions.ProteinPaths"] = "-ProteinPath",

        ["by IntervalOccurrence.Genome"] = "with -GenomeName",
        ["Enumerable.Take"] = "Select-Object",
        ["Enumerable.Where"] = "Where-Object",
    };

    /// <summary>An apostrophe inside a word, as in "genome's", neither opens nor closes a quote.</summary>
    private const string Quoted = @"(?<!\w)'.*?'(?!\w)";

    /// <summary>The core gets full paths. One may hold blanks, so it runs to the end of its clause.</summary>
    private const string FullPath = @"(?<![^\s(""])(?:/|\\\\|[A-Za-z]:\\)\S.*?(?=[:.] |$)";

    /// <summary>A term is a word to itself, and no part of a longer name or a file's.</summary>
    private static string Term =>
        $@"(?<![^\s(])(?:{string.Join("|", Terms.Keys.Select(Regex.Escape))})(?=[.,;:?)]?(?:\s|$))";

    /// <summary>Users' text is matched too, so that no term is sought inside it.</summary>
    private static Regex Pieces =>
        field ??= new($@"{Quoted}|{FullPath}|(?<term>{Term})(?: =(?<value> \w+))?(?: with(?= {Term}))?");

    /// <summary>Most messages hold no term, and there may be one for each of many thousand genomes.</summary>
    public static string Reword(string message) => Terms.Keys.Any(message.Contains) ? ReplaceTerms(message) : message;

    private static string ReplaceTerms(string message) =>
        Pieces.Replace(message, piece =>
            piece.Groups["term"] is { Success: true } term ? Terms[term.Value] + piece.Groups["value"] : piece.Value
        );
}
