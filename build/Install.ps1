# Copies the module to where PowerShell looks for the current user's modules.
param([string] $Destination)

if (-not $Destination) {
    $Destination = if (Test-WindowsHost) {
        $edition = if ($PSVersionTable.PSEdition -eq 'Desktop') { 'WindowsPowerShell' } else { 'PowerShell' }
        [IO.Path]::Combine([Environment]::GetFolderPath('MyDocuments'), $edition, 'Modules')
    }
    else {
        [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
    }
}

$folder = [IO.Path]::Combine($Destination, 'NestedIntervals', (Get-ProjectVersion))

# Windows locks the assemblies that a session has loaded. Finding that out first leaves the old copy whole.
foreach ($assembly in Get-ChildItem -LiteralPath (Join-Path $folder 'bin') -Filter *.dll -ErrorAction Ignore) {
    try { $assembly.Open('Open', 'Write', 'ReadWrite').Dispose() }
    catch [IO.IOException], [UnauthorizedAccessException] {
        throw "The module in $folder is in use or read-only, so it was left as it is. " +
            'Close every PowerShell that has imported it, and install from a new one: ' +
            'Remove-Module does not release it.'
    }
}

Copy-ShippedModule $folder
"Installed in $folder"
