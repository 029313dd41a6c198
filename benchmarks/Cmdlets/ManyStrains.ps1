# Resolve-GeneFamily -Sensitivity Fast on many strains: plain, with -Ortholog, and with -Known from the first five.
# Each runs in its own process, for its peak memory. -Folder has NAME.gff and NAME.faa for each strain, in place of
# simulated ones.
param([int[]] $Count = (10, 100), [string] $Folder, [string[]] $Method = ('Plain', 'Ortholog', 'Known'), [switch] $Here)

if (-not $IsLinux) { return 'Skipped. Only Linux tells the processor time of child processes.' }
Import-Module "$PSScriptRoot/Timing.psm1"

function Measure-Method([string] $Name, [int] $Strains) {
    $genomes = Get-Item (Join-Path $Folder *.gff) | Select-Object -First $Strains | Import-GeneOrder 3>$null
    $rule = @{ Sensitivity = 'Fast'; Ortholog = $Name -ne 'Plain' }
    if ($Name -eq 'Known') {
        $rule.Known = Join-Path $scratch.FullName known.faa
        $genomes[0..4] | Resolve-GeneFamily -Ortholog -Sensitivity Fast 6>$null | Export-GeneFamily $rule.Known
    }
    $time = Measure-ProcessorTime { $genomes | Resolve-GeneFamily @rule 6>$null }
    '{0}, {1} strains: {2:F1} s, of which {3:F1} s against {4:F1} s in DIAMOND, ratio {5:F2}; peak {6:F0} MB' -f
    $Name, $genomes.Count, $time.Total, $time.Own, $time.Children, ($time.Own / $time.Children),
    ((Get-Process -Id $PID).PeakWorkingSet64 / 1MB)
}

$scratch = [IO.Directory]::CreateTempSubdirectory('nested-intervals')
try {
    if ($Here) { return Measure-Method $Method[0] $Count[0] }
    if (-not $Folder) {
        $Folder = $scratch.FullName
        [NestedIntervals.Benchmarks.SimulatedStrains]::Write($Folder, ($Count | Measure-Object -Maximum).Maximum, 4000)
    }
    foreach ($name in $Method) {
        foreach ($strains in $Count) {
            Invoke-PowerShellScript $PSCommandPath ('-Here', '-Folder', $Folder, '-Method', $name, '-Count', $strains)
        }
    }
}
catch {
    if ($_.FullyQualifiedErrorId -notlike 'ProgramNotFound*') { throw }
    "Skipped. $_"
}
finally { $scratch.Delete($true) }
