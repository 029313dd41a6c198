# Listing a million intervals, against a bare cmdlet that writes as many small objects.

Import-Module "$PSScriptRoot/Timing.psm1"
$cases = @(
    @{ Name = 'all of 1,415 genes'; Genes = 1415; MinimumSize = 2; MaximumSize = 1415 }
    @{ Name = 'pairs of a million genes'; Genes = 1000001; MinimumSize = 2; MaximumSize = 2 }
    @{ Name = 'intervals of a million genes each'; Genes = 1001413; MinimumSize = 1000000; MaximumSize = 1001413 }
)
foreach ($case in $cases) {
    $genomes = (Get-Order Identity $case.Genes), (Get-Order Identity $case.Genes)
    $sizes = @{ MinimumSize = $case.MinimumSize; MaximumSize = $case.MaximumSize }
    $count = (Measure-BNestedInterval $genomes @sizes).Count
    $baseline = { Get-SmallObject $count > $null }
    $tree = ConvertTo-PQTree $genomes
    Compare-Speed "$($case.Name), from a tree" $baseline { Get-BNestedCommonInterval $tree @sizes > $null }
    Compare-Speed "$($case.Name), from arrays" $baseline { Get-BNestedCommonInterval $genomes @sizes > $null }
}
