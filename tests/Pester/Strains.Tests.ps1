BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive
    $script:strains = Import-GeneOrder (Get-ProjectPath 'samples/strains/*.gff3') 6>$null
    $script:sites = $strains | Get-GenomicIsland -BySite 3>$null 6>$null
    $script:islands = $strains | Get-GenomicIsland 3>$null 6>$null

    function Get-Written([object[]] $Result, [string] $Command, [string] $Ending, [hashtable] $Options = @{}) {
        $Result | & $Command "written.$Ending" @Options 3>$null 6>$null
        Get-Content -Raw "written.$Ending"
    }
}
AfterAll { Exit-Scratch }

Describe 'The backbone' {
    It 'is told of by <_>, with the genome that is far less complete' -ForEach @(
        'Get-GenomicIsland', 'Get-GeneCluster -Accessory') {
        $said = $strains | & ([scriptblock]::Create("`$input | $_")) 3>&1 6>&1 | Out-String -Width 500
        $said | Should -BeLike "*The backbone has 80 families.*'strain-L' (56%)*Get-GenomicIsland -ByGenome gives*"
    }

    It 'can be a share or a number of genomes' {
        foreach ($threshold in '100%', 12) {
            $null = $strains | Get-GenomicIsland -Backbone $threshold -InformationVariable told 3>$null 6>$null
            "$told" | Should -BeLike 'The backbone has 43 families.*'
        }
        ($strains | Get-GeneCluster -Accessory -Backbone 100% 3>$null 6>$null).Genes | Should -Contain rplB
        ($strains | Get-GeneCluster -Accessory 3>$null 6>$null).Genes | Should -Not -Contain rplB
    }

    It 'points species to -Tolerant' {
        $null = Import-GeneOrder (Get-ProjectPath 'samples/species/*.gff3') 6>$null |
            Get-GenomicIsland -WarningVariable warned 3>$null 6>$null
        "$warned" | Should -BeLike '*not look like strains of one species*Get-GeneCluster -Tolerant*'
    }

    It 'refuses <Call>' -ForEach @(
        @{ Call = 'Get-GenomicIsland -Backbone 0'; Cause = "*threshold is a number of genomes*'0' is neither*" }
        @{ Call = 'Get-GenomicIsland -Backbone 13'; Cause = '*1 to 12 genomes*' }
        @{ Call = 'Get-GenomicIsland -BySite -ByGenome'; Cause = '*not both*' }
        @{ Call = 'Get-GenomicIsland -MinimumScore 0'; Cause = '*1 or more*' }
        @{ Call = 'Get-GeneCluster -Backbone 90%'; Cause = '*-Backbone needs -Accessory*' }
    ) {
        { $strains | & ([scriptblock]::Create("`$input | $Call -ErrorAction Stop")) } | Should -Throw $Cause
    }
}

