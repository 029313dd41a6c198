using System.Text.RegularExpressions;
using NestedIntervals.Formats.Names;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// MITOS numbers its hits of one gene from 0, as in nad3_0 and nad3_1, and letters the parts of a hit, as in nad5-a and
/// nad5-b.
/// All get the gene's own name. Parts of one hit are one gene, and so are neighbours on one strand, which a frameshift
/// has split.
/// </summary>
internal static class MitosPieces
{
    /// <summary>More genes than any mitochondrion has.</summary>
    private const int MostGenes = 500;

    private const string Suffixed =
        @"^(?<gene>[A-Za-z0-9]+)(?:[-_](?<hit>[0-9]{1,2}))?(?:[-_](?<part>[a-z]))?(?<anticodon>\([a-z-]{3}\))?$";

    /// <summary>The chromosome's genes must be in order.</summary>
    public static void Join(ChromosomeDraft chromosome)
    {
        var loci = chromosome.Loci;
        if (loci.Count > MostGenes || !loci.Exists(locus => IsFirst(locus.Name)))
            return;
        var joined = new HashSet<Locus>();
        var suffixed = loci.Select(MitosPiece.Of).OfType<MitosPiece>();
        foreach (var pieces in suffixed.GroupBy(piece => piece.Gene, StringComparer.OrdinalIgnoreCase))
        {
            // Other annotators count true copies from 1, as in atp6-1 and atp6-2.
            bool isTrna = TrnaName.Parse(pieces.Key, allowsLetter: false) is not null;
            OrganelleGenes.Find(pieces.Key, out var entry, out _);
            if ((entry is null && !isTrna) || !pieces.Any(piece => piece.Hit == "0" || piece.Part == "a"))
                continue;
            foreach (var piece in pieces)
                piece.Rename();
            if (!isTrna)
                JoinPieces([.. pieces], chromosome, joined);
        }

        loci.RemoveAll(joined.Contains);
    }

    private static bool IsFirst(string name) =>
        (name is [.., '(', _, _, _, ')'] ? name.Substring(0, name.Length - 5) : name)
            is [_, .., '-' or '_', '0' or 'a'];

    private static void JoinPieces(List<MitosPiece> pieces, ChromosomeDraft chromosome, HashSet<Locus> joined)
    {
        static bool AreOne(MitosPiece earlier, MitosPiece later, bool areNeighbours) =>
            earlier.Locus.IsReversed == later.Locus.IsReversed
            && (areNeighbours || (earlier.Hit == later.Hit && earlier.Part != "" && later.Part != ""));

        // Pieces at both ends of a sequence lie across its origin, and the gene starts after the widest gap between
        // them.
        int start = 0,
            count = chromosome.Loci.Count;
        if (chromosome.IsCircular && pieces.Count > 1)
            start = Enumerable
                .Range(0, pieces.Count)
                .OrderByDescending(index =>
                    (pieces[index].Index - pieces[(index + pieces.Count - 1) % pieces.Count].Index + count) % count
                )
                .First();
        var gene = pieces[start].Locus;
        for (int step = 1; step < pieces.Count; step++)
        {
            MitosPiece earlier = pieces[(start + step - 1) % pieces.Count],
                later = pieces[(start + step) % pieces.Count];
            if (!AreOne(earlier, later, areNeighbours: (earlier.Index + 1) % count == later.Index))
            {
                gene = later.Locus;
                continue;
            }

            gene.End =
                later.Index < earlier.Index || later.Locus.End < later.Locus.Start
                    ? later.Locus.End
                    : Math.Max(gene.End, later.Locus.End);
            gene.AddCodingBases(later.Locus.CodingStart, later.Locus.CodingEnd);
            gene.AddAlias(later.Locus.Id);
            joined.Add(later.Locus);
        }
    }

    private sealed record MitosPiece(Locus Locus, int Index, string Gene, string Hit, string Part, string Anticodon)
    {
        public static MitosPiece? Of(Locus locus, int index)
        {
            var groups = Regex.Match(locus.Name, Suffixed).Groups;
            var (hit, part) = (groups["hit"].Value, groups["part"].Value);
            return hit + part == ""
                ? null
                : new(locus, index, groups["gene"].Value, hit, part, groups["anticodon"].Value);
        }

        public void Rename()
        {
            Locus.Id ??= Locus.Name;
            (Locus.Name, Locus.HasSymbol) = (Gene + Anticodon, true);
            if (Locus.Symbol is not null)
                Locus.Symbol = Locus.Name;
        }
    }
}
