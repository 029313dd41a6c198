using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Names;

/// <summary>Decides whether one genome is an organelle's, and which, and names its genes accordingly.</summary>
internal sealed class OrganelleNaming(RawGenome raw)
{
    /// <summary>So many genes that only organelles have make a genome one.</summary>
    private const int EnoughEvidence = 3;

    /// <summary>Null for a gene of which nothing is known, as for most that are not an organelle's.</summary>
    private readonly Clues?[] genes = new Clues?[raw.Order.GeneCount];
    private int mitochondrialEvidence;
    private int plastidEvidence;
    private bool hasClues;

    public void Describe(int position, Spelling name, Spelling? product, bool isChosenByUser)
    {
        if (!name.IsKnown && product is not { IsKnown: true })
            return;
        var gene = genes[position] =
            isChosenByUser ? new Clues(name, null, null, isChosenByUser)
            : raw.Loci is null ? name.Alone
            : new Clues(name, product, raw.Loci[position], isChosenByUser);
        mitochondrialEvidence += gene.Entry(Organelle.Mitochondrion) is { IsTelling: true } ? 1 : 0;
        plastidEvidence += gene.Entry(Organelle.Plastid) is { IsTelling: true } ? 1 : 0;
        hasClues = true;
    }

    /// <summary>Changes the names in place, and returns the <see cref="Provenance.TrnaNumbering"/>.</summary>
    public string? Rename(string[] names)
    {
        if (!hasClues)
            return null;
        var organelle =
            raw.Organelle != Organelle.Unknown ? raw.Organelle
            : plastidEvidence > mitochondrialEvidence ? Organelle.Plastid
            : Organelle.Mitochondrion;
        int evidence = Math.Max(mitochondrialEvidence, plastidEvidence),
            known = 0;
        var trnas = new TrnaName?[genes.Length];
        for (int position = 0; position < genes.Length; position++)
        {
            trnas[position] = genes[position]
                ?.Trna(allowsLetter: mitochondrialEvidence >= EnoughEvidence && organelle == Organelle.Mitochondrion);
            known +=
                trnas[position] is not null || (evidence > 0 && genes[position]?.Entry(organelle) is not null) ? 1 : 0;
        }

        bool isOrganelle =
            raw.Organelle != Organelle.Unknown || evidence >= EnoughEvidence || 2 * known >= names.Length;
        RenameByTable(names, organelle, isOrganelle);
        string? numbering = null;
        for (int position = 0; position < genes.Length; position++)
        {
            if (trnas[position] is not { } trna)
                continue;
            bool isGuess = false,
                isMitochondrial = isOrganelle && organelle == Organelle.Mitochondrion;
            names[position] =
                isMitochondrial ? TrnaNaming.InMitochondrion(trnas, position, out isGuess)
                : isOrganelle ? TrnaNaming.InPlastid(trna)
                : (genes[position]!.HasSymbol ? TrnaNaming.ByAnticodon(trna) : null) ?? names[position];
            if (isGuess && !genes[position]!.IsChosenByUser)
                numbering = raw.Annotator;
            else if (isMitochondrial && trna.IsLeucineOrSerine && names[position] is [.., '1' or '2'])
                numbering ??= Provenance.Decided;
        }

        return numbering;
    }

    /// <summary>Two symbols in one genome are two genes, whatever the table says.</summary>
    private void RenameByTable(string[] names, Organelle organelle, bool isOrganelle)
    {
        string?[] symbols = new string?[OrganelleGenes.Count];
        bool[] clashes = new bool[symbols.Length];
        for (int position = 0; position < genes.Length; position++)
        {
            if (
                genes[position] is { HasSymbol: true, IsChosenByUser: false } gene
                && gene.Entry(organelle) is { } entry
                && (isOrganelle || entry.IsTelling)
            )
                clashes[entry.Row] |= !(symbols[entry.Row] ??= names[position]).Equals(
                    names[position],
                    StringComparison.OrdinalIgnoreCase
                );
        }

        for (int position = 0; position < genes.Length; position++)
        {
            if (
                genes[position]?.Entry(organelle) is { } entry
                && (isOrganelle || entry.IsTelling)
                && !clashes[entry.Row]
            )
                names[position] = entry.Name;
        }
    }
}
