# Runs the groups of benchmarks that a wildcard chooses. docs/performance.md explains them.
param([string] $Filter = '*')

$coreGroups = @('Clusters', 'Tolerant', 'Strains', 'Defaults', 'Accuracy', 'Trees', 'FirstCall', 'Scaling', 'Threads' |
    Where-Object { $_ -like $Filter })
$cmdletGroups = @((Get-ChildItem -LiteralPath "$PSScriptRoot/Cmdlets" -Filter *.ps1).BaseName |
    Where-Object { $_ -like $Filter })
if (-not ($coreGroups + $cmdletGroups)) { throw "No group of benchmarks matches '$Filter'." }

Invoke-Program 'dotnet', 'build', "$PSScriptRoot/Core", '--configuration', 'Release', '--nologo', '--verbosity', 'quiet'
$program = Get-ProjectPath 'artifacts/bin/NestedIntervals.Benchmarks/release/NestedIntervals.Benchmarks.dll'
foreach ($group in $coreGroups) {
    "`n## $group`n"
    Invoke-Program 'dotnet', $program, $group
}

foreach ($group in $cmdletGroups) {
    "`n## $group`n"
    Invoke-PowerShellScript "$PSScriptRoot/Cmdlets/$group.ps1"
}
