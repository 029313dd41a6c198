using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Orthogroups;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// FASTA files of proteins. They are joined to genes as a table of families is, with a column for each file and a
/// family for each sequence, so that the same rewritten ids match. Threads may share <see cref="Join"/>.
/// </summary>
internal sealed class ProteinFiles(IEnumerable<InputFile> files, TextPool texts, WorkContext context)
{
    private const int GenesToProbe = 200;

    /// <summary>So many letters that are all bases are no protein.</summary>
    private const int LettersToJudge = 60;

    private readonly List<(InputFile File, FamilyIndex Index)> indexes =
    [
        .. files.Select(file => (file, file.Read(context, source => Index(source, texts)))),
    ];

    /// <summary>Fills in the genome's proteins. False if no file has any.</summary>
    /// <param name="proteome">The genome.</param>
    /// <param name="ids">All the ids of each of its genes.</param>
    /// <param name="work">The calling thread's context.</param>
    public bool Join(Proteome proteome, string[][] ids, WorkContext work)
    {
        string[] names = IndexChoice.NamesOf(proteome.Genome);
        if (Choose(proteome.Genome, names, ids, work) is not var (file, index))
            return false;
        var members = new IdMatcher(index, ids, work).All([.. names, index.Genome!]);
        if (Array.TrueForAll(members, member => member is null))
            return false;
        if (index.Conflict is not null)
            throw index.Conflict;
        for (int position = 0; position < members.Length; position++)
            proteome.Proteins[position] = members[position]?.Family.Name;
        proteome.Origin = file.Name;
        return true;
    }

    /// <summary>An id from the file that is likeliest to be the genome's, to show what its ids look like.</summary>
    public string? ExampleId(GeneOrder genome) =>
        (Named(IndexChoice.NamesOf(genome)) is [var own, ..] ? own : indexes[0]).Index.FirstId;

    private static FamilyIndex Index(TextSource source, TextPool texts)
    {
        var index = new FamilyIndex(FileStem.Bare(source.Stem));
        bool areAllBases = true;
        long letterCount = 0;
        foreach (var (header, letters) in Fasta.Read(source))
        {
            if (texts.Share(Proteome.Tidy(letters.ToString().TrimEnd('*'))) is not { } protein)
                continue;
            areAllBases = areAllBases && protein.All(letter => letter is 'A' or 'C' or 'G' or 'T' or 'U' or 'N');
            letterCount += protein.Length;

            // The join takes the isoform that comes first, and here that is to be the longest.
            var member = new Member(Fasta.IdOf(header), new Family(protein), line: -protein.Length);
            if (index.Add(member).Family != member.Family)
                index.Conflict ??= new GeneOrderException(
                    ErrorCode.AmbiguousInput,
                    $"Two different proteins are called {Wording.Quote(member.Id)}. Give each genome a file of its own.",
                    source.Path,
                    token: member.Id
                );
        }

        return letterCount == 0
                ? throw new GeneOrderException(ErrorCode.NoProteins, "There are no proteins in it.", source.Path)
            : areAllBases && letterCount >= LettersToJudge
                ? throw new GeneOrderException(
                    ErrorCode.NoProteins,
                    "These are sequences of bases, and proteins are needed.",
                    source.Path
                )
            : index;
    }

    private List<(InputFile File, FamilyIndex Index)> Named(string[] names) =>
        indexes.FindAll(entry => names.Contains(entry.Index.Genome, StringComparer.OrdinalIgnoreCase));

    /// <summary>
    /// The file with the genome's name, or else the one with most of its ids, unless another gives them other proteins.
    /// </summary>
    private (InputFile File, FamilyIndex Index)? Choose(
        GeneOrder genome,
        string[] names,
        string[][] ids,
        WorkContext work
    )
    {
        var candidates = Named(names) is [_, ..] named ? named : indexes;
        if (candidates is [var only])
            return only;
        string[][] probe = [.. ids.Where((_, position) => position % Math.Max(1, ids.Length / GenesToProbe) == 0)];
        var ranked = candidates
            .Select(entry =>
                (
                    entry.File,
                    entry.Index,
                    Found: new IdMatcher(entry.Index, probe, work).All([.. names, entry.Index.Genome!])
                )
            )
            .Select(entry =>
                (entry.File, entry.Index, entry.Found, Hits: entry.Found.Count(member => member is not null))
            )
            .Where(entry => entry.Hits > 0)
            .OrderByDescending(entry => entry.Hits)
            .ThenBy(entry => entry.File.Path, StringComparer.Ordinal)
            .ToList();
        if (ranked is not [var best, ..])
            return null;
        var rivals = ranked.FindAll(entry =>
            entry.Index == best.Index
            || (
                10 * entry.Hits >= best.Hits
                && entry
                    .Found.Zip(best.Found, (its, own) => its is not null && own is not null && its.Family != own.Family)
                    .Any(differs => differs)
            )
        );
        return rivals.Count == 1
            ? (best.File, best.Index)
            : throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"The ids of {Wording.Quote(genome.Name)} stand for different proteins in {Wording.Examples(rivals.Select(entry => entry.File.Name))}. Name each file of proteins after its genome.",
                genome.Source
            );
    }
}
