# A user who knows one cmdlet can guess the next: parameters agree, and any output may be piped anywhere.

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:cmdlets = Get-Command -Module NestedIntervals -CommandType Cmdlet
}

Describe 'A parameter' {
    BeforeAll {
        $script:parameters = foreach ($cmdlet in $cmdlets) {
            foreach ($parameter in $cmdlet.Parameters.Values) {
                $type = [Nullable]::GetUnderlyingType($parameter.ParameterType)
                $habits = $parameter.Attributes.ForEach{ $_.GetType().Name } -match 'Wildcards|Completer|FileAsPath'
                [pscustomobject] @{
                    Cmdlet = $cmdlet.Name
                    Name = $parameter.Name
                    Names = @($parameter.Name) + $parameter.Aliases
                    Takes = "$(if ($type) { $type } else { $parameter.ParameterType }) $($habits | Sort-Object)"
                    IsPiped = $parameter.Attributes.Where{ $_ -is [Parameter] }.ValueFromPipeline -contains $true
                }
            }
        }
    }

    It 'takes the same under the same name' {
        # Each writer has its own formats, a count takes several b, and a search takes clusters beside its genomes.
        $exceptions = '* -Format', 'Measure-BNestedInterval -B', 'Find-GeneCluster -Cluster'

        # Only a writer that may fill a folder is likely to be given one as an object.
        $exceptions += 'Export-ClusterSequence -OutFile'

        # This one is typed as names, to which PowerShell converts genomes. Names.Tests.ps1 holds it to the others.
        $exceptions += 'Get-GeneCluster -Reference'
        $usual = $parameters.Where{ $label = "$($_.Cmdlet) -$($_.Name)"; -not $exceptions.Where{ $label -like $_ } }
        $differing = foreach ($namesakes in $usual | Group-Object Name) {
            $kinds = @($namesakes.Group | Group-Object Takes)
            if ($kinds.Count -gt 1) { $kinds.ForEach{ "-$($namesakes.Name) of $($_.Group[0].Cmdlet): $($_.Name)" } }
        }
        $differing | Should -BeNullOrEmpty
    }

    It 'is also called InputObject if it takes objects from the pipeline' {
        $odd = $parameters.Where{ $_.IsPiped -and $_.Takes -like 'System.Object*' } | Group-Object Cmdlet |
            Where-Object { $_.Group.Names -notcontains 'InputObject' }
        $odd.Name | Should -BeNullOrEmpty
    }
}

