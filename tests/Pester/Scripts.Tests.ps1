BeforeDiscovery {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:files = @(Get-ChildItem -LiteralPath (Get-ProjectPath '.') -File) +
    @('build', 'benchmarks', 'samples', 'src', 'tests' |
        ForEach-Object { Get-ChildItem -LiteralPath (Get-ProjectPath $_) -Recurse -File }) |
        Where-Object Extension -In '.ps1', '.psm1', '.psd1', '.ps1xml' |
        ForEach-Object { @{ Name = $_.Name; Path = $_.FullName } }
    $script:hasAnalyzer = [bool] (Get-Module -ListAvailable PSScriptAnalyzer)
    if (-not $hasAnalyzer) { Write-Warning 'PSScriptAnalyzer is not installed, so scripts get a parse check only.' }
}

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"

    # Parse errors, and whatever Windows PowerShell 5.1 would take for one or misread.
    function Find-SyntaxFault([string] $Code) {
        $tokens = $errors = $null
        $tree = [Management.Automation.Language.Parser]::ParseInput($Code, [ref] $tokens, [ref] $errors)
        $errors.ForEach{ $_.Message }
        $tokens.Where{
            "$($_.Kind)" -match '^(Question.*|AndAnd|OrOr|Clean)$' -or
                ($_.Kind -eq 'Number' -and $_.Text -match '^0b|\d(u|ul|y|uy|s|us|n)$')
        }.ForEach{ $_.Text }
        $tokens.Where{ "$($_.Kind)" -like '*StringExpandable' -and $_.Text -cmatch '`(e|u\{)' }.ForEach{ $_.Text }
        $tree.FindAll({ param($node) $node.Background -or $node.GenericTypeArguments }, $true) | ForEach-Object { "$_" }
        [regex]::Matches($Code, '[^\x00-\x7F]|(?m)^\s*\| ').ForEach{ $_.Value }
    }
}

Describe '<Name>' -ForEach $files {
    It 'parses, with no syntax newer than 5.1' {
        $text = [IO.File]::ReadAllText($Path)
        $scripts = if ($Path -like '*.ps1xml') {
            ([xml] $text).SelectNodes('//*[contains(name(), "Script")]').InnerText
        } else { $text }
        $scripts | ForEach-Object { Find-SyntaxFault $_ } | Should -BeNullOrEmpty
    }

    if ($hasAnalyzer) {
        It 'passes PSScriptAnalyzer' {
            Invoke-ScriptAnalyzer -Path $Path -Severity Warning, Error |
                ForEach-Object { "line $($_.Line): $($_.Message)" } | Should -BeNullOrEmpty
        }
    }
}

Describe 'C# files' {
    It 'have their using directives in order, System first' {
        $sources = 'benchmarks', 'src', 'tests' |
            ForEach-Object { Get-ChildItem -LiteralPath (Get-ProjectPath $_) -Recurse -Filter *.cs }
        $sources.Where{
            [string[]] $names = [regex]::Matches([IO.File]::ReadAllText($_.FullName), '(?m)^using ([\w.]+);').ForEach{
                $_.Groups[1].Value -replace '^System', '!'
            }
            $sorted = [Collections.Generic.List[string]] $names
            $sorted.Sort([StringComparer]::OrdinalIgnoreCase)
            "$sorted" -cne "$names"
        }.Name | Should -BeNullOrEmpty
    }
}

Describe 'The syntax check' {
    It 'catches <_>' -ForEach '$a ? 1 : 2', '$a ?? 1', '$a ??= 1', '${a}?.b', 'a && b', 'a &', '1u', 'if (' {
        Find-SyntaxFault $_ | Should -Not -BeNullOrEmpty
    }
}
