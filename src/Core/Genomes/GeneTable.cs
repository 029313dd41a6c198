using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// A genome's genes in columns, chromosome after chromosome. Numbered genes take four bytes each. Never changed once
/// made.
/// </summary>
internal sealed record GeneTable
{
    public GeneTable(
        int[] signed,
        string[]? names = null,
        string?[]? ids = null,
        long[]? starts = null,
        long[]? ends = null
    )
    {
        Signed = signed;
        Names = names;
        Ids = ids;
        Starts = starts;
        Ends = ends;
        NumberBound = names is null ? BoundOf(signed) : 0;
    }

    /// <summary>A <see cref="SignedNumber"/> for each gene. Beside <see cref="Names"/>, only its sign counts.</summary>
    public int[] Signed { get; }

    public string[]? Names { get; private init; }

    /// <summary>An array, unless the table is <see cref="Packed"/>.</summary>
    public IReadOnlyList<string?>? Ids { get; private init; }

    /// <summary>First bases, with 0 where one is unknown.</summary>
    public long[]? Starts { get; private init; }

    public long[]? Ends { get; private init; }

    /// <summary>The first coding base, where a gene has UTRs, and otherwise 0. Null if no gene has any.</summary>
    public long[]? CodingStarts { get; init; }

    public long[]? CodingEnds { get; init; }

    /// <summary>
    /// The file's own symbols. Here and in <see cref="Products"/>, equal texts share one string, also between genomes.
    /// </summary>
    public string?[]? Symbols { get; init; }

    public string?[]? Products { get; init; }

    /// <summary>Whether the names are the standard spellings of the symbols, as cox1 is of COI.</summary>
    public bool NamesAreSymbols { get; init; }

    /// <summary>The genes that their file calls pseudogenes. Null if there are none.</summary>
    public bool[]? Pseudogenes { get; init; }

    /// <summary>Whether a pseudogene bears the name of the family that it came from, without counting for it.</summary>
    public bool PseudogenesAreBroken { get; init; }

    /// <summary>Each gene's number in <see cref="Identities"/>, or -1.</summary>
    public int[]? Proteins { get; init; }

    public ProteinIdentities? Identities { get; init; }

    /// <summary>After a search by example: how well each gene matches the query, if it does.</summary>
    public QueryMatch?[]? Matches { get; init; }

    /// <summary>Without <see cref="Names"/>: at least the largest gene number, and less than twice it.</summary>
    public int NumberBound { get; }

    public int Count => Signed.Length;

    public string NameAt(int position) => Names?[position] ?? Wording.Digits(SignedNumber.Magnitude(Signed[position]));

    public string IdAt(int position) => Ids?[position] ?? NameAt(position);

    public string? SymbolAt(int position) => Symbols?[position];

    /// <summary>The symbol to show people, if the gene has one.</summary>
    public string? LabelAt(int position) =>
        NamesAreSymbols && NameAt(position) is not Gene.NoFamily and var name && name != IdAt(position)
            ? name
            : SymbolAt(position);

    public string? ProductAt(int position) => Products?[position];

    public QueryMatch? MatchAt(int position) => Matches?[position];

    public bool IsPseudogeneAt(int position) => Pseudogenes?[position] == true;

    /// <summary>Whether the gene is named for a family that its genome does not have by it.</summary>
    public bool IsBrokenAt(int position) =>
        MatchAt(position) is { } match
            ? match.Evidence == GeneEvidence.Broken
            : PseudogenesAreBroken && IsPseudogeneAt(position);

    /// <summary>The bases of a gene that has coordinates, without its UTRs.</summary>
    public (long Start, long End) CodingSpanAt(int position) =>
        CodingStarts?[position] > 0
            ? (CodingStarts[position], CodingEnds![position])
            : (Starts![position], Ends![position]);

    public bool IsReversedAt(int position) => Signed[position] < 0;

    public bool HasCoordinatesAt(int position) => Starts?[position] > 0;

    /// <summary>The identity in per cent of a gene's protein and one of another genome, if they were aligned.</summary>
    public double? IdentityAt(int position, GeneTable other, int otherPosition) =>
        Identities is not null && Identities == other.Identities
            ? Identities.Between(Proteins![position], other.Proteins![otherPosition])
            : null;

    public Gene GeneAt(int position) => new(this, position);

    /// <summary>The same genes under other names. Each keeps the id that it had.</summary>
    public GeneTable Renamed(string[] names) =>
        this with
        {
            Names = names,
            NamesAreSymbols = false,
            Ids =
                Ids as PackedIds
                ?? (IReadOnlyList<string?>?)(Ids is null ? Names : null)
                ?? Enumerable.Range(0, Count).Select(IdAt).ToArray(),
        };

    /// <summary>The same genes in less memory, if their ids are not their names too.</summary>
    public GeneTable Packed() => Ids is string?[] ids ? this with { Ids = PackedIds.Of(ids) } : this;

    /// <summary>The same genes under the standard spellings of their names.</summary>
    public GeneTable Respelled(string[] names) =>
        Renamed(names) with
        {
            NamesAreSymbols =
                NamesAreSymbols
                || Enumerable
                    .Range(0, Count)
                    .All(position => SymbolAt(position) is not { } symbol || symbol == NameAt(position)),
        };

    /// <summary>The same genes at other bases. One that has moved or grown loses its UTRs.</summary>
    public GeneTable WithPlaces(long[]? starts, long[]? ends)
    {
        bool Stays(int position) => starts![position] == Starts![position] && ends![position] == Ends![position];
        long[]? OfThoseThatStay(long[]? column) =>
            column?.Select((place, position) => Stays(position) ? place : 0).ToArray();
        return this with
        {
            Starts = starts,
            Ends = ends,
            CodingStarts = OfThoseThatStay(CodingStarts),
            CodingEnds = OfThoseThatStay(CodingEnds),
        };
    }

    /// <summary>Some of the genes, in the given order.</summary>
    /// <param name="positions">Their positions.</param>
    /// <param name="turns">Tells by its index in <paramref name="positions"/> whether a gene changes strand.</param>
    public GeneTable Subset(IReadOnlyList<int> positions, Func<int, bool>? turns = null)
    {
        T[]? Pick<T>(IReadOnlyList<T>? column) =>
            column is null ? null : [.. positions.Select(position => column[position])];
        int[] signed = Pick(Signed)!;
        for (int index = 0; turns is not null && index < signed.Length; index++)
            signed[index] = SignedNumber.Of(SignedNumber.Magnitude(signed[index]), signed[index] < 0 != turns(index));
        return new GeneTable(signed, Pick(Names), Pick(Ids), Pick(Starts), Pick(Ends))
        {
            NamesAreSymbols = NamesAreSymbols,
            Symbols = Pick(Symbols),
            Products = Pick(Products),
            CodingStarts = Pick(CodingStarts),
            CodingEnds = Pick(CodingEnds),
            Pseudogenes = Pick(Pseudogenes),
            PseudogenesAreBroken = PseudogenesAreBroken,
            Proteins = Pick(Proteins),
            Matches = Pick(Matches),
            Identities = Identities,
        };
    }

    [MethodImpl(Compile.Optimized)]
    private static int BoundOf(int[] signed)
    {
        int bits = 0;
        foreach (int gene in signed)
            bits |= SignedNumber.Magnitude(gene);
        return bits;
    }
}
