BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:quiet = @{ WarningAction = 'SilentlyContinue' }
    $script:genomes = Get-SampleGenome mitochondrial-genes.csv
}

Describe 'An interval' {
    BeforeAll {
        Set-Content "$TestDrive/families.tsv" "Orthogroup`tA`tB`nF1`ta1`tb3`nF2`ta3`tb1`nF3`ta2`t`nF4`t`tb2, b4"
        $row = "chr7`t.`tgene`t{0}`t{1}`t.`t+`t.`tID={2}"
        Set-Content "$TestDrive/A.gff3" '##gff-version 3', ($row -f 100, 200, 'a1;gene=waxy'),
        ($row -f 300, 400, 'a2'), ($row -f 500, 600, 'a3')
        Set-Content "$TestDrive/B.gff3" '##gff-version 3', ($row -f 10, 20, 'b1'), ($row -f 30, 40, 'b2'),
        ($row -f 5000, 6000, 'b4'), ($row -f 7000, 8000, 'b3')
        $script:pair = Import-GeneOrder "$TestDrive/?.gff3" -Orthogroup "$TestDrive/families.tsv" @quiet 6>$null
    }

    It 'gives its place, ids and symbols in the reference' {
        $interval = $pair | Get-CommonInterval @quiet
        $interval.Chromosome, $interval.StartPosition, $interval.EndPosition | Should -Be 'chr7', 100, 600
        $interval.Genes + $interval.GeneIds + $interval.Symbols | Should -Be 'F1', 'F2', 'a1', 'a3', 'waxy', ''
        $interval.Interruptions | Should -Be 2
    }

    It 'keeps its key under another reference' {
        $other = $pair | Get-CommonInterval -Reference b @quiet
        $other.GeneIds + $other.EndPosition | Should -Be 'b1', 'b3', 8000
        $other.Key | Should -Be ($pair | Get-CommonInterval @quiet).Key
    }

    It 'is found by <_>' -ForEach 'f1', 'waxy', 'a3', 'b1', 'wax*' {
        ($pair | Get-CommonInterval -Gene $_ @quiet).Size | Should -Be 2
    }

    It 'says why <Gene> is in none' -ForEach @(
        @{ Gene = 'a2'; Reason = "*contain 'F3'*missing*Get-GeneCluster*" }
        @{ Gene = 'b2'; Reason = "*contain 'F4'*duplicated*" }
        @{ Gene = 'wxy'; Reason = "No gene is called 'wxy'*" }
    ) {
        $pair | Get-CommonInterval -Gene $Gene -WarningVariable said @quiet | Should -BeNullOrEmpty
        "$($said[-1])" | Should -BeLike $Reason
    }

    It 'has no place in a tree from bracket notation' {
        $interval = ConvertTo-PQTree -Notation '((a b) (c d))' | Get-CommonInterval -Gene c -MaximumSize 2
        "$($interval.GeneIds)|$($interval.Chromosome)|$($interval.StartPosition)|$($interval.Interruptions)" |
            Should -Be 'c d|||0'
    }
}

Describe '<Command>' -ForEach @(
    'Get-BNestedCommonInterval', 'Get-BNestedConservedInterval', 'Get-CommonInterval', 'Get-ConservedInterval' |
        ForEach-Object { @{ Command = $_ } }
) {
    It 'keeps the intervals that contain one of some genes' {
        $expected = $genomes | & $Command | Where-Object { $_.Genes -match '^(atp.|rrnS)$' }
        $expected.Count | Should -BeGreaterThan 0
        ($genomes | & $Command -Gene atp*, rrnS).Key | Should -Be $expected.Key
    }

    It 'takes a reference and excludes genes' {
        $found = & $Command 'a b x c', '-c -b -a x' -Reference 'genome 2' -ExcludeGene x -Strict -WarningVariable said
        $found.ForEach{ "$($_.Genes):$($_.Interruptions)" } | Should -Be 'c b:1', 'c b a:1', 'b a:0'
        $said | Should -BeNullOrEmpty
    }
}

