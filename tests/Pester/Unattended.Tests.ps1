BeforeDiscovery {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:hasBash = -not (Test-WindowsHost) -and (Get-Command bash -ErrorAction Ignore)
}

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive -WithSamples
    $script:manifest = Get-ProjectPath 'NestedIntervals.psd1'

    function Join-ShellWord([string[]] $Words) {
        $Words.ForEach{ "'$($_.Replace("'", "'\''"))'" } -join ' '
    }
}

AfterAll { Exit-Scratch }

Describe '-ErrorAction Stop' {
    It 'ends a script file with exit code 1' {
        Set-Content stop.ps1 {
            Import-Module $args[0]
            Measure-BNestedInterval -Path nope.txt
            'went on without it'
            Measure-BNestedInterval -Path nope.txt -ErrorAction Stop
            'went on'
        }.ToString()
        $program, $options = Get-PowerShellCommand
        $ErrorActionPreference = 'Continue'
        & $program @options -File stop.ps1 $manifest 2>$null | Should -Be 'went on without it'
        $LASTEXITCODE | Should -Be 1
    }

    It 'stops the script at a fault of every cmdlet that takes genomes or results' {
        $wentOn = foreach ($cmdlet in Get-ModuleCmdlet | Where-Object Name -NE 'ConvertTo-FlatRow') {
            $file = $cmdlet.Parameters.Keys -match '^Out(File|Folder)$' -replace '.+', '-$0 out'
            $sought = if ($cmdlet.Name -eq 'Find-GeneCluster') { '-Gene a' }
            $shell = [powershell]::Create()
            try {
                $null = $shell.AddCommand('Import-Module').AddArgument($manifest).AddStatement()
                $null = $shell.AddScript("[guid]::Empty | $cmdlet $file $sought -ErrorAction Stop; 'went on'").Invoke()
                $cmdlet.Name
            }
            catch { "$($_.Exception.InnerException.ErrorRecord.FullyQualifiedErrorId)" | Should -BeLike '*,Nested*' }
            finally { $shell.Dispose() }
        }
        $wentOn | Should -BeNullOrEmpty
    }

    It 'keeps the id and the exception of the error' {
        $record = Get-Refusal { Get-CommonInterval 'a b', 'c d' -ErrorAction Stop }
        $record | Get-ErrorId | Should -Be 'NoSharedGenes'
        $record.Exception | Should -BeOfType NestedIntervals.GeneOrderException
    }
}

Describe 'A notice' {
    It 'is on the information stream, and is not printed for a script' {
        $null = Get-GeneCluster -Path samples/species -Tolerant -InformationVariable notices
        "$notices" | Should -Match 'E-value'
        $notices.Tags | Should -Not -Contain 'PSHOST'
    }

    It 'stays out of the standard output of a command line' {
        $program, $options = Get-PowerShellCommand
        $command = "Import-Module '$($manifest.Replace("'", "''"))'; " +
            'Get-GeneCluster -Path samples/species -Tolerant | Select-Object Rank -First 1 | ConvertTo-Json -Compress'
        & $program @options -Command $command | Should -BeExactly '{"Rank":1}'
    }

    It 'is shown at a prompt, unless -InformationAction hides it' -Skip:(-not $hasBash -or -not $IsLinux -or
        -not (Get-Command script -CommandType Application -ErrorAction Ignore)) {
        $command = "Import-Module '$($manifest.Replace("'", "''"))'; " +
            '$null = Get-GeneCluster -Path samples/species -Tolerant; "between"; ' +
            '$null = Get-GeneCluster -Path samples/species -Tolerant -InformationAction SilentlyContinue; ' +
            '[Environment]::Exit(0)'
        $line = Join-ShellWord (@(Get-PowerShellCommand) + '-NoExit' + '-Command' + $command)

        # The program "script" gives PowerShell a terminal.
        $before, $after = "$('' | env TERM=dumb script --quiet --command $line /dev/null)" -split 'between'
        $before | Should -Match 'E-value'
        $after | Should -Not -Match 'E-value'
    }
}

Describe 'ConvertTo-FlatRow' {
    It 'gives cells that split into the original lists' {
        $cluster = Get-GeneCluster -Path samples/isolates | Select-Object -First 1
        "$($cluster.Products[0])" | Should -Match ' '
        foreach ($given in $cluster, ($cluster | Copy-Serialized)) {
            $row = $given | ConvertTo-FlatRow | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv
            $row.Products.Split('|') | Should -BeExactly $cluster.Products
            $row.Genomes.Split('|') | Should -BeExactly $cluster.Genomes
            $row.Size | Should -Be $cluster.Size
        }
    }

    It 'refuses an item that contains the separator' {
        $record = Get-Refusal { [pscustomobject] @{ Names = 'a;b', 'c' } | ConvertTo-FlatRow ';' }
        "$($record | Get-ErrorId) $record" | Should -BeLike 'NotRepresentable*a;b*Names*-Separator*'
    }
}

Describe 'The example script, started from bash' -Skip:(-not $hasBash) {
    BeforeAll {
        function Invoke-Example([string[]] $Arguments) {
            $example = Get-ProjectPath 'samples/scripts/Export-Cluster.ps1'
            $line = Join-ShellWord (@(Get-PowerShellCommand) + '-File' + $example + $Arguments)
            bash -c "$line >out.json 2>errors.txt; echo `$?"
        }
    }

    It 'writes its files, prints JSON and exits with 0' {
        Invoke-Example '-Path', 'samples/species', '-Destination', 'results', '-Quorum', '50%' | Should -Be 0
        $printed = Get-Content out.json -Raw | ConvertFrom-Json
        $printed[0].Label | Should -BeLike '*ftsZ*'
        (Import-Csv results/clusters.csv).Label | Should -Be $printed.Label
        'results/clusters.html' | Should -Exist
    }

    It 'exits with 1 after an error, which goes to standard error' {
        Invoke-Example '-Path', 'nope', '-Destination', 'none' | Should -Be 1
        Get-Content errors.txt -Raw | Should -BeLike 'Error FileNotFound: *nope*'
        Get-Content out.json | Should -BeNullOrEmpty
    }

    It 'exits with 2 when there is no cluster, and keeps its warning out of the JSON' {
        Set-Content apart.txt '>A', 'a b c', '>B', 'x y z'
        Invoke-Example '-Path', 'apart.txt', '-Destination', 'none' | Should -Be 2
        (Get-Content out.json -Raw).Trim() | Should -Be '[]'
        Get-Content errors.txt -Raw | Should -BeLike 'Warning: *'
    }
}
