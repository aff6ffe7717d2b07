using static System.FormattableString;

namespace OffshoreOM.Backends.Devices.Ptx;

/// <summary>
/// Keeps a thread's hot records in registers: it loads them once at the kernel's start, and stores them once at its end. ILGPU cannot,
/// since it does not know that no other access reaches them.
/// </summary>
internal sealed class HotRegisters
{
    private readonly int buffer;

    /// <summary>The line that finds the thread's own part of the buffer.</summary>
    private readonly AddressedLine start;
    private readonly int[] words;

    private HotRegisters(int buffer, AddressedLine start, int[] words) => (this.buffer, this.start, this.words) = (buffer, start, words);

    public string Declarations => Invariant($"\t.reg .b32\t%hot<{words[^1] + 1}>;\n\t.reg .b64\t%pair<1>;\n\t.reg .b64\t%home<1>;");

    /// <summary>
    /// Null unless every access to the buffer is at a constant distance from one address, which is found before the first branch. The
    /// records then stay in memory, which is slower and as correct.
    /// </summary>
    /// <param name="buffer">Its bit.</param>
    public static HotRegisters? For(AddressedLine[] lines, int buffer)
    {
        AddressedLine[] accesses = Array.FindAll(lines, line => (line.Accessed.Buffers & buffer) != 0);
        AddressedLine[] derived = Array.FindAll(lines, line => (line.Read.Buffers & buffer) != 0);
        bool IsFixed(PtxAddress address) => address.Buffers == buffer && address.Variables == 1;

        return accesses.Length > 0
            && Array.FindAll(derived, line => line.Read.Variables == 0) is [AddressedLine start]
            && lines.TakeWhile(line => !line.Line.Is("bra")).Contains(start)
            && start.Written.Offset == 0
            && derived.All(line => IsFixed(line.Written) && line.Line.Targets.Length == 1)
            && accesses.All(line => IsFixed(line.Accessed) && !line.Line.IsGuarded && WordsOf(line).Length > 0)
            && !lines.SkipWhile(line => line != start).Any(line => line.Line.Is("ret") && line.Line.IsGuarded)
                ? new HotRegisters(buffer, start, [.. accesses.SelectMany(WordsOf).Distinct().Order()])
                : null;
    }

    /// <summary>What takes a line's place; null if it stays.</summary>
    public IEnumerable<string>? Replace(AddressedLine followed)
    {
        PtxLine line = followed.Line;
        return followed == start
                ? [line.Text, $"\tmov.b64\t%home0, {line.Targets[0]};", .. EachWord("ld.global.b32\t%hot{0}, [%home0+{1}]")]
            : line.Is("ret") && !line.IsGuarded ? [.. EachWord("st.global.b32\t[%home0+{1}], %hot{0}"), line.Text]
            : followed.Read.Buffers == buffer ? []
            : followed.Accessed.Buffers == buffer ? Moves(line, WordsOf(followed))
            : null;
    }

    /// <summary>Empty for a kind of access that has no register to match.</summary>
    private static int[] WordsOf(AddressedLine access)
    {
        int first = (access.Accessed.Offset + access.Line.Displacement) / sizeof(int);
        int wordsEach = access.Line.Opcode[^3..] switch
        {
            "b32" or "f32" => 1,
            "b64" => 2,
            _ => 0,
        };
        return [.. Enumerable.Range(first, wordsEach * ValuesOf(access.Line).Length)];
    }

    private static string[] ValuesOf(PtxLine access) => access.Is("ld") ? access.Targets : access.Sources;

    private static IEnumerable<string> Moves(PtxLine access, int[] words) =>
        ValuesOf(access).Zip(words.Chunk(words.Length / ValuesOf(access).Length), (value, held) => Move(access, value, held));

    private static string Move(PtxLine access, string value, int[] words)
    {
        string move = $"\tmov.{access.Opcode[^3..]}\t";
        string held = words is [int low, int high] ? Invariant($"{{%hot{low}, %hot{high}}}") : Invariant($"%hot{words[0]}");

        // A constant cannot be split into two registers directly.
        return access.Is("ld") ? $"{move}{value}, {held};"
            : words.Length == 1 ? $"{move}{held}, {value};"
            : $"{move}%pair0, {value};\n{move}{held}, %pair0;";
    }

    /// <param name="format">Of an instruction, with a word's number and its offset in bytes.</param>
    private IEnumerable<string> EachWord(string format) =>
        words.Select(word => $"\t{string.Format(System.Globalization.CultureInfo.InvariantCulture, format, word, word * sizeof(int))};");
}
