BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'Giving genomes' {
    BeforeAll { Enter-Scratch $TestDrive }
    AfterAll { Exit-Scratch }

    It 'takes <How>' -ForEach @(
        @{ How = 'lists of numbers'; Run = { ConvertTo-PQTree (1, 2, 3, 4), (2, 1, -3, 4) } }
        @{
            How = 'typed arrays and lists'
            Run = { ConvertTo-PQTree ([int[]] (1..4)), ([Collections.Generic.List[long]] (2, 1, -3, 4)) }
        }
        @{
            How = 'whole numbers of other types'
            Run = { ConvertTo-PQTree ([uint32[]] (1..4)), (2.0, '1', -3d, [byte] 4) }
        }
        @{
            How = 'numbers that a cmdlet has wrapped'
            Run = { ConvertTo-PQTree (1..4 | Write-Output), (2, 1, -3, 4 | Write-Output) }
        }
        @{ How = 'strings'; Run = { ConvertTo-PQTree -Permutation '1 2 3 4', '2,1,-3,4' } }
        @{ How = 'a string beside a list'; Run = { ConvertTo-PQTree '1 2 3 4', (2, 1, -3, 4) } }
        @{ How = 'piped lists'; Run = { (1..4), (2, 1, -3, 4) | ConvertTo-PQTree } }
        @{ How = 'piped strings'; Run = { '1 2 3 4', '2 1 -3 4' | ConvertTo-PQTree } }
        @{ How = 'a piped list of strings'; Run = { , ('1 2 3 4', '2 1 -3 4') | ConvertTo-PQTree } }
        @{ How = 'lines with headers'; Run = { '>A', '1 2', '3 4', '>B', '2 1 -3 4' | ConvertTo-PQTree } }
        @{ How = 'one text'; Run = { ConvertTo-PQTree "1 2 3 4`n2 1 -3 4" } }
        @{
            How = 'lists of genomes'
            Run = { ConvertTo-PQTree @(ConvertTo-GeneOrder '1 2 3 4'), @(ConvertTo-GeneOrder '2 1 -3 4') }
        }
        @{ How = 'a tree'; Run = { ConvertTo-PQTree -Tree (ConvertTo-PQTree '1 2 3 4', '2 1 -3 4') } }
        @{ How = 'a path'; Run = { ConvertTo-PQTree -Path pair*.txt } }
        @{ How = 'a literal path'; Run = { ConvertTo-PQTree -LiteralPath 'pair [1].txt' } }
        @{ How = 'piped files'; Run = { Get-ChildItem pair* | ConvertTo-PQTree } }
        @{ How = 'the lines of a file'; Run = { Get-Content pair* | ConvertTo-PQTree } }
    ) {
        Set-Content -LiteralPath 'pair [1].txt' '>A', '1 2', '3 4', '>B', '2 1 -3 4'
        $tree = & $Run
        "$tree", $tree.GenomeCount | Should -Be '[(1 2) 3 4]', 2
    }

    It 'takes 0 for a gene like any other' {
        "$(ConvertTo-PQTree (0, 1, 2), (1, 0, 2))" | Should -Be '((0 1) 2)'
    }

    It 'takes genomes of one gene' {
        (Measure-BNestedInterval '1', '-1' -MinimumSize 1).ForEach{ $_.Count, $_.GenomeCount } | Should -Be 1, 2
    }

    It 'takes each item of a list of names for one gene, whatever it contains' {
        $genome = ConvertTo-GeneOrder (, ('heat shock', '-#2', 'a,b', '@'))
        $genome.Genes.Name | Should -Be 'heat shock', '#2', 'a,b'
        $genome.Genes.IsReversed | Should -Be $false, $true, $false
        $genome.Chromosomes[0].IsCircular | Should -BeTrue
    }

    It 'compares names in any letter case' {
        (Get-CommonInterval 'Iota mIx', 'MIX iota').Genes | Should -BeExactly 'Iota', 'mIx'
    }

    It 'keeps its own copy of an array' {
        $numbers = [int[]] (1, 2, 3)
        $tree = ConvertTo-PQTree $numbers, (3, 2, 1)
        $numbers[0] = 7
        "$tree" | Should -Be '[1 2 3]'
    }

    It 'analyses several trees in turn' {
        $trees = (ConvertTo-PQTree '1 2 3', '1 2 3'), (ConvertTo-ConservedIntervalTree '1 2 3', '1 -2 3')
        ($trees | Measure-BNestedInterval).ForEach{ "$($_.Kind) $($_.Count)" } | Should -Be 'Common 3', 'Conserved 0'
    }

    It 'warns of a lone genome' {
        $null = Get-CommonInterval 1, 2, 3 -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike 'Only one genome*'
    }
}

