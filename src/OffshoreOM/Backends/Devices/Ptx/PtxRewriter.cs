using System.Reflection;
using System.Text.RegularExpressions;
using ILGPU;

namespace OffshoreOM.Backends.Devices.Ptx;

/// <summary>
/// Tells NVIDIA's assembler what ILGPU leaves out. ILGPU's accesses are generic, so each must find its address space at run time, and
/// each store forces every parameter to be read again. Here they become global, and read-only in a buffer that the kernel never writes.
/// </summary>
/// <remarks>It relies on a kernel's buffers not overlapping.</remarks>
internal static partial class PtxRewriter
{
    private const string HotBuffer = "hotState";

    /// <summary>The code is returned as it is if any access cannot be followed to a buffer, as in a kernel with local memory.</summary>
    public static string Rewrite(string ptx, MethodInfo kernel)
    {
        string[] buffers = [.. kernel.GetParameters().Where(view => view.ParameterType.IsAssignableTo(typeof(IArrayView)))
            .Select(view => view.Name!)];
        int start = ptx.IndexOf('{', ptx.IndexOf(".entry", StringComparison.Ordinal)) + 1;
        int end = ptx.IndexOf("\n}", start, StringComparison.Ordinal);
        string[] texts = ConstantIndex().Replace(ptx[start..end], WithOffsetInBytes).Split('\n');
        AddressedLine[] lines = new PtxAddresses(buffers).Follow(Array.ConvertAll(texts, text => new PtxLine(text)));
        if (Array.Exists(lines, IsObscure))
        {
            return ptx;
        }

        int written = lines.Where(line => line.Line.Is("st")).Aggregate(0, (so, line) => so | line.Accessed.Buffers);
        HotRegisters? hot = Array.IndexOf(buffers, HotBuffer) is >= 0 and int index ? HotRegisters.For(lines, 1 << index) : null;
        IEnumerable<string> body = lines.SelectMany(line => hot?.Replace(line) ?? InGlobalSpace(line, written));
        return $"{ptx[..start]}\n{hot?.Declarations}{string.Join('\n', body)}{ptx[end..]}";
    }

    /// <summary>ILGPU multiplies even a constant index by its element's size at run time, in a register that serves nothing else.</summary>
    [GeneratedRegex(@"mul\.wide\.u32\s+(%rd\d+), (?<index>\d{1,6}), (?<size>\d{1,3});\s+(?<addition>add\.u64\s+%rd\d+, %rd\d+), \1;")]
    private static partial Regex ConstantIndex();

    private static string WithOffsetInBytes(Match found) => FormattableString.Invariant(
        $"{found.Groups["addition"]}, {PtxLine.ConstantOf(found.Groups["index"].Value) * PtxLine.ConstantOf(found.Groups["size"].Value)};");

    private static bool IsObscure(AddressedLine followed) =>
        (followed.Line.Base is ['%', ..] && (!followed.Line.IsGenericAccess || followed.Accessed.Buffers == 0))
        || followed.Line.Is("atom") || followed.Line.Is("red") || followed.Line.Is("call") || followed.Line.Is("cvta");

    /// <param name="written">The buffers into which the kernel stores.</param>
    private static IEnumerable<string> InGlobalSpace(AddressedLine followed, int written)
    {
        PtxLine line = followed.Line;
        if (line.IsGenericAccess)
        {
            string space = (followed.Accessed.Buffers & written) == 0 ? ".global.nc" : ".global";
            return [line.Text.Insert(line.Text.IndexOf(line.Opcode, StringComparison.Ordinal) + "ld".Length, space)];
        }

        return line.Is("ld") && followed.Written.Buffers != 0
            ? [line.Text, $"\tcvta.to.global.u64\t{line.Targets[0]}, {line.Targets[0]};"]
            : [line.Text];
    }
}
