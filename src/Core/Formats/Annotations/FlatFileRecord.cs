using System.Text.RegularExpressions;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes.Naming;

namespace NestedIntervals.Formats.Annotations;

/// <summary>One sequence of a GenBank or EMBL file, with what tells whose it is.</summary>
internal sealed class FlatFileRecord(long line, ChromosomeDraft chromosome)
{
    /// <summary>Starts the comment with which antiSMASH signs a record.</summary>
    public const string AntiSmashMark = "##antiSMASH-Data";

    private static readonly string[] Placeholders = Fields.Keys(
        "genusspecies genussp strain unidentified unknown unknownorganism unspecified unclassified none na xxx"
    );

    private string definition = "";

    /// <summary>The strain or isolate.</summary>
    private string? variety;
    private bool isMarkedAsPlasmid;

    public ChromosomeDraft Chromosome => chromosome;

    public long Line => line;

    /// <summary>The gene, CDS and RNA features, until <see cref="Finish"/> makes genes of them.</summary>
    public List<Feature> Features { get; private set; } = [];

    public List<Feature> Transcripts { get; private set; } = [];

    /// <summary>The sequence, if the reader keeps it. It is valid until the next record is read.</summary>
    public Slice Bases { get; private set; }

    public bool LacksTranslations =>
        Features.Exists(feature =>
            !feature.IsPseudo && feature.Codings?.Exists(coding => coding.Translation is null) == true
        );

    public string? Version { get; set; }

    /// <summary>
    /// Whether the record is a part of the sequence that its accession names, and counts its bases anew.
    /// </summary>
    public bool IsExcerpt { get; set; }

    public bool IsFromProkka { get; private set; }

    public string? Organism
    {
        get;
        set => field = value is null ? null : NamePattern.Composed(value);
    }

    public string? BioSample { get; private set; }

    public string? Assembly { get; private set; }

    public bool IsFromAntiSmash { get; private set; }

    /// <summary>Whether the record says which others it is put together from.</summary>
    public bool ListsContigs { get; set; }

    public bool HasSequence { get; set; }

    /// <summary>
    /// Whether the record has only that list, as a short download or the master record of a draft has.
    /// </summary>
    public bool IsOutline => ListsContigs && !HasSequence && chromosome.Loci.Count == 0;

    /// <summary>As in 'chromosome II' or 'plasmid pO157', if the definition says so.</summary>
    public string Replicon =>
        field ??= Regex.Match(definition.ToLowerInvariant(), @"(?:plasmid|chromosome|segment) [^\s,]+").Value;

    public bool IsPlasmid => isMarkedAsPlasmid || Replicon.StartsWith("plasmid", StringComparison.Ordinal);

    public string Definition => definition;

    public bool IsCompleteGenome => definition.Contains("complete genome");

    /// <summary>The organism with its strain, or null for the placeholders that annotation programs write.</summary>
    public string? Label =>
        Organism is null || IsPlaceholder(Organism) ? null
        : variety is null || IsPlaceholder(variety) || Organism.Contains(variety) ? Organism
        : $"{Organism} {variety}";

    public void Define(string text) => definition += definition.Length < Limits.NameLength ? " " + text : "";

    /// <summary>
    /// Takes in a line of comment, where Prokka signs its work and antiSMASH says what it has cut out.
    /// </summary>
    public void Comment(string text)
    {
        IsFromProkka |= text.IndexOf("using prokka", StringComparison.OrdinalIgnoreCase) >= 0;
        IsFromAntiSmash |= text.Contains(AntiSmashMark);
        IsExcerpt |=
            text.StartsWith("Orig. start", StringComparison.Ordinal)
            || (IsFromAntiSmash && text.StartsWith("Starting at", StringComparison.Ordinal));
    }

    /// <summary>Takes in a line of links to other databases.</summary>
    public void Link(string text)
    {
        if (Regex.Match(text, @"BioSample[:;]\s*([^\s,;]*[^\s,;.])") is { Success: true } sample)
            BioSample = sample.Groups[1].Value;
        Assembly ??= FileStem.AssemblyIn(text);
    }

    /// <summary>
    /// A long name may run into the length on the LOCUS line. The source feature then tells where the name ends.
    /// </summary>
    public void Measure(List<BaseRange>? sourceLocation)
    {
        if (chromosome.BasePairs is not null || sourceLocation is not [{ Start: 1 } whole])
            return;
        string digits = Wording.Digits(whole.End);
        chromosome.BasePairs = whole.End;
        if (
            chromosome.Name is { } fused
            && fused.Length > digits.Length
            && fused.EndsWith(digits, StringComparison.Ordinal)
        )
            chromosome.Name = fused.Substring(0, fused.Length - digits.Length);
    }

    /// <summary>Takes in a qualifier of the source feature.</summary>
    public void Describe(Qualifier qualifier, string value)
    {
        if (qualifier == Qualifier.Organism)
            Organism = value;
        else if (qualifier == Qualifier.Variety)
            variety ??= NamePattern.Composed(value);
        else if (qualifier == Qualifier.Plasmid)
            isMarkedAsPlasmid = true;
        else if (qualifier == Qualifier.Organelle)
            chromosome.Organelle = ChromosomeDraft.OrganelleNamed(value);
    }

    public void Finish(Slice bases, WorkContext context)
    {
        chromosome.Accession =
            !IsExcerpt && Version is not null && Regex.IsMatch(Version, @"^[A-Za-z][A-Za-z0-9_]*\.[0-9]+$")
                ? Version
                : null;

        // antiSMASH 8 copies the topology of the whole sequence to its regions.
        chromosome.IsCircular &= !IsExcerpt;
        new FeatureMerger(chromosome).Merge(Features, Transcripts, context);
        MitosPieces.Join(chromosome);
        (Features, Transcripts, Bases) = ([], [], bases);
    }

    private static bool IsPlaceholder(string text) =>
        Fields.Key(text) is var key && (key == "" || Placeholders.Contains(key));
}
