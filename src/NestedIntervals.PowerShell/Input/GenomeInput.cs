using System.Collections;
using NestedIntervals.Clusters;
using NestedIntervals.Formats;
using NestedIntervals.Formats.Drafts;
using NestedIntervals.Genomes;
using NestedIntervals.PowerShell.Bases;
using NestedIntervals.Search;

namespace NestedIntervals.PowerShell.Input;

/// <summary>
/// Collects genomes, in order, from whatever a user passes. A list given as an argument reads as if its items were
/// piped. A list among those items is one genome, unless its own items are genomes.
/// </summary>
/// <param name="cmdlet">The cmdlet that is given the input.</param>
/// <param name="conversion">
/// ConvertTo-GeneOrder's options. With them rows are taken too, and they apply to every genome.
/// </param>
internal sealed class GenomeInput(ModuleCmdlet cmdlet, Func<ReadOptions>? conversion = null)
{
    private const int DeepestList = 8;

    private readonly List<GeneOrderException> fileFaults = [];

    /// <summary>
    /// Strings and numbers wait here, because their neighbours tell whether they are genes, genomes or lines.
    /// </summary>
    private readonly List<object?> loose = [];
    private readonly ResultGatherer results = new();
    private string? looseFile;

    /// <summary>How many genomes came before the first result, which is where its places will stand.</summary>
    private int? genomesBeforeResults;
    private PipedRows? rows;
    private ReadOptions? options;
    private GeneOrderReader? reader;

    /// <summary>How many of the genomes have had their genes counted, and the sum.</summary>
    private (int Genomes, long Genes) counted;

    public List<GeneOrder> Genomes { get; } = [];

    /// <summary>More than this is refused as soon as it comes, or as soon as the number of files shows it.</summary>
    public GenomeLimit Limit { get; set; } = GenomeLimit.Any;

    public List<IntervalTree> Trees { get; } = [];

    public ResultUse ResultUse { get; init; }

    /// <summary>Once the input is complete, the results that were <see cref="ResultUse.Kept"/>.</summary>
    public ResultSet Results { get; private set; } = new([]);

    /// <summary>
    /// Whether arrays are used without a copy. No script may run, and change one, while its genome is in use.
    /// </summary>
    public bool MayBorrowArrays { get; set; }

    private bool Converts => conversion is not null;

    private ReadOptions Options => options ??= conversion?.Invoke() ?? new ReadOptions();

    private GeneOrderReader Reader => reader ??= new GeneOrderReader(Options, cmdlet.Work);

    private string NextName => $"genome {Wording.Digits(Genomes.Count + 1)}";

    public void Add(object? value)
    {
        if (cmdlet.MyInvocation.ExpectingInput || Values.AsList(value) is not { } list)
            AddItem(value, 0);
        else if (!TryAddNumbers(list))
            AddEach(list, 0);
    }

    /// <summary>Takes what one call has bound to -Genome, -Path or -LiteralPath.</summary>
    public void AddBound(object? genome, string[] patterns, string[] literalPaths)
    {
        if (patterns.Length + literalPaths.Length > 0)
            AddFiles([.. patterns, .. literalPaths], isLiteral: literalPaths.Length > 0);
        else if (cmdlet.MyInvocation.BoundParameters.ContainsKey(nameof(GenomeCmdlet.Genome)))
            Add(genome);
    }

    public void AddFiles(string[] paths, bool isLiteral)
    {
        Settle();
        void Expect(int files) => Limit.Check(Genomes.Count + files);
        foreach (var genome in GenomeFiles.Read(cmdlet, Reader, paths, isLiteral, fileFaults.Add, Expect))
        {
            Genomes.Add(genome);
            CheckLimit();
        }
    }

    /// <summary>Ends the input, and refuses it unless all of it was read.</summary>
    public GenomeInput Complete()
    {
        Settle();
        if (rows is not null)
            Genomes.AddRange(Reader.Finish(rows.Build()));
        if (fileFaults.Count > 0)
            throw Incomplete();
        CheckLimit();
        reader?.Complete();
        SettleResults();
        if (Trees.Count > 0 && Genomes.Count > 0)
            throw new GeneOrderException(
                ErrorCode.InvalidGenome,
                "The input mixes trees and genomes. Give one or the other."
            );
        return Trees.Count + Genomes.Count + Results.Count > 0
            ? this
            : throw new GeneOrderException(ErrorCode.TooFewGenomes, "No genomes were given.");
    }

    /// <summary>The genomes, for work that needs no tree. A tree stands for those that it was built from.</summary>
    public List<GeneOrder> AllGenomes() => [.. Genomes, .. Trees.SelectMany(tree => tree.RequireGenomes().Genomes)];

    private void CheckLimit()
    {
        while (counted.Genomes < Genomes.Count)
            counted = (counted.Genomes + 1, counted.Genes + Genomes[counted.Genomes].GeneCount);
        Limit.Check(counted.Genomes, counted.Genes);
    }

    private GeneOrderException Incomplete()
    {
        if (fileFaults.Count == 1 && Genomes.Count == 0)
            return fileFaults[0];
        fileFaults.ForEach(cmdlet.WriteFault);
        string paths = string.Join(", ", fileFaults.Take(4).Select(fault => fault.Path));
        return new GeneOrderException(
            ErrorCode.IncompleteInput,
            $"Nothing was done, because {Wording.Count(fileFaults.Count, "file")} could not be read: {paths}."
        );
    }

    private void AddEach(IEnumerable list, int depth)
    {
        foreach (object? item in list)
            AddItem(item, depth);
        Settle();
    }

