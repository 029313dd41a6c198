BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    $folder = [WildcardPattern]::Escape((Get-ProjectPath 'samples/isolates'))
    $script:isolates = Import-GeneOrder (Join-Path $folder *.gff3)
    $script:clusters = @($isolates | Get-GeneCluster)

    function Get-FigureText([string] $Path, [string] $Class) {
        ([xml] (Get-Content $Path -Raw)).SelectNodes("//*[@class='$Class']").InnerText
    }
}

Describe 'Figures and pages' {
    BeforeEach { Enter-Scratch $TestDrive }
    AfterEach { Exit-Scratch }

    It 'draws <Name>' -ForEach @(
        @{ Name = 'a cluster'; Feed = { $clusters[1] } }
        @{ Name = 'its loci'; Feed = { $clusters[1].Loci } }
        @{ Name = 'hits'; Feed = { $isolates | Find-GeneCluster -Cluster $clusters[1] } }
        @{ Name = 'an interval'; Feed = { @($isolates | Get-CommonInterval -WarningAction Ignore)[0] } }
        @{ Name = 'whole genomes'; Feed = { $isolates } }
    ) {
        & $Feed | Export-ClusterFigure a.svg -NoFold
        Get-FigureText a.svg genome | Sort-Object | Should -Be $isolates.Name
    }

    It 'draws a stored cluster as it draws the cluster' {
        $clusters[1] | Export-Clixml stored.xml
        Import-Clixml stored.xml | Export-ClusterFigure a.svg -Flank 2
        $clusters[1] | Export-ClusterFigure b.svg -Flank 2
        Get-Content a.svg | Should -BeExactly (Get-Content b.svg)
    }

    It 'orders rows as -GenomeName does' {
        $clusters[1] | Export-ClusterFigure a.svg -NoFold -GenomeName isolate-D, 'isolate-[A-D]'
        Get-FigureText a.svg genome | Should -Be 'isolate-D', 'isolate-A', 'isolate-B', 'isolate-C'
    }

    It 'takes colours in three spellings, and warns of a key that matches nothing' {
        $colours = @{ trpE = '#F00'; trpG = '#123456'; 'tnp*' = 'DarkGrey'; trpZ = 'red' }
        $clusters[1] | Export-ClusterFigure a.svg -Color $colours -WarningVariable said -WarningAction SilentlyContinue
        '#ff0000', '#123456', '#a9a9a9' | ForEach-Object { Get-Content a.svg -Raw | Should -Match "fill=`"$_`"" }
        "$said" | Should -BeLike "The key 'trpZ' of -Color matches nothing drawn. The nearest names are 'trpA', *"
    }

    It 'folds a few rows only when asked' {
        $twins = 'a b c', '-c -b -a' | ConvertTo-GeneOrder
        $twins | Export-ClusterFigure a.svg
        $twins | Export-ClusterFigure b.svg -Fold
        Get-FigureText a.svg count | Should -BeNullOrEmpty
        Get-FigureText b.svg count | Should -Not -BeNullOrEmpty
    }

    It 'trims the genes that no other row has' {
        $genomes = 'p a b q', 'a b r' | ConvertTo-GeneOrder
        $genomes | Export-ClusterFigure a.svg -Trim
        Get-FigureText a.svg inside | Should -Be 'a', 'b', 'a', 'b'
    }

    It 'follows a tree, keeps the row of a genome without the cluster, and draws metadata' {
        $genomes = ">one`na b c x`n>two`ny a b c`n>three`nx y" | ConvertTo-GeneOrder
        $hosts = 'one', 'two' | ForEach-Object { [pscustomobject] @{ Genome = $_; Host = 'cow' } }
        $genomes | Get-GeneCluster -Quorum 2 | Select-Object -First 1 |
            Export-ClusterFigure a.svg -Tree '((two,three),one);' -Metadata $hosts -WarningAction Ignore
        Get-FigureText a.svg genome | Should -Be 'two', 'three', 'one'
        Get-FigureText a.svg state | Should -Be 'absent, or not assembled'
        Get-FigureText a.svg strip | Should -Be 'Host'
    }

    It 'refuses <Run>, and writes nothing' -ForEach @(
        @{ Run = { $clusters[0] | Export-ClusterFigure a.png } }
        @{ Run = { $clusters[0] | Export-ClusterReport a.svg } }
        @{ Run = { $clusters[0] | Export-ClusterFigure a.svg -Color @{ atpB = 'red"/><script>' } } }
        @{ Run = { $clusters[0] | Export-ClusterFigure a.svg -Label @{ atpB = 'one', 'two' } } }
        @{ Run = { $clusters[0] | Export-ClusterFigure a.svg -Anchor trpE } }
        @{ Run = { $clusters[0] | Export-ClusterFigure a.svg -Fold -NoFold } }
        @{ Run = { $clusters[0] | Export-ClusterFigure a.svg -GenomeName nobody } }
        @{ Run = { @() | Export-ClusterFigure a.svg } }
        @{ Run = { Get-SampleGenome | Export-IntervalReport a.svg -Region cox1, nothing } }
    ) {
        Get-Refusal $Run | Get-ErrorId | Should -Be 'InvalidArgument'
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It 'keeps the ranks of the objects in a page' {
        $clusters | Select-Object -Skip 1 -First 2 | Export-ClusterReport a.html
        $json = [regex]::Match((Get-Content a.html -Raw), 'id="report-data"[^>]*>([^<]*)').Groups[1].Value
        $data = $json | ConvertFrom-Json
        $data.entries[0, 1].ForEach{ $_.rank } | Should -Be 2, 3
    }

    It 'warns of a page without clusters' {
        @() | Export-ClusterReport a.html -WarningVariable warnings -WarningAction SilentlyContinue
        (Test-Path a.html), $warnings.Count | Should -Be $true, 1
    }

    It 'takes the genomes and the file of a report as <Run>' -ForEach @(
        @{ Run = { $genomes | Export-IntervalReport a.svg } }
        @{ Run = { $genomes | ConvertTo-PQTree | Export-IntervalReport a.svg } }
        @{ Run = { Export-IntervalReport $genomes a.svg } }
        @{ Run = { Export-IntervalReport -OutFile a.svg $genomes } }
        @{ Run = { Export-IntervalReport -Genome $genomes a.svg } }
        @{ Run = { Export-IntervalReport -LiteralPath $path a.svg } }
        @{ Run = { Export-IntervalReport $text a.svg } }
        @{ Run = { Export-IntervalReport $text -OutFile a.svg } }
    ) {
        $script:path = Get-ProjectPath 'samples/animal-mitochondria.txt'
        $script:genomes, $script:text = (Get-SampleGenome), [IO.File]::ReadAllText($path)
        & $Run
        Get-Content a.svg | Should -BeExactly (Get-Content -LiteralPath (Get-ProjectPath 'docs/figure.svg'))
    }

    It 'takes an interval for a region' {
        $interval = Get-SampleGenome | Get-BNestedCommonInterval -Maximal -MinimumSize 8
        Get-SampleGenome | Export-IntervalReport a.svg -Region $interval
        Get-Content a.svg -Raw | Should -BeLike '*The region is trnD to nad3 of the reference*'
    }
}

Describe 'The pages on figures' {
    It '<Page> shows the figure that its commands give' -ForEach @(
        @{ Page = 'figures.md'; Figure = 'cluster.svg' }
        @{ Page = 'report.md'; Figure = 'figure.svg' }
    ) {
        Enter-Scratch $TestDrive -WithSamples
        try {
            Assert-Page (Get-ProjectPath "docs/$Page")
            Get-Content $Figure | Should -BeExactly (Get-Content -LiteralPath (Get-ProjectPath "docs/$Figure"))
        }
        finally { Exit-Scratch }
    }
}
