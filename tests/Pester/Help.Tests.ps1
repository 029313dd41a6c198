BeforeDiscovery {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:names = (Get-ModuleCmdlet).Name
}

BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
    $script:maml = [xml] [IO.File]::ReadAllText((Get-ProjectPath 'en-US/NestedIntervals.PowerShell.dll-Help.xml'))

    Import-Module (Get-ProjectPath 'build/PlainHelp.psm1')

    function Get-MamlText([Xml.XmlNode] $Node) {
        ConvertTo-OneLine ($Node.SelectNodes('.//text()').InnerText -join ' ')
    }
}

Describe 'The help of <_>' -ForEach $names {
    BeforeAll {
        $script:command = Get-Command $_
        $script:page = Get-ProjectPath "docs/help/$_.md"
        $script:markdown = [IO.File]::ReadAllText($page).Replace("`r", '')
        $script:entry = $maml.helpItems.command | Where-Object { $_.details.name -eq $command.Name }
        $script:parameters = $command.Parameters.Values |
            Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object Name
    }

    It 'has the parameters of the cmdlet, in markdown and in MAML' {
        [regex]::Matches($markdown, '(?m)^### -(\w+)').ForEach{ $_.Groups[1].Value } | Sort-Object |
            Should -Be $parameters.Name
        $entry.parameters.parameter.name | Sort-Object | Should -Be $parameters.Name
    }

    It 'describes each as it is' {
        foreach ($parameter in $parameters) {
            $text, $yaml = [regex]::Match($markdown,
                "(?ms)^### -$($parameter.Name)\n(.*?)^``````yaml\n(.*?)^``````").Groups[1, 2].Value
            $described = $entry.parameters.parameter | Where-Object name -EQ $parameter.Name
            $type = @([Nullable]::GetUnderlyingType($parameter.ParameterType), $parameter.ParameterType).Where({ $_ },
                'First')[0]
            $set = @($parameter.ParameterSets.Values)[0]

            Get-MamlText $described.description | Should -Be (ConvertTo-OneLine (ConvertTo-PlainText $text))
            $default = [regex]::Match($yaml, "(?m)^DefaultValue: '?(.*?)'?$").Groups[1].Value -replace '^$', 'None'
            $described.defaultValue | Should -BeExactly $default
            $described.type.name | Should -Be $type.FullName
            $listed = @($parameter.Aliases) + @(if ($type.IsEnum) { [enum]::GetNames($type) })
            "$([regex]::Matches($yaml, '(?m)^- (\w+)$').ForEach{ $_.Groups[1].Value })" | Should -Be "$listed"
            $position = if ($set.Position -lt 0) { 'Named' } else { $set.Position }
            $traits = "Position: $position IsRequired: $($set.IsMandatory) ValueFromPipeline: $($set.ValueFromPipeline)"
            ConvertTo-OneLine $yaml | Should -BeLike "Type: $([WildcardPattern]::Escape($type.FullName)) *$traits *"
        }
    }

    It 'has the same text and examples in both' {
        $mamlText = Get-MamlText $entry
        foreach ($section in 'SYNOPSIS', 'DESCRIPTION') {
            $text = [regex]::Match($markdown, "(?ms)^## $section\n(.+?)^## ").Groups[1].Value
            $mamlText.Contains((ConvertTo-OneLine (ConvertTo-PlainText $text))) | Should -BeTrue -Because $section
        }
        foreach ($block in Get-CodeBlock $page) {
            $mamlText.Contains((ConvertTo-OneLine $block.Code)) -and
                $mamlText.Contains((ConvertTo-OneLine $block.Output)) | Should -BeTrue -Because $block.Code
        }
        @((Get-Help $command.Name).examples.example).Count | Should -Be @(Get-CodeBlock $page).Count
    }

    It 'has examples that each run alone, and print what it shows' {
        $blocks = @(Get-CodeBlock $page)
        $blocks.Count | Should -BeGreaterThan 0
        foreach ($block in $blocks) {
            Enter-Scratch $TestDrive -WithSamples
            try { Assert-CodeBlock $block } finally { Exit-Scratch }
        }
    }
}

Describe 'The help' {
    It 'has no page for a cmdlet that is gone' {
        $cmdlets = (Get-ModuleCmdlet).Name | Sort-Object
        (Get-ChildItem -LiteralPath (Get-ProjectPath 'docs/help') -Filter *-*.md).BaseName | Sort-Object |
            Should -Be $cmdlets
        $maml.helpItems.command.details.name | Sort-Object | Should -Be $cmdlets
    }

    It 'ships the about topic as it is written' {
        $source = [IO.File]::ReadAllText((Get-ProjectPath 'docs/help/about_NestedIntervals.md'))
        ConvertTo-OneLine @(Get-Help about_NestedIntervals)[0] |
            Should -BeExactly (ConvertTo-OneLine (ConvertTo-PlainText $source))
    }

    It 'prints no Markdown' {
        (Get-ModuleCmdlet).Name + 'about_NestedIntervals' | ForEach-Object { Get-Help $_ -Full } | Out-String |
            Should -Not -Match '```|\x80|\.md\)|(?m)^#+ '
    }

    It 'shows default values' {
        Get-Help Get-BNestedCommonInterval -Parameter MinimumSize | Out-String | Should -Match 'Default value +2'
    }

    It 'has an address for -Online' {
        (Get-ModuleCmdlet).HelpUri | Select-Object -Unique | Should -BeLike 'https://*'
    }

    It 'is found by the words that biologists use: <_>' -ForEach 'synteny', 'operon' {
        (Get-Help $_).Name | Should -Contain 'Get-GeneCluster'
    }
}
