# Fails if CSharpier would change a file, or if a line of any source is too long: it wraps no comment, text or script.

$mostColumns = 120
$kinds = '.cs', '.ps1', '.psm1', '.psd1', '.ps1xml', '.js', '.mjs', '.css', '.html', '.csproj', '.props'

Push-Location -LiteralPath (Get-ProjectPath '.')
try {
    $null = Invoke-Program 'dotnet', 'tool', 'restore'
    Invoke-Program 'dotnet', 'csharpier', 'check', '.'
    $sources = @(Get-ChildItem -File) + @(Get-ChildItem benchmarks, build, samples, src, tests -File -Recurse) |
        Where-Object Extension -In $kinds
    $long = $sources | Select-String "^.{$($mostColumns + 1)}" | Where-Object Line -NotMatch 'https?://'
    if ($long) {
        throw "These lines are over $mostColumns columns: $($long.ForEach{ "$($_.Path):$($_.LineNumber)" })"
    }
}
finally {
    Pop-Location
}
