namespace NestedIntervals.Families.Sequences;

/// <summary>Which sequences are taken, and where they come from.</summary>
public sealed class SequenceOptions
{
    /// <summary>What is written.</summary>
    public SequenceFormat Format { get; set; }

    /// <summary>How many flanking genes are added on each side of a locus.</summary>
    public int Flank { get; set; }

    /// <summary>
    /// Whether loci are turned so that all of a result read the same way, with most of the first one's genes forward.
    /// Otherwise each lies as in its genome.
    /// </summary>
    public bool Orient { get; set; }

    /// <summary>The names of the genomes to write, or none for all.</summary>
    public IList<string> Genomes { get; } = [];

    /// <summary>For proteins and genes: those to write, by any name, with wildcards. None means all.</summary>
    public IList<string> Genes { get; } = [];

    /// <summary>FASTA files of bases or proteins, or folders of them, for genomes whose own files have none.</summary>
    public IList<string> ProteinPaths { get; } = [];

    /// <inheritdoc cref="FamilyOptions.GeneticCode"/>
    public int? GeneticCode { get; set; }

    internal bool IsByFamily => Format is SequenceFormat.Protein or SequenceFormat.Gene;

    internal void Check()
    {
        new FamilyOptions { GeneticCode = GeneticCode }.Check();
        Limits.CheckFlank(Flank);
        string? fault =
            Format is < SequenceFormat.GenBank or > SequenceFormat.Gene ? "There is no such format of sequences."
            : Genes.Count > 0 && !IsByFamily
                ? "SequenceOptions.Genes chooses among proteins or genes, which are written as FASTA. "
                    + "Add SequenceOptions.Format = Protein or Gene, and name the file .faa or .ffn."
            : null;
        if (fault is not null)
            throw new GeneOrderException(ErrorCode.InvalidArgument, fault);
    }
}
