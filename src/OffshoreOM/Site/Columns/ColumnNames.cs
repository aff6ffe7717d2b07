using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Columns;

/// <summary>How surely a name stands for a quantity. A column is considered only if none is named more surely.</summary>
internal enum NameMatch
{
    None,
    Possible,
    Usual,
}

/// <summary>
/// The names that providers give their columns. Patterns see a name in lower case, with its words parted by single blanks.
/// </summary>
internal static partial class ColumnNames
{
    public static bool IsDate(string name) => Date().IsMatch(Words(name));

    public static bool IsClock(string name) => Clock().IsMatch(Words(name));

    public static bool IsYear(string name) =>
        Words(name) is "year" or "yyyy" or "yy" or "yr" or "y" or "jahr" or "jaar" or "år" or "aar" or "année" or "annee";

    public static bool IsMonth(string name) =>
        Words(name) is "month" or "mm" or "mo" or "mon" or "m" or "monat" or "maand" or "måned" or "mnd" or "mois";

    public static bool IsDay(string name) => Words(name) is "day" or "dd" or "dy" or "d" or "tag" or "dag" or "jour";

    public static bool IsDayOfYear(string name) => Words(name) is "doy" or "day of year" or "dayofyear" or "julian day" or "jday";

    public static bool IsMinute(string name) => Words(name) is "minute" or "minutes" or "min" or "mm" or "mn" or "mi" or "minuut";

    public static NameMatch WindSpeed(string name)
    {
        string words = Words(Units.Speed.Strip(name));
        if (NotTheMean().IsMatch(words) || NotWind().IsMatch(words)
            || WindComponent(name) is not null && words.Contains("wind", StringComparison.Ordinal))
        {
            return NameMatch.None;
        }

        if (UsualWind().IsMatch(words))
        {
            return NameMatch.Usual;
        }

        return PossibleWind().IsMatch(words) || (words is "m" or "u" or "v" or "w" && Units.Speed.In(name) is not null)
            ? NameMatch.Possible
            : NameMatch.None;
    }

    /// <summary>'u' for the eastward part of the wind, 'v' for the northward, else null.</summary>
    public static char? WindComponent(string name)
    {
        string words = Words(Units.Speed.Strip(name));
        Match match = Component().Match(words);
        return !match.Success || NotTheMean().IsMatch(words) || NotWind().IsMatch(words) ? null : match.Groups["u"].Success ? 'u' : 'v';
    }

    public static NameMatch WaveHeight(string name)
    {
        string words = Words(name);
        if (NotTheMean().IsMatch(words) || IsPartOfTheSea(name))
        {
            return NameMatch.None;
        }

        return UsualWave().IsMatch(words) ? NameMatch.Usual : PossibleWave().IsMatch(words) ? NameMatch.Possible : NameMatch.None;
    }

    public static NameMatch Power(string name)
    {
        string words = Words(name);
        if (NotElectricalPower().IsMatch(words))
        {
            return NameMatch.None;
        }

        return UsualPower().IsMatch(words) ? NameMatch.Usual
            : words is "p" or "value" || Units.Power.In(name) is not null ? NameMatch.Possible
            : NameMatch.None;
    }

    public static bool IsWind(string name) => WindSpeed(name) > NameMatch.None || WindComponent(name) is not null;

    public static bool IsWave(string name) => WaveHeight(name) > NameMatch.None;

    /// <summary>Whether the words tell of an extreme, a direction, a flag or the like.</summary>
    public static bool IsNotTheMean(string words) => NotTheMean().IsMatch(Words(Units.Length.Strip(Units.Speed.Strip(words))));

    /// <summary>Whether the words tell of swell or wind sea alone.</summary>
    public static bool IsPartOfTheSea(string words) => PartOfTheSea().IsMatch(Words(words))
        && !WholeSea().IsMatch(Words(string.Join(" and ", words.Split('+', '&'))));

    /// <summary>Whether the name is a usual one for the significant wave height, with nothing added but its unit.</summary>
    public static bool IsPlainWave(string name) => PlainWave().IsMatch(Words(Units.Length.Strip(name)))
        || PlainWave().IsMatch(Words(name.Split('(', '[')[0]));

