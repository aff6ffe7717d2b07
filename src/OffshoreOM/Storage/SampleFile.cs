using System.Text;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using Parquet;
using Parquet.Schema;

namespace OffshoreOM.Storage;

/// <summary>Consecutive replications of one row, with a column of values for each of its metrics.</summary>
/// <param name="Years">Where these are given, each replication has a line for each of them.</param>
internal sealed record SampleBlock(StudyCase Case, string Policy, long FirstReplication, string[] Metrics, double[][] Columns, int[]? Years)
{
    public int Lines => Columns[0].Length;

    public int Replications => Lines / (Years?.Length ?? 1);

    public long ReplicationAt(int line) => FirstReplication + (line / (Years?.Length ?? 1));

    public int YearAt(int line) => Years![line % Years.Length];
}

/// <summary>Writes every replication as a table: case, policy, replication, perhaps year, and a column for each metric.</summary>
internal static class SampleFile
{
    private const string YearColumn = "year";

    private static readonly string[] KeyColumns = ["case", "policy", "replication"];

    /// <summary>Fails before any simulation if the file could not be written afterwards.</summary>
    public static void CheckPath(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is not (".CSV" or ".PARQUET" or ".PQT"))
        {
            throw new InputException($"'{path}' must end in .csv or .parquet", "--samples");
        }

        FileReservation.CheckReplaceable(path, "--samples", "a samples file", IsOne);
    }

    /// <summary>Whether an existing file has the columns that this class writes.</summary>
    public static bool IsOne(string path)
    {
        string head = OwnFileDetector.HeadOf(path);
        return head.StartsWith("PAR1", StringComparison.Ordinal)
            ? HasKeyColumnsAsync(path).GetAwaiter().GetResult()
            : head.StartsWith($"{string.Join(',', KeyColumns)},", StringComparison.Ordinal);
    }

    /// <param name="path">Its extension chooses the format.</param>
    /// <param name="metrics">Those of all cases. A case that lacks one leaves its cells empty.</param>
    public static void Write(Stream stream, string path, IReadOnlyList<string> metrics, bool isByYear, IEnumerable<SampleBlock> blocks)
    {
        if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            WriteCsv(stream, metrics, isByYear, blocks);
        }
        else
        {
            WriteParquetAsync(stream, metrics, isByYear, blocks).GetAwaiter().GetResult();
        }
    }

    private static async Task<bool> HasKeyColumnsAsync(string path)
    {
        try
        {
            ParquetSchema schema = await ParquetReader.ReadSchemaAsync(path).ConfigureAwait(false);
            return schema.Fields.Take(KeyColumns.Length).Select(field => field.Name).SequenceEqual(KeyColumns);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A file that the library cannot read is none that it wrote.
            return false;
        }
    }

    private static double[]?[] ColumnsOf(SampleBlock block, IReadOnlyList<string> metrics) =>
        [.. metrics.Select(name => block.Columns.ElementAtOrDefault(Array.IndexOf(block.Metrics, name)))];

    private static void WriteCsv(Stream stream, IReadOnlyList<string> metrics, bool isByYear, IEnumerable<SampleBlock> blocks)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        var csv = new CsvWriter(text);
        csv.Row([.. KeyColumns, .. isByYear ? new[] { YearColumn } : [], .. metrics]);
        foreach (SampleBlock block in blocks)
        {
            double[]?[] columns = ColumnsOf(block, metrics);
            for (int index = 0; index < block.Lines; index++)
            {
                csv.Text(block.Case.Name).Text(block.Policy).Number(block.ReplicationAt(index));
                if (isByYear)
                {
                    csv.Number(block.YearAt(index));
                }

                foreach (double[]? column in columns)
                {
                    csv.Number(column?[index]);
                }

                csv.EndRow();
            }
        }
    }

    private static async Task WriteParquetAsync(
        Stream stream, IReadOnlyList<string> metrics, bool isByYear, IEnumerable<SampleBlock> blocks)
    {
        DataField[] fields =
        [
            new DataField<string>(KeyColumns[0]),
            new DataField<string>(KeyColumns[1]),
            new DataField<long>(KeyColumns[2]),
            .. isByYear ? new[] { new DataField<int>(YearColumn) } : [],
            .. metrics.Select(name => new DataField<double?>(name)),
        ];
        await using ParquetWriter writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream).ConfigureAwait(false);
        foreach (SampleBlock block in blocks)
        {
            int count = block.Lines;
            using ParquetRowGroupWriter rows = writer.CreateRowGroup();
            await rows.WriteAsync(fields[0], Enumerable.Repeat(block.Case.Name, count).ToArray()).ConfigureAwait(false);
            await rows.WriteAsync(fields[1], Enumerable.Repeat(block.Policy, count).ToArray()).ConfigureAwait(false);
            await rows
                .WriteAsync<long>(fields[2], Enumerable.Range(0, count).Select(block.ReplicationAt).ToArray())
                .ConfigureAwait(false);
            if (isByYear)
            {
                await rows.WriteAsync<int>(fields[3], Enumerable.Range(0, count).Select(block.YearAt).ToArray()).ConfigureAwait(false);
            }

            foreach ((DataField field, double[]? column) in fields[^metrics.Count..].Zip(ColumnsOf(block, metrics)))
            {
                double?[] cells = column is null ? new double?[count] : Array.ConvertAll(column, value => (double?)value);
                await rows.WriteAsync<double>(field, cells).ConfigureAwait(false);
            }
        }
    }
}
