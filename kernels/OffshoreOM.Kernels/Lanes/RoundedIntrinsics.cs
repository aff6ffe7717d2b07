using ILGPU;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.IR;
using ILGPU.IR.Intrinsics;
using ILGPU.IR.Values;

namespace OffshoreOM.Kernels.Lanes;

/// <summary>Teaches ILGPU the device instruction for each operation of <see cref="Rounded"/>.</summary>
internal static class RoundedIntrinsics
{
    // OpenCL compilers may contract a * b + c, but never an explicit fma. Adding -0 and multiplying by 1 are exact.
    private static readonly Dictionary<string, (string Ptx, string OpenCl)> Instructions = new()
    {
        [nameof(Rounded.Add)] = ("add.rn.f32", "fma({0}, 1.0f, {1})"),
        [nameof(Rounded.Subtract)] = ("sub.rn.f32", "fma({1}, -1.0f, {0})"),
        [nameof(Rounded.Multiply)] = ("mul.rn.f32", "fma({0}, {1}, -0.0f)"),
        [nameof(Rounded.MultiplyAdd)] = ("fma.rn.f32", "fma({0}, {1}, {2})"),
        [nameof(Rounded.Min)] = ("min.f32", "fmin({0}, {1})"),
        [nameof(Rounded.Max)] = ("max.f32", "fmax({0}, {1})"),
        [nameof(Rounded.Truncate)] = ("cvt.rzi.s32.f32", "(int){0}"),
    };

    public static Context.Builder WithRoundedArithmetic(this Context.Builder builder)
    {
        IntrinsicImplementationManager manager = builder.GetIntrinsicManager();
        foreach (string name in Instructions.Keys)
        {
            System.Reflection.MethodInfo method = typeof(Rounded).GetMethod(name)!;
            manager.RegisterMethod(
                method, new PTXIntrinsic(typeof(RoundedIntrinsics), nameof(EmitPtx), IntrinsicImplementationMode.GenerateCode));
            manager.RegisterMethod(
                method, new CLIntrinsic(typeof(RoundedIntrinsics), nameof(EmitOpenCl), IntrinsicImplementationMode.GenerateCode));
        }

        return builder;
    }

    private static void EmitPtx(PTXBackend _, PTXCodeGenerator generator, Value call)
    {
        var arguments = call.Nodes.ToArray().Select(argument => generator.LoadPrimitive(argument)).ToList();
        var result = generator.AllocateHardware(call);
        using PTXCodeGenerator.CommandEmitter command = generator.BeginCommand(InstructionFor(call).Ptx);
        command.AppendArgument(result);
        foreach (var argument in arguments)
        {
            command.AppendArgument(argument);
        }
    }

    private static void EmitOpenCl(CLBackend _, CLCodeGenerator generator, Value call)
    {
        var arguments = call.Nodes.ToArray().Select(argument => generator.Load(argument)).ToList();
        using CLCodeGenerator.StatementEmitter statement = generator.BeginStatement(generator.Allocate(call));

        // The pieces of the template alternate between text and the number of an argument.
        string[] pieces = InstructionFor(call).OpenCl.Split('{', '}');
        for (int piece = 0; piece < pieces.Length; piece++)
        {
            if (piece % 2 == 0)
            {
                statement.AppendCommand(pieces[piece]);
            }
            else
            {
                statement.Append(arguments[pieces[piece][0] - '0']);
            }
        }
    }

    private static (string Ptx, string OpenCl) InstructionFor(Value call) => Instructions[((MethodCall)call).Target.Source.Name];
}
