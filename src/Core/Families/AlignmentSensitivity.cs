namespace NestedIntervals.Families;

/// <summary>How hard DIAMOND looks for distant proteins. Each level takes longer than the one before.</summary>
public enum AlignmentSensitivity
{
    /// <summary>DIAMOND's --fast, for strains of one species. It needs version 2.0.10.</summary>
    Fast,

    /// <summary>What DIAMOND does without an option, for close species.</summary>
    Normal,

    /// <summary>DIAMOND's --mid-sensitive. It needs version 2.0.3.</summary>
    MidSensitive,

    /// <summary>DIAMOND's --sensitive, and the default here.</summary>
    Sensitive,

    /// <summary>DIAMOND's --more-sensitive.</summary>
    MoreSensitive,

    /// <summary>DIAMOND's --very-sensitive.</summary>
    VerySensitive,

    /// <summary>DIAMOND's --ultra-sensitive.</summary>
    UltraSensitive,
}
