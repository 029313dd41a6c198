BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'Long work' {
    BeforeAll {
        Enter-Scratch $TestDrive
        $identity = [int[]] (1..100000)
        $shuffled, $keys = $identity.Clone(), [byte[]]::new($identity.Length)
        [Random]::new(1).NextBytes($keys)
        [array]::Sort([array] $keys, [array] $shuffled)
        $pair = ConvertTo-GeneOrder $identity, $shuffled
        $pair[1] | Export-GeneOrder big.txt
        Set-Content old.bed, old.txt 'old'

        # Each job below takes a minute or more, unless it is stopped.
        $rows = foreach ($gene in 1..2000) { "c`t$($gene * 10)`t$($gene * 10 + 5)`tg$gene" }
        $variables = @{
            many    = $pair * 25000
            same    = $pair[0], $pair[0]
            located = $rows -join "`n" | ConvertTo-GeneOrder -Format Bed
        }

        $script:runspace = [runspacefactory]::CreateRunspace()
        $runspace.Open()
        $variables.Keys.ForEach{ $runspace.SessionStateProxy.SetVariable($_, $variables[$_]) }

        function Get-Shell {
            $shell = [powershell]::Create()
            $shell.Runspace = $runspace
            $shell
        }

        $null = (Get-Shell).AddCommand('Import-Module').AddArgument((Get-ProjectPath 'NestedIntervals.psd1')).Invoke()
        $null = (Get-Shell).AddCommand('Set-Location').AddParameter('LiteralPath', $PWD.ProviderPath).Invoke()

        # Returns once the work is under way: when it shows progress, if it has any to show.
        function Invoke-InBackground([string] $Script, [bool] $HasProgress) {
            $shell = (Get-Shell).AddScript($Script)
            $null = $shell.BeginInvoke()
            Start-Sleep -Milliseconds 400
            for ($wait = 0; $HasProgress -and $wait -lt 1200 -and $shell.Streams.Progress.Count -eq 0; $wait++) {
                Start-Sleep -Milliseconds 50
            }
            $shell
        }
    }
    AfterAll {
        $runspace.Dispose()
        Exit-Scratch
    }

    It 'ends within a second of a stop: <Script>' -ForEach @(
        @{ HasProgress = $true; Script = '$null = ConvertTo-PQTree $many' }
        @{ HasProgress = $true; Script = '$null = ConvertTo-ConservedIntervalTree $many' }
        @{ HasProgress = $true; Script = 'Measure-IntervalSignificance $same -Trials 1000000' }
        @{ HasProgress = $true; Script = 'Get-GeneCluster $same -B 1000000' }
        @{ HasProgress = $true; Script = 'Compare-GeneOrder $many | Out-Null' }
        @{ HasProgress = $true; Script = 'Import-GeneOrder (@("big.txt") * 50000) | Out-Null' }
        @{ HasProgress = $true; Script = '$many[0..1999] | Export-DistanceMatrix old.txt' }
        @{ HasProgress = $false; Script = 'Get-BNestedCommonInterval $same | Out-Null' }
        @{ HasProgress = $false; Script = 'Get-CommonInterval $located, $located | Export-IntervalBed old.bed' }
    ) {
        # A busy machine may delay one try, but not a step that never looks for a stop.
        $hasEnded = $false
        for ($try = 0; $try -lt 3 -and -not $hasEnded; $try++) {
            $shell = Invoke-InBackground $Script $HasProgress
            $shell.InvocationStateInfo.State | Should -Be 'Running'
            $stopping = $shell.BeginStop($null, $null)
            $hasEnded = $stopping.AsyncWaitHandle.WaitOne(1000)
            $shell.EndStop($stopping)
        }

        $hasEnded | Should -BeTrue
        $shell.InvocationStateInfo.State, $shell.Streams.Error.Count | Should -Be 'Stopped', 0
        Get-Content old.bed, old.txt | Should -Be 'old', 'old'
        @(Get-ChildItem -Force -Filter *.tmp).Count | Should -Be 0
        if ($HasProgress) {
            $Script | Should -BeLike "*$($shell.Streams.Progress[0].Activity) *"
            $shell.Streams.Progress[0].PercentComplete | Should -BeIn (0..100)
        }
    }
}
