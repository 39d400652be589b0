using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Runs a mission's day: what time it is, what is overdue, and which teams must be told.</summary>
internal sealed class Operation(Repository repository)
{
    /// <summary>A mission is live from so many minutes before its start.</summary>
    private const int LeadIn = 120;

    private const int MostNews = 20;

    /// <summary>The mission's minute at a real time, from 0. Null for a mission that has no clock then.</summary>
    public int? MinuteAt(MissionRow mission, DateTimeOffset time) => Whole(ClockAt(mission, time));

    public int? Now(MissionRow mission) => MinuteAt(mission, DateTimeOffset.UtcNow);

    /// <summary>Changes when the team must be told something new. Empty where it has no orders at all.</summary>
    public string OrdersEdition(MissionRow mission, string team) => TellingOf(mission, team)?.Edition ?? "";

    /// <summary>What the team must be told, if anything.</summary>
    public string? NewOrders(MissionRow mission, string team) =>
        TellingOf(mission, team) is { IsDue: true } due ? due.Text : null;

    /// <summary>Applies a team's own report. What merely follows from it is no news to that team.</summary>
    /// <param name="closed">A task that the report ends or gives up.</param>
    public void Hear(Link from, string? closed, Action apply)
    {
        lock (repository.Changing)
        {
            bool wasTold = repository.Database.Read(tables => tables.Told(from.Mission, from.Team)) is not null
                && NewOrders(repository.Mission(from.Mission), from.Team) is null;
            apply();
            if (wasTold && TellingOf(repository.Mission(from.Mission), from.Team) is { IsDue: true } after
                && after.KeepsItsJobs(closed))
                repository.Database.Write(tables => tables.SetTold(from.Mission, from.Team, after.Visits));
        }
    }

    /// <summary>Does nothing if newer orders have come since that edition.</summary>
    public void MarkTold(MissionRow mission, string team, string edition) =>
        MarkTold(mission.Id, new Dictionary<string, string> { [team] = edition });

    public OperationView View(string id)
    {
        var mission = repository.Mission(id);
        var clock = ClockAt(mission, DateTimeOffset.UtcNow);
        var (told, news) =
            repository.Database.Read(tables => (tables.Told(mission.Id), tables.News(mission.Id, MostNews)));
        if (repository.InForce(mission) is not var (set, inForce))
            return new(clock, Whole(clock) ?? 0, [], [], news, Outlook: null);

        var plan = FollowedPlan.Of(set.Plans, inForce);
        int now = AsOf(plan, Whole(clock));
        var toTell = from team in plan.Orders.Teams
                     let telling = new Telling(plan, team, told.GetValueOrDefault(team.Team), now)
                     where telling.IsDue
                     orderby Math.Max(now, telling.Deadline)
                     select new TeamToTell(team.Team, telling.Edition, telling.Text);
        return new(clock, now, new Overdue(plan, told, now).All(), [.. toTell], news,
            mission.Choice is null ? Outlook.Of(set, inForce) : null);
    }

    /// <param name="day">Default: the present one.</param>
    public SituationReport Report(string id, string? day)
    {
        var mission = repository.Mission(id);
        var (set, inForce) = repository.InForce(mission)
            ?? throw Refusal.Conflict("No plan is being followed yet, so there is nothing to report. Adopt one first.");
        var plan = FollowedPlan.Of(set.Plans, inForce);
        var (told, calls) = repository.Database.Read(tables => (tables.Told(mission.Id), tables.Calls(mission.Id)));
        return DayReport.Of(plan, set.ViewAt(mission.Stage).Log, told, calls, AsOf(plan, Now(mission)), day);
    }

    /// <param name="body">A <see cref="ToldRequest"/>.</param>
    public OperationView MarkTold(string id, byte[] body)
    {
        var plan = Followed(repository.Mission(id))
            ?? throw Refusal.Conflict("No plan is being followed yet, so there is nothing to tell. Adopt one first.");
        MarkTold(id, OperationRequests.Told(body, plan.Orders.Mission));
        return View(id);
    }

    /// <param name="body">A <see cref="ClockRequest"/>.</param>
    public OperationView SetClock(string id, byte[] body)
    {
        lock (repository.Changing)
        {
            var (mission, time) = (repository.Mission(id), DateTimeOffset.UtcNow);
            var (old, reported) = (ClockAt(mission, time), Followed(mission)?.Orders.Now ?? 0);
            double present = Math.Max(old?.Minute ?? 0, reported);
            var (at, speed) = OperationRequests.Clock(body, repository.Draft(mission.Stage).Mission, present, reported);
            var clock = new ExerciseClock(at ?? present, time, speed ?? old?.Speed ?? 1);
            repository.Database.Write(tables => tables.SetClock(mission.Id, clock));
        }
        return View(id);
    }

    public OperationView EndExercise(string id)
    {
        var mission = repository.Mission(id);
        repository.Database.Write(tables => tables.DeleteClock(mission.Id));
        return View(id);
    }

    private void MarkTold(string id, Dictionary<string, string> editions)
    {
        lock (repository.Changing)
        {
            var mission = repository.Mission(id);
            var seen = editions.Select(each => (Team: each.Key, Telling: TellingOf(mission, each.Key)))
                .Where(each => each.Telling is { IsDue: true } due && due.Edition == editions[each.Team]).ToList();
            repository.Database.Write(tables =>
                seen.ForEach(each => tables.SetTold(mission.Id, each.Team, each.Telling!.Visits)));
        }
    }

    private ClockView? ClockAt(MissionRow mission, DateTimeOffset time)
    {
        if (repository.Database.Read(tables => tables.Clock(mission.Id)) is { } exercise)
            return new(ClockKind.Exercise, exercise.MinuteAt(time), exercise.Speed);
        if (repository.Draft(mission.Stage).Mission.Start is not { } start)
            return null;
        // Typed times count from the whole minute of the start.
        double minute = (time - start.AddTicks(-(start.Ticks % TimeSpan.TicksPerMinute))).TotalMinutes;
        bool isLive = minute >= -LeadIn && minute <= Math.Min(LastMinute(mission) + Calendar.Day, Limits.Moment.Max);
        return isLive ? new(ClockKind.Live, minute, Speed: 1) : null;
    }

    /// <summary>The later of the plan's end and the last report.</summary>
    private int LastMinute(MissionRow mission)
    {
        if (repository.InForce(mission) is var (set, plan))
            return Math.Max(plan.Makespan, set.Plans.Situation.Now);
        return mission.NewestSet is { } id ? ExportFile.DefaultPlan(repository.PlanSet(id).Plans.Set).Makespan : 0;
    }

    private FollowedPlan? Followed(MissionRow mission) =>
        repository.InForce(mission) is var (set, plan) ? FollowedPlan.Of(set.Plans, plan) : null;

    private Telling? TellingOf(MissionRow mission, string team) =>
        Followed(mission) is { } plan && plan.Team(team) is { } orders
            ? new(plan, orders, repository.Database.Read(tables => tables.Told(mission.Id, team)),
                AsOf(plan, Now(mission)))
            : null;

    /// <summary>A report may be for a later minute than a paused clock shows.</summary>
    private static int AsOf(FollowedPlan plan, int? now) => Math.Max(now ?? 0, plan.Orders.Now);

    private static int? Whole(ClockView? clock) => clock is null ? null : (int)Math.Max(0, clock.Minute);
}
