using NestedIntervals.Genomes;
using NestedIntervals.Search;

namespace NestedIntervals.Query.Hits;

/// <summary>
/// Passes on the advice about each of several searches, under its name. The advice on many searches would fill the
/// screen, so it goes among the details, and one message sums it up.
/// </summary>
/// <param name="count">How many searches there are.</param>
/// <param name="plural">What they are called: queries or clusters.</param>
/// <param name="context">Where messages go.</param>
internal sealed class BatchReport(int count, string plural, WorkContext context)
{
    private const int MostToldInFull = 3;

    private readonly HashSet<string> withHit = [];
    private readonly List<string> fruitless = [];
    private IReadOnlyList<string> genomes = [];

    public bool IsHeard => (count > MostToldInFull ? context.OnDetail : context.OnInformation) is not null;

    /// <summary>Takes the outcome of one search, and the advice on it.</summary>
    public void Add(Result sought, HitSet found, IEnumerable<string> advice)
    {
        genomes = sought.Genomes;
        withHit.UnionWith(found.Hits.Select(hit => hit.Genome));
        string name = sought.Query is null && sought.Rank is null ? sought.Label : sought.Tag;
        if (found.Hits.Count == 0)
            fruitless.Add(name);
        foreach (string message in IsHeard ? advice : [])
        {
            string named = count == 1 ? message : $"{Wording.Quote(name)}: {message}";
            (count > MostToldInFull ? context.OnDetail : context.OnInformation)!(named);
        }
    }

    /// <summary>Call this after the last search.</summary>
    public void Complete()
    {
        if (count <= MostToldInFull)
            return;
        List<string> sentences = [];
        string[] barren = [.. genomes.Where(genome => !withHit.Contains(genome))];
        if (fruitless.Count > 0)
            sentences.Add(
                $"No genome has a hit of {Wording.Number(fruitless.Count)} of the {Wording.Number(count)} {plural}: "
                    + $"{Wording.Examples(fruitless)}."
            );
        if (barren.Length > 0 && withHit.Count > 0)
            sentences.Add(
                $"None of the {Wording.Number(count)} {plural} has a hit in {Wording.Count(barren.Length, "genome")}: "
                    + $"{Wording.Examples(barren)}."
            );
        if (sentences.Count > 0)
            context.Inform($"{string.Join(" ", sentences)} WorkContext.OnDetail tells how near each one came.");
    }
}
