# Outputs a folder to add to PATH, so that the tests find DIAMOND. Outputs nothing if it is on PATH already, or cannot
# be had.
# It unpacks the system's package diamond-aligner under artifacts, which needs no root, and changes nothing outside.

Import-Module "$PSScriptRoot/Tools.psm1"

function Test-Program([string[]] $Name) {
    [bool] (Get-Command $Name -CommandType Application -ErrorAction Ignore)
}

# apt-get takes the package's version from the system's lists. A fresh container has none, and gets lists of its own
# here.
function Save-Package([string] $Folder) {
    Push-Location -LiteralPath $Folder
    try {
        $null = apt-get download diamond-aligner 2>&1
        if ($LASTEXITCODE -eq 0) { return }
        $lists, $cache = 'lists', 'cache' |
            ForEach-Object { [IO.Directory]::CreateDirectory((Join-Path $Folder "$_/partial")).Parent.FullName }
        $options = '-o', "Dir::State::Lists=$lists", '-o', "Dir::Cache=$cache", '-o', 'Debug::NoLocking=1'
        $null = apt-get @options update 2>&1
        $said = apt-get @options download diamond-aligner 2>&1
        if ($LASTEXITCODE -ne 0) { throw "$said" }
    }
    finally { Pop-Location }
}

if (Test-Program 'diamond', 'diamond-aligner') { return }
$root = Get-ProjectPath 'artifacts/diamond'
$programs = Join-Path $root 'usr/bin'
if (Test-Path -LiteralPath $programs) { return $programs }
if (-not (Test-Program 'apt-get') -or -not (Test-Program 'dpkg-deb')) {
    Write-Warning 'DIAMOND is not on PATH, so the tests that need it are skipped. See docs/families.md.'
    return
}

$download = Get-ProjectPath 'artifacts/diamond-download'
try {
    Save-Package ([IO.Directory]::CreateDirectory($download).FullName)
    $unpacked = Join-Path $download 'unpacked'
    $null = Invoke-Program 'dpkg-deb', '--extract', @(Get-ChildItem -LiteralPath $download -Filter *.deb)[0].FullName,
        $unpacked
    Move-Item -LiteralPath $unpacked -Destination $root
    $programs
}
catch { Write-Warning "DIAMOND could not be fetched, so the tests that need it are skipped. $_" }
finally { Remove-Item -LiteralPath $download -Recurse -Force -ErrorAction Ignore }
