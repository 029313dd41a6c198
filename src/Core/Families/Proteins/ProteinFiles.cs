using System.Collections.Concurrent;
using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// FASTA files of proteins, each read when first needed. They are joined to genes as a table of families is, with a
/// column for each file and a family for each sequence, so that the same rewritten ids match. Threads may share it.
/// </summary>
internal sealed class ProteinFiles
{
    private const int GenesToProbe = 200;

    private readonly ConcurrentDictionary<FastaFile, FamilyIndex> indexes = [];

    /// <summary>One of some files, and its record for each gene. Null if none has any.</summary>
    /// <param name="candidates">The files that may be the genome's.</param>
    /// <param name="genome">The genome.</param>
    /// <param name="ids">All the ids of each of its genes.</param>
    /// <param name="work">The calling thread's context.</param>
    public (FastaFile File, Member?[] Records)? Join(
        List<FastaFile> candidates,
        GeneOrder genome,
        string[][] ids,
        WorkContext work
    )
    {
        if ((candidates is [var only] ? only : Choose(candidates, genome, ids, work)) is not { } file)
            return null;
        var members = Match(file, genome, ids, work);
        if (Array.TrueForAll(members, member => member is null))
            return null;
        return IndexOf(file, work).Conflict is { } conflict ? throw conflict : (file, members);
    }

    /// <summary>An id from a file, to show what its ids look like.</summary>
    public string ExampleId(FastaFile file, WorkContext work) => IndexOf(file, work).FirstId!;

    private static FamilyIndex Index(TextSource source)
    {
        var index = new FamilyIndex(FileStem.Bare(source.Stem));
        foreach (var (id, _, protein) in Fasta.ReadProteins(source))
        {
            // The join takes the isoform that comes first, and here that is to be the longest.
            var member = new Member(id, new TableFamily(protein), line: -protein.Length)
            {
                LeastBases = 3L * protein.Length,
            };
            if (index.Add(member).Family != member.Family)
                index.Conflict ??= new GeneOrderException(
                    ErrorCode.AmbiguousInput,
                    $"Two different proteins are called {Wording.Quote(id)}. Give each genome a file of its own.",
                    source.Path,
                    token: id
                );
        }

        return index.Count > 0
            ? index
            : throw new GeneOrderException(ErrorCode.NoProteins, "There are no proteins in it.", source.Path);
    }

    private static bool Disagree(Member?[] one, Member?[] other) =>
        one.Zip(other, (its, own) => its is not null && own is not null && its.Family != own.Family).Contains(true);

    private FamilyIndex IndexOf(FastaFile file, WorkContext work) =>
        indexes.GetOrAdd(file, _ => file.File.Read(work, Index));

    private Member?[] Match(FastaFile file, GeneOrder genome, string[][] ids, WorkContext work)
    {
        var index = IndexOf(file, work);
        return new IdMatcher(index, ids, work).All([.. IndexChoice.NamesOf(genome), index.Genome!]);
    }

    /// <summary>The file with most of the genome's ids, unless another gives them other proteins.</summary>
    private FastaFile? Choose(List<FastaFile> candidates, GeneOrder genome, string[][] ids, WorkContext work)
    {
        int step = Math.Max(1, ids.Length / GenesToProbe);
        string[][] probe = [.. ids.Where((_, position) => position % step == 0)];
        var ranked = candidates
            .Select(file => new Probed(file, Match(file, genome, probe, work)))
            .Where(probed => probed.Hits > 0)
            .OrderByDescending(probed => probed.Hits)
            .ThenBy(probed => probed.Fasta.File.Path, StringComparer.Ordinal)
            .ToList();
        if (ranked is not [var best, ..])
            return null;
        var rivals = ranked.FindAll(other => 10 * other.Hits >= best.Hits && Disagree(other.Found, best.Found));
        return rivals.Count == 0
            ? best.Fasta
            : throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"The ids of {Wording.Quote(genome.Name)} stand for different proteins in "
                    + $"{Wording.Examples(rivals.Prepend(best).Select(rival => rival.Fasta.Name))}. "
                    + "Name each file of proteins after its genome.",
                genome.Source
            );
    }

    private sealed record Probed(FastaFile Fasta, Member?[] Found)
    {
        public int Hits { get; } = Found.Count(member => member is not null);
    }
}
