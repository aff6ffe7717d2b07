using OffshoreOM.Backends;

namespace OffshoreOM.Tests.Running;

/// <summary>The processor, with a hand in each batch.</summary>
internal sealed class TestBackend(Func<Batch, Batch> before) : Backend
{
    private readonly Backend cpu = Open("cpu");

    public override string Name => "test";

    public override string Device => "test device";

    public override string Driver => "test driver";

    public List<Batch> Batches { get; } = [];

    internal override void Prepare(IReadOnlyList<KernelJob> jobs, CancellationToken cancellation)
    {
    }

    internal override void Run(Batch batch, long[] output, CancellationToken cancellation)
    {
        Batches.Add(batch);
        cpu.Run(before(batch), output, cancellation);
    }
}
