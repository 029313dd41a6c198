BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'The examples of the paper' {
    BeforeAll { $script:signed = (1..9), (1, -3, -2, 4, 5, -8, -7, -6, 9) }

    It 'builds the PQ-tree of Figure 1' {
        $tree = ConvertTo-PQTree (Get-PaperGenome)
        "$tree" | Should -BeExactly '([1 (2 3) 4] (5 6) [7 8 9])'
        $tree.Nodes.Where{ $_.Type -ne 'Leaf' }.ForEach{ "$($_.Type)$_" } -join ' ' |
            Should -BeExactly 'P1..9 Q1..4 P2..3 P5..6 Q7..9'
    }

    It 'lists its nested intervals by start, then end' {
        (Get-BNestedCommonInterval (Get-PaperGenome)) -join ' ' | Should -Be '1..3 1..4 2..3 2..4 5..6 7..8 7..9 8..9'
        (Get-BNestedCommonInterval (Get-PaperGenome) -B 5).Count | Should -Be 9
    }

    It 'finds the frontiers of the conserved example' {
        (ConvertTo-ConservedIntervalTree $signed).Nodes.ForEach{ "$($_.Frontiers)" } |
            Should -Be '1 4 5 9', '2 3', '6 7 8'
    }

    It 'counts the conserved example' {
        (Measure-BNestedInterval $signed -Kind Conserved -B 3, 1, 2) -join ' ' | Should -Be '3:10 1:5 2:9'
        (Measure-BNestedInterval $signed -Kind Conserved -Spectrum) -join ' ' | Should -Be '1:5 2:9 3:10'
    }

    It 'counts in a tree from brackets' {
        (ConvertTo-PQTree -Notation '[1 2 3 (4 5) 6 7 (8 9) 10 (11 12)]' | Measure-BNestedInterval).Count |
            Should -Be 24
    }
}

Describe 'A node' {
    It 'shows its children by their ranks' {
        $orders = '1 2 3 4', '1 -3 -2 4'
        foreach ($tree in (ConvertTo-PQTree $orders), (ConvertTo-ConservedIntervalTree $orders)) {
            $tree.Nodes[0] | Format-List Children | Out-String | Should -Match '2\.\.3'
        }
    }
}

Describe 'Filters' {
    It 'includes single genes only when asked' {
        (Get-CommonInterval (Get-PaperGenome) -MinimumSize 1 -MaximumSize 1).Genes | Should -Be (1..9)
    }

    It 'filters sizes after finding the maximal intervals' {
        (Get-BNestedCommonInterval (Get-PaperGenome) -Maximal -MaximumSize 3) -join ' ' | Should -Be '5..6 7..9'
    }

    It 'gives the strong intervals' {
        (Get-CommonInterval (Get-PaperGenome) -Strong) -join ' ' | Should -Be '1..4 1..9 2..3 5..6 7..9'
    }
}

Describe 'Circles' {
    It 'finds a cluster across the origin' {
        $cluster = Get-BNestedCommonInterval 'a b c d e f g @', 'g a c e b f d @' -MaximumSize 2
        $cluster.Start, $cluster.End, "$($cluster.Genes)" | Should -Be 7, 1, 'g a'
    }

    It 'takes the topology from a parameter, also for a tree' {
        $lines = 'a b c d e f g', 'g a c e b f d'
        "$(Get-CommonInterval $lines -MaximumSize 2)" | Should -Be ''
        "$(Get-CommonInterval $lines -MaximumSize 2 -Topology Circular)" | Should -Be '7..1'
        "$(ConvertTo-PQTree $lines | Get-CommonInterval -MaximumSize 2 -Topology Circular)" | Should -Be '7..1'
    }

    It 'warns when it has to open a circle' {
        $null = Get-CommonInterval 'a b c @', 'a b c $' -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*opened*'
    }

    It 'gives the clusters of three mitochondria' {
        $genomes = Get-SampleGenome
        ($genomes | Get-BNestedCommonInterval -Maximal).Size | Sort-Object | Should -Be 2, 3, 3, 3, 5, 8
        ($genomes | Get-CommonInterval).Count, ($genomes | Get-ConservedInterval).Count | Should -Be 112, 47
    }
}

Describe 'Unequal genomes' {
    It 'sets genes aside with one warning' {
        $tree = ConvertTo-PQTree 'a x b c d', 'a b c c d', 'b a d' -WarningVariable warnings 3>$null
        "$($tree.Genes)" | Should -Be 'a b d'
        $warnings.Count | Should -Be 1
        "$warnings" | Should -BeLike "*missing*'x'*duplicated*'c'*"
    }
}

Describe 'A million genes' {
    BeforeAll { $script:identity = [int[]] (1..1000000) }

    It 'counts in 64 bits' {
        (Measure-BNestedInterval $identity, $identity).Count | Should -Be 499999500000
    }

    It 'keeps a tree and a count apart from the work that reuses their memory' {
        $spiral = Get-Spiral 30000
        $tree = ConvertTo-PQTree (1..30000), $spiral
        $counts = Measure-BNestedInterval (1..30000), $spiral -B 1, 2 |
            ForEach-Object { $_.Count, (Measure-BNestedInterval $identity, $identity -MaximumSize 2).Count }
        $counts + ($tree | Measure-BNestedInterval).Count | Should -Be 29999, 999999, 29999, 999999, 29999
    }

    It 'streams' {
        (Get-BNestedCommonInterval $identity, $identity | Select-Object -First 5) -join ' ' |
            Should -Be '1..2 1..3 1..4 1..5 1..6'
    }
}
