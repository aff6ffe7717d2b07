using System.Numerics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using OffshoreOM.Statistics;
using OffshoreOM.Storage;

namespace OffshoreOM.Running.Sampling;

/// <summary>
/// Keeps every replication's metrics on disk until the run ends. Each chunk has a fixed place, so a resumed run
/// simply writes again what came after its checkpoint, and the samples come out row by row whatever the batching.
/// A checkpoint holds a checksum for each group, by which samples that were lost or spoilt since are noticed.
/// </summary>
internal sealed class SampleSpool(string path, FileOptions options = FileOptions.None) : IMergeable, IDisposable
{
    private const int ColumnBytes = Observations.ChunkSize * sizeof(double);
    private const int ChunksPerBlock = 256;
    private const uint EmptyChecksum = uint.MaxValue;

    private readonly SafeFileHandle file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, options);
    private readonly List<Stretch> stretches = [];
    private readonly List<uint> checksums = [];
    private IOException? failure;

    /// <param name="stored">The replications of this group that an earlier process has simulated.</param>
    /// <returns>False if the file no longer holds those. The group then starts anew.</returns>
    public bool StartGroup(RowGroup group, long firstReplication, long stored)
    {
        stretches.Add(new Stretch(
            [.. group.Trials.Skip(group.Borrowed)],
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
        foreach (MetricValues values in rows[^stretch.Trials.Length..].SelectMany(row => row.Slab))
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

        return new SampleBlock(trial.Case, trial.Policy.Name, stretch.FirstReplication + first, columns);
    }

    /// <summary>The part of the file that belongs to one group of rows.</summary>
    private sealed record Stretch(Trial[] Trials, long FirstReplication, long Offset, long Replications = 0)
    {
        public int ChunkBytes { get; } = Trials.Sum(trial => trial.Case.Scenario.Metrics.Count) * ColumnBytes;

        public long OffsetOf(long chunk) => Offset + (chunk * ChunkBytes);
    }
}
