BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'Get-NestingChain' {
    It 'grows each interval from one gene, by at most MinimumB at a step' {
        foreach ($interval in Get-SampleGenome | Get-ConservedInterval) {
            $chain = $interval | Get-NestingChain
            $chain[0].Size, "$($chain[-1])" | Should -Be 1, "$interval"
            ($chain | Measure-Object AddedCount -Maximum).Maximum | Should -Be $interval.MinimumB
            $chain.AddedGenes | Sort-Object | Should -Be ($interval.Genes | Sort-Object)
        }
    }
}

Describe 'Get-IntervalOccurrence' {
    It 'gives each genome its own order, orientation and interruptions' {
        $rows = Get-BNestedCommonInterval 'a b c d', 'd $ -c x -b -a',
            'b a c $ d' -Maximal -WarningAction SilentlyContinue | Get-IntervalOccurrence
        $rows.ForEach{ "$($_.Chromosome): $($_.SignedNames), $($_.Orientation), $($_.Interruptions)" } |
            Should -Be '1: a b c, Forward, 0', '2: -c -b -a, Reverse, 1', '1: b a c, Rearranged, 0'
    }

    It 'gives base pairs, for the chosen genomes' {
        $cluster = Get-SampleGenome mitochondrial-genes.csv | Get-BNestedCommonInterval -Maximal |
            Where-Object Genes -Contains rrnS
        $row = $cluster | Get-IntervalOccurrence -GenomeName homo*
        $row.Chromosome, $row.StartPosition, $row.EndPosition | Should -Be 'NC_012920', 648, 3229
    }
}

Describe 'Measure-IntervalSignificance' {
    It 'repeats for a seed, on any number of threads' {
        $runs = 1, 2, 5 | ForEach-Object {
            $rows = Get-SampleGenome | Measure-IntervalSignificance -Trials 3000 -Seed 4 -ThrottleLimit $_
            $rows.TrialsAsLarge -join ' '
        }
        $runs | Should -Be $runs[0], $runs[0], $runs[0]
    }

    It 'reports the seed that it drew' {
        $first = @(Get-SampleGenome | Measure-IntervalSignificance)
        (Get-SampleGenome | Measure-IntervalSignificance -Seed $first[0].Seed).PValue | Should -Be $first.PValue
    }
}

Describe 'Compare-GeneOrder' {
    BeforeAll { $script:genomes = ConvertTo-GeneOrder '1 2 3 4', '2 1 3 4', '4 2 1 3' -Name A, 'B [1]', C }

    It 'gives the conserved distance' {
        (Compare-GeneOrder (1..17), '1 2 3 4 5 6 8 7 9 -10 11 12 13 14 15 16 17' -Kind Conserved).Distance |
            Should -Be 90
    }

    It 'takes a reference as <How>' -ForEach @(
        @{ How = 'a name'; Run = { $genomes | Compare-GeneOrder -Reference 'B [1]' } }
        @{ How = 'a wildcard'; Run = { $genomes | Compare-GeneOrder -Reference b* } }
        @{ How = 'one of the genomes'; Run = { $genomes | Compare-GeneOrder -Reference $genomes[1] } }
        @{ How = 'a copy of one'; Run = { $genomes |
        Compare-GeneOrder -Reference (ConvertTo-GeneOrder '2 1 3 4' -Name 'B [1]') } }
        @{ How = 'another genome'; Run = { $genomes[0, 2] | Compare-GeneOrder -Reference $genomes[1] } }
    ) {
        (& $Run).ForEach{ "$_" } | Should -Be 'B [1] / A', 'B [1] / C'
    }

    It 'measures a transposition by <Metric>' -ForEach @(
        @{ Metric = 'Breakpoint'; Distance = 3; Similarity = 0.5 }
        @{ Metric = 'Dcj'; Distance = 2; Similarity = 1 - 2 / 6 }
        @{ Metric = 'Inversion'; Distance = 3; Similarity = 0.5 }
    ) {
        $pair = Compare-GeneOrder 'a b c d e f @', 'e f a c d b' -Metric $Metric -WarningAction SilentlyContinue
        $pair.MetricName, $pair.Distance, $pair.Count | Should -Be $Metric, $Distance, 3
        [math]::Abs($pair.Similarity - $Similarity) | Should -BeLessThan 1e-9
    }

    It 'leaves genes out for <_>' -ForEach 'Interval', 'Dcj' {
        (Compare-GeneOrder 'a x1 b c x2', 'x2 a b x1 c' -Metric $_ -ExcludeGene X*).Distance | Should -Be 0
    }

    It 'names the remedy when intervals open a circle' {
        $null = Compare-GeneOrder 'a b c d @', 'c d a b' -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -BeLike '*-Topology Circular*'
    }

    It 'goes on after a pair with nothing in common' {
        $pairs = Compare-GeneOrder 'a b', 'c d',
            'a b c d' -ErrorVariable faults -ErrorAction SilentlyContinue -WarningAction SilentlyContinue
        $pairs.Reference | Should -Be 'genome 1', 'genome 2'
        $faults | Get-ErrorId | Should -Be 'NoSharedGenes'
    }
}

