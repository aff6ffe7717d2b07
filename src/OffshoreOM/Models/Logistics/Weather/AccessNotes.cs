using OffshoreOM.Site;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>What a result says of the clock of its shifts, and of limits on access that are probably not meant.</summary>
internal static class AccessNotes
{
    public static InputNotes AddTo(InputNotes notes, IReadOnlyList<Vessel> vessels, SiteClimate climate)
    {
        if (climate.Clock.Note("shift.start_hour") is { } ofClock)
        {
            notes.Add(ofClock);
        }

        if (vessels.Any(vessel => vessel.Limits.NeedsDaylight) && climate.Clock.NoteOnDaylight is { } ofDaylight)
        {
            notes.Add(ofDaylight);
        }

        foreach ((Vessel vessel, ColumnLimit limit) in vessels.SelectMany(vessel => vessel.Limits.Columns, ValueTuple.Create))
        {
            (string key, HourlyColumn column) = ($"vessels.{vessel.Name}.limits.{limit.Column}", climate.Column(limit.Column));
            notes.Unused(key, limit.Bounds.Least <= column.Least && limit.Bounds.Greatest >= column.Greatest, column.Range);
            notes.AddIf(
                (limit.Max ?? limit.Min) is > 0 and < 1 && column is { Unit: "%" or "percent", Greatest: > 1 },
                $"{key} is under 1, and may be meant as a share, but {column.Range}.");
        }

        return notes;
    }
}
