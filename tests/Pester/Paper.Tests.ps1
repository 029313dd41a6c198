BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'The pages on the paper' {
    It 'print what <_> shows' -ForEach 'docs/paper.md', 'docs/algorithms.md' {
        Assert-Page (Get-ProjectPath $_)
    }
}
