using System.Reflection;
using System.Runtime.CompilerServices;
using ILGPU;
using ILGPU.Backends;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Backends.Devices.Ptx;

namespace OffshoreOM.Backends.Devices;

/// <summary>A driver's context on one device, and the kernels that are loaded in it.</summary>
internal sealed class DeviceLink : IDisposable
{
    private const int BlockThreads = 128;
    private const int MostLogCharacters = 2000;

    /// <summary>Compilers built on Clang print a count of their warnings on standard error, and generated code has many.</summary>
    private const string NoWarnings = "#ifdef __clang__\n#pragma clang diagnostic ignored \"-Weverything\"\n#endif\n";

    private readonly BackendStatus status;
    private readonly Context context;
    private readonly List<IDisposable> kernels = [];

    public DeviceLink(BackendStatus status, DeviceSetup setup)
    {
        this.status = status;
        context = IlgpuDevices.CreateContext(setup.Optimization);
        try
        {
            Accelerator = setup.Connect(context);
            if (Accelerator.GetBackend() is CLBackend openCl)
            {
                OpenClPasses.Mend(openCl);
            }
        }
        catch (Exception error)
        {
            context.Dispose();
            throw new DeviceException(status, $"cannot be opened: {DeviceException.Explain(error)}", error);
        }
    }

    public Accelerator Accelerator { get; }

    /// <summary>A device that has failed refuses to free things too, and that must not hide the first error.</summary>
    public static void Free(IDisposable? resource)
    {
        try
        {
            resource?.Dispose();
        }
        catch (AcceleratorException)
        {
            // The driver takes it back with the context.
        }
    }

    /// <summary>The code that a driver is given. A method that takes no thread index first chooses its own blocks.</summary>
    public static CompiledKernel Translate(ILGPU.Backends.Backend backend, MethodInfo method)
    {
        CompiledKernel code = backend.Compile(
            method.GetParameters()[0].ParameterType == typeof(Index1D)
                ? EntryPointDescription.FromImplicitlyGroupedKernel(method)
                : EntryPointDescription.FromExplicitlyGroupedKernel(method),
            KernelSpecialization.Empty);
        if (code is CLCompiledKernel openCl)
        {
            SourceOf(openCl) = NoWarnings + openCl.Source;
        }
        else if (code is PTXCompiledKernel ptx)
        {
            AssemblyOf(ptx) = PtxRewriter.Rewrite(ptx.PTXAssembly, method);
        }

        return code;
    }

    /// <param name="name">Of the kernel, for errors.</param>
    public TLauncher Compile<TLauncher>(MethodInfo method, string name, CancellationToken cancellation)
        where TLauncher : Delegate
    {
        CompiledKernel? code = null;
        try
        {
            // ILGPU takes seconds and cannot be interrupted, but it does not touch the device, so it can be left to finish alone.
            ILGPU.Backends.Backend compiler = Accelerator.GetBackend();
            code = Task.Factory
                .StartNew(() => Translate(compiler, method), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .WaitAsync(cancellation).GetAwaiter().GetResult();
            var kernel = code.IndexType != IndexType.KernelConfig
                ? Accelerator.LoadImplicitlyGroupedKernel(code, Math.Min(BlockThreads, Accelerator.MaxNumThreadsPerGroup))
                : Accelerator.LoadKernel(code);
            kernels.Add(kernel);
            return kernel.CreateLauncherDelegate<TLauncher>();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            string log = BuildLog(code)?.Trim('\0', '\n', '\r', ' ') ?? "";
            log = log.Length > MostLogCharacters ? $"{log[..MostLogCharacters]} …" : log;
            throw new DeviceException(
                status,
                $"cannot compile the {name} kernel: {DeviceException.Explain(error)}{(log.Length > 0 ? $". Build log: {log}" : "")}",
                error);
        }
    }

    public void Dispose()
    {
        kernels.ForEach(Free);
        Free(Accelerator);
        context.Dispose();
    }

    // ILGPU takes neither build options nor a prologue.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = $"<{nameof(CLCompiledKernel.Source)}>k__BackingField")]
    private static extern ref string SourceOf(CLCompiledKernel kernel);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = $"<{nameof(PTXCompiledKernel.PTXAssembly)}>k__BackingField")]
    private static extern ref string AssemblyOf(PTXCompiledKernel kernel);

    /// <summary>ILGPU throws the driver's complaints away, so the driver is asked again.</summary>
    private string? BuildLog(CompiledKernel? code)
    {
        string? log = null;
        if (code is PTXCompiledKernel ptx)
        {
            _ = CudaAPI.CurrentAPI.LoadModule(out _, ptx.PTXAssembly, out log);
        }
        else if (code is CLCompiledKernel openCl)
        {
            _ = CLKernel.LoadKernel((CLAccelerator)Accelerator, openCl.Name, openCl.Source, openCl.CVersion, out _, out _, out log);
        }

        // The buffer is longer than the text in it.
        return log?.Split('\0')[0];
    }
}
