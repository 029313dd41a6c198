BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'Gene families' {
    BeforeEach { Enter-Scratch $TestDrive -WithSamples }
    AfterEach { Exit-Scratch }

    It 'come back from their table as they were found' {
        Skip-WithoutDiamond
        $found = Get-ChildItem samples/pigment | Sort-Object Name |
            Resolve-GeneFamily -ThrottleLimit 1 -Sensitivity Normal 6>$null
        @($found.Genes | Where-Object Name -EQ pigA).Id | Should -Be 'ALB_0040', 'FLV_0160', 'RUB_0230', 'VIR_0330'
        $found[0].Reading.FamilyTable | Should -Be 'DIAMOND'
        $found | Export-GeneFamily families.tsv
        $again = Import-GeneOrder samples/pigment/*.gbk -Orthogroup families.tsv 6>$null
        "$($again.Genes)" | Should -BeExactly "$($found.Genes)"
    }

    It 'of orthologs pass their rule and their names on to later genomes' {
        Skip-WithoutDiamond
        $first = Import-GeneOrder samples/pigment/[af]*.gbk |
            Resolve-GeneFamily -Ortholog -MinimumIdentity 35 -Sensitivity Normal 6>$null
        $first | Export-GeneFamily known.faa
        $later = Resolve-GeneFamily -Path samples/pigment/r*.gbk -Known *.faa -Sensitivity Normal 6>summary.txt
        $later.Reading.FamilyTable | Should -Be 'DIAMOND (orthologs, identity=35)'
        ($later.Genes | Where-Object Id -EQ RUB_0230).Name | Should -BeExactly pigA
        ($later.Genes | Where-Object Id -EQ RUB_0250).Name | Should -Match '^RUB_0250_[0-9a-f]{10}$'
        Get-Content summary.txt -Raw | Should -BeLike '*6 known families*3 new families*'
    }

    It 'of orthologs are sought more sensitively, and still leave the unrelated neighbours of a cluster alone' {
        Skip-WithoutDiamond
        $said = Resolve-GeneFamily -Path samples/pigment/*.gbk -Ortholog -Verbose 4>&1 6>$null
        "$($said -like 'diamond blastp*')" | Should -BeLike '*--very-sensitive*'
        ($said.Where{ $_ -is [NestedIntervals.Genomes.GeneOrder] }.Genes |
            Where-Object Id -EQ RUB_0290).Name | Should -BeExactly RUB_0290
    }

    It 'need DIAMOND, and say how to get it' {
        $refusal = Get-Refusal { Resolve-GeneFamily -Path samples/pigment/*.gbk -DiamondPath nowhere }
        $refusal | Get-ErrorId | Should -Be 'ProgramNotFound'
        "$refusal" | Should -BeLike '*-DiamondPath*'
    }

    It 'can be left to another program, whose table matches the exported proteins' {
        $genomes = Import-GeneOrder samples/pigment/*.gbk
        $genomes | Export-GeneProtein 'new [1]/proteins'
        $files = Get-ChildItem -LiteralPath 'new [1]/proteins' | Sort-Object Name
        $firstIds = $files | ForEach-Object { (Get-Content -LiteralPath $_.FullName -TotalCount 1).Substring(1) }
        Set-Content groups.tsv "Orthogroup`t$($files.BaseName -join "`t")", "OG1`t$($firstIds -join "`t")"
        $named = Import-GeneOrder samples/pigment/*.gbk -Orthogroup groups.tsv 3>$null
        $named.ForEach{ $_.Genes[0].Name } | Should -Be OG1, OG1, OG1, OG1
    }

    It 'write no proteins under -WhatIf, or if one genome has none, or if one file is kept' {
        $genomes = Import-GeneOrder samples/pigment/*.gbk
        $genomes | Export-GeneProtein proteins -WhatIf
        Get-Refusal { $genomes + (Get-SampleGenome)[0] | Export-GeneProtein proteins } | Get-ErrorId |
            Should -Be 'NoProteins'
        Test-Path proteins | Should -BeFalse
        $null = New-Item proteins/Fictibacter_viridis.faa -Force
        Get-Refusal { $genomes | Export-GeneProtein proteins -NoClobber } | Get-ErrorId | Should -Be 'FileExists'
        @(Get-ChildItem proteins -Force).Count | Should -Be 1
    }
}
