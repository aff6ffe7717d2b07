using System.Text;
using ICSharpCode.SharpZipLib.BZip2;
using OffshoreOM.Binding;
using OffshoreOM.Fitting;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Sections;
using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;
using OffshoreOM.Tests.Site;

namespace OffshoreOM.Tests.Tables;

/// <summary>Each quirk of a file is tried on every kind of table, which must all read it alike.</summary>
public sealed class OneReaderTests : SiteFiles
{
    /// <summary>For each kind: its header, the cells before a row's number, and how the column of those numbers is read.</summary>
    private static readonly Dictionary<string, TableKind> Kinds = new()
    {
        ["weather"] = new("time|wind_speed|hs_mm", row => $"2020-01-0{row + 1}|7.5", path =>
            WeatherReader.Read(path, new WeatherOptions()).Wave.Values.Select(metres => 1000 * metres)),
        ["lives"] = new("outcome|mass|days", _ => "failed|7.5", path =>
            FailureRecords.Read([path], new FitOptions()).Components[0].Lives.Select(life => life.Age)),
        ["draws"] = new("shape|scale_days", _ => "7.5", path => DrawTable.Read(path, new StudyInputs()).Rows.Select(row => row[1])),
        ["layout"] = new("id|depth|string", row => $"WTG{row}|7.5", path =>
            RecordTable.Read(path, "id", "string").Rows.Select(row => row.Number("string"))),
        ["ages"] = new("turbine|task|mass|age_days", row => $"{row + 1}|gearbox|7.5", path =>
            AgeTable.FromFile(path, new StudyInputs()).Rows.Select(row => row.AgeDays.Value)),
    };

    private static readonly Dictionary<string, Func<string[], byte[]>> Quirks = new()
    {
        ["plain"] = lines => Text(lines),
        ["titles"] = lines => Text(["Export of the wind farm, made by hand", "Created:|2024-05-01", "", .. lines]),
        ["header behind #"] = lines => Text(["# Made up", $"# {lines[0]}", .. lines[1..]]),
        ["remarks"] = lines => Text([.. lines[..2], "# checked up to here", .. lines[2..], "", "Source: made up for this test"]),
        ["pandas index"] = lines => Text(lines.Select((line, row) => $"{(row == 0 ? "" : row - 1)}|{line}")),
        ["R row names"] = lines => Text(lines.Select((line, row) => row == 0 ? line : $"\"{row}\"|{line}"), " "),
        ["thousands in quotes"] = lines => Text(lines.Select(line => line.Replace("1250", "\"1,250\""))),
        ["thousands with points"] = lines => Text(lines.Select(line => line.Replace("7.5", "7,5").Replace("1250", "1.250")), ";"),
        ["repeated header"] = lines => Text([.. lines[..2], lines[0], .. lines[2..]]),
        ["HTML"] = lines => Text(
            ["<html><table>", .. lines.Select(line => $"<tr><td><b>{line.Replace("|", "</b>&nbsp;</td><TD class=x>")}</td></tr>"),
                "</table>"]),
        ["gzip"] = lines => Gzip(Encoding.UTF8.GetString(Text(lines))),
        ["bzip2"] = lines => Bzip2(Text(lines)),
        ["zip with a note"] = lines => ZipOfBytes(("licence.txt", "Free.\n"u8.ToArray()), ("table.csv", Text(lines))),
        ["workbook"] = lines =>
            Workbook(("Notes", [["About this file"]]), ("Data", lines.Select(line => line.Split('|').ToArray<object>()))),
    };

    private static readonly double[] Values = [500, 875, 1250, 2000];

    public static TheoryData<string> AllQuirks => [.. Quirks.Keys];

    [Theory]
    [MemberData(nameof(AllQuirks))]
    public void Every_kind_of_table_reads_a_quirk_alike(string quirk) =>
        Assert.All(Kinds.Keys, kind => AssertClose(Values, Kinds[kind].Read(Write(Quirks[quirk](Lines(kind))))));

    [Theory]
    [InlineData("gzip")]
    [InlineData("bzip2")]
    [InlineData("zip with a note")]
    [InlineData("workbook")]
    public void An_archive_that_is_cut_short_is_refused(string packing) => Assert.All(Kinds.Keys, kind =>
    {
        byte[] whole = Quirks[packing](Lines(kind));
        foreach (int lost in new[] { 3, 12, whole.Length / 2 })
        {
            AssertRefused(() => Kinds[kind].Read(Write(whole[..^lost])), "damaged or cut short");
        }
    });

    [Fact]
    public void A_changed_byte_in_a_zip_is_found_by_its_checksum() => Assert.All(Kinds.Keys, kind =>
    {
        var bytes = new MemoryStream();
        using (var archive = new System.IO.Compression.ZipArchive(bytes, System.IO.Compression.ZipArchiveMode.Create))
        using (Stream entry = archive.CreateEntry("table.csv", System.IO.Compression.CompressionLevel.NoCompression).Open())
        {
            entry.Write(Text(Lines(kind)));
        }

        byte[] changed = bytes.ToArray();
        changed[changed.AsSpan().IndexOf("875"u8)] = (byte)'9';
        AssertRefused(() => Kinds[kind].Read(Write(changed)), "damaged", "checksum");
    });

