using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Formats.Annotations;

/// <summary>
/// Decides which records of a file are the sequences of one genome. The surest evidence that a record has decides: its
/// assembly, then its BioSample, then its organism and strain. O(n).
/// </summary>
internal static class RecordKinship
{
    /// <summary>The genomes and their records, in the file's order.</summary>
    public static List<List<FlatFileRecord>> Genomes(List<FlatFileRecord> records, WorkContext context)
    {
        List<List<FlatFileRecord>> groups =
        [
            .. records
                .GroupBy(KeyOf)
                .Select(kin => kin.ToList())
                .SelectMany(kin =>
                    AreSeparateGenomes(kin) ? kin.ConvertAll(record => new List<FlatFileRecord> { record }) : [kin]
                ),
        ];
        Attach(groups, group => group[0].Assembly is not null, AreOneGenome, context);
        Attach(groups, group => (group[0].Assembly ?? group[0].BioSample) is not null, AreOneGenome, context);
        Attach(groups, group => !ArePlasmids(group), (_, _) => true, context);
        groups.ForEach(group => group.Sort((one, other) => one.Line.CompareTo(other.Line)));
        return [.. groups.OrderBy(group => group[0].Line)];
    }

    /// <summary>The record with most genes, which speaks for its genome.</summary>
    public static FlatFileRecord Largest(List<FlatFileRecord> group) =>
        group.Aggregate((best, next) => next.Chromosome.Loci.Count > best.Chromosome.Loci.Count ? next : best);

    /// <summary>
    /// Sequences that were deposited apart from their chromosome often say less of themselves. Each group that is no
    /// owner joins the one owner with which it shares its surest sign.
    /// </summary>
    private static void Attach(
        List<List<FlatFileRecord>> groups,
        Func<List<FlatFileRecord>, bool> isOwner,
        Func<List<FlatFileRecord>, List<FlatFileRecord>, bool> fit,
        WorkContext context
    )
    {
        var owners = groups
            .Where(isOwner)
            .SelectMany(Signs, (group, sign) => (Sign: sign, Group: group))
            .ToLookup(entry => entry.Sign, entry => entry.Group);
        foreach (var group in groups.FindAll(group => !isOwner(group)))
        {
            context.Poll();
            var found = Signs(group).Select(sign => owners[sign]).FirstOrDefault(same => same.Any());
            if (found?.Take(2).ToList() is not [var owner] || Contradict(owner, group) || !fit(owner, group))
                continue;
            owner.AddRange(group);
            group.Clear();
        }

        groups.RemoveAll(group => group.Count == 0);
    }

    /// <summary>The first records speak for their groups, so that many small groups cost little.</summary>
    private static bool AreOneGenome(List<FlatFileRecord> owner, List<FlatFileRecord> group) =>
        !ArePlasmids(owner)
        && SpeciesOf(owner[0]) == SpeciesOf(group[0])
        && !Differ(TagPrefix(owner[0]), TagPrefix(group[0]))
        && (group[0].BioSample is not null || Spelling(owner[0].Label) == Spelling(group[0].Label))
        && !AreSeparateGenomes([owner[0], group[0]]);

    private static string? TagPrefix(FlatFileRecord record) =>
        record.Chromosome.Loci is [Feature { IdentifiedBy: "locus_tag", Tag: { } tag }, ..]
        && tag.IndexOf('_') is > 0 and var end
            ? tag.Substring(0, end)
            : null;

    private static bool Differ(string? one, string? other) => one is not null && other is not null && one != other;

    /// <summary>A BioSample may be a community, or a host with its parasites, so the species must agree too.</summary>
    private static (string? Assembly, string? Sample, string? Organism) KeyOf(FlatFileRecord record) =>
        record.Assembly is not null ? (record.Assembly, null, null)
        : record.BioSample is not null ? (null, record.BioSample, SpeciesOf(record))
        : (null, null, Spelling(record.Label));

    /// <summary>'Bacillus sp. A1' is a species only with all its words.</summary>
    private static string? SpeciesOf(FlatFileRecord record) =>
        record.Label is not null
        && Fields.Words(record.Organism!) is [not ("uncultured" or "Candidatus") and var genus, var epithet, ..]
        && epithet is not ("sp." or "bacterium" or "archaeon" or "phage" or "virus")
            ? Spelling(genus + epithet)
            : Spelling(record.Label is null ? null : record.Organism);

    /// <summary>Without case and punctuation, except between digits: 1-12 and 11-2 are two strains.</summary>
    private static string? Spelling(string? label) =>
        label is null
            ? null
            : string.Concat(
                label.Select(
                    (letter, at) =>
                        char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter).ToString()
                        : at > 0 && at + 1 < label.Length && char.IsDigit(label[at - 1]) && char.IsDigit(label[at + 1])
                            ? "_"
                        : ""
                )
            );

    private static bool ArePlasmids(List<FlatFileRecord> group) => group.TrueForAll(record => record.IsPlasmid);

    /// <summary>What a sequence may have in common with its genome, the surest first.</summary>
    private static IEnumerable<(string Kind, string Value)> Signs(List<FlatFileRecord> group)
    {
        var record = Largest(group);
        if (record.Assembly is not null)
            yield return ("assembly", record.Assembly);
        if (record.BioSample is not null)
            yield return ("sample", record.BioSample);
        if (TagPrefix(record) is { } prefix)
            yield return ("tag", $"{SpeciesOf(record)} {prefix}");
        if (Spelling(record.Label) is { } label)
            yield return ("label", label);
    }

    private static bool Contradict(List<FlatFileRecord> owner, List<FlatFileRecord> group) =>
        Differ(owner[0].Assembly, group[0].Assembly) || Differ(owner[0].BioSample, group[0].BioSample);

    /// <summary>
    /// The sequences of a genome do not each call themselves a complete genome, unless they are its numbered
    /// chromosomes or its plasmids, and do not repeat half of the largest one's genes.
    /// </summary>
    private static bool AreSeparateGenomes(List<FlatFileRecord> kin)
    {
        if (kin.Count == 1 || kin.TrueForAll(record => record is { Assembly: not null, IsExcerpt: false }))
            return false;
        var complete = kin.FindAll(record => record.IsCompleteGenome);
        if (
            ArePlasmids(kin)
                ? complete.Count > 1
                : complete.Select(record => record.Replicon).Distinct().Count() < complete.Count
        )
            return true;
        static IEnumerable<string> Names(FlatFileRecord record) =>
            record
                .Chromosome.Loci.Select(locus => locus.Name)
                .Where(name => name != Gene.NoFamily)
                .Distinct(StringComparer.OrdinalIgnoreCase);
        var genes = new HashSet<string>(Names(Largest(kin)), StringComparer.OrdinalIgnoreCase);
        int alike = kin.Count(record =>
            Names(record).Count(genes.Contains) is > 1 and var shared && 2 * shared >= genes.Count
        );
        return alike > 1 && 2 * alike > kin.Count;
    }
}
