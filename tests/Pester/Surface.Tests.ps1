BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'The public surface' {
    BeforeAll {
        $script:promised = Get-Content -LiteralPath "$PSScriptRoot/Surface.txt"
        $script:actual = & "$PSScriptRoot/Get-Surface.ps1"
    }

    It 'keeps every promise' {
        $promised.Where{ $_ -cnotin $actual } | Should -BeNullOrEmpty -Because 'scripts rely on these'
    }

    It 'has nothing that is not on record' {
        $actual.Where{ $_ -cnotin $promised } | Should -BeNullOrEmpty -Because 'Surface.txt should list these'
    }

    It 'exports every cmdlet that is built' {
        $built = (Get-Command Import-GeneOrder).ImplementingType.Assembly.GetExportedTypes().Where{
            $_.Name -like '*Command'
        }
        (Get-ModuleCmdlet).Count | Should -Be $built.Count
    }

    It 'has no new cmdlet more than three classes deep' {
        $released = 'ConvertTo-*Tree', 'Get-*Interval', 'Measure-*', 'Export-IntervalReport', 'Export-GeneOrder',
            'Export-DistanceMatrix'
        foreach ($command in Get-ModuleCmdlet |
            Where-Object { $name = $_.Name; -not $released.Where{ $name -like $_ } }) {
            $type = $command.ImplementingType
            $type.BaseType.BaseType, $type.BaseType.BaseType.BaseType |
                Should -Contain ([Management.Automation.PSCmdlet]) -Because $command.Name
        }
    }

    It 'has one version' {
        [NestedIntervals.ErrorCode].Assembly.GetName().Version.ToString(3) | Should -Be (Get-ProjectVersion)
    }
}
