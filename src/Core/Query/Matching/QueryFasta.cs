using System.Text.RegularExpressions;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Families.Proteins.Records;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Query.Matching;

/// <summary>Reads a query that is a file of proteins, and lays it out as a row of genes.</summary>
internal static class QueryFasta
{
    private const int LinesToJudge = 40;

    /// <summary>Fewer letters, among real proteins, may be a peptide of A, C, G, T and N.</summary>
    private const int FewestBases = 60;
    private const int BasesBetweenGenes = 50;

    /// <summary>Gene orders have headers too, but their lines hold words with digits, or marks for the ends.</summary>
    private static readonly Regex GeneOrderLine = new(@"[A-Za-z]\d|[$@]|^[-+\d\s]*\d[-+\d\s]*$|(^|\s)[-+][a-z]");

    /// <summary>Clustal and its like, Stockholm, NEXUS, MSF, PHYLIP, FASTQ, KEGG's entries and XML.</summary>
    private static readonly Regex OtherFormat = new(
        @"^(?:CLUSTAL|MUSCLE \(|# STOCKHOLM|#NEXUS|!!AA_|PileUp|[0-9]+\s+[0-9]+$|@\S|ENTRY {2}|<\?xml|<uniprot)"
    );

    /// <summary>The records, or null if the text does not start as a file of proteins does.</summary>
    public static List<(string Header, string Letters)>? Read(TextSource source)
    {
        var lines = source.Preview(LinesToJudge, Limits.NameLength).ConvertAll(line => line.Trim());
        lines.RemoveAll(line => line is "" or ['#' or ';', ..] && !OtherFormat.IsMatch(line));
        if (source.Peek() < 0 || (lines.Count == 0 && source.Preview(LinesToJudge, 1).Count < LinesToJudge))
            throw Refused("The query is empty.", source.Path);
        if (lines is [{ Length: >= FewestBases / 2 }, ..] && lines.TrueForAll(line => line.All(IsResidue)))
            throw Refused("This sequence has no header. Put a line such as '>name' before it.", source.Path);
        if (lines is [var first, ..] && OtherFormat.Match(first) is { Success: true })
            throw Refused(
                $"A file that starts with {Wording.Quote(first)} is not read as a query. Save the proteins as FASTA.",
                source.Path
            );
        if (lines is not [var start, ..] || !ProteinRecords.StartsRecord(start))
            return null;
        if (lines is [['>', ..], var second, ..] && IsDna(second))
            return [(start.Substring(1), second)];
        if (lines is [['>', ..], var genes, ..] && IsGeneOrder(start, ProteinRecords.BeforeNextRecord(genes)))
            throw Refused($"A query needs proteins, and {Wording.Quote(genes)} is no protein's sequence.", source.Path);

        List<(string Header, string Letters)> records = [];
        foreach (var record in new ProteinRecords(source).Read())
        {
            // A genome's worth of DNA is refused at its first sequence, and not held.
            records.Add((record.Header, record.IsRemark ? "" : record.Letters));
            if (IsDna(record.Letters))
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
        var empty = tidied.Where(one => one.Letters == "").Select(one => ProteinHeader.Of(one.Header).Id).ToList();
        if (empty.Count > 0 && proteins.Count > 0)
            context.Warn($"The query has no sequence for {Wording.Examples(empty)}, so it is not searched for.");
        var stopped = records
            .Where(one => one.Letters.TrimEnd('*').Contains('*'))
            .Select(one => ProteinHeader.Of(one.Header).Id)
            .ToList();
        if (stopped.Count > 0)
            context.Warn(
                $"The query has a stop codon inside {Wording.Examples(stopped)}, which is read as X. "
                    + "Was it translated in the wrong frame or genetic code?"
            );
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

        var headers = proteins.ConvertAll(one => ProteinHeader.Of(one.Header));
        string[] names = NamesOf(headers, proteins, context);
        var genes = new GeneTable(new int[proteins.Count], names, ids: names, starts, ends)
        {
            Symbols = [.. headers.Select(header => header.Symbol)],
            Products = [.. headers.Select(header => header.Product)],
        };
        var layout = new ChromosomeLayout(proteins.Count, IsCircular: false, "query");
        return new GeneOrder(name, genes, [layout], new Provenance(null, HasStrands: false));
    }

    /// <summary>A number is added only where one id stands for different proteins.</summary>
    private static string[] NamesOf(
        List<ProteinHeader> headers,
        List<(string Header, string Letters)> proteins,
        WorkContext context
    )
    {
        string[] ids = [.. headers.Select(header => header.Id is "" or Gene.NoFamily ? "query" : header.Id)];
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
            context.Warn(
                "Different proteins of the query have the same name. The later ones were renamed to "
                    + $"{Wording.Examples(added)}."
            );
        return names;
    }

    private static bool IsGeneOrder(string header, string line) =>
        !ProteinRecords.HasDescription(header.Substring(1)) && GeneOrderLine.IsMatch(line);

    private static bool IsResidue(char letter) => char.IsLetter(letter) || letter == '*';

    private static bool IsDna(string letters) => letters.Length >= FewestBases && Fasta.AreBases(letters);

    private static GeneOrderException Refused(string cause, string? path) => new(ErrorCode.InvalidQuery, cause, path);
}
