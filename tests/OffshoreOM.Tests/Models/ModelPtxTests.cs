using ILGPU;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using OffshoreOM.Backends;
using OffshoreOM.Models;

namespace OffshoreOM.Tests.Models;

public class ModelPtxTests
{
    [Theory]
    [InlineData("blade-damage")]
    [InlineData("condition-based")]
    public void Ptx_has_no_doubles_no_calls_and_no_local_memory(string model)
    {
        using Context context = IlgpuDevices.CreateContext(IlgpuDevices.CudaOptimization, _ => { });
        using var backend = new PTXBackend(context, CudaArchitecture.SM_80, CudaInstructionSet.ISA_70, null);
        var method = ModelCatalog.All.Single(candidate => candidate.Name == model).Kernels.Single().DeviceMethod;

        string ptx = ((PTXCompiledKernel)backend.Compile(EntryPointDescription.FromImplicitlyGroupedKernel(method), KernelSpecialization.Empty)).PTXAssembly;

        Assert.Contains("fma.rn.f32", ptx);
        Assert.DoesNotMatch(@"(?m)^\s*[a-z][\w.]*\.f64|\bcall\b|\.extern|\.local", ptx);
    }
}
