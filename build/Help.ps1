# Makes en-US from docs/help.

$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path $PSScriptRoot)
if (-not (Get-Module -ListAvailable Microsoft.PowerShell.PlatyPS)) {
    throw 'This task needs PlatyPS 1.0. Install it with: Install-PSResource Microsoft.PowerShell.PlatyPS'
}

Import-Module Microsoft.PowerShell.PlatyPS
Import-Module "$PSScriptRoot/PlainHelp.psm1"
$null = New-Item en-US -ItemType Directory -Force
$pages = Get-ChildItem docs/help/*-*.md | Sort-Object Name |
    ForEach-Object { Import-MarkdownCommandHelp -LiteralPath $_.FullName }
$made = $pages | Export-MamlCommandHelp -OutputFolder (Join-Path $PWD artifacts/help) -Force
$maml = ConvertTo-PlainMaml ([IO.File]::ReadAllText($made.FullName)) $pages
[IO.File]::WriteAllText((Join-Path $PWD "en-US/$($made.Name)"), $maml)
$about = [IO.File]::ReadAllText((Join-Path $PWD docs/help/about_NestedIntervals.md))
[IO.File]::WriteAllText((Join-Path $PWD en-US/about_NestedIntervals.help.txt), (ConvertTo-PlainText $about))
"Wrote $((Get-ChildItem en-US -Name) -join ' and ') in en-US"
