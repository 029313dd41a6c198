using System.Runtime.CompilerServices;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Drafts;

internal enum Organelle
{
    Unknown,
    Mitochondrion,
    Plastid,
}

/// <summary>What a file says of where a genome comes from.</summary>
/// <param name="Assembly">Its accession, as in GCF_000005845.2.</param>
/// <param name="BioSample">That of its sample.</param>
/// <param name="Organism">The species and strain.</param>
/// <param name="IsExcerpt">Whether it was cut out of longer sequences.</param>
/// <param name="IsFromAntiSmash">Whether that program wrote the file.</param>
internal readonly record struct GenomeOrigin(
    string? Assembly,
    string? BioSample = null,
    string? Organism = null,
    bool IsExcerpt = false,
    bool IsFromAntiSmash = false
);

/// <summary>A genome as a reader gives it, before its genes get their final names.</summary>
/// <param name="Order">The genome.</param>
/// <param name="Loci">What else the file says of each gene, in the genome's order.</param>
/// <param name="Organelle">What the file declares the genome to be.</param>
/// <param name="Annotator">Genomes with the same label are trusted to number their tRNAs alike.</param>
internal sealed record RawGenome(
    GeneOrder Order,
    Locus[]? Loci = null,
    Organelle Organelle = Organelle.Unknown,
    string Annotator = RawGenome.AsMitos
)
{
    /// <summary>The label of MITOS's own output, and of gene-order text, which follows it as a rule.</summary>
    public const string AsMitos = "mitos";

    public GenomeOrigin Origin { get; init; }

    /// <summary>The same genome, with a record of how it was understood.</summary>
    public RawGenome ReadAs(GeneOrderFormat format, FileStamp? stamp = null, FileStamp[]? companions = null)
    {
        var reading = Order.Reading
            ?? new GenomeReading(
                format.ToString(),
                Tally(locus => locus.Name == Gene.NoFamily ? null : locus.NamedBy),
                Tally(locus => locus.Id is null ? null : locus.IdentifiedBy)
            );
        return this with
        {
            Order = Order.With(
                provenance: Order.Provenance with
                {
                    Stamp = stamp,
                    Companions = companions,
                    Reading = reading,
                }
            ),
        };
    }

    /// <summary>All the ids by which a table of families may know each gene.</summary>
    [MethodImpl(Compile.Optimized)]
    public string[][] AllIds(WorkContext context)
    {
        var genes = Order.Table;
        string[][] ids = new string[genes.Count][];
        List<string> own = [];
        void Add(string id)
        {
            if (id != Gene.NoFamily && (own.Count == 0 || own[0] != id))
                own.Add(id);
        }

        for (int position = 0; position < ids.Length; position++)
        {
            context.PollAt(position);
            own.Clear();
            Add(genes.IdAt(position));
            Add(genes.NameAt(position));
            var aliases = Loci?[position].Aliases;
            for (int index = 0; index < aliases?.Count; index++)
                Add(aliases[index]);
            ids[position] = own.ToArray();
        }

        return ids;
    }

    /// <summary>As in 'gene (3,912), locus_tag (401)', or just 'gene'.</summary>
    private string? Tally(Func<Locus, string?> origin)
    {
        List<string> origins = [];
        List<int> counts = [];
        foreach (var locus in Loci ?? [])
        {
            if (origin(locus) is not { } own)
                continue;
            if (origins.IndexOf(own) is >= 0 and var index)
            {
                counts[index]++;
                continue;
            }

            origins.Add(own);
            counts.Add(1);
        }

        return origins.Count < 2
            ? origins.FirstOrDefault()
            : string.Join(
                ", ",
                Enumerable
                    .Range(0, origins.Count)
                    .OrderByDescending(index => counts[index])
                    .Select(index => $"{origins[index]} ({Wording.Number(counts[index])})")
            );
    }
}
