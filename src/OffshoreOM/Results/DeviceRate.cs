namespace OffshoreOM.Backends;

/// <summary>The measured speed of one device or worker.</summary>
public sealed record DeviceRate(string Name, double LifetimesPerSecond);
