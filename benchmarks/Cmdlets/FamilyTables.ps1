# Importing GFF3 files with a table of families, against importing them without one, each at two sizes.

Import-Module "$PSScriptRoot/Timing.psm1"

function Compare-Import([string] $Name, [string[]] $Files, [string] $Table) {
    $alone = { Import-GeneOrder -LiteralPath $Files }
    Compare-Speed $Name $alone { Import-GeneOrder -LiteralPath $Files -Orthogroup $Table 6>$null } -Rounds 3
}

# The reader holds its table, so what is left after a collection is the memory of the table and the genomes.
function Measure-Memory([string] $Name, [string[]] $Files, [string] $Table) {
    $before = [GC]::GetTotalMemory($true)
    $watch = [Diagnostics.Stopwatch]::StartNew()
    $reader = [NestedIntervals.Formats.GeneOrderReader]::new(@{ OrthogroupPath = $Table }, $null)
    $genomes = @($reader.ReadFiles($Files, $null))
    $watch.Stop()
    $held = [GC]::GetTotalMemory($true) - $before
    [GC]::KeepAlive(@($reader, $genomes))
    '{0}: {1:F0} ms, {2:F0} MB held' -f $Name, $watch.ElapsedMilliseconds, ($held / 1e6)
}

$folder = [IO.Directory]::CreateTempSubdirectory('nested-intervals')
try {
    $strains = [NestedIntervals.Benchmarks.StrainFiles]::new($folder.FullName, 4400)
    $files = $strains.Genomes(300)
    foreach ($count in 30, 300) {
        Compare-Import "$count strains, two columns" $files[0..($count - 1)] $strains.TwoColumns($count)
    }

    foreach ($count in 300, 3000) {
        Measure-Memory "19 strains, two columns of $count" $files[0..18] $strains.TwoColumns($count)
    }

    $small = [NestedIntervals.Benchmarks.StrainFiles]::new($folder.FullName, 200)
    $files = $small.Genomes(2000)
    foreach ($count in 200, 2000) {
        Compare-Import "$count genomes of 200 genes, unnamed columns" $files[0..($count - 1)] $small.Wide($count)
    }
}
finally { $folder.Delete($true) }
