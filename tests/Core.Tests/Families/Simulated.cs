using NestedIntervals.Families;
using NestedIntervals.Families.Alignment;
using NestedIntervals.Families.Proteins;
using NestedIntervals.Formats;
using NestedIntervals.Tests.Formats;

namespace NestedIntervals.Tests.Families;

/// <summary>A folder of made-up genomes, which goes when the test is done.</summary>
internal sealed class Simulated : IDisposable
{
    private const string AminoAcids = "ACDEFGHIKLMNPQRSTVWY";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("nested-intervals");
    private readonly Random random = new(1);

    public string Protein(int length) => "M" + new string(random.GetItems<char>(AminoAcids, length - 1));

    /// <summary>With a new letter at every place that the step falls on.</summary>
    public string Mutated(string protein, int step) =>
        string.Concat(
            protein.Select((letter, at) => at % step == step - 1 ? AminoAcids[random.Next(AminoAcids.Length)] : letter)
        );

    /// <summary>With just this share of its letters unchanged, and the changes spread evenly at random.</summary>
    public string Identical(string protein, int percent)
    {
        char[] letters = protein.ToCharArray();
        int changes = protein.Length * (100 - percent) / 100;
        for (int change = 0; change < changes; change++)
        {
            int at = random.Next(change * letters.Length / changes, (change + 1) * letters.Length / changes);
            int old = AminoAcids.IndexOf(letters[at], StringComparison.Ordinal);
            letters[at] = AminoAcids[(old + random.Next(1, AminoAcids.Length)) % AminoAcids.Length];
        }

        return new string(letters);
    }

    public string Write(string name, string text)
    {
        string path = Path.Combine(folder.FullName, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public IReadOnlyList<GeneOrder> Read(string name, string text, ReadOptions? options = null) =>
        new GeneOrderReader(options).ReadFile(Write(name, text));

    /// <summary>
    /// A circle of genes tagged A_1, A_2 and so on. A protein may have its symbol and a colon before it.
    /// </summary>
    public GeneOrder Genome(string name, params string[] proteins)
    {
        string Feature(string protein, int index)
        {
            string symbol = protein.Split(':') is [var given, _] ? $" | /gene=\"{given}\"" : "";
            return $"CDS {index + 1}01..{index + 1}90 | /locus_tag=\"{name}_{index + 1}\"{symbol}"
                + $" | /translation=\"{protein.Split(':')[^1]}\"";
        }

        return Read(name + ".gb", FlatFileTests.Record(string.Join(" | ", proteins.Select(Feature))))[0];
    }

    /// <summary>A shell script that passes for DIAMOND.</summary>
    public string StandIn(string script, string version = "2.1.3")
    {
        string path = Write(
            $"my programs/{Guid.NewGuid():N}",
            $"#!/bin/sh\n[ \"$1\" = version ] && echo 'diamond version {version}' && exit\n{script}\nexit 0\n"
        );
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return path;
    }

    /// <summary>As in 'MK - / MA', with a dash for a gene that has none.</summary>
    public static string ProteinsOf(
        IReadOnlyList<GeneOrder> genomes,
        FamilyOptions? options = null,
        List<string>? warnings = null
    ) =>
        string.Join(
            " / ",
            ProteinFinder
                .Find(genomes, options ?? new(), new WorkContext { OnWarning = warnings is null ? null : warnings.Add })
                .Select(proteome => string.Join(" ", proteome.Proteins.Select(protein => protein ?? "-")))
        );

    public void Dispose() => folder.Delete(recursive: true);
}

public sealed class DiamondFactAttribute : FactAttribute
{
    public DiamondFactAttribute() =>
        Skip = Diamond.Locate(null) is null ? "DIAMOND is not on PATH. docs/families.md says how to install it." : null;
}

/// <summary>For tests in which a shell script stands in for a program that misbehaves.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs a Unix shell." : null;
}
