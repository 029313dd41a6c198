BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"

    function Get-Header([string] $Path) {
        (Get-Content -LiteralPath $Path) -like '>*' -replace '^>| .*'
    }
}

Describe 'Export-ClusterSequence' {
    BeforeEach {
        Enter-Scratch $TestDrive
        $rows = "c`tt`tCDS`t4`t12`t.`t+`t0`tID=g1;gene=x", "c`tt`tCDS`t13`t21`t.`t-`t0`tID=g2;gene=y"
        foreach ($name in 'a', 'b') {
            Set-Content "$name.gff" $rows
            Set-Content "$name.fna" '>c', 'cccatgaaataattaccacatccc'
        }
        $script:genomes = Import-GeneOrder a.gff, b.gff
        $script:cluster = $genomes | Get-GeneCluster -MinimumSize 2
    }
    AfterEach { Exit-Scratch }

    It 'writes <File> by its ending' -ForEach @(
        @{ File = 'x.gbk'; Line = '*/translation="MW"' }
        @{ File = 'x.fna'; Line = 'ATGAAATAATTACCACAT' }
        @{ File = 'x.FAA'; Line = 'MW' }
        @{ File = 'x.ffn'; Line = 'ATGTGGTAA' }
    ) {
        $cluster | Export-ClusterSequence $File
        @((Get-Content $File) -clike $Line).Count | Should -Be 2
    }

    It 'takes loci, hits, intervals, and their stored copies' {
        $hits = $genomes | Find-GeneCluster -Gene x, y
        $interval = $genomes | Get-CommonInterval
        foreach ($result in $cluster, $cluster.Loci, $hits, $interval, ($interval | Get-IntervalOccurrence)) {
            $result | Export-ClusterSequence live.fna
            Get-Header live.fna | Should -Be 'a|c_4-21', 'b|c_4-21'
            $result | Copy-Serialized | Export-ClusterSequence copy.fna
            Get-Content copy.fna | Should -Be (Get-Content live.fna)
        }
    }

    It 'fills a folder by genome or by family' {
        $cluster | Export-ClusterSequence 'new [1]/loci'
        (Import-GeneOrder 'new [1]/loci').ForEach{ "$_ $($_.Genes)" } | Should -Be 'a x -y', 'b x -y'
        $cluster | Export-ClusterSequence v1.2/ -Format Protein -GenomeName b
        Get-ChildItem v1.2 -Name | Should -Be 'x.faa', 'y.faa'
        Get-Header v1.2/y.faa | Should -Be 'b|g2'
    }

    It 'writes the other genomes before it reports one without sequence' {
        $null = New-Item elsewhere -ItemType Directory
        Move-Item a.fna elsewhere
        $refusal = Get-Refusal { $cluster | Export-ClusterSequence out.fna -ErrorAction Stop }
        $refusal | Get-ErrorId | Should -Be 'NoSequence'
        "$refusal" | Should -BeLike "*'a'*-ProteinPath*"
        Get-Header out.fna | Should -Be 'b|c_4-21'
        $cluster | Export-ClusterSequence out.fna -ProteinPath elsewhere
        Get-Header out.fna | Should -Be 'a|c_4-21', 'b|c_4-21'
    }

    It 'keeps a good <_> when a genome''s file has changed' -ForEach 'out.gbk', 'out.faa', 'families/' {
        $format = if ($_ -eq 'out.gbk') { 'GenBank' } else { 'Protein' }
        $cluster | Export-ClusterSequence $_ -Format $format
        $good = Get-ChildItem $_ | Get-Content
        Add-Content a.gff '# edited'
        $cluster | Export-ClusterSequence $_ -Format $format -ErrorVariable faults -WarningVariable said 2>$null 3>$null
        $faults | Get-ErrorId | Should -Be 'SourceChanged'
        Get-ChildItem $_ | Get-Content | Should -Be $good
        "$said" | Should -BeLike '*not replaced*-GenomeName*'
    }

    It 'replaces only the files of the genomes that could be read' {
        $null = New-Item loci -ItemType Directory
        Set-Content loci/a.gbk, loci/b.gbk 'old'
        Remove-Item a.fna
        $cluster | Export-ClusterSequence loci -ErrorAction SilentlyContinue
        Get-Content loci/a.gbk | Should -Be 'old'
        (Import-GeneOrder loci/b.gbk).GeneCount | Should -Be 2
    }

    It 'gives no id twice, even where a numbered one is taken' {
        $tags = 'g', 'g', 'g_2'
        0..2 | ForEach-Object { "c`tt`tCDS`t$(4 + 6 * $_)`t$(9 + 6 * $_)`t.`t+`t0`tlocus_tag=$($tags[$_])" } |
            Set-Content a.gff
        Import-GeneOrder a.gff | Export-ClusterSequence out.ffn 3>$null
        Get-Header out.ffn | Should -Be 'a|g', 'a|g_3', 'a|g_2'
    }

    It 'gives ids that -Tree takes as tips' {
        $cluster | Export-ClusterSequence out.faa -Gene x
        $first, $second = Get-Header out.faa
        $cluster | Export-ClusterMatrix out.csv -Tree "($second,$first);"
        (Import-Csv out.csv).Genome | Should -Be 'b', 'a'
    }

    It 'writes nothing under -WhatIf, with nothing to write, or after a refusal' {
        $cluster | Export-ClusterSequence out -WhatIf
        $cluster | Export-ClusterSequence out.gbk -WhatIf
        @() | Export-ClusterSequence out.gbk 3>&1 | Should -BeLike '*nothing is written*'
        Get-Refusal { $cluster | Export-ClusterSequence out.txt } | Get-ErrorId | Should -Be 'InvalidArgument'
        Get-Refusal { $cluster | Export-ClusterSequence out.gbk -Gene x } | Get-ErrorId | Should -Be 'InvalidArgument'
        Get-Refusal { $cluster | Export-ClusterSequence out -GenomeName z } | Get-ErrorId | Should -Be 'InvalidArgument'
        Get-Refusal { $cluster | Export-ClusterSequence a.fna -NoClobber } | Get-ErrorId | Should -Be 'FileExists'
        Get-ChildItem out* | Should -BeNullOrEmpty
    }

    It 'warns of bases from a file with another name' {
        $null = New-Item lone -ItemType Directory
        Copy-Item a.gff lone/a.gff
        Copy-Item a.fna lone/other.fna
        Import-GeneOrder lone/a.gff | Find-GeneCluster -Gene x |
            Export-ClusterSequence x.fasta -WarningVariable said 3>$null
        "$said" | Should -BeLike "*taken from 'other.fna'*call it 'a.fna'*"
    }

    It 'takes the folder that Export-GeneProtein wrote as -ProteinPath' {
        $genomes | Export-GeneProtein proteins
        Remove-Item *.fna
        $genomes | Export-GeneProtein again -ProteinPath proteins
        Get-Content again/b.faa | Should -Be '>g1', 'MK', '>g2', 'MW'
        $cluster | Export-ClusterSequence x.faa -Gene x -ProteinPath proteins
        Get-Header x.faa | Should -Be 'a|g1', 'b|g1'
    }
}
