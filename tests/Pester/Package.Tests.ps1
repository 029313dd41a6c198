BeforeAll {
    Import-Module "$PSScriptRoot/Support.psm1"
}

Describe 'A release' {
    BeforeAll {
        Enter-Scratch $TestDrive
        $script:scratch = $PWD.ProviderPath
        Add-Type -AssemblyName System.IO.Compression.FileSystem

        function Get-PackedFile([string] $Name) {
            $zip = [IO.Compression.ZipFile]::OpenRead((Join-Path $scratch "out/$Name.$(Get-ProjectVersion).nupkg"))
            try { $zip.Entries.FullName } finally { $zip.Dispose() }
        }

        # Runs the main job and reads the help in a new process that finds the module by itself.
        function Assert-Installed([string] $Modules) {
            Set-Content use.ps1 {
                $env:PSModulePath = $args[0] + [IO.Path]::PathSeparator + (Join-Path $PSHOME 'Modules')
                $folder = (Get-Command Import-GeneOrder).Module.ModuleBase
                $folder.StartsWith($args[0])
                (Import-GeneOrder (Join-Path $folder 'samples/animal-mitochondria.txt') |
                    Get-BNestedCommonInterval -Maximal | Out-String) -match 'rrnS trnV rrnL'
                $figure = Join-Path $args[0] 'cluster.svg'
                Import-GeneOrder (Join-Path $folder 'samples/isolates') | Get-GeneCluster | Select-Object -First 1 |
                    Export-ClusterFigure $figure
                [IO.File]::ReadAllText($figure) -match '>atpB<'
                (Get-Help Get-BNestedCommonInterval -Examples | Out-String) -match 'three mitochondria'
                (Get-Help about_NestedIntervals | Out-String) -match 'Maximal intervals'
            }.ToString()
            Invoke-PowerShellScript (Join-Path $scratch 'use.ps1') $Modules |
                Should -Be 'True', 'True', 'True', 'True', 'True'
        }
    }
    AfterAll { Exit-Scratch }

    It 'installs into a folder of modules' {
        $null = & (Get-ProjectPath 'build/Install.ps1') -Destination (Join-Path $scratch 'copied')
        Assert-Installed (Join-Path $scratch 'copied')
        Find-BrokenLink (Join-Path $scratch "copied/NestedIntervals/$(Get-ProjectVersion)") | Should -BeNullOrEmpty
    }

    It 'leaves a copy that is in use whole, and says why' {
        $modules = Join-Path $scratch 'used'
        $null = & (Get-ProjectPath 'build/Install.ps1') -Destination $modules
        $files = Get-ChildItem -LiteralPath $modules -Recurse -File
        $lock = ($files | Where-Object Name -EQ 'Sylvan.Data.Csv.dll').Open('Open', 'Read', 'None')
        try {
            "$(Get-Refusal { & (Get-ProjectPath 'build/Install.ps1') -Destination $modules })" |
                Should -BeLike '*in use*Close every PowerShell*'
        } finally { $lock.Dispose() }
        @(Get-ChildItem -LiteralPath $modules -Recurse -File).Count | Should -Be $files.Count
    }

    Context 'as packages' -Skip:(-not (Get-Command Compress-PSResource -ErrorAction Ignore) -or
        -not (Get-Command dotnet -ErrorAction Ignore)) {
        BeforeAll { $null = & (Get-ProjectPath 'build/Package.ps1') -Destination (Join-Path $scratch 'out') }

        It 'holds the licence, the notices and the docs of the library' {
            'LICENSE', 'THIRD-PARTY-NOTICES.md', 'bin/NestedIntervals.Format.ps1xml', 'docs/tutorial.md' |
                Should -BeIn (Get-PackedFile 'module/NestedIntervals')
            'lib/netstandard2.0/NestedIntervals.Core.dll', 'lib/netstandard2.0/NestedIntervals.Core.xml' |
                Should -BeIn (Get-PackedFile 'library/NestedIntervals.Core')
        }

        It 'is published to a local repository and installed from it' {
            $null = New-Item repository, saved -ItemType Directory
            Set-Content publish.ps1 {
                $ErrorActionPreference, $ProgressPreference = 'Stop', 'SilentlyContinue'

                # Under tr-TR, PSResourceGet 1.2 does not find the manifest in this package.
                [cultureinfo]::CurrentCulture = [cultureinfo]::DefaultThreadCurrentCulture =
                    [cultureinfo]::InvariantCulture
                $scratch, $version = $args
                $name = "Test$([guid]::NewGuid().ToString('N'))"
                Register-PSResourceRepository $name -Uri (Join-Path $scratch 'repository') -Trusted
                try {
                    $package = Join-Path $scratch "out/module/NestedIntervals.$version.nupkg"
                    Publish-PSResource -NupkgPath $package -Repository $name
                    Save-PSResource NestedIntervals -Repository $name -Path (Join-Path $scratch 'saved')
                }
                finally { Unregister-PSResourceRepository $name }
            }.ToString()
            Invoke-PowerShellScript (Join-Path $scratch 'publish.ps1') $scratch, (Get-ProjectVersion)
            Assert-Installed (Join-Path $scratch 'saved')
        }
    }
}
