using System.Text.RegularExpressions;
using OffshoreOM.Basics;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>Reads a table with a row for each part, or for several alike: its age, and whether it failed at that age.</summary>
internal static partial class LifeTable
{
    public static FailureRecords Read(RecordTable table, FitOptions options)
    {
        int ageColumn = table.Require(ColumnRole.Age), outcome = table.Require(ColumnRole.Outcome);
        RefuseOptionsOfLogs(options);
        RowFilter[] filters = RowFilter.Parse(options.Where, table);
        List<RecordRow> rows = table.Rows.FindAll(row => filters.All(filter => filter.Keeps(row)));
        var ages = new NumberColumn(table, ageColumn, options.DecimalMark);
        int? entryColumn = table.Find(ColumnRole.Entry);
        NumberColumn? entries = entryColumn is { } entry ? new NumberColumn(table, entry, options.DecimalMark) : null;
        NumberColumn? counts = table.Find(ColumnRole.Count) is { } count
            ? new NumberColumn(table, count, options.DecimalMark, isWhole: true)
            : null;
        AgeUnit unit = UnitOf(table, ageColumn, entryColumn, options.Unit);
        Func<RecordRow, bool> failed = Outcomes(table, outcome, options.Failed);
        ObservedLife LifeOf(RecordRow row) =>
            new ObservedLife(entries?.Of(row, blank: 0) ?? 0, ages.Of(row), failed(row), (long)(counts?.Of(row) ?? 1)) is var life
                && life.Entry <= life.Age
                ? life
                : throw table.Fault(
                    $"the part enters at {NumberText.Brief(life.Entry)}, after its age of {NumberText.Brief(life.Age)}", row);

        List<string> notes = [];
        if (rows.Where(row => LifeOf(row) is { Age: 0, Failed: true }).Select(row => row.Line).ToArray() is { Length: > 0 } stillborn)
        {
            notes.Add($"Failures at an age of 0 fit no life distribution, and are left out ({RecordTable.Lines(stillborn)}).");
            rows.RemoveAll(row => LifeOf(row) is { Age: 0, Failed: true });
        }

        // Where survivors name no component, the column tells how a unit failed, and each unit was exposed to every way.
        int? component = table.Find(ColumnRole.Component);
        bool hasModes = component is { } names && rows.Any(failed) && !rows.All(failed)
            && rows.All(row => failed(row) || CellText.IsBlank(row[names]) || Survived().IsMatch(ColumnRole.Key(row[names])));
        LifeSample[] samples =
        [
            .. FailureRecords.ByComponent(table, hasModes ? rows.Where(failed) : rows, component).Select(group => new LifeSample(
                group.Name,
                hasModes
                    ? group.Rows.Select(LifeOf).Concat(rows.Except(group.Rows).Select(row => LifeOf(row) with { Failed = false }))
                    : group.Rows.Select(LifeOf))),
        ];
        (bool Applies, string Note)[] remarks =
        [
            (hasModes,
                "Survivors name no component, so these are competing modes: a unit that failed in one way survived the others until then."),
            (filters.Length > 0, $"--where keeps {Numbers.Count(rows.Count)} of {Numbers.Count(table.Rows.Count, "row")}."),
            (rows.All(failed), "The table has no survivors. If parts that still work were left out of it, the lives are too short."),
            (unit == AgeUnit.Unknown,
                "The header does not give the unit of the ages, so no life is written for a study. Give it with --unit."),
            (unit != AgeUnit.Unknown && unit.Days is null,
                $"The ages are in {unit.Name} and a study needs days, so no life is written for one."),
            (table.Unused.Any(), $"Not used: {string.Join(", ", table.Unused.Select(name => CellText.Quote(name)))}. "
                + "If one holds the component, the entry age or a count, name it as in --column component=NAME."),
        ];
        notes.AddRange([.. remarks.Where(remark => remark.Applies).Select(remark => remark.Note), .. table.Notes]);
        return new FailureRecords(samples, unit, $"A life table ({table.Description}).", notes);
    }

    private static void RefuseOptionsOfLogs(FitOptions options)
    {
        (string Option, object? Value)[] ofLogs =
        [
            ("--turbines", options.Turbines), ("--commissioned", options.Commissioned), ("--from", options.From),
            ("--until", options.Until), ("--fleet", options.Fleet),
        ];
        if (Array.Find(ofLogs, entry => entry.Value is not null).Option is { } option)
        {
            throw new InputException("applies to an event log, but this is a life table, which has its own ages and survivors", option);
        }
    }

    private static AgeUnit UnitOf(RecordTable table, int age, int? entry, string? typed)
    {
        AgeUnit? named = AgeUnit.In(table.Names[age]);
        AgeUnit unit = typed is null
            ? named ?? AgeUnit.Unknown
            : AgeUnit.In(typed) ?? throw new InputException(Spelling.Unknown("unit", typed, AgeUnit.Names), "--unit");
        return named is not null && named != unit ? throw new InputException($"is {unit.Name}, but the header says {named.Name}", "--unit")
            : entry is { } column && AgeUnit.In(table.Names[column]) is { } other && other != unit && unit != AgeUnit.Unknown
                ? throw table.Fault($"the ages are in {unit.Name} but the entry ages in {other.Name}; give both in one unit")
            : unit;
    }

    private static Func<RecordRow, bool> Outcomes(RecordTable table, int column, IReadOnlyList<string> failures)
    {
        string WordOf(RecordRow row) =>
            CellText.TryNumber(row[column], out double number) ? NumberText.Exact(number) : ColumnRole.Key(table.Text(row, column));
        if (failures.Count > 0)
        {
            string[] words = [.. table.Rows.Select(WordOf).Distinct()], typed = [.. failures.Select(ColumnRole.Key)];
            return typed.Except(words).FirstOrDefault() is { } absent
                ? throw new InputException(Spelling.Unknown("outcome", absent, words), "--failed")
                : row => typed.Contains(WordOf(row));
        }

        // Under "censored", yes means that the part survived. Beside T, an F is false and not a failure.
        bool yesFails = !AsksForSurvival().IsMatch(table.Names[column].Split('(', '[')[0]);
        bool hasTrue = table.Rows.Any(row => row[column] is "T" or "t");
        return row => WordOf(row) switch
        {
            "1" or "true" or "t" or "yes" or "y" or "ja" or "wahr" => yesFails,
            "0" or "false" or "no" or "n" or "nein" or "falsch" => !yesFails,
            "f" when hasTrue => !yesFails,
            var word when Failed().IsMatch(word) => true,
            var word when Survived().IsMatch(word) => false,
            _ => throw table.Fault(
                $"the outcome {CellText.Quote(row[column])} is neither failed nor censored; "
                    + "name the failures with --failed, and all others count as parts that still worked at their age",
                row),
        };
    }

    [GeneratedRegex("censor(?!ing)|suspen|surviv", RegexOptions.IgnoreCase)]
    private static partial Regex AsksForSurvival();

    [GeneratedRegex("^(f|fail(s|ed|ure)?|broken?|dead|died|event|ausfall|ausgefallen)$")]
    private static partial Regex Failed();

    [GeneratedRegex("^([sc]|(right )?censor(ed)?|suspen(ded|sion)|surviv(ed|or|ing)|(still )?(running|working|operating)|in "
        + "service|alive|ok|(not |un)failed)$")]
    private static partial Regex Survived();
}
