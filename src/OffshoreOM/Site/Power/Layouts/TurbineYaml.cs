using System.Text.RegularExpressions;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Site.Power.Layouts;

/// <summary>
/// Turbines in YAML or JSON, as FLORIS, windIO and atlite describe them. Curves are looked for at any depth, since a farm's file holds
/// its turbines. A curve of power coefficients is made into power with the rotor's diameter.
/// </summary>
internal static partial class TurbineYaml
{
    public static bool Resembles(string text) => TurbineKey().IsMatch(text) || ListOfPowers().IsMatch(text);

    /// <summary>Null for a table that merely has such keys in the lines above it.</summary>
    public static CurveTable? Read(string path, string text)
    {
        Node root;
        try
        {
            root = YamlReader.ReadData(text, new Origin(path));
        }
        catch (InputException) when (!ListOfPowers().IsMatch(text))
        {
            return null;
        }

        FoundCurve[] found =
            [.. Search(root, [], "", path).DistinctBy(curve => $"{curve.Curve.Name} {string.Join(' ', curve.Curve.Powers)}")];
        if (found.Length == 0)
        {
            return root is not MapNode
                || (!ListOfPowers().IsMatch(text) && text.Split('\n').Count(line => line is [>= '0' and <= '9', ..]) > 2) ? null
                : throw new InputException(
                    "The file describes a turbine, but holds no power curve. It needs FLORIS's power_thrust_table with wind_speed "
                        + "and power, or windIO's power_curve, Cp_curve or rated values. "
                        + "If it includes another file that has them, name that one.",
                    path);
        }

        bool areNamed = found.DistinctBy(each => each.Curve.Name).Count() == found.Length;
        ListedCurve[] curves =
            [.. found.Select((each, index) => areNamed ? each.Curve : each.Curve with { Name = $"{each.Curve.Name} {index + 1}" })];
        string unit = found.All(each => each.Unit == found[0].Unit) ? found[0].Unit : "";
        CurveTable table = CurveTable.Of(path, $"turbine in YAML or JSON{found[0].Basis}", "m/s", unit, curves) with
        {
            IsUncapped = found.All(each => each.IsUncapped),
        };
        return found is [{ CutOutMps: { } cutOutMps }] ? table with { Running = (0, cutOutMps) } : table;
    }

    /// <param name="around">The maps that hold the node, the innermost first.</param>
    private static IEnumerable<FoundCurve> Search(Node node, MapNode[] around, string key, string path)
    {
        if (node is not MapNode map)
        {
            return (node as ListNode)?.Items.SelectMany(item => Search(item, around, key, path)) ?? [];
        }

        // In a library, a turbine's name is the innermost key that is not a section such as "performance".
        var turbine = new TurbineMap([map, .. around], key, path);
        FoundCurve[] inner = [.. map.Entries.SelectMany(
            entry => Search(entry.Value, turbine.Maps, SectionKey().IsMatch(entry.Key) ? key : entry.Key, path))];
        return turbine.Listed() is { } own ? [own]
            : inner.Length == 0 && turbine.FromRatings() is { } rated ? [rated]
            : inner.Where(
                curve => curve.Basis.Length == 0 || !inner.Any(other => other.Basis.Length == 0 && other.Curve.Name == curve.Curve.Name));
    }

    [GeneratedRegex(@"\b(power_thrust_table|rated_power|rotor_diameter|turbine_type|power_curve)""?:")]
    private static partial Regex TurbineKey();

    [GeneratedRegex(@"\b(power\w*|POW|Cp_values)""?:[ \t]*(#.*)?\s*(\[|-\s)[\s\[-]*[0-9.]")]
    private static partial Regex ListOfPowers();

    [GeneratedRegex("curve|table|performance|properties", RegexOptions.IgnoreCase)]
    private static partial Regex SectionKey();
}
