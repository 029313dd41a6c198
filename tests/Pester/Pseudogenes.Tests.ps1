# Among orthologs, a genome that has only a pseudogene lacks the family, however its families are saved or passed on.

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive
    foreach ($genome in 'whole', 'broken') {
        $rows = 1..3 | ForEach-Object {
            $mark = if ($genome -eq 'broken' -and $_ -eq 3) { ';pseudo=true' }
            "chr`t.`tCDS`t$(1000 * $_)`t$(1000 * $_ + 899)`t.`t+`t0`tID=${genome}_$_$mark"
        }
        Set-Content "$genome.gff3" (@('##gff-version 3') + $rows)
    }
    $script:table = @(
        "Orthogroup`twhole`tbroken"
        "trpB`twhole_2`tbroken_2"
        "trpR`twhole_1`tbroken_1"
        "trpA`twhole_3`t"
        "trpA (pseudogene)`t`tbroken_3"
    )
    Set-Content families.tsv $table
    $script:genomes = Import-GeneOrder whole.gff3, broken.gff3 -Orthogroup families.tsv 6>$null

    function Get-State($Genomes) { "$(($Genomes | Find-GeneCluster -Gene trpR, trpB, trpA -Presence).State)" }
}
AfterAll { Exit-Scratch }

Describe 'A pseudogene among orthologs' {
    It 'has a row of its own in the table of families, and its family''s name in the genome' {
        Get-State $genomes | Should -BeExactly 'Complete Partial'
        "$(($genomes[1] | Get-Gene).ForEach{ "$($_.Name):$($_.Evidence)" })" |
            Should -BeExactly 'trpR:Annotated trpB:Annotated trpA:Broken'
        $genomes | Export-GeneFamily again.tsv
        Get-Content again.tsv | Should -BeExactly $table
    }

    It 'is still missing after <Route>' -ForEach @(
        @{ Route = 'rows'; Pass = { $genomes | Get-Gene | ConvertTo-GeneOrder } }
        @{ Route = 'a CSV file'; Pass = { $genomes | Get-Gene | Export-Csv genes.csv; Import-GeneOrder genes.csv } }
        @{ Route = 'gene orders'; Pass = { $genomes | Export-GeneOrder orders.txt; Import-GeneOrder orders.txt } }
        @{ Route = 'serialisation'; Pass = { $genomes | Copy-Serialized } }
    ) {
        Get-State (& $Pass 3>$null) | Should -BeExactly 'Complete Partial'
    }

    It 'counts for its family if a table lists it with the intact genes' {
        Set-Content plain.tsv ($table[0..2] + "trpA`twhole_3`tbroken_3")
        $plain = Import-GeneOrder whole.gff3, broken.gff3 -Orthogroup plain.tsv 6>$null
        Get-State $plain | Should -BeExactly 'Complete Complete'
        Get-State ($plain | Get-Gene | ConvertTo-GeneOrder) | Should -BeExactly 'Complete Complete'
    }
}
