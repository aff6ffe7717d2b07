using System.Runtime.InteropServices;
using MathNet.Numerics.Statistics;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Weather;

/// <summary>
/// The plausible range of wind or waves at sea. It tells measurements from codes for missing values, and shows a wrong unit.
/// </summary>
/// <param name="LowMedian">A median below this is suspect.</param>
/// <param name="HighMedian">A median above this is suspect when the unit was only assumed.</param>
/// <param name="MaxMedian">
/// A median above this is refused when the unit was only assumed; half as much again is refused in any case.
/// </param>
/// <param name="Storm">Above this value, a run of nines such as 99.9 is a code if it stands far above all other values.</param>
/// <param name="Max">No measurement is higher.</param>
internal sealed record Quantity(
    string Name, Units Units, string BaseUnit, FileSetting UnitSetting, double LowMedian, double HighMedian, double MaxMedian, double Storm,
    double Max)
{
    public static readonly Quantity Wind =
        new("wind", Units.Speed, "m/s", FileSetting.WindUnit, LowMedian: 1.5, HighMedian: 13, MaxMedian: 25, Storm: 25, Max: 75);
    public static readonly Quantity Wave =
        new("wave height", Units.Length, "m", FileSetting.WaveUnit, LowMedian: 0.05, HighMedian: 4, MaxMedian: 8, Storm: 9.5, Max: 25);

    private static readonly double[] Nines =
        [9.99, 9.999, 99, 99.9, 99.99, 99.999, 999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 99999, 999999];

    /// <summary>Converts a column to the base unit in place, and turns its codes and impossible values into NaN.</summary>
    /// <param name="unit">Null if nothing states one.</param>
    /// <param name="isSigned">Whether the column is a component, in which negative values are real.</param>
    public void Clean(List<double> column, Unit? unit, bool isSigned, TableColumn name, FileTable table, List<string> warnings)
    {
        Span<double> values = CollectionsMarshal.AsSpan(column);
        double factor = unit?.Factor ?? 1;
        double[] ordinary =
        [
            .. column
                .Where(value => isSigned || value >= 0)
                .Select(Math.Abs)
                .Where(value => value < Nines[^1] && !IsNines(value) && value is not (32767 or 65535)),
        ];
        double largest = ordinary.Where(value => value * factor <= Max).DefaultIfEmpty().Max();
        CheckLevel(ordinary, unit, isSigned, name, table, warnings);

        int impossible = 0;
        double example = 0;
        foreach (ref double value in values)
        {
            double size = Math.Abs(value);
            bool isCode = IsNines(size) && size * factor > Storm && size > 1.25 * largest;
            if (isCode || size * factor > Max || (value < 0 && !isSigned))
            {
                example = impossible++ == 0 ? value : example;
                value = double.NaN;
            }

            value *= factor;
        }

        if (impossible > 0)
        {
            warnings.Add(
                Invariant($"Column {name}: {Numbers.Count(impossible, "value")} taken as missing, being a code or impossible (first: ")
                    + Invariant($"{example:G7})."));
        }
    }

    /// <summary>For a quantity of unknown range, a code is a run of nines, or a fill value, that stands well apart from all else.</summary>
    public static void RemoveCodes(List<double> column, TableColumn name, List<string> warnings)
    {
        // In reports from airfields, a visibility of 9999 m stands for 10 km or more.
        bool isVisibility = name.Name.Contains("vis", StringComparison.OrdinalIgnoreCase);
        bool MayBeCode(double value) => Math.Abs(value) is var size && size > 10 && !(isVisibility && value == 9999)
            && (IsNines(size) || size is 32767 or 32768 or 65535 or > 1e15);
        double[] ordinary = [.. column.Where(value => double.IsFinite(value) && !MayBeCode(value)).DefaultIfEmpty()];
        (double low, double high) = (1.25 * Math.Min(0, ordinary.Min()), 1.25 * Math.Max(0, ordinary.Max()));
        int[] codes =
            [.. Enumerable.Range(0, column.Count).Where(row => MayBeCode(column[row]) && (column[row] < low || column[row] > high))];
        if (codes.Length > 0)
        {
            warnings.Add(Invariant(
                $"Column {name}: {Numbers.Count(codes.Length, "value")} taken as missing, being a code (first: {column[codes[0]]:G7})."));
        }

        Array.ForEach(codes, row => column[row] = double.NaN);
    }

    private static bool IsNines(double value) => Nines.AsSpan().Contains(value);

    /// <summary>
    /// Refuses or warns of a column whose level suggests a wrong unit. It uses the median, which unknown codes do not move.
    /// </summary>
    private void CheckLevel(double[] values, Unit? unit, bool isSigned, TableColumn name, FileTable table, List<string> warnings)
    {
        double factor = unit?.Factor ?? 1;
        double median = factor * ArrayStatistics.MedianInplace(values);
        string advice = $"Set {UnitSetting} to the column's unit: {Units.Choices}.";
        if (median > (unit is null ? MaxMedian : 1.5 * MaxMedian))
        {
            throw table.Fault(
                Invariant($"Read as {unit?.Name ?? BaseUnit}, column {name} has a mean {Name} of {factor * values.Average():0.#} ")
                    + Invariant($"{BaseUnit}, which is not plausible. {advice}"));
        }

        // One component is small wherever the wind blows along the other.
        if (median > (unit is null ? HighMedian : MaxMedian) || (median < LowMedian && !(isSigned && unit is { Factor: 1 })))
        {
            warnings.Add(
                Invariant(
                    $"Read as {unit?.Name ?? BaseUnit}, column {name} has an unusual median {Name} of {median:G3} {BaseUnit}. {advice}"));
        }
    }
}
