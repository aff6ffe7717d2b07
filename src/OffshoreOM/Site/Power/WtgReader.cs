using System.Xml;
using System.Xml.Linq;
using OffshoreOM.Basics;
using OffshoreOM.Studies;
using OffshoreOM.Tables;
using static System.FormattableString;

namespace OffshoreOM.Site.Power;

/// <summary>Reads a WAsP turbine file, which is XML with speeds in m/s and power in watts.</summary>
internal static class WtgReader
{
    private const int MostBytes = 4 << 20;

    public static TabulatedCurve Read(DataSource file)
    {
        string path = file.Path;
        XElement[] tables = [.. Named(DataFile.Guard(path, () => Load(file)), "PerformanceTable")];
        double Density(XElement table) =>
            Attribute(table, "AirDensity") is null ? PowerCurve.StandardAirDensityKgPerM3 : Number(path, table, "AirDensity", 10);
        XElement chosen = tables.MinBy(table => Math.Abs(Density(table) - PowerCurve.StandardAirDensityKgPerM3))
            ?? throw new InputException("The file is XML, but not a WAsP turbine file: it has no PerformanceTable.", path);
        string[] warnings = tables.Length == 1 ? []
            :
            [
                Invariant(
                    $"Of the file's {tables.Length} performance tables, the first for an air density of {Density(chosen)} kg/m3 is used."),
            ];

        // Some tables run on past the speeds at which the turbine starts and stops.
        XElement? strategy = Named(chosen, "StartStopStrategy").FirstOrDefault();
        double Limit(string name, double otherwise) =>
            strategy is null || Attribute(strategy, name) is null ? otherwise : Number(path, strategy, name, double.MaxValue);
        double cutInMps = Limit("LowSpeedCutIn", 0), cutOutMps = Limit("HighSpeedCutOut", CurveReader.MaxWindMps);
        List<CurvePoint> points = [.. Named(chosen, "DataPoint").Select(point => new CurvePoint(
            Number(path, point, "WindSpeed", CurveReader.MaxWindMps),
            Number(path, point, "PowerOutput", 1e6 * CurveReader.MaxPowerMw) / 1e6,
            ((IXmlLineInfo)point).LineNumber))];
        return new TabulatedCurve(
            points, new CurveSource(path, "WAsP turbine file", "WindSpeed", "m/s", "PowerOutput", "W", warnings), cutInMps, cutOutMps);
    }

    private static XDocument Load(DataSource file)
    {
        byte[] bytes = file.Head(MostBytes + 1);
        if (bytes.Length > MostBytes)
        {
            throw new InputException($"The file is XML, and at over {MostBytes >> 20} MB too large for a WAsP turbine file.", file.Path);
        }

        using var xml = XmlReader.Create(
            new StringReader(TextDecoding.Decode(bytes).TrimStart()), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
        return XDocument.Load(xml, LoadOptions.SetLineInfo);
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
