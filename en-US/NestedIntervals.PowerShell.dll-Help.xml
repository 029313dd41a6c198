<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Compare-GeneOrder</command:name>
      <maml:description>
        <maml:para>Measures how alike genomes are, pair by pair.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>For each pair, on the genes that occur exactly once in both, N is the number of intervals that they share, and N1 and N2 count each genome against itself. The distance is N1 + N2 - 2N, and the similarity 2N / (N1 + N2).

With another -Metric the distance counts breakpoints or events, and Count is the number of shared adjacencies. The similarity is then the share of adjacencies kept (Breakpoint), or 1 - Distance / GeneCount.

Pairs come in input order, and are worked out on all cores. A pair with nothing to compare is a non-terminating error (NoSharedGenes), as is one that the metric cannot measure (SeveralChromosomes, NoStrands).</maml:para>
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
          <maml:para>Counts only the b-nested intervals. Without it, all intervals count.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>Genes to leave out, each with its whole family, by any name that the module prints or by wildcard: trn* drops all tRNAs. A name that matches nothing gets a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Common or Conserved intervals. The default is Common, or the kind of a given tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metric</maml:name>
        <maml:description>
          <maml:para>Interval counts the intervals that only one genome has, and Breakpoint the adjacencies. Dcj gives the fewest double cuts and joins, on any chromosomes, and Inversion the fewest inversions, on one. The last three need strands, and do not go with -Kind or -B.</maml:para>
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
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>Compares only these genomes with all the others, each pair once. Give names, wildcards, GeneOrder objects, or loci and hits for their genomes; a GeneOrder that is not in the input joins it. This splits a large run over jobs or machines.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a pair that differs in gene content a non-terminating error (UnequalGeneContent).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each core. It never changes the result.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says. Without it, every metric but Interval reads a genome of one line as cut from a circle when another genome is one circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Comparison.GenomeComparison</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Reference, Genome, Kind, B, GeneCount, Count, Distance, Similarity, Metric, and MetricName (the same as text, for JSON).</maml:para>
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
      <maml:para>Each node is a strong conserved interval with its frontiers. The conserved intervals are exactly the stretches between two frontiers of one node.

The analyses take a tree in place of genomes, so it is built once for many questions, and threads may share it.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.ConservedIntervalTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, GeneCount, GenomeCount, IsCircular, Genes, SetAside, Roots, and Nodes in preorder. A node has Start, End, Size, Depth, FirstGene, LastGene, Frontiers (ranks), FrontierGenes and Children, and GetGenes() gives its genes.</maml:para>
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
      <command:name>ConvertTo-GeneOrder</command:name>
      <maml:description>
        <maml:para>Makes genomes from strings, lists, lines of text or rows of a table.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Strings and lists are one genome each, as for the analyses. Lines from Get-Content, or lines with &gt;name headers, are read as one file. Objects and hashtables are rows, one for each gene as Get-Gene gives them, or one for each genome with its order in one property, and the column parameters name their properties. GeneOrder objects pass through with the options applied.

The rows of Get-Gene make a genome of their loci alone. Loci that do not touch stay apart, under the name of their sequence, and figures mark an end of the sequence only where there is one.</maml:para>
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
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
          <maml:para>The header or number of the column, or the property of a row, that holds the chromosome. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Duplicate</maml:name>
        <maml:description>
          <maml:para>InvertedRepeat drops one whole arm of an inverted repeat, the same in every genome: use it for plastids. First keeps only the first copy of each repeated gene. Keep leaves all copies, which Get-GeneCluster uses and the interval cmdlets set aside.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EndColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the last base. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FamilyColumn</maml:name>
        <maml:description>
          <maml:para>The header, or the number from 1, of the column of families in the -Orthogroup table. It is needed only where the layout is not a known one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format, where the content does not tell it. Grimm, UniMoG and Crex are all read as GeneOrder.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the name by which genes are compared. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the genome's name. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroupBy</maml:name>
        <maml:description>
          <maml:para>Which sequences of an annotation make one genome: all in the File, or each Record. Auto groups GenBank and EMBL records by organism, and takes any other annotation for one genome.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IdColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the gene's own id. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Genome, Permutation, Tree">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Strings, lists, lines, rows, genomes or a folder. A group gives its order, a step of a scenario the order after it, and a cluster, locus, hit or interval a small genome for each place. Any other object of the module is refused by its type.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemberColumn</maml:name>
        <maml:description>
          <maml:para>The header, or the number from 1, of the one column of genes in the -Orthogroup table. It is needed only where the layout is not a known one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MergeTrna</maml:name>
        <maml:description>
          <maml:para>Names each tRNA for its amino acid alone, so that trnL1, trnL2 and trnL are copies of one family in every genome. Use it when some files do not number their tRNAs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>New names, one for each genome in order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoSynonym</maml:name>
        <maml:description>
          <maml:para>Switches off the built-in table that unifies organelle names such as COI, CO1 and cox1.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OrderColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds a number that orders the genes where there is no start, or a genome's whole order. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orthogroup</maml:name>
        <maml:description>
          <maml:para>A table of gene families: that of OrthoFinder, Roary, Panaroo, PPanGGOLiN, PIRATE, Proteinortho, MMseqs2, DIAMOND, CD-HIT, eggNOG-mapper or their like, or columns of gene and family. Each gene is named after its family, and keeps its own Id, Symbol and Product. The share that matched goes to the information stream.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProductColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds what the gene makes. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StartColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the first base, counted from 1. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StrandColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the strand. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the gene's symbol, which it keeps under any name. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Synonym</maml:name>
        <maml:description>
          <maml:para>More synonyms, as @{ spelling = 'name' }. Spellings match in any letter case.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TopologyColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds circular or linear. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Strings, lists, lines, rows, genomes, groups, steps of a scenario, clusters, loci, hits or intervals.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneOrder</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, GeneCount, Chromosomes (each with Name, IsCircular, BasePairs, GeneCount and Genes), Genes, HasStrands, Source, and Reading, which says how the file was understood. A gene has Name, IsReversed, Id, Symbol, Product, Start and End.</maml:para>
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
        <maml:para>Builds the tree of the common intervals, or reads one from brackets.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>PQTree</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The nodes of a PQ-tree are the strong common intervals. Every run of a Q-node's children is a common interval too; under a P-node none is. Several chromosomes give a forest.

The analyses take a tree in place of genomes, so it is built once for many questions, and threads may share it. ToString() gives bracket notation, round for P and square for Q.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Notation</maml:name>
        <maml:description>
          <maml:para>A tree in bracket notation, such as '[1 2 (3 4)]'. Names with blanks or brackets go in double quotes, and a final @ makes a circle.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.PQTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, GeneCount, GenomeCount, IsCircular, Genes, SetAside, Roots, and Nodes in preorder. A node has Type (Leaf, P or Q), Start, End, Size, Depth, FirstGene, LastGene and Children, and GetGenes() gives its genes.</maml:para>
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
      <maml:para>Each locus is a row of arrows, to scale if the files have coordinates. An arrow shows its gene's own name. A family has one colour, bands join its genes in neighbouring rows, and a legend gives its names and its product. After Resolve-GeneFamily, the bands are shaded by protein identity. After Find-GeneCluster -Query, the query is the first row and the shade is the identity to it.

