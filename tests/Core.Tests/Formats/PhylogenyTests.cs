using System.Globalization;
using System.Text;
using NestedIntervals.Formats.Phylogenies;

namespace NestedIntervals.Tests.Formats;

public class PhylogenyTests
{
    [Theory]
    [InlineData("((A:0.1,B:2e-1)100:0.3,C:0);", "((A:0.1,B:0.2)100:0.3,C:0)")]
    [InlineData("(A,B,C,(D,E))", "(A,B,C,(D,E))")]
    [InlineData("((A:1,B:1)98.5/100:1[98],C:1):0.0;", "((A:1,B:1)98.5/100:1,C:1):0")]
    [InlineData("((A:1,B:1)'1.0:f__X; g__Y':1,C:1)d__Z;", "((A:1,B:1)1.0:f__X; g__Y:1,C:1)d__Z")]
    [InlineData("[&R] ( A [&x={1,2}] : [a [b] c] 1 ,\r\n\tB\n:-2 ) ;\n\n", "(A:1,B:-2)")]
    [InlineData("('O''Hara (1)',\"x, y\",Homo sapiens :1,it's);", "(O'Hara (1),x, y,Homo sapiens:1,it's)")]
    [InlineData("((A),:1,B:);", "((A),:1,B)")]
    [InlineData("#nexus\nbegin trees; tree * 'a=b' [&p=1] = [&U] (A:1,B:2); end;", "(A:1,B:2)")]
    [InlineData("#NEXUS\nbegin trees;\ntranslate\n 1 'A; a',\n 2 B\n;\nTREE t=((2,1)1,3);\nend;", "((B,A; a)1,3)")]
    [InlineData("#NEXUS begin taxa; taxlabels A 'B b' 1x; end; begin trees; utree t = (2,A,3); end;", "(B b,A,1x)")]
    [InlineData(
        "#NEXUS begin data; matrix tree AC-T 'x;tree' A(CG)T 3'UTR; end; begin trees; tree t = (A,B);",
        "(A,B)"
    )]
    public void Reads_what_programs_write(string text, string expected) =>
        Assert.Equal(expected, Written(PhylogenyReader.ReadText(text)));

    [Theory]
    [InlineData("", 1, 1, "there is nothing")]
    [InlineData("\n >A\nACGT", 2, 2, "starts with '>A'")]
    [InlineData("(A,\n(B,C", 2, 5, "the '(' of line 2, column 1 is still open")]
    [InlineData("((A,B);", 1, 7, "the '(' of line 1, column 1 is still open")]
    [InlineData("(A,B));", 1, 6, "never opened")]
    [InlineData("(A,B),C;", 1, 6, "after the last bracket")]
    [InlineData("(A:1 B:2);", 1, 6, "'B' was found where ',' or ')' was expected")]
    [InlineData("(A(1),B);", 1, 3, "needs single quotes")]
    [InlineData("(A,\n  O157:H7);", 2, 8, "'H7' is not a branch length")]
    [InlineData("(A:1e999,B);", 1, 4, "not a branch length")]
    [InlineData("(A,'B);", 1, 4, "a quote opens")]
    [InlineData("(A[x,B);", 1, 3, "a comment opens")]
    [InlineData("(A,B); C", 1, 8, "text follows")]
    [InlineData("#NEXUS\nbegin taxa; end;", 2, 17, "without a TREE")]
    [InlineData("#NEXUS\ntranslate 1 A, 2", 2, 16, "TRANSLATE needs")]
    public void A_broken_tree_gets_its_line_and_column(string text, int line, int column, string cause)
    {
        var fault = Assert.Throws<GeneOrderException>(() => PhylogenyReader.ReadText(text));
        Assert.Equal((ErrorCode.InvalidTree, line), (fault.Code, fault.Line));
        Assert.Contains($"At column {Wording.Digits(column)},", fault.Message);
        Assert.Contains(cause, fault.Message);
    }

    [Theory]
    [InlineData("(A,B);\n(B,A);", "several trees")]
    [InlineData("#NEXUS begin trees; tree a = (A,B); tree b = (B,A); end;", "several trees")]
    [InlineData("(A:1,B);", "no length for 1 of its 2 branches")]
    public void Warns_of_what_it_leaves_out(string text, string warning)
    {
        List<string> warnings = [];
        var tree = PhylogenyReader.ReadText(text, new WorkContext { OnWarning = warnings.Add });
        Assert.Equal(["A", "B"], tree.TipNames);
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Fact]
    public void A_file_may_be_compressed_and_in_any_encoding()
    {
        byte[] bytes = [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes("(\u00e9,\r\nB);")];
        using var file = new ScratchFile("tree.nwk.gz", Input.Gzip(bytes));
        Assert.Equal(["\u00e9", "B"], PhylogenyReader.ReadFile(file.Path).TipNames);
    }

