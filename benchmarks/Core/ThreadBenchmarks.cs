using BenchmarkDotNet.Attributes;
using NestedIntervals.Clusters;
using NestedIntervals.Comparison;
using NestedIntervals.Genomes;

namespace NestedIntervals.Benchmarks;

public enum SharedWork
{
    Matrix,
    Significance,
    TreeOfInversions,
    TreeOfRandom,
}

/// <summary>The work that threads share, on two and on one.</summary>
public class ThreadBenchmarks
{
    private Func<WorkContext, object> run = _ => 0;

    [ParamsAllValues]
    public SharedWork Work { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var genomes = Work switch
        {
            SharedWork.Matrix => Shapes.Genomes(Shapes.Orders(Shape.Inversions, 2000, 37), Topology.Circular),
            SharedWork.Significance => Shapes.Genomes(Shapes.Orders(Shape.Inversions, 6, 1000)),
            _ => Shapes.Genomes(
                Shapes.Orders(Work == SharedWork.TreeOfRandom ? Shape.Random : Shape.Inversions, 100, Shapes.Million)
            ),
        };
        var tree = Work == SharedWork.Significance ? IntervalTree.Build(IntervalKind.Common, genomes) : null;
        run = Work switch
        {
            SharedWork.Matrix => context =>
                DistanceMatrix.Of(new GenomeComparer(genomes, null, context), MatrixValue.Distance, context),
            SharedWork.Significance => context =>
                IntervalSignificance.Measure(tree!, b: 1, trials: 2000, seed: 1, null, context),
            _ => context => IntervalTree.Build(IntervalKind.Common, genomes, null, context),
        };
    }

    [GlobalCleanup]
    public void Forget()
    {
        run = _ => 0;
        GC.Collect();
    }

    [Benchmark]
    public object OneThread() => run(new WorkContext { MaximumThreads = 1 });

    [Benchmark(Baseline = true)]
    public object TwoThreads() => run(new WorkContext { MaximumThreads = 2 });
}
