using System.Text.RegularExpressions;

namespace OffshoreOM.Site.NetCdf;

/// <summary>An attribute of a variable, which is either text or numbers.</summary>
internal sealed record NetCdfAttributeValue(NetCdfType Storage, string Text, double[] Numbers);

/// <summary>A variable's attributes. Providers misspell CF's names, as in "Units", "flag_meaning" and "ancilliary_variables".</summary>
internal sealed partial class CfAttributes(Dictionary<string, NetCdfAttributeValue> byName)
{
    private readonly Dictionary<string, NetCdfAttributeValue> byLooseName =
        byName.DistinctBy(entry => Loose(entry.Key)).ToDictionary(entry => Loose(entry.Key), entry => entry.Value);

    /// <summary>The attribute with exactly this name, or else one that is spelt nearly so; null if there is neither.</summary>
    public NetCdfAttributeValue? this[string name] => byName.GetValueOrDefault(name) ?? byLooseName.GetValueOrDefault(Loose(name));

    private static string Loose(string name) =>
        PluralsAndMarks().Replace(name.ToLowerInvariant(), "").Replace("lliary", "llary", StringComparison.Ordinal)
            .Replace("ancilary", "ancillary", StringComparison.Ordinal);

    [GeneratedRegex("s?([^a-z0-9]+|$)")]
    private static partial Regex PluralsAndMarks();
}
