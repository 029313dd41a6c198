using System.Text.RegularExpressions;
using NetArchTest.Rules;

namespace NestedIntervals.Tests;

/// <summary>Holds the compiled core to the table of folders in docs/architecture.md.</summary>
public class ArchitectureTests
{
    private const string Root = "(root)";

    private static readonly Type[] Core =
    [
        .. typeof(GeneOrder)
            .Assembly.GetTypes()
            .Where(type => type.Namespace?.StartsWith("NestedIntervals", StringComparison.Ordinal) == true),
    ];

    private static readonly string[] Folders =
    [
        .. Regex
            .Matches(
                File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "architecture.md")).Split("## The cmdlets")[0],
                @"(?m)^\| `?(\w+`|\(root\))"
            )
            .Select(row => row.Groups[1].Value.TrimEnd('`')),
    ];

    [Fact]
    public void The_table_lists_every_folder() =>
        Assert.Equal(Core.Select(FolderOf).Distinct().Order(), Folders.Order());

    [Fact]
    public void A_folder_uses_only_those_above_it() =>
        Assert.All(Folders[..^1], folder =>
            Assert.Empty(Users(folder, Folders.SkipWhile(above => above != folder).Skip(1)))
        );

    [Fact]
    public void Formats_uses_nothing_after_Genomes() =>
        Assert.Empty(Users("Formats", Folders.SkipWhile(above => above != "Genomes").Skip(1).Except(["Formats"])));

    [Fact]
    public void The_check_sees_a_use() => Assert.Contains(typeof(IntervalTree).FullName, Users("Intervals", ["Trees"]));

    /// <summary>Public types keep the namespaces in which they were released.</summary>
    private static string FolderOf(Type type) =>
        type.DeclaringType is { } outer
            ? FolderOf(outer)
            : (type.Namespace!.Split('.')[1..], type.Name) switch
            {
                (["Clusters", ..], _) => "Intervals",
                (["Families", "Query"], _) or (_, "ClusterHit" or "HitOptions" or "HitSet" or "KnownClusterSearch") =>
                    "Query",
                (["Families", "Sequences"], _) or (_, "ProteinWriter") => "Sequences",
                ([var folder, ..], _) => folder,
                _ => Root,
            };

    /// <summary>The types of a folder that use some other folders.</summary>
    private static IEnumerable<string> Users(string folder, IEnumerable<string> used) =>
        Types
            .InAssembly(typeof(GeneOrder).Assembly)
            .That()
            .MeetCustomRule(type => Core.Any(own => own.FullName == type.FullName && FolderOf(own) == folder))
            .And()
            .HaveDependencyOnAny([
                .. Core.Where(type => !type.IsNested && used.Contains(FolderOf(type))).Select(type => type.FullName!),
            ])
            .GetTypes()
            .Select(type => type.FullName);
}
