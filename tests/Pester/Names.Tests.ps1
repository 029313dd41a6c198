BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"

    function Get-Warning([scriptblock] $Script) {
        (& $Script 3>&1 6>$null | Where-Object { $_ -is [Management.Automation.WarningRecord] }) -join ' '
    }
}

Describe 'The name of a gene' {
    BeforeAll {
        $rows = foreach ($genome in 'A', 'B') {
            "$genome,groL,${genome}1,groL,chaperonin"
            1..6 | ForEach-Object { "$genome,own$genome$_,$genome-$_,," }
            "$genome,OG0001,${genome}2,groS,co-chaperonin"
            "$genome,groL_2,${genome}3,groL,chaperonin"
            if ($genome -eq 'B') { 'B,OG0003,B9,tnpA,transposase' }
            "$genome,OG0002,${genome}4,,putative sugar kinase"
        }
        $script:genomes = $rows | ConvertFrom-Csv -Header genome, gene, id, symbol, product | ConvertTo-GeneOrder
        $script:cluster = $genomes | Get-GeneCluster
    }

    It 'finds the cluster as <_>' -ForEach 'groL', 'groL_2', 'GROS', 'sugar_kinase', 'B3', '[groS]', '-groS', 'sug*' {
        ($genomes | Get-GeneCluster -Gene $_).Genes | Should -Be 'OG0001', 'groL_2', 'OG0002'
    }

    It 'finds the loci again by their labels' {
        foreach ($label in @($cluster.Label) + $cluster.Loci.Label) {
            $hits = $genomes | Find-GeneCluster -Gene $label.Split(' ') -MinimumSize 3 -Strict
            "$hits" | Should -Be 'A:8..10 B:8..11' -Because $label
        }
    }

    It 'is accepted by -ExcludeGene whenever Tab offers it' {
        $line = '$genomes | Group-GeneOrder -ExcludeGene '
        $offers = (TabExpansion2 $line $line.Length).CompletionMatches.ListItemText
        $offers | Where-Object { $_ -in 'groS', 'OG0001', 'sugar_kinase' } | Should -HaveCount 3
        foreach ($offer in $offers) {
            Get-Warning { $genomes | Group-GeneOrder -ExcludeGene $offer } | Should -BeNullOrEmpty
        }
        ($genomes | Group-GeneOrder -ExcludeGene own*, tnpA).Genomes | Should -Be 'A', 'B'
    }

    It 'is reported with the nearest names by <_>' -ForEach @(
        'Get-GeneCluster -Gene', 'Find-GeneCluster -Gene', 'Compare-GeneOrder -ExcludeGene'
    ) {
        Get-Warning ([scriptblock]::Create("`$genomes | $_ tnpB")) | Should -BeLike "*'tnpB'*nearest names are 'tnpA'*"
    }
}

Describe 'The name of a genome' {
    BeforeAll { $script:animals = Get-SampleGenome }

    It 'is reported when it matches nothing in <_>' -ForEach @(
        '$animals | Get-Gene'
        '$animals | Find-GeneCluster -Gene cox1 | Get-Gene'
        '$animals | Find-GeneCluster -Gene cox1 | Get-IntervalOccurrence'
    ) {
        $said = Get-Warning ([scriptblock]::Create("$_ -GenomeName 'Homo sapeins', Danio*"))
        $said | Should -BeLike "No genome is called 'Homo sapeins'. The nearest names are 'Homo sapiens',*"
        $said | Should -Not -BeLike '*Danio`**'
    }

    It 'is no slip when that genome has no hit' {
        Get-Warning { 'a b', 'c d' | Find-GeneCluster -Gene a | Get-Gene -GenomeName 'genome 2' } | Should -Be ''
    }

    It 'is one name in both Unicode forms' {
        $joined, $apart = "Bo$([char] 0xE9)", "Boe$([char] 0x301)"
        $genome = @{ Genome = $joined; Gene = 'x' }, @{ Genome = $apart; Gene = 'y' } | ConvertTo-GeneOrder
        @($genome).Count | Should -Be 1
        foreach ($name in $joined, $apart) { @($genome | Get-Gene -GenomeName $name).Count | Should -Be 2 }
    }

    It 'is given to -Reference as text, as a genome or as one of its hits' {
        $hit = ($animals | Find-GeneCluster -Gene cox1)[1]
        foreach ($reference in $hit.Genome, $animals[1], $hit) {
            ($animals | Compare-GeneOrder -Reference $reference)[0].Reference | Should -Be $animals[1].Name
        }
        $asName, $asGenome = $animals[1].Name, $animals[1] |
            ForEach-Object { "$($animals | Get-GeneCluster -Reference $_)" }
        $asGenome | Should -Be $asName
        (Get-Refusal { $animals | Compare-GeneOrder -Reference @{ a = 1 } }).Exception | Should -BeLike '*Hashtable*'
    }
}

Describe 'A wildcard' {
    It 'matches what -like does' {
        $names = 'a', 'A', 'b', 'ab', 'abc', 'a.c', 'a*', 'a?c', '-', '^', ']', '[', '\', 'a b', '1', 'a+'
        $genomes = ConvertTo-GeneOrder ($names.ForEach{ 'x y' }) -Name $names
        $patterns = '*', '?', '??', 'a*', '*c', 'a?c', 'a.c', '[ab]', '[a-c]*', '[^a]', '[a-]', '[-a]', '[]a]', '[[]',
        '[\]', '[`]]', '[a`-c]', 'a`*', 'a`?c', '*[b ]*', 'a+', '[0-9]'
        foreach ($pattern in $patterns) {
            $found = ($genomes | Get-Gene -GenomeName $pattern | Where-Object Name -EQ x).Genome
            "$found" | Should -BeExactly "$($names -like $pattern)" -Because $pattern
        }
    }
}

Describe 'A quorum' {
    It 'warns when a share comes to one genome' {
        Get-Warning { Get-GeneCluster 'a b c', 'a b d' -Quorum 50% } | Should -BeLike '*50% of 2 genomes is 1*'
        Get-Warning { Get-GeneCluster 'a b c', 'a b d' -Quorum 51% } | Should -Not -BeLike '*quorum*'
    }
}
