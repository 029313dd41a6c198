# An SSH server on 127.0.0.1 that accepts one new key, and starts the running PowerShell with the module imported.

Import-Module "$PSScriptRoot/../../build/Tools.psm1"

$script:program = '/usr/sbin/sshd'

# New-PSSession takes options for ssh from PowerShell 7.3 on.
function Test-SshServer {
    [IO.File]::Exists($program) -and (Get-Command ssh -ErrorAction Ignore) -and
        (Get-Command New-PSSession).Parameters.ContainsKey('Options')
}

function Get-FreePort {
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    try { $listener.LocalEndpoint.Port } finally { $listener.Stop() }
}

function Start-SshServer([string] $Folder) {
    $null = [IO.Directory]::CreateDirectory($Folder)
    'host', 'user' | ForEach-Object { Invoke-Program 'ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', "$Folder/$_" }
    $port = Get-FreePort
    Set-Content "$Folder/known_hosts" "[127.0.0.1]:$port $(Get-Content "$Folder/host.pub")"
    Set-Content "$Folder/powershell.sh" "exec $((Get-PowerShellCommand).ForEach{ "'$_'" }) -NoLogo -SSHServerMode"
    Set-Content "$Folder/config" @(
        "ListenAddress 127.0.0.1:$port"
        "HostKey `"$Folder/host`""
        "AuthorizedKeysFile `"$Folder/user.pub`""
        'AuthenticationMethods publickey'
        'DisableForwarding yes'
        'StrictModes no'
        'PidFile none'
        "SetEnv `"PATH=$env:PATH`""
        "Subsystem powershell /bin/sh $Folder/powershell.sh"
    )

    # Started by root, the server needs this folder, which its system service would otherwise make.
    if ([Environment]::UserName -eq 'root') { $null = [IO.Directory]::CreateDirectory('/run/sshd') }
    $process = Start-Process $program "-D -f `"$Folder/config`" -E `"$Folder/log`"" -PassThru
    foreach ($attempt in 1..600) {
        $log = Get-Content "$Folder/log" -Raw -ErrorAction Ignore
        if ($log -match 'Server listening') { return @{ Process = $process; Port = $port; Folder = $Folder } }
        if ($process.WaitForExit(50)) { break }
    }

    Stop-SshServer @{ Process = $process }
    throw "The SSH server did not start: $(Get-Content "$Folder/log" -Raw -ErrorAction Ignore)"
}

function New-SshSession([hashtable] $Server) {
    $options = @{ UserKnownHostsFile = "$($Server.Folder)/known_hosts"; IdentitiesOnly = 'yes'; BatchMode = 'yes' }
    $key = "$($Server.Folder)/user"
    $session = New-PSSession -HostName 127.0.0.1 -Port $Server.Port -KeyFilePath $key -Options $options
    Invoke-Command $session { Import-Module $args[0] } -ArgumentList (Get-ProjectPath 'NestedIntervals.psd1')
    $session
}

function Stop-SshServer([hashtable] $Server) {
    if ($Server -and -not $Server.Process.HasExited) { $Server.Process.Kill($true) }
}
