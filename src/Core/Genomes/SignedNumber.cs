using System.Runtime.CompilerServices;

namespace NestedIntervals.Genomes;

/// <summary>
/// A gene as one int: its number, negated on the minus strand. 0 is a gene too, so -0 is <see cref="int.MinValue"/>.
/// </summary>
internal static class SignedNumber
{
    public static int Of(int number, bool isReversed) =>
        !isReversed ? number
        : number == 0 ? int.MinValue
        : -number;

    /// <summary>The absolute value without a branch. The last step turns -0 into 0.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Magnitude(int signed)
    {
        int sign = signed >> 31;
        return ((signed ^ sign) - sign) & int.MaxValue;
    }

    [MethodImpl(Compile.Inline)]
    public static int ReversedBit(int signed) => signed >>> 31;

    /// <summary>Succeeds only if the number prints as the same text, so that '007' stays a name.</summary>
    public static bool TryParse(string name, out int number)
    {
        number = 0;
        if (name.Length is 0 or > 9 || (name[0] == '0' && name.Length > 1))
            return false;
        foreach (char digit in name)
        {
            if (digit is < '0' or > '9')
                return false;
            number = (number * 10) + (digit - '0');
        }

        return true;
    }
}
