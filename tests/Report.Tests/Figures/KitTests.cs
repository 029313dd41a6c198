using System.Globalization;
using NestedIntervals.Reports.Drawing;

namespace NestedIntervals.Tests.Figures;

public class KitTests
{
    /// <summary>
    /// Normal sight, and Machado, Oliveira and Fernandes's (2009) matrices for protanopia, deuteranopia and tritanopia,
    /// on linear RGB.
    /// </summary>
    public static TheoryData<double[]> Sights =>
        [
            [1, 0, 0, 0, 1, 0, 0, 0, 1],
            [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
            [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881],
            [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900],
        ];

    /// <summary>In OKLab, about 0.02 is just noticeable.</summary>
    [Theory]
    [MemberData(nameof(Sights))]
    public void The_fills_stay_apart_from_each_other_and_from_grey(double[] sight)
    {
        double Closest(int count)
        {
            double[][] seen =
            [
                .. Palette.Fills.Take(count).Append(Palette.Unclustered).Select(fill => OkLab(fill, sight)),
            ];
            return seen.SelectMany(
                    (one, index) =>
                        seen.Take(index).Select(other => Math.Sqrt(one.Zip(other, (a, b) => (a - b) * (a - b)).Sum()))
                )
                .Min();
        }

        Assert.InRange(Closest(15), 0.055, 1);
        Assert.InRange(Closest(Palette.Fills.Length), 0.035, 1);
    }

    [Fact]
    public void Fitted_text_is_within_its_width_and_splits_no_character()
    {
        var font = new Font(11);
        const string Text = "Wi\U0001F9ECde and narrow";
        for (int width = 12; width < font.WidthOf(Text); width++)
        {
            string fitted = font.Fit(Text, width);
            Assert.InRange(font.WidthOf(fitted), 0, width);
            Assert.Matches("^(Wi\U0001F9EC.*|W?i?)\u2026$", fitted);
        }
    }

    [Fact]
    public void Seriation_puts_points_of_a_line_back_in_order()
    {
        var random = new Random(1);
        for (int count = 1; count < 40; count++)
        {
            double[] points = [.. Enumerable.Range(0, count).Select(_ => random.NextDouble())];
            double[] ordered =
            [
                .. Seriation
                    .Order(
                        count,
                        (one, other) => Math.Abs(points[one] - points[other]),
                        keepsFirst: false,
                        WorkContext.Silent
                    )
                    .Select(index => points[index]),
            ];

            Assert.Equal(ordered[0] <= ordered[^1] ? points.Order() : points.OrderDescending(), ordered);
        }
    }

    [Theory]
    [InlineData(0.004, "0")]
    [InlineData(-0.004, "0")]
    [InlineData(-0.05, "-0.05")]
    [InlineData(10.5, "10.5")]
    [InlineData(199.999, "200")]
    public void Numbers_have_two_decimals_at_most(double number, string text) =>
        Assert.Equal(text, SvgCanvas.Number(number));

    private static double[] OkLab(string fill, double[] sight)
    {
        static IEnumerable<double> Times(double[] matrix, IEnumerable<double> colour) =>
            matrix.Chunk(3).Select(row => row.Zip(colour, (a, b) => a * b).Sum());
        var linear = fill[1..]
            .Chunk(2)
            .Select(digits => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture) / 255.0)
            .Select(channel => channel <= 0.04045 ? channel / 12.92 : Math.Pow((channel + 0.055) / 1.055, 2.4));
        var cones = Times(
            [0.412221, 0.536333, 0.051446, 0.211903, 0.680700, 0.107397, 0.088302, 0.281719, 0.629979],
            Times(sight, linear).Select(channel => Math.Clamp(channel, 0, 1))
        );
        return
        [
            .. Times(
                [0.210454, 0.793618, -0.004072, 1.977998, -2.428592, 0.450594, 0.025904, 0.782772, -0.808676],
                cones.Select(Math.Cbrt)
            ),
        ];
    }
}
