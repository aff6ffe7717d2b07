using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Results;

namespace OffshoreOM.Models.Logistics.Tracing;

/// <summary>The outages of a traced life, and the spells in which a turbine runs derated, each with the energy that it loses.</summary>
internal sealed class OutageTrace(TracedLife life)
{
    private readonly Dictionary<int, Spell> spells = [];

    /// <summary>By simulated year: what to add to an hour of the life to get its word in the table of output.</summary>
    private readonly List<int> hourOffsets = [];

    /// <summary>Told only at the end, since a spell may end before the first morning of a year has told that year's weather.</summary>
    private readonly List<(int Asset, Spell Spell, int ToMinute)> ended = [];

    public void FollowYear()
    {
        if (life.Memory.Site().Year == hourOffsets.Count)
        {
            hourOffsets.Add(life.Memory.Site().HourOffset);
        }
    }

    public void Blame(int asset, int cause, int minute) => Change(asset, SpellOf(asset) with { Cause = cause }, minute);

    public void Derate(int asset, double loss, int minute) => Change(asset, SpellOf(asset) with { Loss = loss }, minute);

    public void Close()
    {
        foreach ((int asset, Spell spell, int toMinute) in
            ended.Concat(spells.OrderBy(open => open.Key).Select(open => (open.Key, open.Value, life.EndMinute))))
        {
            foreach ((int from, int to) in life.ByYear(spell.SinceMinute, toMinute))
            {
                Tell(asset, spell, from, to);
            }
        }
    }

    private Spell SpellOf(int asset) => spells.GetValueOrDefault(asset, new Spell(JobType.None, Loss: 0, SinceMinute: 0));

    private void Change(int asset, Spell next, int minute)
    {
        Spell last = SpellOf(asset);
        if (next.Cause != last.Cause || (next.Cause == JobType.None && next.Loss != last.Loss))
        {
            if (last.Cause != JobType.None || last.Loss > 0)
            {
                ended.Add((asset, last, minute));
            }

            next = next with { SinceMinute = minute };
        }

        spells[asset] = next;
    }

    private void Tell(int asset, Spell spell, int fromMinute, int toMinute)
    {
        bool isTurbine = asset < life.Study.Farm.Turbines;
        if (spell.Cause != JobType.None)
        {
            JobAccount job = life.Jobs[spell.Cause];
            string reason = isTurbine && job.IsOnPlant ? "cut off"
                : job.Kind switch
                {
                    JobKind.Repair => "failure",
                    JobKind.Preventive => "preventive work",
                    JobKind.Service => "service",
                    _ => "towed away",
                };
            TraceEvent outage = life.Spanning(life.EventOf(fromMinute, TraceEvent.Outage, asset, job), fromMinute, toMinute);
            life.Log.Add(
                outage with { Detail = reason, LostMwh = isTurbine ? MwhBetween(fromMinute, toMinute) : null },
                life.Delta(LogisticsTally.Downtime, job.Index, isTurbine ? toMinute - fromMinute : 0));
            if (isTurbine)
            {
                life.History.AddOutage(asset, new ChartSpan(reason, TracedLife.Days(fromMinute), TracedLife.Days(toMinute)));
            }
        }
        else if (isTurbine && spell.Loss > 0)
        {
            life.Log.Add(life.Spanning(new TraceEvent(0, "derating"), fromMinute, toMinute) with
            {
                Turbine = asset + 1,
                Detail = FormattableString.Invariant($"runs at {100 * (1 - spell.Loss):0.#} %"),
                LostMwh = spell.Loss * MwhBetween(fromMinute, toMinute),
            });
        }
    }

    /// <summary>What one turbine could have made between two minutes of one year.</summary>
    private double MwhBetween(int fromMinute, int toMinute)
    {
        int hourOffset = hourOffsets[fromMinute / Calendar.MinutesPerYear];
        int OutputBefore(int hour) => life.Memory.Table<int>(hourOffset + hour);
        long WithinHour(int minute) =>
            (long)(OutputBefore((minute / Calendar.MinutesPerHour) + 1) - OutputBefore(minute / Calendar.MinutesPerHour))
            * (minute % Calendar.MinutesPerHour);

        long wholeHours = OutputBefore(toMinute / Calendar.MinutesPerHour) - OutputBefore(fromMinute / Calendar.MinutesPerHour);
        return ((wholeHours * Calendar.MinutesPerHour) + WithinHour(toMinute) - WithinHour(fromMinute)) * life.Pricing.Value.MwhPerUnit;
    }

    /// <summary>An asset's state: what it is stopped or cut off by, and what it loses whenever it runs.</summary>
    private sealed record Spell(int Cause, double Loss, int SinceMinute);
}
