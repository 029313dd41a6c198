BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive -WithSamples
    $pigment = Import-GeneOrder samples/pigment/*.gbk
    $isolates = Import-GeneOrder samples/isolates/*.gff3
    $clusters = $isolates | Get-GeneCluster 6>$null
}

AfterAll { Exit-Scratch }

Describe 'Find-GeneCluster -Query' {
    It 'finds a cluster in genomes without families, with identities' {
        Skip-WithoutDiamond
        $hits = $pigment | Find-GeneCluster -Query samples/pigment-cluster.faa -Sensitivity Normal -RequiredGene piga
        $hits.State | Should -Be Complete, Complete, Complete, Complete
        $genes = $hits[1] | Get-Gene
        "$($genes.Name) $($genes[3].Id) $($genes[3].Identity -lt 100)" | Should -Be 'pigD pigC pigB pigA FLV_0160 True'
        $hits[0] | Out-String | Should -BeLike '*pigA pigB pigC pigD*100% identical*'
        $hits[0] | Copy-Serialized | Out-String | Should -BeLike '*pigA pigB pigC pigD*'
    }

    It 'takes a file object, pasted letters, a genome and a locus' {
        Skip-WithoutDiamond
        $letters = (Get-Content samples/pigA.faa | Select-Object -Skip 1) -join "`n"
        $locus = $pigment[0] | Find-GeneCluster -Gene pigC, pigD
        $queries = (Get-Item samples/pigA.faa), $letters, $pigment[0], $locus
        $hits = $pigment | Find-GeneCluster -Query $queries -GenomeName *alba -Sensitivity Fast
        $hits.ForEach{ "$($_.Query) $($_.Size)" } |
            Should -Be 'pigA 1', 'query 1', 'Fictibacter alba 10', 'Fictibacter alba 2'
    }

    It 'takes a folder, and rows of genes' {
        Skip-WithoutDiamond
        $hits = $pigment[0] | Find-GeneCluster -Query samples/pigment -Sensitivity Fast -MinimumSize 1 6>$null
        $hits.Query | Select-Object -Unique | Should -Be $pigment.Name
        $rows = $pigment[0] | Find-GeneCluster -Gene pigB | Get-Gene -Flank 2 | Where-Object Name -In pigA, pigD
        $hit = $pigment[0] | Find-GeneCluster -Query $rows -Sensitivity Fast
        "$($hit.Genes) / $($hit.Inserted)" | Should -BeExactly 'pigA pigD / pigB pigC'
    }

    It 'says so when the parts of a split cluster lie on one short sequence' {
        Skip-WithoutDiamond
        $ends = ($pigment[0] | Get-Gene)[0, -1]
        $hits = $pigment[0] | Find-GeneCluster -Query $ends -Sensitivity Fast -InformationVariable said 6>$null
        $hits.State | Should -Be Split, Split
        "$said" | Should -BeLike '*two ends of one short sequence*raise -MaximumGap*'
    }

    It 'warns when it searches the bases of a file with another name' {
        Skip-WithoutDiamond
        $letters = (Get-Content samples/pigA.faa | Select-Object -Skip 1) -join ''
        $end = 3 * $letters.Length + 3
        $null = New-Item lone -ItemType Directory
        Set-Content lone/a.gff "c`tt`tCDS`t1`t$end`t.`t+`t0`tID=g1;translation=$letters"
        Set-Content lone/other.fna '>c', ('ACGT' * $end)
        $null = Import-GeneOrder lone/a.gff 3>$null |
            Find-GeneCluster -Query samples/pigment-cluster.faa -MinimumSize 1 -WarningVariable said 3>$null
        "$said" | Should -BeLike "*taken from 'other.fna'*"
    }

    It 'takes in the flanks, which share families' {
        Skip-WithoutDiamond
        $hits = $pigment | Find-GeneCluster -Query samples/pigA.faa -Flank 1 -Sensitivity Normal
        $hits[0..2].ForEach{ "$($_.Genes)" } | Should -Be 'pigR pigA pigB', 'pigB pigA pigR', 'pigR pigA pigB'
    }

    It 'refuses <Name> as <Id>' -ForEach @(
        @{ Name = 'a missing file'; Id = 'FileNotFound'; Given = @{ Query = 'none.faa' } }
        @{ Name = 'a number'; Id = 'InvalidQuery'; Given = @{ Query = 7 } }
        @{ Name = 'pasted DNA'; Id = 'InvalidQuery'; Given = @{ Query = 'GATTACA' * 9 } }
        @{ Name = 'no DIAMOND'; Id = 'ProgramNotFound'; Given = @{ Query = 'samples/pigA.faa'; DiamondPath = 'x' } }
        @{ Name = 'too large a size'; Id = 'InvalidSize'; Given = @{ Query = 'samples/pigA.faa'; MinimumSize = 2 } }
        @{ Name = 'two questions'; Id = 'InvalidArgument'; Given = @{ Query = 'samples/pigA.faa'; Gene = 'pigA' } }
        @{ Name = 'a limit without a query'; Id = 'InvalidArgument'; Given = @{ Gene = 'pigA'; MinimumIdentity = 50 } }
    ) {
        Get-Refusal { $pigment | Find-GeneCluster @Given } | Get-ErrorId | Should -Be $Id
    }
}

Describe 'Find-GeneCluster' {
    It 'takes clusters from the pipeline, with the genomes as an argument or as files' {
        $expected = "$($isolates | Find-GeneCluster -Cluster $clusters 6>$null)"
        "$($clusters | Find-GeneCluster -Genome $isolates 6>$null)" | Should -BeExactly $expected
        "$($clusters | Find-GeneCluster -Path samples/isolates/*.gff3 6>$null)" | Should -BeExactly $expected
        "$(Find-GeneCluster -InputObject $isolates -Cluster $clusters 6>$null)" | Should -BeExactly $expected
    }

    It 'says how each genome stands' {
        $rows = $isolates | Find-GeneCluster -Gene atp* -Presence
        $rows.State | Should -Be Complete, Complete, Partial, Complete, Complete, Split
        $rows[-1].Loci.Chromosome | Should -Be contig1, contig2
    }

    It 'goes on past a cluster that is smaller than -MinimumSize' {
        $small = $isolates[0] | Find-GeneCluster -Gene atpB, atpE
        $hits = $isolates[0] |
            Find-GeneCluster -Cluster $small, $clusters[0] -MinimumSize 3 -WarningVariable said 3>$null
        $hits.Size | Should -Be 8
        "$said" | Should -BeLike '1 of the 2 clusters*'
        Get-Refusal { $isolates | Find-GeneCluster -Cluster $small -MinimumSize 3 } | Get-ErrorId |
            Should -Be InvalidSize
    }
}