    private void AddItem(object? item, int depth)
    {
        cmdlet.Work.Poll();
        CheckLimit();
        object? value = Values.Unwrap(item);
        if (GeneList.IsGene(value))
        {
            // Get-Content marks each line with its file.
            string? file = value is string ? Values.Property(item, "PSPath") as string : null;
            if (file != looseFile)
                Settle();
            looseFile = file;
            loose.Add(value);
            return;
        }

        Settle();
        if (GivenGenome.OrNull(value) is { } genome && !NamesColumnsOf(value))
            AddFinished(genome);
        else if (value is IntervalTree tree)
            Trees.Add(tree);
        else if (FilePaths.Of(value) is { } path)
            AddFiles([path], isLiteral: true);
        else if (Values.AsList(value) is { } list && depth < DeepestList)
            AddList(list, depth + 1);
        else if (IsRow(item))
            (rows ??= new PipedRows(item!, Options, NextName, cmdlet.Work)).Add(item!);
        else if (GivenResult.OrNull(item) is { } result && Takes(result))
            AddResult(result);
        else
            throw GivenGenome.Refusal(item, Genomes.Count + Trees.Count + 1, ResultUse != ResultUse.None);
    }

    /// <summary>A user who names columns means properties, even of an object that stands for a genome.</summary>
    private bool NamesColumnsOf(object? value) => Options.HasColumns && GeneOrderConverter.Restore(value) is null;

    /// <summary>Most of the module's objects have a property such as Genes or Order, and are still no rows.</summary>
    private bool IsRow(object? item)
    {
        object? value = Values.Unwrap(item);
        if (value is GeneRow or Chromosome || Values.IsCopyOf(typeof(GeneRow), item))
            return true;
        return Converts
            && value is not (null or ValueType or Array)
            && Values.AsList(value) is null
            && (Options.HasColumns || !Values.IsOfModule(item) || Values.IsCopyOf(typeof(Chromosome), item));
    }

    private bool Takes(GivenResult result) =>
        ResultUse == ResultUse.PlacesAsGenomes ? result.IsPart : ResultUse != ResultUse.None;

    private void AddResult(GivenResult result)
    {
        genomesBeforeResults ??= Genomes.Count;
        result.AddTo(results, cmdlet.Work);
    }

    private void SettleResults()
    {
        if (genomesBeforeResults is not { } place)
            return;
        var all = results.Complete();
        if (ResultUse == ResultUse.Kept)
        {
            Results =
                Genomes.Count + Trees.Count == 0
                    ? all
                    : throw new GeneOrderException(
                        ErrorCode.InvalidGenome,
                        "The input mixes results and genomes. Give one or the other."
                    );
            return;
        }

        if (ResultUse == ResultUse.PlacesAsGenomes && all.Count > 1)
            throw new GeneOrderException(
                ErrorCode.InvalidGenome,
                $"The input has places of {Wording.Count(all.Count, "result")}. Give those of one, "
                    + "or put ConvertTo-GeneOrder in between to analyse them all together."
            );
        Genomes.InsertRange(place, all.Groups.SelectMany(result => Excerpts.Of(result, flank: 0)).SelectMany(Finished));
    }

    private void AddList(IEnumerable list, int depth)
    {
        if (TryAddNumbers(list))
            return;
        List<object?> items = [.. list.Cast<object?>()];
        var values = items.ConvertAll(Values.Unwrap);
        if (values.Count == 0)
            throw new GeneOrderException(ErrorCode.EmptyGenome, $"Genome {Wording.Quote(NextName)} has no genes.");
        if (
            !GeneList.IsGene(values[0])
            || values.TrueForAll(GeneList.IsSeveralGenes)
            || LooseValues.HaveLoneHeader(values)
            || Values.Property(items[0], "PSPath") is not null
        )
            AddEach(items, depth);
        else
            AddGenes(values);
    }

    private bool TryAddNumbers(IEnumerable list)
    {
        if (
            list is IList { Count: > 0 } items
            && Values.Unwrap(items[0]) is int or long
            && GeneList.AsNumbers(list, MayBorrowArrays) is { } numbers
        )
        {
            AddFinished(GeneOrder.Owning(NextName, numbers, Topology.Linear));
            return true;
        }

        return false;
    }

    private void AddGenes(List<object?> genes) =>
        Genomes.AddRange(Reader.ReadGenes(GeneList.AsText(genes, NextName, cmdlet.Work), NextName));

    private void AddFinished(GeneOrder genome) => Genomes.AddRange(Finished(genome));

    private IEnumerable<GeneOrder> Finished(GeneOrder genome) =>
        Converts
            ? Reader.Finish([new RawGenome(genome, Annotator: genome.Provenance.TrnaNumbering ?? RawGenome.AsMitos)])
            : [genome];

    private void Settle()
    {
        if (loose.Count == 0)
            return;
        List<object?> values = [.. loose];
        loose.Clear();
        if (looseFile is null && LoosePaths.AreFolders(cmdlet, values, makesOneGenome: Converts))
        {
            AddFiles([.. values.Cast<string>()], isLiteral: true);
            return;
        }

        if (
            looseFile is not null
            || LooseValues.HaveLoneHeader(values)
            || (Converts && LooseValues.AreOtherFormat(values, Options, cmdlet.Work))
        )
        {
            Genomes.AddRange(Reader.ReadText(LooseValues.AsLines(values)));
            return;
        }

        LoosePaths.Refuse(cmdlet, values);
        if (LooseValues.AreGenomes(values))
            values.ForEach(AddText);
        else if (!TryAddNumbers(values))
            AddGenes(values);
    }

    private void AddText(object? value)
    {
        string text = Values.Text(value);
        Genomes.AddRange(
            text.Trim().IndexOfAny(['\n', '\r']) < 0 ? Reader.ReadGenes(text, NextName) : Reader.ReadText(text)
        );
    }
}
