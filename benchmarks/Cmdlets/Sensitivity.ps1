# What each -Sensitivity costs on real genomes: time, and the tolerant clusters of the default that come out whole.
# A cluster is whole if one cluster has all its genes, in all its genomes.
param([string[]] $Path, [string[]] $Level = @('Fast', 'Normal', 'MidSensitive', 'VerySensitive'))

if (-not $Path) { return 'Skipped. It needs real genomes: run this script with -Path.' }
Import-Module "$PSScriptRoot/../../NestedIntervals.psd1"

function Get-Study([string] $Sensitivity) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $named = $genomes | Resolve-GeneFamily -Sensitivity $Sensitivity 6>$null
    $seconds = $clock.Elapsed.TotalSeconds
    $clusters = foreach ($cluster in $named | Get-GeneCluster -Tolerant 6>$null) {
        $genes = ($cluster | Get-Gene).Where{ $_.IsMember }.ForEach{ "$($_.Genome) $($_.Position)" }
        @{ Genes = [Collections.Generic.HashSet[string]] [string[]] $genes; IsSignificant = $cluster.EValue -le 1 }
    }
    @{ Seconds = $seconds; Clusters = $clusters }
}

$genomes = Import-GeneOrder $Path
$usual = Get-Study Sensitive
$significant = $usual.Clusters.Where{ $_.IsSignificant }
foreach ($name in @('Sensitive') + $Level) {
    $study = if ($name -eq 'Sensitive') { $usual } else { Get-Study $name }
    $others = $study.Clusters.ForEach{ , $_.Genes }
    $whole = $usual.Clusters.Where{ $own = $_.Genes; $others.Where({ $_.IsSupersetOf($own) }, 'First') }
    '{0}: time ratio {1:F2}; {2} clusters; whole: {3} of {4}, and {5} of the {6} with E <= 1' -f
    $name, ($study.Seconds / $usual.Seconds), $study.Clusters.Count, $whole.Count, $usual.Clusters.Count,
    $whole.Where{ $_.IsSignificant }.Count, $significant.Count
}
