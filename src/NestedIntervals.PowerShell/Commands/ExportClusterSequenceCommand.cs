using NestedIntervals.Families.Sequences;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ClusterSequence", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportClusterSequenceCommand : ModuleCmdlet
{
    private readonly RegionInput input;
    private readonly SequenceOptions options = new();
    private OutputFile? file;
    private string path = "";
    private bool isFolder;

    public ExportClusterSequenceCommand() => input = new RegionInput(Work);

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("Path", "LiteralPath", "OutFolder")]
    public string OutFile { get; set; } = "";

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Cluster")]
    public object? InputObject { get; set; }

    [Parameter]
    public SequenceFormat Format { get; set; }

    [Parameter]
    [ValidateRange(0, Limits.GenesPerGenome)]
    public int Flank { get; set; }

    [Parameter]
    public SwitchParameter Orient { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] Gene { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public string[] GenomeName { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [FileAsPath(IsPattern = true)]
    public string[] ProteinPath { get; set; } = [];

    [Parameter]
    public int? GeneticCode { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin()
    {
        path = FilePaths.ResolveLiteral(this, OutFile, ErrorCode.FileUnwritable);
        isFolder =
            Directory.Exists(path) || OutFile is [.., '/' or '\\'] || (!Path.HasExtension(path) && !File.Exists(path));
        options.Format = IsGiven(nameof(Format)) || isFolder ? Format : FormatOf(path);
        (options.Flank, options.Orient, options.GeneticCode) = (Flank, Orient, GeneticCode);
        Array.ForEach(Gene, options.Genes.Add);
        ProteinInput.Paths(this, ProteinPath).ForEach(options.ProteinPaths.Add);
        options.Check();
        if (isFolder)
            OutputFolder.Check(path);
        else
            file = OutputFile.Prepare(this, OutFile, NoClobber, Force);
    }

    private protected override void Process() => input.Add(InputObject);

    /// <summary>Faults come last, so that the other genomes are written even under -ErrorAction Stop.</summary>
    private protected override void End()
    {
        if (file is null && !isFolder)
            return;
        var results = input.ToResultSet();
        string[] searched =
        [
            .. results.Groups.Select(group => group.Genomes).Distinct().SelectMany(names => names).Distinct(),
        ];
        if (GenomeName.Length > 0 && results.Count > 0)
            NameFilter.Choose(searched, name => name, GenomeName).ToList().ForEach(options.Genomes.Add);
        var sequences = new ClusterSequences(results, options, Work);
        if (sequences.Files.Count == 0)
            WriteWarning("There are no sequences, so nothing is written.");
        else
            Write(sequences);
        foreach (var fault in sequences.Faults)
            WriteFault(fault);
    }

    private protected override void Release() => file?.Dispose();

    private static SequenceFormat FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".gb" or ".gbk" or ".gbff" or ".genbank" => SequenceFormat.GenBank,
            ".fna" or ".fa" or ".fas" or ".fasta" => SequenceFormat.Dna,
            ".faa" => SequenceFormat.Protein,
            ".ffn" => SequenceFormat.Gene,
            _ => throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "The name does not say what to write. End it in .gbk for GenBank, .fna for DNA, .faa for proteins or "
                    + ".ffn for genes, or give -Format. A name that ends in a slash is a folder.",
                path
            ),
        };

    private static bool HoldsData(string path) => new FileInfo(path) is { Exists: true, Length: > 0 };

    /// <summary>What could be had goes into a new file, but never takes the place of an older one.</summary>
    private void Write(ClusterSequences sequences)
    {
        List<string> kept = [];
        if (file is null)
        {
            var isKept = sequences.Files.ToLookup(one => !one.IsComplete && HoldsData(Path.Combine(path, one.Name)));
            kept.AddRange(isKept[true].Select(one => one.Name));
            var files = isKept[false].Select(one => (one.Name, (Action<TextWriter>)one.Write));
            OutputFolder.Write(this, path, files, NoClobber, Force);
        }
        else if (sequences.Faults.Count > 0 && HoldsData(path))
        {
            kept.Add(Path.GetFileName(path));
        }
        else
        {
            file.Write(sequences.Write);
            file.Commit();
        }

        if (kept.Count > 0)
            WriteWarning(
                $"Some sequences could not be read, so {Wording.Examples(kept)} "
                    + $"{(kept.Count == 1 ? "was" : "were")} not replaced. "
                    + "To write the rest alone, choose their genomes with -GenomeName, or give another name."
            );
    }
}
