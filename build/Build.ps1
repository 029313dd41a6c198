# Compiles the module into bin, where the manifest expects it.

Invoke-Program 'dotnet', 'build', (Get-ProjectPath 'src/NestedIntervals.PowerShell'), '--configuration', 'Release',
    '--nologo', '--verbosity', 'quiet'

$bin = Get-ProjectPath 'bin'
$null = [IO.Directory]::CreateDirectory($bin)
$built = Get-ChildItem -LiteralPath (Get-ProjectPath 'artifacts/bin/NestedIntervals.PowerShell/release') -File |
    Where-Object Extension -In '.dll', '.ps1xml'
foreach ($file in $built) {
    $target = Join-Path $bin $file.Name
    if ([IO.File]::Exists($target) -and [IO.File]::GetLastWriteTimeUtc($target) -eq $file.LastWriteTimeUtc) { continue }

    # A session that has the old file loaded would crash if it were overwritten in place.
    try { [IO.File]::Delete($target) }
    catch [IO.IOException], [UnauthorizedAccessException] {
        throw "$target is in use. Close every PowerShell that has imported the module from this folder, " +
            'and build from a new one.'
    }
    $null = $file.CopyTo($target)
}
