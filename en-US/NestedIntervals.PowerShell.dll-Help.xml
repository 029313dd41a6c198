<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Compare-GeneOrder</command:name>
      <maml:description>
        <maml:para>Measures the distance between the gene orders of each pair of genomes.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each pair is compared on the genes that occur exactly once in both genomes. Let N be the number of intervals that the two genomes share, and let N1 and N2 be the numbers of intervals that each shares with itself. The distance is N1 + N2 - 2N, and the similarity is 2N / (N1 + N2).

If you choose another -Metric, the distance is a number of breakpoints or rearrangements, and Count is the number of shared adjacencies. For Breakpoint, the similarity is the fraction of adjacencies that are shared. For the other metrics, it is 1 - Distance / GeneCount.

If the pairs share different numbers of genes, their distances cannot be compared, and you get a warning. Compare their Similarity under -Metric Breakpoint instead.

The pairs are calculated on all cores, and are returned in the order of the input. If a pair has no genes to compare, you get a non-terminating error (NoSharedGenes). The same happens if the metric cannot be applied to a pair (SeveralChromosomes, NoStrands).</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-GeneOrder</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metric</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Interval</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Breakpoint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dcj</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Inversion</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DistanceMetric</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Comparison.DistanceMetric</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Compare-GeneOrder</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metric</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Interval</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Breakpoint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dcj</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Inversion</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DistanceMetric</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Comparison.DistanceMetric</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Compare-GeneOrder</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metric</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Interval</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Breakpoint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dcj</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Inversion</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DistanceMetric</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Comparison.DistanceMetric</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>Counts only the intervals that are b-nested for this value of b. By default, all intervals are counted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The genes to leave out. Each gene's whole family is left out with it. You can use any name that the module prints, and wildcards: for example, trn* leaves out all tRNAs. If a name matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The kind of interval, which is Common or Conserved. The default is Common. If you give a tree, the default is the kind of that tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      <dev:defaultValue>Common</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metric</maml:name>
        <maml:description>
          <maml:para>How the distance is measured. Interval counts the intervals that only one of the two genomes has, and Breakpoint counts the adjacencies that they do not share. Dcj gives the smallest number of double-cut-and-join operations, and allows any number of chromosomes. Inversion gives the smallest number of inversions, and needs genomes with one chromosome. The last three metrics cannot be combined with -Kind or -B. Dcj and Inversion need strands. Breakpoint ignores strands if any genome has none, or if you typed all the genomes without a sign.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Interval</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Breakpoint</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dcj</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Inversion</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Comparison.DistanceMetric</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Comparison.DistanceMetric</maml:name>
        </dev:type>
      <dev:defaultValue>Interval</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>Compares only these genomes with all the others. Each pair is compared once. You can give names, wildcards or GeneOrder objects, or loci and hits in place of their genomes. A GeneOrder object that is not already in the input is added to it. Use this parameter to divide a large comparison among jobs or machines.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives a non-terminating error (UnequalGeneContent) for each pair of genomes that differ in gene content.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of threads to use. The default is one for each core. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says. If you leave this out and one of the genomes is a single circle, every metric except Interval assumes that a genome with one linear chromosome was cut from a circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Comparison.GenomeComparison</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each comparison has the properties Reference, Genome, Kind, B, GeneCount, Count, Distance, Similarity, Metric and MetricName. MetricName is the metric as text, which is useful for JSON.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: All pairs ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Compare-GeneOrder</dev:code>
        <dev:remarks><maml:para>Output:
    Reference    Genome                  Count Distance Similarity
    ---------    ------                  ----- -------- ----------
    Homo sapiens Danio rerio              1296        0     1.0000
    Homo sapiens Drosophila melanogaster   112     2368     0.0864
    Danio rerio  Drosophila melanogaster   112     2368     0.0864</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: One genome against the rest ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/*.txt | Compare-GeneOrder -Reference Sipunculus* -Kind Conserved -B 1</dev:code>
        <dev:remarks><maml:para>Output:
    Reference        Genome                  Count Distance Similarity
    ---------        ------                  ----- -------- ----------
    Sipunculus nudus Homo sapiens                5     2582     0.0039
    Sipunculus nudus Danio rerio                 5     2582     0.0039
    Sipunculus nudus Drosophila melanogaster    10     2572     0.0077
    Sipunculus nudus Tonoscolex birmanicus      76     2440     0.0586
    Sipunculus nudus Cheilonereis cyclurus      33     2526     0.0255</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Two permutations ---------</maml:title>
        
        <dev:code>(Compare-GeneOrder (1..17), '1 2 3 4 5 6 8 7 9 -10 11 12 13 14 15 16 17' -Kind Conserved).Distance</dev:code>
        <dev:remarks><maml:para>Output:
    90</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Inversions, without tRNAs ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Compare-GeneOrder -Metric Inversion -ExcludeGene trn*</dev:code>
        <dev:remarks><maml:para>Output:
    Reference    Genome                  Count Distance Similarity
    ---------    ------                  ----- -------- ----------
    Homo sapiens Danio rerio                15        0     1.0000
    Homo sapiens Drosophila melanogaster    10        3     0.8000
    Danio rerio  Drosophila melanogaster    10        3     0.8000</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-DistanceMatrix</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-RearrangementScenario</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-ConservedIntervalTree</command:name>
      <maml:description>
        <maml:para>Builds the tree of the strong conserved intervals.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>ConservedIntervalTree</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each node of the tree is a strong conserved interval, and has a list of genes called its frontiers. Every stretch between two frontiers of the same node is a conserved interval, and there are no others.

The analysis cmdlets accept a tree in place of genomes, so you can build it once and use it for many questions. Threads can safely share a tree.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-ConservedIntervalTree</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-ConservedIntervalTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-ConservedIntervalTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.ConservedIntervalTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The tree has the properties Kind, GeneCount, GenomeCount, IsCircular, Genes, SetAside, Roots and Nodes. Nodes lists all the nodes in preorder. Each node has Start, End, Size, Depth, FirstGene, LastGene, Frontiers (as ranks in the reference), FrontierGenes and Children. Like an interval, a node also has Genes, GeneIds, Symbols, MinimumB, Chromosome, StartPosition, EndPosition, Interruptions and Key, and you can pipe it to any cmdlet that takes intervals. Its method ToInterval() returns it as an interval.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Build a tree ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (1,-3,-2,4,5,-8,-7,-6,9)
ConvertTo-ConservedIntervalTree $genomes</dev:code>
        <dev:remarks><maml:para>Output:
    Conserved-interval tree of 9 genes in 2 genomes
    1..9 frontiers: 1 4 5 9
      2..3 frontiers: 2 3
      6..8 frontiers: 6 7 8</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Count at several b ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (1,-3,-2,4,5,-8,-7,-6,9)
ConvertTo-ConservedIntervalTree $genomes | Measure-BNestedInterval -B 1, 2, 3</dev:code>
        <dev:remarks><maml:para>Output:
    Kind             B           Count GeneCount GenomeCount
    ----             -           ----- --------- -----------
    Conserved        1               5         9           2
    Conserved        2               9         9           2
    Conserved        3              10         9           2</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedConservedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-BNestedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-FlatRow</command:name>
      <maml:description>
        <maml:para>Joins the lists in a result with a separator, so that they can be split again after Export-Csv.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>FlatRow</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Export-Csv writes a list with spaces between its items. Products and the names of genomes contain spaces themselves, so such a cell cannot be split again. This cmdlet copies the properties of each object, and turns every list into one text with the separator between its items. Other values stay as they are.

If an item contains the separator, the cmdlet stops with an error that shows the item.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-FlatRow</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Separator</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The results, or the properties of them that Select-Object has chosen.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Separator</maml:name>
        <maml:description>
          <maml:para>The text that is put between the items of a list.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>|</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Any object, such as a cluster, a hit or an interval.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row with the same properties, in which each list has become a text.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The examples' files are in the module's folder: Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A table whose genomes can be split again ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Get-GeneCluster -Quorum 3 |
    Select-Object Size, Genomes -First 1 | ConvertTo-FlatRow | Export-Csv clusters.csv
(Import-Csv clusters.csv).Genomes.Split('|')</dev:code>
        <dev:remarks><maml:para>Output:
    Homo sapiens
    Danio rerio
    Drosophila melanogaster</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Gene</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-GeneOrder</command:name>
      <maml:description>
        <maml:para>Makes genomes from strings, lists, lines of text or rows of a table.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each string or list becomes one genome, as it does in the analysis cmdlets. Lines from Get-Content, or lines with &gt;name headers, are read together as if they were one file. Objects and hashtables are read as the rows of a table, and the column parameters name their properties. There can be one row for each gene, as from Get-Gene, or one row for each genome, with its whole gene order in one property. GeneOrder objects are passed through, with your options applied to them.

If you pipe in the rows that Get-Gene gives for some loci, the genome contains only those loci. Loci that do not touch remain separate, although they keep the name of their sequence. Figures mark the end of a sequence only where it really ends.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-GeneOrder</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Genome, Permutation, Tree">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GeneOrder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Grimm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UniMoG</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Crex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gff3</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bed</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MCScanX</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gecko</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CsbFinder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Infercars</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Embl</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iags</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GeneOrderFormat</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.GeneOrderFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Record</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RecordGrouping</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.RecordGrouping</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Duplicate</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Keep</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">First</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InvertedRepeat</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DuplicateHandling</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.DuplicateHandling</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orthogroup</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FamilyColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MemberColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MergeTrna</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Synonym</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoSynonym</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChromosomeColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EndColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StrandColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OrderColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TopologyColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProductColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ChromosomeColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the chromosome. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Duplicate</maml:name>
        <maml:description>
          <maml:para>What to do with repeated genes. InvertedRepeat drops one whole arm of an inverted repeat, and chooses the same arm in every genome. Use it for plastids. First keeps only the first copy of each repeated gene. Keep leaves all the copies. Get-GeneCluster can use them, but the interval cmdlets set them aside.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Keep</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">First</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">InvertedRepeat</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Formats.DuplicateHandling</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Formats.DuplicateHandling</maml:name>
        </dev:type>
      <dev:defaultValue>Keep</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EndColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the position of the gene's last base. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FamilyColumn</maml:name>
        <maml:description>
          <maml:para>The column of the -Orthogroup table that holds the families. Give its header, or its number counted from 1. You need this only if the layout of the table is not recognised.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the input. You need this only if the format cannot be recognised from the content. Grimm, UniMoG and Crex are all read as GeneOrder.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GeneOrder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Grimm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UniMoG</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Crex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gff3</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bed</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MCScanX</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gecko</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">CsbFinder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Infercars</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Embl</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iags</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Formats.GeneOrderFormat</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Formats.GeneOrderFormat</maml:name>
        </dev:type>
      <dev:defaultValue>Auto</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the name by which genes are compared. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the name of the genome. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroupBy</maml:name>
        <maml:description>
          <maml:para>Which sequences of an annotation file form one genome. With File, the whole file is one genome. With Record, each sequence is a separate genome. Auto groups GenBank and EMBL records by assembly, BioSample and organism, and reads any other annotation file as one genome.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Record</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Formats.RecordGrouping</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Formats.RecordGrouping</maml:name>
        </dev:type>
      <dev:defaultValue>Auto</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IdColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the gene's own id. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Genome, Permutation, Tree">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The strings, lists, lines of text, table rows, genomes or folder to convert. A group from Group-GeneOrder is converted to its gene order, and a step of a scenario to the order after that step. A cluster, locus, hit or interval gives a small genome for each place where it occurs. Any other object from the module gives an error that names its type.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemberColumn</maml:name>
        <maml:description>
          <maml:para>The column of the -Orthogroup table that holds the genes, if they are all in one column. Give its header, or its number counted from 1. You need this only if the layout of the table is not recognised.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MergeTrna</maml:name>
        <maml:description>
          <maml:para>Names each tRNA after its amino acid alone, so that trnL1, trnL2 and trnL become copies of one family in every genome. Use this if some of your files do not number their tRNAs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>New names for the genomes. Give one name for each genome, in the same order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoSynonym</maml:name>
        <maml:description>
          <maml:para>Turns off the built-in table that converts different spellings of organelle genes, such as COI, CO1 and cox1, to one name.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OrderColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds a number by which to order the genes if they have no start positions, or that holds the whole gene order of a genome. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orthogroup</maml:name>
        <maml:description>
          <maml:para>One or more tables of gene families. A table can come from OrthoFinder, Roary, Panaroo, PPanGGOLiN, PIRATE, Proteinortho, MMseqs2, DIAMOND, CD-HIT, eggNOG-mapper or a similar program, or it can simply have a column of genes and a column of families. Each gene is named after its family, and keeps its own Id, Symbol and Product. If you give several tables, each genome uses those that are named after it or contain its ids, and a family's name means the same in all of them. One line on the information stream reports what fraction of all the genes were found.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProductColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the gene's product. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StartColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the position of the gene's first base, counted from 1. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StrandColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the strand. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the gene's symbol. A gene keeps its symbol even if it is renamed. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Synonym</maml:name>
        <maml:description>
          <maml:para>Additional synonyms, written as @{ spelling = 'name' }. The letter case of a spelling does not matter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TopologyColumn</maml:name>
        <maml:description>
          <maml:para>The column that says whether the chromosome is circular or linear. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe strings, lists, lines of text, table rows, genomes, groups, steps of a scenario, clusters, loci, hits or intervals.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneOrder</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each genome has the properties Name, GeneCount, Chromosomes, Genes, HasStrands, Source and Reading. Reading describes how the file was understood. Each chromosome has Name, IsCircular, BasePairs, GeneCount and Genes. Each gene has Name, IsReversed, Id, Symbol, Product, Start and End.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Name some genomes ---------</maml:title>
        
        <dev:code>ConvertTo-GeneOrder 'COI -ND2 CYTB @', '1 -3 -2 $ 4 5 $' -Name Mito, Numbers</dev:code>
        <dev:remarks><maml:para>Output:
    Name                     GeneCount Shape       Genes
    ----                     --------- -----       -----
    Mito                             3 1 circular  cox1 -nad2 cob
    Numbers                          5 2 linear    1 -3 -2 4 5</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Filter the rows of a table ---------</maml:title>
        
        <dev:code>Import-Csv samples/mitochondrial-genes.csv |
    Where-Object gene -NotLike trn* |
    ConvertTo-GeneOrder |
    Measure-BNestedInterval</dev:code>
        <dev:remarks><maml:para>Output:
    Kind             B           Count GeneCount GenomeCount
    ----             -           ----- --------- -----------
    Common           1              85        15           2</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Rows with headers of your own ---------</maml:title>
        
        <dev:code>'taxon,locus,at', 'A,x,20', 'A,y,10', 'B,x,1', 'B,y,2' | ConvertFrom-Csv |
    ConvertTo-GeneOrder -GenomeColumn taxon -GeneColumn locus -OrderColumn at</dev:code>
        <dev:remarks><maml:para>Output:
    Name                     GeneCount Shape       Genes
    ----                     --------- -----       -----
    A                                2 1 linear    y x
    B                                2 1 linear    x y</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-PQTree</command:name>
      <maml:description>
        <maml:para>Builds the PQ-tree of the common intervals of some genomes, or reads a tree from bracket notation.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>PQTree</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A PQ-tree represents all the common intervals of the genomes. Its nodes are the strong common intervals, which do not partly overlap any other. Every run of consecutive children of a Q-node is also a common interval. The children of a P-node form a common interval only when they are all taken together. Genomes with several chromosomes give a forest of trees.

The analysis cmdlets accept a tree in place of genomes, so you can build it once and use it for many questions. Threads can safely share a tree. ToString() writes the tree in bracket notation, with round brackets for P-nodes and square brackets for Q-nodes.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-PQTree</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-PQTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Notation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-PQTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-PQTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Notation</maml:name>
        <maml:description>
          <maml:para>A tree in bracket notation, such as '[1 2 (3 4)]'. Put a name in double quotes if it contains spaces or brackets. End the text with @ for a circular genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.PQTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The tree has the properties Kind, GeneCount, GenomeCount, IsCircular, Genes, SetAside, Roots and Nodes. Nodes lists all the nodes in preorder. Each node has Type (Leaf, P or Q), Start, End, Size, Depth, FirstGene, LastGene and Children. Like an interval, a node also has Genes, GeneIds, Symbols, MinimumB, Chromosome, StartPosition, EndPosition, Interruptions and Key, and you can pipe it to any cmdlet that takes intervals. Its method ToInterval() returns it as an interval.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Build a tree ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (4,2,3,1,7,8,9,6,5), (5,6,1,3,2,4,9,8,7)
ConvertTo-PQTree $genomes</dev:code>
        <dev:remarks><maml:para>Output:
    PQ-tree of 9 genes in 3 genomes
    P 1..9
      Q 1..4
        1
        P 2..3: 2 3
        4
      P 5..6: 5 6
      Q 7..9: 7 8 9</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Write it in brackets ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (4,2,3,1,7,8,9,6,5), (5,6,1,3,2,4,9,8,7)
(ConvertTo-PQTree $genomes).ToString()</dev:code>
        <dev:remarks><maml:para>Output:
    ([1 (2 3) 4] (5 6) [7 8 9])</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Count in any family that a PQ-tree describes ---------</maml:title>
        
        <dev:code>ConvertTo-PQTree -Notation '[1 2 3 (4 5) 6 7 (8 9) 10 (11 12)]' | Measure-BNestedInterval</dev:code>
        <dev:remarks><maml:para>Output:
    Kind             B           Count GeneCount GenomeCount
    ----             -           ----- --------- -----------
    Common           1              24        12           0</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedCommonInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-BNestedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-ClusterFigure</command:name>
      <maml:description>
        <maml:para>Draws a cluster across genomes, as an SVG figure for a paper.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>ClusterFigure</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each locus is drawn as a row of arrows, to scale if the files have coordinates. Each arrow shows its gene's own name. All the genes of a family have the same colour, and bands connect them between neighbouring rows. A legend gives each family's names and product. If you have run Resolve-GeneFamily, the bands are shaded by protein identity. For the hits of Find-GeneCluster -Query, the first row is the query, and the shading shows the identity to it.

The rows are flipped and aligned to match each other, and similar rows are placed next to each other. If a figure has more than ten rows, loci that look the same are folded into one row, with a count. The parts of a split locus are drawn in one row. If you give several clusters, each becomes a panel of the figure, up to a limit of 50.

A site from Get-GenomicIsland -BySite gets a figure of its own kind. Each occupant is drawn once, beside a tree, and the border genes line up on both sides. The rows of empty, cut and unknown genomes say so. A pseudogene is drawn with a dashed edge and a cross.

The file is plain SVG with editable text and named groups, so you can edit it in Inkscape or convert it with rsvg-convert.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-ClusterFigure</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Cluster">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Anchor</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Fold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoFold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Trim</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Color</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Label</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metadata</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Anchor</maml:name>
        <maml:description>
          <maml:para>Aligns all rows on this family, and makes it point to the right. Whole circular chromosomes are drawn starting from it. Give the family's name, or the symbol or id of one of its genes. By default, each row is flipped according to the majority of its genes, and the rows are aligned so that the bands are as nearly vertical as possible. A site is always aligned on its borders, and takes no anchor.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Color</maml:name>
        <maml:description>
          <maml:para>Your own colours, as in @{ 'atp*' = '#d55e00'; tnpA = 'black' }. A key can be a gene symbol, a family, a gene id, a product, a code from the legend or a label from -Label, and may contain wildcards. Write a colour as #rgb, as #rrggbb or as a web colour name. If a key matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>The number of neighbouring genes to draw on each side of a locus. They are pale if their family also occurs in another row, and grey if it does not.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>0</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Fold</maml:name>
        <maml:description>
          <maml:para>Draws loci that look the same as a single row with a count, even if the figure has ten rows or fewer. For a site, genomes with the same occupant share a row, which is the default for more than 30 genomes.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes to draw, given by name or wildcard. Unless there is a tree, the rows follow the order in which you list them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Cluster">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The clusters from Get-GeneCluster, their loci, the hits from Find-GeneCluster, or the intervals to draw. You can also give genomes. Each is then drawn whole in one row, and every family that occurs in at least two of them gets a colour.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Label</maml:name>
        <maml:description>
          <maml:para>Your own labels, as a hashtable. A key can be a gene symbol, a family, a gene id, a product, a code from the legend or the name of a genome, and may contain wildcards. A family's label replaces its product in the legend. Families with the same label share one colour and one entry. If the key is an exact name, the label also appears on those arrows. If it is a wildcard, the arrows keep their own names. An empty label hides a gene's name. If a key matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metadata</maml:name>
        <maml:description>
          <maml:para>A CSV or TSV file, or a list of objects, in which one column holds the names of the genomes. Every other column is drawn as a coloured strip beside the rows. A column of numbers gets a colour scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoFold</maml:name>
        <maml:description>
          <maml:para>Draws a row for every locus. By default, if a figure has more than ten rows, loci that look the same are folded into one row. For a site, it draws the genes of every genome, even if they repeat an occupant.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. Its name must end in .svg.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading of the figure. By default, it names the cluster. Give '' for no heading.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A phylogeny, as a Newick or NEXUS file or as the text of one. It is drawn on the left, and the rows follow its order. A genome that lacks the cluster still gets a row, which shows its state. Tips are matched to genomes by the name of the genome or of its file, and tips that match no genome are pruned.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trim</maml:name>
        <maml:description>
          <maml:para>Leaves out the genes at the ends of a row if their families occur in no other row.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe clusters, loci, hits, intervals, sites, islands or genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The best cluster ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster | Select-Object -First 1 | Export-ClusterFigure atp.svg</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A known operon, with its neighbours, in your own order and colours ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Find-GeneCluster -Gene trpE, trpG, trpD, trpC, trpF, trpB, trpA |
    Export-ClusterFigure trp.svg -Flank 2 -Anchor trpE -GenomeName isolate-D, * -Color @{ tnpA = 'black' }</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Files that each hold one region, or one small genome ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/worm-mitochondria.txt | Export-ClusterFigure worms.svg -Anchor cox1 -Title 'Worm mitochondria'</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Beside a tree, coloured by function ---------</maml:title>
        
        <dev:code>$tree = '((isolate-A:1,isolate-B:1):2,(isolate-C:2,(isolate-D:1,(isolate-E:1,isolate-F:1):1):1):1);'
Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster | Select-Object -Index 1 |
    Export-ClusterFigure tree.svg -Tree $tree -Label @{ 'trp[EG]' = 'anthranilate synthase'; 'trp[AB]' = 'tryptophan synthase' }</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: What each strain has at the most varied insertion site ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/strains/*.gff3 | Get-GenomicIsland -BySite | Select-Object -First 1 |
    Export-ClusterFigure site.svg -Tree samples/strains/tree.nwk</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-GeneFamily</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-ClusterMatrix</command:name>
      <maml:description>
        <maml:para>Writes which genomes have which clusters, as a table or as a picture beside a tree.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>ClusterMatrix</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes a table with a row for each genome that was searched, and a column for each cluster. Each cell holds the number of loci that the cluster has in that genome, where the parts of a split locus count as one. With -Format, the cells can instead hold the genome's state, or 1 and 0 for Scoary and pyseer. An interval or an insertion site also becomes a column, and so do the hits of one search. The hits of Find-GeneCluster -Query give a column for each query protein, which holds its percent identity.

If the file name ends in .svg, you get a picture of the first 500 clusters instead, drawn beside the tree and the metadata. A question mark in a cell means that the assembly could explain what is missing.

If a spreadsheet would treat a name as a formula, an apostrophe is put before it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-ClusterMatrix</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Cluster</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Loci</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">State</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Presence</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Identity</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Scoary</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pyseer</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ClusterMatrixFormat</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Reports.ClusterMatrixFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PresentState</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">PresenceState[]</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.PresenceState[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>UncertainAsAbsent</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metadata</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RowHeight</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>KeepOrder</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Cluster</maml:name>
        <maml:description>
          <maml:para>The clusters, loci, hits, islands, sites or intervals to write.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The character that separates the columns: a comma, a semicolon, a vertical bar or a tab. The default is a tab if the file name ends in .tsv, .tab or .txt, and otherwise a comma. The Pyseer format always uses tabs.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>What the cells contain. Loci gives the number of loci. State gives Complete, Split, Partial, Scattered or Absent, and for an insertion site Occupied, Cut, Empty or Unknown. Presence gives 1 or 0. Identity gives a column of percent identities for each protein of a query. Scoary and Pyseer give 1 or 0 in the layouts that those programs read. Auto chooses Identity for the hits of a query. For other results, it chooses Loci in a table and State in a picture. A picture supports only Auto, State and Identity.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Loci</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">State</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Presence</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Identity</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Scoary</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pyseer</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Reports.ClusterMatrixFormat</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Reports.ClusterMatrixFormat</maml:name>
        </dev:type>
      <dev:defaultValue>Auto</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>KeepOrder</maml:name>
        <maml:description>
          <maml:para>Keeps the clusters of a picture in the order in which you gave them. If there is no tree, the genomes keep their order too. By default, similar clusters and similar genomes are placed next to each other. A table always keeps your order.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metadata</maml:name>
        <maml:description>
          <maml:para>Information about the genomes, as a CSV or TSV file, the text of one, or objects or hashtables. One column must hold the names of the genomes or of their files. The other columns become coloured strips in a picture, or columns after Genome in a table. The Scoary and Pyseer formats leave them out.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, in UTF-8. You get a picture if its name ends in .svg, and otherwise a table. An existing file is replaced only when the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PresentState</maml:name>
        <maml:description>
          <maml:para>The states that count as present, and so are written as 1, in the formats Presence, Scoary and Pyseer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.PresenceState[]</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.PresenceState[]</maml:name>
        </dev:type>
      <dev:defaultValue>Complete, Split, Partial</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RowHeight</maml:name>
        <maml:description>
          <maml:para>The height of each row of a picture, from 1 to 40 pixels. Genome names are shown if the height is at least 7. By default, names are shown for up to 150 genomes. More genomes get thinner rows, so that they fit on a page.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>A title to show above a picture.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A phylogeny, as a Newick or NEXUS file or as the text of one. The genomes follow its order, and a picture draws it to scale. Tips are matched to genomes by the name of the genome or of its file, and an underscore may stand for a space. Tips that match no genome are pruned. A genome that is not in the tree comes last, with a warning. If you give no tree, a picture of clusters shows the tree that was estimated for their E-values.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>UncertainAsAbsent</maml:name>
        <maml:description>
          <maml:para>With -Format Pyseer, writes 0 where a genome's assembly could explain the absence of a cluster. By default those cells are written as missing, and pyseer may then skip the cluster.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe anything that -Cluster accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Presence and absence ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster |
    Select-Object -Skip 3 -First 2 | Export-ClusterMatrix clusters.csv
Get-Content clusters.csv</dev:code>
        <dev:remarks><maml:para>Output:
    Genome,"cluster 4: leuA leuB leuC leuD","cluster 5: groS groL"
    "isolate-A",1,1
    "isolate-B",1,1
    "isolate-C",1,1
    "isolate-D",0,1
    "isolate-E",1,1
    "isolate-F",1,1</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: States, in the order of a tree ---------</maml:title>
        
        <dev:code>$tree = '((isolate-F,isolate-D),(isolate-E,isolate-C),(isolate-B,isolate-A));'
Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster |
    Select-Object -Skip 3 -First 2 | Export-ClusterMatrix states.csv -Format State -Tree $tree
Get-Content states.csv</dev:code>
        <dev:remarks><maml:para>Output:
    Genome,"cluster 4: leuA leuB leuC leuD","cluster 5: groS groL"
    "isolate-F",Complete,Complete
    "isolate-D",Absent,Complete
    "isolate-E",Complete,Complete
    "isolate-C",Complete,Complete
    "isolate-B",Complete,Complete
    "isolate-A",Complete,Complete</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A picture beside a tree and metadata ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/species/*.gff3 | Get-GeneCluster -Tolerant -MaximumEValue 1 |
    Export-ClusterMatrix presence.svg -Tree samples/species/tree.nwk -Metadata samples/species/metadata.csv</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Gene</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-ClusterReport</command:name>
      <maml:description>
        <maml:para>Writes one HTML page in which to browse clusters and edit their figures.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>ClusterReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The page works without a network connection. You can search its table by gene symbol, product, id or genome, and sort and filter it by E-value. When you select a cluster, the page shows its figure, its variants and the state of each genome. Below that is the presence/absence picture that Export-ClusterMatrix draws, in which you can click a column to open that cluster.

Each figure is the same as that of Export-ClusterFigure. You can align, flip, hide and reorder its rows, rename and recolour its families, and then save it as SVG or PNG. A new name is used in every part of the page. You can save the table as CSV, and the presence/absence picture of the clusters that your filter keeps as SVG.

Figures are drawn for the clusters in the order given, until they take up 6.5 MB. If any are left out, both the page and the cmdlet tell you. The presence/absence picture shows the first 500 clusters.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-ClusterReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Cluster">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Fold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoFold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Trim</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Color</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Label</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metadata</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Color</maml:name>
        <maml:description>
          <maml:para>Your own colours, as in @{ 'atp*' = '#d55e00'; tnpA = 'black' }. A key can be a gene symbol, a family, a gene id, a product, a code from the legend or a label from -Label, and may contain wildcards. Write a colour as #rgb, as #rrggbb or as a web colour name. If a key matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>The number of neighbouring genes to draw on each side of a locus.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Fold</maml:name>
        <maml:description>
          <maml:para>Draws loci that look the same as a single row with a count, even if the figure has ten rows or fewer.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Cluster">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The clusters from Get-GeneCluster, which keep their ranks on the page. You can also give hits and intervals, which are ranked in the order in which you give them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Label</maml:name>
        <maml:description>
          <maml:para>Your own labels, as a hashtable. A key can be a gene symbol, a family, a gene id, a product, a code from the legend or the name of a genome, and may contain wildcards. A family's label replaces its product in the legend. Families with the same label share one colour and one entry. If the key is an exact name, the label also appears on those arrows. If it is a wildcard, the arrows keep their own names. An empty label hides a gene's name. If a key matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metadata</maml:name>
        <maml:description>
          <maml:para>A CSV or TSV file, or a list of objects, in which one column holds the names of the genomes. Every other column is drawn as a coloured strip beside the rows. A column of numbers gets a colour scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoFold</maml:name>
        <maml:description>
          <maml:para>Draws a row for every locus. By default, if a figure has more than ten rows, loci that look the same are folded into one row.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. Its name must end in .html or .htm.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading of the page.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A phylogeny, as a Newick or NEXUS file or as the text of one. It is drawn on the left, and the rows follow its order. A genome that lacks the cluster still gets a row, which shows its state. Tips are matched to genomes by the name of the genome or of its file, and tips that match no genome are pruned.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trim</maml:name>
        <maml:description>
          <maml:para>Leaves out the genes at the ends of a row if their families occur in no other row.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe clusters, hits, intervals, sites or islands.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Browse every cluster ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster -Tolerant | Export-ClusterReport clusters.html</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Only the widespread ones, with a row for every locus ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster -Quorum 80% |
    Export-ClusterReport core.html -NoFold -Title 'Core clusters'</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Beside a tree and metadata ---------</maml:title>
        
        <dev:code>$tree = '((isolate-A:1,isolate-B:1):2,(isolate-C:2,isolate-D:1):1,(isolate-E:1,isolate-F:2):1);'
$hosts = 'Genome,Host', 'isolate-A,human', 'isolate-B,human', 'isolate-C,pig', 'isolate-D,pig', 'isolate-E,cow', 'isolate-F,cow'
Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster -Tolerant |
    Export-ClusterReport hosts.html -Tree $tree -Metadata $hosts</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterFigure</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterMatrix</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-ClusterSequence</command:name>
      <maml:description>
        <maml:para>Writes the loci of clusters, hits or intervals as GenBank or DNA, or their proteins or genes as FASTA.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>ClusterSequence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The extension of the file name determines what is written. With .gbk, you get a GenBank record for each locus, with its genes, translations and families. With .fna, you get the DNA of each locus. With .faa you get the proteins, and with .ffn the genes without their introns, in both cases grouped by family.

A name without an extension is taken to be a folder. The folder gets one file of loci for each genome, which is what clinker expects. With -Format Protein or Gene, it gets one file for each family, which is what an aligner expects.

Each genome's file is read again, so you get an error (SourceChanged) if it has changed since the import. If no sequence is available for a genome, an error (NoSequence) names that genome, and the others are still written. After either error, a file that already exists is never replaced by one that lacks a genome. A warning names the files that were kept.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-ClusterSequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath, OutFolder">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Cluster">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceFormat</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Families.Sequences.SequenceFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orient</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>The number of neighbouring genes to include on each side of a locus. When you write proteins or genes, this also includes any genes that are inserted within a locus.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>0</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>What to write, regardless of the file's extension. GenBank and Dna write each locus. Protein and Gene write the members of each family. For a folder, the default is GenBank.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dna</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Protein</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gene</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Families.Sequences.SequenceFormat</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Families.Sequences.SequenceFormat</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>When you write proteins or genes, this selects the ones to write, by family, symbol, product or id. By default, all the member genes are written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>NCBI's number for the genetic code. It is used for coding sequences whose file gives neither a translation nor a transl_table. For example, use 4 for Mycoplasma, and 2 or 5 for animal mitochondria. The default is 11, which has the standard amino acids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes whose loci are written. By default, the loci of all genomes are written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Cluster">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The clusters, loci, hits, islands, sites, intervals, occurrences of intervals or whole genomes to write. Results that you have loaded with Import-Clixml are accepted too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orient</maml:name>
        <maml:description>
          <maml:para>Reverse-complements loci where necessary, so that all the loci of a result run in the same direction, and most genes of the first locus are on the plus strand. By default, each locus has the direction that it has in its genome.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath, OutFolder">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file or folder to write. The name is taken to be a folder if that folder exists, if the name has no extension, or if it ends in a slash. The folder is created if necessary, and other files in it are left alone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>FASTA files of proteins or of DNA, or folders of such files, such as the folder that Export-GeneProtein writes. Each genome uses the file that is named after it. If there is none, it uses a file that contains its ids and is not named after another genome. Proteins from these files replace those in the genome's own file. DNA from these files is used only if the genome's own file has none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which files would be written, without writing them.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe clusters, loci, hits, intervals or genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase. The files in samples/pigment are simulated.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A GenBank file for each genome ---------</maml:title>
        
        <dev:code>$cluster = Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily | Get-GeneCluster | Select-Object -First 1
$cluster | Export-ClusterSequence loci -Flank 1
Get-ChildItem loci -Name</dev:code>
        <dev:remarks><maml:para>Output:
    Fictibacter_alba.gbk
    Fictibacter_flava.gbk
    Fictibacter_rubra.gbk
    Fictibacter_viridis.gbk</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: One family's proteins, for an aligner ---------</maml:title>
        
        <dev:code>$cluster = Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily | Get-GeneCluster | Select-Object -First 1
$cluster | Export-ClusterSequence pigA.faa -Gene pigA
(Get-Content pigA.faa) -like '&gt;*'</dev:code>
        <dev:remarks><maml:para>Output:
    &gt;Fictibacter_alba|ALB_0040 [family=pigA] [gene=pigA] [product=pigment synthase]
    &gt;Fictibacter_flava|FLV_0160 [family=pigA] [product=pigment synthase]
    &gt;Fictibacter_rubra|RUB_0230 [family=pigA] [product=pigment synthase]
    &gt;Fictibacter_viridis|VIR_0330 [family=pigA] [product=pigment synthase]</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-GeneProtein</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-DistanceMatrix</command:name>
      <maml:description>
        <maml:para>Writes a square matrix of distances as PHYLIP or CSV.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>DistanceMatrix</command:noun>
    </command:details>
    <maml:description>
      <maml:para>You can give this cmdlet the results of Compare-GeneOrder in any order, including results from jobs or from Import-Csv. You can also give it genomes, which it then compares itself. That is faster, because the pairs do not have to pass through the pipeline.

If a pair is missing, you get an error (IncompleteMatrix) and no file is written. In PHYLIP format, spaces in a name become underscores, and so does any punctuation that has a meaning in Newick trees. In CSV, all names are kept as they are.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-DistanceMatrix</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Comparison, Genome, Permutation, Tree">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Phylip</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">StrictPhylip</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">MatrixFormat</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Reports.MatrixFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Value</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Distance</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NormalizedDistance</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Similarity</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">MatrixValue</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Comparison.MatrixValue</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metric</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Interval</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Breakpoint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dcj</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Inversion</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DistanceMetric</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Comparison.DistanceMetric</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>When you give genomes, counts only the intervals that are b-nested for this value of b. By default, all intervals are counted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>When you give genomes, the genes to leave out. Each gene's whole family is left out with it. You can use any name that the module prints, and wildcards: for example, trn* leaves out all tRNAs. If a name matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the matrix. Phylip allows names of any length. StrictPhylip writes names of ten characters, which PHYLIP's own programs need. The default is Csv if the file name ends in .csv, and otherwise Phylip.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Phylip</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">StrictPhylip</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Reports.MatrixFormat</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Reports.MatrixFormat</maml:name>
        </dev:type>
      <dev:defaultValue>Phylip</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Comparison, Genome, Permutation, Tree">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The results of Compare-GeneOrder, or the genomes to compare, in any form that Compare-GeneOrder accepts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>When you give genomes, the kind of interval to count, which is Common or Conserved. The default is Common. If you give a tree, the default is the kind of that tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      <dev:defaultValue>Common</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metric</maml:name>
        <maml:description>
          <maml:para>When you give genomes, how the distance is measured. Interval counts the intervals that only one of the two genomes has, and Breakpoint counts the adjacencies that they do not share. Dcj gives the smallest number of double-cut-and-join operations, and allows any number of chromosomes. Inversion gives the smallest number of inversions, and needs genomes with one chromosome. The last three metrics cannot be combined with -Kind or -B. Dcj and Inversion need strands. Breakpoint ignores strands if any genome has none, or if you typed all the genomes without a sign.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Interval</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Breakpoint</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dcj</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Inversion</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Comparison.DistanceMetric</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Comparison.DistanceMetric</maml:name>
        </dev:type>
      <dev:defaultValue>Interval</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, in UTF-8. An existing file is replaced only when the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>When you give genomes, gives an error (UnequalGeneContent) if any two of them differ in gene content.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of threads to use. The default is one for each core. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>When you give genomes, treats every chromosome as Linear or as Circular, whatever the input says. If you leave this out and one of the genomes is a single circle, every metric except Interval assumes that a genome with one linear chromosome was cut from a circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Value</maml:name>
        <maml:description>
          <maml:para>The value to write for each pair: Distance, Similarity or NormalizedDistance. NormalizedDistance is 1 - Similarity. If some pairs share more genes than others, raw distances cannot be compared, and you get a warning. In that case, use NormalizedDistance with -Metric Breakpoint.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Distance</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NormalizedDistance</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Similarity</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Comparison.MatrixValue</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Comparison.MatrixValue</maml:name>
        </dev:type>
      <dev:defaultValue>Distance</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe the results of Compare-GeneOrder, or genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: From comparisons ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Compare-GeneOrder | Export-DistanceMatrix distances.phy
Get-Content distances.phy</dev:code>
        <dev:remarks><maml:para>Output:
    3
    Homo_sapiens 0 0 2368
    Danio_rerio 0 0 2368
    Drosophila_melanogaster 2368 2368 0</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: From genomes, as CSV ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/*.txt | Export-DistanceMatrix distances.csv -Kind Conserved -Value NormalizedDistance</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: DCJ distances for PHYLIP's neighbor ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/mitochondria/*.txt | Export-DistanceMatrix infile -Metric Dcj -Format StrictPhylip
Get-Content infile</dev:code>
        <dev:remarks><maml:para>Output:
    8
    Cheilonere 0 10 6 10 10 16 10 6
    Glossiphon 10 0 4 0 0 8 0 4
    Hirudo_ver 6 4 0 4 4 12 4 0
    Lumbricus_ 10 0 4 0 0 8 0 4
    Metaphire_ 10 0 4 0 0 8 0 4
    Sipunculus 16 8 12 8 8 0 8 12
    Tonoscolex 10 0 4 0 0 8 0 4
    Whitmania_ 6 4 0 4 4 12 4 0</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-GeneFamily</command:name>
      <maml:description>
        <maml:para>Writes the genomes' gene families as a table for -Orthogroup, or as proteins for Resolve-GeneFamily -Known.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>GeneFamily</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The table has the layout of OrthoFinder's Orthogroups.tsv. It has a row for each gene name, starting with the most common, and a column of gene ids for each genome. If you later import the same files with Import-GeneOrder -Orthogroup and this table, the genes get the same names again, so you need to run Resolve-GeneFamily only once. The identities between proteins are not saved, so a figure of those genomes is not shaded by identity. To get the shading, write the cluster with Export-ClusterSequence, and run Resolve-GeneFamily on just those loci, as in example 3.

RNA genes are listed too. After Resolve-GeneFamily -Ortholog, the pseudogenes of a family have a row of their own, such as "trpA (pseudogene)", because they do not count for that family. If a gene's id is not unique within its genome, or contains spaces or punctuation, the gene is listed by its location instead, as in NC_001328.1_100_250.

If the file's name ends in .faa, .fa, .fasta or another ending of FASTA files, the cmdlet writes a few proteins of each family in place of the table. Give that file to Resolve-GeneFamily -Known, and genomes that arrive later get the same family names. The proteins come from the same sources as for Resolve-GeneFamily, so the genomes' files must not have changed. Pseudogenes and RNA genes are left out.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-GeneFamily</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>NCBI's number for the genetic code, when you write proteins. It is used for coding sequences whose file gives neither a translation nor a transl_table. For example, use 4 for Mycoplasma, and 2 or 5 for animal mitochondria. The default is 11, which has the standard amino acids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, in which each gene is already named after its family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. It is a FASTA file of proteins if its name ends as one does, and otherwise tab-separated UTF-8 text. An existing file is replaced only when the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>FASTA files of proteins or of DNA, or folders of such files, as for Resolve-GeneFamily. They are needed only when you write proteins, for genomes whose own files have none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase. The files in samples/pigment are simulated.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find the families once, and use them again ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily | Export-GeneFamily families.tsv
Import-GeneOrder samples/pigment/*.gbk -Orthogroup families.tsv | Get-GeneCluster | Select-Object -First 1</dev:code>
        <dev:remarks><maml:para>Output:
     Rank  Size Support    Score Label
     ----  ---- -------    ----- -----
        1     4       4     1.78 pigA pigB pigC pigD</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look at the table ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/toy/*.gff3 -Orthogroup samples/toy/orthogroups.tsv | Export-GeneFamily toy.tsv
Import-Csv toy.tsv -Delimiter "`t" | Select-Object -First 3</dev:code>
        <dev:remarks><maml:para>Output:
    Orthogroup alpha    beta    gamma
    ---------- -----    ----    -----
    OG1        alpha_01 beta_05 gamma_05
    OG2        alpha_02 beta_04 gamma_04
    OG3        alpha_03 beta_03 gamma_07</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Shade a figure by identity, when the families come from a table ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily | Export-GeneFamily families.tsv
$cluster = Import-GeneOrder samples/pigment/*.gbk -Orthogroup families.tsv | Get-GeneCluster | Select-Object -First 1
$cluster | Export-ClusterSequence loci.gbk
Import-GeneOrder loci.gbk | Resolve-GeneFamily | Export-ClusterFigure shaded.svg
Select-String identity shaded.svg -Quiet</dev:code>
        <dev:remarks><maml:para>Output:
    True</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Save proteins, so that later genomes can get the same families ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily | Export-GeneFamily known.faa
Get-Content known.faa | Where-Object { $_ -like '&gt;pigB.1 *' }</dev:code>
        <dev:remarks><maml:para>Output:
    &gt;pigB.1 family=pigB rule=homologs [protein=methyltransferase]</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-GeneFamily</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-GeneOrder</command:name>
      <maml:description>
        <maml:para>Writes genomes as GRIMM, UniMoG or CREx text.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>If you read the file back with Import-GeneOrder, you get the same names, strands, chromosomes and topology. Information for which the format has no syntax is written in comments. Gene ids and coordinates are not written, so use Export-Clixml if you need to keep them.

The GRIMM program itself accepts only the numbers 1 to n as genes, and has no way to mark a circular chromosome. With the format Grimm, you get a warning if your genomes contain anything else. -Renumber writes a file that GRIMM accepts.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-GeneOrder</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject, Permutation, Tree">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Grimm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UniMoG</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Crex</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GeneOrderDialect</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.GeneOrderDialect</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Renumber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format to write. Crex allows only one chromosome in each genome, and gives an error (NotRepresentable) if there are more.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Grimm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UniMoG</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Crex</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Formats.GeneOrderDialect</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Formats.GeneOrderDialect</maml:name>
        </dev:type>
      <dev:defaultValue>Grimm</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject, Permutation, Tree">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to write, as a folder or in any form that the analysis cmdlets accept. A group from Group-GeneOrder is written as its gene order, and a step of a scenario as the order after that step. A cluster, locus, hit or interval gives a small genome for each place where it occurs.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, in UTF-8. An existing file is replaced only when the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Renumber</maml:name>
        <maml:description>
          <maml:para>Writes only the genes that occur exactly once in every genome, and numbers them from 1 to n, as GRIMM requires. Comments at the end of the file give their names.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Write UniMoG ---------</maml:title>
        
        <dev:code>ConvertTo-GeneOrder '1 -3 2 @', '1 2 $ 3 $' -Name A, B | Export-GeneOrder genomes.txt -Format UniMoG
Get-Content genomes.txt</dev:code>
        <dev:remarks><maml:para>Output:
    &gt;A
    1 -3 2 )
    &gt;B
    1 2 |
    3 |</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: From annotations to gene orders ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/toy/*.gff3 -Orthogroup samples/toy/orthogroups.tsv | Export-GeneOrder families.txt -Format UniMoG</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Numbers for GRIMM ---------</maml:title>
        
        <dev:code>ConvertTo-GeneOrder 'a -b c', 'c a b' -Name A, B | Export-GeneOrder numbers.txt -Renumber
Get-Content numbers.txt</dev:code>
        <dev:remarks><maml:para>Output:
    &gt;A
    1 -2 3 $
    &gt;B
    3 1 2 $
    # 1 = a
    # 2 = b
    # 3 = c</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-GeneProtein</command:name>
      <maml:description>
        <maml:para>Writes a FASTA file of each genome's proteins, for another program to find their families.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>GeneProtein</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each file is named after its genome, and contains one protein for each protein-coding gene. If a gene has several isoforms, the longest is used. Give the folder to OrthoFinder or a similar program. Then give that program's table to Import-GeneOrder -Orthogroup, which will recognise the file names and the ids. This cmdlet does not need DIAMOND.

The proteins come from the same sources as for Resolve-GeneFamily, so you get an error (SourceChanged) if a genome's file has changed since the import. If any genome has no proteins, you get an error (NoProteins) and nothing is written. If a gene's id is not unique within its genome, or contains spaces or punctuation, its location is used as its id, as in NC_001328.1_100_250.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-GeneProtein</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath, OutDirectory">
          <maml:name>OutFolder</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>NCBI's number for the genetic code. It is used for coding sequences whose file gives neither a translation nor a transl_table. For example, use 4 for Mycoplasma, and 2 or 5 for animal mitochondria. The default is 11, which has the standard amino acids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, from Import-GeneOrder, or files from Get-ChildItem.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath, OutDirectory">
        <maml:name>OutFolder</maml:name>
        <maml:description>
          <maml:para>The folder to write to. It is created if necessary, and other files in it are left alone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>FASTA files of proteins or of DNA, or folders of such files, such as the folder that Export-GeneProtein writes. Each genome uses the file that is named after it. If there is none, it uses a file that contains its ids and is not named after another genome. Proteins from these files replace those in the genome's own file. DNA from these files is used only if the genome's own file has none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Reads the proteins and shows which files would be written, without writing them.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or files.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase. The files in samples/pigment are simulated.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Proteins for OrthoFinder ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/*.gbk | Export-GeneProtein proteins
Get-ChildItem proteins -Name
Get-Content proteins/Fictibacter_alba.faa -TotalCount 2</dev:code>
        <dev:remarks><maml:para>Output:
    Fictibacter_alba.faa
    Fictibacter_flava.faa
    Fictibacter_rubra.faa
    Fictibacter_viridis.faa
    &gt;ALB_0010
    MLKWVPEIVESNDPIYPSKHHSTVRTRFSHVGFGPIFTASAANGDASADGQHCVDTEQGS</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-GeneFamily</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-IntervalBed</command:name>
      <maml:description>
        <maml:para>Writes the locations of clusters or intervals as a BED file for a genome browser.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>IntervalBed</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes a row of six columns for each locus. As usual in BED, positions are counted from 0 and the end position is not included. A chromosome is named by its accession and version if the file gives them. A locus that crosses the origin of a circular chromosome takes two rows. The rows are sorted by chromosome and start, as bedtools and tabix require. Export-ClusterBed is another name for this cmdlet.

The name column identifies the result and the genome. For example, it is cluster_3|Homo_sapiens for the cluster of rank 3, cluster|Homo_sapiens for a cluster without a rank, and 2..4|Homo_sapiens for an interval. Spaces become _. The score is always 0. The strand is + if the genes are in the same order as in the result, - if they are in the reverse order, and . otherwise.

The genomes must come from files that have coordinates, or you get an error (NoCoordinates). A genome browser shows one genome at a time, so choose that genome with -GenomeName.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-IntervalBed</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes to report, by name or wildcard. All are reported by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The clusters, loci, hits, islands, sites or intervals to write, or their occurrences from Get-IntervalOccurrence.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, in UTF-8. An existing file is replaced only when the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe clusters, loci, hits, intervals or occurrences.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A track for one genome ---------</maml:title>
        
        <dev:code>Get-BNestedCommonInterval -Path samples/mitochondrial-genes.csv -Maximal -MinimumSize 5 |
    Export-IntervalBed human.bed -GenomeName Homo*
Get-Content human.bed</dev:code>
        <dev:remarks><maml:para>Output:
    NC_012920	4262	5579	7..11|Homo_sapiens	0	+
    NC_012920	7517	10404	18..25|Homo_sapiens	0	+</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The clusters of one isolate ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster | Export-ClusterBed isolate-A.bed -GenomeName isolate-A</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Only the reversed occurrences ---------</maml:title>
        
        <dev:code>Get-BNestedCommonInterval -Path samples/mitochondrial-genes.csv -Maximal |
    Get-IntervalOccurrence |
    Where-Object Orientation -eq Reverse |
    Export-IntervalBed reversed.bed</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-IntervalOccurrence</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-IntervalReport</command:name>
      <maml:description>
        <maml:para>Draws whole genomes and their intervals, as an HTML page or an SVG figure.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>IntervalReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each gene order is drawn as a row. Each maximal interval has the same colour in all rows, and ribbons connect it from row to row, so that you can see where it has been inverted or moved. Circular genomes are rotated to start at the same gene, and genomes with the same gene order share a row. Each interval is labelled with its Start and End, as in 4..9.

The SVG figure is a static picture for one value of b. The HTML page is a single file that works without a network connection. It also has a slider for b, a chart of the number of intervals at each b, zooming, a sortable table, a search for genes, and a list of the genes that were set aside. From the page, you can save the current view as SVG or PNG, and the table as CSV.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-IntervalReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Anchor</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Region</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoFold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-IntervalReport</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Anchor</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Region</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoFold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-IntervalReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Anchor</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Region</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoFold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-IntervalReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Anchor</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Region</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoFold</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Anchor</maml:name>
        <maml:description>
          <maml:para>Starts circular chromosomes at this gene, and flips the genomes so that it is on the same strand in all of them. Give its family, its label, or its symbol or id in any genome. If a wildcard matches several genes, the first one that was analysed is used. By default, circles start at the first analysed gene of the reference, and each is flipped according to the majority of its genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The value of b for the figure, or the value at which the page opens.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>1</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Shows only the clusters that contain at least one of these families. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. If a name matches no gene, you get a warning, or an error under -Strict. You also get a warning if its family was set aside.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to draw. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Receives the genomes from the pipeline when you give the output file as the first argument. It accepts the same values as -Genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The kind of interval, which is Common or Conserved. The default is Common. If you give a tree, the default is the kind of that tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      <dev:defaultValue>Common</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes in an interval. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoFold</maml:name>
        <maml:description>
          <maml:para>Gives every genome a row of its own, in the order given.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. Its name must end in .html for a page, or in .svg for a figure.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Region</maml:name>
        <maml:description>
          <maml:para>The region of the reference that the figure draws, or at which the page opens. You can give its first and last gene, or one gene (which is shown with ten genes on each side), or a chromosome, or an interval, or a range of gene ranks such as 18..25. Genes are named in the same way as for -Anchor. A wildcard such as trp* selects the shortest stretch that contains all its matches. If a chromosome and a gene have the same name, the chromosome is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading of the page or figure.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>This cmdlet returns no output.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A page to explore ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Export-IntervalReport report.html</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A figure for a paper ---------</maml:title>
        
        <dev:code>Export-IntervalReport -Path samples/*.txt -OutFile figure.svg -Kind Conserved -Anchor cox1 -Title 'Six mitochondria'</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: One region ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Export-IntervalReport region.svg -Region cox1, nad4</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterFigure</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedCommonInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-BNestedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-ScenarioFigure</command:name>
      <maml:description>
        <maml:para>Draws rearrangement scenarios as an SVG figure.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>ScenarioFigure</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each scenario is drawn as a panel, with a row of genes for each gene order along the way. The genes that a step moved are coloured according to the type of the step. Bands show where they came from, and the description of the step is written beside them.

If there are more than 60 genes, each stretch that no step cuts is drawn as a single arrow. A figure can show up to 500 steps.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-ScenarioFigure</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Step, Scenario">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks you for confirmation before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Step, Scenario">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The steps or whole scenarios from Get-RearrangementScenario. Copies that come from a job or a file cannot be drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Gives an error (FileExists) instead of replacing an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. Its name must end in .svg. An existing file is replaced only when the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>A title above the panels.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows which file would be written, without doing any work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe steps or scenarios.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para></maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Every genome against one ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/mitochondria/*.txt | Get-RearrangementScenario -Reference Lumbricus* |
    Export-ScenarioFigure worms.svg -Title 'Annelid mitochondria'</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-RearrangementScenario</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-GeneCluster</command:name>
      <maml:description>
        <maml:para>Searches each genome for a protein or a known cluster, and reports which genes are missing or inserted.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>GeneCluster</command:noun>
    </command:details>
    <maml:description>
      <maml:para>There are three ways to say what to search for. -Query takes proteins, and uses the program DIAMOND to align them with the proteins of the genomes, so you do not have to find gene families first. -Gene takes the names of families. -Cluster takes earlier results, which you can also pipe in if you give the genomes as -Genome.

The matching genes are divided into parts wherever more than -MaximumGap other genes lie between two of them. A part is a hit if it contains at least -MinimumSize of the families or proteins that you are searching for. If a cluster is broken by the ends of contigs, its parts are counted together, and their State is Split.

With -Query, each matching gene is named after the query protein that it matches best, and keeps its own id and symbol. Get-Gene shows its Identity and Coverage. If a genome's DNA is available, the DNA around each hit is searched for the proteins that the hit lacks. An intact gene that is found there is reported as Unannotated, and counts as present. A gene with a stop codon or a frameshift is reported as Broken, and still counts as missing.

A message lists the genomes that have no hit, and says which setting would turn their best candidate into a hit. To get a row for every genome, use -Presence.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-GeneCluster</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cluster</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Query</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequiredGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Presence</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumIdentity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumCoverage</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sensitivity</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">AlignmentSensitivity</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AnnotatedOnly</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DiamondPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-GeneCluster</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cluster</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Query</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequiredGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Presence</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumIdentity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumCoverage</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sensitivity</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">AlignmentSensitivity</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AnnotatedOnly</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DiamondPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-GeneCluster</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cluster</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Query</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequiredGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Presence</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumIdentity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumCoverage</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sensitivity</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">AlignmentSensitivity</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AnnotatedOnly</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DiamondPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AnnotatedOnly</maml:name>
        <maml:description>
          <maml:para>With -Query, uses only the annotated genes, and does not search the DNA for proteins that a hit lacks.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cluster</maml:name>
        <maml:description>
          <maml:para>The clusters, loci or intervals whose families you want to find. Each is searched for in turn, and they may come from other genomes. Any that are smaller than -MinimumSize, or that lack a required gene, are skipped with a single warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DiamondPath</maml:name>
        <maml:description>
          <maml:para>With -Query, the path of the DIAMOND program, or of the folder that contains it. By default, DIAMOND is looked for on PATH.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>The number of neighbouring genes to add on each side of a hit. They are included in its Genes, Size and positions, but not in Found. With -Query, these genes are grouped into families by aligning them with each other.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>0</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>The families to search for. You can use any name that the module prints for them, and wildcards. If a name could mean several families, the one that lies beside the other genes is used. If you give only one name, all the families that it could mean are searched for.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>With -Query, NCBI's number for the genetic code. It is used for genomes whose files do not name a code. The default is 11.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to search. You can give GeneOrder objects, files from Get-ChildItem, lists of numbers or names, or strings such as 'a -c b $ d e $'. Each list or string is one genome. Genes with the same name belong to the same family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>Searches only the genomes that have these names. You can use wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Receives the input from the pipeline. This is normally the genomes. If you give the genomes with -Genome, -Path or -LiteralPath, it is the clusters to search for.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumGap</maml:name>
        <maml:description>
          <maml:para>The maximum number of other genes that may lie between two matching genes of a hit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>3</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumCoverage</maml:name>
        <maml:description>
          <maml:para>With -Query, the minimum percentage of the query protein that an alignment must cover.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      <dev:defaultValue>50</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumIdentity</maml:name>
        <maml:description>
          <maml:para>With -Query, the minimum percent identity of an alignment.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      <dev:defaultValue>30</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of different families or query proteins in a hit. The default is half of those that you are searching for, rounded up. For a tolerant cluster, it is half of the core families. The parts of a split cluster are counted together, unless you give this parameter with -Gene or -Cluster.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Presence</maml:name>
        <maml:description>
          <maml:para>Returns a row for every genome instead of the hits. The row gives the genome's State, the families that are Missing, and its hits as Loci.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>With -Query, FASTA files of proteins or of DNA, or folders of such files, such as the folder that Export-GeneProtein writes. Each genome uses the file that is named after it. If there is none, it uses a file that contains its ids and is not named after another genome. Proteins from these files replace those in the genome's own file. DNA from these files is used only if the genome's own file has none. The first word of each protein's header is matched to the gene ids in the same way as for -Orthogroup.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Query</maml:name>
        <maml:description>
          <maml:para>The proteins to search for. You can give a file of proteins in FASTA, PIR, GenPept or UniProt's text format, a GenBank, EMBL or GFF3 file of a region, a folder of such files, the amino acid sequence of one protein, an imported genome, rows from Get-Gene, or a cluster, locus or hit. Each file or object is a separate query, and so is each genome within a file. The rows of one locus or chromosome form one query. A query can have at most 400 proteins. A DNA sequence or an empty file gives an error (InvalidQuery).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RequiredGene</maml:name>
        <maml:description>
          <maml:para>The genes or query proteins that every hit must contain. They must be among those that you are searching for. You can use any of their names, and wildcards. A genome without such a hit does not count as having the cluster.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sensitivity</maml:name>
        <maml:description>
          <maml:para>With -Query, how thoroughly DIAMOND searches for distantly related proteins.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Families.AlignmentSensitivity</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
        </dev:type>
      <dev:defaultValue>Sensitive</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (InvalidArgument) instead of a warning if a name in -Gene matches nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of threads that the cmdlet and DIAMOND use. The default is one for each core.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes in any form that -Genome accepts, or clusters in any form that -Cluster accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.ClusterHit</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Like the locus of a cluster, each hit has the properties Genome, Chromosome, First, Last, StartPosition, EndPosition, Size, Genes and Label. Found is the number of families or query proteins that the hit contains, and Missing lists those that it lacks. For a part of a split locus, Missing lists those that none of the parts has, and FoundInAllParts counts those that the parts have together. Elsewhere lists the ones that the hit lacks and that the genome has at another place. Inserted lists the other genes that lie inside the hit. State tells you whether the genome has all of the cluster, part of it, or none. IsAtContigEnd is true if the hit reaches the last gene at either end of its chromosome. With -Query, Query is the name of the query, Identity is the mean identity of the matching genes, and Unannotated and Broken list the genes that were found only in the DNA.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.GenomePresence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Presence, each row has the properties Genome, State (Complete, Split, Partial, Scattered or Absent), Missing and Loci. IsUncertain is true if the assembly could explain what is missing. With -Query, Query is the name of the query and Identity is the mean identity of the best hit. Similarity is the mean identity over all the proteins of the query, where a missing protein counts as 0. Sort by Similarity to find the best of several queries for each genome.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A cluster, from its proteins ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/*.gbk | Find-GeneCluster -Query samples/pigment-cluster.faa</dev:code>
        <dev:remarks><maml:para>Output:
    Genome             Location               Size Label
    ------             --------               ---- -----
    Fictibacter alba   ALB_region:1152-3112      4 pigA pigB pigC pigD
                                                   100% identical
    Fictibacter flava  FLV_region:931-2857       4 pigD pigC pigB pigA
                                                   75% identical
    Fictibacter rubra  RUB_region:720-3013       4 pigA pigB (transposase) pigC
                                                   pigD
                                                   74% identical
    Fictibacter        VIR_region:723-2631       4 pigA pigC pigB pigD
    viridis                                        66% identical</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: What lies around a protein ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/*.gbk |
    Find-GeneCluster -Query samples/pigA.faa -Flank 3 |
    Export-ClusterFigure around.svg</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Why a genome is not in a cluster ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
$atp = $genomes | Get-GeneCluster | Select-Object -First 1
$atp | Find-GeneCluster -Genome $genomes | Where-Object State -NE Complete |
    Format-Table Genome, Chromosome, State, Label</dev:code>
        <dev:remarks><maml:para>Output:
    Genome    Chromosome State Label
    ------    ---------- ----- -----
    isolate-F contig1    Split atpB atpE atpF atpH atpA
    isolate-F contig2    Split atpG atpD atpC</maml:para><maml:para>The contig ends in the middle of the operon, and the rest of the operon is on another contig.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Search by gene name, and see the state of each genome ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
$genomes | Find-GeneCluster -Gene atp* -Presence | Where-Object State -NE Complete |
    Format-Table Genome, State, MissingLabel</dev:code>
        <dev:remarks><maml:para>Output:
    Genome      State MissingLabel
    ------      ----- ------------
    isolate-C Partial atpI
    isolate-F   Split</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-GeneFamily</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Gene</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterFigure</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BNestedCommonInterval</command:name>
      <maml:description>
        <maml:para>Lists the b-nested common intervals of some genomes.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BNestedCommonInterval</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A common interval is a set of genes that lie together in every genome, in any order. It is b-nested if it can be built up from a single gene through smaller common intervals, by adding at most b genes at each step.

The intervals are sorted by Start, and then by Size. They are written to the pipeline as they are found, so Select-Object -First stops the work early. The running time is proportional to the size of the input plus the size of the output.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BNestedCommonInterval</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BNestedCommonInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BNestedCommonInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes that one step of nesting may add. It must be at least 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>1</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Returns only the intervals that contain at least one of these families. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. If a name matches no gene, you get a warning, or an error under -Strict. You also get a warning if its family was set aside.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximal</maml:name>
        <maml:description>
          <maml:para>Returns only the b-nested intervals that are not contained in another b-nested interval. The size filters are applied afterwards.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes in an interval. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each interval has the properties Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End count genes along the reference, starting from 1 and including only the genes that were analysed. End is less than Start if the interval crosses the origin of a circular genome. Chromosome, StartPosition and EndPosition give its place in the reference, and GeneIds and Symbols give the reference's own names for its genes. Interruptions is the largest number of set-aside genes among its genes in any genome. Key stands for its set of genes, and is the same under any reference.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The clusters of three mitochondria ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Get-BNestedCommonInterval -Maximal</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          2       4       3        1 rrnS trnV rrnL
          7      11       5        1 trnI trnQ trnM nad2 trnW
         14      16       3        1 trnC trnY cox1
         18      25       8        1 trnD cox2 trnK atp8 atp6 cox3 trnG nad3
         27      29       3        1 nad4l nad4 trnH
         36      37       2        1 trnT trnP</maml:para><maml:para>These genomes are circular, so a cluster may cross the origin.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Permutations at the prompt ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (4,2,3,1,7,8,9,6,5), (5,6,1,3,2,4,9,8,7)
Get-BNestedCommonInterval $genomes -B 5 -MinimumSize 4</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          1       4       4        1 1 2 3 4
          1       9       9        5 1 2 3 4 5 6 7 8 9</maml:para><maml:para>The interval of all nine genes needs a step that adds five genes, so it is listed only if -B is at least 5.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The cluster around one gene ---------</maml:title>
        
        <dev:code>Get-BNestedCommonInterval -Path samples/animal-mitochondria.txt -B 2 -Maximal -Gene cox1</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
         14      16       3        1 trnC trnY cox1</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Positions in another reference, without the tRNAs ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/mitochondrial-genes.csv |
    Get-BNestedCommonInterval -Maximal -Reference Drosophila* -ExcludeGene trn* |
    Format-Table Chromosome, StartPosition, EndPosition, Size, Interruptions</dev:code>
        <dev:remarks><maml:para>Output:
    Chromosome StartPosition EndPosition Size Interruptions
    ---------- ------------- ----------- ---- -------------
    NC_024511            240       14916   15            22</maml:para><maml:para>Once the 22 tRNAs are set aside, the other 15 genes form a single cluster. Its positions are those in the fly.</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-CommonInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-BNestedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-NestingChain</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-IntervalOccurrence</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BNestedConservedInterval</command:name>
      <maml:description>
        <maml:para>Lists the b-nested conserved intervals of some genomes.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BNestedConservedInterval</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A conserved interval is a common interval that has the same two genes at its ends in every genome, so that it reads either a ... c or -c ... -a. It is b-nested if it can be built up from a single gene through smaller conserved intervals, by adding at most b genes at each step. Strands matter here, so you get a warning if the genomes have none.

The intervals are sorted by Start, and then by Size. They are written to the pipeline as they are found, so Select-Object -First stops the work early.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BNestedConservedInterval</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BNestedConservedInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BNestedConservedInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes that one step of nesting may add. It must be at least 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>1</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Returns only the intervals that contain at least one of these families. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. If a name matches no gene, you get a warning, or an error under -Strict. You also get a warning if its family was set aside.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximal</maml:name>
        <maml:description>
          <maml:para>Returns only the b-nested intervals that are not contained in another b-nested interval. The size filters are applied afterwards.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes in an interval. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each interval has the properties Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End count genes along the reference, starting from 1 and including only the genes that were analysed. End is less than Start if the interval crosses the origin of a circular genome. Chromosome, StartPosition and EndPosition give its place in the reference, and GeneIds and Symbols give the reference's own names for its genes. Interruptions is the largest number of set-aside genes among its genes in any genome. Key stands for its set of genes, and is the same under any reference.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Two signed permutations ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (1,-3,-2,4,5,-8,-7,-6,9)
Get-BNestedConservedInterval $genomes</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          2       3       2        1 2 3
          4       5       2        1 4 5
          6       7       2        1 6 7
          6       8       3        1 6 7 8
          7       8       2        1 7 8</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The largest clusters of three mitochondria ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt |
    Get-BNestedConservedInterval -Maximal -MinimumSize 4</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          7      11       5        1 trnI trnQ trnM nad2 trnW
         21      25       5        1 atp8 atp6 cox3 trnG nad3</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-ConservedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-BNestedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-NestingChain</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-IntervalOccurrence</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-CommonInterval</command:name>
      <maml:description>
        <maml:para>Lists all common intervals, nested or not.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>CommonInterval</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns every set of genes that lie together in every genome. Each interval's MinimumB is the smallest b for which it is b-nested. Similar genomes with n genes can have up to n(n-1)/2 common intervals, so count them first, or use -Strong.

The intervals are sorted by Start, and then by Size. They are written to the pipeline as they are found, so Select-Object -First stops the work early.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-CommonInterval</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strong</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-CommonInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strong</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-CommonInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strong</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Returns only the intervals that contain at least one of these families. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. If a name matches no gene, you get a warning, or an error under -Strict. You also get a warning if its family was set aside.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes in an interval. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strong</maml:name>
        <maml:description>
          <maml:para>Returns only the strong intervals, which are the nodes of the tree.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each interval has the properties Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End count genes along the reference, starting from 1 and including only the genes that were analysed. End is less than Start if the interval crosses the origin of a circular genome. Chromosome, StartPosition and EndPosition give its place in the reference, and GeneIds and Symbols give the reference's own names for its genes. Interruptions is the largest number of set-aside genes among its genes in any genome. Key stands for its set of genes, and is the same under any reference.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Intervals that are not nested at b = 1 ---------</maml:title>
        
        <dev:code>Get-CommonInterval '1 2 3 4 5', '2 4 1 3 5' | Where-Object MinimumB -gt 1</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          1       4       4        3 1 2 3 4
          1       5       5        3 1 2 3 4 5</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Only the nodes of the tree ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (4,2,3,1,7,8,9,6,5), (5,6,1,3,2,4,9,8,7)
Get-CommonInterval $genomes -Strong</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          1       4       4        1 1 2 3 4
          1       9       9        5 1 2 3 4 5 6 7 8 9
          2       3       2        1 2 3
          5       6       2        1 5 6
          7       9       3        1 7 8 9</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedCommonInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-PQTree</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-ConservedInterval</command:name>
      <maml:description>
        <maml:para>Lists all conserved intervals, nested or not.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>ConservedInterval</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns every common interval that has the same two genes at its ends in every genome, on the same strands unless the whole interval is inverted. Each interval's MinimumB is the smallest b for which it is b-nested.

The intervals are sorted by Start, and then by Size. They are written to the pipeline as they are found, so Select-Object -First stops the work early.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-ConservedInterval</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strong</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-ConservedInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strong</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-ConservedInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strong</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Returns only the intervals that contain at least one of these families. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. If a name matches no gene, you get a warning, or an error under -Strict. You also get a warning if its family was set aside.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes in an interval. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strong</maml:name>
        <maml:description>
          <maml:para>Returns only the strong intervals, which are the nodes of the tree.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each interval has the properties Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End count genes along the reference, starting from 1 and including only the genes that were analysed. End is less than Start if the interval crosses the origin of a circular genome. Chromosome, StartPosition and EndPosition give its place in the reference, and GeneIds and Symbols give the reference's own names for its genes. Interruptions is the largest number of set-aside genes among its genes in any genome. Key stands for its set of genes, and is the same under any reference.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Every conserved interval of four genes or more ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (1,-3,-2,4,5,-8,-7,-6,9)
Get-ConservedInterval $genomes -MinimumSize 4</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          1       4       4        2 1 2 3 4
          1       5       5        2 1 2 3 4 5
          1       9       9        3 1 2 3 4 5 6 7 8 9
          4       9       6        2 4 5 6 7 8 9
          5       9       5        2 5 6 7 8 9</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Only the nodes of the tree ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (1,-3,-2,4,5,-8,-7,-6,9)
Get-ConservedInterval $genomes -Strong</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          1       9       9        3 1 2 3 4 5 6 7 8 9
          2       3       2        1 2 3
          6       8       3        1 6 7 8</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedConservedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-ConservedIntervalTree</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-Gene</command:name>
      <maml:description>
        <maml:para>Gives a row for each gene of genomes, clusters, loci, hits or intervals.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>Gene</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The rows contain only simple values, so they work well with Export-Csv, Where-Object and Group-Object. Import-GeneOrder can read the exported table back.

For a locus, you get all the genes from its first to its last. IsMember is false for genes that are merely inserted in the locus, or that were added by -Flank. By default, the names of those genes are displayed in round brackets. Results that come from a job or from Import-Clixml are accepted too, but they carry at most 10 genes on each side.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-Gene</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Cluster, Interval">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>The number of neighbouring genes to add on each side of a locus.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>0</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes to report, by name or wildcard. All are reported by default. If a name matches no genome, you get an error when the input is a cluster or an interval. For other input, you get a warning at the end.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Cluster, Interval">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The genomes, clusters, loci, hits, intervals or occurrences whose genes you want. You can also give a folder, a file from Get-ChildItem or a tree in place of its genomes, or a group from Group-GeneOrder or a step of a scenario in place of its gene order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe anything that -InputObject accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each row has the properties Genome, Chromosome, Position, Name, Symbol, Product, Id, Start, End, IsReversed, IsCircular, StartsContig, EndsContig, Rank, Locus, IsMember, Role, Identity, Coverage, Evidence and IsPseudogene. Position is the gene's number among all the genes of its genome, counted from 1. Rank is the rank of the cluster, and Locus numbers the loci across the whole output. IsCircular is true if the rows make up a whole circular chromosome. IsPseudogene is true if the gene's own file marks it as a pseudogene. Role is Core, Optional, Inserted or Flanking, and is empty for a whole genome. For the hits of Find-GeneCluster -Query, Identity and Coverage describe the match with the query protein as percentages, and Evidence says whether the gene was annotated or was found in the DNA. Evidence is also Broken for a pseudogene after Resolve-GeneFamily -Ortholog, which does not count for its family.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The genes of a locus and its neighbours ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
$genomes | Get-GeneCluster -Gene trpE | Get-Gene -GenomeName isolate-C -Flank 1</dev:code>
        <dev:remarks><maml:para>Output:
       Genome: isolate-C, chromosome, rank 1, locus 1</maml:para><maml:para>Position Strand Name           Symbol     Product
-------- ------ ----           ------     -------
      15 +      (C_015)                   hypothetical protein
      16 +      trpE           trpE       anthranilate synthase component I
      17 +      trpG           trpG       anthranilate synthase component II
      18 +      trpD           trpD       anthranilate phosphoribosyltransferase
      19 -      (tnpA)         tnpA       transposase
      20 +      trpC           trpC       indole-3-glycerol phosphate synthase
      21 +      trpF           trpF       phosphoribosylanthranilate isomerase
      22 +      trpB           trpB       tryptophan synthase subunit beta
      23 +      trpA           trpA       tryptophan synthase subunit alpha
      24 +      (C_024)                   hypothetical protein</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A table of all genes, and back ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
$genomes | Get-Gene | Export-Csv genes.csv -NoTypeInformation
(Import-GeneOrder genes.csv).GeneCount -join ' '</dev:code>
        <dev:remarks><maml:para>Output:
    42 45 45 39 41 46</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-GeneCluster</command:name>
      <maml:description>
        <maml:para>Finds the gene clusters that some of the genomes share, best first.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>GeneCluster</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A cluster is a set of gene families that lie together, in any order, in at least -Quorum genomes. It may be an operon, a biosynthetic cluster, or a block of conserved synteny. Genes may be missing or repeated, and the genomes may have any mixture of linear chromosomes, circular chromosomes and contigs.

Use -Tolerant for bacteria, fungi and phages. It reports each cluster once and in full, starting with the smallest E-value. A genome counts as having the cluster if its state is Complete, Split or Partial, which means that more than half of the core families lie together or at the ends of contigs. Optional families are shown in square brackets.

Without -Tolerant, the search is exact. Every locus must have all the families, and it must be possible to build the cluster up from one family through smaller clusters, by adding at most -B families at each step. The clusters are sorted by a score, which is (Size - 1) multiplied by the diversity of the genomes that have the cluster. The score is not a p-value. If clusters share more than half of the families of the smaller one, only the best of them, called the leader, is listed unless you give -All.

Every cluster has an EValue. This is the number of equally well conserved clusters that you would expect if all neighbouring genes became separated at the same rate along the tree of the genomes. It is informative only if you have many genomes that are not all closely related, and it is too small in regions that are rearranged less often than the rest. A cluster's Presence has a row for every genome, whose State is Complete, Split, Partial, Scattered or Absent. The row's IsUncertain is true if the assembly could explain what is missing.

If no cluster is found, a warning explains why, and suggests what to change.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-GeneCluster</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Accessory</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumEValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quorum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SameStrand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>All</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ResultLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-GeneCluster</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerant</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Accessory</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumEValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quorum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SameStrand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ResultLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-GeneCluster</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Accessory</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumEValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quorum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SameStrand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>All</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ResultLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-GeneCluster</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerant</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Accessory</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumEValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quorum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SameStrand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ResultLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-GeneCluster</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Accessory</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumEValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quorum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SameStrand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>All</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ResultLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-GeneCluster</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tolerant</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Accessory</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumEValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quorum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SameStrand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ResultLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Accessory</maml:name>
        <maml:description>
          <maml:para>Finds the modules of strains of one species, and lists the largest first. A module is a set of accessory genes that come and go together. A gene is accessory if it is not in the backbone, which is the set of families that every strain is taken to have, allowing for incomplete genomes. It implies -Tolerant. For whole islands and their insertion sites, use Get-GenomicIsland.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>All</maml:name>
        <maml:description>
          <maml:para>Lists every closed cluster of the exact search, including the variants of each leader. A cluster is closed unless a single larger cluster contains all of its loci.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The maximum number of families that one step of nesting may add. It must be at least 1. A larger number finds clusters whose genes are more thoroughly shuffled, but takes longer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>1</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Backbone</maml:name>
        <maml:description>
          <maml:para>With -Accessory, replaces the estimate of the backbone with a fixed threshold. A family is then in the backbone if at least this many genomes have it. Give a number of genomes, or a share of them such as 90%, which is rounded up.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as transposases. You can use any name that the module prints for them, and wildcards. Their genes count towards -MaximumGap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Returns only the clusters that contain at least one of these families. You can use any name that the module prints for a gene, and wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to search. You can give GeneOrder objects, files from Get-ChildItem, lists of numbers or names, or strings such as 'a -c b $ d e $'. Each list or string is one genome. Genes with the same name belong to the same family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumEValue</maml:name>
        <maml:description>
          <maml:para>Returns only the clusters whose E-value is no greater than this. There is no limit by default, because with few genomes a limit would hide real operons. Exact clusters keep the ranks that they have without the limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumGap</maml:name>
        <maml:description>
          <maml:para>The maximum number of other genes between two consecutive genes of a cluster. In the exact search, only genes that were set aside may lie there, such as those whose family is in fewer genomes than the quorum. For no limit, give a large number. With -Tolerant, every gene that is not in the cluster counts towards the gap, the default is 2, and the maximum is 50.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>1</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of families in a cluster. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of families in a cluster. A cluster always has at least 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quorum</maml:name>
        <maml:description>
          <maml:para>The minimum number of genomes in which a cluster must occur. Give a number, or a percentage such as 50%, which is rounded up.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>Returns only the clusters that occur in at least one of these genomes. Give their names, or wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ResultLimit</maml:name>
        <maml:description>
          <maml:para>The maximum total number of loci and families that the exact search may store for all its clusters. Each takes about 8 bytes. A search that exceeds the limit ends with an error (LimitExceeded).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>50000000</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SameStrand</maml:name>
        <maml:description>
          <maml:para>Requires all the genes of a locus to lie on one strand, as in an operon.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error if any gene would be set aside (UnequalGeneContent), or if -Gene matches nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of threads to use. The default is one for each core. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerant</maml:name>
        <maml:description>
          <maml:para>Finds whole clusters, even if some genomes have only part of a cluster. A gene never belongs to two of these clusters. This parameter cannot be combined with -B or -All.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.GeneCluster</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each cluster has the properties Rank, Score, Size, Support, Label, Genes, Products, Genomes, Loci, IsLeader, LeaderRank, Variants, EValue, Log10EValue, Core and Presence. Genes lists the names of the families, and Label lists the most common symbol of each. Core lists the families that are not optional. Presence has a row for each genome that was searched, with its State, Missing, Loci and IsUncertain. Each locus has Genome, Chromosome, First, Last, StartPosition, EndPosition, Genes, Inserted and Label. First and Last are gene numbers among all the genes of the genome, counted from 1. Last is less than First if the locus crosses the origin of a circular chromosome.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The operons of 24 species ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/species/*.gff3
$clusters = $genomes | Get-GeneCluster -Tolerant -MaximumEValue 1
$clusters | Select-Object -First 3</dev:code>
        <dev:remarks><maml:para>Output:
     Rank  Size Support   EValue Label
     ----  ---- -------   ------ -----
        1    14      24   5e-102 mraZ rsmH ftsL ftsI murE murF mraY murD ftsW murG
                                 murC ftsQ ftsA ftsZ
        2     9      24    3e-57 [atpI] atpB atpE atpF atpH atpA atpG atpD atpC
        3     8      24    7e-52 hisG hisD hisC hisB hisH hisA hisF hisI</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The genomes that lack part of a cluster ---------</maml:title>
        
        <dev:code>$clusters = Get-GeneCluster -Path samples/species -Tolerant
$clusters[2].Presence | Where-Object State -NE Complete</dev:code>
        <dev:remarks><maml:para>Output:
       Rank: 3</maml:para><maml:para>Genome                         State     Loci Missing
------                         -----     ---- -------
species-A                      Split        3 (uncertain) hisD
species-B                      Partial      1 hisB
species-P                      Split        2
species-U                      Partial      1 hisC
species-V                      Partial      1 hisG
species-X                      Partial      1 hisH</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The exact clusters of six isolates ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster</dev:code>
        <dev:remarks><maml:para>Output:
     Rank  Size Support    Score Label
     ----  ---- -------    ----- -----
        1     8       5     4.87 atpB atpE atpF atpH atpA atpG atpD atpC
        2     7       6     4.84 trpE trpG trpD trpC trpF trpB trpA
        3     7       5     3.85 hisG hisD hisC hisB hisH hisA hisF
        4     4       5     1.74 leuA leuB leuC leuD
        5     2       6     0.81 groS groL
        6     2       2     0.23 groL rho</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Where one cluster lies ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
($genomes | Get-GeneCluster -Quorum 100% -Gene trpB).Loci</dev:code>
        <dev:remarks><maml:para>Output:
       Rank: 1</maml:para><maml:para>Genome             Location               Label
------             --------               -----
isolate-A          chromosome:13596-20381 trpE trpG trpD trpC trpF trpB trpA
isolate-B          chromosome:23437-30161 trpA trpB trpF trpC trpD trpG trpE
isolate-C          chromosome:14539-22654 trpE trpG trpD (tnpA) trpC trpF trpB
                                          trpA
isolate-D          chromosome:13784-20596 trpA trpB trpC trpF trpD trpG trpE
isolate-E          chromosome:18701-25431 trpE trpG trpD trpC trpF trpB trpA
isolate-F          contig2:12336-19081    trpE trpG trpD trpC trpF trpB trpA</maml:para><maml:para>The genes in round brackets were set aside.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: The variants of a leader ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
$genomes | Get-GeneCluster -Gene atpB -All</dev:code>
        <dev:remarks><maml:para>Output:
     Rank  Size Support    Score Label
     ----  ---- -------    ----- -----
        1     8       5     4.87 atpB atpE atpF atpH atpA atpG atpD atpC
        2     9       4     4.08 atpI atpB atpE atpF atpH atpA atpG atpD atpC
        3     5       6     3.23 atpB atpE atpF atpH atpA
        4     6       5     3.11 atpI atpB atpE atpF atpH atpA
        5    10       2     1.03 atpI atpB atpE atpF atpH atpA atpG atpD atpC glmU</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Operons of one genome, as a table ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
$genomes | Get-GeneCluster -Reference isolate-A -SameStrand -Quorum 50% |
    Get-Gene | Export-Csv operons.csv -NoTypeInformation</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: The modules of strains ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/strains/*.gff3 | Get-GeneCluster -Accessory | Select-Object -First 3 Size, Support, Label</dev:code>
        <dev:remarks><maml:para>Output:
    Size Support Label
    ---- ------- -----
       8       4 intL cI cro terS terL gpB gpE gpV
       6       6 intP iucA iucB iucC iucD iutA
       6       3 merR merT merP merA tetR tetA</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GenomicIsland</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-Gene</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterFigure</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterMatrix</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-GeneFamily</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-GenomicIsland</command:name>
      <maml:description>
        <maml:para>Finds the genomic islands in strains of one species, and what each strain has at each insertion site.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>GenomicIsland</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Compares isolates, draft assemblies or metagenome bins of one species, whose genes have families. It first finds the backbone, which is the set of families that every strain is taken to have. The estimate allows for incomplete genomes. A message gives the size of the backbone, and a warning names the genomes that have far less of it than the rest.

An island, or region of genomic plasticity, is a stretch of one genome that is mostly not backbone. Its borders are the nearest single-copy backbone genes. Islands that lie between the same two borders share an insertion site, also called a hotspot. A plasmid is an island without a site.

By default the cmdlet lists the islands of each genome. With -BySite it lists the sites, starting with the most varied. With -ByGenome it lists how complete each genome is.

You can pipe islands and sites to Get-Gene, Group-GeneOrder, Export-ClusterFigure, Export-ClusterMatrix, Export-ClusterReport, Export-ClusterBed and Export-ClusterSequence. To find the sets of accessory genes that come and go together, use Get-GeneCluster -Accessory. For genomes of several species, use Get-GeneCluster -Tolerant.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-GenomicIsland</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BySite</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByGenome</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumScore</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-GenomicIsland</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BySite</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByGenome</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumScore</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-GenomicIsland</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BySite</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByGenome</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Backbone</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumScore</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Backbone</maml:name>
        <maml:description>
          <maml:para>Replaces the estimate of the backbone with a fixed threshold. A family is then in the backbone if at least this many genomes have it. Give a number of genomes, or a share of them such as 90%, which is rounded up.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ByGenome</maml:name>
        <maml:description>
          <maml:para>Lists the genomes instead of the islands, each with its completeness.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BySite</maml:name>
        <maml:description>
          <maml:para>Lists the insertion sites instead of the islands, starting with the one that has the most different islands.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The strains to compare. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as 'a -b c $ d e $'. Each list or string is one genome. You need at least two.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumLength</maml:name>
        <maml:description>
          <maml:para>The fewest base pairs that an island must span. It does not apply to genomes without coordinates.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>3000</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumScore</maml:name>
        <maml:description>
          <maml:para>The lowest score that an island may have. An accessory gene scores 1 and a backbone gene scores -2, so an island has at least this many accessory genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>4</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) instead of a warning if the genomes do not look like strains of one species.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of threads to use. The default is one for each core. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular. Use Circular for complete genomes whose files do not give their shape. Do not use it for draft assemblies.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.Strains.GenomicIsland</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An island has the properties of a locus: Genome, Chromosome, First, Last, StartPosition, EndPosition, Size, Genes and Label. It also has GeneCount, BasePairs and Score. Left and Right are the families of its borders, in the direction of its own genome. Either is null if the contig ends first. Site is the rank of its site, and is null if it has no border.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.Strains.InsertionSite</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -BySite, each site has Rank, Left, Right, Label and Islands. Occupants is the number of different islands, and Size is the number of families in them. Occupied, Cut, Empty and Unknown count the genomes in each state. Occupancy has a row for every genome, with Genome, State, Occupant and Islands, and a Reason if the state is Unknown.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.Strains.StrainSummary</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -ByGenome, each genome has Genome, Completeness, Redundancy, Contigs, GeneCount, IslandCount and IslandGeneCount. Completeness is its share of the backbone, from 0 to 1. Redundancy is the share of the single-copy backbone families that it has more than once. GeneOrder is the genome itself.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The islands of one strain ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/strains/*.gff3 | Get-GenomicIsland | Where-Object Genome -EQ strain-D</dev:code>
        <dev:remarks><maml:para>Output:
       Genome: strain-D</maml:para><maml:para>Site Location                    Genes Label
---- --------                    ----- -----
   1 chromosome:40042-54900         13 intP iucA iucB iucC iucD iutA tnpA merR
                                       merT merP merA tetR tetA
   3 chromosome:77093-85752          8 intL cI cro terS terL gpB gpE gpV
     plasmid:100-5085                5 repA parA parB bla traI</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The insertion sites ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/strains/*.gff3 | Get-GenomicIsland -BySite</dev:code>
        <dev:remarks><maml:para>Output:
    Rank Occupants Occupied  Cut Empty Unknown Label
    ---- --------- --------  --- ----- ------- -----
       1         4        5    2     3       2 between yqgA and glcA
       2         2        8    0     4       0 between yicJ and gltS
       3         1        4    0     8       0 between ybhC and ybhB</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The strains in which a site is empty ---------</maml:title>
        
        <dev:code>$sites = Import-GeneOrder samples/strains/*.gff3 | Get-GenomicIsland -BySite
($sites[0].Occupancy | Where-Object State -EQ Empty).Genome</dev:code>
        <dev:remarks><maml:para>Output:
    strain-G
    strain-I
    strain-K</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: The figure of the most varied site ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/strains/*.gff3 | Get-GenomicIsland -BySite | Select-Object -First 1 |
    Export-ClusterFigure site.svg -Tree samples/strains/tree.nwk</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Keep the genomes that are at least 90% complete ---------</maml:title>
        
        <dev:code>$summary = Import-GeneOrder samples/strains/*.gff3 | Get-GenomicIsland -ByGenome
$good = ($summary | Where-Object Completeness -GE 0.9).GeneOrder
$good.Count</dev:code>
        <dev:remarks><maml:para>Output:
    11</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Resolve-GeneFamily</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterFigure</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ClusterMatrix</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-IntervalOccurrence</command:name>
      <maml:description>
        <maml:para>Shows where a cluster or an interval lies in each genome.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>IntervalOccurrence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>For an interval, you get one row for each genome. Orientation is Forward if the interval starts and ends with the same genes as in the reference, Reverse if those two genes have changed ends, and otherwise Rearranged. Interruptions is the number of set-aside genes that lie among the genes of the interval.

For a cluster, you get one row for each locus, and for a hit you get a single row. In these rows, Forward means that the families are in the same order as in the cluster's Genes, and Reverse means that they are in the opposite order.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-IntervalOccurrence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="InputObject, Cluster">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeName</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes to report, by name or wildcard. All are reported by default. If a name matches no genome, you get an error when the input is a cluster or an interval. For other input, you get a warning at the end.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="InputObject, Cluster">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The interval, cluster, locus or hit to locate. A copy from a job or from Import-Clixml is accepted too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe anything that -Interval accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.IntervalOccurrence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each row has the properties Interval, Genome, Chromosome, StartPosition, EndPosition, Size, Orientation, Interruptions, Genes and SignedNames. Genes lists the genes' own ids, in the order that they have in that genome. Positions are counted from 1, and are empty if the input had no coordinates. EndPosition is less than StartPosition if the occurrence crosses the origin of a circular chromosome.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Locate a cluster ---------</maml:title>
        
        <dev:code>Get-BNestedCommonInterval -Path samples/mitochondrial-genes.csv -Maximal |
    Where-Object Genes -contains rrnS |
    Get-IntervalOccurrence</dev:code>
        <dev:remarks><maml:para>Output:
       Interval: 2..4</maml:para><maml:para>Genome                  Location                Orientation Genes
------                  --------                ----------- -----
Homo sapiens            NC_012920:648-3229      Forward     rrnS trnV rrnL
Drosophila melanogaster NC_024511:12735-14916   Reverse     rrnL trnV rrnS</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Save the genes under their own ids ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/toy/*.gff3 -Orthogroup samples/toy/orthogroups.tsv |
    Get-BNestedCommonInterval -Maximal |
    Get-IntervalOccurrence -GenomeName gamma |
    Export-Csv occurrences.csv -NoTypeInformation</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-IntervalBed</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-NestingChain</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-NestingChain</command:name>
      <maml:description>
        <maml:para>Shows why a cluster or an interval is nested.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>NestingChain</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns a chain of ever larger intervals that leads from a single gene to the interval that you give, and shows which genes each step adds. No step adds more genes than the interval's MinimumB. If several chains are possible, you get one of them.

For a cluster from Get-GeneCluster, or for one of its loci, each step is a smaller cluster, and Support is the number of genomes that have that smaller cluster. For a whole cluster, the chain is shown at a locus that has the cluster's most common gene order.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-NestingChain</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="InputObject, Cluster">
          <maml:name>Interval</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="InputObject, Cluster">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>The interval, cluster or locus to explain. It must be the original object. A copy from a file, a job or Select-Object -Property no longer refers to its genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe intervals, clusters or loci.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.NestingStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For an interval, each step has the usual properties of an interval, and also Step, AddedCount, AddedGenes and Interval. Interval is the interval to which the chain leads.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.ClusterStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a cluster, each step has the properties Locus, Step, First, Last, Size, Support, Genes, AddedCount, AddedGenes and AddedLabel.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Grow a cluster ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt |
    Get-BNestedCommonInterval -Maximal -MinimumSize 8 |
    Get-NestingChain</dev:code>
        <dev:remarks><maml:para>Output:
       Interval: 18..25</maml:para><maml:para>Step   Start     End    Size AddedGenes
 ----   -----     ---    ---- ----------
    1      19      19       1 cox2
    2      19      20       2 trnK
    3      18      20       3 trnD
    4      18      21       4 atp8
    5      18      22       5 atp6
    6      18      23       6 cox3
    7      18      24       7 trnG
    8      18      25       8 nad3</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The step that sets MinimumB ---------</maml:title>
        
        <dev:code>Get-CommonInterval '1 2 3 4 5', '2 4 1 3 5' -MinimumSize 5 | Get-NestingChain</dev:code>
        <dev:remarks><maml:para>Output:
       Interval: 1..5</maml:para><maml:para>Step   Start     End    Size AddedGenes
 ----   -----     ---    ---- ----------
    1       1       1       1 1
    2       1       4       4 2 3 4
    3       1       5       5 5</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A cluster ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates/*.gff3 | Get-GeneCluster -Gene leuA | Get-NestingChain</dev:code>
        <dev:remarks><maml:para>Output:
       Locus: isolate-A:37..40</maml:para><maml:para>Step  Size Support Added
 ----  ---- ------- -----
    1     1       5 leuC
    2     2       5 leuD
    3     3       5 leuB
    4     4       5 leuA</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedCommonInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-IntervalOccurrence</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-RearrangementScenario</command:name>
      <maml:description>
        <maml:para>Finds a short series of rearrangements that turns one gene order into another.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>RearrangementScenario</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns the steps that lead from the first genome, or from the -Reference genome, to each of the others. A step is an inversion, a transposition, an inverse transposition, or a tandem duplication with random loss. Every step keeps all the common intervals of the two genomes intact.

The steps use only the genes that occur exactly once in both genomes, and these must lie on a single chromosome in each. The other genes are listed in Lost, Gained and Repeated. For a circular genome, it makes no difference where its file starts or which strand it gives.

IsShortest tells you whether the scenario is proven to be the shortest. If too many genes are shuffled for a complete search, you get the best scenario that was found. Alternative describes other rearrangements that would give the same result in the same number of steps.

If two genomes have the same gene order, there are no steps, and a message tells you so. If you compare several pairs and one of them has no scenario, that pair gives a non-terminating error (SeveralChromosomes, NoStrands, NoSharedGenes or NoScenario).</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-RearrangementScenario</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Type</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">RearrangementType[]</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Rearrangements.RearrangementType[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Summary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-RearrangementScenario</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Type</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">RearrangementType[]</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Rearrangements.RearrangementType[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Summary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-RearrangementScenario</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Type</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">RearrangementType[]</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Rearrangements.RearrangementType[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Summary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The genes to leave out. Each gene's whole family is left out with it. You can use any name that the module prints, and wildcards: for example, trn* leaves out all tRNAs. If a name matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to compare. The first one is the reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give clusters, loci, hits or intervals, each place where they occur is treated as a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genomes to start from. A scenario is found from each of them to every other genome. You can give names, wildcards or GeneOrder objects. An object that is not already in the input is added to it. The default is the first genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if the two genomes of a pair differ in gene content.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Summary</maml:name>
        <maml:description>
          <maml:para>Returns one object for each pair of genomes instead of one for each step. Pairs that need no steps are included.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular. If you leave this out and one of the genomes is a single circle, a genome with one linear chromosome is assumed to have been cut from a circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Type</maml:name>
        <maml:description>
          <maml:para>The types of step to allow: Inversion, Transposition, InverseTransposition or TandemDuplicationRandomLoss. By default, all four are allowed. If you leave out Inversion, there may be no scenario.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Rearrangements.RearrangementType[]</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.RearrangementType[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.RearrangementStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each step has the properties Source, Target, Step, StepCount, Type, TypeName, Genes, Description, IsShortest, Alternative, Lost, Gained, Repeated, Result and ResultGenes. TypeName is the type as text, which is useful for JSON. Genes lists the genes that moved. Result is the GeneOrder after the step, and ResultGenes is the same order as a list of signed names, which is useful for tables.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.RearrangementScenario</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Summary, each scenario has the properties Source, Target, GeneCount, StepCount, IsShortest, LowerBound, HasAlternative, Lost, Gained, Repeated and Steps.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: From an earthworm to a leech ---------</maml:title>
        
        <dev:code>$source, $target = Import-GeneOrder samples/mitochondria/Lumbricus.txt, samples/mitochondria/Whitmania.txt
Get-RearrangementScenario $source, $target</dev:code>
        <dev:remarks><maml:para>Output:
    Lumbricus terrestris -&gt; Whitmania pigra: 2 steps, proven shortest</maml:para><maml:para>Step Type                        Description
---- ----                        -----------
   1 Transposition               trnY and trnG swap places.
   2 Transposition               trnA and trnS swap places.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Many genomes against one, a line each ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/mitochondria/*.txt | Get-RearrangementScenario -Reference Lumbricus* -Summary</dev:code>
        <dev:remarks><maml:para>Output:
       Source: Lumbricus terrestris</maml:para><maml:para>Target                        StepCount IsShortest Content
------                        --------- ---------- -------
Cheilonereis cyclurus                 5 True
Glossiphonia concolor                 0 True       Lost: trnH
Hirudo verbana                        2 True
Metaphire vulgaris                    0 True
Sipunculus nudus                      3 True
Tonoscolex birmanicus                 0 True
Whitmania pigra                       2 True</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Inversions only ---------</maml:title>
        
        <dev:code>Get-RearrangementScenario 'a b c d e @', 'a -d b c e @' -Type Inversion | ForEach-Object { "$($_.Description) $($_.ResultGenes)" }</dev:code>
        <dev:remarks><maml:para>Output:
    b c are inverted. a -c -b d e
    e a are inverted. -e -c -b d -a</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-ScenarioFigure</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Group-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Group-GeneOrder</command:name>
      <maml:description>
        <maml:para>Lists the distinct gene orders among genomes, or among the loci of a cluster, starting with the most common.</maml:para>
      </maml:description>
      <command:verb>Group</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Two circular chromosomes have the same gene order even if they start at different genes or are read in opposite directions. Two linear chromosomes have the same order even if one is reversed. The order in which the chromosomes are listed does not matter.

A genome is partial if it lacks some of the genes that the genomes usually have. It is listed in the PartialGenomes of every gene order with which it is consistent, but it is not counted there. If it is consistent with none, it gets a group of its own, which is marked IsPartial and listed after the complete orders.

If you give clusters, loci or hits, the cmdlet lists the variants of each cluster in turn. It compares all the genes that have a family, including inserted genes and the flanking genes of a hit. A locus that lacks a gene is a separate variant. The exception is a locus that is cut short by the end of its contig, which is listed in the PartialGenomes of the more complete variant. The parts of a split locus count as one locus. If a genome has several loci, the numbers of their genes are added to its name, as in isolate-A:4..9.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Group-GeneOrder</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Group-GeneOrder</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Group-GeneOrder</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flank</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The genes to leave out. Each gene's whole family is left out with it. You can use any name that the module prints, and wildcards: for example, trn* leaves out all tRNAs. If a name matches nothing, a warning suggests the most similar names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>For loci and hits, the number of additional genes on each side to include in the comparison. For the hits of Find-GeneCluster -Query, give -Flank to that cmdlet instead, because only the genes within its flanks are assigned to families.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>0</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to group. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give clusters, loci, hits or intervals, each place where they occur is treated as a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if the genomes differ in gene content.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular. If you leave this out and one of the genomes is a single circle, a genome with one linear chromosome is assumed to have been cut from a circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes, a tree or results, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.GeneOrderGroup</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each group has the properties Number, Count, Genomes, PartialGenomes, IsPartial, Missing, Extra, Order and OrderGenes. Order is a GeneOrder object, and OrderGenes is the same order as a list of signed names, which is useful for tables.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.Groups.LocusVariant</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For loci and hits, each variant has the same properties as a group, and three more. Rank is the rank of the cluster, Cluster is the label of the cluster, and Label lists the variant's genes in a readable form. All the labels of one cluster are written in the same direction.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The orders in a folder ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/mitochondria/*.txt | Group-GeneOrder</dev:code>
        <dev:remarks><maml:para>Output:
    Number Count Genomes
    ------ ----- -------
         1     3 Lumbricus terrestris, Metaphire vulgaris, Tonoscolex birmanicus
                 - Partial genomes that fit: Glossiphonia concolor
         2     2 Hirudo verbana, Whitmania pigra
         3     1 Cheilonereis cyclurus
         4     1 Sipunculus nudus</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Without tRNAs ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/mitochondria/*.txt | Group-GeneOrder -ExcludeGene trn*</dev:code>
        <dev:remarks><maml:para>Output:
    Number Count Genomes
    ------ ----- -------
         1     7 Cheilonereis cyclurus, Glossiphonia concolor and 5 more
         2     1 Sipunculus nudus</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The genomes that share an order with one ---------</maml:title>
        
        <dev:code>(Import-GeneOrder samples/mitochondria/*.txt | Group-GeneOrder | Where-Object Genomes -Contains 'Whitmania pigra').Genomes</dev:code>
        <dev:remarks><maml:para>Output:
    Hirudo verbana
    Whitmania pigra</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: The variants of an operon ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/isolates | Find-GeneCluster -Gene trp* | Group-GeneOrder</dev:code>
        <dev:remarks><maml:para>Output:
       Cluster: trpE trpG trpD trpC trpF trpB trpA</maml:para><maml:para>Number Count Label
------ ----- -----
     1     4 trpE trpG trpD trpC trpF trpB trpA
               in isolate-A, isolate-B, isolate-E, isolate-F
     2     1 trpE trpG trpD -tnpA trpC trpF trpB trpA
               in isolate-C
     3     1 trpE trpG trpD trpF trpC trpB trpA
               in isolate-D</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-RearrangementScenario</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-GeneOrder</command:name>
      <maml:description>
        <maml:para>Reads genomes from files, folders and zip archives.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads GenBank, EMBL, GFF3, GTF, BED, MCScanX, CSV and TSV tables, gene-order text (GRIMM, MGR, UniMoG, CREx, MITOS, plain permutations), and the input files of Gecko, CSBFinder, infercars and IAGS. The format is recognised from the content of the file, even if it is compressed as .gz. A file is refused if it fits none of these formats, or if it could be in two of them. To see how a file was understood, use -Verbose or look at each genome's Reading property.

If you give a folder or a .zip archive, such as a download from NCBI Datasets, each genome in it is read once. An assembly that is there from both GenBank and RefSeq is read in the RefSeq copy, and a result folder of antiSMASH gives its whole genome without the regions. Nothing is unpacked to disk.

Gene names are compared without regard to letter case, and the different spellings of organelle genes are converted to one name. You get either all the genomes of a file or none of them, although a stray line in a GFF file or a feature table gives only a warning. A file that cannot be read gives a non-terminating error, with the line and the cause. If your script must not continue without that file, add -ErrorAction Stop.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-GeneOrder</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GeneOrder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Grimm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UniMoG</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Crex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gff3</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bed</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MCScanX</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gecko</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CsbFinder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Infercars</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Embl</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iags</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GeneOrderFormat</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.GeneOrderFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Record</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RecordGrouping</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.RecordGrouping</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Duplicate</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Keep</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">First</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InvertedRepeat</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DuplicateHandling</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.DuplicateHandling</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orthogroup</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FamilyColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MemberColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MergeTrna</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Synonym</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoSynonym</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChromosomeColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EndColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StrandColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OrderColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TopologyColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProductColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-GeneOrder</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GeneOrder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Grimm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UniMoG</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Crex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gff3</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bed</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MCScanX</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gecko</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CsbFinder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Infercars</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Embl</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Iags</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GeneOrderFormat</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.GeneOrderFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Record</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RecordGrouping</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.RecordGrouping</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Duplicate</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Keep</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">First</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InvertedRepeat</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DuplicateHandling</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Formats.DuplicateHandling</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Orthogroup</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FamilyColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MemberColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MergeTrna</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Synonym</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoSynonym</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GenomeColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChromosomeColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EndColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StrandColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OrderColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TopologyColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SymbolColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProductColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ChromosomeColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the chromosome. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Duplicate</maml:name>
        <maml:description>
          <maml:para>What to do with repeated genes. InvertedRepeat drops one whole arm of an inverted repeat, and chooses the same arm in every genome. Use it for plastids. First keeps only the first copy of each repeated gene. Keep leaves all the copies. Get-GeneCluster can use them, but the interval cmdlets set them aside.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Keep</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">First</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">InvertedRepeat</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Formats.DuplicateHandling</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Formats.DuplicateHandling</maml:name>
        </dev:type>
      <dev:defaultValue>Keep</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EndColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the position of the gene's last base. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FamilyColumn</maml:name>
        <maml:description>
          <maml:para>The column of the -Orthogroup table that holds the families. Give its header, or its number counted from 1. You need this only if the layout of the table is not recognised.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the input. You need this only if the format cannot be recognised from the content. Grimm, UniMoG and Crex are all read as GeneOrder.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GeneOrder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Grimm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UniMoG</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Crex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GenBank</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gff3</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bed</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MCScanX</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gecko</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">CsbFinder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Infercars</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Embl</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Iags</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Formats.GeneOrderFormat</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Formats.GeneOrderFormat</maml:name>
        </dev:type>
      <dev:defaultValue>Auto</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the name by which genes are compared. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the name of the genome. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroupBy</maml:name>
        <maml:description>
          <maml:para>Which sequences of an annotation file form one genome. With File, the whole file is one genome. With Record, each sequence is a separate genome. Auto groups GenBank and EMBL records by assembly, BioSample and organism, and reads any other annotation file as one genome.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Record</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Formats.RecordGrouping</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Formats.RecordGrouping</maml:name>
        </dev:type>
      <dev:defaultValue>Auto</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IdColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the gene's own id. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemberColumn</maml:name>
        <maml:description>
          <maml:para>The column of the -Orthogroup table that holds the genes, if they are all in one column. Give its header, or its number counted from 1. You need this only if the layout of the table is not recognised.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MergeTrna</maml:name>
        <maml:description>
          <maml:para>Names each tRNA after its amino acid alone, so that trnL1, trnL2 and trnL become copies of one family in every genome. Use this if some of your files do not number their tRNAs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoSynonym</maml:name>
        <maml:description>
          <maml:para>Turns off the built-in table that converts different spellings of organelle genes, such as COI, CO1 and cox1, to one name.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OrderColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds a number by which to order the genes if they have no start positions, or that holds the whole gene order of a genome. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orthogroup</maml:name>
        <maml:description>
          <maml:para>One or more tables of gene families. A table can come from OrthoFinder, Roary, Panaroo, PPanGGOLiN, PIRATE, Proteinortho, MMseqs2, DIAMOND, CD-HIT, eggNOG-mapper or a similar program, or it can simply have a column of genes and a column of families. Each gene is named after its family, and keeps its own Id, Symbol and Product. If you give several tables, each genome uses those that are named after it or contain its ids, and a family's name means the same in all of them. One line on the information stream reports what fraction of all the genes were found. Ids that PIRATE, Roary, CD-HIT, MMseqs2 or anvi'o have changed are still matched if there is no doubt about the match. You get a warning if the lengths, products or symbols of the genes contradict the table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files, folders or zip archives to read. Files that match a wildcard are read in order of name. The first genome that is read becomes the reference of an analysis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProductColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the gene's product. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StartColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the position of the gene's first base, counted from 1. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StrandColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the strand. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolColumn</maml:name>
        <maml:description>
          <maml:para>The column that holds the gene's symbol. A gene keeps its symbol even if it is renamed. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Synonym</maml:name>
        <maml:description>
          <maml:para>Additional synonyms, written as @{ spelling = 'name' }. The letter case of a spelling does not matter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of files to read at the same time. The default is one for each core, and no more than eight are ever read at once. Files that you pipe in are read one at a time.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TopologyColumn</maml:name>
        <maml:description>
          <maml:para>The column that says whether the chromosome is circular or linear. Give the column's header or number, or the name of a property if the rows are objects. You need this only if the header is not recognised automatically.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneOrder</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each genome has the properties Name, GeneCount, Chromosomes, Genes, HasStrands, Source and Reading. Reading describes how the file was understood. Each chromosome has Name, IsCircular, BasePairs, GeneCount and Genes. Each gene has Name, IsReversed, Id, Symbol, Product, Start and End.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Several files ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/*.txt | Select-Object Name, GeneCount</dev:code>
        <dev:remarks><maml:para>Output:
    Name                    GeneCount
    ----                    ---------
    Homo sapiens                   37
    Danio rerio                    37
    Drosophila melanogaster        37
    Tonoscolex birmanicus          37
    Cheilonereis cyclurus          37
    Sipunculus nudus               37</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Annotations with their gene families ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/toy/*.gff3 -Orthogroup samples/toy/orthogroups.tsv |
    Get-BNestedCommonInterval -Maximal</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          1       3       3        1 OG1 OG2 OG3
          7       8       2        1 OG7 OG8</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Your own gene names, with linear chromosomes ---------</maml:title>
        
        <dev:code>Get-ChildItem samples/*.csv |
    Import-GeneOrder -Topology Linear -Synonym @{ rrnS = 'small'; rrnL = 'large' } |
    Get-BNestedCommonInterval -Maximal |
    Select-Object -First 1</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          2       4       3        1 small trnV large</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: A folder, and how it was understood ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/toy -Orthogroup samples/toy/orthogroups.tsv |
    Select-Object -First 1 -ExpandProperty Reading |
    Format-List Format, FamilyColumn, GenesInFamilies</dev:code>
        <dev:remarks><maml:para>Output:
    Format          : Gff3
    FamilyColumn    : alpha
    GenesInFamilies : 8</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-BNestedInterval</command:name>
      <maml:description>
        <maml:para>Counts b-nested intervals without listing them.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>BNestedInterval</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The running time is proportional to the size of the input, however many intervals there are. The count is a 64-bit integer. -Spectrum shows the values of b at which the count changes.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-BNestedInterval</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Spectrum</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-BNestedInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Spectrum</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-BNestedInterval</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Spectrum</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>One or more values of b, each of which must be at least 1. You get a row for each value.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      <dev:defaultValue>1</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Counts only the intervals that contain at least one of these families. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. If a name matches no gene, you get a warning, or an error under -Strict. You also get a warning if its family was set aside.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The kind of interval, which is Common or Conserved. The default is Common. If you give a tree, the default is the kind of that tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      <dev:defaultValue>Common</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes in an interval. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Spectrum</maml:name>
        <maml:description>
          <maml:para>Returns a row for b = 1, and for each larger b at which the count changes. All the rows are calculated in one pass over the tree. Use this parameter instead of -B.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.IntervalCount</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each row has the properties Kind, B, Count, GeneCount and GenomeCount.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Which b? ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (1,-3,-2,4,5,-8,-7,-6,9)
Measure-BNestedInterval $genomes -Kind Conserved -Spectrum</dev:code>
        <dev:remarks><maml:para>Output:
    Kind             B           Count GeneCount GenomeCount
    ----             -           ----- --------- -----------
    Conserved        1               5         9           2
    Conserved        2               9         9           2
    Conserved        3              10         9           2</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: More intervals than anyone could list ---------</maml:title>
        
        <dev:code>Measure-BNestedInterval (1..100000), (1..100000)</dev:code>
        <dev:remarks><maml:para>Output:
    Kind             B           Count GeneCount GenomeCount
    ----             -           ----- --------- -----------
    Common           1      4999950000    100000           2</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Clusters of three to six genes ---------</maml:title>
        
        <dev:code>Measure-BNestedInterval -Path samples/animal-mitochondria.txt -MinimumSize 3 -MaximumSize 6</dev:code>
        <dev:remarks><maml:para>Output:
    Kind             B           Count GeneCount GenomeCount
    ----             -           ----- --------- -----------
    Common           1              19        37           3</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedCommonInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedConservedInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-IntervalSignificance</command:name>
      <maml:description>
        <maml:para>Calculates a p-value for each maximal b-nested interval.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>IntervalSignificance</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each trial shuffles the order and the strands of the genes in every genome except the reference, while keeping the sizes of the chromosomes. If k trials produce a b-nested interval that is at least as large as a real interval, the p-value of that real interval is (1 + k) / (1 + the number of trials). Comparing with the largest interval of each trial corrects for testing many intervals at once.

This null model ignores common descent. The genomes of close relatives have not had time to be shuffled, so every interval that they share is significant, whether or not selection keeps it together. The model also ignores operons, gene lengths and hot spots of rearrangement. A small p-value means only that you would not expect the interval in random gene orders.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-IntervalSignificance</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Permutation, Tree, InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Trials</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-IntervalSignificance</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Trials</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-IntervalSignificance</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>B</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Trials</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">IntervalKind</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.IntervalKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaximumSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Gene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExcludeGene</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Topology</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Topology</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Genomes.Topology</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes that one step of nesting may add. It must be at least 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>1</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>The families to set aside, such as tRNAs or transposases. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. Their genes do not break an interval, and they count towards its Interruptions. They cause no warning, and no error under -Strict.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Returns only the intervals that contain at least one of these families. You can use any name that the module prints for a gene, including its id in any of the genomes, and wildcards. If a name matches no gene, you get a warning, or an error under -Strict. You also get a warning if its family was set aside. This choice does not change any p-value.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes to analyse. The first one is the reference, unless you choose another with -Reference. You can give GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @'. Each list or string is one genome. You can also give a tree in place of the genomes from which it was built, or a group from Group-GeneOrder or a step of a scenario in place of its gene order. If you give the loci or hits of one result, each becomes a small genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The kind of interval, which is Common or Conserved. The default is Common. If you give a tree, the default is the kind of that tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      <dev:defaultValue>Common</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The maximum number of genes in an interval. By default, there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The minimum number of genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>2</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to read the genomes, using the default settings of Import-GeneOrder. Files that match a wildcard are read in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genome in whose order the genes are numbered and listed. Give its name, a wildcard or the genome itself. A genome that is not in the input is added to it. The default is the first genome. Every interval occurs in every genome, so choosing among them does not change which sets of genes are found. If your names or wildcards match several genomes, the first match is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed for the random shuffles. The same seed gives the same result, on any number of cores. If you give none, a seed is chosen at random, and each result reports it as Seed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Gives an error (UnequalGeneContent) if a gene is missing or duplicated in any genome. By default, such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of threads to use. The default is one for each core. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or as Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trials</maml:name>
        <maml:description>
          <maml:para>The number of times that the genomes are shuffled. The smallest possible p-value is 1 / (1 + Trials).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>1000</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or a tree, in any form that -Genome accepts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Comparison.IntervalSignificance</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each result has the usual properties of an interval, and also PValue, TrialsAsLarge, Trials, Seed and B.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Three mitochondria ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt | Measure-IntervalSignificance -Trials 999 -Seed 1</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size    PValue Genes
      -----     ---    ----    ------ -----
          2       4       3     0.001 rrnS trnV rrnL
          7      11       5     0.001 trnI trnQ trnM nad2 trnW
         14      16       3     0.001 trnC trnY cox1
         18      25       8     0.001 trnD cox2 trnK atp8 atp6 cox3 trnG nad3
         27      29       3     0.001 nad4l nad4 trnH
         36      37       2     0.116 trnT trnP</maml:para><maml:para>If only two genes lie side by side in three genomes, that may well be due to chance.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep the significant ones ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/animal-mitochondria.txt |
    Measure-IntervalSignificance -Kind Conserved -Seed 1 |
    Where-Object PValue -lt 0.01 |
    Export-Csv clusters.csv -NoTypeInformation</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BNestedCommonInterval</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-IntervalOccurrence</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Resolve-GeneFamily</command:name>
      <maml:description>
        <maml:para>Groups genes into families by the similarity of their proteins, and names each protein-coding gene after its family.</maml:para>
      </maml:description>
      <command:verb>Resolve</command:verb>
      <command:noun>GeneFamily</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Except in organelles, different files seldom use the same gene names. This cmdlet returns your genomes with gene names that do match, ready for Get-GeneCluster or any other analysis. Ids, symbols, products and coordinates are not changed. A family is named after its most common symbol, or else after the id of one of its members. A gene that resembles no other forms a family of its own.

The proteins are aligned by the program DIAMOND. If it is not installed, you get an error (ProgramNotFound). On Debian and Ubuntu, its package is called diamond-aligner, and its authors also publish a version for Windows, which needs Microsoft's Visual C++ Redistributable. If DIAMOND fails, the error (ProgramFailed) includes its exit code and its own message.

Each genome's file is read again to get the proteins, so you get an error (SourceChanged) if it has changed since the import. The proteins come from the translations in the file, from translating each CDS, or from a FASTA file with the same name in the same folder. A genome without any proteins gives an error (NoProteins).

For whole genomes, use -Ortholog, so that a family holds the same gene of different genomes. Without it, a family contains paralogs as well as orthologs, which suits a figure of a few related loci, and RNA genes keep their names. To give new genomes the families that you already have, use -Known.

A fusion protein joins the family of one of its parts, and does not merge the two families. The result does not depend on the order of the genomes or on the number of threads.

If you only want to search for one protein or one cluster, use Find-GeneCluster -Query, which needs no families and is much faster.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Resolve-GeneFamily</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="InputObject">
          <maml:name>Genome</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ortholog</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Known</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumIdentity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumCoverage</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sensitivity</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">AlignmentSensitivity</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DiamondPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Resolve-GeneFamily</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ortholog</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Known</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumIdentity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumCoverage</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sensitivity</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">AlignmentSensitivity</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DiamondPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Resolve-GeneFamily</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ortholog</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Known</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumIdentity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinimumCoverage</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sensitivity</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">AlignmentSensitivity</command:parameterValue>
          <dev:type>
            <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ProteinPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GeneticCode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DiamondPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DiamondPath</maml:name>
        <maml:description>
          <maml:para>The path of the DIAMOND program, or of the folder that contains it. By default, DIAMOND is looked for on PATH. You need version 2.0.10 or later. Large sets of proteins are faster with version 2.1 or later.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>NCBI's number for the genetic code. It is used for coding sequences whose file gives neither a translation nor a transl_table. For example, use 4 for Mycoplasma, and 2 or 5 for animal mitochondria. The default is 11, which has the standard amino acids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, from Import-GeneOrder, or files from Get-ChildItem.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Known</maml:name>
        <maml:description>
          <maml:para>FASTA files with the proteins of families that already have their names, as Export-GeneFamily writes them. Each gene gets the name of the known family that it matches. The file records whether the families are orthologs and which limits made them, so you do not have to repeat those. Genes that match nothing get new families, whose names end in a code for the batch so that they cannot collide with others. Any other FASTA file of proteins works too, and the first word of each header is then a family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Works like -Path, except that the path is used exactly as you type it, without wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumCoverage</maml:name>
        <maml:description>
          <maml:para>The minimum percentage of each protein that an alignment must cover. For a fragment of a gene, such as one that is cut off by the end of a contig, only the fragment has to be covered. With -Ortholog there is no default, and a value that you give holds for fragments too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      <dev:defaultValue>50</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumIdentity</maml:name>
        <maml:description>
          <maml:para>The minimum percent identity of an alignment that joins two proteins. With -Ortholog there is no default, because the identity adapts to each pair of genomes. If you give a value, no alignment below it is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      <dev:defaultValue>30</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ortholog</maml:name>
        <maml:description>
          <maml:para>Gives each family the same gene of different genomes. Genes that occur side by side in the same genomes get different families, but recent copies share one. The identity that is needed adapts to each pair of genomes, and shared neighbours help to place short or distant genes. Pseudogenes join the family of their intact relatives, and RNA genes get standard names such as 16S_rRNA and trnL.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      <dev:defaultValue>False</dev:defaultValue></command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files from which to import the genomes. You can use wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>FASTA files of proteins or of DNA, or folders of such files, such as the folder that Export-GeneProtein writes. Each genome uses the file that is named after it. If there is none, it uses a file that contains its ids and is not named after another genome. Proteins from these files replace those in the genome's own file. DNA from these files is used only if the genome's own file has none. The first word of each protein's header is matched to the gene ids in the same way as for -Orthogroup.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sensitivity</maml:name>
        <maml:description>
          <maml:para>How thoroughly DIAMOND searches for distantly related proteins. The default is Sensitive, or VerySensitive with -Ortholog. Normal, which is DIAMOND's own default, takes about a quarter of the time, and Fast takes about an eighth. Both are suitable for strains of one species, but they break up the families of distant species.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Fast</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MidSensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MoreSensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">VerySensitive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UltraSensitive</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Families.AlignmentSensitivity</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Families.AlignmentSensitivity</maml:name>
        </dev:type>
      <dev:defaultValue>Sensitive</dev:defaultValue></command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The maximum number of threads that the cmdlet and DIAMOND use. The default is one for each core.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      <dev:defaultValue>None</dev:defaultValue></command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>You can pipe genomes or files.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneOrder</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The genomes are returned in the order in which you gave them, with each gene named after its family.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The files that the examples use are in the module's folder. To go there, run Set-Location (Get-Module NestedIntervals).ModuleBase. The files in samples/pigment are simulated.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Clusters from annotation files alone ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily | Get-GeneCluster</dev:code>
        <dev:remarks><maml:para>Output:
     Rank  Size Support    Score Label
     ----  ---- -------    ----- -----
        1     4       4     1.78 pigA pigB pigC pigD</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See which genes make a family ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily -MinimumIdentity 40
$genomes.Genes | Where-Object Name -EQ pigB | Format-Table Name, Id, Symbol, Product</dev:code>
        <dev:remarks><maml:para>Output:
    Name Id       Symbol Product
    ---- --       ------ -------
    pigB ALB_0050 pigB   methyltransferase
    pigB FLV_0150        methyltransferase
    pigB RUB_0240        methyltransferase
    pigB VIR_0350        hypothetical protein</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Find orthologs, and add more genomes later ---------</maml:title>
        
        <dev:code>Import-GeneOrder samples/pigment/alba.gbk, samples/pigment/flava.gbk | Resolve-GeneFamily -Ortholog |
    Export-GeneFamily known.faa
$later = Import-GeneOrder samples/pigment/rubra.gbk | Resolve-GeneFamily -Known known.faa
$later.Genes | Where-Object Name -Like pig* | Format-Table Name, Id</dev:code>
        <dev:remarks><maml:para>Output:
    Name Id
    ---- --
    pigR RUB_0220
    pigA RUB_0230
    pigB RUB_0240
    pigC RUB_0260
    pigD RUB_0270
    pigT RUB_0280</maml:para></dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks><maml:navigationLink>
        <maml:linkText>The paper behind the module:</maml:linkText>
        <maml:uri>https://doi.org/10.1089/cmb.2013.0146</maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-GeneFamily</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-GeneProtein</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-GeneCluster</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-GeneOrder</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_NestedIntervals</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>
