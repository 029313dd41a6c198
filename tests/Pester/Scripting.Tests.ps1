BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'A genome' {
    BeforeAll {
        $script:genomes = @(Get-SampleGenome mitochondrial-genes.csv) + (ConvertTo-GeneOrder (, (5, -1, 3)))
        $script:whole = $genomes | ConvertTo-Json -Depth 5
        $script:manifest = Get-ProjectPath 'NestedIntervals.psd1'
    }

    It 'survives Export-Clixml' {
        $genomes | Export-Clixml (Join-Path $TestDrive genomes.xml)
        $copies = Import-Clixml (Join-Path $TestDrive genomes.xml)
        $copies[0] | Should -BeOfType NestedIntervals.Genomes.GeneOrder
        $copies | ConvertTo-Json -Depth 5 | Should -BeExactly $whole
    }

    It 'survives the serialiser of remoting, however deep it lies' {
        $text = [Management.Automation.PSSerializer]::Serialize([pscustomobject] @{ Inner = @{ Genomes = $genomes } })
        [Management.Automation.PSSerializer]::Deserialize($text).Inner.Genomes | ConvertTo-Json -Depth 5 |
            Should -BeExactly $whole
    }

    # One job for genomes and results, since starting a process takes longer than all the other tests here.
    It 'goes to a job that imports the module later, and comes back with results that have no new column' {
        $count, $cluster, $interval, $copies = Start-Job {
            Import-Module $using:manifest
            ($using:genomes | Select-Object -First 2 | Measure-BNestedInterval).Count
            Get-GeneCluster 'a b c x', 'c b a'
            Get-CommonInterval 'a b', 'b a'
            $using:genomes
        } | Receive-Job -Wait -AutoRemoveJob
        $count | Should -Be 37
        ($copies | ConvertTo-GeneOrder).ForEach{ "$($_.Genes)" } | Should -Be $genomes.ForEach{ "$($_.Genes)" }
        "$(($cluster, $interval | Get-Gene).Name)" | Should -Be 'a b c c b a a b b a'
        $interval | ConvertTo-Csv | Out-String | Should -Not -Match 'Serialized|Form'
    }

    It 'opens as format 1 stored it' {
        $genome = Import-Clixml -LiteralPath "$PSScriptRoot/Stored/genome-1.xml"
        $genome.Name, "$($genome.Chromosomes)", "$($genome.Chromosomes.IsCircular)", "$($genome.Genes)" |
            Should -Be 'A', 'p q', 'True False', 'x -y z'
        $genome.Genes[1].Id, $genome.Genes[1].Start, $genome.Genes[1].End | Should -Be 't2', 20, 25
    }

    It 'opens as format 2 stored it' {
        $genome = Import-Clixml -LiteralPath "$PSScriptRoot/Stored/genome-2.xml"
        $genome.Name, "$($genome.Genes)", "$($genome.Genes.Symbol)", "$($genome.Genes.Product)" |
            Should -Be 'A', 'x -y z', 'xa yb zc', 'one two one'
        $genome.Reading.Format | Should -Be 'Table'
    }

    It 'opens as format 4 stored it' {
        $genome = Import-Clixml -LiteralPath "$PSScriptRoot/Stored/genome-4.xml"
        "$($genome.Genes)", "$($genome.Genes.IsPseudogene)" | Should -Be 'x -y z', 'False True False'
        ($genome | Get-Gene | ConvertTo-GeneOrder).Genes.IsPseudogene | Should -Be $false, $true, $false
    }

    It 'is found by the name of a gene' {
        ('COX1', 3, 'cox9').ForEach{ @($genomes | Where-Object Genes -Contains $_).Count } | Should -Be 2, 1, 0
    }
}

Describe 'A tree' {
    It 'is shared by ForEach-Object -Parallel' -Skip:($PSVersionTable.PSVersion.Major -lt 7) {
        $manifest = Get-ProjectPath 'NestedIntervals.psd1'
        $genomes = (1..3000), (1..3000 | Get-Random -Count 3000 -SetSeed 1)
        $tree = ConvertTo-PQTree $genomes
        $ask = {
            param($tree, $b)
            $places = $tree | Get-BNestedCommonInterval -B $b -Maximal | Get-IntervalOccurrence
            "$b $($tree | Measure-BNestedInterval -B $b) $($tree.Nodes.Count) $places"
        }
        $askText = $ask.ToString()
        $values = 1, 2, 3, 4, 2997, 2998, 2999, 3000
        $answers = $values | ForEach-Object -ThrottleLimit 8 -Parallel {
            Import-Module $using:manifest
            & ([scriptblock]::Create($using:askText)) $using:tree $_
        }
        $answers | Sort-Object | Should -Be ($values.ForEach{ & $ask (ConvertTo-PQTree $genomes) $_ } | Sort-Object)
    }

    It 'says that it does not survive serialisation' {
        $copy = ConvertTo-PQTree '1 2', '2 1' | Copy-Serialized
        (Get-Refusal { $copy | Get-CommonInterval }).Exception.Message | Should -BeLike '*Send the genomes*'
    }
}

