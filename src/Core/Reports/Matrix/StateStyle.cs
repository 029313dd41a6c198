using NestedIntervals.Genomes;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Reports.Matrix;

/// <summary>
/// How the states look. They grow lighter in their order, by steps that survive grey print, and the three that count
/// as having a cluster are blue.
/// </summary>
internal static class StateStyle
{
    /// <summary>An absence that the assembly could explain.</summary>
    public const string UncertainFill = Palette.Crowded;

    public static readonly PresenceState[] All = (PresenceState[])Enum.GetValues(typeof(PresenceState));

    /// <summary>How the states of a site look, which its standings give as those of a cluster.</summary>
    public static readonly (SiteState State, CellLook Look)[] OfSites =
    [
        (SiteState.Occupied, LookOf(PresenceState.Complete)),
        (SiteState.Cut, LookOf(PresenceState.Partial, isUncertain: true)),
        (SiteState.Empty, LookOf(PresenceState.Absent)),
        (SiteState.Unknown, LookOf(PresenceState.Absent, isUncertain: true)),
    ];

    public static string FillOf(PresenceState state) =>
        state switch
        {
            PresenceState.Complete => "#10305c",
            PresenceState.Split => "#2f6db0",
            PresenceState.Partial => "#6db0dc",
            PresenceState.Scattered => "#f2c879",
            _ => "#f1f3f5",
        };

    /// <summary>A null state is that of a genome that was not searched.</summary>
    public static CellLook LookOf(PresenceState? state, bool isUncertain = false) =>
        state switch
        {
            null => new(Palette.Paper, CellMark.Dash),
            PresenceState.Absent when isUncertain => new(UncertainFill, CellMark.Question),
            _ when isUncertain => new(FillOf(state.Value), CellMark.Question),
            PresenceState.Split => new(FillOf(state.Value), CellMark.Slash),
            PresenceState.Scattered => new(FillOf(state.Value), CellMark.Dot),
            _ => new(FillOf(state.Value)),
        };
}