Describe 'A folder' {
    BeforeAll { Enter-Scratch $TestDrive -WithSamples }
    AfterAll { Exit-Scratch }

    It 'means its genome files in <_>' -ForEach @(
        '(Get-GeneCluster samples/isolates)[0].Genomes'
        '(''samples/isolates'' | Compare-GeneOrder).Genome'
        '(Resolve-Path samples/isolates | Group-GeneOrder).Genomes'
        '(ConvertTo-GeneOrder samples/isolates).Name'
        '(Get-Gene samples/isolates).Genome'
        'Push-Location samples; try { (Compare-GeneOrder toy, isolates 2>$null).Genome } finally { Pop-Location }'
    ) {
        & ([scriptblock]::Create($_)) 3>$null 6>$null | Should -Contain 'isolate-B'
    }

    It 'is not read as a gene in <_>' -ForEach @(
        'Get-GeneCluster samples/isolate'
        'Get-GeneCluster ''a b'', samples/isolates'
        'Get-GeneCluster ''a b'', samples/animal-mitochondria.txt'
    ) {
        (Get-Refusal ([scriptblock]::Create($_))).Exception.Message | Should -BeLike "'samples/*' looks like a path*"
    }

    It 'does not take the place of genes with its name' {
        $null = New-Item x, y -ItemType Directory
        "$((ConvertTo-GeneOrder x, y).Genes) $((ConvertTo-GeneOrder x/1, y).Genes)" | Should -Be 'x y x/1 y'
    }
}

Describe 'An object that stands for genomes' {
    BeforeAll {
        $script:lines = ConvertTo-GeneOrder 'x a b c y', 'x a -b c y', 'x a b c y' -Name A, B, C
        function Get-Text { process { $input.ForEach{ "${_}: $($_.Genes)" } } }
    }

    It 'is a group, also as a copy' {
        $groups = $lines | Group-GeneOrder
        foreach ($given in $groups, ($groups | Copy-Serialized)) {
            $given | ConvertTo-GeneOrder | Get-Text | Should -Be 'A: x a b c y', 'B: x a -b c y'
        }
    }

    It 'is the step of a scenario' {
        $steps = $lines[0, 1] | Get-RearrangementScenario
        $steps | ConvertTo-GeneOrder | Get-Text | Should -Be 'A to B, step 1: x a -b c y'
    }

    It 'is a hit' {
        $hits = $lines | Find-GeneCluster -Gene a, b, c
        $hits[1] | ConvertTo-GeneOrder | Get-Text | Should -Be 'B: a -b c'
        ($hits | Compare-GeneOrder -Metric Inversion).Distance | Should -Be 1, 0, 1
        foreach ($given in $hits, ($hits | Copy-Serialized)) {
            $variants = $given | Group-GeneOrder -Flank 1
            $variants.ForEach{ "$($_.Label) in $($_.Genomes)" } | Should -Be 'x a b c y in A C', 'x a -b c y in B'
        }
    }

    It 'is the presence of a cluster in a genome' {
        $presence = $lines[0], (ConvertTo-GeneOrder 'p q' -Name D) | Find-GeneCluster -Gene a, b -Presence 6>$null
        foreach ($given in $presence, ($presence | Copy-Serialized)) {
            $given | ConvertTo-GeneOrder | Get-Text | Should -Be 'A: a b'
        }
    }

    It 'is refused by its type when it is <Type>' -ForEach @(
        @{ Type = 'RearrangementScenario'; Run = { $lines | Get-RearrangementScenario -Summary | ConvertTo-GeneOrder } }
        @{ Type = 'GenomeComparison'; Run = { $lines | Compare-GeneOrder | ConvertTo-GeneOrder } }
        @{ Type = 'GeneOrderGroup'; Run = { $lines | Group-GeneOrder | Select-Object * | ConvertTo-GeneOrder } }
        @{ Type = 'GeneOrder'; Run = { @{ Genome = 'A'; Order = $lines[0] } | ConvertTo-GeneOrder } }
        @{ Type = 'GeneOrder'; Run = { $lines | Import-GeneOrder -ErrorAction Stop } }
        @{ Type = 'GeneInterval'; Run = { $lines | Get-CommonInterval | Measure-IntervalSignificance } }
        @{ Type = 'Hashtable'; Run = { @{ Genome = 'A'; Gene = @{ Name = 'x' } } | ConvertTo-GeneOrder } }
        @{ Type = 'MemoryStream'; Run = { [IO.MemoryStream]::new() | ConvertTo-GeneOrder } }
        @{ Type = 'Version'; Run = { [version] '1.2' | ConvertTo-GeneOrder } }
    ) {
        (Get-Refusal $Run).Exception.Message | Should -Match "\.$Type\b"
    }

    It 'is a row with a list of genes' {
        @{ Genome = 'A'; Order = 'x', '-y' } | ConvertTo-GeneOrder | Get-Text | Should -Be 'A: x -y'
    }
}

