# Writes the module's package and the core library's. Each gets a folder of its own, because PowerShell takes every
# package in a folder repository for a module.
param([string] $Destination)

if (-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
    throw 'This task needs PSResourceGet 1.1 or later, which comes with PowerShell 7.5. ' +
        'Install it with: Install-Module Microsoft.PowerShell.PSResourceGet'
}

if (-not $Destination) { $Destination = Get-ProjectPath 'out' }
$moduleFolder, $libraryFolder = 'module', 'library' |
    ForEach-Object { [IO.Directory]::CreateDirectory((Join-Path $Destination $_)).FullName }
$stage = Get-ProjectPath 'artifacts/stage/NestedIntervals'
Copy-ShippedModule $stage

# Validating the manifest loads the assemblies, which Windows would then keep locked.
Invoke-PowerShellScript "$PSScriptRoot/Compress.ps1" $stage, $moduleFolder
Invoke-Program 'dotnet', 'pack', (Get-ProjectPath 'src/Core'), '--no-build', '--output', $libraryFolder, '--nologo',
    '--verbosity', 'quiet'
Get-ChildItem -LiteralPath $Destination -Filter "*.$(Get-ProjectVersion).nupkg" -Recurse |
    ForEach-Object { "Wrote $($_.FullName)" }