Describe 'Every kind of output' {
    BeforeAll {
        Enter-Scratch $TestDrive
        $genomes = Get-SampleGenome isolates
        $lines = ConvertTo-GeneOrder 'a b c d e', 'a -c -b d e', 'a b c e d'
        $cluster = $genomes | Get-GeneCluster 3>$null | Select-Object -First 1
        $tolerant = $genomes | Get-GeneCluster -Tolerant 3>$null 6>$null | Select-Object -First 1
        $hits = $genomes | Find-GeneCluster -Cluster $cluster 6>$null
        $interval = $lines | Get-CommonInterval -MinimumSize 3 | Select-Object -First 1
        $trees = ($lines | ConvertTo-PQTree), ($lines | ConvertTo-ConservedIntervalTree)
        $strains = Get-SampleGenome strains
        $sites = $strains | Get-GenomicIsland -BySite 3>$null
        $samples = $genomes, $lines[0].Chromosomes, $lines[0].Genes, ($lines | Get-Gene), $trees[0], $trees[1],
        $trees[0].Nodes, $trees[1].Nodes, $interval, ($interval | Get-IntervalOccurrence),
        ($interval | Get-NestingChain), ($lines | Measure-BNestedInterval), ($lines | Compare-GeneOrder),
        ($lines | Measure-IntervalSignificance -Trials 1), $cluster, $cluster.Loci, ($cluster | Get-NestingChain),
        $tolerant, $tolerant.Loci, $tolerant.Presence, $hits, ($hits | Group-GeneOrder), ($lines | Group-GeneOrder),
        ($lines | Get-RearrangementScenario), ($lines | Get-RearrangementScenario -Summary),
        $sites, $sites.Islands, $sites.Occupancy, ($strains | Get-GenomicIsland -ByGenome 3>$null)
        $script:outputs = $samples.ForEach{ , @($_ | Select-Object -First 3) }

        $script:arguments = @{
            'Export-ClusterFigure' = @{ OutFile = 'out.svg' }
            'Export-ScenarioFigure' = @{ OutFile = 'out.svg' }
            'Export-ClusterReport' = @{ OutFile = 'out.html' }
            'Export-IntervalReport' = @{ OutFile = 'out.html' }
            'Export-ClusterSequence' = @{ OutFile = 'out.gbk' }
            'Export-GeneProtein' = @{ OutFolder = 'proteins' }
            'Find-GeneCluster' = @{ Gene = '*' }
            'Measure-IntervalSignificance' = @{ Trials = 1 }
            'Resolve-GeneFamily' = @{ DiamondPath = 'no-diamond' }
        }

        # Nothing for an answer, and otherwise the error record.
        function Get-Outcome($Items, $Cmdlet) {
            $given = $arguments[$Cmdlet.Name]
            if (-not $given) { $given = if ($Cmdlet.Verb -eq 'Export') { @{ OutFile = 'out.csv' } } else { @{} } }
            try { $null = $Items | & $Cmdlet @given -ErrorAction Stop 3>$null 6>$null } catch { $_ }
        }
    }
    AfterAll { Exit-Scratch }

    It 'is among those tried here' {
        $tried = $outputs.ForEach{ $_[0].GetType() }
        $cmdlets.OutputType.Type.Where{ $_ -notin [void], [psobject] -and $_ -notin $tried } | Should -BeNullOrEmpty
    }

    It 'gets an answer or a clear refusal from every cmdlet' {
        $unclear = foreach ($items in $outputs) {
            foreach ($cmdlet in $cmdlets) {
                $fault = (Get-Outcome $items $cmdlet).Exception
                if (-not $fault) { continue }
                $cause, $type = $fault.GetBaseException(), $items[0].GetType().Name
                $own = $fault, $cause | Where-Object { $_ -is [NestedIntervals.GeneOrderException] }
                $isOfType = $own.Code -in 'InvalidGenome', 'InvalidInterval'
                if (-not $own -or ($isOfType -and $fault.Message -notmatch "$type|no chain")) {
                    "$type | ${cmdlet}: $($fault.Message)"
                }
            }
        }
        $unclear -join "`n" | Should -BeNullOrEmpty
    }

    It 'is taken wherever <What> make sense' -ForEach @(
        @{
            What = 'genomes'
            Types = 'GeneOrder', 'PQTree', 'GeneOrderGroup', 'RearrangementStep', 'GeneRow', 'ClusterLocus',
            'ClusterHit', 'IntervalOccurrence', 'LocusVariant'
            Takers = 'ConvertTo-GeneOrder', 'Export-GeneOrder', 'Group-GeneOrder', 'Compare-GeneOrder',
            'Export-DistanceMatrix', 'ConvertTo-PQTree'
        }
        @{
            What = 'results'
            Types = 'GeneCluster', 'ClusterLocus', 'ClusterHit', 'GeneInterval', 'IntervalOccurrence',
            'GenomePresence', 'GenomicIsland', 'InsertionSite'
            Takers = 'Get-Gene', 'Get-IntervalOccurrence', 'Group-GeneOrder', 'ConvertTo-GeneOrder',
            'Export-ClusterFigure', 'Export-ClusterReport', 'Export-ClusterMatrix', 'Export-ClusterSequence'
        }
    ) {
        $refused = foreach ($items in $outputs.Where{ $_[0].GetType().Name -in $Types }) {
            $cmdlets.Where{ $_.Name -in $Takers }.ForEach{ Get-Outcome $items $_ } |
                Where-Object { ($_ | Get-ErrorId) -like 'Invalid*' }
        }
        $refused | Should -BeNullOrEmpty
    }
}
