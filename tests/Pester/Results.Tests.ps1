BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive -WithSamples
    $pigment = Import-GeneOrder samples/pigment/*.gbk
    $isolates = Import-GeneOrder samples/isolates/*.gff3

    # The cells of each column after the genomes' names, with a dot for an empty one.
    function Get-Column([object[]] $Results, [string] $Format) {
        $Results | Export-ClusterMatrix matrix.csv -Format $Format 6>$null
        $rows = @(Import-Csv matrix.csv)
        foreach ($heading in $rows[0].PSObject.Properties.Name | Select-Object -Skip 1) {
            "$($rows.ForEach{ if ($_.$heading) { $_.$heading } else { '.' } })"
        }
    }

    # The proteins of the sample cluster, without their headers.
    $proteins = (Get-Content samples/pigment-cluster.faa -Raw) -split '>.*' -replace '\s' -ne ''
}

AfterAll { Exit-Scratch }

Describe 'A selection of places' {
    It 'is had only by the genomes that a filter keeps' {
        Skip-WithoutDiamond
        $hits = $pigment | Find-GeneCluster -Query samples/pigment-cluster.faa -Sensitivity Fast |
            Where-Object Identity -GT 90
        Get-Column $hits Presence | Should -BeExactly '1 0 0 0'
        $hits | Export-ClusterMatrix out.tsv -Format Pyseer 6>&1 | Should -BeLike '*absent from 3 genomes*'
        (Get-Content out.tsv)[1] | Should -BeLike "*`t1`t0`t0`t0"
    }

    It 'is judged by the parts of a split locus that are left' {
        $parts = $isolates | Find-GeneCluster -Gene atp* -GenomeName $isolates[-1].Name
        Get-Column $parts State | Should -BeExactly Split
        Get-Column ($parts | Sort-Object Size)[0] State | Should -BeExactly Absent
    }

    It 'keeps what the search said of partial genomes only while it has every locus' {
        $cluster = 'a b c d', 'a b c d', 'a b c x' | Get-GeneCluster -All | Where-Object Size -EQ 4
        Get-Column $cluster.Loci State | Should -BeExactly 'Complete Complete Partial'
        Get-Column $cluster.Loci[1] State | Should -BeExactly 'Absent Complete Absent'
    }

    It 'counts a place once, however often it is given' {
        $hits = 'a b', 'b a' | Find-GeneCluster -Gene a, b
        Get-Column ($hits + $hits) Loci | Should -BeExactly '1 1'
    }

    It 'has a column for presence rows without any hit, also as copies' {
        $rows = 'x x a x x x x b x x x x c x x', 'z' | Find-GeneCluster -Gene a, b, c -Presence 6>$null
        Get-Column $rows State | Should -BeExactly 'Scattered Absent'
        Get-Column ($rows | Copy-Serialized) State | Should -BeExactly 'Scattered Absent'
    }
}

Describe 'A genome whose locus is no hit' {
    It 'does not have the cluster under <Limit>' -ForEach @(
        @{ Limit = '-RequiredGene'; Given = @{ RequiredGene = 'd' } }
        @{ Limit = '-MinimumSize'; Given = @{ MinimumSize = 4 } }
    ) {
        $genomes = 'a b c d', 'a b c x', 'x x a b c x x x x d x x'
        Get-Column ($genomes | Find-GeneCluster -Gene a, b, c, d @Given 6>$null) Presence | Should -BeExactly '1 0 0'
        ($genomes | Find-GeneCluster -Gene a, b, c, d @Given -Presence 6>$null).ForEach{ "$($_.State) $($_.Missing)" } |
            Should -BeExactly 'Complete ', 'Absent d', 'Scattered '
    }
}

Describe 'Results of several searches' {
    It 'leave the cells of genomes that were not searched empty in the format <_>' -ForEach 'Auto', 'Presence' {
        $clusters = @($isolates[0, 1] | Get-GeneCluster)[0], @($isolates[3, 4] | Get-GeneCluster)[0]
        Get-Column $clusters $_ | Should -BeExactly '1 1 . .', '. . 1 1'
    }

    It 'stay apart where only their limits differ, and join where only their genomes do' {
        $genomes = ">A`na b `$`n>B`na x b `$" | ConvertTo-GeneOrder
        $near, $far = 0, 1 | ForEach-Object {
            , @($genomes | Find-GeneCluster -Gene a, b -MinimumSize 2 -MaximumGap $_ 6>$null)
        }
        Get-Column ($near + $far) Loci | Should -BeExactly '1 0', '1 1'
        Get-Column $genomes.ForEach{ $_ | Find-GeneCluster -Gene a, b } Loci | Should -BeExactly '1 1'
    }

    It 'stay apart for two queries of one name, given <Name>' -ForEach @(
        @{ Name = 'as letters'; Find = { $pigment | Find-GeneCluster -Query $proteins[0, 3] } }
        @{ Name = 'in two calls'; Find = { $proteins[0, 3].ForEach{ $pigment | Find-GeneCluster -Query $_ } } }
        @{
            Name = 'as files'
            Find = {
                0, 3 | ForEach-Object { $null = New-Item "$_/query.faa" -Value ">p`n$($proteins[$_])" -Force }
                $pigment | Find-GeneCluster -Query 0/query.faa, 3/query.faa
            }
        }
    ) {
        Skip-WithoutDiamond
        $hits = & $Find
        foreach ($given in $hits, ($hits | Copy-Serialized)) {
            Get-Column $given Loci | Should -BeExactly '1 1 1 1', '1 1 1 1'
            $given | Export-ClusterFigure out.svg
            [regex]::Matches((Get-Content out.svg -Raw), '>Hits of query[^<]*</text>').Count | Should -Be 2
        }
    }
}

Describe 'Compare-Object and Sort-Object -Unique' {
    It 'tell apart <Name> that have the same text' -ForEach @(
        @{ Name = 'clusters'; Find = { $args | Get-GeneCluster }; One = 'a b', 'a b'; Other = 'x a b', 'a b' }
        @{ Name = 'loci'; Find = { ($args | Get-GeneCluster).Loci[0] }; One = 'a b', 'a b'; Other = 'c d', 'c d' }
        @{ Name = 'hits'; Find = { 'a b' | Find-GeneCluster -Gene $args }; One = 'a', 'b'; Other = 'a', 'b', 'c' }
        @{
            Name = 'presence rows'
            Find = { 'a b' | Find-GeneCluster -Gene $args -Presence }
            One = @('a')
            Other = @('b')
        }
    ) {
        $first, $again, $second = (& $Find @One), (& $Find @One), (& $Find @Other 3>$null)
        "$first" | Should -BeExactly "$second"
        Compare-Object $first $again | Should -BeNullOrEmpty
        @(Compare-Object $first $second).Count | Should -Be 2
        @($first, $second, $again | Sort-Object -Unique).Count | Should -Be 2
        [Collections.Generic.HashSet[object]]::new([object[]] ($first, $second, $again)).Count | Should -Be 2
    }

    It 'put places in the order of their genes' {
        ('x a x x x x x x x x a' | Find-GeneCluster -Gene a | Sort-Object).First | Should -Be 2, 11
    }
}

Describe 'A Newick tree given to an analysis as -Tree' {
    It 'is refused with the cause, as <_>' -ForEach "'species.nwk'", "'(A,(B,C));'", 'Get-Item species.nwk' {
        Set-Content species.nwk '(A,(B,C));'
        $tree = & ([scriptblock]::Create($_))
        "$(Get-Refusal { $isolates | Get-GeneCluster -Tree $tree })" |
            Should -BeLike '*no phylogeny*Export-ClusterMatrix*'
    }
}

Describe 'A stored cluster of many genomes' {
    BeforeAll {
        $lines = foreach ($number in 1..1000) {
            ">plasmid$number"
            $shared = if ($number % 10 -eq 0) { 'repA repB parA parB' } elseif ($number -eq 7) { 'repA repB parA' }
            "p$number $shared q$number $(if ($number % 8 -eq 0) { 'tetR tetA' }) `$"
        }
        $plasmids = $lines | ConvertTo-GeneOrder
        $script:clusters = $plasmids | Get-GeneCluster -All -MaximumGap 0 -Quorum 50 3>$null 6>$null
        $clusters | Export-Clixml many.xml
        $script:copies = Import-Clixml many.xml
    }

    It 'takes no more than a few times its loci as text' {
        (Get-Item many.xml).Length | Should -BeLessThan (3 * "$($clusters.Loci | ConvertTo-Csv)".Length)
    }

    It 'comes back with every property, also after a second trip' {
        function Get-Text($Clusters) {
            ($Clusters, $Clusters.Loci, $Clusters.Presence | ForEach-Object { $_ | ConvertTo-Csv }) -join "`n"
        }
        $live = Get-Text ($clusters | Select-Object * -ExcludeProperty Variants)
        Get-Text ($copies | Select-Object * -ExcludeProperty Variants) | Should -BeExactly $live
        Get-Text ($copies | Copy-Serialized | Select-Object * -ExcludeProperty Variants) | Should -BeExactly $live
        Compare-Object $clusters $copies | Should -BeNullOrEmpty
    }

    It 'keeps a property that was added' {
        ($clusters[-1] | Add-Member Host pig -PassThru | Copy-Serialized).Host | Should -BeExactly pig
    }

    It 'is only stored so above 100 genomes' {
        $few, $many = 100, 101 | ForEach-Object { @('a b') * $_ | Get-GeneCluster 3>$null | Copy-Serialized }
        $few | Should -Not -BeOfType NestedIntervals.Search.GeneCluster
        $many | Should -BeOfType NestedIntervals.Search.GeneCluster
        $few.Loci.Count, $few.Presence.Count, $many.Loci.Count, $many.Presence.Count | Should -Be 100, 100, 101, 101
    }

    It 'says why it has no chain' {
        $copies[0] | Get-NestingChain -ErrorVariable faults -ErrorAction SilentlyContinue
        "$faults" | Should -BeLike '*send the genomes*'
    }
}

Describe 'Results that format 3 stored' {
    It 'open as a cluster of few genomes, as one of many, and as a hit' {
        $few, $many, $hit = Import-Clixml -LiteralPath "$PSScriptRoot/Stored/results-3.xml"
        Get-Column $few State | Should -BeExactly 'Complete Complete Split Absent'
        "$(($few | Get-Gene).Name)" | Should -BeExactly 'a b c d a b c d a b c d'
        "$($many.Loci) $($many.Presence.Count) $($many.Presence[2].State)" |
            Should -BeExactly 'g1:1..3 g2:1..3 101 Partial'
        Get-Column $hit Identity | Should -BeExactly '. 76.8 . .'
    }
}
