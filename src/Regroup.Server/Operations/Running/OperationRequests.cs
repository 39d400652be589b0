using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Reads a <see cref="ClockRequest"/> and a <see cref="ToldRequest"/>.</summary>
internal static class OperationRequests
{
    /// <param name="present">A time without a date is the one nearest to this minute.</param>
    /// <param name="reported">The minute of the last report, before which the clock cannot go.</param>
    public static (int? At, double? Speed) Clock(byte[] body, Mission mission, double present, int reported) =>
        body is [] ? default : JsonSource.Read(null, body, root =>
        {
            var fields = root.Fields(["at", "speed"]);
            double? speed = Requests.Within(ExerciseClock.Speeds, fields["speed"], fields["speed"]?.Number());
            return (fields["at"] is { } at ? Minute(at, mission, (int)present, reported) : (int?)null, speed);
        });

    public static Dictionary<string, string> Told(byte[] body, Mission mission) => JsonSource.Read(null, body, root =>
    {
        var (known, editions) = (mission.Teams.Select(team => team.Id).ToHashSet(), new Dictionary<string, string>());
        root.Fields(["teams"]).Required("teams").ForEachField((team, edition) =>
        {
            if (!known.Contains(team))
                edition.Report($"There is no team '{FileError.Excerpt(team)}'.{Spelling.Suggest(team, known)}");
            editions[team] = edition.Text();
        });
        return editions;
    });

    private static int Minute(Node at, Mission mission, int present, int reported)
    {
        int minute = at.PeekText() is { } typed
            ? at.Parsed(() => new MissionClock(mission).Next(typed, Math.Max(0, present - Calendar.Day / 2)), reported)
            : at.PeekNumber() is null ? at.Mismatch("a minute or a time", reported) : at.Integer();
        if (!Limits.Moment.Contains(minute))
        {
            at.Report(Limits.Moment.Objection(minute));
        }
        else if (minute < reported)
        {
            var clock = new Clock(mission, reported);
            at.Report($"The clock cannot go back to {clock.Short(minute)}, as the reports reach up to "
                + $"{clock.Short(reported)}. Give a later time, or open the mission anew for another run.");
        }
        return minute;
    }
}
