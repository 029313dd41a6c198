# What the benchmarks of cmdlets share. Importing this imports the module.

Import-Module "$PSScriptRoot/../../build/Tools.psm1" -Global
Import-Module (Get-ProjectPath 'NestedIntervals.psd1') -Global
$benchmarks = Get-ProjectPath 'artifacts/bin/NestedIntervals.Benchmarks/release/NestedIntervals.Benchmarks.dll'
Import-Module $benchmarks -Global

function Get-Order([string] $Shape, [int] $Genes = 1000000) {
    , [NestedIntervals.Benchmarks.Shapes]::Order($Shape, $Genes, 1)
}

function Get-Median([double[]] $Values) {
    ($Values | Sort-Object)[[math]::Floor($Values.Count / 2)]
}

# Times two script blocks in turn, so that a slow spell of the machine falls on both.
function Compare-Speed([string] $Name, [scriptblock] $Baseline, [scriptblock] $Work, [int] $Rounds = 11) {
    $baselineTimes, $workTimes = @(), @()
    foreach ($round in 0..$Rounds) {
        $baselineTimes += (Measure-Command $Baseline).TotalMilliseconds
        $workTimes += (Measure-Command $Work).TotalMilliseconds
    }

    $baselineTime, $workTime = (Get-Median $baselineTimes[1..$Rounds]), (Get-Median $workTimes[1..$Rounds])
    '{0}: {1:F0} ms against {2:F0} ms, ratio {3:F2}; first call {4:F0} ms against {5:F0} ms, ratio {6:F2}' -f
    $Name, $workTime, $baselineTime, ($workTime / $baselineTime),
    $workTimes[0], $baselineTimes[0], ($workTimes[0] / $baselineTimes[0])
}

# The processor seconds of this process and of the programs that it runs. Linux counts them in hundredths.
function Measure-ProcessorTime([scriptblock] $Work) {
    function Get-Tick { [long[]] (-split [IO.File]::ReadAllText("/proc/$PID/stat").Split(')')[-1])[11..14] }
    $before = Get-Tick
    $null = & $Work
    $after = Get-Tick
    $own = ($after[0] + $after[1] - $before[0] - $before[1]) / 100
    $children = ($after[2] + $after[3] - $before[2] - $before[3]) / 100
    [pscustomobject] @{ Own = $own; Children = $children; Total = $own + $children }
}