    [Fact]
    public void An_archive_of_a_kind_that_is_not_read_is_named() =>
        AssertRefused(() => Kinds["draws"].Read(Write([0xFD, .. "7zXZ"u8, 0, 0, 4])), "xz archive", "Unpack it");

    [Theory]
    [InlineData("day_rate\n\"95,000\"\n\"120,000\"")]
    [InlineData("day_rate\n95,000\n120,000")]
    [InlineData("day_rate;seats\n95.000;12\n120.000;12")]
    public void A_number_with_two_readings_is_refused_unless_the_study_was_run_with_it(string text)
    {
        AssertRefused(() => DrawTable.Read(Write(text), new StudyInputs()), ":2: ", "may be a decimal mark or part thousands");
        Assert.Equal(95, DrawTable.Read(Write(text), new StudyInputs { IsStored = true }).Rows[0][0]);
    }

    [Fact]
    public void A_point_that_nothing_confirms_is_decimal_and_said_to_be()
    {
        var inputs = new StudyInputs();

        Assert.Equal(2.885, DrawTable.Read(Write("shape\n2.885\n3.125"), inputs).Rows[0][0]);
        Assert.Contains("The point in '2.885' was read as a decimal mark", Assert.Single(inputs.Warnings));
    }

    [Fact]
    public void One_column_keeps_the_blanks_in_its_name()
    {
        Assert.Equal([820.5, 1460], Kinds["lives"].Read(Write("Test rig 2\nhours to failure\n820,5\n1460\n")));
        Assert.Equal(["day_rate"], DrawTable.Read(Write("Draws of the rate\nday_rate\n95000\n120000\n"), new StudyInputs()).Columns);
        AssertRefused(() => Read("wind speed\n5\n6\n7\n"), "'wind speed'");
    }

    [Fact]
    public void Booleans_in_Parquet_are_read_as_in_text() => Assert.Equal(
        FailureRecords.Read([Write("Days,Outcome\n10,true\n20,false\n30,true")], new FitOptions()).Components[0].Lives,
        FailureRecords.Read(
            [Write(ParquetOf<FlaggedAge>([new() { Days = 10, Outcome = true }, new() { Days = 20 }, new() { Days = 30, Outcome = true }]))],
            new FitOptions()).Components[0].Lives);

    [Fact]
    public void A_remark_may_have_many_lines_but_an_unclosed_quote_may_not_swallow_rows()
    {
        string remark = $"\"{string.Join('\n', Enumerable.Repeat("and so on", 9))}\"";

        Assert.Equal([10, 20], Kinds["lives"].Read(Write($"days,outcome,remark\n10,failed,{remark}\n20,failed,none")));
        AssertRefused(
            () => Kinds["lives"].Read(Write("days,outcome,remark\n10,failed,a\n20,failed,\"b\n30,failed,c")), ":3: A quotation mark");
    }

    [Fact]
    public void Ages_are_days_or_failed() => Assert.Equal(
        [new PartAge(31, "gearbox", null, 2), new PartAge(2, "gearbox", 757.5, 3)],
        AgeTable.FromFile(Write("Turbine;Task;Age (days)\nT31;gearbox;Failed\n02;gearbox;757,5"), new StudyInputs()).Rows);

    [Theory]
    [InlineData("turbine,task,age_days\n0,gearbox,5", ":2: expected the turbine's number, counted from 1")]
    [InlineData("turbine,task,age_days\n1,gearbox,-5", ":2: expected an age of 0 days or more, or 'failed'")]
    [InlineData("turbine,task,age_days\n1,gearbox,5\n1,Gearbox,6", ":3: the Gearbox of turbine 1 is on line 2 too")]
    [InlineData("turbine,task,age (years)\n1,gearbox,5", ":1: expected a header with the columns turbine, task and age_days")]
    public void A_bad_table_of_ages_is_refused_at_its_line(string text, string message) =>
        AssertRefused(() => Kinds["ages"].Read(Write(text)), message);

    private static string[] Lines(string kind) =>
        [Kinds[kind].Header, .. Values.Select((value, row) => $"{Kinds[kind].Lead(row)}|{value}")];

    private static byte[] Text(IEnumerable<string> lines, string separator = ",") =>
        Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line.Replace("|", separator) + "\n")));

    private static byte[] Bzip2(byte[] bytes)
    {
        var packed = new MemoryStream();
        BZip2.Compress(new MemoryStream(bytes), packed, isStreamOwner: false, level: 1);
        return packed.ToArray();
    }

    private sealed record TableKind(string Header, Func<int, string> Lead, Func<string, IEnumerable<double>> Read);

    public sealed class FlaggedAge
    {
        public double Days { get; set; }

        public bool Outcome { get; set; }
    }
}
