using NestedIntervals.Families;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Families.Query;
using NestedIntervals.Genomes;
using NestedIntervals.Query.Hits;

namespace NestedIntervals.Query.Matching;

/// <summary>
/// Looks in the DNA in and around each hit for the proteins that it lacks, with diamond blastx. Files are read again
/// only for such hits, and the cost of aligning follows their number.
/// </summary>
internal sealed class DnaSearch(
    BaseFinder finder,
    DiamondWorkspace workspace,
    FamilyOptions options,
    WorkContext context
)
{
    /// <summary>On either side of a hit: this, and room for the missing genes with their spacers.</summary>
    private const int LeastMargin = 5_000;
    private const int BasesForResidue = 4;
    private const int WidestMargin = 100_000;

    /// <summary>An annotated protein over this share of a trace is that gene, and was found wanting already.</summary>
    private const double ShareOfSameGene = 0.8;

    /// <summary>A trace is in the place of another, or of a pseudogene, that covers this share of it.</summary>
    private const double ShareOfSamePlace = 0.5;

    /// <summary>Alignments may change frame, at the penalty that DIAMOND's manual advises.</summary>
    private const string AcrossFrames =
        "--frameshift 15 --max-hsps 0 --max-target-seqs 0 " + DiamondWorkspace.AsOneProteome;

    /// <summary>The genetic codes that every DIAMOND knows. Stops are judged here, by the genome's own code.</summary>
    private static readonly int[] KnownCodes = [1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14, 16, 21, 22, 23, 24, 25, 26];

    /// <summary>All the queries of a search give each message once.</summary>
    private readonly HashSet<string> warned = [];
    private readonly List<string> unread = [];

    public void TellOfUnreadGenomes()
    {
        if (unread.Distinct().ToList() is [_, ..] names)
            context.Inform(
                $"The bases of {Wording.Count(names.Count, "genome")} are not available, so a protein "
                    + $"that is reported as missing there may just be unannotated: {Wording.Examples(names)}"
            );
    }

    /// <summary>The same genomes, with the genes that their DNA shows.</summary>
    public List<MatchedGenome> Complete(ProteinQuery query, HitRule rule, List<MatchedGenome> genomes)
    {
        var traces = ReadWindows(query, [.. genomes.SelectMany(genome => IncompleteRuns(genome, rule))])
            .GroupBy(window => window.Genome.Source.GeneticCode)
            .SelectMany(windows => Search(query, [.. windows], windows.Key))
            .ToLookup(found => found.Window.Genome);
        return genomes.ConvertAll(genome =>
            Choose(traces[genome]) is [_, ..] rescued
                ? new MatchedGenome(genome.Source, query, genome.Alignments, rescued)
                : genome
        );
    }

    /// <summary>Where the DNA would hold two proteins, the better takes it.</summary>
    private static List<RescuedGene> Choose(IEnumerable<(DnaWindow Window, int Family, GeneTrace Trace)> found)
    {
        List<RescuedGene> rescued = [];
        foreach (var (window, family, trace) in found.OrderBy(one => (-one.Trace.Score, one.Family)))
        {
            var taken = rescued
                .Where(gene => gene.Chromosome == window.Chromosome)
                .SelectMany(gene => window.PlacesOf(gene.Start, gene.End));
            if (
                !taken.Any(place => Covers(place, trace.Place, ShareOfSamePlace))
                && GeneOf(trace, family, window) is { } gene
            )
                rescued.Add(gene);
        }

        return rescued;
    }

    /// <summary>Null if an annotated protein is what was found.</summary>
    private static RescuedGene? GeneOf(GeneTrace trace, int family, DnaWindow window)
    {
        var (first, last) = trace.Place;
        var found = new RescuedGene(
            window.Chromosome,
            window.BaseAt(first),
            window.BaseAt(last),
            trace.IsReversed,
            family,
            trace.Match
        );
        var alongside = window
            .Genes.Where(gene => window.Table.IsReversedAt(gene.Position) == trace.IsReversed)
            .ToList();
        bool[] hasProtein = window.Genome.Source.HasProtein;
        if (alongside.Exists(gene => hasProtein[gene.Position] && Covers(gene.Place, trace.Place, ShareOfSameGene)))
            return null;
        foreach (var (position, place) in alongside.Where(gene => !hasProtein[gene.Position]))
        {
            if (!Covers(place, trace.Place, ShareOfSamePlace) || !Covers(trace.Place, place, ShareOfSamePlace))
                continue;
            var evidence = trace.Match.Evidence == GeneEvidence.Broken ? GeneEvidence.Broken : GeneEvidence.Annotated;
            return found with { Position = position, Match = trace.Match with { Evidence = evidence } };
        }

        return found;
    }

    private static bool Covers(Residues cover, Residues covered, double share) =>
        cover.Within(covered).Length >= share * covered.Length;

    /// <summary>
    /// The hits that lack something. A genome without a hit has its best run looked at, if that has half of what a
    /// hit needs, since the DNA may hold the rest.
    /// </summary>
    private static List<IncompleteRun> IncompleteRuns(MatchedGenome genome, HitRule rule)
    {
        IncompleteRun Lacking(SoughtRun run, int[] present) =>
            new(genome, run, [.. Enumerable.Range(0, rule.Sought.Families.Count).Except(present)]);
        var runs = rule.Choose(genome.SoughtGenes)
            .ConvertAll(hit => Lacking(hit.Run, hit.Content.InAllParts ?? hit.Content.Here));
        if (runs.Count > 0)
            return runs.FindAll(run => run.Missing.Length > 0);
        var best = SoughtRun.FullestFirst(genome.SoughtGenes.Runs(rule.MaximumGap)).First();
        return 2 * best.Families.Length >= rule.MinimumSize ? [Lacking(best, best.Families)] : [];
    }

    private List<DnaWindow> ReadWindows(ProteinQuery query, List<IncompleteRun> runs)
    {
        var byFile = ProteinFinder.ByFile(runs, run => run.Genome.Source.Order);
        var ofFiles = new (List<DnaWindow> Windows, List<string> Warnings)[byFile.Count];
        Workers.ForEach(byFile.Count, Workers.CountFor(byFile.Count, context), context, (_, file, work) =>
        {
            work.Report("Reading bases", file, byFile.Count);
            ofFiles[file] = ReadOneFile(query, byFile[file], work);
        });

        foreach (string warning in ofFiles.SelectMany(ofFile => ofFile.Warnings).Where(warned.Add))
            context.Warn(warning);
        List<DnaWindow> windows = [.. ofFiles.SelectMany(ofFile => ofFile.Windows)];
        var withoutBases = runs.Select(run => run.Genome).Except(windows.Select(window => window.Genome));
        unread.AddRange(withoutBases.Select(genome => genome.Source.Name));
        return windows;
    }

    private (List<DnaWindow> Windows, List<string> Warnings) ReadOneFile(
        ProteinQuery query,
        List<IncompleteRun> runs,
        WorkContext work
    )
    {
        var chromosomes = runs.Select(one => one.Run.Stretch.Chromosome).Distinct();
        if (finder.Find(runs[0].Genome.Source.Order, work, chromosomes) is not { } bases)
            return ([], []);
        var windows = runs.Select(run => DnaWindow.Around(run, MarginFor(query, run.Missing), bases))
            .OfType<DnaWindow>();
        return ([.. windows], bases.Warnings);
    }

    private static long MarginFor(ProteinQuery query, int[] missing)
    {
        long residues = query.Sequences.Where(one => missing.Contains(one.Family)).Sum(one => (long)one.Letters.Length);
        return Math.Min(WidestMargin, LeastMargin + (BasesForResidue * residues));
    }

    /// <summary>For each window and each family that it lacks, the best trace that is good enough.</summary>
    private IEnumerable<(DnaWindow Window, int Family, GeneTrace Trace)> Search(
        ProteinQuery query,
        List<DnaWindow> windows,
        int code
    )
    {
        HashSet<int> missing = [.. windows.SelectMany(window => window.Missing)];
        var sought = query.Sequences.FindAll(one => missing.Contains(one.Family));
        workspace.WriteProteins("missing.faa", sought.Select((one, number) => (number, one.Letters)));
        workspace.Write("around.fna", windows.Select((window, number) => (number, window.Masked())));
        workspace.Run("makedb --in missing.faa --db missing.dmnd", "Preparing proteins for DIAMOND");
        string known = Wording.Digits(KnownCodes.Contains(code) ? code : GeneticCode.Usual);
        List<LocalAlignment> alignments = [];
        workspace.Align(
            $"blastx --db missing.dmnd --query around.fna --query-gencode {known} --index-chunks 1 {AcrossFrames}",
            options.Sensitivity,
            $"Looking for {Wording.Count(sought.Count, "protein")} in DNA with DIAMOND",
            alignments.Add
        );

        List<(DnaWindow Window, int Family, GeneTrace Trace)> traces = [];
        foreach (var pair in alignments.GroupBy(one => (one.Query, one.Target)).OrderBy(pair => pair.Key))
        {
            context.Poll();
            var window = windows[DiamondWorkspace.Checked(pair.Key.Query, windows.Count)];
            var (letters, family) = sought[DiamondWorkspace.Checked(pair.Key.Target, sought.Count)];
            foreach (var alignment in pair)
                DiamondWorkspace.CheckWithin(alignment, window.Bases.Length, letters.Length);
            if (!window.Missing.Contains(family))
                continue;
            var trace = GeneTrace.Of(pair, window.Bases, letters.Length, GeneticCode.Find(code)!);
            if (options.Admits(trace.Match))
                traces.Add((window, family, trace));
        }

        return traces.GroupBy(
            one => (one.Window, one.Family),
            (_, rivals) => rivals.OrderByDescending(one => one.Trace.Score).First()
        );
    }
}
