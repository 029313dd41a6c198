namespace NestedIntervals;

/// <summary>Why an input was refused. The names are the cmdlets' error ids, and never change.</summary>
public enum ErrorCode
{
    /// <summary>b is less than 1.</summary>
    InvalidB,

    /// <summary>A size filter is less than 1, or the minimum exceeds the maximum.</summary>
    InvalidSize,

    /// <summary>Another argument has a value that cannot be used.</summary>
    InvalidArgument,

    /// <summary>A value is not a genome.</summary>
    InvalidGenome,

    /// <summary>A genome has no genes.</summary>
    EmptyGenome,

    /// <summary>The work needs genomes and has none, or too few.</summary>
    TooFewGenomes,

    /// <summary>No gene occurs exactly once in every genome, or too few do to compare a pair.</summary>
    NoSharedGenes,

    /// <summary>Genes would be set aside in a strict analysis.</summary>
    UnequalGeneContent,

    /// <summary>The brackets of a tree's notation do not pair up.</summary>
    UnbalancedBrackets,

    /// <summary>A tree's notation is empty, repeats a gene or has a stray token.</summary>
    InvalidNotation,

    /// <summary>A tree of common intervals was given for conserved ones, or the reverse.</summary>
    WrongTreeKind,

    /// <summary>A value is not an interval that still knows its tree.</summary>
    InvalidInterval,

    /// <summary>A path names no file.</summary>
    FileNotFound,

    /// <summary>A file cannot be opened or read.</summary>
    FileUnreadable,

    /// <summary>A file cannot be written.</summary>
    FileUnwritable,

    /// <summary>A file exists and may not be replaced.</summary>
    FileExists,

    /// <summary>The input is in none of the known formats.</summary>
    UnknownFormat,

    /// <summary>The input holds DNA or protein sequences instead of gene orders.</summary>
    SequenceData,

    /// <summary>The input breaks the rules of its format.</summary>
    MalformedInput,

    /// <summary>The input ends before its format allows.</summary>
    TruncatedInput,

    /// <summary>The input can be read in more than one way.</summary>
    AmbiguousInput,

    /// <summary>None of a genome's genes is in the orthogroup table.</summary>
    NoOrthogroupMatch,

    /// <summary>The work needs base-pair coordinates that the genome lacks.</summary>
    NoCoordinates,

    /// <summary>The chosen output format cannot hold the data.</summary>
    NotRepresentable,

    /// <summary>A distance matrix lacks a pair, or has two values for one.</summary>
    IncompleteMatrix,

    /// <summary>Some input could not be read, so an analysis did not run.</summary>
    IncompleteInput,

    /// <summary>The input is past a documented limit, or does not fit in memory.</summary>
    LimitExceeded,

    /// <summary>A program that the work needs is not installed, or is too old.</summary>
    ProgramNotFound,

    /// <summary>A program that the work needs ended with a fault.</summary>
    ProgramFailed,

    /// <summary>The file that a genome was read from has changed or gone.</summary>
    SourceChanged,

    /// <summary>The work needs proteins, and a genome has none.</summary>
    NoProteins,

    /// <summary>The work needs strands, and a genome has none.</summary>
    NoStrands,

    /// <summary>The work needs one chromosome in each genome.</summary>
    SeveralChromosomes,

    /// <summary>The allowed kinds of rearrangement cannot turn one genome into the other.</summary>
    NoScenario,

    /// <summary>A query has no usable protein, or is far too large to be one.</summary>
    InvalidQuery,

    /// <summary>The work needs a genome's bases, and its files have none.</summary>
    NoSequence,

    /// <summary>A phylogeny is not well-formed Newick or NEXUS.</summary>
    InvalidTree,

    /// <summary>No name in a phylogeny or a table of metadata is a genome's.</summary>
    NoGenomeMatch,
}
