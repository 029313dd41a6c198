# What each -Sensitivity costs on real genomes: time, and the tolerant clusters of the default that come out whole.
# A cluster is whole if one cluster has all its genes, in all its genomes.
param([string[]] $Path, [string[]] $Level = @('Fast', 'Normal', 'MidSensitive', 'MoreSensitive', 'VerySensitive'))

if (-not $Path) { return 'Skipped. It needs real genomes: run this script with -Path.' }
Import-Module "$PSScriptRoot/../../NestedIntervals.psd1"

function Get-Study([string] $Sensitivity) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $named = $genomes | Resolve-GeneFamily -Sensitivity $Sensitivity 6>$null
    $seconds = $clock.Elapsed.TotalSeconds
    $clusters = foreach ($cluster in $named | Get-GeneCluster -Tolerant 6>$null) {
        $genes = ($cluster | Get-Gene).Where{ $_.IsMember }.ForEach{ "$($_.Genome) $($_.Position)" }
        , [Collections.Generic.HashSet[string]] [string[]] $genes
    }
    @{ Seconds = $seconds; Clusters = @($clusters) }
}

$genomes = Import-GeneOrder $Path
$usual = Get-Study Sensitive
foreach ($name in @('Sensitive') + $Level) {
    $study = if ($name -eq 'Sensitive') { $usual } else { Get-Study $name }
    $whole = $usual.Clusters.Where{ $own = $_; $study.Clusters.Where({ $_.IsSupersetOf($own) }, 'First').Count }
    '{0}: time ratio {1:F2}; {2} of {3} clusters stay whole' -f
    $name, ($study.Seconds / $usual.Seconds), $whole.Count, $usual.Clusters.Count
}
