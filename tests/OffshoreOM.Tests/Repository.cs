namespace OffshoreOM;

internal static class Repository
{
    public static string PathOf(params string[] parts)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "OffshoreOM.Gpu.sln")))
        {
            root = root.Parent;
        }

        return Path.Combine([root.FullName, .. parts]);
    }
}
