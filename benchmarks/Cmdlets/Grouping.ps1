# Group-GeneOrder on ten times the genomes, against the same work in ten runs. A ratio of 1 is linear.

Import-Module "$PSScriptRoot/Timing.psm1"
$random = [random]::new(1)
$genes = 40

function Get-Without([int[]] $Order, [int] $Count) {
    $kept = [Collections.Generic.List[int]] $Order
    for ($lost = 0; $lost -lt $Count; $lost++) { $kept.RemoveAt($random.Next($kept.Count)) }
    , $kept.ToArray()
}

function Get-Inverted([int[]] $Order, [int] $Times) {
    foreach ($time in 1..$Times) {
        $first, $last = $random.Next($genes), $random.Next($genes) | Sort-Object
        [array]::Reverse($Order, $first, $last - $first + 1)
        foreach ($position in $first..$last) { $Order[$position] *= -1 }
    }
    , $Order
}

$shapes = [ordered] @{
    'each lacks 5 of 40 genes' = { Get-Without (1..$genes) 5 }
    'each lacks 10 to 20 of 40 genes' = { Get-Without (1..$genes) $random.Next(10, 21) }
    'two inversions, and up to 3 genes lost' = { Get-Without (Get-Inverted (1..$genes) 2) $random.Next(4) }
    '20 random genes of 1,000' = { , [int[]] (1..20).ForEach{ $random.Next(1000) } }
}
foreach ($name in $shapes.Keys) {
    $orders = foreach ($number in 1..20000) { & $shapes[$name] }
    $genomes = ConvertTo-GeneOrder $orders 3>$null
    $tenths = foreach ($tenth in 0..9) { , $genomes[(2000 * $tenth)..(2000 * $tenth + 1999)] }
    $inTenRuns = { foreach ($some in $tenths) { Group-GeneOrder $some > $null } }
    Compare-Speed "20,000 genomes, $name" $inTenRuns { Group-GeneOrder $genomes > $null } -Rounds 3
}
