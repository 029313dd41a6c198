# Runs the Pester tests, and writes their counts to a file.
param([string] $PesterManifest, [string] $CountFile)

if ($env:NESTEDINTERVALS_TEST_CULTURE) {
    $culture = [cultureinfo] $env:NESTEDINTERVALS_TEST_CULTURE
    [cultureinfo]::CurrentCulture = [cultureinfo]::DefaultThreadCurrentCulture = $culture
}

"PowerShell $($PSVersionTable.PSVersion), culture '$([cultureinfo]::CurrentCulture)'"
Import-Module $PesterManifest -ErrorAction Stop
$run = Invoke-Pester -Path ([WildcardPattern]::Escape((Join-Path (Split-Path $PSScriptRoot) 'tests/Pester'))) -PassThru
$run.Skipped | ForEach-Object { "Skipped $($_.ExpandedPath)" }

@{
    Passed  = $run.PassedCount
    Failed  = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
    Skipped = $run.SkippedCount
} | ConvertTo-Json | Set-Content -LiteralPath $CountFile
