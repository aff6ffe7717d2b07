namespace OffshoreOM.Fitting;

/// <summary>How failure records are read and fitted. Each property is the option of <c>fit</c> that has its name.</summary>
public sealed class FitOptions
{
    /// <summary>The turbines that an event log covers, those without events included.</summary>
    public int? Turbines { get; init; }

    /// <summary>When the turbines started, such as "2015-06-01".</summary>
    public string? Commissioned { get; init; }

    /// <summary>The first day on which a failure would have been logged.</summary>
    public string? From { get; init; }

    /// <summary>The last such day.</summary>
    public string? Until { get; init; }

    /// <summary>A table with a row for each turbine, and those of the three dates that differ.</summary>
    public string? Fleet { get; init; }

    /// <summary>Conditions that a row must all meet, such as "remarks~replaced".</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Fixed Weibull shapes: "2.5" for every component, or "gearbox=2.5" for one.</summary>
    public IReadOnlyList<string> Shape { get; init; } = [];

    /// <summary>Columns whose names do not tell their role, such as "turbine=Asset".</summary>
    public IReadOnlyList<string> Column { get; init; } = [];

    /// <summary>The outcomes in a life table that are failures. All others are then survivors.</summary>
    public IReadOnlyList<string> Failed { get; init; } = [];

    /// <summary>Of a life table's ages, where its header does not say.</summary>
    public string? Unit { get; init; }

    /// <summary>day-first, month-first or year-first, where the dates do not show it.</summary>
    public string? DateFormat { get; init; }

    /// <summary>point or comma, where a life table's numbers do not show it.</summary>
    public string? DecimalMark { get; init; }

    public string? Sheet { get; init; }
}
