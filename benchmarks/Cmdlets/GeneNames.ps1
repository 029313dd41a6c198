# Find-GeneCluster -Gene on simulated bacteria from GFF3, against -Cluster, which needs no look-up of names.
param([int[]] $Genomes = (50, 500))

Import-Module "$PSScriptRoot/Timing.psm1"

$folder = [IO.Directory]::CreateTempSubdirectory('nested-intervals')
try {
    $most = ($Genomes | Measure-Object -Maximum).Maximum
    [NestedIntervals.Benchmarks.AnnotatedBacteria]::Write($folder.FullName, $most)
    $all = Import-GeneOrder "$($folder.FullName)/*.gff3" 3>$null 6>$null
    $cluster = $all[0..9] | Get-GeneCluster -MinimumSize 4 3>$null 6>$null | Select-Object -First 1
    foreach ($count in $Genomes) {
        $some = $all[0..($count - 1)]
        $byCluster = { $some | Find-GeneCluster -Cluster $cluster 6>$null }
        $byName = { $some | Find-GeneCluster -Gene $cluster.Genes 6>$null }
        $byWildcard = { $some | Find-GeneCluster -Gene $cluster.Genes.ForEach{ "$_*" } 6>$null }
        if ("$(& $byName)" -cne "$(& $byCluster)") { throw 'The two searches gave different hits.' }
        Compare-Speed "$($cluster.Size) names in $count genomes" $byCluster $byName -Rounds 3
        Compare-Speed "$($cluster.Size) wildcards in $count genomes" $byCluster $byWildcard -Rounds 3
    }
}
finally { $folder.Delete($true) }
