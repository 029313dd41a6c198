# The presence picture of many clusters, against that of the 500 which it draws and a count of all in a pipeline.
param([int[]] $Clusters = (6800, 68000), [int] $Genomes = 8)

Import-Module "$PSScriptRoot/Timing.psm1"
$random = [random]::new(1)

# Runs of three genes in random order, so that each run is a cluster.
function Get-Shuffled([int] $Runs) {
    $starts = [int[]] (0..($Runs - 1))
    $keys = [double[]] $(foreach ($start in $starts) { $random.NextDouble() })
    [array]::Sort([array] $keys, [array] $starts)
    , [int[]] $(foreach ($start in $starts) { (3 * $start + 1)..(3 * $start + 3) })
}

$file = Join-Path ([IO.Path]::GetTempPath()) "nested-intervals-$PID.svg"
try {
    foreach ($count in $Clusters) {
        $orders = foreach ($number in 1..$Genomes) { Get-Shuffled $count }
        $all = ConvertTo-GeneOrder $orders | Get-GeneCluster -Quorum $Genomes 3>$null 6>$null
        $drawn = $all[0..499]
        $ofDrawn = {
            $drawn | Export-ClusterMatrix $file 3>$null 6>$null
            $null = $all | Measure-Object
        }
        $ofAll = { $all | Export-ClusterMatrix $file 3>$null 6>$null }
        Compare-Speed "$($all.Count) clusters in $Genomes genomes" $ofDrawn $ofAll -Rounds 3
    }
}
finally { Remove-Item -LiteralPath $file -ErrorAction Ignore }
