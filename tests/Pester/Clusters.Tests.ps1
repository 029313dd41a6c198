BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive
    $script:isolates = Get-SampleGenome isolates

    # Two genomes whose families are numbers, and whose symbols differ in part.
    $script:numbered = 'Genome,Name,Symbol,Product,Strand', 'A,11,atpB,subunit a,+', 'A,12,atpE,subunit c,+',
        'A,13,,,+', 'A,14,atpF,subunit b,+',
    'B,14,atpF,subunit b,-', 'B,12,,,-', 'B,11,atpB,subunit a,-' | ConvertTo-GeneOrder
}
AfterAll { Exit-Scratch }

Describe 'Get-GeneCluster' {
    It 'takes a quorum of <Quorum> for <Genomes> of six genomes' -ForEach @(
        @{ Quorum = 5; Genomes = 5 }, @{ Quorum = '67%'; Genomes = 5 }, @{ Quorum = '50%'; Genomes = 3 },
        @{ Quorum = '83.4 %'; Genomes = 6 }
    ) {
        "$($isolates | Get-GeneCluster -Quorum $Quorum -All)" |
            Should -BeExactly "$($isolates | Get-GeneCluster -Quorum $Genomes -All)"
        (($isolates | Get-GeneCluster -Quorum $Quorum -All).Support | Measure-Object -Minimum).Minimum |
            Should -Be $Genomes
    }

    It 'refuses <Settings> with <Id>' -ForEach @(
        @{ Settings = '-Quorum 0'; Id = 'InvalidArgument' }, @{ Settings = '-Quorum 0.5'; Id = 'InvalidArgument' },
        @{ Settings = '-Quorum 101%'; Id = 'InvalidArgument' }
        @{ Settings = '-Quorum 7'; Id = 'TooFewGenomes' }, @{ Settings = '-B 0'; Id = 'InvalidB' },
        @{ Settings = '-MaximumGap -1'; Id = 'InvalidArgument' }
        @{ Settings = '-MinimumSize 5 -MaximumSize 4'; Id = 'InvalidSize' },
        @{ Settings = '-Reference nobody'; Id = 'InvalidArgument' }
        @{ Settings = '-Strict'; Id = 'UnequalGeneContent' }, @{ Settings = '-ResultLimit 10'; Id = 'LimitExceeded' }
    ) {
        Get-Refusal { & ([scriptblock]::Create("`$isolates | Get-GeneCluster $Settings")) } | Get-ErrorId |
            Should -Be $Id
    }

    It 'says why <Settings> finds nothing' -ForEach @(
        @{ Settings = '-MinimumSize 50'; Why = '*largest has 10 families*' }
        @{ Settings = '-Gene tnpA'; Why = '*No family of -Gene is in more than 1 genome*' }
        @{ Settings = '-Gene adk -Quorum 6'; Why = '*No family of -Gene is in more than 5 genomes*' }
        @{ Settings = '-Gene recA -Quorum 5'; Why = '*none passes -Gene*' }
    ) {
        "$(& ([scriptblock]::Create("`$isolates | Get-GeneCluster $Settings")) 3>&1)" | Should -BeLike $Why
    }

    It 'takes genomes as the other analyses do' {
        "$(Get-GeneCluster (1, 2, 3, 4), (3, 2, 1))", "$('a b c @', 'c x a @' | Get-GeneCluster)" |
            Should -Be '{1 2 3}', '{a c}'
        (Get-GeneCluster -LiteralPath (Get-ProjectPath 'samples/animal-mitochondria.txt') -Quorum 3).Count |
            Should -Be 6
        "$(ConvertTo-PQTree 'a b c', 'c b a' | Get-GeneCluster -Topology Circular)" | Should -Be '{a b c}'
    }

    It 'labels by symbol, and finds a family by its symbol' {
        $cluster = $numbered | Get-GeneCluster -Gene ATPe
        $cluster.Label, "$($cluster.Genes)", $cluster.Products[1], $cluster.Loci[0].Label |
            Should -Be 'atpB atpE atpF', '11 12 14', 'subunit c', 'atpB atpE (13) atpF'
    }

    It 'goes through CSV and JSON' {
        $cluster = $numbered | Get-GeneCluster
        ($cluster | ConvertTo-Csv | ConvertFrom-Csv).Loci | Should -Be 'A:1..4 B:1..3'
        ($cluster | ConvertTo-Json -Depth 4 | ConvertFrom-Json).Loci[0].Inserted | Should -Be '13'
    }
}

Describe 'Find-GeneCluster' {
    It 'says what is missing and what is inserted' {
        $hit = $isolates | Find-GeneCluster -Gene trp*, hisG | Where-Object Inserted -Contains tnpA
        $hit.Genome, $hit.Size, "$($hit.Missing)", "$($hit.Elsewhere)" | Should -Be 'isolate-C', 7, 'hisG', 'hisG'
    }

    It 'names the genomes without a hit' {
        "$($isolates | Find-GeneCluster -Gene leu* 6>&1 | Select-Object -First 1)" |
            Should -BeLike "*1 genome: 'isolate-D' (has none)*"
    }

    It 'warns of a name that no genome has, and counts it as missing' {
        ($numbered | Find-GeneCluster -Gene atpB, atpE, atpZ -WarningVariable said 3>$null).Missing |
            Should -Be 'atpZ', 'atpZ'
        "$said" | Should -BeLike "*'atpZ'*"
    }

    It 'needs either -Gene or -Cluster' {
        Get-Refusal { $isolates | Find-GeneCluster } | Get-ErrorId | Should -Be 'InvalidArgument'
    }
}

Describe 'The places of a cluster' {
    It 'are rows that read back as the genomes that they came from' {
        $genomes = @(Get-SampleGenome mitochondrial-genes.csv) + $isolates
        $genomes | Get-Gene | Export-Csv genes.csv -NoTypeInformation
        Import-GeneOrder genes.csv 3>$null | Get-Gene | ConvertTo-Csv | Should -Be ($genomes | Get-Gene | ConvertTo-Csv)
    }

    It 'are occurrences, with their orientation' {
        $rows = $isolates | Get-GeneCluster -Gene trpE | Get-IntervalOccurrence
        "$($rows.Orientation)", "$($rows.Interruptions)", $rows[0].Interval |
            Should -Be 'Forward Reverse Forward Rearranged Forward Forward', '0 0 1 0 0 0', 'cluster 1'
    }

    It 'go to BED' {
        $isolates | Get-GeneCluster -Gene trpE | Export-IntervalBed out.bed -GenomeName *B
        Get-Content out.bed | Should -BeExactly "chromosome`t23436`t30161`tcluster_1|isolate-B`t0`t-"
    }

    It 'are counted in a matrix that keeps names as text' {
        ">=A`na b x x a b `$`n>B`nb a `$`n>C`nc `$" | ConvertTo-GeneOrder | Get-GeneCluster |
            Export-ClusterMatrix out.tsv
        Get-Content out.tsv | Should -BeExactly "Genome`tcluster 1: a b", "'=A`t2", "B`t1", "C`t0"
    }
}
