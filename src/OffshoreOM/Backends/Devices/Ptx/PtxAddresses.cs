namespace OffshoreOM.Backends.Devices.Ptx;

/// <summary>What is known of a register that may hold an address. The default is that of one which holds none.</summary>
/// <param name="Buffers">A bit for each of the kernel's buffers into which it may point.</param>
/// <param name="Variables">How many run-time values were added to the buffer's start: 0, 1, or <see cref="Unknown"/>.</param>
/// <param name="Offset">The constant bytes that were added too.</param>
internal readonly record struct PtxAddress(int Buffers, int Variables = 0, int Offset = 0)
{
    public const int Unknown = 2;

    public PtxAddress Or(PtxAddress other) =>
        Buffers == 0 || this == other ? other : other.Buffers == 0 ? this : new(Buffers | other.Buffers, Unknown);

    /// <param name="bytes">Null for a run-time value.</param>
    public PtxAddress Plus(int? bytes) =>
        Variables + (bytes is null ? 1 : 0) >= Unknown ? new(Buffers, Unknown)
        : bytes is null ? this with { Variables = Variables + 1 }
        : this with { Offset = Offset + bytes.Value };
}

/// <summary>A line, with the addresses in the registers that it uses.</summary>
/// <param name="Accessed">Of a load or store, without its displacement.</param>
/// <param name="Read">Any address among its other operands.</param>
internal sealed record AddressedLine(PtxLine Line, PtxAddress Accessed, PtxAddress Read, PtxAddress Written);

/// <summary>
/// Follows each address of a kernel back to the parameter that it came from. A register holds what its own block last wrote to it, and
/// failing that, whatever any block may have left there. That can only err towards too many buffers.
/// </summary>
/// <param name="buffers">The names of the kernel's views, in the order of their bits.</param>
internal sealed class PtxAddresses(string[] buffers)
{
    private readonly Dictionary<string, PtxAddress> inBlock = [], betweenBlocks = [];
    private bool hasGrown;

    public AddressedLine[] Follow(PtxLine[] lines)
    {
        AddressedLine[] followed;
        do
        {
            hasGrown = false;
            followed = Array.ConvertAll(lines, Step);
            LeaveBlock();
            inBlock.Clear();
        }
        while (hasGrown);
        return followed;
    }

    private AddressedLine Step(PtxLine line)
    {
        if (line.IsLabel || line.Is("bra"))
        {
            LeaveBlock();
        }

        if (line.IsLabel)
        {
            inBlock.Clear();
        }

        PtxAddress read = line.Sources.Aggregate(default(PtxAddress), (so, source) => so.Or(In(source)));
        var followed = new AddressedLine(line, line.Base is null ? default : In(line.Base), read, WrittenBy(line, read));
        foreach (string target in line.Targets)
        {
            inBlock[target] = line.IsGuarded ? followed.Written.Or(In(target)) : followed.Written;
        }

        return followed;
    }

    private PtxAddress WrittenBy(PtxLine line, PtxAddress read)
    {
        // A view is its address and then its length. ILGPU calls the parameter _name_123.
        if (line is { Opcode: "ld.param.b64", Displacement: 0, Base: ['_', .. string name] })
        {
            return Array.IndexOf(buffers, name[..name.LastIndexOf('_')]) is >= 0 and int buffer ? new(1 << buffer) : default;
        }

        return read.Buffers == 0 || line.Opcode == "mov.b64" ? read
            : line is { Opcode: "add.u64", Sources: [_, string addend] } && In(addend).Buffers == 0 ? read.Plus(PtxLine.ConstantOf(addend))
            : new(read.Buffers, PtxAddress.Unknown);
    }

    private PtxAddress In(string register) =>
        inBlock.TryGetValue(register, out PtxAddress address) ? address : betweenBlocks.GetValueOrDefault(register);

    private void LeaveBlock()
    {
        foreach ((string register, PtxAddress address) in inBlock)
        {
            PtxAddress known = betweenBlocks.GetValueOrDefault(register);
            hasGrown |= (betweenBlocks[register] = known.Or(address)) != known;
        }
    }
}
