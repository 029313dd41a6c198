# One line for each thing that a script can rely on. Surface.txt holds the promised lines.

Import-Module "$PSScriptRoot/Support.psm1"

function Get-TypeName([type] $Type) {
    if ($Type.IsGenericType) {
        "$($Type.Name.Split('`')[0])<$($Type.GenericTypeArguments.ForEach{ Get-TypeName $_ })>"
    } else { $Type.Name }
}

$lines = @(foreach ($command in Get-ModuleCmdlet) {
        $command.OutputType.Name | ForEach-Object { "$command is $($command.ImplementingType.FullName), and gives $_" }
        $defaults = [Activator]::CreateInstance($command.ImplementingType)
        foreach ($parameter in $command.Parameters.Values |
            Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)) {
            $name = "$command -$($parameter.Name)"
            $default = if ($parameter.Name -ne 'ThrottleLimit' -and -not $parameter.SwitchParameter) {
                "$($defaults.($parameter.Name))"
            }
            foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
                $traits = @(
                    if ($default) { "default $default" }
                    if ($set.Key -ne '__AllParameterSets') { "set $($set.Key)" }
                    if ($set.Value.Position -ge 0) { "position $($set.Value.Position)" }
                    'IsMandatory', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName' |
                        Where-Object { $set.Value.$_ }
                )
                @("$name $(Get-TypeName $parameter.ParameterType)") + $traits -join ', '
            }
            $parameter.Aliases.ForEach{ "$name alias $_" }
        }
    }

    (Get-Command -Module NestedIntervals -CommandType Alias).ForEach{ "$_ is an alias of $($_.Definition)" }

    $outputs = [Collections.Generic.List[type]] @((Get-ModuleCmdlet).OutputType.Type | Select-Object -Unique)
    for ($index = 0; $index -lt $outputs.Count; $index++) {
        foreach ($property in $outputs[$index].GetProperties()) {
            "$($outputs[$index].Name).$($property.Name) $(Get-TypeName $property.PropertyType)"
            $inner = @($property.PropertyType.GenericTypeArguments) + $property.PropertyType | Select-Object -First 1
            if ($inner.Namespace -like 'NestedIntervals*' -and -not $outputs.Contains($inner)) { $outputs.Add($inner) }
        }
    }

    [enum]::GetNames([NestedIntervals.ErrorCode]).ForEach{ "error id $_" })

$sorted = [string[]] $lines
[array]::Sort($sorted, [StringComparer]::Ordinal)
$sorted
