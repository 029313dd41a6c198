using System.Globalization;

namespace NestedIntervals.PowerShell.Input;

/// <summary>A number of genomes, or a share of them such as 50%.</summary>
internal readonly record struct Quorum(decimal Value, bool IsShare)
{
    public static Quorum Parse(string text) => Parse(text, "The quorum");

    /// <summary>The genomes that -Backbone asks for, if it was given.</summary>
    public static Quorum? ParseBackbone(string? text) => text is null ? null : Parse(text, "The backbone's threshold");

    /// <summary>A share is rounded up.</summary>
    public int Of(int genomes) => (int)(IsShare ? Math.Ceiling(Value * genomes / 100) : Value);

    /// <summary>A share that comes to a single genome gets a warning: few would mean that.</summary>
    public int Of(int genomes, WorkContext context)
    {
        int count = Of(genomes);
        string share = Value.ToString(CultureInfo.InvariantCulture);
        if (IsShare && genomes > 1 && count == 1)
            context.Warn(
                $"A quorum of {share}% of {Wording.Count(genomes, "genome")} is 1, "
                    + "so a cluster need not be shared at all. -Quorum 2 asks for shared ones."
            );
        return count;
    }

    private static Quorum Parse(string text, string subject)
    {
        bool isShare = text.TrimEnd() is [.., '%'];
        bool isNumber = decimal.TryParse(
            text.Trim().TrimEnd('%'),
            NumberStyles.AllowDecimalPoint | NumberStyles.AllowTrailingWhite,
            CultureInfo.InvariantCulture,
            out decimal value
        );
        return isNumber && value > 0 && (isShare ? value <= 100 : value <= int.MaxValue && value == Math.Floor(value))
            ? new Quorum(value, isShare)
            : throw new GeneOrderException(
                ErrorCode.InvalidArgument,
                $"{subject} is a number of genomes, 1 or more, or a share of them up to 100%, such as 50%. "
                    + $"{Wording.Quote(text)} is neither.",
                token: text
            );
    }
}
