using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using OffshoreOM.Basics;
using OffshoreOM.Site.Columns;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Power.Layouts;

/// <summary>
/// XML with an element for each point of a curve, whose attributes or children give a speed and a power. The files of the Power Curve
/// Working Group are like that.
/// </summary>
internal static partial class CurveXml
{
    private const int MostBytes = 4 << 20;

    public static bool IsXml(DataSource file) => Start().IsMatch(TextDecoding.Decode(file.Head()));

    public static XDocument Load(DataSource file) => DataFile.Guard(file.Path, () =>
    {
        byte[] bytes = file.Head(MostBytes + 1);
        if (bytes.Length > MostBytes)
        {
            throw new InputException($"The file is XML, and at over {MostBytes >> 20} MB too large for a power curve.", file.Path);
        }

        using var xml = XmlReader.Create(
            new StringReader(TextDecoding.Decode(bytes).TrimStart()), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
        return XDocument.Load(xml, LoadOptions.SetLineInfo);
    });

    /// <summary>The points as rows, with the name and the air density of the curve that each belongs to.</summary>
    public static CurveTable Read(string path, XDocument document)
    {
        static bool IsPoint(XElement element) =>
            Fields(element).Where(field => CellText.TryNumber(field.Value, out _)).ToArray() is var fields
            && fields.Any(field => CurveColumns.Speed(field.Name) > NameMatch.None) && fields.Length > 1;
        XElement[] points = document.Descendants().Where(IsPoint).GroupBy(element => element.Name)
            .Where(kind => kind.Count() > 1)
            .MaxBy(kind => (Fields(kind.First()).Any(field => ColumnNames.Power(field.Name) == NameMatch.Usual), kind.Count()))?.ToArray()
            ?? throw new InputException(
                "The file is XML, but holds no power curve. It needs WAsP's PerformanceTable, or an element for each point, "
                    + "with its wind speed and power.",
                path);
        string[] names = [.. points.SelectMany(Fields).Select(field => field.Name).Distinct()];
        bool isPcwg = points[0].Name.LocalName == "PowerCurveLevel";
        string UnitOf(string name) =>
            points[0].Elements().FirstOrDefault(child => WordsOf(child.Name, points[0]) == name)?.Attributes()
                .FirstOrDefault(attribute => ColumnNames.IsUnit(attribute.Name.LocalName))?.Value
            ?? (isPcwg && name == "Power" ? "kW" : isPcwg && name == "Wind Speed" ? "m/s" : "");
        TableColumn[] columns =
            [.. names.Append("turbine").Append("air density").Select((name, index) => new TableColumn(index, name, UnitOf(name)))];
        Dictionary<XElement, string?[]> curves = points.Select(point => point.Parent!).Distinct().ToDictionary(
            curve => curve, curve => new[] { Above(curve, name => name.EndsWith("name", StringComparison.OrdinalIgnoreCase)),
                Above(curve, ColumnNames.IsDensity) });
        ListedRow[] rows = [.. points.Select(point => new ListedRow(
            ((IXmlLineInfo)point).LineNumber,
            [.. names.Select(name => Fields(point).FirstOrDefault(field => field.Name == name).Value), .. curves[point.Parent!]]))];
        return new CurveTable(FileTable.Of(path, isPcwg ? "XML of the Power Curve Working Group" : "XML", columns, rows));
    }

    private static string? Above(XElement curve, Func<string, bool> isNamed) =>
        curve.AncestorsAndSelf().SelectMany(Fields).FirstOrDefault(field => isNamed(field.Name)).Value;

    private static IEnumerable<(string Name, string Value)> Fields(XElement element) =>
        element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).Select(attribute => (attribute.Name, attribute.Value))
            .Concat(element.Elements().Where(child => !child.HasElements).Select(child => (child.Name, child.Value)))
            .Select(field => (WordsOf(field.Name, element), field.Value.Trim()));

    /// <summary>Within a PowerCurveLevel, PowerCurveLevelWindSpeed is "Wind Speed".</summary>
    private static string WordsOf(XName name, XElement owner) => WordStart().Replace(
        name.LocalName.Length > owner.Name.LocalName.Length && name.LocalName.StartsWith(owner.Name.LocalName, StringComparison.Ordinal)
            ? name.LocalName[owner.Name.LocalName.Length..]
            : name.LocalName,
        " ");

    [GeneratedRegex(@"^\s*<[?!\p{L}]")]
    private static partial Regex Start();

    [GeneratedRegex(@"(?<=\p{Ll}{2})(?=\p{Lu})")]
    private static partial Regex WordStart();
}
