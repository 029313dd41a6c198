BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe '<Type>' -ForEach @(
    @{ Type = 'GeneOrder'; Make = { $genomes }; Key = 'Name'; Shows = '*Homo sapiens*trnF rrnS*' }
    @{ Type = 'Chromosome'; Make = { $genomes.Chromosomes }; Key = 'Name'; Shows = '*NC_012920*trnF rrnS*' }
    @{ Type = 'Gene'; Make = { $genomes[0].Genes }; Key = 'Name'; Shows = '*rrnS*648*' }
    @{ Type = 'GeneInterval'; Make = { $clusters }; Key = 'Size'; Shows = '*rrnS trnV rrnL*' }
    @{
        Type = 'IntervalCount'
        Make = { $genomes | Measure-BNestedInterval -Spectrum }
        Key = 'B'
        Shows = '*Common*112*'
    }
    @{ Type = 'NestingStep'; Make = { $clusters | Get-NestingChain }; Key = 'Interval'; Shows = '*2..4*trnV*' }
    @{
        Type = 'IntervalOccurrence'
        Make = { $clusters | Get-IntervalOccurrence }
        Key = 'Genome'
        Shows = '*NC_012920*648*rrnS trnV rrnL*'
    }
    @{
        Type = 'IntervalSignificance'
        Make = { $genomes | Measure-IntervalSignificance -Trials 9 }
        Key = 'Size'
        Shows = '*PValue*rrnS trnV rrnL*'
    }
    @{
        Type = 'GenomeComparison'
        Make = { $genomes | Compare-GeneOrder }
        Key = 'Distance'
        Shows = '*Homo sapiens*2368*'
    }
    @{ Type = 'PQTree'; Make = { $genomes | ConvertTo-PQTree }; Key = 'GeneCount'; Shows = '*rrnS trnV rrnL*' }
    @{ Type = 'PQNode'; Make = { ($genomes | ConvertTo-PQTree).Nodes }; Key = 'Size'; Shows = '*Leaf*' }
    @{
        Type = 'ConservedIntervalTree'
        Make = { $genomes | ConvertTo-ConservedIntervalTree }
        Key = 'GeneCount'
        Shows = '*rrnS trnV rrnL*'
    }
    @{
        Type = 'ConservedNode'
        Make = { ($genomes | ConvertTo-ConservedIntervalTree).Nodes }
        Key = 'Size'
        Shows = '*rrnS trnV rrnL*'
    }
) {
    BeforeAll {
        $script:genomes = Get-SampleGenome mitochondrial-genes.csv
        $script:clusters = $genomes | Get-BNestedCommonInterval -Maximal
        $script:items = @(& $Make)
    }

    It 'has a view, which also shows a copy from a job' {
        $items[0].GetType().Name | Should -Be $Type
        $serializer = [Management.Automation.PSSerializer]
        $copies = $serializer::Deserialize($serializer::Serialize($items, 2))
        foreach ($shown in $items, $copies) { $shown | Out-String -Width 200 | Should -BeLike $Shows }
    }

    It 'filters, sorts and groups' {
        $groups = @($items | Group-Object $Key)
        $groups.Count | Should -Be @($items.$Key | Sort-Object -Unique).Count
        @($items | Where-Object $Key -EQ $groups[0].Name).Count | Should -Be $groups[0].Count
        ($items | Sort-Object $Key).$Key | Should -Be ($items.$Key | Sort-Object)
    }

    It 'exports as CSV with values, and no names of types' {
        $csv = $items | ConvertTo-Csv -NoTypeInformation
        "$csv" | Should -BeLike $Shows
        "$csv" | Should -Not -Match 'NestedIntervals\.|System\.'
        ($csv | ConvertFrom-Csv).$Key | Should -Be $items.$Key
    }

    It 'converts to JSON' {
        $json = $items[0] | ConvertTo-Json -WarningAction SilentlyContinue
        ($json | ConvertFrom-Json).$Key | Should -Be $items[0].$Key
        $json | Should -Not -Match 'NestedIntervals\.|System\.'
    }
}

Describe 'The genes of an interval' {
    It 'are a list in JSON' {
        (Get-CommonInterval 'a b', 'b a' | ConvertTo-Json | ConvertFrom-Json).Genes | Should -Be 'a', 'b'
    }

    It 'show without their middle when they are many' {
        Get-CommonInterval (1..5000), (1..5000) -Strong | Out-String -Width 4000 |
            Should -Match '(?s) 1 2 3 .*\.\.\..*\s5000\s'
    }
}

Describe 'A deep <_>' -ForEach 'PQTree', 'ConservedIntervalTree' {
    BeforeAll {
        $script:size = 3001
        $other = if ($_ -eq 'PQTree') { Get-Spiral $size }
        else { 1..$size | ForEach-Object { if ($_ % 2) { $_ } else { $_ - $size - 1 } } }
        $script:tree = & "ConvertTo-$_" (1..$size), $other
    }

    It 'is deep' {
        ($tree.Nodes | Measure-Object Depth -Maximum).Maximum | Should -BeGreaterThan 1400
    }

    It 'stays linear in size as <Form>' -ForEach @(
        @{ Form = 'a view'; Write = { $tree | Out-String } }
        @{ Form = 'CSV'; Write = { $tree | ConvertTo-Csv; $tree.Nodes | ConvertTo-Csv } }
        @{ Form = 'JSON'; Write = { $tree | ConvertTo-Json -Compress -WarningAction SilentlyContinue } }
        @{
            Form = 'JSON from its root'
            Write = { $tree.Roots[0] | ConvertTo-Json -Depth 100 -Compress -WarningAction SilentlyContinue }
        }
        @{ Form = 'CLIXML'; Write = { [Management.Automation.PSSerializer]::Serialize($tree) } }
    ) {
        "$(& $Write)".Length / $size | Should -BeLessThan 1500
    }
}
