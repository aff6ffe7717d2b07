using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.BladeDamage;

/// <summary>How many minor blade damages to accept before calling a crew.</summary>
internal sealed class BladeDamageModel : IModel
{
    /// <summary>
    /// The most damages that may be expected while a crew is awaited. The kernel draws each of them, on a clock of single precision.
    /// </summary>
    private const double MostDamagesWhileWaiting = 100_000;

    public string Name => "blade-damage";

    public Type StudyType => typeof(BladeDamageStudy);

    public IReadOnlyList<Kernel> Kernels => [CycleSimulation.Kernel];

    public Scenario? Build(StudyFile study, StudyContext context)
    {
        var blades = (BladeDamageStudy)study;
        Rotor rotor = blades.ToRotor();

        // The wait has most damages after the latest call if blades age, and after the earliest if they do not.
        int latestCall = (int)Math.Max(
            blades.Policies.Max(policy => policy.CallAtMinor),
            Math.Clamp(
                blades.Optimize?.Variables.GetValueOrDefault(BladeScenario.CallAtMinor)?.High ?? 1, 1, BladePolicy.MostMinorDamages));
        double damages = rotor.DamagesAfter(rotor.Shape > 1 ? latestCall : 1e-6, rotor.Ordinary.LeadDays);
        if (Math.Min(damages, 1 / rotor.MajorProbability) <= MostDamagesWhileWaiting)
        {
            return new BladeScenario(rotor, blades.Currency);
        }

        context.Fault(
            "logistics.ordinary.lead_days",
            FormattableString.Invariant($"over {MostDamagesWhileWaiting} minor damages would come during this wait; ")
                + "check it against damage.rate_per_day and damage.shape");
        return null;
    }
}
