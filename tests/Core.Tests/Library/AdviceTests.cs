using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using NestedIntervals.Formats;
using NestedIntervals.PowerShell.Output;

namespace NestedIntervals.Tests.Library;

/// <summary>The core advises in C#, and <see cref="Advice"/> has PowerShell's words for all that it says.</summary>
public class AdviceTests
{
    private const string Cmdlet =
        @"\b(Compare|ConvertTo|Export|Find|Get|Group|Import|Measure|Resolve|Select|Where)-[A-Z]";

    /// <summary>A hyphen at the end of a literal stands before a name that is filled in.</summary>
    private const string Parameter = @"(^| )-([A-Z][a-z]|B\b)|\w -$";

    private static readonly Type[] PublicTypes = [.. typeof(GeneOrder).Assembly.GetExportedTypes(), typeof(Enumerable)];
    private static readonly string[] Literals = [.. LiteralsOfCore()];

    [Fact]
    public void The_core_names_no_parameter_or_cmdlet() =>
        Assert.Empty(Matching(Literals, $"{Parameter}|{Cmdlet}|PowerShell"));

    [Fact]
    public void The_pages_name_no_cmdlet()
    {
        var core = typeof(GeneOrder).Assembly;
        Assert.All(core.GetManifestResourceNames(), name =>
        {
            using var reader = new StreamReader(core.GetManifestResourceStream(name)!);
            Assert.DoesNotMatch(Cmdlet, reader.ReadToEnd());
        });
    }

    [Fact]
    public void Every_setting_that_the_core_names_has_a_rewording()
    {
        string[] names = [.. PublicTypes.Select(type => type.Name)];
        string types = string.Join("|", names);
        string workers = string.Join("|", Matching(names, "(Reader|Writer|Search|Comparer|Finder|Report)$"));
        string setting = $@"(^| )(({types}|\w+Options)\.[A-Z]|({workers})\b)";
        Assert.NotEmpty(Matching(Literals, setting));
        Assert.Empty(Matching(Literals.Select(Advice.Reword), setting));
    }

    [Fact]
    public void Every_term_is_public() => Assert.All(Advice.Terms.Keys.Except(["use a current .NET"]), term =>
        {
            var parts = Regex.Match(term, @"(?<type>[A-Z]\w+)(\.(?<member>\w+))?(\[(?<column>\w+)\])?").Groups;
            var type = Assert.Single(PublicTypes, type => type.Name == parts["type"].Value);
            if (parts["member"].Success)
                Assert.NotEmpty(type.GetMember(parts["member"].Value));
            if (parts["column"].Success)
                Assert.Contains(parts["column"].Value, Enum.GetNames<GeneColumn>());
        });

    [Fact]
    public void Every_value_that_is_advised_is_one_of_its_setting()
    {
        var advised = Literals.SelectMany(text => Regex.Matches(text, @"(\w+Options)\.(\w+) = ([A-Z]\w+)")).ToList();
        Assert.NotEmpty(advised);
        Assert.All(advised.Select(match => match.Groups), parts =>
        {
            var owner = PublicTypes.Single(type => type.Name == parts[1].Value);
            var kind = owner.GetProperty(parts[2].Value)!.PropertyType;
            Assert.Contains(parts[3].Value, Enum.GetNames(Nullable.GetUnderlyingType(kind) ?? kind));
        });
    }

    [Theory]
    [InlineData("Say ReadOptions.Format = Gff3.", "Say -Format Gff3.")]
    [InlineData("ReadOptions.Columns[Gene], ReadOptions.Columns[Genome]", "-GeneColumn, -GenomeColumn")]
    [InlineData("GenomeComparer with ComparisonOptions.Metric = Dcj can", "Compare-GeneOrder -Metric Dcj can")]
    [InlineData(
        "HitOptions.MaximumGap = 7 with HitOptions.MinimumSize = 2 gives",
        "-MaximumGap 7 -MinimumSize 2 gives"
    )]
    [InlineData("Use ClusterOptions.B with care", "Use -B with care")]
    [InlineData(
        "The genomes' 'a' and '5' end' need ClusterOptions.B or 'b'",
        "The genomes' 'a' and '5' end' need -B or 'b'"
    )]
    [InlineData("/my data/a.gb, line 3: Use ReadOptions.Format.", "/my data/a.gb, line 3: Use -Format.")]
    public void Advice_is_reworded(string core, string expected) => Assert.Equal(expected, Advice.Reword(core));

    [Theory]
    [InlineData("No gene is called 'the IntervalReport of Bob's ClusterOptions.B gene'.")]
    [InlineData("/data/my IntervalReport files/a.gb: The file is empty.")]
    [InlineData(@"Its proteins come from C:\my IntervalReport files\a.faa.")]
    [InlineData("See IntervalReport.html, IntervalReport/a and old-IntervalReport.")]
    public void Text_of_users_is_not(string message) => Assert.Equal(message, Advice.Reword(message));

    [Fact]
    public void A_reworded_fault_keeps_its_place_and_facts()
    {
        var inner = new IOException();
        var fault = new GeneOrderException(
            ErrorCode.UnknownFormat,
            "Use ReadOptions.Format.",
            "IntervalReport",
            3,
            "x",
            inner
        ).Reworded(Advice.Reword);
        Assert.Equal("IntervalReport, line 3: Use -Format.", fault.Message);
        Assert.Equal(
            (ErrorCode.UnknownFormat, "IntervalReport", 3, "x"),
            (fault.Code, fault.Path, fault.Line, fault.Token)
        );
        Assert.Same(inner, fault.InnerException);
    }

    private static string[] Matching(IEnumerable<string> texts, string pattern) =>
        [.. texts.Where(text => Regex.IsMatch(text, pattern))];

    private static IEnumerable<string> LiteralsOfCore()
    {
        using var file = new PEReader(File.OpenRead(typeof(GeneOrder).Assembly.Location));
        var metadata = file.GetMetadataReader();
        for (var next = MetadataTokens.UserStringHandle(1); !next.IsNil; next = metadata.GetNextHandle(next))
            yield return metadata.GetUserString(next);
    }
}
