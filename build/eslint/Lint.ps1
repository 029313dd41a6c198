# Checks the pages' script, styles and markup: layout with Prettier, faults with ESLint, and JSDoc types with tsc.
# They work on a copy, beside their packages.

$npm = if (Test-WindowsHost) { 'npm.cmd' } else { 'npm' }
if (-not (Get-Command $npm -ErrorAction Ignore)) {
    return "npm is not installed, so the pages' script is neither linted nor type-checked."
}

$assets = Get-ProjectPath 'src/Core/Reports/Assets'
$folder = [IO.Directory]::CreateDirectory((Get-ProjectPath 'artifacts/eslint')).FullName
$copy = Join-Path $folder 'Assets'
if (Test-Path -LiteralPath $copy) { Remove-Item -LiteralPath $copy -Recurse -Force }
Get-ChildItem -LiteralPath $PSScriptRoot -File | Copy-Item -Destination $folder
Copy-Item -LiteralPath $assets -Destination $copy -Recurse

Push-Location -LiteralPath $folder
try {
    Invoke-Program $npm, 'install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel', 'error'
    Invoke-Program $npm, 'exec', '--no', '--', 'prettier', '--check', '--log-level', 'warn', 'Assets'
    Invoke-Program $npm, 'exec', '--no', '--', 'eslint', 'Assets'
    Invoke-Program $npm, 'exec', '--no', '--', 'tsc'
}
finally { Pop-Location }
