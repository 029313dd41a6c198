using NestedIntervals.Genomes;

namespace NestedIntervals.Families;

/// <summary>Where proteins come from, and how alike they must be to make a family.</summary>
public sealed class FamilyOptions
{
    internal const double UsualIdentity = 30;
    internal const double UsualCoverage = 50;

    private double? identity;
    private double? coverage;
    private AlignmentSensitivity? sensitivity;

    /// <summary>
    /// Whether a family holds the same gene of different genomes, so that paralogs get different families. Pseudogenes
    /// and RNA genes then get families too.
    /// </summary>
    public bool Orthologs { get; set; }

    /// <summary>
    /// The minimum percentage of an alignment's columns that must be identical. With <see cref="Orthologs"/>, it
    /// applies only once it has been set.
    /// </summary>
    public double MinimumIdentity
    {
        get => identity ?? UsualIdentity;
        set => identity = value;
    }

    /// <summary>
    /// The minimum percentage of a protein that an alignment must cover. With <see cref="Orthologs"/>, it applies only
    /// once it has been set.
    /// </summary>
    public double MinimumCoverage
    {
        get => coverage ?? UsualCoverage;
        set => coverage = value;
    }

    /// <summary>
    /// How hard DIAMOND looks for distant proteins. Until it is set, it is Sensitive, or VerySensitive with
    /// <see cref="Orthologs"/>, whose search has less to do.
    /// </summary>
    public AlignmentSensitivity Sensitivity
    {
        get => sensitivity ?? (Orthologs ? AlignmentSensitivity.VerySensitive : AlignmentSensitivity.Sensitive);
        set => sensitivity = value;
    }

    /// <summary>
    /// FASTA files of the proteins of families that have their names already. A gene that matches one gets its name, by
    /// the rule that the file records. The other genes get new families.
    /// </summary>
    public IList<string> KnownPaths { get; } = [];

    /// <summary>
    /// FASTA files of proteins, which are joined to the genes by id, or of bases, or folders of them. A genome that has
    /// none here gets its proteins from its own file.
    /// </summary>
    public IList<string> ProteinPaths { get; } = [];

    /// <summary>NCBI's number of the genetic code, for coding sequences whose file does not give one.</summary>
    public int? GeneticCode { get; set; }

    /// <summary>DIAMOND's program, or its folder. Without it, the program is looked for on PATH.</summary>
    public string? DiamondPath { get; set; }

    /// <summary>With more distinct proteins than this, DIAMOND clusters them first.</summary>
    internal int MostToSearchDirectly { get; set; } = 20_000;

    /// <summary>For fewer letters than this, starting DIAMOND for each species costs more than it saves.</summary>
    internal int FewestLettersToSplit { get; set; } = 150_000;

    internal FamilyRule Rule => new(Orthologs, identity, coverage);

    internal FamilyOptions With(FamilyRule rule)
    {
        var copy = (FamilyOptions)MemberwiseClone();
        (copy.Orthologs, copy.identity, copy.coverage) = rule;
        return copy;
    }

    internal bool Admits(QueryMatch match) => match.Identity >= MinimumIdentity && match.Coverage >= MinimumCoverage;

    internal void Check()
    {
        if (MinimumIdentity is not (>= 0 and <= 100) || MinimumCoverage is not (>= 0 and <= 100))
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "Identity and coverage are in per cent, from 0 to 100."
            );
        if (MinimumIdentity is > 0 and < 1 || MinimumCoverage is > 0 and < 1)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                "Identity and coverage are in per cent: write 30, not 0.3."
            );
        if (!Enum.IsDefined(typeof(AlignmentSensitivity), Sensitivity))
            throw new GeneOrderException(ErrorCode.InvalidArgument, "There is no such sensitivity.");
        if (GeneticCode is { } number && Proteins.GeneticCode.Find(number) is null)
            throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"NCBI has no genetic code {Wording.Digits(number)}."
            );
    }
}
