using NestedIntervals.Search;
using NestedIntervals.Search.Strains;

namespace NestedIntervals.Tests.Support;

/// <summary>Strains that differ at one site, between the genes lft and rgt.</summary>
internal static class Strains
{
    public const string Phage = "int cap por tal lys";
    public const string Tree = "((Ant,Bee),((Cow,Dog),(Eel,(Fox,Gnu))));";

    private const string Before = "b1 b2 b3 b4 b5 b6 b7 b8 b9 lft";
    private const string After = "rgt c1 c2 c3 c4 c5 c6 c7 c8 c9";

    /// <summary>Ant and Dog have a phage, and Cow a longer one backwards. Eel and Fox are drafts.</summary>
    public static Result Site =>
        SiteOf(
            With("Ant", Phage),
            With("Bee", ""),
            Loci.Genome("Cow", Backwards($"{Before} {Phage} stxA stxB {After}")),
            With("Dog", Phage),
            With("Eel", "hlyA hlyB hlyC hlyD hlyE $ papA papB papC papD papE"),
            With("Fox", "$"),
            With("Gnu", "")
        );

    public static GeneOrder With(string name, string occupant) =>
        Loci.Genome(name, $"{Before} {occupant} {After}".Replace("  ", " "));

    public static Result SiteOf(params GeneOrder[] genomes) =>
        ResultSet.Of(StrainComparison.Run(genomes, new() { Backbone = genomes.Length }).Sites).Groups.Single();

    private static string Backwards(string genes) => "-" + string.Join(" -", Enumerable.Reverse(genes.Split(' ')));
}