Describe 'A result' {
    BeforeAll {
        Enter-Scratch $TestDrive
        $script:isolates = Get-SampleGenome isolates
        $script:circles = Get-SampleGenome mitochondrial-genes.csv
    }
    AfterAll { Exit-Scratch }

    It 'reaches Get-Gene and the writers as a copy: <_>' -ForEach @(
        '$isolates | Get-GeneCluster | Select-Object -First 1'
        '$circles | Get-GeneCluster -B 30 | Select-Object -First 1'
        '($isolates | Get-GeneCluster -Gene leuA).Loci'
        '$circles | Find-GeneCluster -Gene trnT, trnP, trnF, rrnS'
        '$circles | Get-CommonInterval | Where-Object { $_.End -lt $_.Start } | Select-Object -First 1'
        '$circles | Get-CommonInterval | Select-Object -First 1 | Get-IntervalOccurrence'
    ) {
        $results = & ([scriptblock]::Create($_))
        $live, $copied = $results, ($results | Copy-Serialized) | ForEach-Object {
            $_ | Export-IntervalBed out.bed
            $_ | Export-ClusterMatrix out.csv
            $_ | Export-ClusterFigure out.svg
            @($_ | Get-Gene -Flank 2 | ConvertTo-Csv) + (Get-Content out.bed, out.csv, out.svg) -join "`n"
        }
        $copied | Should -BeExactly $live
    }

    It 'opens as format 1 stored it' {
        $rows = Import-Clixml -LiteralPath "$PSScriptRoot/Stored/cluster-1.xml" | Get-Gene -Flank 1
        "$($rows.ForEach{ "$($_.Genome):$($_.Position):$($_.Name):$($_.IsMember)" })" |
            Should -Be 'A:1:x:True A:2:y:True A:3:z:False B:1:y:True B:2:x:True'
    }

    It 'says what to do once its properties were picked' {
        $isolates | Get-GeneCluster | Select-Object Rank, Loci -First 1 |
            Get-Gene -ErrorVariable faults -ErrorAction SilentlyContinue
        "$($faults | Get-ErrorId) $faults" | Should -BeLike 'InvalidInterval*Where-Object*Export-Clixml*'
    }

    It 'has no cell that a spreadsheet would run' {
        (Get-CommonInterval '-a b', '-a b' | Get-IntervalOccurrence | ConvertTo-Csv | ConvertFrom-Csv)[0].SignedNames |
            Should -BeExactly ' -a b'
        $genomes = 1, 2 | ForEach-Object { "=c`t0`t5`ta", "=c`t9`t15`tb" | ConvertTo-GeneOrder -Format Bed }
        $genomes | Get-CommonInterval | Export-IntervalBed out.bed
        (Get-Content out.bed)[0] | Should -BeLike '_=c*'
    }
}

Describe 'Tab completion' {
    It 'offers <Offers> from the genomes in <Line>' -ForEach @(
        @{ Line = '$animals | Get-GeneCluster -Reference ho'; Offers = "'Homo sapiens'" }
        @{ Line = '$animals | Compare-GeneOrder -Reference Da'; Offers = "'Danio rerio'" }
        @{ Line = 'Find-GeneCluster $animals -Gene cox'; Offers = 'cox1 cox2 cox3' }
        @{ Line = '$found | Get-Gene -GenomeName Dr'; Offers = "'Drosophila melanogaster'" }
        @{ Line = '$found | Export-ClusterFigure a.svg -Anchor atp'; Offers = 'atp6 atp8' }
    ) {
        $script:animals = Get-SampleGenome
        $script:found = $animals | Get-GeneCluster
        "$((TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText)" | Should -BeExactly $Offers
    }

    It 'offers <Offers> after <Line>' -ForEach @(
        @{ Line = 'Measure-BNestedInterval -Kind '; Offers = 'Conserved' }
        @{ Line = 'Get-CommonInterval -Topology '; Offers = 'Circular' }
        @{ Line = 'Get-BNestedCommonInterval -Maxima'; Offers = '-Maximal' }
        @{ Line = 'Import-GeneOrder -Format '; Offers = 'GenBank' }
        @{ Line = 'Import-GeneOrder -GroupBy '; Offers = 'Record' }
        @{ Line = 'Import-GeneOrder -Duplicate '; Offers = 'First' }
        @{ Line = 'Export-GeneOrder -Format '; Offers = 'UniMoG' }
        @{ Line = 'Export-DistanceMatrix -Value '; Offers = 'Similarity' }
        @{ Line = 'Get-CommonInterval $x | Where-Object Min'; Offers = 'MinimumB' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -Contain $Offers
    }
}
