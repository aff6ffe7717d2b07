namespace OffshoreOM.Reports.Charts;

/// <param name="Name">Of its file, without the extension. Never taken from a study.</param>
/// <param name="Caption">How to read it.</param>
/// <param name="Svg">An svg element, fit for a page and for a file of its own.</param>
/// <param name="IsWide">It takes the page's whole width, and not half.</param>
internal sealed record Chart(string Name, string Caption, string Svg, bool IsWide);
