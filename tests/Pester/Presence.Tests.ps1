BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:clusters = ">E coli`na b c `$`n>B`nc b a `$`n>C`nx y `$" | ConvertTo-GeneOrder | Get-GeneCluster

    function Get-PartText([string] $Path, [string] $Class) {
        ([xml] (Get-Content $Path -Raw)).SelectNodes("//*[@class='$Class']/*[local-name()='text']").InnerText
    }
}

Describe 'The matrix beside a tree and metadata' {
    BeforeEach {
        Enter-Scratch $TestDrive
        Set-Content -LiteralPath '(1, 2) tree [a].nwk' '(C:1,', '(B:1,E_coli:2):1);'
        Set-Content hosts.csv 'host,strain', 'pig,B', 'cow,E_coli', ',C'
    }
    AfterEach { Exit-Scratch }

    It 'takes a tree as <_>' -ForEach @(
        "'(1, 2) tree [a].nwk'"
        "'*.nwk'"
        'Get-Item *.nwk'
        'Get-Content *.nwk'
        'Get-Content *.nwk -Raw'
        "'(C,(B,E_coli))'"
    ) {
        $clusters | Export-ClusterMatrix out.csv -Tree (& ([scriptblock]::Create($_)))
        (Import-Csv out.csv).Genome | Should -BeExactly 'C', 'B', 'E coli'
    }

    It 'takes metadata as <_>' -ForEach @(
        "'hosts.csv'"
        'Get-Item hosts.csv'
        'Get-Content hosts.csv'
        'Import-Csv hosts.csv'
        "@{ Strain = 'C' }, @{ strain = 'B'; host = 'pig' }, [ordered] @{ host = 'cow'; strain = 'E coli' }"
    ) {
        $clusters | Export-ClusterMatrix out.tsv -Metadata (& ([scriptblock]::Create($_))) -Format State
        Get-Content out.tsv | Should -BeExactly @(
            "Genome`thost`tcluster 1: a b c"
            "E coli`tcow`tComplete"
            "B`tpig`tComplete"
            "C`t`tAbsent"
        )
    }

    It 'is drawn when the name ends in .svg' {
        $clusters | Export-ClusterMatrix out.svg -Tree *.nwk -Metadata hosts.csv
        Get-PartText out.svg row-names | Should -BeExactly 'C', 'B', 'E coli'
        Get-PartText out.svg legend |
            Should -BeExactly 'Cluster', 'complete', 'absent, uncertain', 'host', 'cow', 'pig', 'no data'
    }

    It 'starts with the heading that Scoary looks for, and no byte order mark' {
        $clusters | Export-ClusterMatrix out.csv -Format Scoary
        -join [char[]] [IO.File]::ReadAllBytes((Get-Item out.csv).FullName)[0..6] | Should -BeExactly '"Gene",'
    }

    It 'calls every genome of an interval complete' {
        Get-CommonInterval 'a b', 'b a' | Export-ClusterMatrix out.tsv -Format State -WarningAction Stop
        (Get-Content out.tsv | Select-Object -Skip 1) -replace '.*\t' | Should -BeExactly 'Complete', 'Complete'
    }

    It 'finds by its file a genome that lacks the cluster' {
        Set-Content one.txt '>A', 'a b c'
        Set-Content two.txt '>B', 'c b a'
        Set-Content three.txt '>C', 'x y'
        Import-GeneOrder *.txt -WarningAction Ignore | Get-GeneCluster |
            Export-ClusterMatrix out.csv -Tree '(three,(two,one));' -WarningAction Stop
        (Import-Csv out.csv).Genome | Should -BeExactly 'C', 'B', 'A'
    }

    It 'refuses <Why>, and keeps the old file' -ForEach @(
        @{ Why = 'a broken tree'; Id = 'InvalidTree'; Given = @{ Tree = '((B,C);' } }
        @{ Why = 'a table as the tree'; Id = 'InvalidTree'; Given = @{ Tree = 'hosts.csv' } }
        @{ Why = 'a missing tree'; Id = 'FileNotFound'; Given = @{ Tree = 'none.nwk' } }
        @{ Why = 'a tree of others'; Id = 'NoGenomeMatch'; Given = @{ Tree = '(p,q);' } }
        @{ Why = 'numbers as metadata'; Id = 'InvalidArgument'; Given = @{ Metadata = 1, 2 } }
        @{ Why = 'a picture for Scoary'; Id = 'InvalidArgument'; Given = @{ Format = 'Scoary' } }
    ) {
        Set-Content out.svg old
        Get-Refusal { $clusters | Export-ClusterMatrix out.svg @Given } | Get-ErrorId | Should -Be $Id
        Get-Content out.svg | Should -Be old
    }

    It 'warns of a parameter that the file has no use for' {
        $clusters | Export-ClusterMatrix out.csv -Title Islands 3>&1 | Should -BeLike '-Title is not used*'
    }
}
