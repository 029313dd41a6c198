using NestedIntervals.Formats.Text;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// Shares FASTA files out among genomes by name. Drafts call their contigs and genes alike, so ids prove nothing: a
/// file belongs to the genomes whose names are closest to its own, and is never offered to another.
/// </summary>
internal sealed class FastaShelf
{
    private readonly ILookup<(int Closeness, string Text), FastaFile> claimed;

    /// <param name="files">The files.</param>
    /// <param name="claimants">The names and file stems of all the genomes that the files might belong to.</param>
    public FastaShelf(IReadOnlyList<FastaFile> files, IEnumerable<string> claimants)
    {
        var claims = new HashSet<(int, string)>(files.Count == 0 ? [] : claimants.SelectMany(FileKinship.SpellingsOf));
        claimed = files.ToLookup(file =>
            FileKinship.SpellingsOf(FileStem.Of(file.File.Path)).LastOrDefault(claims.Contains)
        );
    }

    /// <summary>The files that bear no genome's name.</summary>
    public IEnumerable<FastaFile> Unclaimed => claimed[default];

    /// <summary>Of the files that pass a test, those whose names are closest to a genome's.</summary>
    public List<FastaFile> Named(IEnumerable<string> names, Func<FastaFile, bool> isWanted) =>
        names
            .SelectMany(FileKinship.SpellingsOf)
            .Distinct()
            .OrderByDescending(spelling => spelling.Closeness)
            .Select(spelling => claimed[spelling].Where(isWanted).ToList())
            .FirstOrDefault(files => files.Count > 0)
        ?? [];
}
