<#
.SYNOPSIS
Builds, tests, packages and installs NestedIntervals. It needs only the .NET 10 SDK.
.PARAMETER Task
Build puts the module in bin. Every other task builds first:
Demo finds the clusters of the sample; Test runs every check; Help remakes en-US from docs/help;
Bench measures speed; Package writes the packages to out; Install copies the module for the current user.
.PARAMETER Culture
For Test: the culture to run under, such as tr-TR.
.PARAMETER PowerShell74
For Test: also runs the Pester tests on PowerShell 7.4, which it builds from NuGet packages.
.PARAMETER Filter
For Bench: a wildcard that chooses the groups of benchmarks.
.PARAMETER Destination
For Install: another folder of modules than the current user's. For Package: another folder than out.
.EXAMPLE
./build.ps1 Demo
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Demo', 'Test', 'Help', 'Bench', 'Package', 'Install')]
    [string] $Task = 'Build',
    [string] $Culture,
    [switch] $PowerShell74,
    [string] $Filter = '*',
    [string] $Destination
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/build/Tools.psm1" -Force
if ($Destination) { $Destination = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination) }

& "$PSScriptRoot/build/Build.ps1"

# Tasks that load the module get a process of their own, because Windows locks a loaded assembly.
switch ($Task) {
    'Demo' { Invoke-PowerShellScript "$PSScriptRoot/build/Demo.ps1" }
    'Help' { Invoke-PowerShellScript "$PSScriptRoot/build/Help.ps1" }
    'Test' { & "$PSScriptRoot/build/Test.ps1" -Culture $Culture -PowerShell74:$PowerShell74; exit $LASTEXITCODE }
    'Bench' { & "$PSScriptRoot/benchmarks/Run.ps1" -Filter $Filter }
    'Package' { & "$PSScriptRoot/build/Package.ps1" -Destination $Destination }
    'Install' { & "$PSScriptRoot/build/Install.ps1" -Destination $Destination }
}
