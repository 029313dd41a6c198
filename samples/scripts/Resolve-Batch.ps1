<#
.SYNOPSIS
Gives known gene families to one batch of genomes, and writes them as a table.
.DESCRIPTION
Each task of a job array runs this script with its own number. The exit code is 0 if the table was written, and 1
after an error.
.PARAMETER Path
A wildcard that matches the files of all batches. Each file must hold whole genomes.
.PARAMETER Known
The proteins of the known families, as Export-GeneFamily writes them.
.PARAMETER Batch
The number of this batch, from 1.
.PARAMETER BatchCount
The number of batches.
.PARAMETER Destination
The folder that gets the table, which is called families-1.tsv for the first batch.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Known,
    [Parameter(Mandatory)] [int] $Batch,
    [Parameter(Mandatory)] [int] $BatchCount,
    [Parameter(Mandatory)] [string] $Destination
)

$ErrorActionPreference = 'Stop'

# With an installed module, write: Import-Module NestedIntervals
Import-Module (Join-Path $PSScriptRoot '../../NestedIntervals.psd1')

$files = @(Get-ChildItem $Path -File | Sort-Object FullName)
if ($Batch -lt 1 -or $Batch -gt $BatchCount -or $Batch -gt $files.Count) {
    throw "There is no batch $Batch when $($files.Count) files are divided into $BatchCount batches."
}

$share = for ($index = $Batch - 1; $index -lt $files.Count; $index += $BatchCount) { $files[$index] }
$folder = (New-Item $Destination -ItemType Directory -Force).FullName
$share | Import-GeneOrder | Resolve-GeneFamily -Known $Known |
    Export-GeneFamily -LiteralPath (Join-Path $folder "families-$Batch.tsv")
