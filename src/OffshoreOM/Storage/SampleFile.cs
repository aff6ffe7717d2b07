using System.Text;
using OffshoreOM.Results;
using OffshoreOM.Studies;
using Parquet;
using Parquet.Schema;

namespace OffshoreOM.Storage;

/// <summary>Consecutive replications of one row, with a column of values for each of its metrics.</summary>
internal sealed record SampleBlock(StudyCase Case, string Policy, long FirstReplication, double[][] Columns);

/// <summary>Writes every replication as a table: case, policy, replication, and a column for each metric.</summary>
internal static class SampleFile
{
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
    public static void Write(Stream stream, string path, IReadOnlyList<string> metrics, IEnumerable<SampleBlock> blocks)
    {
        if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            WriteCsv(stream, metrics, blocks);
        }
        else
        {
            WriteParquetAsync(stream, metrics, blocks).GetAwaiter().GetResult();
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

    private static double[]?[] ColumnsOf(SampleBlock block, IReadOnlyList<string> metrics)
    {
        List<string> own = [.. block.Case.Scenario.Metrics.Select(metric => metric.Info.Name)];
        return [.. metrics.Select(name => block.Columns.ElementAtOrDefault(own.IndexOf(name)))];
    }

    private static void WriteCsv(Stream stream, IReadOnlyList<string> metrics, IEnumerable<SampleBlock> blocks)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        var csv = new CsvWriter(text);
        csv.Row([.. KeyColumns, .. metrics]);
        foreach (SampleBlock block in blocks)
        {
            double[]?[] columns = ColumnsOf(block, metrics);
            for (int index = 0; index < block.Columns[0].Length; index++)
            {
                csv.Text(block.Case.Name).Text(block.Policy).Number(block.FirstReplication + index);
                foreach (double[]? column in columns)
                {
                    csv.Number(column?[index]);
                }

                csv.EndRow();
            }
        }
    }

    private static async Task WriteParquetAsync(Stream stream, IReadOnlyList<string> metrics, IEnumerable<SampleBlock> blocks)
    {
        DataField[] fields =
        [
            new DataField<string>(KeyColumns[0]),
            new DataField<string>(KeyColumns[1]),
            new DataField<long>(KeyColumns[2]),
            .. metrics.Select(name => new DataField<double?>(name)),
        ];
        await using ParquetWriter writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream).ConfigureAwait(false);
        foreach (SampleBlock block in blocks)
        {
            int count = block.Columns[0].Length;
            using ParquetRowGroupWriter rows = writer.CreateRowGroup();
            await rows.WriteAsync(fields[0], Enumerable.Repeat(block.Case.Name, count).ToArray()).ConfigureAwait(false);
            await rows.WriteAsync(fields[1], Enumerable.Repeat(block.Policy, count).ToArray()).ConfigureAwait(false);
            await rows
                .WriteAsync<long>(fields[2], Enumerable.Range(0, count).Select(index => block.FirstReplication + index).ToArray())
                .ConfigureAwait(false);
            foreach ((DataField field, double[]? column) in fields[3..].Zip(ColumnsOf(block, metrics)))
            {
                double?[] cells = column is null ? new double?[count] : Array.ConvertAll(column, value => (double?)value);
                await rows.WriteAsync<double>(field, cells).ConfigureAwait(false);
            }
        }
    }
}
