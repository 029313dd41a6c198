# Fails if CSharpier would change a file.

Push-Location -LiteralPath (Get-ProjectPath '.')
try {
    $null = Invoke-Program 'dotnet', 'tool', 'restore'
    Invoke-Program 'dotnet', 'csharpier', 'check', '.'
}
finally {
    Pop-Location
}
