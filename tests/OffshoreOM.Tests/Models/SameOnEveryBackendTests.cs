using OffshoreOM.Backends;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Models;

public class SameOnEveryBackendTests
{
    [SkippableTheory]
    [InlineData("cpu-scalar")]
    [InlineData("ilgpu-cpu")]
    [InlineData("opencl")]
    public void Tallies_equal_those_of_the_processor(string name)
    {
        if (name == "opencl")
        {
            Backends.OpenCl.Require();
        }

        using Backend backend = Backend.Open(name);
        (Study Study, string Policy, int Replications)[] runs =
        [
            (Study.Load("blade-damage"), "after-four", 5000),
            (Study.Load("blade-damage", "damage={shape: 0.7, major_probability: 0.02}", "logistics.ordinary.lead_days=300"), "after-four",
                5000),
            (Study.Load("condition-based", "farm.turbines=2"), "tuned", 300),
            (Study.Load("condition-based", "farm.life_years=3.3", "maintenance.repair_times=fixed"), "run-to-failure", 100),
            (Study.Load("condition-based", "farm.life_years=5", "policies.tuned={service_every_hours: {blades: 3000, others: 8760}, "
                + "inspect_every_hours: {generator: 500, electrical: never, others: 973}}"), "tuned", 100),
            (Study.Load("replacement-plan"), "rolling", 20),
        ];

        Assert.All(
            runs,
            run => Assert.Equal(
                TestLives.Of(run.Study, run.Policy, run.Replications).Tallies,
                TestLives.Of(run.Study, run.Policy, run.Replications, backend).Tallies));
    }
}
