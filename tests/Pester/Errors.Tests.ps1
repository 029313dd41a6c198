BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'Bad input' {
    BeforeAll {
        Enter-Scratch $TestDrive -WithSamples
        Set-Content dna.fasta '>x', ('ACGT' * 20)
        Set-Content good.txt '>A', '1 2 3', '>B', '3 2 1'
        Set-Content broken.txt '>A', '1 2 3', '>B', '3 --2 1'
        $script:pair = '1 2 3', '3 1 2'
    }
    AfterAll { Exit-Scratch }

    It 'gives <Id> for <Run>' -ForEach @(
        @{ Id = 'InvalidB'; Run = { Get-BNestedCommonInterval $pair -B 0 } }
        @{ Id = 'InvalidB'; Run = { Get-BNestedConservedInterval $pair -B -1 } }
        @{ Id = 'InvalidB'; Run = { Measure-BNestedInterval $pair -B 1, 0 } }
        @{ Id = 'InvalidB'; Run = { Compare-GeneOrder $pair -B 0 } }
        @{ Id = 'InvalidB'; Run = { Measure-IntervalSignificance $pair -B 0 } }
        @{ Id = 'InvalidB'; Run = { Export-IntervalReport $pair -OutFile a.html -B 0 } }
        @{ Id = 'InvalidB'; Run = { $pair | Export-DistanceMatrix a.phy -B 0 } }
        @{ Id = 'InvalidSize'; Run = { Get-CommonInterval $pair -MinimumSize 3 -MaximumSize 2 } }
        @{ Id = 'InvalidArgument'; Run = { Measure-BNestedInterval $pair -Spectrum -B 2 } }
        @{ Id = 'InvalidArgument'; Run = { Measure-IntervalSignificance $pair -Trials 0 } }
        @{ Id = 'InvalidArgument'; Run = { Compare-GeneOrder $pair -Reference nobody } }
        @{ Id = 'InvalidArgument'; Run = { ConvertTo-GeneOrder $pair -Name one } }
        @{ Id = 'InvalidArgument'; Run = { ConvertTo-GeneOrder $pair -Synonym @{ a = 'b', 'c' } } }
        @{ Id = 'InvalidArgument'; Run = { Export-IntervalReport $pair -OutFile a.png } }
        @{ Id = 'InvalidArgument'; Run = { Get-CommonInterval $pair | Get-IntervalOccurrence -GenomeName nobody } }
        @{ Id = 'TooFewGenomes'; Run = { Get-CommonInterval } }
        @{ Id = 'TooFewGenomes'; Run = { @() | Get-CommonInterval } }
        @{ Id = 'TooFewGenomes'; Run = { Compare-GeneOrder '1 2 3' } }
        @{ Id = 'TooFewGenomes'; Run = { ConvertTo-PQTree -Notation '(1 2)' | Measure-IntervalSignificance } }
        @{ Id = 'EmptyGenome'; Run = { Get-CommonInterval '1 2', '' } }
        @{ Id = 'EmptyGenome'; Run = { Get-CommonInterval (1, 2), @() } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval $null } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval '1 2', $null } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval (1, 2), (1, $null) } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval (1, 2), (1, 2.5) } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval ([int[, ]]::new(2, 2)) } }
        @{ Id = 'InvalidGenome'; Run = { Get-Date | Get-CommonInterval } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval good.txt } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval *.gb } }
        @{ Id = 'InvalidGenome'; Run = { Get-CommonInterval (ConvertTo-PQTree $pair), '1 2 3' } }
        @{ Id = 'InvalidGenome'; Run = { $loop = @(0); $loop[0] = $loop; Get-CommonInterval $loop } }
        @{ Id = 'NoSharedGenes'; Run = { Get-CommonInterval 'a b', 'c d' } }
        @{ Id = 'UnequalGeneContent'; Run = { Get-CommonInterval 'a b c', 'a b' -Strict } }
        @{ Id = 'UnequalGeneContent'; Run = { ConvertTo-PQTree 'a b c', 'a b' 3>$null | Get-CommonInterval -Strict } }
        @{ Id = 'UnbalancedBrackets'; Run = { ConvertTo-PQTree -Notation '[1 (2 3]' } }
        @{ Id = 'InvalidNotation'; Run = { ConvertTo-PQTree -Notation '' } }
        @{ Id = 'WrongTreeKind'; Run = { ConvertTo-PQTree $pair | Get-BNestedConservedInterval } }
        @{
            Id = 'WrongTreeKind'
            Run = { ConvertTo-ConservedIntervalTree $pair | Measure-BNestedInterval -Kind Common }
        }
        @{
            Id = 'InvalidInterval'
            Run = { Get-CommonInterval $pair | Select-Object Start | Get-NestingChain -ErrorAction Stop }
        }
        @{ Id = 'AmbiguousInput'; Run = { [pscustomobject] @{ Name = 'x'; Colour = 'red' } | ConvertTo-GeneOrder } }
        @{ Id = 'SequenceData'; Run = { Get-CommonInterval -Path dna.fasta } }
        @{ Id = 'FileNotFound'; Run = { Get-CommonInterval -Path gone.txt } }
        @{ Id = 'FileNotFound'; Run = { Get-CommonInterval -Path Nowhere:/a.txt } }
        @{ Id = 'FileNotFound'; Run = { Get-CommonInterval -LiteralPath Env:/PATH } }
        @{ Id = 'FileNotFound'; Run = { Get-CommonInterval -Path 'a[.txt' } }
        @{ Id = 'FileNotFound'; Run = { Import-GeneOrder good.txt -Orthogroup gone.tsv } }
        @{
            Id = 'NoOrthogroupMatch'
            Run = { Import-GeneOrder good.txt -Orthogroup samples/toy/orthogroups.tsv -ErrorAction Stop }
        }
        @{ Id = 'NoCoordinates'; Run = { Get-CommonInterval $pair | Export-IntervalBed a.bed } }
        @{ Id = 'NotRepresentable'; Run = { '1 $ 2 $' | Export-GeneOrder a.txt -Format Crex } }
        @{ Id = 'LimitExceeded'; Run = { Measure-IntervalSignificance $pair -Trials 2000000000 } }
    ) {
        $record = Get-Refusal $Run
        $record | Get-ErrorId | Should -Be $Id
        $record.Exception | Should -BeOfType NestedIntervals.GeneOrderException
    }

    It 'refuses too many genomes as they come, and names a remedy' {
        $genome, $sent = (Import-GeneOrder good.txt)[0], @{ Count = 0 }
        $record = Get-Refusal { 1..30000 | ForEach-Object { $sent.Count++; $genome } | Get-GeneCluster -Tolerant }
        $record | Get-ErrorId | Should -Be 'LimitExceeded'
        "$record" | Should -BeLike '*20,000 genomes*Find-GeneCluster*'
        $sent.Count | Should -BeLessThan 20005
    }

    It 'refuses too many files before it reads one' {
        $files = , "$PWD/broken.txt" * 20001
        Get-Refusal { Get-GeneCluster -LiteralPath $files -Tolerant } | Get-ErrorId | Should -Be 'LimitExceeded'
        $warned = Import-GeneOrder -LiteralPath $files 3>&1 | Select-Object -First 1
        "$warned" | Should -BeLike '*20,001 files*'
    }

    It 'names the file, the line and the token' {
        $record = Get-Refusal { Import-GeneOrder broken.txt -ErrorAction Stop }
        $record.Exception.Message | Should -BeLike '*broken.txt, line 4: *--2*'
        $record.TargetObject, $record.Exception.Line, $record.CategoryInfo.Category |
            Should -Be (Get-Item broken.txt).FullName, 4, 'ParserError'
    }

    It 'analyses nothing when one file of several is bad, even if errors are hushed' {
        $results = [Collections.Generic.List[object]]::new()
        Get-Refusal {
            Get-CommonInterval -Path good.txt, broken.txt -ErrorAction SilentlyContinue |
                ForEach-Object { $results.Add($_) }
        } | Get-ErrorId | Should -Be 'IncompleteInput'
        $results.Count | Should -Be 0
    }

    It 'reports a lack of memory as a limit' -Skip:($PSVersionTable.PSEdition -eq 'Desktop') {
        Set-Content capped.ps1 {
            Import-Module $args[0]
            $genes = [int[]] [Linq.Enumerable]::ToArray([Linq.Enumerable]::Range(1, 10000000))
            try { Measure-BNestedInterval $genes, $genes } catch { $_.FullyQualifiedErrorId }
        }.ToString()
        $capped = (Get-Item capped.ps1).FullName
        $env:DOTNET_GCHeapHardLimit = '0xA000000'
        try { $printed = Invoke-PowerShellScript $capped (Get-ProjectPath 'NestedIntervals.psd1') }
        finally { $env:DOTNET_GCHeapHardLimit = $null }
        $printed | Should -BeLike 'LimitExceeded,*'
    }
}