Describe 'The choice of genes' {
    It 'applies to counts and to significance' {
        $choice = @{ Gene = 'cox1'; ExcludeGene = 'trn*'; Reference = $genomes[1].Name }
        ($genomes | Measure-BNestedInterval @choice).Count |
            Should -Be @($genomes | Get-BNestedCommonInterval @choice).Count
        ($genomes | Measure-IntervalSignificance -Trials 9 @choice).Key |
            Should -Be ($genomes | Get-BNestedCommonInterval -Maximal @choice).Key
    }

    It 'stays with a tree' {
        $tree = ConvertTo-PQTree 'a b x y c', 'c b a y x' -ExcludeGene x
        "$($tree | ConvertTo-PQTree -ExcludeGene y -Reference *2)" | Should -Be '[c b a]'
        $tree.SetAside.Excluded | Should -Be 'x'
    }

    It 'is stated in a report' {
        $genomes | Export-IntervalReport "$TestDrive/page.html" -Gene cox1 -ExcludeGene trn*
        Get-Content "$TestDrive/page.html" -Raw | Should -Match '(?s)Only clusters with cox1.*"excluded":\[\d'
    }

    It 'is refused with <Id>' -ForEach @(
        @{ Id = 'InvalidArgument'; Script = { Get-CommonInterval 'a b', 'b a' -Reference nobody } }
        @{ Id = 'InvalidArgument'; Script = { Get-CommonInterval 'a b', 'b a' -Gene z -Strict } }
        @{ Id = 'InvalidArgument'; Script = { ConvertTo-PQTree -Notation '(a b)' -ExcludeGene a } }
        @{ Id = 'NoSharedGenes'; Script = { Get-CommonInterval 'a b', 'b a' -ExcludeGene * } }
    ) {
        Get-Refusal $Script | Get-ErrorId | Should -Be $Id
    }
}

Describe 'A node' {
    It 'goes wherever its interval goes' {
        $node = ($genomes | ConvertTo-PQTree).Nodes | Where-Object Genes -Contains cox1 | Select-Object -Last 1 -Skip 1
        $interval = $genomes | Get-CommonInterval -Strong | Where-Object Key -EQ $node.Key
        $results = foreach ($item in $interval, $node, ($node.ToInterval() | Copy-Serialized)) {
            $item | Export-IntervalBed "$TestDrive/node.bed" -GenomeName Homo*
            $item | Export-ClusterFigure "$TestDrive/node.svg"
            "$($item | Get-IntervalOccurrence) $($item | Get-Gene) $(Get-Content "$TestDrive/node.bed")"
        }
        $results[0] | Should -BeLike '*cox1*'
        $results | Should -Be (@($results[0]) * 3)
        Compare-Object ($node | Get-NestingChain) ($interval | Get-NestingChain) | Should -BeNullOrEmpty
        "$(Get-Refusal { $node | Copy-Serialized | Get-Gene -ErrorAction Stop })" | Should -BeLike '*ToInterval()*'
    }

    It 'writes all its genes to CSV, unless its tree is over 100 levels deep: <Size>' -ForEach @(
        @{ Size = 101; Written = 101 }
        @{ Size = 102; Written = 13 }
    ) {
        $root = (ConvertTo-PQTree (1..$Size), (Get-Spiral $Size)).Roots[0]
        $root.Genes | Should -Be (1..$Size)
        ($root | ConvertTo-Csv | ConvertFrom-Csv).Genes.Split(' ').Count | Should -Be $Written
    }
}

