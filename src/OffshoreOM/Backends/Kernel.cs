namespace OffshoreOM.Backends;

internal abstract class Kernel;
