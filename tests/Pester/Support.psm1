# What the test files share. Importing this imports the module under test.

Import-Module "$PSScriptRoot/../../build/Tools.psm1" -Global
Import-Module (Get-ProjectPath 'NestedIntervals.psd1') -Global

function Get-SampleGenome([string] $Name = 'animal-mitochondria.txt') {
    Import-GeneOrder -LiteralPath (Get-ProjectPath "samples/$Name")
}

# The cmdlets, without their aliases.
function Get-ModuleCmdlet {
    Get-Command -Module NestedIntervals -CommandType Cmdlet
}

# Figure 1 of the paper.
function Get-PaperGenome {
    (1..9), (4, 2, 3, 1, 7, 8, 9, 6, 5), (5, 6, 1, 3, 2, 4, 9, 8, 7)
}

# Each gene lands on alternate sides of those before it, which gives a tree of depth n - 1 against the identity.
function Get-Spiral([int] $Size) {
    $numbers = [int[]] (1..$Size)
    $falling = [int[]] [Linq.Enumerable]::Where($numbers, [Func[int, bool]] { param($number) $number % 2 -eq 0 })
    [array]::Reverse($falling)
    , [int[]] ($falling + [int[]] [Linq.Enumerable]::Except($numbers, $falling))
}

# The error record that ends a script block.
function Get-Refusal([scriptblock] $Script) {
    try { $null = & $Script } catch { return $_ }
    throw "This should have been refused: $Script"
}

function Get-ErrorId([Parameter(ValueFromPipeline)] [Management.Automation.ErrorRecord] $Record) {
    process { $Record.FullyQualifiedErrorId.Split(',')[0] }
}

# Makes an empty folder the current location, until Exit-Scratch.
function Enter-Scratch([string] $Parent, [switch] $WithSamples) {
    $folder = [IO.Directory]::CreateDirectory((Join-Path $Parent ([guid]::NewGuid()))).FullName
    if ($WithSamples) { Copy-Item -LiteralPath (Get-ProjectPath 'samples') -Destination $folder -Recurse }
    Push-Location -LiteralPath $folder
}

# A module has a stack of locations of its own, so a test cannot pop it.
function Exit-Scratch {
    Pop-Location
}

# The PowerShell blocks of a markdown page, each with the output that the page shows after it, if any.
function Get-CodeBlock([string] $Path) {
    $pattern = '(?ms)^```powershell\n(?<code>.*?)^```\n(\n```text\n(?<output>.*?)^```)?'
    foreach ($match in [regex]::Matches([IO.File]::ReadAllText($Path).Replace("`r", ''), $pattern)) {
        @{ Code = $match.Groups['code'].Value; Output = $match.Groups['output'].Value }
    }
}

function ConvertTo-OneLine([string] $Text) {
    ($Text -replace '\s+', ' ').Trim()
}

function Skip-WithoutDiamond {
    if (-not (Get-Command diamond, diamond-aligner -CommandType Application -ErrorAction Ignore)) {
        Set-ItResult -Skipped -Because 'DIAMOND is not on PATH'
    }
}

# What a job or a remote session makes of an object.
function Copy-Serialized([Parameter(ValueFromPipeline)] $Value) {
    process {
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value, 1))
    }
}

# The links in the pages of a checkout or an installed module that lead to no file or heading.
function Find-BrokenLink([string] $Folder) {
    $pages = @(Get-ChildItem -LiteralPath $Folder -Filter *.md) +
        @(Get-ChildItem -LiteralPath (Join-Path $Folder 'docs'), (Join-Path $Folder 'samples') -Filter *.md -Recurse)
    foreach ($page in $pages) {
        foreach ($link in [regex]::Matches([IO.File]::ReadAllText($page.FullName), '\]\(([\w./-]*)#?([\w-]*)\)')) {
            $file, $anchor = $link.Groups[1, 2].Value
            $target = if ($file) { Join-Path $page.DirectoryName $file } else { $page.FullName }
            $exists = Test-Path -LiteralPath $target
            if ($exists -and $anchor) {
                $headings = [IO.File]::ReadAllLines($target) -match '^#+ ' -replace '^#+ |[^\w -]'
                $exists = $anchor -in ($headings -replace ' ', '-')
            }
            if (-not $exists) { "$($page.Name): $link" }
        }
    }
}

function Assert-Page([string] $Path) {
    Assert-CodeBlock @(Get-CodeBlock $Path)
}

# Runs blocks in one scope, as a reader would, and compares what they print with their page.
function Assert-CodeBlock([hashtable[]] $Blocks) {
    $ErrorActionPreference = 'Stop'
    $Blocks.Count | Should -BeGreaterThan 0
    foreach ($block in $Blocks) {
        if ($block.Code -match 'Resolve-GeneFamily|-Query') { Skip-WithoutDiamond }
        $results = @(. ([scriptblock]::Create($block.Code)) 3>$null 6>$null)

        # The pages show decimal points.
        $culture = [Threading.Thread]::CurrentThread.CurrentCulture
        [Threading.Thread]::CurrentThread.CurrentCulture = [cultureinfo]::InvariantCulture
        try { $printed = $results | Out-String -Width 200 } finally {
            [Threading.Thread]::CurrentThread.CurrentCulture = $culture
        }
        ConvertTo-OneLine $printed | Should -BeExactly (ConvertTo-OneLine $block.Output) -Because $block.Code
    }
}
