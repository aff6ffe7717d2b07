using System.Numerics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using OffshoreOM.Models;
using OffshoreOM.Running.Years;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Running.Sampling;

/// <summary>
/// Keeps every replication's metrics on disk until the run ends. Each chunk has a fixed place, so a resumed run
/// simply writes again what came after its checkpoint, and the samples come out row by row whatever the batching.
/// A checkpoint holds a checksum for each group, by which samples that were lost or spoilt since are noticed.
/// </summary>
/// <param name="isByYear">Keeps each year's metrics in place of the lifetime's.</param>
internal sealed class SampleSpool(string path, bool isByYear = false, FileOptions options = FileOptions.None) : IMergeable, IDisposable
{
    private const int ColumnBytes = Observations.ChunkSize * sizeof(double);
    private const uint EmptyChecksum = uint.MaxValue;

    private readonly SafeFileHandle file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, options);
    private readonly List<Stretch> stretches = [];
    private readonly List<uint> checksums = [];
    private IOException? failure;

    /// <summary>Those that some row has.</summary>
    public IEnumerable<string> Metrics => stretches.SelectMany(stretch => stretch.Rows).SelectMany(row => row.Metrics).Distinct();

    /// <summary>A lifetime's years make a block so much larger.</summary>
    private int ChunksPerBlock => isByYear ? 8 : 256;

    /// <param name="stored">The replications of this group that an earlier process has simulated.</param>
    /// <returns>False if the file no longer holds those. The group then starts anew.</returns>
    public bool StartGroup(RowGroup group, long firstReplication, long stored)
    {
        stretches.Add(new Stretch(
            [.. group.Trials.Skip(group.Borrowed).Select(RowOf)],
            firstReplication,
            stretches is [.., Stretch last] ? last.OffsetOf(RowGroup.ChunksIn(last.Replications)) : 0));
        uint? found = ChecksumOnDisk(stretches[^1] with { Replications = stored });
        if (checksums.Count < stretches.Count)
        {
            // Checkpoints of version 1.0 have no checksums, so there the length of the file must do.
            checksums.Add(found ?? EmptyChecksum);
        }

        bool isIntact = found == checksums[stretches.Count - 1];
        checksums[stretches.Count - 1] = isIntact ? found!.Value : EmptyChecksum;
        return isIntact;
    }

    public void EndGroup(long replications) => stretches[^1] = stretches[^1] with { Replications = replications };

    /// <summary>Writes the chunk that the rows of the current group hold. A full disk costs the samples, but not the run.</summary>
    public void Write(RowAccumulator[] rows, long firstReplication)
    {
        Stretch stretch = stretches[^1];
        byte[] chunk = new byte[stretch.ChunkBytes];
        int column = 0;
        foreach (MetricValues values in rows[^stretch.Rows.Length..].SelectMany(ValuesOf))
        {
            MemoryMarshal.AsBytes(values.Values).CopyTo(chunk.AsSpan(ColumnBytes * column++));
        }

        checksums[stretches.Count - 1] = Extend(checksums[stretches.Count - 1], chunk);
        try
        {
            if (failure is null)
            {
                RandomAccess.Write(file, chunk, stretch.OffsetOf((firstReplication - stretch.FirstReplication) / Observations.ChunkSize));
            }
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            failure = new IOException($"{path} could not hold them: {error.Message}", error);
            Vacate();
        }
    }

    /// <exception cref="IOException">The file does not hold what was simulated.</exception>
    public IEnumerable<SampleBlock> Read()
    {
        if (failure is not null || stretches.Where((stretch, index) => ChecksumOnDisk(stretch) != checksums[index]).Any())
        {
            throw failure ?? new IOException($"{path} has lost samples that were already simulated.");
        }

        foreach (Stretch stretch in stretches)
        {
            long rowOffset = 0;
            foreach (SpooledRow row in stretch.Rows)
            {
                for (long first = 0; first < stretch.Replications; first += ChunksPerBlock * Observations.ChunkSize)
                {
                    yield return ReadBlock(stretch, row, rowOffset, first);
                }

                rowOffset += row.Columns * ColumnBytes;
            }
        }
    }

    public void Save(BinaryWriter writer)
    {
        writer.Write(checksums.Count);
        checksums.ForEach(writer.Write);
    }

    public void Absorb(BinaryReader reader) => checksums.AddRange(Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadUInt32()));

    public void Dispose() => file.Dispose();

    private static uint Extend(uint checksum, ReadOnlySpan<byte> chunk)
    {
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(chunk))
        {
            checksum = BitOperations.Crc32C(checksum, word);
        }

        return checksum;
    }

    /// <summary>Gives the disk back to the checkpoints and the result.</summary>
    private void Vacate()
    {
        if (RandomAccess.GetLength(file) > 0)
        {
            RandomAccess.SetLength(file, 0);
        }
    }

    /// <summary>Null if the file ends too soon.</summary>
    private uint? ChecksumOnDisk(Stretch stretch)
    {
        uint checksum = EmptyChecksum;
        byte[]? chunk = null;
        for (long index = 0; index < RowGroup.ChunksIn(stretch.Replications); index++)
        {
            if (RandomAccess.Read(file, chunk ??= new byte[stretch.ChunkBytes], stretch.OffsetOf(index)) < chunk.Length)
            {
                return null;
            }

            checksum = Extend(checksum, chunk);
        }

        return checksum;
    }

    private SampleBlock ReadBlock(Stretch stretch, SpooledRow row, long rowOffset, long first)
    {
        int count = (int)Math.Min(ChunksPerBlock * Observations.ChunkSize, stretch.Replications - first);
        double[][] columns = [.. Enumerable.Range(0, row.Columns).Select(_ => new double[count])];
        double[] chunk = new double[columns.Length * Observations.ChunkSize];
        for (int start = 0; start < count; start += Observations.ChunkSize)
        {
            Span<byte> bytes = MemoryMarshal.AsBytes(chunk.AsSpan());
            if (RandomAccess.Read(file, bytes, stretch.OffsetOf((first + start) / Observations.ChunkSize) + rowOffset) < bytes.Length)
            {
                throw new IOException($"{path} has lost samples that were already simulated.");
            }

            for (int column = 0; column < columns.Length; column++)
            {
                chunk
                    .AsSpan(column * Observations.ChunkSize, Math.Min(Observations.ChunkSize, count - start))
                    .CopyTo(columns[column].AsSpan(start));
            }
        }

        // The spool has a column for each year and metric, and the file has a row for each lifetime and year.
        double[] ByYear(int metric, int years) =>
            [.. Enumerable.Range(0, count * years).Select(line => columns[(line % years * row.Metrics.Length) + metric][line / years])];

        return new SampleBlock(
            row.Trial.Case,
            row.Trial.Policy.Name,
            stretch.FirstReplication + first,
            row.Metrics,
            row.Years is { } own ? [.. row.Metrics.Select((_, metric) => ByYear(metric, own.Length))] : columns,
            row.Years);
    }

    private SpooledRow RowOf(Trial trial)
    {
        YearlySeries? series = isByYear ? new YearlySeries((IYearlyResults)trial.Case.Scenario, hasNominal: false) : null;
        IEnumerable<Metric> metrics = series?.Metrics.Take(series.PerYear) ?? trial.Case.Scenario.Metrics;
        return new SpooledRow(trial, [.. metrics.Select(metric => metric.Info.Name)], series?.Years.Select(year => year.Year).ToArray());
    }

    private IEnumerable<MetricValues> ValuesOf(RowAccumulator row) => !isByYear ? row.Slab
        : row.Years!.HasUnevenYears ? throw new InputException("the uncertain inputs change which years are simulated", "--by-year")
        : row.Years.RealSlab;

    /// <param name="Years">Null unless each has its own columns.</param>
    private sealed record SpooledRow(Trial Trial, string[] Metrics, int[]? Years)
    {
        public int Columns => Metrics.Length * (Years?.Length ?? 1);
    }

    /// <summary>The part of the file that belongs to one group of rows.</summary>
    private sealed record Stretch(SpooledRow[] Rows, long FirstReplication, long Offset, long Replications = 0)
    {
        public int ChunkBytes { get; } = Rows.Sum(row => row.Columns) * ColumnBytes;

        public long OffsetOf(long chunk) => Offset + (chunk * ChunkBytes);
    }
}
