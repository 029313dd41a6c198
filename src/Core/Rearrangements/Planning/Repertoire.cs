namespace NestedIntervals.Rearrangements.Planning;

/// <summary>
/// The steps that a scenario may take. A circle is planned as the line that follows one fixed gene. That loses nothing
/// but the inverse transposition of an arc with that gene in it, which reads on the line as two neighbours inverted in
/// place.
/// </summary>
internal readonly record struct Repertoire(
    bool Inverts,
    bool Transposes,
    bool InverseTransposes,
    bool Duplicates,
    bool IsCircular
)
{
    /// <summary>
    /// Whether a step with a gene taken out is still a step, or nothing. Only then can genes that are in order be set
    /// aside.
    /// </summary>
    public bool SurvivesDeletion => Inverts || !InverseTransposes;

    public bool OnlyInverts => Inverts && !Transposes && !InverseTransposes && !Duplicates;

    public static Repertoire Of(ICollection<RearrangementType> types, bool isCircular) =>
        new(
            types.Contains(RearrangementType.Inversion),
            types.Contains(RearrangementType.Transposition),
            types.Contains(RearrangementType.InverseTransposition),
            types.Contains(RearrangementType.TandemDuplicationRandomLoss),
            isCircular
        );

    public bool Allows(MoveKind kind) =>
        kind switch
        {
            MoveKind.Invert => Inverts,

            // A transposition is also the simplest duplication with loss.
            MoveKind.Swap => Transposes || Duplicates,
            MoveKind.InvertBoth => InverseTransposes && IsCircular,
            MoveKind.Deal => Duplicates,
            _ => InverseTransposes,
        };
}
