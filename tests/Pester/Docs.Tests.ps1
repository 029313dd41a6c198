BeforeDiscovery {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:pages = @((Get-ChildItem -LiteralPath (Get-ProjectPath 'docs') -Filter *.md).Name -replace '^', 'docs/') +
        'README.md', 'docs/help/about_NestedIntervals.md' | Where-Object { Get-CodeBlock (Get-ProjectPath $_) }
}

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'The docs' {
    It 'print what <_> shows' -ForEach $pages {
        $page = Get-ProjectPath $_
        Enter-Scratch $TestDrive -WithSamples
        try { Assert-Page $page } finally { Exit-Scratch }
    }

    It 'show the figure that the sample gives' {
        $figure = Join-Path $TestDrive figure.svg
        Get-SampleGenome | Export-IntervalReport -OutFile $figure
        Get-Content $figure | Should -BeExactly (Get-Content -LiteralPath (Get-ProjectPath 'docs/figure.svg'))
    }

    It 'show the pictures that the README makes' {
        Enter-Scratch $TestDrive -WithSamples
        try {
            $blocks = Get-CodeBlock (Get-ProjectPath 'README.md') | Select-Object -First 3
            $null = . ([scriptblock]::Create($blocks.Code -join "`n")) 6>$null
            foreach ($name in 'presence.svg', 'urease.svg') {
                Get-Content $name | Should -BeExactly (Get-Content -LiteralPath (Get-ProjectPath "docs/$name"))
            }
        }
        finally { Exit-Scratch }
    }

    It 'link only to files and headings that exist' {
        Find-BrokenLink (Get-ProjectPath '.') | Should -BeNullOrEmpty
    }

    It 'list every error id' {
        $text = [IO.File]::ReadAllText((Get-ProjectPath 'docs/scripting.md'))
        [enum]::GetNames([NestedIntervals.ErrorCode]).Where{ -not $text.Contains("``$_``") } | Should -BeNullOrEmpty
    }

    It 'run the demo' {
        "$(Invoke-PowerShellScript (Get-ProjectPath 'build/Demo.ps1'))" |
            Should -BeLike '*EValue*atpB atpE atpF*Complete*missing: *trnD cox2 trnK atp8 atp6 cox3 trnG nad3*'
    }
}