Describe 'Export-DistanceMatrix' {
    BeforeAll { Enter-Scratch $TestDrive }
    AfterAll { Exit-Scratch }

    It 'agrees with Compare-GeneOrder on a <_>' -ForEach 'PQTree', 'ConservedIntervalTree' {
        $tree = & "ConvertTo-$_" '1 2 3 4 5', '1 -2 3 5 4'
        $tree | Export-DistanceMatrix direct.phy
        $tree | Compare-GeneOrder | Export-DistanceMatrix compared.phy
        Get-Content direct.phy | Should -Be (Get-Content compared.phy)
    }

    It 'has every option of Compare-GeneOrder that changes a value' {
        $own = (Get-Command Export-DistanceMatrix).Parameters.Keys
        $lacking = (Get-Command Compare-GeneOrder).Parameters.Keys.Where{ $_ -notin $own }
        $lacking | Sort-Object | Should -Be 'Genome', 'LiteralPath', 'Path', 'Reference'
        Get-Refusal { 'a b c', 'a b' | Export-DistanceMatrix a.phy -Strict } | Get-ErrorId |
            Should -Be 'UnequalGeneContent'
    }

    It 'asks for the kind when trees differ in it' {
        $trees = (ConvertTo-PQTree '1 2', '2 1'), (ConvertTo-ConservedIntervalTree '1 2', '2 1')
        Get-Refusal { $trees | Export-DistanceMatrix a.phy } | Get-ErrorId | Should -Be 'WrongTreeKind'
    }
}

