using System.Text;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Studies;

public sealed class LoadingTests : FolderTest
{
    private static readonly string NorthSea = Examples.TextOf("north-sea");

    public static TheoryData<string> AllExamples => [.. Examples.Names];

    [Theory]
    [MemberData(nameof(AllExamples))]
    public void Every_example_is_valid_and_its_resolved_form_reads_back_the_same(string name)
    {
        var study = Study.Load(name);
        Runner.Check(study);

        Assert.Equal(study.ToYaml(), Study.Parse(study.ToYaml()).ToYaml());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_study_may_be_typed_as_people_type_it(string encoding)
    {
        string typed = NorthSea.Replace("185000", "185_000")
            .Replace("230000", "2.3e5")
            .Replace("0.03\n", "3 %\n")
            .Replace("distribution: weibull", "distribution: Weibull")
            .Replace("name: gearbox", "name: Boîte de vitesses")
            .Replace("dispatch_at_aged: 1 }", "dispatch_at_aged: 1.2 % }")
            .Replace("\n", "\r\n");
        var farm = (OpportunisticStudy)Study.Load(
            Write("mon étude.yaml", typed, Encoding.GetEncoding(encoding)), "components.Boîte de vitesses.life.shape=2.5").File;

        Assert.Equal(
            (185_000, 230_000, 0.03),
            (farm.Components[0].MaterialCost.Failure, farm.Components[2].MaterialCost.Failure, farm.Impacts.InfluentialProbability));
        Assert.Equal((2.5, 3), (farm.Components[2].Life.Shape.Low, farm.Policies[0].DispatchAtAged.Among(250)));
    }

    [Theory]
    [InlineData("turbines: 50", "turbnes: 50", "farm.turbnes", "did you mean 'turbines'")]
    [InlineData("turbines: 50", "turbines: 0", "farm.turbines", "a whole number from 1 to 10000")]
    [InlineData("turbines: 50", "turbines: 2.5", "farm.turbines", "whole number")]
    [InlineData("life_years: 20", "life_years: 20,5", "farm.life_years", "decimal point")]
    [InlineData("shape: 2.2 }", "shape: 2,2 }", "shape", "decimal point")]
    [InlineData("life_years: 20", "life_years: .nan", "farm.life_years", "not a finite number")]
    [InlineData("  life_years: 20", "\tlife_years: 20", null, "tab")]
    [InlineData("model: opportunistic", "model:\u00A0opportunistic", null, "no-break space")]
    [InlineData("format: 1", "format:\u00A01", null, "no-break space")]
    [InlineData("  turbines: 50", "  turbines:\u00A050", null, "no-break space")]
    [InlineData("format: 1", "```yaml", null, "Markdown fence")]
    [InlineData("life_years: 20", "turbines: 20", "turbines", "duplicate key")]
    [InlineData("name: bearing", "name: rotor", "components.rotor", "duplicate name")]
    [InlineData("vessel: ctv", "vessel: cvt", "maintenance.basic.vessel", "did you mean 'ctv'")]
    [InlineData("repair_above: 0.569", "repair_above: 0.95", "policies.compromise.repair_above", "below replace_above")]
    [InlineData("0.12, 0.15]", "0.12]", "impacts.age_increase", "expected 4")]
    [InlineData("day_rate: 8000", "day_rate: 8000, max_wave_m: 2", "vessels.ctv.max_wave_m", "hourly weather")]
    [InlineData("format: 1", "format: 2", "format", "reads format 1")]
    public void A_fault_gets_one_message_with_its_line_key_and_cause(string right, string wrong, string? key, string cause)
    {
        string path = Write("study.yaml", NorthSea.Replace(right, wrong));
        Fault fault = Assert.Single(Assert.Throws<InputException>(() => Study.Load(path)).Faults);

        Assert.Equal(
            (path, NorthSea.AsSpan(0, NorthSea.IndexOf(right, StringComparison.Ordinal)).Count('\n') + 1, key),
            (fault.File, fault.Line, fault.Key));
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void All_faults_are_told_at_once_and_those_of_a_case_name_it()
    {
        IReadOnlyList<Fault> faults = Assert.Throws<InputException>(() => Study.Parse("""
            extends: north-sea
            farm: { turbines: -1 }
            cases:
              - { name: fine, set: {} }
              - { name: wide, set: { uncertainty.repair_quality_sd: 0.47 } }
              - { name: lost, set: { components.gerbox.life.shape: 2, vessels.heavy.day_rate: 1 } }
            """)).Faults;

        Assert.Equal(
            ["farm.turbines", "uncertainty.repair_quality_sd", "components.gerbox.life.shape", "vessels.heavy"],
            faults.Select(fault => fault.Key));
        Assert.Equal(["-1 is not allo", "in case 'wide'", "in case 'lost'", "in case 'lost'"], faults.Select(fault => fault.Message[..14]));
    }

    [Fact]
    public void Maps_merge_lists_replace_and_another_kind_replaces_whole()
    {
        Write("parent.yaml", "extends: north-sea\nfarm: { turbines: 7 }\nweather: { synthetic: north-sea }\n");
        var study = Study.Load(
            Write("child.yaml", "extends: parent.yaml\nmaintenance: { basic: null, major: { age_factors: [0.9, 0.1] } }\n"),
            "components.pitch.life={distribution: exponential, mean_days: 9}", "policy.dispatch_at_aged=never");
        var farm = (OpportunisticStudy)study.File;

        Assert.Equal(
            (7, 20, 2, 9),
            (farm.Farm.Turbines, farm.Farm.LifeYears, farm.Maintenance.Major.CostExponent[0], farm.Components[4].Life.MeanLifeDays));
        Assert.Equal([0.9, 0.1], farm.Maintenance.Major.AgeFactors);
        Assert.All(new object[] { farm.Weather.Weibull, farm.Maintenance.Basic, farm.Components[4].Life.Shape }, Assert.Null);
        Assert.All(farm.Policies, policy => Assert.Equal(0, policy.DispatchAtAged.Count));
    }

    [Fact]
    public void An_extends_loop_is_named_with_its_line()
    {
        Write("b.yaml", "# the other\nextends: a.yaml\n");
        Fault fault = Assert.Throws<InputException>(() => Study.Load(Write("a.yaml", "extends: b.yaml\n"))).Faults[0];

        Assert.Equal(2, fault.Line);
        Assert.EndsWith("loop: a.yaml -> b.yaml -> a.yaml", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void What_passes_a_limit_is_refused()
    {
        string aliases = string.Concat(
            Enumerable.Range(1, 12).Select(level => $"a{level}: &a{level} [{string.Join(',', Enumerable.Repeat($"*a{level - 1}", 9))}]\n"));
        string values = $"[{string.Join(',', Enumerable.Range(1, 200))}]";
        (string Yaml, string Cause)[] studies =
        [
            ($"a0: &a0 x\n{aliases}", "aliases"),
            ($"a: {new string('[', 100_000)}", "nesting"),
            ($"extends: north-sea\ngrid: {{ farm.turbines: {values}, farm.life_years: {values} }}", "40000 cases"),
            ("extends: north-sea\nfarm: { decision_interval_days: 0.001 }", "steps"),
            ("extends: north-sea\nimpacts: { scale_days: 1 }", "impacts in a farm's life"),
            (new string('#', 5 << 20), "4 MB"),
        ];

        Assert.All(
            studies,
            study => Assert.Contains(
                study.Cause,
                Assert.Throws<InputException>(() => Study.Load(Write("large.yaml", study.Yaml))).Message,
                StringComparison.Ordinal));
    }

    private string Write(string name, string text, Encoding encoding = null)
    {
        string path = PathOf(name);
        File.WriteAllText(path, text, encoding ?? new UTF8Encoding(false));
        return path;
    }
}
