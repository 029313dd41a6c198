BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"

    $core = [NestedIntervals.ErrorCode].Assembly
    $page = [IO.File]::ReadAllText((Get-ProjectPath 'docs/library.md')).Replace("`r", '')

    # Compiles statements as the body of a method Run, with the usings that the .NET SDK implies.
    function Build-Example([string[]] $Usings, [string] $Parameters, [string] $Statements) {
        if ($PSVersionTable.PSEdition -eq 'Desktop') { Set-ItResult -Skipped -Because 'its compiler knows only C# 5' }
        $all = 'System', 'System.Collections.Generic', 'System.IO', 'System.Linq' + $Usings
        $source = ($all.ForEach{ "using $_;" } -join "`n") +
            "public static class Example$([guid]::NewGuid().ToString('N')) {" +
            "public static void Run($Parameters) { $Statements } }"
        $references = @((Get-ChildItem -LiteralPath "$PSHOME/ref" -Filter *.dll).FullName) + $core.Location
        (Add-Type -TypeDefinition $source -ReferencedAssemblies $references -PassThru).Where{ $_.IsPublic }[0]
    }

    function Invoke-InFolder([string] $Folder, [scriptblock] $Script) {
        $oldFolder, $oldOutput, $printed = [Environment]::CurrentDirectory, [Console]::Out, [IO.StringWriter]::new()
        try {
            [Environment]::CurrentDirectory = $Folder
            [Console]::SetOut($printed)
            & $Script
        }
        finally {
            [Console]::SetOut($oldOutput)
            [Environment]::CurrentDirectory = $oldFolder
        }
        "$printed"
    }

    function Get-Text([scriptblock] $Write) {
        $writer = [IO.StringWriter]::new()
        & $Write $writer
        "$writer"
    }
}

Describe 'The library' {
    BeforeEach { Enter-Scratch $TestDrive -WithSamples }
    AfterEach { Exit-Scratch }

    It 'has an example on each main class, and all compile' {
        $path = Get-ProjectPath 'artifacts/bin/NestedIntervals.Core/release/NestedIntervals.Core.xml'
        $examples = ([xml] [IO.File]::ReadAllText($path)).SelectNodes('//member/example')
        $main = 'GeneOrderReader', 'GeneFamilies', 'ClusterSearch', 'KnownClusterSearch', 'QuerySearch', 'IntervalTree',
            'GenomeComparer', 'RearrangementScenario', 'ClusterFigureWriter', 'ClusterReportWriter',
            'ClusterMatrixWriter', 'ClusterSequences'
        $main.Where{ -not ($examples.ParentNode.name -match "^[^(]*\.$_\b") } | Should -BeNullOrEmpty

        $namespaces = $core.GetExportedTypes().Namespace | Select-Object -Unique
        $given = 'IReadOnlyList<GeneOrder> genomes, IReadOnlyList<GeneCluster> clusters, TextWriter output'
        Build-Example $namespaces $given ($examples.ForEach{ "{ $($_.InnerText) }" } -join "`n") |
            Should -Not -BeNullOrEmpty
    }

    It 'runs the program of its page' {
        $pattern = '(?s)```csharp\n(using (?<using>[\w.]+);\n)+(?<code>.*?)```\s+```text(?<text>.*?)```'
        $shown = [regex]::Match($page, $pattern)
        $program = Build-Example $shown.Groups['using'].Captures.Value '' $shown.Groups['code'].Value
        $printed = Invoke-InFolder $PWD.ProviderPath { $program::Run() }
        ConvertTo-OneLine $printed | Should -BeExactly (ConvertTo-OneLine $shown.Groups['text'].Value)
        ([xml] (Get-Content first.svg -Raw)).svg.InnerText | Should -BeLike '*ftsZ*'
    }

    It 'has every class and method that its page names' {
        $names = [regex]::Matches($page.Substring($page.IndexOf('## From')), '`([A-Z]\w+)(?:\.(\w+))?`')
        $names.Count | Should -BeGreaterThan 50
        $names.Where{
            $class, $member = $_.Groups[1, 2].Value
            $type = $core.GetExportedTypes() | Where-Object Name -CEQ $class
            -not $type -or ($member -and -not $type.GetMember($member))
        }.Value | Should -BeNullOrEmpty
    }

    It 'lists the genes and tracks that the cmdlets do' {
        [NestedIntervals.Search.GeneCluster[]] $clusters = Import-GeneOrder samples/isolates | Get-GeneCluster 6>$null
        $results = [NestedIntervals.Search.ResultSet]::Of($clusters)
        $results.GetGenes(2) | ConvertTo-Csv | Should -BeExactly ($clusters | Get-Gene -Flank 2 | ConvertTo-Csv)
        $clusters | Export-ClusterBed all.bed
        Get-Text { [NestedIntervals.Reports.BedWriter]::Write($results, $args[0]) } |
            Should -BeExactly (Get-Content all.bed -Raw)
    }

    It 'writes the distances that the cmdlet does' {
        [NestedIntervals.Genomes.GeneOrder[]] $genomes = Get-SampleGenome
        $genomes | Export-DistanceMatrix pairs.csv -Value Similarity
        $comparer = [NestedIntervals.Comparison.GenomeComparer]::new($genomes, $null, $null)
        Get-Text { [NestedIntervals.Reports.DistanceMatrixWriter]::Write($comparer, $args[0], 'Csv', 'Similarity') } |
            Should -BeExactly (Get-Content pairs.csv -Raw)
    }

    It 'writes the proteins that the cmdlet does' {
        [NestedIntervals.Genomes.GeneOrder[]] $genomes = Import-GeneOrder samples/pigment 3>$null 6>$null
        $genomes | Export-GeneProtein proteins
        $written = @{}
        [NestedIntervals.Families.ProteinWriter]::Write($genomes, { ($written[$args[0]] = [IO.StringWriter]::new()) })
        $written.Count | Should -Be 4
        foreach ($name in $written.Keys) {
            "$($written[$name])" | Should -BeExactly (Get-Content "proteins/$name" -Raw)
        }
    }
}
