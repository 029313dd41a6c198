# Scenarios between mitochondria, and matrices by each metric.
# NESTEDINTERVALS_SCENARIO_PAIRS may name a file of real pairs.

Import-Module "$PSScriptRoot/Timing.psm1"
[NestedIntervals.Benchmarks.Scenarios]::PrintTables()
