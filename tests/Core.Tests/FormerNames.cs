global using RegionGroup = NestedIntervals.Genomes.Result;
