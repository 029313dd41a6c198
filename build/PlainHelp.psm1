# PlatyPS leaves Markdown in the help, and Get-Help prints it as it is. These functions take it out.

# Code blocks are indented instead of fenced. Headings, code and links lose their marks.
function ConvertTo-PlainText([string] $Markdown) {
    $parts = $Markdown.Replace("`r", '') -split '(?m)^```\w*$\n?'
    $plain = for ($index = 0; $index -lt $parts.Count; $index++) {
        if ($index % 2) { $parts[$index] -replace '(?m)^(?=.)', '    ' }
        else {
            $parts[$index] -replace '(?m)^#+ ' -replace '\[([^\]]+)\]\([^)\s]+\)', '$1' -replace '`([^`\n]+)`', '$1'
        }
    }
    $plain -join ''
}

# PlatyPS puts a whole example in its introduction, whose paragraphs Get-Help runs together.
function Split-Example([Xml.XmlElement] $Example) {
    $introduction, $code, $remarks = 'introduction', 'code', 'remarks' |
        ForEach-Object { $Example.SelectSingleNode("*[local-name() = '$_']") }
    foreach ($paragraph in @($introduction.SelectNodes('*'))) {
        if ($paragraph.InnerText -match '(?s)^```powershell\n(.*)\n```$' -and -not $code.InnerText) {
            $code.InnerText = $Matches[1]
        }
        elseif ($paragraph.InnerText -notmatch '^\x80$') {
            # Get-Help trims a paragraph, which would shift a table's first line.
            $paragraph.InnerText = $paragraph.InnerText -replace '^```text', "Output:`n`$0"
            $null = $remarks.AppendChild($paragraph)
        }
    }
    $null = $Example.RemoveChild($introduction)
}

# PlatyPS 1.0 reads a parameter's default value from its page, and does not write it.
function Add-DefaultValue([xml] $Document, [object[]] $Pages) {
    foreach ($command in $Document.helpItems.command) {
        $page = $Pages | Where-Object Title -EQ $command.details.name
        foreach ($parameter in $command.parameters.parameter) {
            $default = ($page.Parameters | Where-Object Name -EQ $parameter.name).DefaultValue
            $element = $Document.CreateElement('dev', 'defaultValue', $parameter.GetNamespaceOfPrefix('dev'))
            $element.InnerText = if ($default) { $default } else { 'None' }
            $null = $parameter.AppendChild($element)
        }
    }
}

function ConvertTo-PlainMaml([string] $Maml, [object[]] $Pages) {
    $document = [xml]::new()
    $document.PreserveWhitespace = $true
    $document.LoadXml($Maml.Replace("`r", ''))
    Add-DefaultValue $document $Pages
    $document.SelectNodes('//*[local-name() = "example"]') | ForEach-Object { Split-Example $_ }
    foreach ($paragraph in $document.SelectNodes('//*[local-name() = "para"]')) {
        $paragraph.InnerText = (ConvertTo-PlainText $paragraph.InnerText).TrimEnd()
    }

    # Get-Help -Online opens the first address. It cannot open the name of a page, and the pages have no address.
    foreach ($address in $document.SelectNodes('//*[local-name() = "uri"]')) {
        if ($address.InnerText -notmatch '^https?://') { $address.InnerText = '' }
    }
    foreach ($links in $document.SelectNodes('//*[local-name() = "relatedLinks"]')) {
        $link = $links.PrependChild($links.SelectSingleNode('*').Clone())
        $link.linkText, $link.uri = 'The paper behind the module:', 'https://doi.org/10.1089/cmb.2013.0146'
    }
    $document.OuterXml + "`n"
}
