BeforeDiscovery {
    Import-Module "$PSScriptRoot/SshServer.psm1"
    $script:hasServer = Test-SshServer
}

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Import-Module "$PSScriptRoot/SshServer.psm1"
    Enter-Scratch $TestDrive -WithSamples

    # The first block makes the known families, and the second is the recipe.
    $page = [IO.File]::ReadAllText((Get-ProjectPath 'docs/machines.md')).Replace("`r", '')
    $script:prepare, $script:recipe = [regex]::Matches($page, '(?ms)^```(?:powershell|pwsh)\n(.*?)^```').ForEach{
        [scriptblock]::Create($_.Groups[1].Value)
    }

    # New families differ between batches, so their genes are shown without a name.
    function Get-KnownName([object[]] $Genomes) {
        $Genomes | Sort-Object Name | ForEach-Object { "$($_.Name): $($_.Genes -replace '.*_[0-9a-f]{10}$', 'new')" }
    }
}

AfterAll { Exit-Scratch }

Describe 'Over SSH' -Skip:(-not $hasServer) {
    BeforeAll {
        $script:server = Start-SshServer (Join-Path $TestDrive ssh)
        $script:sessions = 1, 2 | ForEach-Object { New-SshSession $server }
        $script:isolates = Get-SampleGenome isolates
        $script:circles = Get-SampleGenome mitochondrial-genes.csv
    }
    AfterAll {
        $sessions | Remove-PSSession
        Stop-SshServer $server
    }

    It 'genomes go out and come back whole' {
        $count, $copies = Invoke-Command $sessions[0] {
            ($using:circles | Measure-BNestedInterval).Count
            $using:circles
        }
        $count | Should -Be 37
        $copies | ConvertTo-GeneOrder | ConvertTo-Json -Depth 5 | Should -BeExactly ($circles | ConvertTo-Json -Depth 5)
    }

    It 'genomes go out through the pipeline and as arguments' {
        $circles | Invoke-Command $sessions[0] { ($input | Measure-BNestedInterval).Count } | Should -Be 37
        Invoke-Command $sessions[0] { ($args | Measure-BNestedInterval).Count } -ArgumentList $circles | Should -Be 37
    }

    It 'the pairs of Compare-GeneOrder are computed far away' {
        $rows = Invoke-Command $sessions[0] { $using:isolates | Compare-GeneOrder 3>$null }
        $rows.Distance | Should -Be ($isolates | Compare-GeneOrder 3>$null).Distance
    }

    It 'results go out and come back with their genes and states: <_>' -ForEach @(
        '$isolates | Get-GeneCluster | Select-Object -First 2'
        '$isolates | Get-GeneCluster -Tolerant | Select-Object -First 2'
        '@("a b c x") * 101 + "y b a" | Get-GeneCluster'
        '($isolates | Get-GeneCluster -Gene leuA).Loci'
        '($isolates | Get-GeneCluster -Tolerant -Gene leuA).Presence'
        '$circles | Find-GeneCluster -Gene trnT, trnP, trnF, rrnS'
        '$circles | Get-CommonInterval | Select-Object -First 2'
        '$circles | Get-CommonInterval | Select-Object -First 1 | Get-IntervalOccurrence'
        '$strains | Get-GenomicIsland'
        '$strains | Get-GenomicIsland -BySite'
        '($strains | Get-GenomicIsland -BySite).Occupancy'
    ) {
        $left, $right = "$((1..15).ForEach{ "c$_" })", "$((16..30).ForEach{ "c$_" })"
        $strains = ConvertTo-GeneOrder "$left a b c d e $right", "$left v w x y z $right", "$left $right"
        $results = & ([scriptblock]::Create($_)) 3>$null
        $describe = {
            param($results, $table)
            $results | Export-ClusterMatrix $table -Format Presence 3>$null
            @($results | Get-Gene -Flank 2 | ConvertTo-Csv) + (Get-Content $table) -join "`n"
        }
        $table = Join-Path $PWD.ProviderPath table.csv
        $expected = & $describe $results $table

        Invoke-Command $sessions[0] $describe -ArgumentList $results, $table | Should -BeExactly $expected
        & $describe (Invoke-Command $sessions[0] { $using:results }) $table | Should -BeExactly $expected
    }

    It 'the recipe of the docs gives, in two batches, what one run gives' {
        Skip-WithoutDiamond
        . $prepare
        . $recipe 3>$null
        $local = Import-GeneOrder samples/pigment/*.gbk

        Get-KnownName $genomes | Should -BeExactly (Get-KnownName ($local | Resolve-GeneFamily -Known known.faa))
        $clusters[0].Label | Should -BeLike '*pig*'
        $describe = { "$($_.Genome) $($_.StartPosition) $($_.EndPosition) $($_.Identity) $($_.Missing)" }
        $localHits = $local | Find-GeneCluster -Query samples/pigment-cluster.faa
        $hits | ForEach-Object $describe | Sort-Object |
            Should -BeExactly ($localHits | ForEach-Object $describe | Sort-Object)
        $hits | Export-ClusterMatrix batches.csv -Format Presence
        $localHits | Export-ClusterMatrix local.csv -Format Presence
        Get-Content batches.csv | Sort-Object | Should -BeExactly (Get-Content local.csv | Sort-Object)
    }
}

Describe 'The script for a job array' {
    It 'gives, in two batches, the families of one run' {
        Skip-WithoutDiamond
        . $prepare
        foreach ($batch in 1, 2) {
            $arguments = @{ Path = 'samples/pigment/*.gbk'; Known = 'known.faa'; Destination = 'tables' }
            & (Get-ProjectPath 'samples/scripts/Resolve-Batch.ps1') @arguments -Batch $batch -BatchCount 2
        }

        $local = Import-GeneOrder samples/pigment/*.gbk | Resolve-GeneFamily -Known known.faa
        Get-KnownName (Import-GeneOrder samples/pigment/*.gbk -Orthogroup tables/*.tsv) |
            Should -BeExactly (Get-KnownName $local)
    }
}
