using System.Text.RegularExpressions;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>Reads a query of proteins in FASTA, and lays it out as a row of genes.</summary>
internal static class QueryFasta
{
    private const int LinesToJudge = 40;

    /// <summary>Fewer letters, among real proteins, may be a peptide of A, C, G, T and N.</summary>
    private const int FewestBases = 60;
    private const int BasesBetweenGenes = 50;

    /// <summary>A symbol as NCBI's headers have it, [gene=wzi], or as UniProt's do, GN=wzi.</summary>
    private static readonly Regex Symbol = new(@"\[gene=(?<text>[^\]]+)\]|\bGN=(?<text>\S+)");

    /// <summary>NCBI's [protein=...], or else what follows the id, up to an [organism] or UniProt's OS=.</summary>
    private static readonly Regex Product = new(
        @"^.*\[protein=(?<text>[^\]]+)\]|^\S+\s+(?<text>[^\[#\s].*?)(\s+\[|\s+OS=|$)"
    );

    /// <summary>Gene orders have headers too, but their lines hold words with digits, or marks for the ends.</summary>
    private static readonly Regex GeneOrderLine = new(@"[A-Za-z]\d|[$@]|^[-+\d\s]*\d[-+\d\s]*$|(^|\s)[-+][a-z]");

    /// <summary>The records, or null if the text does not start as FASTA does.</summary>
    public static List<(string Header, string Letters)>? Read(TextSource source)
    {
        var lines = source.Preview(LinesToJudge, Limits.NameLength).ConvertAll(line => line.Trim());
        lines.RemoveAll(line => line is "" or ['#' or ';', ..]);
        if (source.Peek() < 0 || (lines.Count == 0 && source.Preview(LinesToJudge, 1).Count < LinesToJudge))
            throw Refused("The query is empty.", source.Path);
        if (lines is [{ Length: >= FewestBases / 2 }, ..] && lines.TrueForAll(line => line.All(IsResidue)))
            throw Refused("This sequence has no header. Put a line such as '>name' before it.", source.Path);
        if (lines is not [['>', ..], ..])
            return null;
        if (lines.Find(line => line[0] != '>' && GeneOrderLine.IsMatch(line)) is { } odd)
            throw Refused($"A query needs proteins, and {Wording.Quote(odd)} is no protein's sequence.", source.Path);

        List<(string Header, string Letters)> records = [];
        foreach (var (header, letters) in Fasta.Read(source))
        {
            // A genome's worth of DNA is refused at its first sequence, and not held.
            records.Add((header, letters.ToString()));
            if (IsDna(records[^1].Letters))
                break;
        }

        return records;
    }

    /// <summary>The records that hold a protein, tidied. DNA is refused.</summary>
    public static List<(string Header, string Letters)> Proteins(
        List<(string Header, string Letters)> records,
        string? path,
        WorkContext context
    )
    {
        var tidied = records.ConvertAll(one => (one.Header, Letters: Proteome.Tidy(one.Letters) ?? ""));
        var proteins = tidied.FindAll(one => one.Letters != "");
        bool areAllBases = proteins.TrueForAll(one => Fasta.AreBases(one.Letters));
        if (proteins.Find(one => areAllBases || IsDna(one.Letters)) is { Header: { } dna })
            throw Refused(
                $"{Wording.Quote(Fasta.IdOf(dna))} is DNA, and a query needs proteins. "
                    + "Give their FASTA file, or the annotated region in GenBank or GFF3.",
                path
            );
        var empty = tidied.Where(one => one.Letters == "").Select(one => Fasta.IdOf(one.Header)).ToList();
        if (empty.Count > 0 && proteins.Count > 0)
            context.Warn($"The query has no sequence for {Wording.Examples(empty)}, which is not sought.");
        return proteins;
    }

    /// <summary>The proteins as genes of their own lengths, one after another on one strand.</summary>
    public static GeneOrder RowOf(string name, List<(string Header, string Letters)> proteins, WorkContext context)
    {
        long[] starts = new long[proteins.Count];
        long[] ends = new long[proteins.Count];
        for (int gene = 0; gene < proteins.Count; gene++)
        {
            starts[gene] = gene == 0 ? 1 : ends[gene - 1] + BasesBetweenGenes + 1;
            ends[gene] = starts[gene] + (3L * (proteins[gene].Letters.Length + 1)) - 1;
        }

        string?[] Column(Regex field) =>
            [.. proteins.Select(one => field.Match(one.Header).Groups["text"].Value is [_, ..] text ? text : null)];
        string[] names = NamesOf(proteins, context);
        var genes = new GeneTable(new int[proteins.Count], names, ids: names, starts, ends)
        {
            Symbols = Column(Symbol),
            Products = Column(Product),
        };
        var layout = new ChromosomeLayout(proteins.Count, IsCircular: false, "query");
        return new GeneOrder(name, genes, [layout], new Provenance(null, HasStrands: false));
    }

    /// <summary>A number is added only where one id stands for different proteins.</summary>
    private static string[] NamesOf(List<(string Header, string Letters)> proteins, WorkContext context)
    {
        string[] ids =
        [
            .. proteins.Select(one => Fasta.IdOf(one.Header) is not ("" or Gene.NoFamily) and var id ? id : "query"),
        ];
        var numbered = DistinctNames.OfWords(ids);
        var namesakes = Enumerable.Range(0, ids.Length).ToLookup(at => ids[at], StringComparer.OrdinalIgnoreCase);
        string[] names = new string[ids.Length];
        for (int at = 0; at < ids.Length; at++)
        {
            int twin = namesakes[ids[at]].First(other => proteins[other].Letters == proteins[at].Letters);
            bool isFirst = namesakes[ids[at]].First() == at;
            names[at] = isFirst ? ids[at] : names[twin] ?? numbered.Claim(ids[at]);
        }

        if (names.Except(ids).ToList() is [_, ..] added)
            context.Warn($"Different proteins of the query have one name. The later are {Wording.Examples(added)}.");
        return names;
    }

    private static bool IsResidue(char letter) => char.IsLetter(letter) || letter == '*';

    private static bool IsDna(string letters) => letters.Length >= FewestBases && Fasta.AreBases(letters);

    private static GeneOrderException Refused(string cause, string? path) => new(ErrorCode.InvalidQuery, cause, path);
}
