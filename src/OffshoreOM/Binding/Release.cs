namespace OffshoreOM.Binding;

/// <summary>The releases whose saved work can be resumed, oldest first. The first two both call themselves 1.0.0.</summary>
internal enum Release
{
    First = 1,

    /// <summary>It brought the logistics model.</summary>
    Second,
    Current,
}
