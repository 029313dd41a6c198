# Runs every check, even after one fails, and ends with one line of counts.
param([string] $Culture, [switch] $PowerShell74)

$tally = @{ Passed = 0; Failed = 0; Skipped = 0 }
$solution = Get-ProjectPath 'NestedIntervals.slnx'
$results = Get-ProjectPath 'artifacts/test-results'
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force }
$null = [IO.Directory]::CreateDirectory($results)

# A step that fails without a failed test to show for it, such as a crash, counts as one.
function Invoke-Step([string] $Name, [scriptblock] $Run, [scriptblock] $Count) {
    "== $Name"
    $failedBefore, $hasFault, $watch = $tally.Failed, $false, [Diagnostics.Stopwatch]::StartNew()
    foreach ($part in $Run, $Count) {
        try { & $part } catch { "$_"; $hasFault = $true }
    }
    "$Name took $([int] $watch.Elapsed.TotalSeconds) s"
    if ($hasFault -and $tally.Failed -eq $failedBefore) { $tally.Failed++ }
}

function Add-XunitResult {
    foreach ($file in Get-ChildItem -LiteralPath $results -Filter *.trx) {
        foreach ($test in ([xml] [IO.File]::ReadAllText($file.FullName)).TestRun.Results.UnitTestResult) {
            switch ($test.outcome) {
                'Passed' { $tally.Passed++ }
                'NotExecuted' { $tally.Skipped++; "Skipped $($test.testName): $($test.Output.InnerText)" }
                default { $tally.Failed++ }
            }
        }
    }
}

function Invoke-PesterStep([string] $Name, [scriptblock] $GetPowerShell) {
    $counts = Join-Path $results "$Name.json"
    $arguments = '-File', "$PSScriptRoot/Pester.ps1", $pester, $counts
    Invoke-Step $Name { Invoke-Program (@(& $GetPowerShell) + $arguments) } {
        $run = [IO.File]::ReadAllText($counts) | ConvertFrom-Json
        foreach ($outcome in 'Passed', 'Failed', 'Skipped') { $tally[$outcome] += $run.$outcome }
    }
}

function Get-PowerShell74Command {
    $folder = Get-ProjectPath 'artifacts/powershell-7.4'
    Invoke-Program 'dotnet', 'publish', (Get-ProjectPath 'tests/PowerShell74'), '--output', $folder, '--nologo',
        '--verbosity', 'quiet' | Out-Host

    # It would otherwise inherit the built-in modules of the running PowerShell, which are newer.
    $env:PSModulePath = $null
    (Join-Path $folder 'pwsh'), '-NoProfile', '-NonInteractive'
}

function Get-PesterManifest {
    $project = "$PSScriptRoot/Pester.csproj"
    $null = Invoke-Program 'dotnet', 'restore', $project, '--verbosity', 'quiet'
    Invoke-Program 'dotnet', 'msbuild', $project, '-getProperty:PesterManifest'
}

$oldValues = $env:NESTEDINTERVALS_TEST_CULTURE, $env:LC_ALL, $env:PATH, $env:PSModulePath
try {
    Invoke-Step 'Compiler, nullable types and analyzers' {
        Invoke-Program 'dotnet', 'build', $solution, '--configuration', 'Release', '--nologo', '--verbosity', 'quiet'
    } {}

    Invoke-Step 'Layout' { & "$PSScriptRoot/Layout.ps1" } {}
    Invoke-Step 'ESLint and tsc' { & "$PSScriptRoot/eslint/Lint.ps1" } {}
    $pester = Get-PesterManifest
    $env:PATH = @(& "$PSScriptRoot/Diamond.ps1") + $env:PATH -join [IO.Path]::PathSeparator

    # On Unix, LC_ALL also reaches the processes that tests start.
    if ($Culture) { $env:NESTEDINTERVALS_TEST_CULTURE, $env:LC_ALL = $Culture, "$($Culture.Replace('-', '_')).UTF-8" }
    Invoke-Step 'xunit' {
        Invoke-Program 'dotnet', 'test', $solution, '--configuration', 'Release', '--no-build', '--nologo', '--logger',
            'trx', '--results-directory', $results
    } { Add-XunitResult }

    Invoke-PesterStep 'Pester' { Get-PowerShellCommand }
    if ($PowerShell74) { Invoke-PesterStep 'Pester on PowerShell 7.4' { Get-PowerShell74Command } }
}
finally {
    $env:NESTEDINTERVALS_TEST_CULTURE, $env:LC_ALL, $env:PATH, $env:PSModulePath = $oldValues
}

"$($tally.Passed) passed, $($tally.Failed) failed$(if ($tally.Skipped) { ", $($tally.Skipped) skipped" })"
exit [int] ($tally.Failed -gt 0)
