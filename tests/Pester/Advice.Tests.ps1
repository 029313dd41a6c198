BeforeAll {
    Import-Module (Join-Path $PSScriptRoot 'Support.psm1')
}

Describe 'The advice of the core' {
    It 'is reworded into real cmdlets and parameters' {
        $cmdlets = Get-Command -Module NestedIntervals -CommandType Cmdlet
        $advice = $cmdlets[0].ImplementingType.Assembly.GetType('NestedIntervals.PowerShell.Output.Advice')
        $words = -split @($advice.GetField('Terms').GetValue($null).Values)
        $known = @($cmdlets.Name) + 'Select-Object', 'Where-Object' +
            @($cmdlets | ForEach-Object { $_.Parameters.Keys } | ForEach-Object { "-$_" })
        $named = @($words -like '*-*')
        $named.Count | Should -BeGreaterThan 40
        $named | Where-Object { $_ -cnotin $known } | Should -BeNullOrEmpty
    }

    It 'names a parameter in an error, and leaves the path alone' {
        $file = Join-Path $TestDrive 'my ReadOptions.Format file.txt'
        Set-Content -LiteralPath $file -Value 'Here is a letter'
        $null = Import-GeneOrder -LiteralPath $file -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults[0].Exception.Message | Should -BeLike '*my ReadOptions.Format file.txt*-Format*'
    }
}
