namespace NestedIntervals.Tests.Definitions;

public class PaperTests
{
    [Fact]
    public void Figure_1()
    {
        var tree = Sample
            .Of(false, Samples.Identity(9), [4, 2, 3, 1, 7, 8, 9, 6, 5], [5, 6, 1, 3, 2, 4, 9, 8, 7])
            .Tree(IntervalKind.Common);
        Assert.Equal("([1 (2 3) 4] (5 6) [7 8 9])", tree.ToString());
        Assert.Equal((8, 9), (tree.CountNested(1), tree.CountNested(5)));
    }

    [Fact]
    public void The_conserved_example()
    {
        var tree = Sample.Of(false, Samples.Identity(9), [1, -3, -2, 4, 5, -8, -7, -6, 9]).Tree(IntervalKind.Conserved);
        Assert.Equal("{1 4 5 9} {2 3} {6 7 8}", tree.ToString());
        Assert.Equal("1:5 2:9 3:10", string.Join(" ", tree.GetSpectrum()));
    }

    [Fact]
    public void The_counting_example() =>
        Assert.Equal(24, PQTree.Parse("[1 2 3 (4 5) 6 7 (8 9) 10 (11 12)]").CountNested(1));

    [Fact]
    public void A_step_of_b_plus_one_is_a_gap() =>
        Assert.Equal(0, Sample.Of(false, [1, 2, 3], [1, -2, 3]).Tree(IntervalKind.Conserved).CountNested(1));

    [Fact]
    public void One_step_is_already_an_interval() =>
        Assert.Equal(3, Sample.Of(false, [1, 2, 3], [1, 2, 3]).Tree(IntervalKind.Conserved).CountNested(1));
}
