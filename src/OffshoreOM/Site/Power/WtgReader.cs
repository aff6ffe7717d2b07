using System.Xml;
using System.Xml.Linq;
using OffshoreOM.Studies;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Power;

/// <summary>Reads a WAsP turbine file, which is XML with speeds in m/s and power in watts.</summary>
internal static class WtgReader
{
    public static bool IsWasp(XDocument document) => Named(document, "PerformanceTable").Any();

    public static TabulatedCurve Read(string path, XDocument document, CurveOptions options)
    {
        XElement[] tables = [.. Named(document, "PerformanceTable")];
        double Density(XElement table) =>
            Attribute(table, "AirDensity") is null ? PowerCurve.StandardAirDensityKgPerM3 : Number(path, table, "AirDensity", 10);
        XElement Nearest(double density) => tables.MinBy(table => Math.Abs(Density(table) - density))!;
        XElement chosen = Nearest(options.AirDensityKgPerM3);
        bool hasDensities = tables.DistinctBy(Density).Count() > 1;
        (FileSetting Setting, object? Value)[] settings =
        [
            (FileSetting.CurveWindColumn, options.WindColumn), (FileSetting.CurveWindUnit, options.WindUnit),
            (FileSetting.PowerColumn, options.PowerColumn), (FileSetting.PowerUnit, options.PowerUnit),
            (FileSetting.CurveSheet, options.Sheet), (FileSetting.TurbineName, options.Name),
            (FileSetting.CurveWhere, options.Where.Count > 0 ? options.Where : null),
        ];
        List<string> warnings =
            [.. settings.Where(given => given.Value is not null).Select(given => $"{given.Setting} has no effect on a WAsP turbine file.")];
        if (tables.Length > 1)
        {
            warnings.Add(
                Invariant($"Of the file's {tables.Length} performance tables, ")
                    + Invariant($"the first for an air density of {Density(chosen)} kg/m3 is used.")
                    + (hasDensities ? $" {FileSetting.AirDensity} picks another." : ""));
        }

        // Some tables run on past the speeds at which the turbine starts and stops.
        XElement? strategy = Named(chosen, "StartStopStrategy").FirstOrDefault();
        double Limit(string name, double otherwise) =>
            strategy is null || Attribute(strategy, name) is null ? otherwise : Number(path, strategy, name, double.MaxValue);
        double cutInMps = Limit("LowSpeedCutIn", 0), cutOutMps = Limit("HighSpeedCutOut", CurveReader.MaxWindMps);
        List<CurvePoint> points = [.. Named(chosen, "DataPoint").Select(point => new CurvePoint(
            Number(path, point, "WindSpeed", CurveReader.MaxWindMps),
            Number(path, point, "PowerOutput", 1e6 * CurveReader.MaxPowerMw) / 1e6,
            ((IXmlLineInfo)point).LineNumber))];
        var source = new CurveSource(path, "WAsP turbine file", "WindSpeed", "m/s", "PowerOutput", "W", warnings)
        {
            UsesAirDensity = hasDensities,
            WasMisread = chosen != Nearest(PowerCurve.StandardAirDensityKgPerM3),
        };
        return new TabulatedCurve(points, source, cutInMps, cutOutMps);
    }

    private static IEnumerable<XElement> Named(XContainer parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value;

    private static double Number(string path, XElement element, string name, double max) =>
        CellText.TryNumber(Attribute(element, name).AsSpan().Trim(), out double number) && Math.Abs(number) <= max
            && (number >= 0 || name == "PowerOutput")
            ? number
            : throw new InputException(
                $"The {name} of a {element.Name.LocalName} is {CellText.Quote(Attribute(element, name))}, which is not a plausible number.",
                path,
                ((IXmlLineInfo)element).LineNumber);
}