    /// <summary>Whether the name is a word for power and no more, unlike that of a turbine such as "REpower 5M".</summary>
    public static bool IsPlainPower(string name) => PlainPower().IsMatch(Words(name));

    /// <summary>Whether the words tell of a speed that is not the horizontal wind's.</summary>
    public static bool IsNotWind(string words) => NotWind().IsMatch(Words(words));

    /// <summary>Whether the name may be that of a remark on another column, such as its unit, source or quality.</summary>
    public static bool IsRemark(string name) => Remark().IsMatch(Words(name));

    /// <summary>W10 is a speed in some archives, and in others the upward part of the wind.</summary>
    public static bool MayBeUpward(string name) => Upward().IsMatch(Words(Units.Speed.Strip(name)));

    /// <summary>Whether the column says of which turbine each row is.</summary>
    public static bool IsTurbine(string name) => Turbine().IsMatch(Words(name));

    public static bool IsDensity(string name) => Density().IsMatch(Words(name));

    /// <summary>Whether the name is that of something else that data sheets give beside the power.</summary>
    public static bool IsNotPower(string name) => NotElectricalPower().IsMatch(Words(name)) || OtherOfTurbine().IsMatch(Words(name));

    /// <summary>Whether the words say that power is given as a share of rated power.</summary>
    public static bool IsShare(string words) => words.Contains('%') || Share().IsMatch(Words(words));

    public static bool IsLatitude(string name) => Latitude().IsMatch(Words(name));

    public static bool IsLongitude(string name) => Longitude().IsMatch(Words(name));

    public static bool IsHeight(string name) => Words(name) is "height" or "height m" or "z" or "z m" or "hoogte" or "höhe" or "hoehe";

    /// <summary>Whether the column says at which station or height each row was measured.</summary>
    public static bool IsStation(string name) => Station().IsMatch(Words(name)) || IsHeight(name);

    /// <summary>Whether the name is only a word for "value", which leaves the quantity to be found elsewhere.</summary>
    public static bool IsJustValue(string name) => Words(name) is "value" or "wert" or "messwert" or "waarde";

    /// <summary>Whether the column says which quantity each row's value is.</summary>
    public static bool IsVariable(string name) => Words(name) is "variable" or "parameter" or "element" or "elementid" or "element id";

    public static bool MayBeVariable(string name) => Variable().IsMatch(Words(name));

    public static bool MayBeValue(string name) => IsJustValue(name) || Value().IsMatch(Words(name));

    public static bool IsUnit(string name) => UnitName().IsMatch(Words(name));

    /// <summary>
    /// The height in a name such as wind_speed_100m, WS80 or "10 metre wind". A single digit, as in WS2, is a sensor's number.
    /// </summary>
    public static double? HeightM(string name)
    {
        string text = Units.Speed.Strip(name).Replace('_', ' ').ToLowerInvariant();
        Match stated = StatedHeight().Match(text);
        Match height = stated.Success ? stated : BareHeight().Match(text);
        if (!Tables.CellText.TryNumber(height.Groups["number"].ValueSpan, out double number) || number <= 0 || number > 1000)
        {
            return null;
        }

        return height.Groups["feet"].Success ? 0.3048 * number : number;
    }

    /// <summary>Every height that is written with its unit, such as "80 m".</summary>
    public static double[] StatedHeightsM(string text) =>
    [
        .. StatedHeight().Matches(Units.Speed.Strip(text).Replace('_', ' ').ToLowerInvariant())
            .Select(match => HeightM(match.Value)).OfType<double>(),
    ];

    /// <summary>The height in a line of metadata, such as "Hub-Height=100".</summary>
    public static double? HeightInNote(string line) =>
        NotedHeight().Match(line) is { Success: true } note ? HeightM(note.Groups["height"].Value) : null;

    private static string Words(string name) => Separators().Replace(name.ToLowerInvariant(), " ").Trim();

    [GeneratedRegex(@"[^\p{L}0-9]+|(?<=\p{L})(?=[0-9])|(?<=[0-9])(?=\p{L})")]
    private static partial Regex Separators();