Describe 'Islands and sites' {
    It 'list their genes' {
        "$(($sites[0] | Get-Gene -GenomeName strain-F -Flank 1).Name)" |
            Should -BeExactly 'yqgA intP iucA iucB iucC iucD iutA glcA'
        ($islands | Get-Gene).Count | Should -Be ($islands.GeneCount | Measure-Object -Sum).Sum
    }

    It 'are equal to those of the same search' {
        $again = $strains | Get-GenomicIsland -BySite 3>$null 6>$null
        Compare-Object $sites $again | Should -BeNullOrEmpty
        @($sites + $again | Sort-Object -Unique).Count | Should -Be 3
        $fewer = $strains[1..11] | Get-GenomicIsland -BySite 3>$null 6>$null
        $fewer.Label | Should -Contain $sites[0].Label
        $fewer -contains $sites[0] | Should -BeFalse
    }

    It 'have the states of a site in a table' {
        $rows = Get-Written $sites[0] Export-ClusterMatrix csv @{ Format = 'State' } | ConvertFrom-Csv
        $rows.'site 1: between yqgA and glcA' | Should -Be $sites[0].Occupancy.ForEach{ "$($_.State)" }
    }

    It 'count only the islands that a filter lets through' {
        $chosen = $islands | Where-Object Genes -Contains merA
        $rows = Get-Written $chosen Export-ClusterMatrix csv @{ Format = 'Presence' } | ConvertFrom-Csv
        "$($rows.'site 1: between yqgA and glcA')" | Should -BeExactly '0 0 0 1 1 0 0 0 0 1 0 0'
    }

    It 'do not call a site empty where a filter has dropped the island' {
        $chosen = $sites[0].Occupancy | Where-Object State -EQ Occupied
        $rows = Get-Written $chosen Export-ClusterMatrix csv @{ Format = 'State' } | ConvertFrom-Csv
        $rows.'site 1: between yqgA and glcA' |
            Should -Be $sites[0].Occupancy.ForEach{ "$($_.State)" -replace 'Cut', 'NotSelected' }
        Get-Written $chosen Export-ClusterMatrix svg | Should -Match '>occupied<[\s\S]*>island not selected<'
    }

    It 'give the same table where one island lies over two sites' {
        $left, $right = (1..15 -replace '^', 'c'), (17..30 -replace '^', 'c')
        $genomes = 'a1 a2 a3 a4 c16', 'b1 b2 b3 b4 c16', 'c16 d1 d2 d3 d4', 'e1 e2 e3 e4 c16 f1 f2 f3 f4', 'c16' |
            ForEach-Object { "$left $_ $right" }
        $both = $genomes | Get-GenomicIsland -BySite 6>$null
        $all = $genomes | Get-GenomicIsland 6>$null
        ($all.Count, $both.Islands.Count) | Should -Be 4, 5
        foreach ($given in $all, ($all | Copy-Serialized)) {
            Get-Written $given Export-ClusterMatrix csv @{ Format = 'State' } |
                Should -BeExactly (Get-Written $both Export-ClusterMatrix csv @{ Format = 'State' })
        }
    }

    It 'are grouped with the two pieces of a cut island as one locus' {
        $variants = $sites[0] | Group-GeneOrder
        @($variants.Genomes) + @($variants.PartialGenomes) | Sort-Object -Unique |
            Should -Be ('A', 'B', 'C', 'D', 'E', 'F', 'J').ForEach{ "strain-$_" }
    }

    It 'write their bases' {
        foreach ($strain in @{ Name = 'with'; Genes = 1..5 + 91..94 + 6..10 }, @{ Name = 'without'; Genes = 1..10 }) {
            $rows = for ($at = 0; $at -lt $strain.Genes.Count; $at++) {
                "chr`t.`tCDS`t$(900 * $at + 1)`t$(900 * $at + 900)`t.`t+`t0`tID=id$at;gene=g$($strain.Genes[$at])"
            }
            $bases = -join $strain.Genes.ForEach{ 'ATG' + $(if ($_ -gt 90) { 'GGC' } else { 'AAA' }) * 298 + 'TAA' }
            Set-Content "$($strain.Name).gff3" (@('##gff-version 3') + $rows + '##FASTA', '>chr', $bases)
        }
        $site = Import-GeneOrder with.gff3, without.gff3 | Get-GenomicIsland -BySite 6>$null
        foreach ($result in $site, $site.Islands[0], ($site | Copy-Serialized)) {
            -join (Get-Written $result Export-ClusterSequence fna).Split("`n").Trim().Where{ $_ -notlike '>*' } |
                Should -BeExactly (('ATG' + 'GGC' * 298 + 'TAA') * 4)
        }
    }

    It 'give <Command> the same after serialisation' -ForEach @(
        @{ Command = 'Export-ClusterFigure'; Ending = 'svg' }
        @{ Command = 'Export-ClusterMatrix'; Ending = 'svg' }
        @{ Command = 'Export-ClusterMatrix'; Ending = 'csv'; Options = @{ Format = 'State' } }
        @{ Command = 'Export-ClusterReport'; Ending = 'html' }
        @{ Command = 'Export-ClusterBed'; Ending = 'bed'; Options = @{ GenomeName = 'strain-E' } }
    ) {
        $settings = if ($_.Options) { $_.Options } else { @{} }
        foreach ($results in $sites, $islands, @($sites[0].Occupancy)) {
            $expected = Get-Written $results $Command $Ending $settings
            $expected -match 'between yqgA and glcA|site.1' | Should -BeTrue
            (Get-Written ($results | Copy-Serialized) $Command $Ending $settings) -ceq $expected | Should -BeTrue
        }
    }

    It 'open as they were stored in version 3' {
        $site = Import-Clixml -LiteralPath "$PSScriptRoot/Stored/site-3.xml"
        "$((Get-Written $site Export-ClusterMatrix csv @{ Format = 'State' } | ConvertFrom-Csv).
            'site 1: between c4 and c5')" | Should -BeExactly 'Occupied Empty Cut Unknown'
        Get-Written $site Export-ClusterFigure svg | Should -Match '>a1<[\s\S]*>b1<|>b1<[\s\S]*>a1<'
    }
}

Describe 'An uncertain cell' {
    BeforeAll { $script:hemolysin = $strains | Get-GeneCluster -Accessory -Gene hlyA 3>$null 6>$null }

    It 'is missing for pyseer, unless it is to be absent' {
        $hemolysin | Export-ClusterMatrix genes.Rtab -Format Pyseer -WarningVariable warned 3>$null
        (Get-Content genes.Rtab)[1] -replace '^\S+|\t' | Should -BeExactly '1110000.000.'
        "$warned" | Should -BeLike '2 of 12 cells are uncertain*-UncertainAsAbsent writes 0*'
        $hemolysin | Export-ClusterMatrix genes.Rtab -Format Pyseer -UncertainAsAbsent 6>$null
        (Get-Content genes.Rtab)[1] -replace '^\S+|\t' | Should -BeExactly '111000000000'
    }

    It 'is counted for Scoary' {
        $sites | Export-ClusterMatrix sites.csv -Format Scoary -WarningVariable warned 3>$null
        (Get-Content sites.csv)[1] | Should -BeLike '*,1,1,1,1,1,1,0,0,0,1,0,0'
        "$warned" | Should -BeLike '2 of 36 cells are uncertain*Scoary has no missing value*'
    }

    It 'stays so in a stored module' {
        $copy = $hemolysin | Copy-Serialized
        ($copy.Presence | Where-Object IsUncertain).Genome | Should -Be 'strain-H', 'strain-L'
    }
}
