# A search for nine proteins: against Resolve-GeneFamily on eight bacteria, and on 10 and on 100 of them.
# The bacteria are simulated. -Path and -Query give real ones for the first line.
param([int] $Genes = 2500, [string[]] $Path, [string] $Query)

Import-Module "$PSScriptRoot/Timing.psm1"

function Measure-Search($Genomes, [string] $Query) {
    (Measure-Command { $Genomes | Find-GeneCluster -Query $Query 6>$null }).TotalSeconds
}

# What stays alive, in megabytes beyond the genomes, when the last of their proteins has been read.
function Measure-Memory($Genomes, [string] $Query) {
    $before = [GC]::GetTotalMemory($true)
    $read = 0
    $Genomes | Find-GeneCluster -Query $Query -Verbose 4>&1 6>$null | ForEach-Object {
        if ("$_" -like '* proteins, from *' -and ++$read -eq $Genomes.Count) {
            ([GC]::GetTotalMemory($true) - $before) / 1MB
        }
    }
}

$folder = [IO.Directory]::CreateTempSubdirectory('nested-intervals')
try {
    $files = foreach ($number in 0..99) {
        $bacterium = [NestedIntervals.Benchmarks.SimulatedBacterium]::new($number, 0, $Genes)
        $file = Join-Path $folder.FullName "$number.gbk"
        [IO.File]::WriteAllText($file, $bacterium.GenBank())
        $file
    }

    $genomes = Import-GeneOrder -LiteralPath $files
    $nine = Join-Path $folder.FullName nine.faa
    $proteins = [regex]::Matches([IO.File]::ReadAllText($files[0]), '/translation="([^"]+)"')
    100..108 | ForEach-Object { ">p$_", ($proteins[$_].Groups[1].Value -replace '\s') } | Set-Content -LiteralPath $nine

    $eight = if ($Path) { Import-GeneOrder $Path } else { $genomes[0..7] }
    $search = Measure-Search $eight $(if ($Query) { $Query } else { $nine })
    $families = (Measure-Command { $eight | Resolve-GeneFamily 6>$null }).TotalSeconds
    '{0} genomes: {1:F2} s against {2:F2} s for Resolve-GeneFamily, ratio {3:F3}' -f
    $eight.Count, $search, $families, ($search / $families)

    $few, $many = (Measure-Search $genomes[0..9] $nine), (Measure-Search $genomes $nine)
    '100 genomes of {0} genes: {1:F2} s against {2:F2} s for 10, ratio {3:F1}' -f $Genes, $many, $few, ($many / $few)
    'Memory once all proteins are read: {0:F1} MB for 100 genomes, {1:F1} MB for 10' -f
    (Measure-Memory $genomes $nine), (Measure-Memory $genomes[0..9] $nine)
}
catch {
    if ($_.FullyQualifiedErrorId -notlike 'ProgramNotFound*') { throw }
    "Skipped. $_"
}
finally { $folder.Delete($true) }
