using System.Text;
using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace OffshoreOM.Tables;

/// <summary>A Parquet file, with its column names as the first row. A column is decoded only when a cell of it is asked for.</summary>
internal sealed class ParquetRows : RowReader
{
    private readonly string path;
    private readonly Stream file;
    private readonly ParquetReader reader;
    private readonly DataField[] fields;
    private readonly Func<int, object?>?[] columns;
    private int group = -1;
    private int groupRows;
    private int rowInGroup;
    private int line;

    public ParquetRows(DataSource source)
    {
        path = source.Path;
        file = source.OpenSeekable();
        try
        {
            reader = Wait(() => ParquetReader.CreateAsync(file));
            fields = [.. reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray)];
            columns = new Func<int, object?>?[fields.Length];
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public override int Line => line;

    public override int Count => fields.Length;

    public override bool Read()
    {
        if (++line == 1)
        {
            return true;
        }

        rowInGroup++;
        while (rowInGroup >= groupRows)
        {
            if (++group >= reader.RowGroupCount)
            {
                return false;
            }

            Array.Clear(columns);
            rowInGroup = 0;
            groupRows = Limited(reader.RowGroups[group].RowCount);
        }

        return true;
    }

    public override void Dispose() => file.Dispose();

    protected override ReadOnlySpan<char> Cell(int column) =>
        line == 1 ? fields[column].Name : CellText.Of((columns[column] ??= DataFile.Guard(path, () => Decode(fields[column])))(rowInGroup));

    /// <summary>The library is asynchronous only. Waiting on the thread pool cannot deadlock a caller's user interface.</summary>
    private static T Wait<T>(Func<Task<T>> read) => Task.Run(read).GetAwaiter().GetResult();

    private static int Limited(long rows) =>
        rows is >= 0 and <= FileTable.MostRows
            ? (int)rows
            : throw new InvalidDataException($"A row group claims {rows} rows; the limit is {FileTable.MostRows}.");

    private Func<int, object?> Decode(DataField field)
    {
        using ParquetRowGroupReader rows = reader.OpenRowGroupReader(group);
        Parquet.Meta.ColumnMetaData? stored = rows.GetMetadata(field)?.MetaData;
        if (stored?.NumValues != groupRows)
        {
            throw new InvalidDataException($"Column '{field.Name}' does not have a value for each row.");
        }

        // Writers frame this codec in different ways, and the wrong reading gives wrong numbers instead of an error.
        if (stored.Codec == Parquet.Meta.CompressionCodec.LZ4)
        {
            throw new NotSupportedException("the deprecated LZ4 compression");
        }

        using RawColumnData data = Wait(() => rows.ReadRawColumnDataBaseAsync(field).AsTask());
        return data switch
        {
            RawColumnData<long> clock when field is TimeDataField time =>
                Spread(clock, field, value => TimeSpan.FromTicks(time.Precision == TimeUnitPrecision.Nanos ? value / 100 : value * 10)),
            RawColumnData<int> clock when field is TimeDataField => Spread(clock, field, value => TimeSpan.FromMilliseconds(value)),
            RawColumnData<double> values => Spread(values, field),
            RawColumnData<float> values => Spread(values, field),
            RawColumnData<decimal> values => Spread(values, field),
            RawColumnData<long> values => Spread(values, field),
            RawColumnData<int> values => Spread(values, field),
            RawColumnData<short> values => Spread(values, field),
            RawColumnData<sbyte> values => Spread(values, field),
            RawColumnData<ulong> values => Spread(values, field),
            RawColumnData<uint> values => Spread(values, field),
            RawColumnData<ushort> values => Spread(values, field),
            RawColumnData<byte> values => Spread(values, field),
            RawColumnData<bool> values => Spread(values, field),
            RawColumnData<DateTime> values => Spread(values, field),
            RawColumnData<DateOnly> values => Spread(values, field, date => date.ToDateTime(default)),
            RawColumnData<ReadOnlyMemory<char>> values => Spread(values, field),
            RawColumnData<ReadOnlyMemory<byte>> values => Spread(values, field, bytes => Encoding.UTF8.GetString(bytes.Span)),
            _ => _ => null,
        };
    }

    /// <summary>Parquet stores only the values present. This puts each back on its row.</summary>
    private Func<int, object?> Spread<T>(RawColumnData<T> data, DataField field, Func<T, object>? convert = null)
        where T : struct
    {
        var values = new T[groupRows];
        var isPresent = new bool[groupRows];
        for (int row = 0, next = 0; row < groupRows; row++)
        {
            isPresent[row] = field.MaxDefinitionLevel == 0 || data.DefinitionLevels[row] != 0;
            values[row] = isPresent[row] ? data.Values[next++] : default;
        }

        return row => !isPresent[row] ? null : convert?.Invoke(values[row]) ?? values[row];
    }
}
