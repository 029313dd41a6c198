@{
    RootModule             = 'bin/NestedIntervals.PowerShell.dll'
    ModuleVersion          = '1.3.0'
    GUID                   = '14f78c5e-b047-42dc-853d-895d1e3ad1cd'
    Author                 = 'NestedIntervals contributors'
    CompanyName            = 'NestedIntervals'
    Copyright              = '(c) 2026 NestedIntervals contributors. MIT licence.'
    Description            = @'
Finds, explains and draws the gene clusters that genomes share, although genes are missing or repeated,
and the rearrangements between gene orders. Reads GenBank, EMBL, GFF3, BED, ortholog tables and gene orders.
'@
    PowerShellVersion      = '5.1'
    DotNetFrameworkVersion = '4.7.2'
    CompatiblePSEditions   = @('Desktop', 'Core')
    RequiredAssemblies     = @('bin/NestedIntervals.Core.dll', 'bin/NestedIntervals.PowerShell.dll')
    FormatsToProcess       = @(
        'bin/NestedIntervals.Format.ps1xml'
        'bin/Hits.Format.ps1xml'
        'bin/Clusters.Format.ps1xml'
        'bin/Rearrangements.Format.ps1xml'
        'bin/Strains.Format.ps1xml'
    )
    TypesToProcess         = @('bin/NestedIntervals.Types.ps1xml', 'bin/Results.Types.ps1xml')
    CmdletsToExport        = @(
        'Compare-GeneOrder'
        'ConvertTo-ConservedIntervalTree'
        'ConvertTo-FlatRow'
        'ConvertTo-GeneOrder'
        'ConvertTo-PQTree'
        'Export-ClusterFigure'
        'Export-ClusterMatrix'
        'Export-ClusterReport'
        'Export-ClusterSequence'
        'Export-DistanceMatrix'
        'Export-GeneFamily'
        'Export-GeneOrder'
        'Export-GeneProtein'
        'Export-IntervalBed'
        'Export-IntervalReport'
        'Export-ScenarioFigure'
        'Find-GeneCluster'
        'Get-BNestedCommonInterval'
        'Get-BNestedConservedInterval'
        'Get-CommonInterval'
        'Get-ConservedInterval'
        'Get-Gene'
        'Get-GeneCluster'
        'Get-GenomicIsland'
        'Get-IntervalOccurrence'
        'Get-NestingChain'
        'Get-RearrangementScenario'
        'Group-GeneOrder'
        'Import-GeneOrder'
        'Measure-BNestedInterval'
        'Measure-IntervalSignificance'
        'Resolve-GeneFamily'
    )
    FunctionsToExport      = @()
    AliasesToExport        = @('Export-ClusterBed')
    VariablesToExport      = @()
    PrivateData            = @{
        PSData = @{
            Tags = @(
                'Bioinformatics', 'Genomics', 'GeneOrder', 'GeneCluster', 'Synteny', 'Operon', 'Rearrangement'
                'CommonIntervals', 'PQTree', 'PSEdition_Desktop', 'PSEdition_Core', 'Windows', 'Linux'
            )
        }
    }
}