Describe 'ConvertTo-GeneOrder' {
    It 'reads rows from <How>' -ForEach @(
        @{ How = 'objects'; Rows = 'genome,gene,start,strand', 'A,y,20,-', 'A,x,10,+' | ConvertFrom-Csv }
        @{
            How = 'hashtables'
            Rows = @{ Genome = 'A'; Gene = 'y'; Start = 20; Strand = -1 },
            @{ Genome = 'A'; Gene = 'x'; Start = 10; Strand = 1 }
        }
        @{ How = 'lines'; Rows = 'genome,gene,start,strand', 'A,y,20,-', 'A,x,10,+' }
    ) {
        $genome = $Rows | ConvertTo-GeneOrder
        $genome.Name, "$($genome.Genes)", $genome.Genes[1].Start | Should -Be 'A', 'x -y', 20
    }

    It 'uses the columns that it is told to' {
        $rows = 'who,what,where,from,upto,way,ring,tag', 'A,y,p,20,25,minus,yes,t2', 'A,x,p,10,15,plus,yes,t1'
        $columns = @{
            GenomeColumn = 'who'; GeneColumn = 'what'; ChromosomeColumn = 'where'; StartColumn = 'from'
            EndColumn = 'upto'; StrandColumn = 'way'; TopologyColumn = 'ring'; IdColumn = 'tag'
        }
        $genome = $rows | ConvertFrom-Csv | ConvertTo-GeneOrder @columns
        $genome.Chromosomes[0].Name, $genome.Chromosomes[0].IsCircular | Should -Be 'p', $true
        "$($genome.Genes)", $genome.Genes[1].End, $genome.Genes[1].Id | Should -Be 'x -y', 25, 't2'
    }

    It 'takes symbols and products from the columns that it is told to' {
        $row = 'gene,short,long', 'F1,abc,pump' | ConvertFrom-Csv
        $gene = ($row | ConvertTo-GeneOrder -SymbolColumn short -ProductColumn long).Genes[0]
        $gene.Name, $gene.Symbol, $gene.Product | Should -Be 'F1', 'abc', 'pump'
    }

    It 'reads a whole order from one property' {
        $genomes = [pscustomobject] @{ Species = 'A'; GeneOrder = 'x,-y' },
        [pscustomobject] @{ Species = 'B'; GeneOrder = 'y x' } | ConvertTo-GeneOrder
        $genomes.ForEach{ "$_ $($_.Genes)" } | Should -Be 'A x -y', 'B y x'
    }

    It 'merges tRNAs and drops an arm' {
        "$((ConvertTo-GeneOrder 'trnL1 trnL2 x y a b c s -c -b -a' -MergeTrna -Duplicate InvertedRepeat).Genes)" |
            Should -BeExactly 'trnL trnL x y a b c s'
    }

    It 'applies its options to a genome' {
        $genome = ConvertTo-GeneOrder 'a b a c' |
            ConvertTo-GeneOrder -Duplicate First -Topology Circular -Synonym @{ C = 'd' } -Name X
        $genome.Name, "$($genome.Genes)", $genome.Chromosomes[0].IsCircular | Should -Be 'X', 'a b d', $true
    }

    It 'makes a genome of piped genes' {
        "$(((ConvertTo-GeneOrder 'a -b c').Genes | Where-Object Name -NE a | ConvertTo-GeneOrder).Genes)" |
            Should -Be '-b c'
    }

    It 'unifies organelle names unless told not to' {
        "$((ConvertTo-GeneOrder 'COI ND2 CYTB').Genes)" | Should -BeExactly 'cox1 nad2 cob'
        "$((ConvertTo-GeneOrder 'COI ND2 CYTB' -NoSynonym).Genes)" | Should -BeExactly 'COI ND2 CYTB'
    }
}

