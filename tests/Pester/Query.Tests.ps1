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
            Should -Be 'pigA 1', 'query 1', 'Fictibacter alba 10', 'Fictibacter alba (2) 2'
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

Describe 'A query that is made of genes' {
    BeforeAll {
        $alba = Get-Content samples/pigment/alba.gbk -Raw
        Set-Content namesakes.gbk ($alba -replace '/gene="pig[CD]"', '/gene="pigA"')
        Set-Content lacking.gbk ($alba -replace '(?s) +CDS +\S+\s+/gene="pigC".*?/translation="[^"]+"\s*\n')
    }

    It 'has a protein for each row, though the genes <Name>' -ForEach @(
        @{ Name = 'share a name'; Import = { Import-GeneOrder namesakes.gbk } }
        @{ Name = 'have no family'; Import = { Import-GeneOrder samples/pigment/alba.gbk -Orthogroup few.tsv } }
    ) {
        Skip-WithoutDiamond
        $ids = ($pigment[0] | Get-Gene | Where-Object Name -Like 'pig[A-D]').Id
        Set-Content few.tsv "$($ids[0])`tone", "$($ids[1])`ttwo"
        $rows = & $Import 3>$null 6>$null | Get-Gene | Where-Object Id -In $ids
        $row = Import-GeneOrder lacking.gbk | Find-GeneCluster -Query $rows -AnnotatedOnly -Presence -Sensitivity Fast
        "$($row.State) $($row.Missing.Count) $($row.Loci[0].Found)" | Should -BeExactly 'Partial 1 3'
    }

    It 'keeps the gene that a hit has only in its DNA, also from a copy' {
        Skip-WithoutDiamond
        $hit = Import-GeneOrder lacking.gbk | Find-GeneCluster -Query samples/pigment-cluster.faa -Sensitivity Fast
        "$($hit.Unannotated)" | Should -BeExactly pigC
        $pigment[0] | Find-GeneCluster -Query $hit, ($hit | Copy-Serialized) -Sensitivity Fast |
            ForEach-Object { "$($_.Genes) $($_.Identity)" } | Should -BeExactly (, 'pigA pigB pigC pigD 100' * 2)
    }

    It 'leaves optional what is optional in a cluster' {
        Skip-WithoutDiamond
        $around = $pigment[0, 1] | Find-GeneCluster -Gene pigA, pigB -Flank 1
        $rows = Import-GeneOrder lacking.gbk | Find-GeneCluster -Query $around[0] -AnnotatedOnly -Presence
        "$($rows.State) $($rows.Loci[0].Missing)" | Should -BeExactly 'Complete pigC'
        $rows | Export-ClusterMatrix out.tsv
        (Get-Content out.tsv)[0] | Should -BeExactly "Genome`tpigR`tpigA`tpigB`tpigC"
    }
}

Describe 'Several queries' {
    It 'give presence rows by which each genome finds its best query' {
        Skip-WithoutDiamond
        $rows = $pigment | Find-GeneCluster -Query samples/pigment -Presence -Sensitivity Fast 6>$null
        $best = $rows | Sort-Object Similarity -Descending | Group-Object Genome | ForEach-Object { $_.Group[0] }
        $best.Query | Should -Be $best.Genome
        $best.Identity | Should -Be 100, 100, 100, 100
        $rows[1].Identity | Should -Be $rows[1].Loci[0].Identity
    }

    It 'are named in the advice, which for many is one line' {
        Skip-WithoutDiamond
        $strangers = 'WHCM', 'MWYC', 'CHYW', 'YMHW', 'WCCH' | ForEach-Object { $_ * 9 }
        $pigment | Find-GeneCluster -Query $strangers[0, 1] -Sensitivity Fast 6>&1 |
            ForEach-Object { "$_".Split(':')[0] } | Should -BeExactly "'query'", "'query (2)'"
        $pigment | Find-GeneCluster -Query $strangers -Sensitivity Fast 6>&1 |
            Should -BeLike "No genome has a hit of 5 of the 5 queries: 'query', 'query (2)'*-Verbose*"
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
        $rows[-1].Loci.ForEach{ "$($_.Missing)" } | Should -BeExactly '', ''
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
