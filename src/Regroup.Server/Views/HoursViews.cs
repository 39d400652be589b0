using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Words a mission's windows, so that no client needs their grammar.</summary>
internal static class HoursViews
{
    /// <param name="now">The minute of the last disruption.</param>
    public static HoursView Of(Mission mission, int now)
    {
        var clock = new MissionClock(mission);
        var hours = mission.Teams.Select(team => team.Shifts).Concat(mission.Tasks.Select(task => task.Open));
        var rests = mission.Teams.Select(team => WindowText.Windows(team.Rests));
        return new(Worded(WindowKind.Shift, hours), Worded(WindowKind.Rest, rests));

        List<WordedWindows> Worded(WindowKind kind, IEnumerable<IReadOnlyList<Window>> lists) =>
        [
            .. lists.Where(windows => windows.Count > 0).DistinctBy(windows => string.Concat(windows)).Select(
                windows => new WordedWindows(windows, string.Join("; ", windows.Select(window => Text(kind, window))))),
        ];

        // What has begun to repeat by now needs no date.
        string Text(WindowKind kind, Window window) =>
            new WindowText(kind, clock, Math.Clamp(window.From, 0, now)).Write([window]);
    }
}