Describe 'Import-GeneOrder' {
    BeforeEach {
        Enter-Scratch $TestDrive -WithSamples
        foreach ($name in 'b', 'a[1]', 'C') { Set-Content -LiteralPath "$name.txt" ">$name", '1 2 3' }
    }
    AfterEach { Exit-Scratch }

    It 'reads wildcard matches in order of name' {
        (Import-GeneOrder *.txt).Name | Should -Be 'a[1]', 'b', 'C'
    }

    It 'reads a name with brackets, however it is given' {
        (Import-GeneOrder 'a[1].txt').Name | Should -Be 'a[1]'
        (Import-GeneOrder -LiteralPath 'a[1].txt').Name | Should -Be 'a[1]'
        (Get-ChildItem a*.txt | Import-GeneOrder).Name | Should -Be 'a[1]'
        ('a[1].txt', 'b.txt' | Import-GeneOrder).Name | Should -Be 'a[1]', 'b'
    }

    It 'reads from a PowerShell drive' {
        $null = New-PSDrive Genomes FileSystem $PWD.ProviderPath
        (Import-GeneOrder Genomes:/b.txt).Name | Should -Be 'b'
    }

    It 'goes on after a bad file' {
        Set-Content bad.txt '>x', ('ACGT' * 20)
        $null = New-Item empty -ItemType Directory -Force
        $paths = 'b.txt', 'bad.txt', 'gone.txt', 'gone*.txt', 'empty', 'C.txt'
        $genomes = Import-GeneOrder $paths -ErrorVariable faults -ErrorAction SilentlyContinue
        $genomes.Name | Should -Be 'b', 'C'
        $faults | Get-ErrorId | Should -Be 'SequenceData', 'FileNotFound', 'FileNotFound', 'UnknownFormat'
    }

    It 'takes a file object by its full path, whatever it reads as' {
        $file = Get-Item samples/toy/alpha.gff3 | Add-Member ScriptMethod ToString { $this.Name } -Force -PassThru
        $table = Get-Item samples/toy/*.tsv | Add-Member ScriptMethod ToString { $this.Name } -Force -PassThru
        (Import-GeneOrder $file -Orthogroup $table 6>$null).Name | Should -Be 'alpha'
        (Import-GeneOrder -LiteralPath $file).Name | Should -Be 'alpha'
        ($file | Import-GeneOrder).Name | Should -Be 'alpha'
    }

    It 'reads a folder, and the same in a zip archive' {
        $here = $PWD.ProviderPath
        [IO.Compression.ZipFile]::CreateFromDirectory("$here/samples/toy", "$here/toy.zip")
        $names = (Import-GeneOrder samples/toy/*.gff3 -ThrottleLimit 1).Name
        foreach ($path in 'samples/toy', 'samples/to?', 'toy.zip') {
            (Import-GeneOrder $path 6>$null).Name | Should -Be $names
        }
    }

    It 'reads a piped file before the next one is made' {
        $genomes = 'x', 'y', 'z' | ForEach-Object { Set-Content same.gen ">$_", '1 2'; 'same.gen' } | Import-GeneOrder
        $genomes.Name | Should -Be 'x', 'y', 'z'
    }

    It 'says how it understood a file' {
        $said = Import-GeneOrder samples/mitochondrial-genes.csv -Verbose 4>&1
        $genome = $said | Where-Object { $_ -is [NestedIntervals.Genomes.GeneOrder] } | Select-Object -First 1
        $genome.Reading.Format, $genome.Reading.NamedBy | Should -Be 'Table', "column 'gene'"
        "$said" | Should -BeLike "*Table; names from column 'gene'*"
    }

    It 'reads the rows of Get-Gene back, from a file or the pipeline' {
        $genomes = Import-GeneOrder samples/toy/*.gff3 -Orthogroup samples/toy/*.tsv 6>$null
        $rows = $genomes | Get-Gene
        $rows + $rows | Export-Csv genes.csv -IncludeTypeInformation -Encoding utf8BOM
        Import-GeneOrder genes.csv | Get-Gene | ConvertTo-Csv | Should -BeExactly ($rows | ConvertTo-Csv)
        $rows | Sort-Object Genome, Id -Descending | ConvertTo-GeneOrder | Sort-Object Name | Get-Gene |
            ConvertTo-Csv | Should -BeExactly ($rows | ConvertTo-Csv)
    }

    It 'joins annotations to their families, and reports the share' {
        $genomes = Import-GeneOrder samples/toy/*.gff3 -Orthogroup samples/toy/*.tsv -InformationVariable notes 6>$null
        $genomes[1].Genes[2].Name, $genomes[1].Genes[2].Id | Should -Be 'OG3', 'beta_03'
        $notes | Should -HaveCount 1
        "$notes" | Should -BeLike "24 of the 26 genes of 3 genomes*'beta' has the smallest share*"
    }

    It 'takes several tables of families, as a list or a wildcard' {
        $rows = Get-Content samples/toy/orthogroups.tsv
        Set-Content part1.tsv $rows[0..4]
        Set-Content part2.tsv $rows[@(0) + 5..($rows.Count - 1)]
        $whole = Import-GeneOrder samples/toy/*.gff3 -Orthogroup samples/toy/orthogroups.tsv 6>$null
        foreach ($tables in ('part1.tsv', 'part2.tsv'), 'part?.tsv') {
            $joined = Import-GeneOrder samples/toy/*.gff3 -Orthogroup $tables 6>$null
            "$($joined.Genes)" | Should -BeExactly "$($whole.Genes)"
        }
    }
}
