# The longest wait for a stop, over stops spread through each kind of work on ten million genes.

Import-Module "$PSScriptRoot/Timing.psm1"
$genes = 10000000
$identity = Get-Order Identity $genes
$variables = @{
    shuffled = ConvertTo-GeneOrder $identity, (Get-Order Random $genes)
    spiral   = ConvertTo-GeneOrder $identity, (Get-Order Spiral $genes)
}
$scripts = @(
    'Measure-BNestedInterval $shuffled -Topology Circular'
    'Measure-BNestedInterval $spiral -Spectrum'
    'Measure-BNestedInterval $spiral -Spectrum -Topology Circular'
    'Get-BNestedCommonInterval $spiral -Topology Circular | Select-Object -First 1 | ' +
    'Get-NestingChain | Select-Object -First 1'
    'Get-BNestedCommonInterval $spiral -Maximal | Get-IntervalOccurrence'
    'Get-BNestedCommonInterval $spiral -Maximal | Get-NestingChain | Select-Object -First 1'
    'Measure-IntervalSignificance $spiral -Trials 2'
    'Compare-GeneOrder $shuffled'
)

$shell = [powershell]::Create()
$variables.Keys.ForEach{ $shell.Runspace.SessionStateProxy.SetVariable($_, $variables[$_]) }
$null = $shell.AddCommand('Import-Module').AddArgument((Get-ProjectPath 'NestedIntervals.psd1')).Invoke()
foreach ($script in $scripts) {
    $shell.Commands.Clear()
    $whole = (Measure-Command { $shell.AddScript($script).Invoke() }).TotalMilliseconds
    $waits = foreach ($tenth in 1..9) {
        $null = $shell.BeginInvoke()
        Start-Sleep -Milliseconds ($whole * $tenth / 10)
        (Measure-Command { $shell.Stop() }).TotalMilliseconds
    }
    '{0,5:F0} ms of {1,5:F0}: {2}' -f ($waits | Measure-Object -Maximum).Maximum, $whole, $script
}
