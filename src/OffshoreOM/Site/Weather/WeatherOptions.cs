namespace OffshoreOM.Site.Weather;

/// <summary>What the user has said about a weather file. Whatever is left out is read from the file.</summary>
internal sealed record WeatherOptions
{
    /// <summary>The height to which the wind is chosen when no turbine is known.</summary>
    public const double UsualHubHeightM = 100;

    /// <summary>As <see cref="WaveColumn"/>, this leaves the waves unread.</summary>
    public const string NoColumn = "none";

    public string? WindColumn { get; init; }

    public string? WaveColumn { get; init; }

    public string? TimeColumn { get; init; }

    public string? WindUnit { get; init; }

    public string? WaveUnit { get; init; }

    /// <summary>The height at which the wind was measured.</summary>
    public double? HeightM { get; init; }

    public double? HubHeightM { get; init; }

    public string? DateFormat { get; init; }

    public string? Sheet { get; init; }
}
