# Finding the families of 20 simulated bacteria, 4 species of 5 strains: the module's own part against DIAMOND's.
param([int] $Genes = 4000)

Import-Module "$PSScriptRoot/Timing.psm1"
$folder = [IO.Directory]::CreateTempSubdirectory('nested-intervals')
try {
    foreach ($number in 0..19) {
        $bacterium = [NestedIntervals.Benchmarks.SimulatedBacterium]::new($number % 4, $number, $Genes)
        [IO.File]::WriteAllText((Join-Path $folder.FullName "$number.gbk"), $bacterium.GenBank())
    }

    $genomes = Import-GeneOrder -LiteralPath $folder.GetFiles().FullName
    $times = "$($genomes | Resolve-GeneFamily -Verbose 4>&1 | Where-Object { "$_" -like 'DIAMOND took*' })"
    [double] $diamond, [double] $own = [regex]::Matches($times, '\d+\.\d+').Value
    '20 genomes of {0} genes: {1:F2} s against {2:F2} s in DIAMOND, ratio {3:F3}' -f
    $Genes, $own, $diamond, ($own / $diamond)
}
catch {
    if ($_.FullyQualifiedErrorId -notlike 'ProgramNotFound*') { throw }
    "Skipped. $_"
}
finally { $folder.Delete($true) }
