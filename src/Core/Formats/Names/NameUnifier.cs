using System.Collections.Concurrent;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Names;

/// <summary>
/// Gives genes the names that other genomes have for them: first the user's synonyms, then the organelle table. Threads
/// may share it.
/// </summary>
internal sealed class NameUnifier
{
    /// <summary>More genes than any organelle has, unless the file declares one.</summary>
    private const int MostOrganelleGenes = 500;

    /// <summary>Beyond this even a declared organelle is something else, such as many joined into one genome.</summary>
    private const int MostDeclaredGenes = 5000;

    private const int MostSpellingsKept = 1 << 16;

    /// <summary>Thousands of organelles share a few hundred spellings, so each is worked out once.</summary>
    private readonly ConcurrentDictionary<string, Spelling> spellings = new(StringComparer.Ordinal);
    private readonly IDictionary<string, string> synonyms;
    private int spellingsMade;

    public NameUnifier(IDictionary<string, string> synonyms)
    {
        this.synonyms = synonyms;
        foreach (string spelling in synonyms.Keys)
        {
            if (string.IsNullOrWhiteSpace(synonyms[spelling]))
                throw new GeneOrderException(
                    ErrorCode.InvalidArgument,
                    $"The synonym {Wording.Quote(spelling)} has no gene name. Give the name that should "
                        + "replace it."
                );
            Limits.CheckName(synonyms[spelling].Length);
        }
    }

    public GeneOrder Apply(RawGenome raw, bool usesTable, WorkContext context)
    {
        var genome = raw.Order;
        var genes = genome.Table;
        usesTable &=
            genes.Names is not null
            && genes.Count <= (raw.Organelle == Organelle.Unknown ? MostOrganelleGenes : MostDeclaredGenes);
        return usesTable || synonyms.Count > 0 ? Rename(raw, usesTable, context) : genome;
    }

    /// <summary>Names each tRNA for its amino acid alone, which leaves no number to be in doubt.</summary>
    public GeneOrder MergeTrnas(GeneOrder genome, WorkContext context) =>
        genome.Table.Names is not { } names
            ? genome
            : genome.With(
                genes: genome.Table.Renamed(
                    names.Map(
                        name =>
                            name is ['t' or 'T', 'r' or 'R', ..] && Understand(name).Trna is { IsBare: false } trna
                                ? trna.Numbered(0)
                                : name,
                        context
                    )
                ),
                provenance: genome.Provenance with
                {
                    TrnaNumbering = null,
                }
            );

    private GeneOrder Rename(RawGenome raw, bool usesTable, WorkContext context)
    {
        var genes = raw.Order.Table;
        var named = usesTable ? new OrganelleNaming(raw) : null;
        bool hasSynonyms = synonyms.Count > 0;
        string[] names = new string[genes.Count];
        for (int position = 0; position < names.Length; position++)
        {
            context.PollAt(position);
            var locus = raw.Loci?[position];
            string own = genes.NameAt(position);
            string? chosen = null;
            bool isChosen =
                hasSynonyms
                && (
                    synonyms.TryGetValue(own, out chosen)
                    || (
                        locus is { HasSymbol: false, Product: { } product } && synonyms.TryGetValue(product, out chosen)
                    )
                );
            names[position] = chosen ?? own;
            named?.Describe(
                position,
                Understand(names[position]),
                isChosen || locus?.Product is null ? null : Understand(locus.Product),
                isChosen
            );
        }

        string? numbering = named?.Rename(names);
        return raw.Order.With(
            genes: genes.Respelled(names),
            provenance: raw.Order.Provenance with
            {
                TrnaNumbering = numbering,
            }
        );
    }

    private Spelling Understand(string text)
    {
        if (spellings.TryGetValue(text, out var known))
            return known;
        if (Interlocked.Increment(ref spellingsMade) % MostSpellingsKept == 0)
            spellings.Clear();
        return spellings[text] = new Spelling(text);
    }
}
