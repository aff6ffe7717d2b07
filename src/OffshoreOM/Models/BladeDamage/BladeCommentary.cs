using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.BladeDamage;

internal sealed class BladeCommentary(Rotor rotor) : Commentary
{
    public override InputNotes Notes => rotor.MajorProbability switch
    {
        0 => ["No damage is major, so logistics.expedited and costs.replacement have no effect."],
        1 => ["Every damage is major, so call_at_minor and logistics.ordinary have no effect."],
        _ => [],
    };

    public override IEnumerable<LineChart> InputCharts =>
    [
        InputCharting.Lives(
            "Days",
            rotor.DayOf(5 / Math.Max(rotor.MajorProbability, 0.01)),
            [("without any damage", days => Undamaged(days, 1)), ("without major damage", days => Undamaged(days, rotor.MajorProbability))])
            with { Title = "How long a rotor lasts", YLabel = "Rotors, %", Caption = "From new, without maintenance." },
    ];

    public override string ReplicationName => "renewal cycle";

    public override string InWords(PolicySection policy) =>
        $"call the crew once the rotor has {Numbers.Count(((BladePolicy)policy).CallAtMinor, "minor damage")}";

    private double Undamaged(double days, double shareOfDamages) =>
        Math.Exp(-shareOfDamages * rotor.Blades * Math.Pow(rotor.RatePerDay * days, rotor.Shape));
}