Describe 'Comparing <Type>' -ForEach @(
    @{ Type = 'GeneOrder'; Make = { $args } }
    @{ Type = 'Chromosome'; Make = { $args.Chromosomes } }
    @{ Type = 'GeneRow'; Make = { $args | Get-Gene } }
    @{ Type = 'GeneInterval'; Make = { $args | Get-CommonInterval } }
    @{ Type = 'PQTree'; Make = { $args | ConvertTo-PQTree } }
    @{ Type = 'PQNode'; Make = { ($args | ConvertTo-PQTree).Nodes } }
    @{ Type = 'ConservedNode'; Make = { ($args | ConvertTo-ConservedIntervalTree).Nodes } }
    @{ Type = 'NestingStep'; Make = { $args | Get-CommonInterval -MaximumSize 3 | Get-NestingChain } }
    @{ Type = 'IntervalOccurrence'; Make = { $args | Get-CommonInterval -MaximumSize 3 | Get-IntervalOccurrence } }
    @{ Type = 'IntervalSignificance'; Make = { $args | Measure-IntervalSignificance -Trials 3 -Seed 1 } }
    @{ Type = 'IntervalCount'; Make = { $args | Measure-BNestedInterval -B (1..11) } }
    @{ Type = 'GenomeComparison'; Make = { $args | Compare-GeneOrder } }
    @{ Type = 'GeneOrderGroup'; Make = { $args | Group-GeneOrder } }
    @{ Type = 'RearrangementStep'; Make = { $args | Get-RearrangementScenario } }
    @{ Type = 'RearrangementScenario'; Make = { $args | Get-RearrangementScenario -Summary } }
    @{ Type = 'ClusterStep'; Make = { ($args | Get-GeneCluster)[0].Loci[0] | Get-NestingChain } }
) {
    BeforeAll {
        function Get-Result([string] $Prefix, [int] $Size) {
            $first = (1..$Size).ForEach{ "$Prefix$_" } -join ' '
            $typed = $first, ($first -replace "\b(${Prefix}3)\b", '-$1') | ConvertTo-GeneOrder
            & $Make @typed
        }
        $script:items = @(Get-Result a 12)
    }

    It 'finds the same results equal' {
        $again = @(Get-Result a 12)
        $items[0].GetType().Name | Should -Be $Type
        Compare-Object $items $again | Should -BeNullOrEmpty
        $items -contains $again[-1] | Should -BeTrue
        @($items + $again | Sort-Object -Unique).Count | Should -Be $items.Count
        @($items + $again | Group-Object).Count | Should -Be $items.Count
    }

    It 'tells results of other genes apart' {
        Compare-Object $items @(Get-Result x 13) -IncludeEqual -ExcludeDifferent | Should -BeNullOrEmpty
    }

    It 'sorts in the order of the listing' {
        # Nodes are listed in preorder, and sort as intervals do.
        if ($Type -like '*Node') { $items = @($items | Sort-Object Start, End) }
        $sorted = @($items[($items.Count - 1)..0] | Sort-Object)
        (0..($items.Count - 1)).Where{ -not [object]::ReferenceEquals($sorted[$_], $items[$_]) } | Should -BeNullOrEmpty
    }
}

Describe 'A gene' {
    It 'equals another of the same name and strand' {
        $one, $other = 'a b', 'A -b' | ConvertTo-GeneOrder
        $one.Genes.ForEach{ $other.Genes -contains $_ } | Should -Be $true, $false
    }
}

Describe 'Distances' {
    It 'count unsigned adjacencies in genomes that were typed without signs' {
        (Compare-GeneOrder (1..6), (1, 4, 3, 2, 5, 6) -Metric Breakpoint).Distance | Should -Be 2
        (Compare-GeneOrder '1 2 3 4 5 6', '1 4 3 2 5 6' -Metric Breakpoint).Distance | Should -Be 2
    }

    It 'come with a warning if pairs share different numbers of genes: <Case>' -ForEach @(
        @{ Case = 'genomes'; Make = { $args } }
        @{ Case = 'comparisons'; Make = { Compare-GeneOrder $args @quiet } }
        @{ Case = 'CSV'; Make = { Compare-GeneOrder $args @quiet | ConvertTo-Csv | ConvertFrom-Csv } }
    ) {
        $given = & $Make 'a b c d' 'a c b d' 'a b c'
        $given | Export-DistanceMatrix "$TestDrive/raw.phy" -WarningVariable said @quiet
        "$said" | Should -BeLike '*between 3 and 4 genes*-Metric Breakpoint and -Value NormalizedDistance*'
        $given | Export-DistanceMatrix "$TestDrive/fair.phy" -Value NormalizedDistance -WarningVariable said @quiet
        "$said" | Should -Not -BeLike '*raw*'
    }

    It 'warn in a comparison only if the numbers differ' {
        $null = Compare-GeneOrder 'a b c d', 'a c b d', 'a b c' -WarningVariable said @quiet
        "$said" | Should -BeLike '*between 3 and 4 genes*-Metric Breakpoint*'
        $null = Compare-GeneOrder 'a b c x', 'a c b y', 'a b c z' -WarningVariable said @quiet
        "$said" | Should -Not -BeLike '*raw*'
    }
}