Describe 'Export-DistanceMatrix' {
    BeforeAll {
        Enter-Scratch $TestDrive
        $script:genomes = Get-SampleGenome worm-mitochondria.txt
        $script:pairs = $genomes | Compare-GeneOrder
    }
    AfterAll { Exit-Scratch }

    It 'writes the same <_> from genomes, comparisons and their copies' -ForEach 'Distance', 'Similarity',
        'NormalizedDistance' {
        $genomes | Export-DistanceMatrix genomes.phy -Value $_
        Export-DistanceMatrix pairs.phy -InputObject $pairs -Value $_
        $pairs | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv | Export-DistanceMatrix csv.phy -Value $_
        $pairs | Export-Clixml pairs.xml
        Import-Clixml pairs.xml | Export-DistanceMatrix xml.phy -Value $_
        foreach ($name in 'pairs', 'csv', 'xml') { Get-Content "$name.phy" | Should -Be (Get-Content genomes.phy) }
    }

    It 'takes a metric, a topology and genes to leave out' {
        'a b x c d', 'c d a b x', 'x -b c d a' |
            Export-DistanceMatrix events.phy -Metric Inversion -Topology Circular -ExcludeGene x -Format StrictPhylip
        Get-Content events.phy | Should -Be '3', 'genome_1   0 0 1', 'genome_2   0 0 1', 'genome_3   1 1 0'
    }

    It 'writes CSV to a .csv' {
        $pairs | Export-DistanceMatrix matrix.csv
        (Import-Csv matrix.csv)[0].($genomes[2].Name) | Should -Be $pairs[1].Distance
    }

    It 'refuses a matrix with a hole' {
        Get-Refusal { $pairs[0, 1] | Export-DistanceMatrix hole.phy } | Get-ErrorId | Should -Be 'IncompleteMatrix'
    }

    It 'refuses to mix settings' {
        Get-Refusal { $pairs[0, 1] + ($genomes | Compare-GeneOrder -B 1)[2] | Export-DistanceMatrix mix.phy } |
            Get-ErrorId | Should -Be 'IncompleteMatrix'
        $dcj = $genomes | Compare-GeneOrder -Metric Dcj | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv
        Get-Refusal { $pairs[0, 1] + $dcj[2] | Export-DistanceMatrix mix.phy } | Get-ErrorId |
            Should -Be 'IncompleteMatrix'
        Get-Refusal { $pairs | Export-DistanceMatrix mix.phy -Metric Dcj } | Get-ErrorId | Should -Be 'InvalidArgument'
        Get-Refusal { $pairs | Export-DistanceMatrix mix.phy -Kind Conserved } | Get-ErrorId |
            Should -Be 'InvalidArgument'
    }
}

Describe 'Export-IntervalReport' {
    It 'chooses the form by extension, and keeps the title text' {
        $page, $figure = (Join-Path $TestDrive report.HTML), (Join-Path $TestDrive figure.svg)
        $page, $figure | ForEach-Object { Get-SampleGenome | Export-IntervalReport -OutFile $_ -Title '<b>&' }
        Get-Content $page -TotalCount 1 | Should -Be '<!doctype html>'
        ([xml] (Get-Content $figure -Raw)).DocumentElement.InnerText | Should -BeLike '*<b>&*'
    }
}
