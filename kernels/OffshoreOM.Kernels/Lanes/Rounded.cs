using ILGPU.IR.Intrinsics;

namespace OffshoreOM.Kernels.Lanes;

/// <summary>
/// Float operations that no compiler may fuse or reorder. ILGPU reassociates constants and NVIDIA's assembler
/// fuses a plain multiply with a plain add, so on a device each of these is emitted by <see cref="RoundedIntrinsics"/>.
/// </summary>
internal static class Rounded
{
    [IntrinsicImplementation]
    [MethodImpl(AggressiveInlining)]
    public static float Add(float left, float right) => left + right;

    [IntrinsicImplementation]
    [MethodImpl(AggressiveInlining)]
    public static float Subtract(float left, float right) => left - right;

    [IntrinsicImplementation]
    [MethodImpl(AggressiveInlining)]
    public static float Multiply(float left, float right) => left * right;

    [IntrinsicImplementation]
    [MethodImpl(AggressiveInlining)]
    public static float MultiplyAdd(float left, float right, float addend) => MathF.FusedMultiplyAdd(left, right, addend);

    /// <summary>Kernels hold no NaN and ignore the sign of zero, so each processor's own instruction serves.</summary>
    [IntrinsicImplementation]
    [MethodImpl(AggressiveInlining)]
    public static float Min(float left, float right) => float.MinNative(left, right);

    [IntrinsicImplementation]
    [MethodImpl(AggressiveInlining)]
    public static float Max(float left, float right) => float.MaxNative(left, right);

    /// <summary>Drops the fraction of a value that fits an integer.</summary>
    [IntrinsicImplementation]
    [MethodImpl(AggressiveInlining)]
    public static int Truncate(float value) => float.ConvertToIntegerNative<int>(value);
}
