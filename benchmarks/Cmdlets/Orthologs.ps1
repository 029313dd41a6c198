# The processor time of Resolve-GeneFamily -Ortholog, against plain families and Proteinortho, on your genomes or on
# eight simulated species. Without -Path, a run with a tenth of the genes shows how the module's own part grows.
param([string[]] $Path, [int] $Genes = 800)

if (-not $IsLinux) { return 'Skipped. Only Linux tells the processor time of child processes.' }
Import-Module "$PSScriptRoot/Timing.psm1"

function Import-Simulated([int] $Count) {
    $files = foreach ($species in 0..7) {
        $bacterium = [NestedIntervals.Benchmarks.SimulatedBacterium]::new($species, $species, $Count)
        $file = Join-Path $folder.FullName "$Count-$species.gbk"
        [IO.File]::WriteAllText($file, $bacterium.GenBank())
        $file
    }
    Import-GeneOrder -LiteralPath $files
}

$folder = [IO.Directory]::CreateTempSubdirectory('nested-intervals')
try {
    $genomes = if ($Path) { Import-GeneOrder $Path } else { Import-Simulated $Genes }
    $plain = Measure-ProcessorTime { $genomes | Resolve-GeneFamily 6>$null }
    $orthologs = Measure-ProcessorTime { $genomes | Resolve-GeneFamily -Ortholog 6>$null }
    '-Ortholog: {0:F1} s against {1:F1} s without, ratio {2:F2}' -f
    $orthologs.Total, $plain.Total, ($orthologs.Total / $plain.Total)
    'own part: {0:F1} s against {1:F1} s in DIAMOND, ratio {2:F3}' -f
    $orthologs.Own, $orthologs.Children, ($orthologs.Own / $orthologs.Children)
    if (-not $Path) {
        $small = Import-Simulated ($Genes / 10)
        $tenth = Measure-ProcessorTime { $small | Resolve-GeneFamily -Ortholog 6>$null }
        'own part: {0:F2} s against {1:F2} s for a tenth of the genes, ratio {2:F1}' -f
        $orthologs.Own, $tenth.Own, ($orthologs.Own / $tenth.Own)
    }

    if (-not (Get-Command proteinortho -ErrorAction Ignore)) { return 'Proteinortho is not installed.' }
    $genomes | Export-GeneProtein (Join-Path $folder.FullName proteins)
    Push-Location -LiteralPath $folder.FullName
    try { $peer = Measure-ProcessorTime { Invoke-Program (@('proteinortho', '-silent') + (Get-Item proteins/*)) 2>&1 } }
    finally { Pop-Location }
    '-Ortholog: {0:F1} s against {1:F1} s in Proteinortho, ratio {2:F2}' -f
    $orthologs.Total, $peer.Children, ($orthologs.Total / $peer.Children)
}
catch {
    if ($_.FullyQualifiedErrorId -notlike 'ProgramNotFound*') { throw }
    "Skipped. $_"
}
finally { $folder.Delete($true) }
