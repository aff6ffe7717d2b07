using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>Reads a table with a row for each part, or for several alike: its age, and whether it failed at that age.</summary>
internal static partial class LifeTable
{
    public static FailureRecords Read(RecordFiles records, FitOptions options)
    {
        RefuseIntervals(records);
        RecordColumn age = records.Find(ColumnRole.Age)
            ?? (records.Columns is [var only] && ColumnRole.Age.Suits(only)
                ? records.Use(only, ColumnRole.Age)
                : throw records.Missing(ColumnRole.Age));
        RefuseOptionsOfLogs(options);
        RowFilter[] filters = RowFilter.Parse(options.Where, records);
        List<TableRow> rows = [.. records.Rows.Where(row => filters.All(filter => filter.Keeps(row)))];
        RecordColumn? entry = records.Find(ColumnRole.Entry), count = records.Find(ColumnRole.Count);
        var components = new ComponentNames(records, options);
        var outcomes = Outcomes.Read(records, age, rows, options.Failed);
        AgeUnit unit = UnitOf(records, age, entry, options.Unit);
        Dictionary<TableRow, ObservedLife> lives = rows.ToDictionary(row => row, row => LifeOf(row, age, entry, count, outcomes));
        List<string?> notes = [outcomes.Note, filters.Length > 0 ? RowFilter.Report(filters, rows, records, age) : null];
        if (rows.FindAll(row => lives[row] is { Age: 0, Failed: true }) is { Count: > 0 } atAgeZero)
        {
            notes.Add($"Failures at an age of 0 fit no life distribution, and are left out ({records.Places(atAgeZero)}).");
            rows = [.. rows.Except(atAgeZero)];
        }

        // Where survivors name no component, the column tells how a unit failed, and each unit was exposed to every way.
        List<TableRow> failures = rows.FindAll(row => lives[row].Failed);
        bool hasModes = components.Column is { } modes && failures.Count > 0 && failures.Count < rows.Count
            && rows.TrueForAll(row => lives[row].Failed || CellText.IsBlank(modes.Of(row)) || Outcomes.MeansSurvival(modes.Of(row)));
        LifeSample[] samples =
        [
            .. components.Split(hasModes ? failures : rows).Select(group => new LifeSample(
                group.Name,
                group.Rows.Select(row => lives[row])
                    .Concat(hasModes ? rows.Except(group.Rows).Select(row => lives[row] with { Failed = false }) : []))),
        ];
        (bool Applies, string Note)[] remarks =
        [
            (hasModes,
                "Survivors name no component, so these are competing modes: a unit that failed in one way survived the others until then."),
            (failures.Count == rows.Count,
                "The table has no survivors. If parts that still work were left out of it, the lives are too short."),
            (unit == AgeUnit.Unknown,
                "The header does not give the unit of the ages, so no life is written for a study. Give it with --unit."),
            (unit != AgeUnit.Unknown && unit.Days is null,
                $"The ages are in {unit.Name} and a study needs days, so no life is written for one."),
            (options.DateFormat is not null, "A life table has no dates to read, so --date-format has no effect."),
            (records.Unused.Count > 0, $"Not used: {string.Join(", ", records.Unused)}. "
                + "If one holds the component, the entry age or a count, name it as in --column component=NAME."),
        ];
        notes.AddRange(remarks.Where(remark => remark.Applies).Select(remark => remark.Note));
        notes.AddRange([.. components.Notes(hasModes ? failures : rows), .. records.Notes]);
        return new FailureRecords(samples, unit, $"A life table ({records.Description}).", [.. notes.OfType<string>()]);
    }

    private static ObservedLife LifeOf(TableRow row, RecordColumn age, RecordColumn? entry, RecordColumn? count, Outcomes outcomes)
    {
        var life = new ObservedLife(
            entry?.Number(row, blank: 0) ?? 0, age.Number(row), outcomes.Failed(row), (long)(count?.Number(row, isWhole: true) ?? 1));
        return life.Entry <= life.Age
            ? life
            : throw row.Fault($"the part enters at {NumberText.Brief(life.Entry)}, after its age of {NumberText.Brief(life.Age)}");
    }

    /// <summary>Inspections show only that a part failed between two ages. Reading those as entry and exit would bias the fit.</summary>
    private static void RefuseIntervals(RecordFiles records)
    {
        RecordColumn? Bound(Regex name) =>
            records.Columns.FirstOrDefault(column => ColumnRole.Age.Suits(column) && name.IsMatch(ColumnRole.WordsOf(column.Name)));
        if (!records.IsChosen(ColumnRole.Age) && !(records.SurelyHas(ColumnRole.Age) && records.Has(ColumnRole.Outcome))
            && Bound(LowerBound()) is { } lower && Bound(UpperBound()) is { } upper)
        {
            throw records.Fault(
                $"{lower} and {upper} seem to be intervals in which parts failed, and {Outcomes.IntervalRefusal}. "
                    + "If they are the ages at which each part was first and last seen, name them with --column entry=NAME and age=NAME");
        }
    }

    private static void RefuseOptionsOfLogs(FitOptions options)
    {
        (string Flag, object? Value)[] ofLogs =
        [
            ("--turbines", options.Turbines), ("--commissioned", options.Commissioned), ("--from", options.From),
            ("--until", options.Until), ("--fleet", options.Fleet),
        ];
        if (Array.Find(ofLogs, entry => entry.Value is not null).Flag is { } flag)
        {
            throw new InputException("applies to an event log, but this is a life table, which has its own ages and survivors", flag);
        }
    }

    private static AgeUnit UnitOf(RecordFiles records, RecordColumn age, RecordColumn? entry, string? typed)
    {
        AgeUnit? named = AgeUnit.In(age.Name);
        AgeUnit unit = typed is null
            ? named ?? AgeUnit.Unknown
            : AgeUnit.In(typed) ?? throw new InputException(Spelling.Unknown("unit", typed, AgeUnit.Names), "--unit");
        return named is not null && named != unit ? throw new InputException($"is {unit.Name}, but the header says {named.Name}", "--unit")
            : entry is not null && AgeUnit.In(entry.Name) is { } other && other != unit && unit != AgeUnit.Unknown
                ? throw records.Fault($"the ages are in {unit.Name} but the entry ages in {other.Name}; give both in one unit")
            : unit;
    }

    [GeneratedRegex(@"\b(start|lower|left|from|begin|l|last inspect\w+)\b")]
    private static partial Regex LowerBound();

    [GeneratedRegex(@"\b(end|upper|right|stop|to$|r|u)\b")]
    private static partial Regex UpperBound();
}
