namespace Regroup.Formats;

/// <summary>Finds the orders that the teams may have been given before the present ones.</summary>
internal static class EarlierOrders
{
    /// <summary>So many of the log's last plans are taken whether or not they look different.</summary>
    private const int Recent = 8;

    /// <summary>The latest first.</summary>
    public static IEnumerable<Orders> Before(Orders orders)
    {
        var (set, present) = (orders.Set, orders.Situation);
        if (set.Plans.FirstOrDefault(IsRepair) is { } repair && !IsRepair(orders.Plan))
            yield return new(set, present, repair, orders.Team);
        foreach (var earlier in BeforeAmendment(orders).Concat(orders.Lineage?.Adopted ?? []))
            yield return earlier;

        // Most reports move only times. Working out the orders at each would take minutes for a long log.
        var (seen, longest) = (new HashSet<(string?, string?, string?, int)>(), 0);
        for (int i = set.Log.Count - 1; i >= 0; i--)
        {
            var following = set.Log[i].Following;
            int known = seen.Count, end = following.Max(work => (int?)work.Finish) ?? 0;
            seen.UnionWith(Traits(following));
            if (seen.Count > known || end > longest || i >= set.Log.Count - Recent)
                yield return Under(
                    orders, set with { Log = [.. set.Log.Take(i)] }, Replay.Upto(i, set, present), following);
            longest = Math.Max(longest, end);
        }
    }

    /// <summary>
    /// The drives and visits of the plan that a late report or a withdrawal replaced. The log that it went by is gone,
    /// and what <see cref="Before"/> makes of it may lack a plan that was adopted.
    /// </summary>
    public static IEnumerable<Step> Replaced(Orders orders) =>
        from work in (orders.Set.Log is [.., { Replaces: { } plan }] ? plan.Assignments : [])
        from team in work.Teams
        where orders.Team is null || team == orders.Team
        from duty in orders.Mission.Travel is null && orders.Mission.Places.Count == 0
            ? [Duty.Work]
            : (Duty[])[Duty.Drive, Duty.Work]
        orderby work.Start
        select new Step(team, duty, work.Start, duty == Duty.Work ? work.Finish : work.Start) { Task = work.Task };

    private static bool IsRepair(Plan plan) => plan.Labels.Contains(PlanLabels.LeastChange);

    /// <summary>A late report or a withdrawal rewrites the log. Undoing it gives the log as it was.</summary>
    private static IEnumerable<Orders> BeforeAmendment(Orders orders)
    {
        var set = orders.Set;
        if (set.Log is not [.., { Replaces: { } replaced }])
            yield break;
        var logbook = new Logbook(set, orders.Situation, ExportFile.DefaultPlan(set));
        // The set does not tell which of the two came last.
        Amendment?[] undone =
        [
            set.Withdrawn is [.., var gone] ? Tried(() => logbook.Enter(gone.Disruption, RecoveryMode.Resume)) : null,
            LoggedReport.Newest(set) is { } newest ? Tried(() => logbook.Withdraw(newest.Number)) : null,
        ];
        foreach (var was in undone.OfType<Amendment>())
        {
            var plan = new[] { replaced.Assignments, was.Set.Log[^1].Following }
                .FirstOrDefault(work => Verifier.VerifyFollowed(work, was.Situation).Count == 0);
            if (plan is not null)
                yield return Under(orders, was.Set, was.Situation, plan);
        }
    }

    /// <summary>Null if the log refuses the change, and so can never have been that way.</summary>
    private static Amendment? Tried(Func<Amendment> change)
    {
        try
        {
            return change();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Who goes from which task to which and in what part of the day, and how many are in the plan.</summary>
    private static IEnumerable<(string?, string?, string?, int)> Traits(IReadOnlyList<Assignment> plan)
    {
        Dictionary<string, string> last = [];
        foreach (var work in plan.OrderBy(work => work.Start))
        {
            foreach (string team in work.Teams)
            {
                yield return (team, last.GetValueOrDefault(team), work.Task, work.Finish / (Calendar.Day / 4));
                last[team] = work.Task;
            }
        }
        yield return (null, null, $"{last.Count}", plan.Count);
    }

    private static Orders Under(Orders orders, PlanSet set, Situation then, IReadOnlyList<Assignment> work)
    {
        var unserved = Roll.Tasks(set).Select(task => task.Id)
            .Except(work.Where(part => part.Cut is null).Select(part => part.Task))
            .Except(Roll.Events<TaskDone>(set).Select(done => done.Task))
            .Select(task => new UnservedTask(task, ""));
        var plan = orders.Plan with { Assignments = work, Unserved = [.. unserved], Late = [] };
        return new(set, then, plan, orders.Team);
    }
}
