BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive
    $script:species = Import-GeneOrder -LiteralPath (Get-ProjectPath 'samples/species') 6>$null
    $script:clusters = $species | Get-GeneCluster -Tolerant -MaximumEValue 1 -InformationVariable told 6>$null
    $script:message = "$told"
    $script:atp = $clusters | Where-Object Genes -Contains atpA
}
AfterAll { Exit-Scratch }

Describe 'Get-GeneCluster -Tolerant' {
    It 'gives each operon of the sample once, and says where to stop reading' {
        $operons = $clusters.ForEach{ $_.Core[1].Substring(0, 3) }
        $operons | Should -Be ($operons | Select-Object -Unique)
        'atp', 'his', 'ure', 'nif' | Should -BeIn $operons
        $message | Should -BeLike "$($clusters.Count) of * clusters have an E-value of 1 or less*"
    }

    It 'shows E-values in its table' {
        $clusters | Out-String | Should -Match 'EValue Label[\s\S]* \de-\d+ '
    }

    It 'counts split and partial genomes, which the exact search cannot' {
        $atp.Support | Should -Be 24
        $atp.Presence.State | Should -Contain Split
        ($species | Get-GeneCluster -Gene atpA)[0].Support | Should -BeLessThan 24
    }

    It 'takes neither <_>' -ForEach '-B 2', '-All' {
        Get-Refusal { & ([scriptblock]::Create("Get-GeneCluster 'a b', 'a b' -Tolerant $_")) } |
            Get-ErrorId | Should -Be AmbiguousParameterSet
    }

    It 'takes paths and the filters of the exact search' {
        $folder = Get-ProjectPath 'samples/species'
        $found = Get-GeneCluster -LiteralPath $folder -Tolerant -Gene 'atp?' -MinimumSize 5 -Reference species-A 6>$null
        "$found $($found.Rank)" | Should -BeExactly "$atp 1"
    }

    It 'warns that -SameStrand cuts nothing without strands' {
        $genomes = 'Genome,Gene', 'A,a', 'A,b', 'B,b', 'B,a' | ConvertTo-GeneOrder 3>$null
        ($genomes | Get-GeneCluster -Tolerant -SameStrand -WarningVariable warnings 3>$null 6>$null).Size | Should -Be 2
        "$warnings" | Should -BeLike '*No strands are given*'
    }

    It 'marks optional families, and tells each gene its role' {
        $atp.Label | Should -BeExactly '[atpI] atpB atpE atpF atpH atpA atpG atpD atpC'
        $roles = foreach ($some in $clusters, ($clusters | Copy-Serialized)) {
            $genes = $some | Get-Gene -Flank 1
            $genes.Where{ $_.Role -eq 'Optional' }.Name | Should -Contain atpI
            $genes.Where{ $_.Role -eq 'Core' }.Name | Should -Not -Contain atpI
            $genes.Where{ -not $_.IsMember }.Role | Sort-Object -Unique | Should -Be Inserted, Flanking
            "$($genes.Role)"
        }
        $roles[1] | Should -BeExactly $roles[0]
    }

    It 'has no nesting chain' {
        $atp | Get-NestingChain -ErrorVariable faults -ErrorAction SilentlyContinue
        "$faults" | Should -BeLike '*does not have to be nested*'
    }
}

Describe 'An exact cluster' {
    It 'has an E-value and states, and keeps its rank under -MaximumEValue' {
        $all = $species | Get-GeneCluster -Quorum 4
        $kept = $species | Get-GeneCluster -Quorum 4 -MaximumEValue 1 6>$null
        $kept.ForEach{ $_.Rank } | Should -Be $all.Where{ $_.EValue -le 1 }.ForEach{ $_.Rank }
        $kept.Count | Should -BeLessThan $all.Count
        $all[0].Presence.Genome | Should -Be $species.Name
    }
}

Describe 'A stored cluster' {
    BeforeAll {
        $script:nif = $clusters | Where-Object Genes -Contains nifH
        $nif | Export-Clixml nif.xml
        $script:copy = Import-Clixml nif.xml
    }

    It 'keeps its E-value, core and states' {
        $copy.Log10EValue, "$($copy.Core)" | Should -Be $nif.Log10EValue, "$($nif.Core)"
        $copy.Presence.ForEach{ "$($_.Genome) $($_.State) $($_.Missing) $($_.Loci)" } |
            Should -Be $nif.Presence.ForEach{ "$($_.Genome) $($_.State) $($_.Missing) $($_.Loci)" }
    }

    It 'draws the picture that the cluster draws, with its tree' {
        $nif | Export-ClusterMatrix live.svg 6>$null
        $copy | Export-ClusterMatrix copy.svg 6>$null
        Get-Content copy.svg | Should -BeExactly (Get-Content live.svg)
    }

    It 'keeps the genomes that lack it when only later loci are stored' {
        $nif.Loci | Select-Object -Skip 2 | Export-Clixml loci.xml
        Import-Clixml loci.xml | Export-ClusterMatrix loci.csv
        (Import-Csv loci.csv).Genome | Should -Be $species.Name
    }

    It 'opens as format 2 stored it' {
        $stored = Import-Clixml -LiteralPath "$PSScriptRoot/Stored/cluster-2.xml"
        "$($stored.Presence.State)" | Should -Be 'Complete Complete Split Absent'
        "$(($stored | Get-Gene).Name)" | Should -Be 'a b c d a b c d a b c d'
    }

    It 'holds genomes as format 3 stored them' {
        "$((Import-Clixml -LiteralPath "$PSScriptRoot/Stored/genome-3.xml").Genes)" | Should -Be 'x -y z'
    }
}
