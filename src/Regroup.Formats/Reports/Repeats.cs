namespace Regroup.Formats;

/// <summary>Finds the earlier report that a new one only repeats.</summary>
internal static class Repeats
{
    /// <summary>A report that says all of this for the same minute, unless a later one has overtaken it.</summary>
    public static LoggedReport? Of(PlanSet set, Disruption disruption)
    {
        var subjects = disruption.Events.Select(Subjects.Any).OfType<string>().ToHashSet();
        foreach (var report in LoggedReport.In(set.Log).Where(it => it.Disruption.At == disruption.At).Reverse())
        {
            var said = report.Disruption.Events;
            if (disruption.Events is [_, ..] events && !events.Select(Written).Except(said.Select(Written)).Any())
                return report;
            if (said.Select(Subjects.Any).OfType<string>().Any(subjects.Contains))
                break;
        }
        return null;
    }

    /// <summary>Events hold lists and maps, which records compare by reference.</summary>
    private static string Written(MissionEvent happening)
    {
        using var text = new MemoryStream();
        JsonOutput.Write(text, json => EventJson.Events.Write(json, new[] { happening }));
        return System.Text.Encoding.UTF8.GetString(text.ToArray());
    }
}
