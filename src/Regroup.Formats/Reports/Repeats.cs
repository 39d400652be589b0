namespace Regroup.Formats;

internal static class Repeats
{
    /// <summary>A report in the log that says all of this already, for the same minute.</summary>
    public static LoggedReport? Of(PlanSet set, Disruption disruption) => disruption.Events.Count == 0
        ? null
        : LoggedReport.In(set.Log).FirstOrDefault(report => report.Disruption.At == disruption.At
            && report.Disruption.Events.Select(Written).ToHashSet().IsSupersetOf(disruption.Events.Select(Written)));

    /// <summary>Events hold lists and maps, which records compare by reference.</summary>
    private static string Written(MissionEvent happening)
    {
        using var text = new MemoryStream();
        JsonOutput.Write(text, json => EventJson.Events.Write(json, new[] { happening }));
        return System.Text.Encoding.UTF8.GetString(text.ToArray());
    }
}
