using NestedIntervals.Formats.Files;
using NestedIntervals.Formats.Text;
using NestedIntervals.Genomes;

namespace NestedIntervals.Families.Proteins;

/// <summary>The folder of a genome's file: its FASTA files, and the genomes in it. Threads may share it.</summary>
internal sealed class AnnotationFolder
{
    private static readonly string[] AnnotationEndings = "gb gbk gbf gbff genbank embl gff gff3 gtf bed ptt".Split(' ');

    /// <summary>Of the genomes at hand that came from here, and of the files with an annotation's ending.</summary>
    private readonly List<string> stems;

    /// <summary>Only their content tells whether these are genomes. Few folders need to know, so that waits.</summary>
    private readonly List<InputFile> unknown;
    private ILookup<(int Closeness, string Text), string>? bySpelling;

    /// <param name="genome">One genome of the folder.</param>
    /// <param name="sources">The files of all the genomes at hand.</param>
    public AnnotationFolder(GeneOrder genome, string[] sources)
    {
        var own = new InputFile(genome.Source!);
        var files = GenomeSource.Beside(genome).FindAll(file => file.Name is [not '.', ..]);
        var isFasta = files.ToLookup(file => FastaCompanions.IsNamedAsFasta(file.Name));
        HashSet<string> endings = [.. AnnotationEndings, FileKinship.EndingOf(own.Name)];
        HashSet<string> atHand = [.. sources];
        var isGenome = isFasta[false]
            .ToLookup(file => atHand.Contains(file.Path) || endings.Contains(FileKinship.EndingOf(file.Name)));
        stems = [.. isGenome[true].Append(own).Select(file => FileStem.Of(file.Path))];
        unknown = [.. isGenome[false]];
        HasOneAnnotation = stems.Select(FileStem.Bare).Distinct().Count() == 1;
        Shelf = new FastaShelf(
            [.. isFasta[true].Select(file => new FastaFile(file))],
            stems.Concat(sources.Select(FileStem.Of))
        );
    }

    public FastaShelf Shelf { get; }

    /// <summary>By the names of the files alone.</summary>
    public bool HasOneAnnotation { get; }

    /// <summary>The genome here whose name a FASTA file has, or null. A name such as protein is nobody's.</summary>
    public string? OwnerOf(FastaFile file, WorkContext work) =>
        FileStem.Of(file.File.Path) is var stem && FileKinship.IsCommon(stem)
            ? null
            : FileKinship.SpellingsOf(stem).SelectMany(spelling => Genomes(work)[spelling]).LastOrDefault();

    /// <summary>Whether a file of any ending holds a genome of another name.</summary>
    public bool HasOtherThan(string stem, WorkContext work) =>
        Genomes(work)
            .SelectMany(same => same)
            .Any(other =>
                !FileKinship.IsCommon(other)
                && !FileKinship.SpellingsOf(other).Intersect(FileKinship.SpellingsOf(stem)).Any()
            );

    private ILookup<(int Closeness, string Text), string> Genomes(WorkContext work)
    {
        lock (stems)
        {
            return bySpelling ??= unknown
                .Where(file => GenomeFolder.HoldsGenes(file, work))
                .Select(file => FileStem.Of(file.Path))
                .Concat(stems)
                .SelectMany(FileKinship.SpellingsOf, (stem, spelling) => (Stem: stem, Spelling: spelling))
                .ToLookup(entry => entry.Spelling, entry => entry.Stem);
        }
    }
}
