using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Running;

/// <summary>Inputs without effect in the models other than the opportunistic one, and the cases of very large studies.</summary>
public sealed class IdleInputTests
{
    [Theory]
    [InlineData("reference-farm", "vessels.barge={day_rate: 10}", "vessels.barge has no effect: no task uses it")]
    [InlineData("reference-farm", "vessels.barge={day_rate: 10}; policy.fleet.barge={count: 1}", "hired and paid for, but no task uses it")]
    [InlineData("reference-farm", "vessels.barge={}; tasks.major-repair.vessel=[field_support, barge]", "no policy's fleet keeps or charters it")]
    [InlineData("reference-farm", "policy.replace_above=0.8", "no task has a preventive replacement")]
    [InlineData("reference-farm", "policy.fleet.ctv.call_at_failures=3", "have no effect without charter_days")]
    [InlineData("condition-based", "optimize=null; policies=[{name: p, replace_above: 0.5}]", "no effect without inspect_every_hours")]
    [InlineData("condition-based", "optimize=null; policies=[{name: p, service_every_hours: 900000}]", "never services")]
    public void An_input_that_can_have_no_effect_is_noted(string example, string overrides, string note) =>
        Assert.Contains(new CaseDigest(Study.Load(example, overrides.Split("; ")).Cases).Notes, given => given.Contains(note));

    [Fact]
    public void No_example_has_one() => Assert.All(Examples.Names, name =>
    {
        Study study = Study.Load(name);
        Assert.DoesNotContain(study.Warnings.Concat(new CaseDigest(study.Cases).Notes), note => note.Contains("no effect"));
    });

    [Fact]
    public void The_logistics_model_blames_the_limit_that_stops_a_vessel() => Assert.Equal(
        "vessels.heavy_lift.max_wind_mps",
        Assert.Single(Assert.Throws<InputException>(() => Study.Load("reference-farm", "vessels.heavy_lift.max_wind_mps=0.01")).Faults).Key);

    [Fact]
    public void A_late_case_of_a_large_study_keeps_no_scenario_and_gives_the_numbers_that_it_gives_alone()
    {
        Study alone = Study.Load("north-sea", "farm.turbines=1", "run={replications: 2, policies: [compromise]}");
        Study large = alone.With($"grid={{vessels.ctv.day_rate: [{string.Join(", ", Enumerable.Range(1, 1300))}]}}");
        WeakReference held = Hold(large.Cases[1050]);
        IReadOnlyList<ResultRow> rows = Simulated.Run(large).Results;
        GC.Collect();

        Assert.False(held.IsAlive);
        Assert.Equal(Simulated.Run(alone.With("vessels.ctv.day_rate=1051")).Results[0].Metrics, rows[1050].Metrics);
        GC.KeepAlive(large);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static WeakReference Hold(StudyCase studyCase) => new(studyCase.Scenario);
}