Rows are flipped and aligned to agree, and like stands beside like. In a figure of more than ten rows, loci that look the same fold into one row with a count. The parts of a split locus share a row. Several clusters become panels of one figure, 50 at most.

The file is plain SVG, with real text and named groups, for Inkscape or rsvg-convert.</maml:para>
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
          <maml:para>The family, by its name or by a symbol or id of one of its genes, that points right and lines up in every row. Whole circles start at it. By default rows are flipped by most of their genes, and aligned so that the bands are most upright.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Color</maml:name>
        <maml:description>
          <maml:para>Colours of your own, by symbol, family, id, product, legend key or a label from -Label, with wildcards, as in @{ 'atp*' = '#d55e00'; tnpA = 'black' }. A colour is #rgb, #rrggbb or a web name. A key that matches nothing gives a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>How many genes to draw on each side of a locus. They are pale if another row has their family, and grey if none has.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Fold</maml:name>
        <maml:description>
          <maml:para>Makes one row, with a count, of the loci that look the same, even in a figure of ten rows or fewer.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes to draw, by name or wildcard, in the order of their rows unless there is a tree.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Cluster">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Clusters from Get-GeneCluster, their loci, hits from Find-GeneCluster, or intervals. Genomes are drawn whole, a row each, with a colour for every family that two of them have.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Label</maml:name>
        <maml:description>
          <maml:para>Labels of your own, by symbol, family, id, product, legend key or the name of a genome, with wildcards. A family's label replaces its product in the legend, and families with one label share a colour and an entry. A key that is a name also renames those arrows; with a wildcard, arrows keep their own names. An empty label hides a gene's. A key that matches nothing gives a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metadata</maml:name>
        <maml:description>
          <maml:para>A CSV or TSV file, or objects, with a column of genome names. The other columns become coloured strips beside the rows, and numbers get a scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoFold</maml:name>
        <maml:description>
          <maml:para>Draws every locus. By default, in a figure of more than ten rows, those that look the same fold into one.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. Its name must end in .svg.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading. The default names the cluster, and '' gives none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A Newick or NEXUS file, or such text. It is drawn at the left and the rows follow it. A genome without the cluster keeps its row, which gives its state. Tips match genomes by name or by file name, and other tips are pruned.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trim</maml:name>
        <maml:description>
          <maml:para>Leaves out the genes at the ends of rows that no other row has.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Clusters, loci, hits, intervals or genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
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
      <maml:para>Writes a row for each genome that was searched, and a column for each cluster. A cell is the number of the cluster's loci in the genome, and the parts of a split locus count once. -Format gives states instead, or 1 and 0 for Scoary and pyseer. The hits of one search, and intervals, make a column too. The hits of Find-GeneCluster -Query make a column for each query protein, with its identity in per cent.

A name that ends in .svg gets a picture of the first 500 clusters, beside the tree and the metadata.

