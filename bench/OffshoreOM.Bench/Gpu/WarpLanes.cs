using ILGPU;
using ILGPU.Backends.PTX;
using ILGPU.IR;
using ILGPU.IR.Intrinsics;
using ILGPU.IR.Values;
using OffshoreOM.Kernels.Lanes;

namespace OffshoreOM.Bench;

/// <summary>Lanes that are the threads of a warp. Each holds its own value, and all run the same lifetime in step.</summary>
internal readonly struct WarpInts(Ints1 own) : IIntLanes<WarpInts>
{
    public readonly Ints1 Own = own;

    /// <summary>Never read. The farm's sweep takes a type of one word for one lane.</summary>
    public readonly int SecondWord = Count;

    public static int Count => 32;

    public static WarpInts Indices => Warp.LaneIdx;

    public static implicit operator WarpInts(int value) => new(value);

    public static WarpInts operator +(WarpInts left, WarpInts right) => new(left.Own + right.Own);

    public static WarpInts operator -(WarpInts left, WarpInts right) => new(left.Own - right.Own);

    public static WarpInts operator *(WarpInts left, WarpInts right) => new(left.Own * right.Own);

    public static WarpInts operator &(WarpInts left, WarpInts right) => new(left.Own & right.Own);

    public static WarpInts operator |(WarpInts left, WarpInts right) => new(left.Own | right.Own);

    public static WarpInts operator ^(WarpInts left, WarpInts right) => new(left.Own ^ right.Own);

    public static WarpInts operator ~(WarpInts value) => new(~value.Own);

    public static WarpInts operator <<(WarpInts value, int bits) => new(value.Own << bits);

    public static WarpInts operator >>(WarpInts value, int bits) => new(value.Own >> bits);

    public static WarpInts operator >>>(WarpInts value, int bits) => new(value.Own >>> bits);

    public static WarpInts operator <(WarpInts left, WarpInts right) => new(left.Own < right.Own);

    public static WarpInts operator >(WarpInts left, WarpInts right) => new(left.Own > right.Own);

    public static WarpInts Load(ref int first) => After(ref first, Warp.LaneIdx);

    public static void Store(WarpInts value, ref int first) => After(ref first, Warp.LaneIdx) = value.Own.Value;

    public static int StoreChosen(WarpInts mask, WarpInts value, ref int first)
    {
        // The others go after the chosen, so that no thread branches.
        int chosen = LaneBits(mask), before = IntrinsicMath.PopCount(chosen & ((1 << Warp.LaneIdx) - 1));
        After(ref first, Select(mask, before, Count - 1 - Warp.LaneIdx + before).Own.Value) = value.Own.Value;
        return IntrinsicMath.PopCount(chosen);
    }

    public static WarpInts Select(WarpInts mask, WarpInts whereSet, WarpInts elsewhere) =>
        new(Ints1.Select(mask.Own, whereSet.Own, elsewhere.Own));

    public static int LaneBits(WarpInts mask) => WarpInstructions.Or(mask.Own.Value & (1 << Warp.LaneIdx), -1);

    public static int CountSet(WarpInts mask) => -Sum(mask);

    public static int Sum(WarpInts value) => WarpInstructions.Add(value.Own.Value, -1);

    public static WarpInts Min(WarpInts left, WarpInts right) => new(Ints1.Min(left.Own, right.Own));

    public static int Least(WarpInts value) => WarpInstructions.Min(value.Own.Value, -1);

    // ILGPU does not compile Unsafe.Add.
    private static unsafe ref int After(ref int first, int words)
    {
        fixed (int* address = &first)
        {
            return ref address[words];
        }
    }
}

internal readonly struct WarpFloats(Floats1 own) : IFloatLanes<WarpFloats, WarpInts>
{
    public readonly Floats1 Own = own;

    public static implicit operator WarpFloats(float value) => new(value);

    public static WarpFloats operator +(WarpFloats left, WarpFloats right) => new(left.Own + right.Own);

    public static WarpFloats operator -(WarpFloats left, WarpFloats right) => new(left.Own - right.Own);

    public static WarpFloats operator *(WarpFloats left, WarpFloats right) => new(left.Own * right.Own);

    public static WarpInts operator <(WarpFloats left, WarpFloats right) => new(left.Own < right.Own);

    public static WarpInts operator >(WarpFloats left, WarpFloats right) => new(left.Own > right.Own);

    public static WarpInts operator <=(WarpFloats left, WarpFloats right) => new(left.Own <= right.Own);

    public static WarpInts operator >=(WarpFloats left, WarpFloats right) => new(left.Own >= right.Own);

    public static WarpFloats Load(ref int first) => FromBits(WarpInts.Load(ref first));

    public static void Store(WarpFloats value, ref int first) => WarpInts.Store(ToBits(value), ref first);

    public static WarpFloats MultiplyAdd(WarpFloats left, WarpFloats right, WarpFloats addend) =>
        new(Floats1.MultiplyAdd(left.Own, right.Own, addend.Own));

    public static WarpFloats Min(WarpFloats left, WarpFloats right) => new(Floats1.Min(left.Own, right.Own));

    public static WarpFloats Max(WarpFloats left, WarpFloats right) => new(Floats1.Max(left.Own, right.Own));

    public static WarpFloats Select(WarpInts mask, WarpFloats whereSet, WarpFloats elsewhere) =>
        new(Floats1.Select(mask.Own, whereSet.Own, elsewhere.Own));

    public static float Least(WarpFloats value) => Floats1.FromBits(InOrder(WarpInts.Least(InOrder(ToBits(value).Own.Value)))).Value;

    public static WarpFloats FromInt(WarpInts value) => new(Floats1.FromInt(value.Own));

    public static WarpFloats FromBits(WarpInts bits) => new(Floats1.FromBits(bits.Own));

    public static WarpInts ToBits(WarpFloats value) => new(Floats1.ToBits(value.Own));

    /// <summary>Makes the bits of floats sort as integers, and undoes that.</summary>
    private static int InOrder(int bits) => bits ^ ((bits >> 31) >>> 1);
}

/// <summary>The reductions that cards have had since sm_80, and ILGPU has not. They show a warp at its best.</summary>
internal static class WarpInstructions
{
    private static readonly Dictionary<string, string> Instructions = new()
    {
        [nameof(Add)] = "redux.sync.add.s32",
        [nameof(Min)] = "redux.sync.min.s32",
        [nameof(Or)] = "redux.sync.or.b32",
    };

    [IntrinsicImplementation]
    public static int Add(int value, int members) => value & members;

    [IntrinsicImplementation]
    public static int Min(int value, int members) => value & members;

    [IntrinsicImplementation]
    public static int Or(int value, int members) => value & members;

    public static Context.Builder WithWarpInstructions(this Context.Builder builder)
    {
        foreach (string name in Instructions.Keys)
        {
            builder.GetIntrinsicManager().RegisterMethod(
                typeof(WarpInstructions).GetMethod(name)!,
                new PTXIntrinsic(typeof(WarpInstructions), nameof(Emit), IntrinsicImplementationMode.GenerateCode));
        }

        return builder;
    }

    private static void Emit(PTXBackend _, PTXCodeGenerator generator, Value call)
    {
        var arguments = call.Nodes.ToArray().Select(argument => generator.LoadPrimitive(argument)).ToList();
        var result = generator.AllocateHardware(call);
        using PTXCodeGenerator.CommandEmitter command = generator.BeginCommand(Instructions[((MethodCall)call).Target.Source.Name]);
        command.AppendArgument(result);
        foreach (var argument in arguments)
        {
            command.AppendArgument(argument);
        }
    }
}
