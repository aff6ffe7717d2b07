using System.Runtime.CompilerServices;
using ILGPU;
using ILGPU.Runtime;

namespace OffshoreOM.Backends.Devices;

/// <summary>The tables on a device, side by side in one buffer. A table is sent again only if others have needed its room.</summary>
internal sealed class DeviceTables(Accelerator accelerator) : IDisposable
{
    /// <summary>Keeps every table as well aligned as an allocation of its own.</summary>
    private const int AlignmentWords = 64;

    private readonly DeviceBuffer<int> buffer = new(accelerator);

    /// <summary>Weak, so that the host can let go of a table that it is done with.</summary>
    private readonly ConditionalWeakTable<SharedTable, StrongBox<int>> starts = [];
    private long roomWords, usedWords;

    public int Allocations => buffer.Allocations;

    public ArrayView<int> Hold(IReadOnlyList<SharedTable> tables)
    {
        if (usedWords + tables.Where(table => !starts.TryGetValue(table, out _)).Sum(WordsFor) > roomWords)
        {
            starts.Clear();
            (usedWords, roomWords) = (0, Math.Max(roomWords, tables.Sum(WordsFor)));
        }

        ArrayView<int> all = buffer.Reserve(roomWords);
        foreach (SharedTable table in tables.Where(table => !starts.TryGetValue(table, out _)))
        {
            if (table.Words.Length > 0)
            {
                all.SubView(usedWords, table.Words.Length).CopyFromCPU(new ReadOnlySpan<int>(table.Words));
            }

            starts.Add(table, new StrongBox<int>((int)usedWords));
            usedWords += WordsFor(table);
        }

        return all;
    }

    /// <summary>Of a table that is held.</summary>
    public int StartOf(SharedTable table) =>
        starts.TryGetValue(table, out StrongBox<int>? start) ? start.Value : throw new KeyNotFoundException();

    public void Dispose()
    {
        starts.Clear();
        (usedWords, roomWords) = (0, 0);
        buffer.Dispose();
    }

    /// <summary>Even an empty table gets room, so that its start lies within the buffer.</summary>
    private static long WordsFor(SharedTable table) => (table.Words.Length + (long)AlignmentWords) & -AlignmentWords;
}
