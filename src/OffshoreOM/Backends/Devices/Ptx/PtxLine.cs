namespace OffshoreOM.Backends.Devices.Ptx;

/// <summary>One line of the PTX that ILGPU writes, which never holds more than one instruction.</summary>
internal sealed class PtxLine
{
    public PtxLine(string text)
    {
        string[] words = text.Split([' ', '\t', ',', ';', '{', '}', '\r'], StringSplitOptions.RemoveEmptyEntries);
        (Text, IsGuarded) = (text, words is [['@', ..], ..]);
        words = IsGuarded ? words[1..] : words;
        (Opcode, Operands) = words is [[>= 'a' and <= 'z', ..] opcode, .. var operands] ? (opcode, operands) : ("", []);
        IsLabel = words is [[.., ':']];
        if (Is("ld") || Is("st"))
        {
            string[] parts = Operands[Is("ld") ? ^1 : 0].Trim('[', ']').Split('+');
            (Base, Displacement) = (parts[0], parts is [_, string bytes] ? ConstantOf(bytes)!.Value : 0);
        }
    }

    public string Text { get; }

    public bool IsLabel { get; }

    public bool IsGuarded { get; }

    /// <summary>With its modifiers, such as "ld.param.b64". It is empty for a line without an instruction.</summary>
    public string Opcode { get; }

    public string[] Operands { get; }

    /// <summary>The register or parameter that a load or store goes through.</summary>
    public string? Base { get; }

    public int Displacement { get; }

    /// <summary>A load or store that names no address space.</summary>
    public bool IsGenericAccess => Base is ['%', ..] && Opcode.Split('.') is [_, _] or [_, "v2" or "v4", _];

    /// <summary>The operands that it writes.</summary>
    public string[] Targets => Is("st") || Is("bra") || Operands is [] ? [] : Is("ld") ? Operands[..^1] : Operands[..1];

    /// <summary>The operands that it reads, but for an address.</summary>
    public string[] Sources => Is("ld") || Operands is [] ? [] : Operands[1..];

    public static int? ConstantOf(string operand) =>
        int.TryParse(operand, System.Globalization.CultureInfo.InvariantCulture, out int value) ? value : null;

    public bool Is(string instruction) => Opcode.Split('.')[0] == instruction;
}
