using System.Globalization;
using NestedIntervals.Search.Descent;

namespace NestedIntervals.Search;

/// <summary>Says where to stop reading a list of clusters, or that their E-values cannot tell.</summary>
internal static class EValueAdvice
{
    /// <summary>Tells of at least one cluster, by the logarithms of the E-values before they are filtered.</summary>
    public static void Tell(List<double> log10s, DescentModel model, ClusterOptions options, WorkContext context)
    {
        var (share, rate) = model.Clock;
        context.Detail(
            $"The genomes weigh {WeightOf(model)}. {Text(100 * share)}% of the links break at a rate of {Text(rate)}."
        );
        int significant = log10s.Count(log10 => log10 <= 0);
        if (!log10s.Exists(options.AdmitsEValue))
            context.Warn(NoneReaches(options.MaximumEValue!.Value, log10s, model));
        else if (significant == 0)
            context.Inform(NoneReaches(1, log10s, model));
        else
            context.Inform(SomeReach(significant, log10s.Count));
    }

    private static string SomeReach(int significant, int all) =>
        $"{Wording.Number(significant)} of {Wording.Count(all, "cluster")} {(significant == 1 ? "has" : "have")} "
        + $"an E-value of 1 or less.{(significant < all ? " The rest may be left over from a common ancestor." : "")}";

    private static string NoneReaches(double limit, List<double> log10s, DescentModel model)
    {
        string none = $"No cluster has an E-value of {Text(limit)} or less, out of {Wording.Number(log10s.Count)}.";
        if (log10s.Min() <= 0)
            return $"{none} The least is {EValueText.Of(log10s.Min())}.";
        return $"{none} The genomes may be too few or too closely related to show significant clusters: they "
            + $"count as {WeightOf(model)} unrelated ones. In strains of one species, ClusterOptions.Accessory "
            + "finds islands.";
    }

    private static string WeightOf(DescentModel model) =>
        ((double)model.Weights.Sum() / DescentModel.WholeWeight).ToString("0.#", CultureInfo.InvariantCulture);

    private static string Text(double number) => number.ToString("G3", CultureInfo.InvariantCulture).ToLowerInvariant();
}
