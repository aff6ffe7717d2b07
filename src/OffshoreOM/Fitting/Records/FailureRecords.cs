using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Studies;

namespace OffshoreOM.Fitting.Records;

/// <summary>An event log or a life table, turned into the lives of each component.</summary>
internal sealed record FailureRecords(IReadOnlyList<LifeSample> Components, AgeUnit Unit, string ReadAs, IReadOnlyList<string> Notes)
{
    /// <summary>The parts in place when an event log ends; null for a life table.</summary>
    public FleetAges? Ages { get; init; }

    public static FailureRecords Read(IReadOnlyList<string> paths, FitOptions options)
    {
        var records = RecordFiles.Read(paths, options);
        bool isLog = IsEventLog(records, options);
        if ((isLog ? ColumnRole.OfLifeTable : ColumnRole.OfEventLog).FirstOrDefault(records.IsChosen) is { } stray)
        {
            throw new InputException(
                $"{stray.Name} is a column of "
                    + $"{(isLog ? "a life table, but this is an event log" : "an event log, but this is a life table")}",
                "--column");
        }

        return isLog ? EventLog.Read(records, options) : LifeTable.Read(records, options);
    }

    /// <summary>A life table may carry a turbine and a date beside its ages, and a log a status and a duration.</summary>
    private static bool IsEventLog(RecordFiles records, FitOptions options)
    {
        bool hasDates = EventDates.AreIn(records), hasAges = records.Has(ColumnRole.Age);
        if (records.IsChosen(ColumnRole.Date) || records.IsChosen(ColumnRole.Age))
        {
            return records.IsChosen(ColumnRole.Date);
        }

        if (options.Turbines is not null || (options.Fleet ?? options.Commissioned ?? options.From ?? options.Until) is not null)
        {
            return hasDates || !hasAges;
        }

        // A status such as "Stop" or "Warning" tells nothing of survivors.
        bool hasOutcomes = records.Candidates(ColumnRole.Outcome)
            .Any(column => options.Failed.Count > 0 || column.Sample.Any(Outcomes.IsKnown));
        return !(hasAges && hasOutcomes && (records.SurelyHas(ColumnRole.Age) || !records.SurelyHas(ColumnRole.Date)))
            && (hasDates || (records.Has(ColumnRole.Turbine) && !hasAges));
    }
}
