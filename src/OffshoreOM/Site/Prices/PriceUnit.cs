using System.Text.RegularExpressions;

namespace OffshoreOM.Site.Prices;

/// <summary>The currency and the amount of energy that a price is given in.</summary>
/// <param name="Currency">An ISO code, or $ where the file does not say which dollar; null if it is not stated.</param>
/// <param name="PerMwh">Carries a value to whole units of the currency for each MWh.</param>
internal sealed partial record PriceUnit(string? Currency, double PerMwh)
{
    private const string Codes = "EUR|GBP|DKK|SEK|NOK|USD|CHF|PLN|CZK|HUF|RON|BGN|AUD|NZD|CAD|JPY|TWD|KRW|CNY";

    /// <summary>Takes each part from the first of these texts that states it, such as a header, a cell and a title.</summary>
    public static PriceUnit In(params string[] texts) => new(
        texts.Select(CurrencyIn).FirstOrDefault(currency => currency is not null),
        texts.Select(text => PerEnergy().Match(text)).FirstOrDefault(unit => unit.Success)?.Groups is { } parts && parts["kilo"].Success
            ? parts["cents"].Success ? 10 : 1000
            : 1);

    public static string? CurrencyIn(string text) => CurrencyName().Match(text).Value.ToUpperInvariant() switch
    {
        "" => null,
        "€" or "EURO" or "EUROS" or "CT" => "EUR",
        "£" or "P" => "GBP",
        var code => code,
    };

    /// <summary>Whether two currencies are the same, as a file and a study write them.</summary>
    public static bool AreSame(string ofFile, string ofStudy) => (CurrencyIn(ofStudy) ?? ofStudy) is var study
        && (ofFile == study || (ofFile == "$" && study is [_, _, 'D']) || (study == "$" && ofFile is [_, _, 'D']));

    /// <summary>The text without its currency. Older exports write one in every cell, as in "53.47 EUR".</summary>
    public static string WithoutCurrency(string text) => CurrencyName().Replace(text, "").Trim();

    [GeneratedRegex(
        $@"(?<!\p{{Lu}})({Codes})(?!\p{{L}})|(?<=^|\P{{L}}|(?i:price))(?i:{Codes}|euros?|(ct|p)(?= ?/ ?kwh))(?!\p{{L}})|[€£]|\$")]
    private static partial Regex CurrencyName();

    [GeneratedRegex(
        @"((?<!\p{L})(?<cents>c|ct|(euro)?cents?|p|pence|øre|öre|ore|¢)[ _]?(/|per|_)?[ _]?)?((?<kilo>k)|m)wh", RegexOptions.IgnoreCase)]
    private static partial Regex PerEnergy();
}
