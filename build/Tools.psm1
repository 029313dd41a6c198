# What the build tasks, the tests and the benchmarks share.

function Get-ProjectPath([string] $RelativePath) {
    [IO.Path]::GetFullPath([IO.Path]::Combine($PSScriptRoot, '..', $RelativePath))
}

function Get-ProjectVersion {
    (Import-PowerShellDataFile -LiteralPath (Get-ProjectPath 'NestedIntervals.psd1')).ModuleVersion
}

function Test-WindowsHost {
    [Environment]::OSVersion.Platform -eq 'Win32NT'
}

# The command line that starts the running PowerShell again. As a .NET tool, it is a library that dotnet hosts.
function Get-PowerShellCommand {
    $program = (Get-Process -Id $PID).Path
    $program
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile', '-NonInteractive'
    if (Test-WindowsHost) { '-ExecutionPolicy', 'Bypass' }
}

function Invoke-Program([string[]] $CommandLine) {
    $program, [string[]] $arguments = $CommandLine
    & $program @arguments
    if ($LASTEXITCODE -ne 0) { throw "This command ended with code ${LASTEXITCODE}: $CommandLine" }
}

function Invoke-PowerShellScript([string] $Path, [string[]] $ArgumentList = @()) {
    Invoke-Program (@(Get-PowerShellCommand) + '-File' + $Path + $ArgumentList)
}

# Copies what users get into a folder, and nothing else stays there.
function Copy-ShippedModule([string] $Destination) {
    if (Test-Path -LiteralPath $Destination) { Remove-Item -LiteralPath $Destination -Recurse -Force }
    $null = [IO.Directory]::CreateDirectory($Destination)
    $shipped = 'NestedIntervals.psd1', 'bin', 'en-US', 'docs', 'samples', 'README.md', 'CHANGELOG.md',
        'CONTRIBUTING.md', 'CITATION.cff', 'LICENSE', 'THIRD-PARTY-NOTICES.md'
    foreach ($item in $shipped) {
        Copy-Item -LiteralPath (Get-ProjectPath $item) -Destination $Destination -Recurse
    }
}