A name that a spreadsheet would take for a formula gets an apostrophe before it.</maml:para>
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
          <maml:para>Clusters, their loci, hits or intervals.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>A comma, a semicolon, a vertical bar or a tab. The default is a tab for a file that ends in .tsv, .tab or .txt, and otherwise a comma. pyseer's layout always has tabs.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>What the cells hold. Loci is the number of loci. State is Complete, Split, Partial, Scattered or Absent. Presence is 1 or 0. Identity has a column for each protein of a query. Scoary and Pyseer are 1 and 0 in the layouts that those programs read. Auto is Identity for the hits of a query, and otherwise Loci in a table and State in a picture. A picture takes only Auto, State and Identity.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>KeepOrder</maml:name>
        <maml:description>
          <maml:para>Keeps a picture's clusters in the order in which they came, and its genomes too if there is no tree. Otherwise like stands beside like. A table always keeps the order.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metadata</maml:name>
        <maml:description>
          <maml:para>Facts about the genomes: a CSV or TSV file, its text, or objects or hashtables. One column names the genomes or their files. The others become coloured strips in a picture, and columns after Genome in a table. Scoary's and pyseer's layouts leave them out.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, as UTF-8: a picture if its name ends in .svg, and otherwise a table. An old file is replaced only once the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PresentState</maml:name>
        <maml:description>
          <maml:para>The states that Presence, Scoary and Pyseer write as 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.PresenceState[]</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.PresenceState[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RowHeight</maml:name>
        <maml:description>
          <maml:para>The height of a picture's rows, from 1 to 40 pixels. Rows of 7 or more have names. By default up to 150 genomes are named, and more get low rows that fit a page.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>A line above a picture.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A Newick or NEXUS file, or its text. Genomes follow its order, and a picture draws it to scale. Tips match genomes by name or by file name, with underscores for spaces. Other tips are pruned, and a genome that the tree lacks comes last, with a warning. Without it, a picture of clusters has the tree that their E-values use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>As for -Cluster.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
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
      <maml:para>The page needs no network. Its table is searched by symbol, product, id and genome, and is sorted and filtered by E-value. Choosing a cluster shows its figure, its variants and each genome's state. Below is the picture of genomes by clusters that Export-ClusterMatrix draws, in which a click on a column opens that cluster.

The figure is that of Export-ClusterFigure. Its rows can be aligned, flipped, hidden and reordered, and its families renamed and recoloured; it is then saved as SVG or PNG. The table is saved as CSV.

Figures are drawn in the order given until they fill 6.5 MB. The page and the cmdlet both say if any are left out. The picture has the first 500 clusters.</maml:para>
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
          <maml:para>Colours of your own, by symbol, family, id, product, legend key or a label from -Label, with wildcards, as in @{ 'atp*' = '#d55e00'; tnpA = 'black' }. A colour is #rgb, #rrggbb or a web name. A key that matches nothing gives a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>How many genes to draw on each side of a locus.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Fold</maml:name>
        <maml:description>
          <maml:para>Makes one row, with a count, of the loci that look the same, even in a figure of ten rows or fewer.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Cluster">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Clusters from Get-GeneCluster, which keep their ranks. Hits and intervals are taken too, and ranked in the order given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Label</maml:name>
        <maml:description>
          <maml:para>Labels of your own, by symbol, family, id, product, legend key or the name of a genome, with wildcards. A family's label replaces its product in the legend, and families with one label share a colour and an entry. A key that is a name also renames those arrows; with a wildcard, arrows keep their own names. An empty label hides a gene's. A key that matches nothing gives a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metadata</maml:name>
        <maml:description>
          <maml:para>A CSV or TSV file, or objects, with a column of genome names. The other columns become coloured strips beside the rows, and numbers get a scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoFold</maml:name>
        <maml:description>
          <maml:para>Draws every locus. By default, in a figure of more than ten rows, those that look the same fold into one.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. Its name must end in .html or .htm.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading of the page.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A Newick or NEXUS file, or such text. It is drawn at the left and the rows follow it. A genome without the cluster keeps its row, which gives its state. Tips match genomes by name or by file name, and other tips are pruned.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trim</maml:name>
        <maml:description>
          <maml:para>Leaves out the genes at the ends of rows that no other row has.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Clusters, hits or intervals.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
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
      <maml:para>The ending of the name says what is written: .gbk gives a GenBank record for each locus, with its genes, translations and families; .fna the DNA of each locus; .faa the proteins, and .ffn the genes without their introns, family by family.

A name without an ending is a folder. It gets a file of loci for each genome, as clinker takes them, or with -Format Protein or Gene a file for each family, as an aligner does.

Each genome's file is read again, so it must be unchanged (SourceChanged otherwise). A genome without sequence gives an error that names it (NoSequence), and the others are written.</maml:para>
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
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>How many genes to take in on each side of a locus. With proteins and genes, those that are inserted in a locus then count too.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>What to write, whatever the name ends in: GenBank or Dna for each locus, Protein or Gene for each family. A folder gets GenBank unless this says otherwise.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>With proteins and genes: the ones to write, by family, symbol, product or id. The default is all the members.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>NCBI's number of the genetic code, for coding sequences whose file gives neither a translation nor a transl_table: 4 for Mycoplasma, 2 or 5 for an animal's mitochondrion. The default is 11, which has the standard amino acids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes whose loci are written. The default is all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Cluster">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Clusters, loci, hits, intervals or their occurrences, also from Import-Clixml, or whole genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orient</maml:name>
        <maml:description>
          <maml:para>Writes the reverse complement of a locus where that makes all the loci of a result read the same way, with most genes of the first on the plus strand. Without it, each lies as in its genome.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath, OutFolder">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, or a folder: one that exists, or a name that has no ending or ends in a slash. A folder is made if need be, and other files in it stay.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>FASTA files of proteins or of bases, or folders of them, such as one that Export-GeneProtein wrote. A genome takes the file that is named after it, or else one that has its ids and no other genome's name. Proteins are used in place of what the genome's own file holds, and bases where that file has none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names what would be written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Clusters, loci, hits, intervals or genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The examples' files are in the module's folder: Set-Location (Get-Module NestedIntervals).ModuleBase. Those in samples/pigment are simulated.</maml:para>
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
      <maml:para>Takes the results of Compare-GeneOrder, also from jobs or Import-Csv, in any order. It also takes genomes and compares them itself, which is faster, because no pair passes through the pipeline.

A missing pair is an error (IncompleteMatrix), and no file is written. PHYLIP names lose blanks and the punctuation of Newick trees; CSV keeps every name.</maml:para>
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
          <maml:para>For genomes: counts only the b-nested intervals. Without it, all intervals count.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>For genomes: genes to leave out, each with its whole family, by any name that the module prints or by wildcard: trn* drops all tRNAs. A name that matches nothing gets a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Phylip has names of any length, and StrictPhylip names of ten characters, which PHYLIP's own programs need. The default is Csv for a file that ends in .csv, and otherwise Phylip.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Comparison, Genome, Permutation, Tree">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Comparisons, or genomes to compare in any form that Compare-GeneOrder takes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>For genomes: whether Common or Conserved intervals are counted. The default is Common, or the kind of a given tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metric</maml:name>
        <maml:description>
          <maml:para>For genomes: Interval counts the intervals that only one genome has, and Breakpoint the adjacencies. Dcj gives the fewest double cuts and joins, on any chromosomes, and Inversion the fewest inversions, on one. The last three need strands, and do not go with -Kind or -B.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, as UTF-8. An old file is replaced only once the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>For genomes: makes it an error if a pair differs in gene content (UnequalGeneContent).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each core. It never changes the result.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>For genomes: treats every chromosome as Linear or Circular, whatever the input says. Without it, every metric but Interval reads a genome of one line as cut from a circle when another genome is one circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Value</maml:name>
        <maml:description>
          <maml:para>Distance, Similarity, or NormalizedDistance, which is 1 - Similarity and fairer where pairs share different numbers of genes.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Comparisons or genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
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
        <maml:para>Writes the genomes' gene families as a table that -Orthogroup reads back.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>GeneFamily</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The table has the layout of OrthoFinder's Orthogroups.tsv: a row for each gene name, the commonest first, and a column of ids for each genome. With it, Import-GeneOrder -Orthogroup gives the same files the same names again, so Resolve-GeneFamily need run only once. The identities between proteins are not kept, so a figure of those genomes is not shaded by them. To shade it, write the cluster with Export-ClusterSequence and give those loci alone to Resolve-GeneFamily, as in example 3.

RNA genes are listed too. A gene whose id is repeated in its genome, or holds blanks or punctuation, is listed by its place, as in NC_001328.1_100_250.</maml:para>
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
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, with their genes named for their families.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, as UTF-8 with tabs. An old file is replaced only once the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The examples' files are in the module's folder: Set-Location (Get-Module NestedIntervals).ModuleBase. Those in samples/pigment are simulated.</maml:para>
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
      <maml:para>Import-GeneOrder reads the file back with the same names, strands, chromosomes and topology. What the dialect itself cannot say goes in comments. Ids and coordinates are not written: Export-Clixml keeps those too.

GRIMM itself takes only the numbers 1 to n, and has no mark for a circle. The dialect Grimm warns of anything else, and -Renumber writes what GRIMM takes.</maml:para>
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
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The dialect. Crex holds one chromosome for each genome (NotRepresentable otherwise).</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject, Permutation, Tree">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, in any form that the analyses take, or a folder. A group gives its order, a step of a scenario the order after it, and a cluster, locus, hit or interval a small genome for each place.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, as UTF-8. An old file is replaced only once the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Renumber</maml:name>
        <maml:description>
          <maml:para>Writes only the genes that every genome has exactly once, as the numbers 1 to n, which GRIMM needs. Comments at the end give their names.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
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
      <maml:para>Each file is named for its genome, and has one protein for each protein-coding gene: that of its longest isoform. Give the folder to OrthoFinder or its like, and that program's table to Import-GeneOrder -Orthogroup, which will match the files' names and ids. DIAMOND is not needed.

Proteins are found as Resolve-GeneFamily finds them, so each genome's file must be unchanged (SourceChanged otherwise). Nothing is written if a genome has none (NoProteins). A gene whose id is repeated in its genome, or holds blanks or punctuation, gets its place for an id, as in NC_001328.1_100_250.</maml:para>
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
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>NCBI's number of the genetic code, for coding sequences whose file gives neither a translation nor a transl_table: 4 for Mycoplasma, 2 or 5 for an animal's mitochondrion. The default is 11, which has the standard amino acids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, from Import-GeneOrder, or files from Get-ChildItem.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath, OutDirectory">
        <maml:name>OutFolder</maml:name>
        <maml:description>
          <maml:para>The folder to write to. It is made if need be. Other files in it stay.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>FASTA files of proteins or of bases, or folders of them, such as one that Export-GeneProtein wrote. A genome takes the file that is named after it, or else one that has its ids and no other genome's name. Proteins are used in place of what the genome's own file holds, and bases where that file has none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Reads the proteins, and names what would be written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes, or files.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The examples' files are in the module's folder: Set-Location (Get-Module NestedIntervals).ModuleBase. Those in samples/pigment are simulated.</maml:para>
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
        <maml:para>Writes where clusters or intervals lie, as BED for a genome browser.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>IntervalBed</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes a row of six columns for each locus, counted from 0 and half-open. The chromosome is named by its accession and version where the file gives them. A span over the origin takes two rows. Export-ClusterBed is another name for this cmdlet.

The name column holds the result and the genome: cluster_3|Homo_sapiens for the cluster of rank 3, cluster|Homo_sapiens for one without a rank, and 2..4|Homo_sapiens for an interval. Blanks become _. The score is 0. The strand is + where the genes are in the result's order, - where they are in the reverse order, and . otherwise.

The genomes must have been read with coordinates (NoCoordinates otherwise). A browser shows one genome, so choose it with -GenomeName.</maml:para>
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
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes to report, by name or wildcard. All are reported by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>Clusters, loci, hits, intervals, or their occurrences from Get-IntervalOccurrence.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, as UTF-8. An old file is replaced only once the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Clusters, loci, hits, intervals or occurrences.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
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
      <maml:para>Each order of genes is a row, with the maximal intervals coloured alike in all and joined by ribbons, so that an inversion or a move shows. Circles are turned to start at one gene, and genomes of the same order share a row. An interval is labelled by its Start and End, as in 4..9.

The page is one file that needs no network. It adds the spectrum, a slider for b, zoom, a sortable table, gene search and what was set aside. The figure is a still picture for one b.</maml:para>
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
          <maml:para>The gene at which circles start, and whose strand every genome is flipped to match. Give its family, label, symbol or id in any genome. Of several that a wildcard matches, the first analysed one counts. By default circles start at the reference's first analysed gene, and are flipped by most of their genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The b of the figure, or the one at which the page opens.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree that was built before stands for its genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Takes what is piped in, as -Genome does, when the file is the first argument.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Common or Conserved intervals. The default is Common, or the kind of a given tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most genes in an interval. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoFold</maml:name>
        <maml:description>
          <maml:para>Gives every genome a row of its own, in the order given.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write. Its name must end in .html for a page, or in .svg for a figure.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Region</maml:name>
        <maml:description>
          <maml:para>The part of the reference that the figure draws and the page opens at: its first and last gene, or one gene with ten on each side, or a chromosome, or an interval or its ranks, as in 18..25. Genes are named as for -Anchor. A wildcard such as trp* gives the shortest stretch that has all its matches. A chromosome's name goes before a gene's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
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
      <maml:para>Each scenario gets a panel with a row of genes for each order. The genes that a step moved have the colour of its type, bands show where they came from, and its sentence stands beside them.

Above 60 genes, a stretch that no step cuts is drawn as one arrow. A figure holds up to 500 steps.</maml:para>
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
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file. It does not override -NoClobber.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Step, Scenario">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Steps or whole scenarios from Get-RearrangementScenario. Copies from a job or a file cannot be drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists (FileExists).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Path, LiteralPath">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>The file to write, whose name ends in .svg. An old file is replaced only once the new one is complete.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>A title above the panels.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Names the file that would be written, and does no work.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Steps or scenarios.</maml:para>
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
        <maml:para>The examples' files are in the module's folder: Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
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
        <maml:para>Looks for a protein or a known cluster in each genome, and says what is missing or inserted.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>GeneCluster</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Say what to look for in one of three ways. -Query takes proteins, and has the program DIAMOND align them with the genomes', which need no families. -Gene takes names, and -Cluster takes earlier results, which can also be piped when the genomes are given as -Genome.

The genes that are sought are cut wherever more than -MaximumGap other genes lie between two. Each part with at least -MinimumSize different ones is a hit. Where the ends of contigs cut a cluster, its parts are hits together, and their State is Split.

With -Query, a gene that matches is named for its best query protein, and keeps its own id and symbol. Get-Gene gives its Identity and Coverage. Where the genome's bases are at hand, each protein that a hit lacks is sought in the DNA around it. A whole gene found there is Unannotated, and counts. One with a stop or a shift of frame is Broken, and stays missing.

A message names the genomes without a hit, and says which setting would let their best place in. -Presence gives a row for every genome.</maml:para>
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
          <maml:para>With -Query, leaves out the search of the DNA for proteins that a hit lacks.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cluster</maml:name>
        <maml:description>
          <maml:para>Clusters, loci or intervals whose families are sought, one after another. They may come from other genomes. Those that are smaller than -MinimumSize, or lack a required gene, are passed over with one warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DiamondPath</maml:name>
        <maml:description>
          <maml:para>With -Query, DIAMOND's program, or the folder that holds it. Without this, it is looked for on PATH.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>How many genes on either side each hit takes in. They count in its Genes, Size and positions, and not in Found. With -Query they get families, by an alignment of those genes alone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>The families to look for, by any name that the module prints for them, with wildcards. Where a name stands for several families, the one that lies beside the others is taken. A single name finds all its families.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>With -Query, NCBI's number of the genetic code, for genomes whose files give none. The default is 11.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes: GeneOrder objects, files from Get-ChildItem, lists of numbers or names, or strings such as 'a -c b $ d e $', one genome each. A gene's name is its family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>Searches only the genomes of these names, with wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What is piped: the genomes, or, if -Genome, -Path or -LiteralPath gives those, the clusters to look for.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumGap</maml:name>
        <maml:description>
          <maml:para>The most other genes between two of those sought.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumCoverage</maml:name>
        <maml:description>
          <maml:para>With -Query, the least share of the query's protein that an alignment must cover, in per cent.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumIdentity</maml:name>
        <maml:description>
          <maml:para>With -Query, the least identity of an alignment, in per cent.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest different families or query proteins in a hit. The default is half of those sought, or of a tolerant cluster's core, rounded up. The parts of a split cluster count together, except when you give this with -Gene or -Cluster.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Presence</maml:name>
        <maml:description>
          <maml:para>Gives a row for every genome in place of the hits: its State, what is Missing, and its hits as Loci.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>With -Query, FASTA files of proteins or of bases, or a folder of them such as Export-GeneProtein writes. A genome takes the file that is named after it, or else one that has its ids and no other genome's name. Proteins are used in place of what the genome's own file holds, and bases where that file has none. The first word of a protein's header is matched to the genes as -Orthogroup matches ids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Query</maml:name>
        <maml:description>
          <maml:para>The proteins to look for: a FASTA file of proteins, a region in GenBank, EMBL or GFF3 or a folder of them, a protein's letters, an imported genome, rows of Get-Gene, or a cluster, locus or hit. Each file or object is a query of its own, and so is each genome in a file. The rows of one locus or chromosome make one query. A query has at most 400 proteins. DNA and an empty file are errors (InvalidQuery).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RequiredGene</maml:name>
        <maml:description>
          <maml:para>Those of the genes or query proteins sought that a hit must have, by any of their names, with wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sensitivity</maml:name>
        <maml:description>
          <maml:para>With -Query, how hard DIAMOND looks for distant proteins.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes it an error (InvalidArgument), and not a warning, for a name of -Gene to match nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use, in DIAMOND too. The default is one for each core.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes, as for -Genome, or clusters, as for -Cluster.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.ClusterHit</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genome, Chromosome, First, Last, StartPosition, EndPosition, Size, Genes and Label, as a cluster's locus has them. Found is the number of families or proteins sought that are here. Missing are those that the hit lacks, Elsewhere those of them that the genome has at another place, and Inserted the other genes inside the hit. State says how the genome stands, and IsAtContigEnd whether the chromosome's genes end with the hit. After -Query, Query is its name, Identity the mean of the genes that match, and Unannotated and Broken list what only the DNA showed.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.GenomePresence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Presence: Genome, State (Complete, Split, Partial, Scattered or Absent), Missing and Loci.</maml:para>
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
$atp | Find-GeneCluster -Genome $genomes | Where-Object Missing |
    Format-Table Genome, Chromosome, State, Label</dev:code>
        <dev:remarks><maml:para>Output:
    Genome    Chromosome State Label
    ------    ---------- ----- -----
    isolate-F contig1    Split atpB atpE atpF atpH atpA
    isolate-F contig2    Split atpG atpD atpC</maml:para><maml:para>The contig ends within the operon, and the rest is on another.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Genes by name, and how each genome stands ---------</maml:title>
        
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
      <maml:para>A common interval is a set of genes that lie together in every genome, in any order. It is b-nested if it can be grown from one gene through common intervals, adding at most b genes at a step.

Intervals come sorted by Start, then by Size, and stream: Select-Object -First stops the work. The time is linear in the input and the output.</maml:para>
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
          <maml:para>The most genes that one step of nesting may add: 1 or more.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximal</maml:name>
        <maml:description>
          <maml:para>Gives only the b-nested intervals that no other contains. The size filters apply afterwards.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most genes in an interval. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End are ranks, from 1, among the reference's analysed genes; End is less than Start when an arc passes the origin of a circle.</maml:para>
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
         36      37       2        1 trnT trnP</maml:para><maml:para>The genomes are circles, so a cluster may pass the origin.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Permutations at the prompt ---------</maml:title>
        
        <dev:code>$genomes = (1..9), (4,2,3,1,7,8,9,6,5), (5,6,1,3,2,4,9,8,7)
Get-BNestedCommonInterval $genomes -B 5 -MinimumSize 4</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
          1       4       4        1 1 2 3 4
          1       9       9        5 1 2 3 4 5 6 7 8 9</maml:para><maml:para>The whole set needs a step of five genes.</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: The cluster around one gene ---------</maml:title>
        
        <dev:code>Get-BNestedCommonInterval -Path samples/animal-mitochondria.txt -B 2 -Maximal |
    Where-Object Genes -contains cox1</dev:code>
        <dev:remarks><maml:para>Output:
      Start     End    Size MinimumB Genes
      -----     ---    ---- -------- -----
         14      16       3        1 trnC trnY cox1</maml:para></dev:remarks>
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
      <maml:para>A conserved interval is a common interval that every genome reads between the same two signed genes, as a ... c or as -c ... -a. It is b-nested if it can be grown from one gene through conserved intervals, adding at most b genes at a step. Strands matter, so genomes without them draw a warning.

Intervals come sorted by Start, then by Size, and stream: Select-Object -First stops the work.</maml:para>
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
          <maml:para>The most genes that one step of nesting may add: 1 or more.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximal</maml:name>
        <maml:description>
          <maml:para>Gives only the b-nested intervals that no other contains. The size filters apply afterwards.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most genes in an interval. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End are ranks, from 1, among the reference's analysed genes; End is less than Start when an arc passes the origin of a circle.</maml:para>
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
      <maml:para>Gives every set of genes that lie together in every genome, each with the smallest b at which it is b-nested. Similar genomes of n genes have up to n(n-1)/2 of them: count first, or use -Strong.

Intervals come sorted by Start, then by Size, and stream: Select-Object -First stops the work.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most genes in an interval. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strong</maml:name>
        <maml:description>
          <maml:para>Gives only the strong intervals, which are the nodes of the tree.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End are ranks, from 1, among the reference's analysed genes; End is less than Start when an arc passes the origin of a circle.</maml:para>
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
      <maml:para>Gives every common interval that all genomes read between the same two signed genes, each with the smallest b at which it is b-nested.

Intervals come sorted by Start, then by Size, and stream: Select-Object -First stops the work.</maml:para>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most genes in an interval. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strong</maml:name>
        <maml:description>
          <maml:para>Gives only the strong intervals, which are the nodes of the tree.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.GeneInterval</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, Start, End, Size, MinimumB, IsStrong and Genes. Start and End are ranks, from 1, among the reference's analysed genes; End is less than Start when an arc passes the origin of a circle.</maml:para>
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
      <maml:para>The rows are flat, for Export-Csv, Where-Object and Group-Object, and Import-GeneOrder reads their columns back.

A locus gives all its genes, from the first to the last. IsMember is false for those that are only inserted, or come from -Flank, and the default view shows their names in round brackets. Results that have come through a job or Import-Clixml are taken too, with at most 10 genes on each side.</maml:para>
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
          <maml:para>How many genes to add on each side of a locus.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeName</maml:name>
        <maml:description>
          <maml:para>The genomes to report, by name or wildcard. All are reported by default. A name that matches none is an error for a cluster or an interval, and otherwise a warning at the end.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Cluster, Interval">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Genomes, clusters, loci, hits, intervals or their occurrences. A folder, a file from Get-ChildItem and a tree stand for their genomes, and a group or a scenario's step for its order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>As for -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genome, Chromosome, Position, Name, Symbol, Product, Id, Start, End, IsReversed, IsCircular, StartsContig, EndsContig, Rank, Locus, IsMember, Role, Identity, Coverage and Evidence. Position counts from 1 among all the genome's genes. Rank is the cluster's, and Locus numbers the loci of the whole output. IsCircular is true where the rows make up a whole circle. Role is Core, Optional, Inserted or Flanking, and empty for a whole genome. After Find-GeneCluster -Query, Identity and Coverage give the match with the query protein in per cent, and Evidence tells an annotated gene from one that was found in the DNA.</maml:para>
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
        <maml:title>--------- Example 1: The genes of a locus and its neighbours ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/isolates/*.gff3
$genomes | Get-GeneCluster -Gene trpE | Get-Gene -GenomeName isolate-C -Flank 1</dev:code>
        <dev:remarks><maml:para>Output:
       Genome: isolate-C, chromosome, cluster 1, locus 1</maml:para><maml:para>Position Strand Name           Symbol     Product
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
      <maml:para>A cluster is a set of gene families that lie together in at least -Quorum genomes, in any order: an operon, a biosynthetic cluster, or a block of conserved synteny. Genes may be missing or repeated, and chromosomes may be any mix of lines, circles and contigs.

With -Tolerant, each cluster comes once and whole, smallest E-value first. A genome counts if it has more than half of the core families together, or in parts at the ends of contigs. Optional families stand in square brackets. This is the search for bacteria, fungi and phages.

Without it, the search is exact: every locus has all the families, and a cluster can be grown from one family through smaller clusters, by at most -B families at a step. The order is by score, which is (Size - 1) times the diversity of the cluster's genomes, and is no p-value. Of clusters that share more than half of the smaller one's families, only the best, their leader, is listed unless -All is given.

Every cluster has an EValue: how many clusters this well kept are expected if all neighbours part at one rate along the genomes' tree. It needs many genomes that are not all close. Presence has a row for every genome, whose State is Complete, Split, Partial, Scattered or Absent.

If nothing is found, a warning says why, and what to change.</maml:para>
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
          <maml:para>For strains of one species: sets aside the families of more than 95% of the genomes, which leaves the islands that come and go, largest first. It implies -Tolerant.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>All</maml:name>
        <maml:description>
          <maml:para>Lists every closed cluster, and not only the leaders.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The most families that one step of nesting may add: 1 or more. A larger number finds more thoroughly shuffled clusters, and takes longer.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExcludeGene</maml:name>
        <maml:description>
          <maml:para>Families to set aside, such as transposases, by any name that is printed for them. Wildcards match. Their genes count against -MaximumGap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Gene</maml:name>
        <maml:description>
          <maml:para>Gives only clusters that hold one of these families. Any name that is printed for a gene will do, and wildcards match.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes: GeneOrder objects, files from Get-ChildItem, lists of numbers or names, or strings such as 'a -c b $ d e $', one genome each. A gene's name is its family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumEValue</maml:name>
        <maml:description>
          <maml:para>Gives only clusters with at most this E-value. It is off by default, because with few genomes real operons would vanish. Exact clusters keep their ranks.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumGap</maml:name>
        <maml:description>
          <maml:para>The most set-aside genes between two neighbours of a cluster, which are those whose family is in fewer genomes than the quorum. For no limit, give a large number. With -Tolerant it counts any gene outside the cluster, is 2 by default, and at most 50.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most families in a cluster. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest families in a cluster. None has fewer than 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quorum</maml:name>
        <maml:description>
          <maml:para>The fewest genomes that a cluster must be in: a number, or a share such as 50%, which is rounded up.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>Gives only clusters that occur in one of these genomes, by name or wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ResultLimit</maml:name>
        <maml:description>
          <maml:para>The most loci and families that the exact search may hold for all its clusters, at about 8 bytes each. A search that passes it is refused (LimitExceeded).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SameStrand</maml:name>
        <maml:description>
          <maml:para>Requires all the genes of a locus to lie on one strand, as in an operon.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes it an error for a gene to be set aside (UnequalGeneContent), or for -Gene to match nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each core. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tolerant</maml:name>
        <maml:description>
          <maml:para>Finds whole clusters, which a genome may have only in part. No gene is in two of them. It takes neither -B nor -All.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.GeneCluster</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Rank, Score, Size, Support, Label, Genes, Products, Genomes, Loci, IsLeader, LeaderRank and Variants. Genes are the families, and Label their commonest symbols. A locus has Genome, Chromosome, First, Last, StartPosition, EndPosition, Genes, Inserted and Label. First and Last count from 1 among all the genome's genes, and Last is less than First across an origin.</maml:para>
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
        <maml:title>--------- Example 1: The operons of 24 species ---------</maml:title>
        
        <dev:code>$genomes = Import-GeneOrder samples/species/*.gff3
$clusters = $genomes | Get-GeneCluster -Tolerant -MaximumEValue 1
$clusters | Select-Object -First 3</dev:code>
        <dev:remarks><maml:para>Output:
     Rank  Size Support   EValue Label
     ----  ---- -------   ------ -----
        1    14      24   6e-101 mraZ rsmH ftsL ftsI murE murF mraY murD ftsW murG
                                 murC ftsQ ftsA ftsZ
        2     9      24    1e-56 [atpI] atpB atpE atpF atpH atpA atpG atpD atpC
        3     8      24    2e-51 hisG hisD hisC hisB hisH hisA hisF hisI</maml:para></dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The genomes that lack part of a cluster ---------</maml:title>
        
        <dev:code>$clusters[2].Presence | Where-Object State -NE Complete</dev:code>
        <dev:remarks><maml:para>Output:
       Rank: 3</maml:para><maml:para>Genome                         State     Loci Missing
------                         -----     ---- -------
species-A                      Split        3 hisD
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
isolate-F          contig2:12336-19081    trpE trpG trpD trpC trpF trpB trpA</maml:para><maml:para>Genes in round brackets are set aside.</maml:para></dev:remarks>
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
      <command:name>Get-IntervalOccurrence</command:name>
      <maml:description>
        <maml:para>Shows where a cluster or an interval lies in each genome.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>IntervalOccurrence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives one flat row for each genome. Orientation is Forward or Reverse where the genome has the reference's first and last gene at the ends, read in that direction, and otherwise Rearranged. Interruptions counts the set-aside genes among the interval's.

A cluster gives a row for each locus, and a hit gives one. There Forward means that the families come in the order of the cluster's Genes, and Reverse the opposite.</maml:para>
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
          <maml:para>The genomes to report, by name or wildcard. All are reported by default. A name that matches none is an error for a cluster or an interval, and otherwise a warning at the end.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="InputObject, Cluster">
        <maml:name>Interval</maml:name>
        <maml:description>
          <maml:para>An interval, a cluster, a locus or a hit, or its copy from a job or Import-Clixml.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>As for -Interval.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.IntervalOccurrence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Interval, Genome, Chromosome, StartPosition, EndPosition, Size, Orientation, Interruptions, Genes (own ids, in that genome's order) and SignedNames. Positions count from 1, and are empty where the input had none. EndPosition is less than StartPosition for a span over the origin.</maml:para>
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
      <maml:para>Gives a chain of intervals from one gene up to the given interval, with the genes that each step adds. No step adds more than the interval's MinimumB. Where there are several chains, it gives one.

For a cluster of Get-GeneCluster, or one of its loci, each step is a smaller cluster, and Support is the number of genomes that have it. A cluster is explained at a locus of its commonest arrangement.</maml:para>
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
          <maml:para>An interval, a cluster or a locus. It must be the object itself: a copy from a file, a job or Select-Object -Property has lost its genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Intervals, clusters or loci.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.NestingStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An interval with Step, AddedCount, AddedGenes, and the Interval that the chain leads to, besides its usual properties.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Search.ClusterStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a cluster: Locus, Step, First, Last, Size, Support, Genes, AddedCount, AddedGenes and AddedLabel.</maml:para>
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
        <maml:para>Finds a short series of events that turns one gene order into another.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>RearrangementScenario</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives the steps from the first genome, or from -Reference, to each of the others. Steps are inversions, transpositions, inverse transpositions and tandem duplications with random loss, and keep every common interval of the two genomes intact.

They move the genes that occur exactly once in both, which must lie on one chromosome in each. Other genes are reported in Lost, Gained and Repeated. Where a circle's file starts, and its strand, make no difference.

IsShortest says whether the scenario is proven shortest. Where too many genes are mixed to search in full, it is the best one found. Alternative tells other events that would do in as many steps.

A pair in the same order has no steps, and a message says so. Among several pairs, one without a scenario is a non-terminating error (SeveralChromosomes, NoStrands, NoSharedGenes or NoScenario).</maml:para>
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
          <maml:para>Genes to leave out, each with its whole family, by any name that the module prints or by wildcard: trn* drops all tRNAs. A name that matches nothing gets a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and clusters, loci, hits and intervals for their places.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The genomes to start from, each of which is led to all the others. Give names, wildcards or GeneOrder objects; an object that is not in the input joins it. The default is the first genome.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a pair that differs in gene content an error (UnequalGeneContent).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Summary</maml:name>
        <maml:description>
          <maml:para>Gives one object for each pair instead of one for each step, also for pairs that need no steps.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular. Without it, a genome of one line is read as cut from a circle when another genome is one circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Type</maml:name>
        <maml:description>
          <maml:para>The kinds of step to allow: Inversion, Transposition, InverseTransposition or TandemDuplicationRandomLoss. The default is all four. Without Inversion there may be no scenario.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Rearrangements.RearrangementType[]</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.RearrangementType[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.RearrangementStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Source, Target, Step, StepCount, Type, TypeName (the same as text, for JSON), Genes (those that moved), Description, IsShortest, Alternative, Lost, Gained, Repeated, Result (the GeneOrder after the step), and ResultGenes (the same as signed names, for tables).</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Rearrangements.RearrangementScenario</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Summary: Source, Target, GeneCount, StepCount, IsShortest, LowerBound, HasAlternative, Lost, Gained, Repeated and Steps.</maml:para>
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
        <maml:para>Lists the distinct gene orders among genomes, or the variants of a neighbourhood, commonest first.</maml:para>
      </maml:description>
      <command:verb>Group</command:verb>
      <command:noun>GeneOrder</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Circles are equal up to rotation and reflection, and lines up to reversal. The order of chromosomes does not matter.

A genome that lacks some of the usual genes is partial. It is listed in PartialGenomes of each order that it fits, and is not counted. One that fits none gets a group of its own, marked IsPartial, after the full ones.

Given clusters, loci or hits, it lists the variants of each cluster in turn. Every gene with a family counts, also an inserted one and the flanks of a hit. A locus that lacks a gene is a variant of its own. Only where its contig ends before a fuller variant does is it listed with that variant, in PartialGenomes. The parts of a split locus count as one. A genome with several loci is named with their genes' numbers, as in isolate-A:4..9.</maml:para>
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
          <maml:para>Genes to leave out, each with its whole family, by any name that the module prints or by wildcard: trn* drops all tRNAs. A name that matches nothing gets a warning with the nearest names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flank</maml:name>
        <maml:description>
          <maml:para>For loci and hits: how many more genes on each side count. After Find-GeneCluster -Query only the genes within its own -Flank have families, so give the flank there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and clusters, loci, hits and intervals for their places.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes it an error if the genomes differ in gene content (UnequalGeneContent).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular. Without it, a genome of one line is read as cut from a circle when another genome is one circle.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes, a tree or results, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues />
    <maml:alertSet>
      <maml:alert>
        <maml:para>The examples' files are in the module's folder: Set-Location (Get-Module NestedIntervals).ModuleBase.</maml:para>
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
      <maml:para>Reads GenBank, EMBL, GFF3, GTF, BED, MCScanX, CSV and TSV tables, gene-order text (GRIMM, MGR, UniMoG, CREx, MITOS, plain permutations), and the input of Gecko, CSBFinder, infercars and IAGS. The format is recognised by content, also inside .gz. A file that is in none of them, or may be in two, is refused. -Verbose and each genome's Reading say how a file was understood.

A folder or a .zip, such as a download of NCBI Datasets, gives every genome in it once. Nothing is unpacked to disk.

Names compare in any letter case, and the spellings of organelle genes are unified. A file gives all its genomes or none; a stray line in a GFF file or a feature table draws a warning. A bad file is a non-terminating error, with its line and cause: add -ErrorAction Stop in a script that must not go on without it.</maml:para>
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
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
          <maml:para>The header or number of the column, or the property of a row, that holds the chromosome. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Duplicate</maml:name>
        <maml:description>
          <maml:para>InvertedRepeat drops one whole arm of an inverted repeat, the same in every genome: use it for plastids. First keeps only the first copy of each repeated gene. Keep leaves all copies, which Get-GeneCluster uses and the interval cmdlets set aside.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EndColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the last base. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FamilyColumn</maml:name>
        <maml:description>
          <maml:para>The header, or the number from 1, of the column of families in the -Orthogroup table. It is needed only where the layout is not a known one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format, where the content does not tell it. Grimm, UniMoG and Crex are all read as GeneOrder.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the name by which genes are compared. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GenomeColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the genome's name. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroupBy</maml:name>
        <maml:description>
          <maml:para>Which sequences of an annotation make one genome: all in the File, or each Record. Auto groups GenBank and EMBL records by organism, and takes any other annotation for one genome.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IdColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the gene's own id. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MemberColumn</maml:name>
        <maml:description>
          <maml:para>The header, or the number from 1, of the one column of genes in the -Orthogroup table. It is needed only where the layout is not a known one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MergeTrna</maml:name>
        <maml:description>
          <maml:para>Names each tRNA for its amino acid alone, so that trnL1, trnL2 and trnL are copies of one family in every genome. Use it when some files do not number their tRNAs.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoSynonym</maml:name>
        <maml:description>
          <maml:para>Switches off the built-in table that unifies organelle names such as COI, CO1 and cox1.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OrderColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds a number that orders the genes where there is no start, or a genome's whole order. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Orthogroup</maml:name>
        <maml:description>
          <maml:para>A table of gene families: that of OrthoFinder, Roary, Panaroo, PPanGGOLiN, PIRATE, Proteinortho, MMseqs2, DIAMOND, CD-HIT, eggNOG-mapper or their like, or columns of gene and family. Each gene is named after its family, and keeps its own Id, Symbol and Product. The share that matched goes to the information stream. Ids that PIRATE, Roary, CD-HIT, MMseqs2 or anvi'o have changed are matched where that is certain, and genes whose length, product or symbol contradicts the table draw a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files, folders or zip archives. Wildcards match in order of name, and the first genome read is the reference of an analysis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProductColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds what the gene makes. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StartColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the first base, counted from 1. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StrandColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the strand. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SymbolColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds the gene's symbol, which it keeps under any name. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Synonym</maml:name>
        <maml:description>
          <maml:para>More synonyms, as @{ spelling = 'name' }. Spellings match in any letter case.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most files to read at once. The default is one for each core, and more than eight are never used. Piped files are read one by one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TopologyColumn</maml:name>
        <maml:description>
          <maml:para>The header or number of the column, or the property of a row, that holds circular or linear. It is needed only where the name is not a usual one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneOrder</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, GeneCount, Chromosomes (each with Name, IsCircular, BasePairs, GeneCount and Genes), Genes, HasStrands, Source, and Reading, which says how the file was understood. A gene has Name, IsReversed, Id, Symbol, Product, Start and End.</maml:para>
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
        <maml:title>--------- Example 3: Your own names, on lines ---------</maml:title>
        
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
      <maml:para>The time is linear in the input, however many intervals there are, and the count has 64 bits. -Spectrum shows which values of b make a difference.</maml:para>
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
          <maml:para>One value of b or several, each 1 or more. Each gives a row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Common or Conserved intervals. The default is Common, or the kind of a given tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most genes in an interval. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Spectrum</maml:name>
        <maml:description>
          <maml:para>Gives a row for b = 1 and for each b at which the count changes, from one pass over the tree. It replaces -B.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Clusters.IntervalCount</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, B, Count, GeneCount and GenomeCount.</maml:para>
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
        <maml:para>Gives each maximal cluster a p-value.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>IntervalSignificance</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each trial shuffles the order and the strands of every genome but the reference, keeping the sizes of its chromosomes. A cluster's p-value is (1 + the trials whose largest b-nested interval is at least as big) / (1 + the trials). Comparing with each trial's largest allows for having looked at many clusters.

This null model ignores descent. Close relatives have had no time to be shuffled, so between them everything is significant, whether selection keeps it together or not. It also ignores operons, gene lengths and hot spots of rearrangement. A small p-value says only that a cluster is not to be expected of random orders.</maml:para>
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
          <maml:para>The most genes that one step of nesting may add: 1 or more.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Permutation, Tree, InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, of which the first is the reference: GeneOrder objects, folders, files from Get-ChildItem, lists of numbers or names, or strings such as '1 -3 -2 $ 4 5 $' and 'cox1 -nad2 cob @', one genome each. A tree stands for its genomes, a group or a scenario's step for its order, and the loci or hits of one result for as many small genomes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Common or Conserved intervals. The default is Common, or the kind of a given tree.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Common</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conserved</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.IntervalKind</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.IntervalKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaximumSize</maml:name>
        <maml:description>
          <maml:para>The most genes in an interval. There is no limit by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumSize</maml:name>
        <maml:description>
          <maml:para>The fewest genes in an interval. Give 1 to include single genes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to read as Import-GeneOrder does with its defaults. Wildcards match in order of name. If any file cannot be read, nothing is analysed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Repeats a result, on any number of cores. Without it a seed is drawn, and each result carries it as Seed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Makes a gene that is missing or duplicated in some genome an error (UnequalGeneContent). Otherwise such genes are set aside with a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each core. It never changes the result.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Topology</maml:name>
        <maml:description>
          <maml:para>Treats every chromosome as Linear or Circular, whatever the input says.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circular</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NestedIntervals.Genomes.Topology</command:parameterValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.Topology</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Trials</maml:name>
        <maml:description>
          <maml:para>The number of shuffles. The smallest p-value is 1 / (1 + Trials).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes or a tree, as for -Genome.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Comparison.IntervalSignificance</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An interval with PValue, TrialsAsLarge, Trials, Seed and B besides its usual properties.</maml:para>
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
         36      37       2     0.116 trnT trnP</maml:para><maml:para>Two genes side by side in three genomes may well be chance.</maml:para></dev:remarks>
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
        <maml:para>Names each protein-coding gene for its family, which it finds by the similarity of proteins.</maml:para>
      </maml:description>
      <command:verb>Resolve</command:verb>
      <command:noun>GeneFamily</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Outside organelles, gene names seldom match between files. This gives the same genomes with names that do, ready for Get-GeneCluster or any other analysis. Ids, symbols, products and coordinates stay, and RNA genes keep their names. A family is named for its commonest symbol, or else for a member's id. A gene like no other is a family of its own.

The proteins are aligned by the program DIAMOND, which must be installed (ProgramNotFound otherwise). On Debian and Ubuntu its package is diamond-aligner, and its makers publish a program for Windows. If it fails, its own message is shown (ProgramFailed).

Proteins are read from each genome's file again, so that file must be unchanged (SourceChanged otherwise). They come from its translations, from translating each CDS on its sequence, or from a FASTA file of the same name beside it. A genome without any protein is an error (NoProteins).

A family holds paralogs as well as orthologs. A fused protein joins one of its parts' families, and does not merge them. The result does not depend on the order of the genomes or on the number of threads.

To look for one protein or one cluster, Find-GeneCluster -Query needs no families and is much faster.</maml:para>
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
          <maml:para>DIAMOND's program, or the folder that holds it. Without this, it is looked for on PATH. Version 2.0 or later is needed, and 2.1 for speed on large sets.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GeneticCode</maml:name>
        <maml:description>
          <maml:para>NCBI's number of the genetic code, for coding sequences whose file gives neither a translation nor a transl_table: 4 for Mycoplasma, 2 or 5 for an animal's mitochondrion. The default is 11, which has the standard amino acids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="InputObject">
        <maml:name>Genome</maml:name>
        <maml:description>
          <maml:para>The genomes, from Import-GeneOrder, or files from Get-ChildItem.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumCoverage</maml:name>
        <maml:description>
          <maml:para>The least share of each protein that the alignment must cover, in per cent. For a piece of a gene, such as one cut by a contig's end, only the piece must be covered.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinimumIdentity</maml:name>
        <maml:description>
          <maml:para>The least identity of an alignment that joins two proteins, in per cent. Raise it to 70 or more to keep apart the paralogs of close strains.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files to import as the genomes. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ProteinPath</maml:name>
        <maml:description>
          <maml:para>FASTA files of proteins or of bases, or a folder of them such as Export-GeneProtein writes. A genome takes the file that is named after it, or else one that has its ids and no other genome's name. Proteins are used in place of what the genome's own file holds, and bases where that file has none. The first word of a protein's header is matched to the genes as -Orthogroup matches ids.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sensitivity</maml:name>
        <maml:description>
          <maml:para>How hard DIAMOND looks for distant proteins. The default is Sensitive. Normal, which is DIAMOND's own default, takes about a quarter of the time and Fast an eighth. Both split the families of distant species, and suit strains of one.</maml:para>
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
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use, in DIAMOND too. The default is one for each core.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Genomes, or files.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NestedIntervals.Genomes.GeneOrder</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The genomes in the order given, with their genes named for their families.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The examples' files are in the module's folder: Set-Location (Get-Module NestedIntervals).ModuleBase. Those in samples/pigment are simulated.</maml:para>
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
