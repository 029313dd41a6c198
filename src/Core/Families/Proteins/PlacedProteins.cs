using NestedIntervals.Families.Proteins.Records;
using NestedIntervals.Formats.Annotations;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>
/// Joins proteins to genes by their places, for a file whose headers have no ids, as MITOS's have not. Their names
/// would fit the genes of any other specimen too.
/// </summary>
internal static class PlacedProteins
{
    /// <summary>Fills in the proteins from the one file that has any of the genome's, and gives that file.</summary>
    public static FastaFile? Take(Proteome proteome, IEnumerable<FastaFile> candidates, WorkContext work)
    {
        var genome = proteome.Genome;
        var fitting = candidates
            .Select(file => (File: file, Found: Join(genome, file.File.Read(work, Read), work)))
            .Where(one => one.Found.Proteins.Any(protein => protein is not null))
            .ToList();
        if (fitting is not [var (file, (proteins, spare)), ..])
            return null;
        if (fitting.Exists(other => !other.Found.Proteins.SequenceEqual(proteins)))
            throw new GeneOrderException(
                ErrorCode.AmbiguousInput,
                $"The genes of {Wording.Quote(genome.Name)} have different proteins in "
                    + $"{Wording.Examples(fitting.Select(one => one.File.Name))}. "
                    + "Name each file of proteins after its genome.",
                genome.Source
            );
        proteins.CopyTo(proteome.Proteins, 0);
        if (spare is [var example, ..])
            proteome.Warnings.Add(
                $"No gene of {Wording.Quote(genome.Name)} lies where {file.Name} puts "
                    + $"{Wording.Count(spare.Count, "protein")}, such as {Wording.Quote(example.Header)}. That "
                    + "file may belong to another annotation."
            );
        return file;
    }

    private static List<Piece> Read(TextSource source) =>
        [
            .. from record in new ProteinRecords(source).Read()
            let place = ProteinHeader.PlaceOf(record.Header)
            let protein = Proteome.Tidy(record.Letters)
            where place is not null && protein is not null
            select new Piece(record.Header, place.Value.Sequence, place.Value.Bases, protein),
        ];

    /// <summary>The protein of each gene, and the records on the genome's sequences that fit no gene.</summary>
    private static (string?[] Proteins, List<Piece> Spare) Join(GeneOrder genome, List<Piece> pieces, WorkContext work)
    {
        var bySequence = pieces.ToLookup(piece => Fasta.IdOf(piece.Sequence));
        string?[] proteins = new string?[genome.GeneCount];
        List<Piece> spare = [];
        foreach (var chromosome in genome.Parts)
        {
            List<Piece> unused = [.. bySequence[Fasta.IdOf(chromosome.Name)]];
            foreach (int position in Enumerable.Range(chromosome.First, chromosome.GeneCount))
            {
                work.PollAt(position);
                if (PiecesOf(genome.Table, position, unused) is not [_, ..] own)
                    continue;
                proteins[position] = string.Concat(own.Select(piece => piece.Protein));
                unused.RemoveAll(own.Contains);
            }

            spare.AddRange(unused);
        }

        return (proteins, spare);
    }

    /// <summary>From the 5' end on. A gene that the import has joined has several, which reach both its ends.</summary>
    private static List<Piece> PiecesOf(GeneTable genes, int position, List<Piece> pieces)
    {
        if (!genes.HasCoordinatesAt(position))
            return [];
        var (start, end, isReversed) = (genes.Starts![position], genes.Ends![position], genes.IsReversedAt(position));
        bool Holds(long place) => start <= end ? start <= place && place <= end : start <= place || place <= end;
        var inside = pieces
            .Where(piece => piece.Bases.IsReversed == isReversed && Holds(piece.Bases.Start) && Holds(piece.Bases.End))
            .OrderBy(piece => (piece.Bases.Start < start, piece.Bases.Start))
            .ToList();
        if (inside.Find(piece => (piece.Bases.Start, piece.Bases.End) == (start, end)) is { } whole)
            return [whole];
        if (inside is not [var first, .., var last] || first.Bases.Start != start || last.Bases.End != end)
            return [];
        if (isReversed)
            inside.Reverse();
        return inside;
    }

    private sealed record Piece(string Header, string Sequence, BaseRange Bases, string Protein);
}
