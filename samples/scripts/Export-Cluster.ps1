<#
.SYNOPSIS
Finds the gene clusters of some genomes, and writes a table of them and a page to browse.
.DESCRIPTION
This is an example of a script that runs unattended. Standard output has only JSON, and warnings and errors go to
standard error. The exit code is 0 if clusters were written, 1 after an error, and 2 if no cluster was found.
.PARAMETER Path
A folder of genomes, or a wildcard that matches their files.
.PARAMETER Destination
The folder that gets clusters.csv and clusters.html.
.PARAMETER Quorum
The least number of genomes that must have a cluster, or a share of them such as 50%.
.PARAMETER MaximumEValue
Clusters with a larger E-value are left out.
.EXAMPLE
pwsh -NoProfile -File samples/scripts/Export-Cluster.ps1 -Path samples/species -Destination results
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Destination,
    [string] $Quorum = '2',
    [double] $MaximumEValue = 1
)

$ErrorActionPreference = 'Stop'

# PowerShell itself prints warnings on standard output.
filter Move-WarningToStandardError {
    if ($_ -is [Management.Automation.WarningRecord]) { [Console]::Error.WriteLine("Warning: $_") } else { $_ }
}

function Export-Cluster {
    $clusters = @(Get-GeneCluster -Path $Path -Tolerant -Quorum $Quorum -MaximumEValue $MaximumEValue)
    if (-not $clusters) { return }

    $folder = (New-Item $Destination -ItemType Directory -Force).FullName
    $rows = $clusters | Select-Object Rank, Size, Support, EValue, Label, Products, Genomes
    $rows | ConvertTo-FlatRow | Export-Csv -LiteralPath (Join-Path $folder 'clusters.csv') -NoTypeInformation
    $clusters | Export-ClusterReport -LiteralPath (Join-Path $folder 'clusters.html')
    $clusters | Select-Object Rank, Support, EValue, Label
}

try {
    # With an installed module, write: Import-Module NestedIntervals
    Import-Module (Join-Path $PSScriptRoot '../../NestedIntervals.psd1')
    $summary = @(Export-Cluster 3>&1 | Move-WarningToStandardError)
}
catch {
    [Console]::Error.WriteLine("Error $($_.FullyQualifiedErrorId.Split(',')[0]): $_")
    exit 1
}

ConvertTo-Json $summary
if ($summary) { exit 0 } else { exit 2 }
