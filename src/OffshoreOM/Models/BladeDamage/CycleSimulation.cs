using OffshoreOM.Backends;
using OffshoreOM.Kernels.BladeDamage;

namespace OffshoreOM.Models.BladeDamage;

/// <summary>Packs a rotor for the kernel, and reads its tallies as a <see cref="RenewalCycle"/>.</summary>
internal sealed class CycleSimulation(Rotor rotor)
{
    private const double TicksInWhole = 1L << CycleTally.TickBits;

    public static Kernel Kernel { get; } = new Kernel<CycleKernel>("blade-cycle");

    /// <summary>
    /// No cycle takes longer to its call, under any policy: by then a major damage has surely come, or the last minor one.
    /// </summary>
    private double SpanDays => rotor.DayOf(Math.Min(CycleFormulas.SurelyBy(BladePolicy.MostMinorDamages), 60 / rotor.MajorProbability));

    public KernelJob Pack(int callAtMinor, long seed)
    {
        double unitDays = rotor.DayOf(1), leadTime = rotor.Ordinary.LeadDays / unitDays;
        var words = new ParameterWriter();
        words.Append(new CycleParameters
        {
            CallAtMinor = callAtMinor,
            MajorUpTo = (int)(Math.Round(Math.ScaleB(rotor.MajorProbability, 31)) - 1),
            InverseShape = (float)(1 / rotor.Shape),
            LeadTime = (float)leadTime,
            LeadsPerTime = (float)Math.Min(1 / leadTime, float.MaxValue),
            SpansPerTime = (float)(unitDays / SpanDays),
        });
        return new KernelJob(Kernel, seed, words.ToArray(), SharedTable.Empty, StateWords: 0, CycleTally.Count);
    }

    /// <summary>
    /// A quantity that is linear in a cycle, as a formula of the tallies: its value when all are zero, plus what each one adds.
    /// </summary>
    public LinearForm FormOf(Func<RenewalCycle, double> quantity)
    {
        double atZero = quantity(CycleOf(_ => 0));
        return LinearForm.Constant(atZero) + LinearForm.Sum(Enumerable.Range(0, CycleTally.Count).Select(tally =>
        {
            double step = tally is CycleTally.TicksToCall or CycleTally.TicksStoppedWaiting ? TicksInWhole : 1;
            return LinearForm.Tally(tally) * ((quantity(CycleOf(other => other == tally ? step : 0)) - atZero) / step);
        }));
    }

    private RenewalCycle CycleOf(Func<int, double> tally)
    {
        double expedited = tally(CycleTally.MajorBeforeCall), expeditedDays = expedited * rotor.Expedited.LeadDays;
        return new RenewalCycle(
            Days: tally(CycleTally.TicksToCall) / TicksInWhole * SpanDays + expeditedDays + (1 - expedited) * rotor.Ordinary.LeadDays,
            DowntimeDays: expeditedDays + tally(CycleTally.TicksStoppedWaiting) / TicksInWhole * rotor.Ordinary.LeadDays,
            MinorDamages: tally(CycleTally.MinorDamages) + rotor.OvercountPerMinor * tally(CycleTally.MinorsAtCall),
            MajorBeforeCall: expedited,
            MajorWhileWaiting: tally(CycleTally.MajorWhileWaiting));
    }
}
