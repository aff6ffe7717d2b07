using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using OffshoreOM.Statistics;

namespace OffshoreOM.Running;

/// <summary>Consecutive replications of one row, with a column of values for each of its metrics.</summary>
internal sealed record SampleBlock(Trial Trial, long FirstReplication, double[][] Columns);

/// <summary>
/// Keeps every replication's metrics on disk until the run ends. Each chunk has a fixed place, so a resumed run
/// simply writes again what came after its checkpoint, and the samples come out row by row whatever the batching.
/// </summary>
internal sealed class SampleSpool(string path) : IDisposable
{
    private const int ColumnBytes = Observations.ChunkSize * sizeof(double);
    private const int ChunksPerBlock = 256;

    private readonly SafeFileHandle file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite);
    private readonly List<Stretch> stretches = [];

    public void StartGroup(RowGroup group, long firstReplication) => stretches.Add(new Stretch(
        [.. group.Trials.Skip(group.Borrowed)],
        firstReplication,
        stretches is [.., Stretch last] ? last.OffsetOf(RowGroup.ChunksIn(last.Replications)) : 0));

    public void EndGroup(long replications) => stretches[^1] = stretches[^1] with { Replications = replications };

    /// <summary>Writes the chunk that the rows of the current group hold.</summary>
    public void Write(RowAccumulator[] rows, long firstReplication)
    {
        Stretch stretch = stretches[^1];
        byte[] chunk = new byte[stretch.ChunkBytes];
        int column = 0;
        foreach (MetricValues values in rows[^stretch.Trials.Length..].SelectMany(row => row.Chunk))
        {
            MemoryMarshal.AsBytes(values.Values).CopyTo(chunk.AsSpan(ColumnBytes * column++));
        }

        RandomAccess.Write(file, chunk, stretch.OffsetOf((firstReplication - stretch.FirstReplication) / Observations.ChunkSize));
    }

    public IEnumerable<SampleBlock> Read()
    {
        foreach (Stretch stretch in stretches)
        {
            long rowOffset = 0;
            foreach (Trial trial in stretch.Trials)
            {
                for (long first = 0; first < stretch.Replications; first += ChunksPerBlock * Observations.ChunkSize)
                {
                    yield return ReadBlock(stretch, trial, rowOffset, first);
                }

                rowOffset += trial.Case.Scenario.Metrics.Count * ColumnBytes;
            }
        }
    }

    public void Dispose() => file.Dispose();

    private SampleBlock ReadBlock(Stretch stretch, Trial trial, long rowOffset, long first)
    {
        int count = (int)Math.Min(ChunksPerBlock * Observations.ChunkSize, stretch.Replications - first);
        double[][] columns = [.. trial.Case.Scenario.Metrics.Select(_ => new double[count])];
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

        return new SampleBlock(trial, stretch.FirstReplication + first, columns);
    }

    /// <summary>The part of the file that belongs to one group of rows.</summary>
    private sealed record Stretch(Trial[] Trials, long FirstReplication, long Offset, long Replications = 0)
    {
        public int ChunkBytes { get; } = Trials.Sum(trial => trial.Case.Scenario.Metrics.Count) * ColumnBytes;

        public long OffsetOf(long chunk) => Offset + (chunk * ChunkBytes);
    }
}
