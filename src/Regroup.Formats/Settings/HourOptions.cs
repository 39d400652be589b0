namespace Regroup.Formats;

/// <summary>What the options of a <see cref="Setting"/> do to the hours of a mission.</summary>
internal static class HourOptions
{
    private const string KeptNote = "Daily hours keep their clock times. Other times move with the start (--start).";

    /// <summary>Hours that come every day go by the clock, and so do not move with the start.</summary>
    public static Mission KeepDailyHours(Mission mission, MissionClock before, Remarks remarks)
    {
        var after = new MissionClock(mission);
        if (!before.IsSet || !after.IsSet || before.Spellings(0).Time == after.Spellings(0).Time)
            return mission;
        return mission with
        {
            Teams = [.. mission.Teams.Select(team => team with
            {
                Shifts = Kept(WindowKind.Shift, team.Shifts),
                Rests = WindowText.Rests(Kept(WindowKind.Rest, WindowText.Windows(team.Rests))),
            })],
            Tasks = [.. mission.Tasks.Select(task => task with { Open = Kept(WindowKind.Open, task.Open) })],
        };

        Window[] Kept(WindowKind kind, IReadOnlyList<Window> windows) => [.. windows.SelectMany(window =>
        {
            if (new WindowText(kind, before).EveryDay(window) is not { } text)
                return [window];
            if (remarks.IsNew(KeptNote))
                remarks.Note(null, KeptNote);
            return new WindowText(kind, after).Parse(text);
        })];
    }

    public static Mission WithShifts(Mission mission, string typed, Remarks remarks)
    {
        List<Window> shifts;
        try
        {
            shifts = new WindowText(WindowKind.Shift, new(mission)).Parse(typed);
        }
        catch (FormatException wrong)
        {
            throw new InputException("--shift", wrong.Message.Replace("Give it one", "Give it one with --start"));
        }
        var trial = new Mission { Teams = [new("any") { Shifts = shifts }], Tasks = [] };
        if (MissionValidator.Validate(trial) is [var error, ..])
            throw new InputException("--shift", error.Message);
        string[] replaced = [.. mission.Teams.Where(team => team.Shifts.Count > 0).Select(team => $"'{team.Id}'")];
        if (replaced.Length > 0)
            remarks.Note(null, $"--shift takes the place of the shifts of {Remarks.Some(replaced)}.");
        return mission with { Teams = [.. mission.Teams.Select(team => team with { Shifts = shifts })] };
    }

    public static Mission Returning(Mission mission)
    {
        string[] homeless = [.. mission.Teams.Where(team => team.Base is null).Select(team => $"'{team.Id}'")];
        return homeless.Length == 0
            ? mission with { Teams = [.. mission.Teams.Select(team => team with { ReturnToBase = true })] }
            : throw new InputException("--return-to-base",
                $"There is no base for {Remarks.Some(homeless)}. Add --base.");
    }
}
