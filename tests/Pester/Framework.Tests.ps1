BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'The .NET Framework API' {
    It 'runs the core, with the same answers' {
        $runner = @(if (-not (Test-WindowsHost)) { 'mono' })
        if ($runner -and -not (Get-Command mono -ErrorAction Ignore)) {
            Set-ItResult -Skipped -Because 'Mono is not installed'
        }
        if (-not $runner -and -not (Test-Path "$env:windir/Microsoft.NET/Framework*/v4*/clr.dll")) {
            Set-ItResult -Skipped -Because 'the .NET Framework is not installed'
        }

        $files = 'animal-mitochondria.txt', 'mitochondrial-genes.csv'
        $expected = foreach ($file in $files) {
            "$(Get-SampleGenome $file | Get-GeneCluster)"
            foreach ($kind in 'Common', 'Conserved') {
                $genomes = Get-SampleGenome $file
                $count = ($genomes | Measure-BNestedInterval -Kind $kind).Count
                $trials = ($genomes | Measure-IntervalSignificance -Kind $kind -Trials 200 -Seed 7).TrialsAsLarge
                "$kind $count | $trials | $(($genomes | Compare-GeneOrder -Kind $kind).Distance)"
            }
        }

        $program = Get-ProjectPath 'artifacts/bin/NestedIntervals.Framework/release/NestedIntervals.Framework.exe'
        Invoke-Program ($runner + $program + $files.ForEach{ Get-ProjectPath "samples/$_" }) | Should -Be $expected
    }

    It 'needs no assembly that would want a binding redirect' {
        (Get-ChildItem -LiteralPath (Get-ProjectPath 'bin') -Filter *.dll).Name | Sort-Object |
            Should -Be 'NestedIntervals.Core.dll', 'NestedIntervals.PowerShell.dll', 'Sylvan.Data.Csv.dll'
        [NestedIntervals.ErrorCode].Assembly.GetReferencedAssemblies().Name | Sort-Object |
            Should -Be 'netstandard', 'Sylvan.Data.Csv'
    }
}
