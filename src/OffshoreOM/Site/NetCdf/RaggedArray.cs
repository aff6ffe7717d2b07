using OffshoreOM.Tables;

namespace OffshoreOM.Site.NetCdf;

/// <summary>
/// The link between stations and their observations in a file that lists all observations along one dimension (CF conventions,
/// sections 9.3.3 and 9.3.4). Either each station has a count of consecutive observations, or each observation has its station's index.
/// </summary>
/// <param name="StationDimension">Its steps may also be profiles, which in their turn belong to stations.</param>
/// <param name="Owners">The station of each observation; -1 for none.</param>
/// <param name="StationNames">The variables that can name a station, as they lie along the stations' dimension.</param>
internal sealed record RaggedArray(string StationDimension, int[] Owners, Variable[] StationNames)
{
    /// <summary>Repeats what the file says of each station for each of the observations of a variable.</summary>
    /// <returns>The file's variables, and the link to the stations; that is null if the variable is not ragged.</returns>
    public static (IReadOnlyList<Variable> Variables, RaggedArray? Link) Spread(Variable variable, IReadOnlyList<Variable> all)
    {
        RaggedArray? link = null;

        // The counts go first, since the profiles that they count may have indices of stations.
        foreach (Func<Variable, (string Stations, string Observations)?> dimensionsOf in new[] { AsCounts, AsIndices })
        {
            if (all.FirstOrDefault(other => dimensionsOf(other) is var (stations, observations)
                && variable.Dimensions.Contains(observations) && !variable.Dimensions.Contains(stations)) is not { } linking)
            {
                continue;
            }

            (string stations, string observations) = dimensionsOf(linking)!.Value;
            int[] numbers = [.. linking.ReadAll().Select(number => double.IsFinite(number) ? (int)number : -1)];
            int[] owners = AsCounts(linking) is null ? numbers : OwnersOf(numbers, variable.Length(observations), linking.Name);
            link = new RaggedArray(stations, owners, [.. all.Where(other => other.Dimensions.SequenceEqual([stations])
                && (other.Storage == NetCdfType.Text || other.Name == stations || CfNames.IsStation(other)))]);
            all = SelectedVariable.Of(all, stations, observations, owners);
        }

        return (all, link);
    }

    /// <summary>The ways to tell the station of each observation: by each of its names, and last by its number from 1.</summary>
    public IEnumerable<string[]> Labels()
    {
        IEnumerable<string[]> named = StationNames.OrderBy(name => (!CfNames.IsStation(name), name.Name != StationDimension))
            .Select(name => name.Labels());
        int stations = Math.Min(Owners.DefaultIfEmpty().Max() + 1, Owners.Length);
        return named.Append([.. Enumerable.Range(1, stations).Select(number => CellText.Of(number))])
            .Select(labels => Array.ConvertAll(Owners, owner => labels.ElementAtOrDefault(owner) ?? ""));
    }

    private static (string, string)? AsCounts(Variable variable) =>
        variable.Dimensions is [var stations] && variable.Text("sample_dimension") is { Length: > 0 } observations
            ? (stations, observations)
            : null;

    private static (string, string)? AsIndices(Variable variable) =>
        variable.Dimensions is [var observations] && variable.Text("instance_dimension") is { Length: > 0 } stations
            ? (stations, observations)
            : null;

    private static int[] OwnersOf(int[] counts, long observations, string name)
    {
        if (observations > Variable.MostValues || counts.Sum(count => (long)Math.Max(count, 0)) > observations)
        {
            throw new InvalidDataException($"'{name}' counts more observations than the file has, or than can be read.");
        }

        return [.. counts.SelectMany((count, station) => Enumerable.Repeat(station, Math.Max(count, 0)))
            .Concat(Enumerable.Repeat(-1, (int)observations)).Take((int)observations)];
    }
}
