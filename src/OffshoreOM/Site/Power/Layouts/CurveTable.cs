using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Power.Layouts;

/// <summary>A turbine's points, as a file that is no table lists them.</summary>
internal sealed record ListedCurve(string Name, int Line, IReadOnlyList<string> Speeds, IReadOnlyList<string> Powers);

/// <summary>A file of curves in the one shape that is read: a row for each speed.</summary>
internal sealed record CurveTable(FileTable Table)
{
    /// <summary>The column of wind speeds, if the layout itself says which it is.</summary>
    public TableColumn? Wind { get; init; }

    /// <summary>Every column after the wind is a turbine, whatever its name, and may lack some speeds.</summary>
    public bool IsLibrary { get; init; }

    /// <summary>The power was made from coefficients, and the file gives no rated power at which to cap it.</summary>
    public bool IsUncapped { get; init; }

    /// <summary>Where the file itself says that the turbine starts and stops.</summary>
    public (double CutInMps, double CutOutMps) Running { get; init; } = (0, double.MaxValue);

    /// <summary>The curves one after another, with their names in a column.</summary>
    public static CurveTable Of(string path, string format, string windUnit, string powerUnit, IReadOnlyList<ListedCurve> curves)
    {
        if (curves.FirstOrDefault(curve => curve.Speeds.Count != curve.Powers.Count) is { } uneven)
        {
            throw new InputException($"The curve has {uneven.Speeds.Count} speeds, but {uneven.Powers.Count} powers.", path, uneven.Line);
        }

        TableColumn[] columns = [new(0, "wind speed", windUnit), new(1, "power", powerUnit), new(2, "turbine")];
        ListedRow[] rows = [.. curves.SelectMany(
            curve => curve.Speeds.Zip(curve.Powers, (speed, power) => new ListedRow(curve.Line, [speed, power, curve.Name])))];
        return new CurveTable(FileTable.Of(path, format, columns, rows)) { Wind = columns[0] };
    }
}
