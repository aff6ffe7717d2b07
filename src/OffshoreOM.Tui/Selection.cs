using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.Tui;

/// <summary>The policy that table, plot and detail pane all point at.</summary>
internal sealed class Selection
{
    private bool isChosen;

    /// <summary>The result's rows, then the study's own policies and an earlier front.</summary>
    public List<ResultRow> Rows { get; private set; } = [];

    public int Index { get; private set; }

    public ResultRow? Row => Index < Rows.Count ? Rows[Index] : null;

    /// <summary>Follows the recommended policy until the user picks one, and then that one for as long as it is there.</summary>
    public void Update(Presentation shown)
    {
        ResultRow? wanted = isChosen ? Row : shown.IsFront ? shown.Verdict?.Row : null;
        Rows = [.. shown.Rows, .. shown.OwnPolicies, .. shown.Result.Against?.Front ?? []];
        bool IsWanted(ResultRow row) => row.Case == wanted?.Case && JsonNode.DeepEquals(row.Settings, wanted.Settings);
        int found = Row is { } current && IsWanted(current) ? Index : Rows.FindIndex(IsWanted);
        Index = Within(found >= 0 ? found : Index);
    }

    public void Move(int rows)
    {
        isChosen = true;
        Index = Within(Index + rows);
    }

    private int Within(int index) => Math.Clamp(index, 0, Math.Max(0, Rows.Count - 1));
}