    [GeneratedRegex(@"time|date|datum|dato|zeit|tijd|fecha|yymmdd|\b(tid|utc|gmt|dt|dtg|ts|t|epoch|unix|day|tag|dag|stamp|juld|mjd|jd)\b")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"^h$|^(time|hours?|hh|hr|hhmm|hrmn|uhrzeit|zeit|stunde|tijd|uur|tid|heure|hora|klokken|utc|gmt)"
            + @"( (utc|gmt|lst|local|cet|mez|est|hh|mm|ss|hhmm|h|of day|ending|[0-9]+))*$")]
    private static partial Regex Clock();

    /// <summary>Words for extremes, directions and flags. "10 min" is left out, since it is an averaging time and no minimum.</summary>
    [GeneratedRegex(
        @"gust|b(ö|oe)e?n?\b|stoot|rafale|spitze|max|(?<![0-9] )min(imum)?\b|std|deviation|sigma|varian|turbul|dir(ection)?\b"
            + @"|richt|retning|period|flag|qualit|status|error|uncert|count|availab|\b(sd|ti|qc|qf|dm|peak|deg|degrees?)\b")]
    private static partial Regex NotTheMean();

    [GeneratedRegex(
        @"current|water|wave|swell|stokes|vertical|vert\b|shear|stress|friction|neutral|sound|rotor|generator|\btip\b|ship|vessel"
            + @"|chill|power|rpm|str(ö|oe|oo)m|upward|downward|vertikal|verticaal|\bvws\b|\b[zw] (comp\w* (of )?)?wind"
            + @"|wind ?(speed |comp\w* )?[zw]( [0-9]+( m)?)?$")]
    private static partial Regex NotWind();

    [GeneratedRegex(
        @"wi?nd ?(sp|vel|geschw|snelh|st(ä|ae)rke)|speed.* wind|vind ?(hast|styrke)|middelvind|vitesse.* vent"
            + @"|velocidade?.* vi?ento|sfcwind|\b(h?ws|wsp|h?wspd|wspeed|wsavg|wsmean|fg|fh)\b|^si 10\b|^10 si\b")]
    private static partial Regex UsualWind();

    [GeneratedRegex(
        @"\b(wind|vind|speed|spd|velocity|geschwindigkeit|vitesse|wdsp|sknt|sped|vhub|vwind)\b|^(f|ff|fm|wg)( [0-9]+( m)?)?$"
            + @"|^[uvwm] [0-9]+( m)?$")]
    private static partial Regex PossibleWind();

    [GeneratedRegex(
        @"^([0-9]+ (m )?)?((?<u>u|ua|uas|ugrd|uwnd)|v|va|vas|vgrd|vwnd)( [0-9]+( m)?)?$"
            + @"|\b((?<u>u|x|eastward|zonal)|v|y|northward|meridional) ?(comp\w* (of )?|near surface )?wind"
            + @"|wind ?(speed |comp\w* )?((?<u>u|x|east\w*)|v|y|north\w*)\b|^((?<u>u)|v) comp")]
    private static partial Regex Component();

    [GeneratedRegex(@"swell|wind|d(ü|ue)nung|deining|crest|\b(ww|sw|ig)\b|\bsea\b(?! (surface|state))")]
    private static partial Regex PartOfTheSea();

    [GeneratedRegex(
        @"^(q|qn|qa|qi|units?|uom) |\b(units?|uom|einheit|eenheid|code|ind|indicator|source|q|qn|qa|qi|qual|valid|validity|ok|method|type"
            + @"|samples?|id)( [0-9]+( m)?)?$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"^w( [0-9]+( m)?)?$|\b[zw] (speed|velocity)|(speed|velocity|ws) [zw]\b")]
    private static partial Regex Upward();

    [GeneratedRegex(@"^(nav |x)?(lat|latitude|breite|breitengrad)( (deg|degrees?|north|n|dd))*$")]
    private static partial Regex Latitude();

    [GeneratedRegex(@"^(nav |x)?(lon|long|lng|longitude|länge|längengrad)( (deg|degrees?|east|e|dd))*$")]
    private static partial Regex Longitude();

    [GeneratedRegex(@"^(stations?|stn|site|location|locatie|buoy|platform|meetpunt|mast|point)( ?(id|name|code|no|nr|identificatie))?$")]
    private static partial Regex Station();

    [GeneratedRegex(
        @"variab|param|element|grootheid|quantity|messgr|grandeur|phenomen|\b(measure|measurement|metric|sensor|name|type|var)\b")]
    private static partial Regex Variable();

    [GeneratedRegex(
        @"^((numerieke|meet|numeric|observed|obs|measured|measurement|result|data) ?)?(value|waarde|val|valeur|valor|verdi|værdi|värde)$"
            + @"|^(result|reading|observation)$")]
    private static partial Regex Value();

    [GeneratedRegex(@"^(units?|einheit|eenheid|uom|unité|enhet)( ?(code|name|symbol|of measure\w*))?$")]
    private static partial Regex UnitName();

    [GeneratedRegex(@"^((wind )?turbine|wtg|wec|anlage)? ?(type|typ|name|model|id)?(?<=.)$")]
    private static partial Regex Turbine();

    [GeneratedRegex(@"density|dichte|dichtheid|\brho\b")]
    private static partial Regex Density();

    [GeneratedRegex(@"pitch|torque|speed|hours|count|energy|\b(rpm|tsr|deg|omega|aep|[km]wh|kn|tp|hs)\b")]
    private static partial Regex OtherOfTurbine();

    [GeneratedRegex(@"normali[sz]|normiert|relative|fraction|percent|per unit|capacity factor|\b(pu|p u|cf|norm|share)\b")]
    private static partial Regex Share();

    [GeneratedRegex(
        @"combined|total(?! swell)|(wind ?(sea|waves?)?|\bsea) (and|plus|und|en) (the )?(swell|d(ü|ue)nung|deining)"
            + @"|swell (waves? )?(and|plus) (wind|sea)")]
    private static partial Regex WholeSea();

    [GeneratedRegex(
        @"\bsig\w* .*(wave|height|welle|golf|lge)|wave.* sig|sig\w*wave|hauteur sig|altura sig|\b(hs|hsig|swh|wvht|v?hm (0|o)|v?hmo)\b")]
    private static partial Regex UsualWave();

    [GeneratedRegex(
        @"wave ?(height|ht|hgt)|height.* waves?\b|wellenh|golfhoogte|b(ø|o|oe)lgeh|^waves?( m| cm| ft)?$|\b(vavh|vghs|h 1 3|h 13)\b")]
    private static partial Regex PossibleWave();

    [GeneratedRegex(@"^(hs|hsig|swh|wvht|v?hm (0|o)|v?hmo|sig\w* wave height)$")]
    private static partial Regex PlainWave();

    [GeneratedRegex(
        @"^((active|electric|electrical|el|net|gross|mean|avg|generator|turbine|wind|power) )*"
            + @"(\w*leistung|power|vermogen|puissance|potencia|effekt|output|p)( (curve|output|out|in|[kmg]? ?we?))*$")]
    private static partial Regex PlainPower();

    [GeneratedRegex(@"power|leistung|vermogen|puissance|potencia|effekt|output")]
    private static partial Regex UsualPower();

    [GeneratedRegex(@"coef|beiwert|thrust|reactive|aero|mech|rotor|shaft|sound|schall|noise|std|uncert|\b(cp|ct|db|dba)\b")]
    private static partial Regex NotElectricalPower();

    [GeneratedRegex(@"(?<![0-9])(?<number>[0-9]+([.,][0-9]+)?) ?(m|met(er|re)s?|magl|masl|(?<feet>ft|feet))(\b|(?=[a-z]\b|avg|mean))")]
    private static partial Regex StatedHeight();

    [GeneratedRegex(
        @"(?<=^|(wind|speed|spd|wsp?|keit|avg|mean|@|\b(at|si|ff|[uvwm]))[- (]*)(?<number>[1-9][0-9]{1,2}(\.[0-9]+)?)"
            + @"(?![0-9]|[- ]?(min|h\b|hour|hr|s\b|sec))")]
    private static partial Regex BareHeight();

    [GeneratedRegex(
        @"((hub|measur\w+|sensor|anemometer|wind)[-_ ]?height|messh(ö|oe)he|^\W*height)[^0-9;]{0,12}"
            + @"(?<height>[0-9]+([.,][0-9]+)? ?(m\b|ft\b)?)",
        RegexOptions.IgnoreCase)]
    private static partial Regex NotedHeight();
}
