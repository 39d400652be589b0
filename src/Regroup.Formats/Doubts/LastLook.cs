namespace Regroup.Formats;

/// <summary>Warns of what is legal in a valid mission, but unlikely to be meant. Every way in leads past it.</summary>
internal static class LastLook
{
    /// <param name="routes">The file that the travel times came from, if it is another.</param>
    public static void At(Mission mission, Remarks remarks, string? file = null, string? routes = null)
    {
        Strays.Warn(file, mission, remarks);
        ZeroLegs.Warn(routes ?? file, mission, remarks);
        UnusedTravel.Warn(file, mission, remarks);
        TightFits.Warn(file, mission, remarks);
        WarnOfEarlyDues(file, mission, remarks);
        foreach (string doubt in LongPlans.Foreseen(mission))
            remarks.Warn(file, doubt);
    }

    private static void WarnOfEarlyDues(string? file, Mission mission, Remarks remarks)
    {
        string[] tasks = [.. mission.Tasks.Where(task => task.NotBefore > 0 && task.Due < task.NotBefore)
            .Select(task => $"'{task.Id}'")];
        if (tasks.Length > 0)
        {
            remarks.Warn(file, $"{Remarks.Some(tasks)} cannot be on time: Due is earlier than Not before. "
                + "If a later day is meant, add its date.");
        }
    }
}
