namespace NestedIntervals.Formats.Recognition;

/// <summary>
/// Finds the one kind of file with the strongest claim. The order of the kinds means nothing, and none is a fallback.
/// </summary>
/// <typeparam name="TReader">What reads a file.</typeparam>
/// <param name="kinds">All the kinds, read and refused.</param>
/// <param name="remedy">Names the parameter that settles a doubt.</param>
internal sealed class Recogniser<TReader>(List<FileKind<TReader>> kinds, string remedy)
    where TReader : class
{
    /// <summary>The kinds with the strongest evidence, if any has the least that is asked for.</summary>
    public List<FileKind<TReader>> Claimants(Opening opening, Evidence least = Evidence.Faint)
    {
        for (var strength = Evidence.Signature; strength >= least; strength--)
        {
            if (kinds.FindAll(kind => kind.Claims(opening, strength)) is [_, ..] claimants)
                return claimants;
        }

        return [];
    }

    /// <summary>A kind that has a reader, or else the error that says why there is none.</summary>
    public FileKind<TReader> Choose(Opening opening) =>
        Claimants(opening) switch
        {
            [{ Read: not null } only] => only,
            [] => throw opening.Fault(
                ErrorCode.UnknownFormat,
                $"The format is not recognised. It starts with {Wording.Quote(opening.First)}. {Resemblance(opening)}"
            ),
            var refused when refused.TrueForAll(kind => kind.Read is null) => throw opening.Fault(
                refused[0].Code,
                $"This is {refused[0].Title}: it starts with {Wording.Quote(opening.First)}. {refused[0].Advice}"
            ),
            var several => throw opening.Fault(
                ErrorCode.AmbiguousInput,
                $"This starts with {Wording.Quote(opening.First)}, and may be "
                    + $"{string.Join(" or ", several.Select(kind => kind.Title))}. {remedy}"
            ),
        };

    private string Resemblance(Opening opening) =>
        Claimants(opening, Evidence.Resemblance) is [_, ..] similar
            ? string.Join(" ", similar.Select(kind => $"It resembles {kind.Title}. {kind.Advice}"))
            : remedy;
}
