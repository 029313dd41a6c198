BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    $files = Get-ChildItem -LiteralPath (Get-ProjectPath 'samples/mitochondria') | Sort-Object Name
    $script:worms = Import-GeneOrder -LiteralPath $files.FullName -WarningAction SilentlyContinue
    $script:quiet = @{ WarningAction = 'SilentlyContinue' }
    $script:pair = $worms | Where-Object Name -Match 'Lumbricus|Whitmania'
    $script:steps = Get-RearrangementScenario $pair @quiet
}

Describe 'Group-GeneOrder' {
    It 'gives orders that other cmdlets take, and rows that read in CSV' {
        $groups = $worms | Group-GeneOrder @quiet
        ($groups.Order | Group-GeneOrder @quiet).ForEach{ $_.Count } | Should -Be 1, 1, 1, 1
        $row = ($groups | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv)[1]
        $row.Order, $row.IsPartial | Should -Be 'Whitmania pigra', 'False'
        $row.OrderGenes | Should -BeLike 'cox1 trnN cox2 trnD atp8 trnG trnY *'
    }

    It 'says when a partial genome is a type of its own' {
        Group-GeneOrder 'a b c d @', 'a -b c' @quiet | Out-String |
            Should -BeLike '*genome 2 (partial; fits no full order)*Missing: d*'
    }

    It 'warns of a pattern that excludes nothing' {
        $null = Group-GeneOrder 'a b', 'b a' -ExcludeGene trn* -WarningVariable said @quiet
        "$said" | Should -BeLike "*'trn``*' matches no gene*"
    }

    It 'refuses unequal content when strict' {
        Get-Refusal { Group-GeneOrder 'a b c', 'a b' -Strict } | Get-ErrorId | Should -Be 'UnequalGeneContent'
    }
}

Describe 'Get-RearrangementScenario' {
    It 'gives a last result with the order of the target' {
        @($steps[-1].Result, $worms[-1] | Group-GeneOrder @quiet).Count | Should -Be 1
    }

    It 'reads in CSV and JSON' {
        $row = ($steps | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv)[0]
        $row.Type, $row.Genes, $row.Description | Should -Be 'Transposition', 'trnY trnG', 'trnY and trnG swap places.'
        $object = $steps[0] | ConvertTo-Json @quiet | ConvertFrom-Json
        $object.TypeName, "$($object.Genes)", $object.ResultGenes.Count |
            Should -Be 'Transposition', 'trnY trnG', 37
    }

    It 'shows a copy as it shows the steps' {
        $serializer = [Management.Automation.PSSerializer]
        $copies = $serializer::Deserialize($serializer::Serialize($steps, 2))
        $copies | Out-String | Should -BeExactly ($steps | Out-String)
    }

    It 'starts from a reference that is <How>' -ForEach @(
        @{ How = 'named'; Run = { $x, $y | Get-RearrangementScenario -Reference y } }
        @{ How = 'another genome'; Run = { $x | Get-RearrangementScenario -Reference $y } }
    ) {
        $x, $y = ConvertTo-GeneOrder 'a -b c', 'a b c' -Name X, Y
        (& $Run).ForEach{ "$($_.Source) $($_.Target) $($_.ResultGenes)" } | Should -Be 'Y X a -b c'
    }

    It 'says when no steps are needed' {
        Get-RearrangementScenario 'a b c @', '-a -c -b @' -InformationVariable said 6>$null |
            Should -BeNullOrEmpty
        "$said" | Should -BeLike "No steps are needed*'genome 2'*"
    }

    It 'says when a scenario is not proven shortest' {
        $scenario = (Get-SampleGenome)[0, 2] | Get-RearrangementScenario -Summary -WarningVariable said @quiet
        $scenario.IsShortest, ($scenario.LowerBound -lt $scenario.StepCount) | Should -Be $false, $true
        "$said" | Should -BeLike '*may not be the shortest*'
    }

    It 'reads unstranded genomes as forward, with a warning' {
        $bare = ConvertTo-GeneOrder ">X`n#: unstranded`na b c d`n>Y`n#: unstranded`na c b d"
        ($bare | Get-RearrangementScenario -WarningVariable said @quiet).TypeName | Should -Be 'Transposition'
        "$said" | Should -BeLike '*no strands*'
        Get-Refusal { Get-RearrangementScenario $bare[0], 'a -b c d' } | Get-ErrorId | Should -Be 'NoStrands'
    }

    It 'refuses with <Id>' -ForEach @(
        @{ Id = 'SeveralChromosomes'; Run = { Get-RearrangementScenario 'a b $ c d $', 'a b c d' } }
        @{ Id = 'NoScenario'; Run = { Get-RearrangementScenario 'a b c', 'a -b c' -Type Transposition } }
        @{ Id = 'TooFewGenomes'; Run = { Get-RearrangementScenario 'a b c' } }
        @{ Id = 'UnequalGeneContent'; Run = { Get-RearrangementScenario 'a b c', 'b a c d' -Strict } }
    ) {
        Get-Refusal $Run | Get-ErrorId | Should -Be $Id
    }

    It 'goes on after one bad pair of several' {
        $genomes = 'a b c', 'x y z', 'a -b c'
        $found = Get-RearrangementScenario $genomes -ErrorVariable faults -ErrorAction SilentlyContinue
        $found.Target | Should -Be 'genome 3'
        $faults | Get-ErrorId | Should -Be 'NoSharedGenes'
    }
}

Describe 'Export-ScenarioFigure' {
    BeforeAll { Enter-Scratch $TestDrive -WithSamples }
    AfterAll { Exit-Scratch }

    It 'draws steps and their scenario alike' {
        $steps | Export-ScenarioFigure steps.svg
        Export-ScenarioFigure whole.svg -InputObject ($pair | Get-RearrangementScenario -Summary @quiet)
        Get-Content whole.svg | Should -BeExactly (Get-Content steps.svg)
    }

    It 'writes nothing for <What>' -ForEach @(
        @{ What = 'no steps'; Run = { @() | Export-ScenarioFigure none.svg } }
        @{ What = 'genomes'; Run = { $worms | Export-ScenarioFigure none.svg } }
        @{ What = 'another extension'; Run = { $steps | Export-ScenarioFigure none.png } }
    ) {
        Get-Refusal $Run | Get-ErrorId | Should -Be 'InvalidArgument'
        Test-Path none.* | Should -BeFalse
    }

    It 'gives what the page on rearrangements shows' {
        Assert-Page (Get-ProjectPath 'docs/rearrangements.md')
        Get-Content scenario.svg | Should -BeExactly (Get-Content -LiteralPath (Get-ProjectPath 'docs/scenario.svg'))
    }
}
