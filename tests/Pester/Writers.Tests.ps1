BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe '<Name>' -ForEach @(
    @{ Name = 'Export-GeneOrder'; File = 'out [1].txt'; Feed = { Get-SampleGenome } }
    @{ Name = 'Export-DistanceMatrix'; File = 'out [1].phy'; Feed = { Get-SampleGenome | Compare-GeneOrder } }
    @{
        Name = 'Export-IntervalBed'; File = 'out [1].bed'
        Feed = { Get-SampleGenome mitochondrial-genes.csv | Get-CommonInterval }
    }
    @{ Name = 'Export-IntervalReport'; File = 'out [1].svg'; Feed = { Get-SampleGenome } }
    @{ Name = 'Export-ClusterMatrix'; File = 'out [1].csv'; Feed = { Get-SampleGenome | Get-GeneCluster } }
    @{
        Name = 'Export-ClusterFigure'; File = 'out [1].svg'
        Feed = { (Get-SampleGenome | Get-GeneCluster -Quorum 3)[0].Loci[0] }
    }
    @{ Name = 'Export-ClusterReport'; File = 'out [1].html'; Feed = { Get-SampleGenome | Get-GeneCluster } }
) {
    BeforeEach {
        $WarningPreference = 'SilentlyContinue'
        Enter-Scratch $TestDrive
        Set-Content -LiteralPath $File 'old'
        $script:items = @(& $Feed)
    }
    AfterEach {
        # No draft is left behind, whatever happened.
        $drafts = @(Get-ChildItem -Force -Filter .*.tmp)
        Exit-Scratch
        $drafts.Count | Should -Be 0
    }

    It 'replaces a file' {
        $items | & $Name -OutFile $File
        Get-Content -LiteralPath $File -Raw | Should -BeLike '*Homo?sapiens*'
    }

    It 'writes to a PowerShell drive' {
        $null = New-PSDrive Results FileSystem $PWD.ProviderPath
        $items | & $Name -OutFile "Results:/new $File"
        Get-Content -LiteralPath "new $File" -Raw | Should -BeLike '*Homo?sapiens*'
    }

    It 'writes nothing under -WhatIf' {
        $items | & $Name -OutFile $File -WhatIf
        Get-Content -LiteralPath $File | Should -Be 'old'
    }

    It 'keeps a file under -NoClobber, even with -Force' {
        Get-Refusal { $items | & $Name -OutFile $File -NoClobber -Force } | Get-ErrorId | Should -Be 'FileExists'
        Get-Content -LiteralPath $File | Should -Be 'old'
    }

    It 'replaces a read-only file only with -Force' {
        (Get-Item -LiteralPath $File).IsReadOnly = $true
        Get-Refusal { $items | & $Name -OutFile $File } | Get-ErrorId | Should -Be 'FileUnwritable'
        $items | & $Name -OutFile $File -Force
        Get-Content -LiteralPath $File -Raw | Should -BeLike '*Homo?sapiens*'
        (Get-Item -LiteralPath $File).IsReadOnly | Should -BeTrue
    }

    It 'leaves a read-only file read-only when -Force fails' {
        # On Unix, a lock stops only a file that is written in place, as an empty one is.
        if (-not (Test-WindowsHost)) { Clear-Content -LiteralPath $File }
        $old = Get-Item -LiteralPath $File
        $old.IsReadOnly = $true
        $reader = $old.Open('Open', 'Read', $(if (Test-WindowsHost) { 'Read' } else { 'None' }))
        try { Get-Refusal { $items | & $Name -OutFile $File -Force } | Get-ErrorId | Should -Be 'FileUnwritable' }
        finally { $reader.Dispose() }
        (Get-Item -LiteralPath $File).IsReadOnly, (Get-Item -LiteralPath $File).Length | Should -Be $true, $old.Length
    }

    It 'refuses a folder that does not exist' {
        Get-Refusal { $items | & $Name -OutFile "gone/$File" } | Get-ErrorId | Should -Be 'FileUnwritable'
    }

    It 'leaves the old file whole after a bad last item' {
        Get-Refusal { $items + (Get-Date) | & $Name -OutFile $File } | Get-ErrorId | Should -BeLike 'Invalid*'
        Get-Content -LiteralPath $File | Should -Be 'old'
    }

    It 'leaves the old file whole when the pipeline before it fails' {
        Get-Refusal { & { $items; throw 'upstream' } | & $Name -OutFile $File } | Get-ErrorId | Should -Be 'upstream'
        Get-Content -LiteralPath $File | Should -Be 'old'
    }
}

