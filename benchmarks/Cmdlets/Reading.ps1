# Importing a million genes of text, against reading the file and splitting it,
# and importing 100 simulated bacterial genomes, against counting their lines with File.ReadLines on one thread.

Import-Module "$PSScriptRoot/Timing.psm1"
$order = Get-Order Random
$mitochondrion = "$((Import-GeneOrder (Get-ProjectPath 'samples/animal-mitochondria.txt'))[0].Genes)"
$texts = [ordered] @{
    numbers               = ">A`n$([NestedIntervals.Benchmarks.Shapes]::Text($order, '')) `$`n"
    names                 = ">A`n$([NestedIntervals.Benchmarks.Shapes]::Text($order, 'gene')) `$`n"
    '27,000 mitochondria' = -join (1..27000 | ForEach-Object { ">genome $_`n$mitochondrion @`n" })
}

$file = [IO.Path]::GetTempFileName()
try {
    foreach ($name in $texts.Keys) {
        [IO.File]::WriteAllText($file, $texts[$name])
        $splitting = { $null = [IO.File]::ReadAllText($file).Split([char] ' ') }
        Compare-Speed $name $splitting { Import-GeneOrder -LiteralPath $file }
    }
}
finally { [IO.File]::Delete($file) }

$bacterium = [NestedIntervals.Benchmarks.SimulatedBacterium]::new(1, 1, 4400)
foreach ($format in 'GenBank', 'Gff3') {
    $folder = [IO.Directory]::CreateTempSubdirectory('nested-intervals')
    try {
        $text = $bacterium.$format()
        $files = foreach ($number in 1..100) {
            $path = Join-Path $folder.FullName "$number.$format"
            [IO.File]::WriteAllText($path, $text.Replace($bacterium.Name, "Strain$number"))
            $path
        }

        $name = '100 {0} files of {1:F1} MB' -f $format, ($text.Length / 1e6)
        $counting = { foreach ($path in $files) { $null = [Linq.Enumerable]::Count([IO.File]::ReadLines($path)) } }
        Compare-Speed $name $counting { Import-GeneOrder -LiteralPath $files } -Rounds 5
    }
    finally { $folder.Delete($true) }
}
