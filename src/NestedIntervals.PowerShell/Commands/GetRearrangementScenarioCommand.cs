using NestedIntervals.PowerShell.Bases;
using NestedIntervals.PowerShell.Input;
using NestedIntervals.Rearrangements;

namespace NestedIntervals.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "RearrangementScenario", DefaultParameterSetName = GenomeSet)]
[OutputType(typeof(RearrangementStep), typeof(RearrangementScenario))]
public sealed class GetRearrangementScenarioCommand : GenomeCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GenomeNameCompleter))]
    public object[] Reference { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public RearrangementType[]? Type { get; set; }

    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(GeneNameCompleter))]
    public string[] ExcludeGene { get; set; } = [];

    [Parameter]
    public SwitchParameter Summary { get; set; }

    private protected override void Analyse(GenomeInput given)
    {
        var genomes = given.AllGenomes();
        var references = new ReferenceGenomes(Reference, genomes);
        var options = new ScenarioOptions
        {
            Types = Type,
            Topology = Topology,
            ExcludeGene = GeneExclusion.Of(ExcludeGene, genomes, Work),
            Strict = Strict,
        };

        // With one pair, nothing is left to go on with.
        options.OnFault = genomes.Count > 2 ? WriteFault : null;
        var finder = new ScenarioFinder(genomes, options, Work);
        List<RearrangementScenario> stepless = [];
        foreach (var scenario in finder.FindFrom(Reference.Length == 0 ? [0] : references.IndexesIn(finder.Names)))
        {
            WriteEach(Summary ? [scenario] : scenario.Steps);
            if (scenario.StepCount == 0 && !Summary)
                stepless.Add(scenario);
        }

        foreach (var alike in stepless.GroupBy(scenario => scenario.Source, scenario => scenario.Target))
            Work.Inform(
                $"No steps are needed from {Wording.Quote(alike.Key)} to {Wording.Count(alike.Count(), "genome")} "
                    + $"with the shared genes in the same order: {Wording.Examples(alike)}."
            );
    }
}