Describe 'An output file' {
    BeforeEach { Enter-Scratch $TestDrive }
    AfterEach { Exit-Scratch }

    It 'reads back the same as <_>' -ForEach 'Grimm', 'UniMoG', 'Crex' {
        $genomes = Get-SampleGenome
        $genomes | Export-GeneOrder -Path copy.txt -Format $_
        $describe = { "$_ $($_.Chromosomes) $($_.Chromosomes.IsCircular) $($_.Genes)" }
        Import-GeneOrder copy.txt | ForEach-Object $describe | Should -BeExactly ($genomes | ForEach-Object $describe)
    }

    It 'is written through a link, and keeps its permissions' -Skip:([Environment]::OSVersion.Platform -eq 'Win32NT') {
        Set-Content private.txt, target.txt 'old'
        (Get-Item private.txt).UnixFileMode = 'UserRead, UserWrite'
        $null = New-Item link.txt -ItemType SymbolicLink -Target target.txt
        'private.txt', 'link.txt' | ForEach-Object { '1 -2' | Export-GeneOrder $_ }
        (Get-Content private.txt)[1], (Get-Content target.txt)[1] | Should -Be '1 -2 $', '1 -2 $'
        "$((Get-Item private.txt).UnixFileMode)" | Should -Be 'UserWrite, UserRead'
    }

    It 'is empty, with a warning, when there are no intervals for BED' {
        @() | Export-IntervalBed none.bed -WarningVariable warnings -WarningAction SilentlyContinue
        (Get-Item none.bed).Length, $warnings.Count | Should -Be 0, 1
    }

    It 'is refused when a report is given two, as in <_>' -ForEach @(
        { Export-IntervalReport a.html b.html }
        { Get-SampleGenome | Export-IntervalReport a.html b.html }
        { Get-SampleGenome | Export-IntervalReport a.txt b.svg }
        { Export-IntervalReport a.html -OutFile b.html }
    ) {
        Get-Refusal $_ | Should -BeLike "*writes one file, but it was given 'a.*' as well as 'b.*"
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It 'names a cluster in BED by its rank and genome, also through the alias' {
        Import-GeneOrder (Get-ProjectPath 'samples/isolates/*.gff3') | Get-GeneCluster | Select-Object -Index 1 |
            Export-ClusterBed a.bed -GenomeName isolate-A
        (Get-Content a.bed).Split("`t")[3] | Should -BeExactly 'cluster_2|isolate-A'
    }

    It 'has its rows in BED sorted by sequence and start, as bedtools needs them' {
        Import-GeneOrder (Get-ProjectPath 'samples/isolates/*.gff3') | Get-GeneCluster | Export-ClusterBed a.bed
        $rows = Import-Csv a.bed -Delimiter "`t" -Header Sequence, Start
        $places = $rows.ForEach{ '{0} {1:D12}' -f $_.Sequence, [long] $_.Start }
        $sorted = [string[]] $places
        [Array]::Sort($sorted, [StringComparer]::Ordinal)
        $places.Count | Should -BeGreaterThan 10
        $places | Should -Be $sorted
        if (Get-Command bedtools -ErrorAction Ignore) {
            $null = bedtools merge -i a.bed
            $LASTEXITCODE | Should -Be 0
        }
    }

    It 'warns of a -GenomeName that none of the piped loci has' {
        $clusters = Import-GeneOrder (Get-ProjectPath 'samples/isolates/*.gff3') | Get-GeneCluster
        $clusters[0].Loci |
            Export-IntervalBed a.bed -GenomeName isolate-A, isolat-B -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike "*'isolat-B'*isolate-B*"
    }

    It 'is a page with E-values, states, a tree and metadata, also from stored clusters' {
        $clusters = Import-GeneOrder (Get-ProjectPath 'samples/isolates/*.gff3') | Get-GeneCluster -Tolerant 6>$null
        $clusters | Export-Clixml clusters.xml
        $names = 'F', 'E', 'D', 'C', 'B', 'A' | ForEach-Object { "isolate-$_" }
        $hosts = $names | ForEach-Object { [pscustomobject] @{ Genome = $_; Host = 'wombat' } }
        Import-Clixml clusters.xml | Export-ClusterReport a.html -Tree "($($names -join ','));" -Metadata $hosts -Trim

        $json = [regex]::Match((Get-Content a.html -Raw), 'id="report-data"[^>]*>([^<]*)').Groups[1].Value
        $data = $json | ConvertFrom-Json
        $data.genomes[$data.presence.rows] | Should -Be $names
        $data.presence.picture | Should -BeLike '*>wombat<*'
        [math]::Abs($data.entries[0].log10EValue - $clusters[0].Log10EValue) | Should -BeLessThan 1e-9
        $data.entries[0].states | Should -Be (-join [int[]] $clusters[0].Presence.ForEach{ $_.State })
    }
}