    [Fact]
    public void Any_damage_gives_a_tree_or_a_fault_of_the_module()
    {
        const string Nexus = "#NEXUS begin trees; translate 1 'A a', 2 B; tree t = [&R] ((1:1,2:2)9:1[c],C:3); end;";
        const string Marks = "()[]',:;= \n1";
        var damaged =
            from text in new[] { Nexus, Nexus[Nexus.IndexOf("((", StringComparison.Ordinal)..^5] }
            from at in Enumerable.Range(0, text.Length)
            from variant in Marks
                .Select(mark => text.Insert(at, mark.ToString()))
                .Append(text[..at])
                .Append(text.Remove(at, 1))
            select variant;
        Assert.All(damaged, text =>
            Assert.True(Record.Exception(() => PhylogenyReader.ReadText(text)) is null or GeneOrderException)
        );
    }

    [Fact]
    public void Pruning_keeps_the_order_and_the_distances_of_the_tips()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            int tips = 0;
            string Branch(int depth) => $"{Clade(depth - 1)}:{Wording.Digits(random.Next(5))}";
            string Clade(int depth) =>
                depth == 0 || (depth < 4 && random.Next(4) == 0)
                    ? $"t{Wording.Digits(tips++)}"
                    : $"({string.Join(",", Enumerable.Range(0, random.Next(1, 4)).Select(_ => Branch(depth)))})";
            var tree = PhylogenyReader.ReadText(Clade(4));
            string[] kept = [.. tree.TipNames.Where(_ => random.Next(3) == 0)];
            var pruned = tree.Pruned(place => kept.Contains(tree.TipNames[place]) ? tree.TipNames[place] : null);

            Assert.Equal(kept, pruned?.TipNames ?? []);
            Assert.DoesNotContain(pruned?.Parents.Skip(1).CountBy(parent => parent) ?? [], node => node.Value == 1);
            foreach (var (one, other) in kept.SelectMany(_ => kept, (one, other) => (one, other)))
                Assert.Equal(Distance(tree, one, other), Distance(pruned!, one, other));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_ladder_of_100000_tips_is_read_and_pruned(bool nestsFirst)
    {
        const int Tips = 100_000;
        var names = Enumerable.Range(1, Tips - 1).Select(tip => $"t{Wording.Digits(tip)}:1");
        string text = nestsFirst
            ? new string('(', Tips - 1) + "t0:1" + string.Concat(names.Select(name => $",{name}):1"))
            : string.Concat(names.Reverse().Select(name => $"({name},"))
                + "t0:1"
                + string.Concat(Enumerable.Repeat("):1", Tips - 1));
        var tree = PhylogenyReader.ReadText(text);
        var pruned = tree.Pruned(place =>
            tree.TipNames[place] is "t0" or "t50000" or "t99999" ? tree.TipNames[place] : null
        );

        Assert.Equal(Tips, tree.TipNames.Count);
        Assert.Equal(
            nestsFirst ? "((t0:50000,t50000:1):49999,t99999:1)" : "(t99999:1,(t50000:1,t0:50000):49999)",
            Written(pruned!)
        );
    }

    /// <summary>The branches above one tip or the other, but not both.</summary>
    private static double Distance(Phylogeny tree, string one, string other)
    {
        IEnumerable<int> PathOf(string name)
        {
            for (int node = Array.IndexOf(tree.Names, name); node >= 0; node = tree.Parents[node])
                yield return node;
        }

        var between = PathOf(one).ToHashSet();
        between.SymmetricExceptWith(PathOf(other));
        return between.Sum(node => tree.Lengths[node]);
    }

    private static string Written(Phylogeny tree, int node = 0)
    {
        var children = Enumerable.Range(0, tree.NodeCount).Where(child => tree.Parents[child] == node);
        string clade = tree.IsTip(node) ? "" : $"({string.Join(",", children.Select(child => Written(tree, child)))})";
        double length = tree.Lengths[node];
        return clade
            + tree.Names[node]
            + (double.IsNaN(length) ? "" : ":" + length.ToString(CultureInfo.InvariantCulture));
    }
}
