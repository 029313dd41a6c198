# The main job, on the sample.

$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path $PSScriptRoot)
Import-Module ./NestedIntervals.psd1

$steps = @(
    { Import-GeneOrder samples/species/*.gff3 | Get-GeneCluster -Tolerant -MaximumEValue 1 }
    { (Import-GeneOrder samples/species/*.gff3 | Get-GeneCluster -Tolerant -Gene ureC 6>$null).Presence[0..7] }
    { Import-GeneOrder samples/isolates/*.gff3 | Find-GeneCluster -Gene atp* }
    { Import-GeneOrder samples/animal-mitochondria.txt | Get-BNestedCommonInterval -Maximal }
)
foreach ($step in $steps) {
    "PS>$step".TrimEnd()
    (& $step | Out-String).TrimEnd()
    ''
}
'Next: Import-Module ./NestedIntervals.psd1; Get-Help about_NestedIntervals'
