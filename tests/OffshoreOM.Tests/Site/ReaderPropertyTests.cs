using System.Text;
using CsCheck;
using OffshoreOM.Basics;
using OffshoreOM.Site;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Site;

/// <summary>Each case is drawn from a generator with a fixed seed, so a failure names a case that can be run again.</summary>
public sealed class ReaderPropertyTests : SiteFiles
{
    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false),
        Encoding.Latin1,
    ];

    private static readonly (string[] Names, Func<DateTime, string[]> Cells)[] TimeStyles =
    [
        (["time"], time => [$"{time:s}"]),
        (["timestamp"], time => [$"{time.AddHours(time.Day % 2):s}+0{1 + (time.Day % 2)}:00"]),
        (["Zeitstempel"], time => [$"{time:dd.MM.yyyy HH:mm}"]),
        (["datetime"], time => [$"{time:M/d/yy H:mm}"]),
        (["MESS_DATUM"], time => [$"{time:yyyyMMddHHmm}"]),
        (["date"], time => [$"{time.ToOADate():0.00000}"]),
        (["date", "time"], time => [$"{time:dd/MM/yyyy}", $"{time:HH:mm:ss}"]),
        (["YYYYMMDD", "HHMM"], time => [$"{time:yyyyMMdd}", $"{time:HHmm}"]),
        (["year", "month", "day", "hour", "minute"],
            time => [$"{time.Year}", $"{time.Month}", $"{time.Day}", $"{time.Hour}", $"{time.Minute}"]),
    ];

    [Fact]
    public void A_table_in_any_dialect_reads_back_the_same_series()
    {
        for (uint seed = 0; seed < 400; seed++)
        {
            var random = new PCG(1, seed);
            (byte[] bytes, DateTime[] times, double[] wind, double[] waves) = RandomTable(random);
            try
            {
                WeatherRecord record = Read(bytes);
                Assert.Equal(times, Times(record));
                AssertClose(wind, record.Wind.Values, 1e-3);
                AssertClose(waves, record.Wave.Values, 1e-3);
            }
            catch (Exception error)
            {
                Assert.Fail($"Case {seed}: {error.Message}\n{TextDecoding.Decode(bytes)[..400]}");
            }
        }
    }

    [Theory]
    [InlineData("text")]
    [InlineData("curve")]
    [InlineData("wtg")]
    [InlineData("xlsx")]
    [InlineData("parquet")]
    [InlineData("gzip")]
    [InlineData("xls")]
    [InlineData("zip")]
    [InlineData("yaml")]
    [InlineData("pow")]
    [InlineData("rows")]
    public void Damaged_bytes_are_read_or_refused_as_bad_input(string kind)
    {
        IEnumerable<DateTime> days = Enumerable.Range(0, 30).Select(day => At("2020-01-01").AddDays(day));
        byte[] sound = kind switch
        {
            "curve" => "wind (m/s);power (kW)\n3;0\n4,5;80\n8;880\n12;2.500\n25;2.500\n25;0"u8.ToArray(),
            "wtg" => Encoding.UTF8.GetBytes(PowerCurveTests.Wtg),
            "xlsx" => Workbook(("Data", days.Select(day => new object[] { day, 5.5 }).Prepend(["time", "wind"]))),
            "parquet" => ParquetOf(days.Select(day => new ParquetRow { Site = "A", Time = day, WindSpeed = day.Day, Hs = 1 })),
            "gzip" => Gzip(Csv("2020-01-01", "2021-02-01", time => $"{time.Month},1", stepHours: 24)),
            "xls" => OldWorkbook.Of("Data", [["time", "wind"], .. days.Select(day => new object[] { day, 5.5 })]),
            "zip" => Zip(("a.csv", Csv("2020-01-01", "2020-01-02", _ => "5,1")), ("b.csv", Csv("2020-01-02", "2020-01-03", _ => "6,1"))),
            "yaml" => Encoding.UTF8.GetBytes(CurveLayoutTests.WindIoCoefficients),
            "pow" => "A turbine\n100 160\n1 1000\n4 80\n8 880\n12 2500\n25 2500"u8.ToArray(),
            "rows" => "speed (m/s),4,8,12,25\n1.1,70,800,2400,2500\n1.225,80,880,2500,2500"u8.ToArray(),
            _ => null,
        };

        int refused = 0;
        for (uint seed = 0; seed < (kind is "xls" or "zip" or "yaml" or "pow" or "rows" ? 80 : 400); seed++)
        {
            var random = new PCG(2, seed);
            string path = Write(Damage(sound ?? RandomTable(random).Bytes, random));
            Exception error = Record.Exception(() => Inspect(path));
            Assert.True(error is null or InputException, $"Case {seed}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.NotEqual(0, refused);
    }

    /// <summary>Writing JSON fails on any number that is not finite.</summary>
    private static string Inspect(string path) => FileKind.IsPowerCurve(path, new(), new())
        ? InspectionJson.Of(PowerCurve.FromFile(path)).ToJsonString()
        : InspectionJson.Of(new WeatherSummary(WeatherReader.Read(path, new()))).ToJsonString();

    private static T Pick<T>(PCG random, params T[] choices) => choices[random.Next((uint)choices.Length)];

    internal static byte[] Damage(byte[] sound, PCG random)
    {
        List<byte> bytes = [.. sound];
        for (uint wounds = 1 + random.Next(4); wounds > 0 && bytes.Count > 0; wounds--)
        {
            int place = (int)random.Next((uint)Pick(random, bytes.Count, Math.Min(bytes.Count, 200)));
            int length = Math.Min(Pick(random, 1, 1, 1, 20, int.MaxValue), bytes.Count - place);
            byte[] replacement = Pick<byte[]>(
                random, [], [(byte)random.Next(256)], [Pick(random, "\"\n\0,;:-+e9 /"u8.ToArray())], "99999999999"u8.ToArray());
            bytes.RemoveRange(place, length);
            bytes.InsertRange(place, replacement);
        }

        return [.. bytes];
    }

    private static (byte[] Bytes, DateTime[] Times, double[] Wind, double[] Waves) RandomTable(PCG random)
    {
        bool Maybe() => random.Next(2) == 0;

        // The rows cross midnight on a 13th, which settles the order of day and month.
        int step = Pick(random, 10, 30, 60, 180, 1440);
        DateTime midnight = new(1990 + (int)random.Next(40), 1 + (int)random.Next(12), 14);
        DateTime[] times = [.. Enumerable.Range(-20, 40).Select(row => midnight.AddMinutes(row * step))];
        double[] Values(uint limit) => [.. times.Select(_ => random.Next(10) == 0 ? double.NaN : random.Next(100 * limit) / 100.0)];
        (double[] wind, double[] waves) = (Values(20), Values(5));

        string separator = Pick(random, ",", ";", "\t", "   ");
        bool isSpaced = separator == "   ", hasUnitsRow = Maybe(), quotesAll = !isSpaced && Maybe(), hasDecimalComma = Maybe();
        string missing = isSpaced ? Pick(random, "NaN", "-999", "MM") : Pick(random, "", "NaN", "-999", "9999", "#N/A");
        (string Name, double Size) windUnit =
            Pick(random, ("m/s", 1), ("km/h", 1 / 3.6), ("knots", 0.514444), ("mph", 0.44704), (isSpaced ? "dm/s" : "0.1 m/s", 0.1));
        (string Name, double Size) waveUnit = Pick(random, ("m", 1), ("cm", 0.01), ("ft", 0.3048));
        (string[] timeNames, Func<DateTime, string[]> timeCells) = Pick(random, TimeStyles);
        string Number(double value) => double.IsNaN(value) ? missing : $"{value:0.0000}".Replace('.', hasDecimalComma ? ',' : '.');
        string Name(string name, string unit) => hasUnitsRow ? name : Pick(random, $"{name} ({unit})", $"{name} [{unit}]");

        List<(string Name, string Unit, Func<int, string> Cell)> columns =
        [
            (Name(Pick(random, "wind_speed", "WindSpeed", "WSPD", "ws100", "Windgeschwindigkeit"), windUnit.Name), windUnit.Name,
                row => Number(wind[row] / windUnit.Size)),
            (Name(Pick(random, "Hs", "wave_height", "VHM0", "Wellenhöhe"), waveUnit.Name), waveUnit.Name,
                row => Number(waves[row] / waveUnit.Size)),
        ];
        foreach (string extra in new[] { "wind_direction", "wind_gust", "Tp", "hs_swell" }.Where(_ => Maybe()))
        {
            columns.Insert((int)random.Next((uint)columns.Count + 1), (extra, "-", row => Number(row / 4.0)));
        }

        columns.InsertRange(
            Maybe() ? 0 : columns.Count,
            timeNames.Select((name, part) => (name, "-", (Func<int, string>)(row => timeCells(times[row])[part]))));

        Func<string, string> recase =
            Pick<Func<string, string>>(random, name => name, name => name.ToUpperInvariant(), name => name.ToLowerInvariant());
        string Line(IEnumerable<string> cells) =>
            string.Join(separator, cells.Select(cell => quotesAll || cell.Contains(separator) ? $"\"{cell}\"" : cell));
        IEnumerable<int> rows = Maybe() ? Enumerable.Range(0, times.Length) : Enumerable.Range(0, times.Length).Reverse();
        List<string> lines =
        [
            .. new[] { "Météo export, 54.0° N 6.6° E", "", Line(["Latitude", "54.01"]), "# made 2024-05-01 12:00" }.Where(_ => Maybe()),
            Line(columns.Select(column => recase(column.Name))),
            .. hasUnitsRow ? [Line(columns.Select(column => column.Unit))] : Array.Empty<string>(),
            .. rows.SelectMany(row => new[] { Line(columns.Select(column => column.Cell(row))), "" }.Take(random.Next(15) == 0 ? 2 : 1)),
        ];
        Encoding encoding = Pick(random, Encodings);
        return ([.. encoding.Preamble, .. encoding.GetBytes(string.Join(Pick(random, "\n", "\r\n", "\r"), lines))], times, wind, waves);
    }
}
