using System.Text.RegularExpressions;
using NestedIntervals.Formats.Files;

namespace NestedIntervals.Formats.Orthogroups;

/// <summary>
/// The files of families of one import. Small ones are read at once. Large ones wait for the first genomes, and if
/// those are few, only the rows that concern them are kept. Later genomes then need a second reading, in full.
/// </summary>
internal sealed class FamilyTables
{
    /// <summary>A low guess of the bytes that a table spends on an id, and of how well it is compressed.</summary>
    private const int BytesForId = 16,
        GzipRatio = 4;

    /// <summary>The genomes are read twice to save memory, if the tables have so many times their genes.</summary>
    private const int LeastSurplus = 4;

    private readonly List<InputFile> files;
    private readonly ReadOptions options;
    private readonly WorkContext context;
    private readonly long bytes;
    private readonly object gate = new();
    private TableMatcher? matcher;

    public FamilyTables(ReadOptions options, WorkContext context)
    {
        (this.options, this.context) = (options, context);
        files = [.. options.OrthogroupPaths.Distinct().Select(path => new InputFile(path))];
        var sizes = files.ConvertAll(SizeOf);
        bytes = sizes.Sum();
        if (bytes < context.Thresholds.BytesToFilterTables || sizes.Contains(0))
            Prepare();
    }

    /// <summary>Makes ready for any genome.</summary>
    public void Prepare()
    {
        if (matcher is null)
            matcher = Read(wanted: null, context);
        else
            Whole(context);
    }

    /// <summary>Makes ready for the genomes of some files.</summary>
    public void Prepare(List<FileRequest> requests, Func<FileRequest, WorkContext, List<RawGenome>> parse)
    {
        requests = requests.FindAll(request => request.Fault is null);
        if (requests.Count == 0)
            return;
        if (matcher is null && Survey(requests, parse) is { } wanted)
            matcher = Read(wanted, context);
        else
            Prepare();
    }

    /// <summary>Threads may share it.</summary>
    public TableMatch Match(RawGenome raw, WorkContext work)
    {
        // The filter does not know of the boldest rewrite, which only the whole tables can confirm or rule out.
        try
        {
            if (
                matcher is { IsPartial: true } partial
                && partial.Match(raw, work) is { Count: > 0, HasTriedPieces: false } match
            )
                return match;
        }
        catch (GeneOrderException fault) when (fault.Code == ErrorCode.AmbiguousInput)
        {
            // The whole tables give the fault again, or settle it.
        }

        return Whole(work).Match(raw, work);
    }

    /// <summary>0 for a file that is missing or cannot be read twice.</summary>
    private static long SizeOf(InputFile file) =>
        (InputFile.Guarded(file.Path, file.Stamp)?.Length ?? 0)
        * (file.Name.EndsWith("gz", StringComparison.OrdinalIgnoreCase) ? GzipRatio : 1);

    /// <summary>Each run of a program counts its families from the start.</summary>
    private static void WarnOfSerialNames(List<FamilyTable> tables, WorkContext work)
    {
        var firstTables = new Dictionary<string, FamilyTable>(StringComparer.Ordinal);
        foreach (var table in tables)
        {
            foreach (string name in table.FamilyNames)
            {
                if (!Regex.IsMatch(name, @"^(?:OG_?|N[0-9]+\.HOG|ORTHOMCL|group_|Cluster_|GC_)[0-9]+$"))
                    continue;
                if (firstTables.TryGetValue(name, out var first) && first != table)
                {
                    work.Warn(
                        $"{first.Path} and {table.Path} both have a family {Wording.Quote(name)}, and it was read as "
                            + "one family. Separate runs of a program give such numbers to different families. If "
                            + "that is the case here, cluster all the genomes in one run."
                    );
                    return;
                }

                firstTables[name] = table;
            }
        }
    }

    /// <summary>The ids of the files' genomes, or null if they are too many to be worth it.</summary>
    private WantedIds? Survey(List<FileRequest> requests, Func<FileRequest, WorkContext, List<RawGenome>> parse)
    {
        List<RawGenome> Quietly(FileRequest request, WorkContext work)
        {
            try
            {
                return parse(request, work.ForOneThread());
            }
            catch (GeneOrderException)
            {
                // The fault comes again in the file's turn.
                return [];
            }
        }

        if (requests.Exists(request => request.File.IsEmpty))
            return null;
        long genes = requests.Count * Quietly(requests[0], context).Sum(raw => (long)raw.Order.GeneCount);
        if (LeastSurplus * genes > bytes / BytesForId || genes == 0)
            return null;
        var wanted = new WantedIds(genes);
        List<List<uint>> Keys(FileRequest request, WorkContext work) =>
            Quietly(request, work).ConvertAll(raw => LooseKeys.OfGenome(raw, work));
        foreach (var keys in ReadAhead.Of(requests, Keys, context))
            keys().ForEach(wanted.Add);
        return wanted;
    }

    /// <summary>A second reading has nothing new to say.</summary>
    private TableMatcher Whole(WorkContext work)
    {
        lock (gate)
            return matcher = matcher!.IsPartial ? Read(wanted: null, work.ForOneThread()) : matcher;
    }

    private TableMatcher Read(WantedIds? wanted, WorkContext work)
    {
        var tables = files.ConvertAll(file => file.Read(work, source => FamilyFormats.Read(source, options, wanted)));
        if (tables.Count > 1)
            WarnOfSerialNames(tables, work);
        return new TableMatcher(tables);
    }
}
