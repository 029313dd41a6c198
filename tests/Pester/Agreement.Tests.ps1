# Every kind of result goes through a filter, a mix with another search and serialisation, into every writer.

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    Enter-Scratch $TestDrive -WithSamples
    $pigment = Import-GeneOrder samples/pigment/*.gbk
    $isolates = Import-GeneOrder samples/isolates/*.gff3
    $strains = Import-GeneOrder samples/strains 3>$null 6>$null
    $foreign = Import-GeneOrder samples/species/species-[AB].gff3 | Find-GeneCluster -Gene atpB, atpE

    # The genomes whose cell matches a pattern, in the first column of a matrix that has a row for each genome.
    function Get-FromTable($Results, [string] $Format, [string] $Pattern) {
        $Results | Export-ClusterMatrix out.tsv -Format $Format
        Get-Content out.tsv | Select-Object -Skip 1 | ForEach-Object {
            $genome, $cell, $null = $_.Split("`t")
            if ($cell -match $Pattern) { $genome }
        }
    }

    # The same for the programs that test traits, which have a column for each genome.
    function Get-FromTraitTable($Results, [string] $Format, [int] $FirstGenome, [string] $Cell) {
        $Results | Export-ClusterMatrix out.tsv -Format $Format
        $genomes, $cells, $null = Get-Content out.tsv | ForEach-Object { , $_.Split("`t") }
        $FirstGenome..($genomes.Count - 1) | Where-Object { $cells[$_] -eq $Cell } | ForEach-Object { $genomes[$_] }
    }

    # Some writers put underscores for blanks.
    function Select-Named([string] $Text) {
        $isolates.Name + $pigment.Name + $strains.Name | Where-Object { $Text.Replace('_', ' ').Contains($_) }
    }

    function Get-PageData($Results) {
        $Results | Export-ClusterReport out.html
        $null = (Get-Content out.html -Raw) -match '(?s)<script id="report-data"[^>]*>(.*?)</script>'
        $Matches[1] | ConvertFrom-Json
    }

    # The genomes that each writer gives the first result. Writers of places get that result alone.
    function Get-Holder($Results, $Mixed) {
        $page = Get-PageData $Mixed
        $Results | Export-ClusterFigure out.svg
        $Results | Export-ClusterBed out.bed
        $drawn = ([xml] (Get-Content out.svg -Raw)).SelectNodes("//*[local-name()='text']").InnerText
        # The figure of a site also has rows for the genomes without an island, and says so.
        $drawn = $drawn -join "`n" -replace 'strain-\w\n(chromosome: .*\n|contig\d: .*\n)?(empty|unknown): '
        $holders = [ordered] @{
            Loci = Get-FromTable $Mixed Loci '^[1-9]'
            Presence = Get-FromTable $Mixed Presence '1'
            State = Get-FromTable $Mixed State 'Complete|Split|Partial|Occupied|Cut'
            Scoary = Get-FromTraitTable $Mixed Scoary 14 1
            Pyseer = Select-Named "$(Get-FromTraitTable $Mixed Pyseer 1 1)"
            PageLoci = $page.genomes[$page.entries[0].loci]
            PageStates = if ($states = $page.entries[0].PSObject.Properties['states']) {
                $page.genomes[[regex]::Matches($states.Value, '[012]').Index]
            } else { $page.genomes[$page.entries[0].loci] }
            Figure = Select-Named "$drawn"
            Bed = Select-Named "$(Get-Content out.bed)"
            Genes = ($Results | Get-Gene).Genome
            Variants = Select-Named "$(($Results | Group-GeneOrder).ForEach{ $_.Genomes; $_.PartialGenomes })"
        }
        if ($holders.Genes[0] -in $pigment.Name) {
            $Results | Export-ClusterSequence out.faa
            $holders.Sequences = Select-Named "$(Get-Content out.faa)"
            $holders.Identity = Get-FromTable $Results Identity '\d'
        }
        $holders
    }
}

AfterAll { Exit-Scratch }

Describe 'All writers' {
    It 'agree on which genomes have <Kind>' -ForEach @(
        @{ Kind = 'an exact cluster'; Find = { @($isolates | Get-GeneCluster -Quorum 6)[0] }; Parts = 'Loci' }
        @{ Kind = 'a tolerant cluster'; Find = { @($isolates | Get-GeneCluster -Tolerant)[0] }; Parts = 'Loci' }
        @{ Kind = 'the hits of families'; Find = { $isolates | Find-GeneCluster -Gene atp* } }
        @{ Kind = 'presence rows'; Find = { $isolates | Find-GeneCluster -Gene atp* -MinimumSize 8 -Presence } }
        @{ Kind = 'the hits of a query'; Find = { $pigment | Find-GeneCluster -Query samples/pigment-cluster.faa } }
        @{ Kind = 'an interval'; Find = { @($isolates | Get-CommonInterval)[0] }; Parts = 'Occurrences' }
        @{ Kind = 'a module'; Find = { @($strains | Get-GeneCluster -Accessory)[0] }; Parts = 'Loci' }
        @{ Kind = 'the islands of a site'; Find = { @($strains | Get-GenomicIsland -BySite)[0].Islands } }
        @{ Kind = 'a site'; Find = { @($strains | Get-GenomicIsland -BySite)[0] }; Parts = 'Islands' }
    ) {
        if ($Kind -like '*query') { Skip-WithoutDiamond }
        $WarningPreference = 'SilentlyContinue'
        $whole = & $Find 6>$null
        $places = switch ($Parts) {
            Loci { $whole.Loci }
            Islands { $whole.Islands }
            Occurrences { $whole | Get-IntervalOccurrence }
            default { $whole }
        }
        $holders = @(($places | Get-Gene).Genome | Select-Object -Unique)
        $filtered = $places | Where-Object Genome -NE $holders[0]
        $holders.Count | Should -BeGreaterThan 2
        $cases = @{ Given = $whole; Have = $holders }, @{ Given = $filtered; Have = $holders | Select-Object -Skip 1 }
        foreach ($case in $cases) {
            foreach ($given in $case.Given, ($case.Given | Copy-Serialized)) {
                $mixed = @($given) + $foreign
                foreach ($writer in (Get-Holder $given $mixed 6>$null).GetEnumerator()) {
                    "$($writer.Value | Sort-Object -Unique)" |
                        Should -BeExactly "$($case.Have | Sort-Object)" -Because "of the writer $($writer.Key)"
                }
                foreach ($format in 'Loci', 'State', 'Presence') {
                    Get-FromTable $mixed $format '^$' 6>$null | Should -Contain $foreign[0].Genome
                }
            }
        }
    }
}
