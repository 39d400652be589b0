namespace Regroup.Advice;

/// <summary>What a course asks of each skill and each team.</summary>
internal static class Usage
{
    public static SkillLoad[] OfSkills(Course course)
    {
        var situation = course.Situation;
        int[] inService = [.. Enumerable.Range(0, situation.Teams.Count).Where(team => !situation.Teams[team].IsLost)];
        return
        [
            .. from visit in course.Visits
               where !visit.IsRunning
               from left in situation.WorkLeft(visit.Task)
               let rate = inService.Sum(team => situation.AbilityOf(team, left.Skill, visit.Task)?.Rate ?? 0)
               group left.Work / rate by left.Skill into skill
               let teams = inService.Count(team => situation.Mission.Teams[team].Skills.ContainsKey(skill.Key))
               orderby skill.Sum() descending
               select new SkillLoad(skill.Key, teams, skill.Sum()),
        ];
    }

    public static TeamTime[] OfTeams(Course course, Plan plan)
    {
        var situation = course.Situation;
        var (now, end) = (situation.Now, Math.Max(situation.Now, plan.Makespan));
        var visitsOf = course.Visits.SelectMany(visit => visit.Crew, (visit, member) => (visit.Work, Member: member))
            .ToLookup(pair => pair.Member.Team);
        return [.. situation.Teams.Select(TimeOf)];

        TeamTime TimeOf(TeamState state, int team)
        {
            // Each kind counts only the minutes that those before it have left.
            List<(int From, int To)> spans = [];
            int counted = 0;
            int Count(IEnumerable<(int, int)> more)
            {
                spans.AddRange(more);
                int before = counted;
                return (counted = Covered(spans, now, end)) - before;
            }

            int working = Count(visitsOf[team].Select(pair => (pair.Work.Start, pair.Work.Finish)));
            int driving = Count(visitsOf[team].Select(pair => (pair.Work.Start - pair.Member.Leg, pair.Work.Start))
                .Append((state.FreeAt - (state.Drive?.Left ?? 0), state.FreeAt)));
            int unavailable = Count([(now, state.FreeAt)]);
            int resting = Count([.. situation.RestsOf(team).ToArray().Select(rest => (rest.From, rest.Until))]);
            return new(situation.Mission.Teams[team].Id, working, driving, resting, unavailable, end - now - counted);
        }
    }

    private static int Covered(List<(int From, int To)> spans, int from, int to)
    {
        int minutes = 0;
        foreach (var span in spans.Order())
        {
            minutes += Math.Max(0, Math.Min(span.To, to) - Math.Max(span.From, from));
            from = Math.Max(from, span.To);
        }
        return minutes;
    }
}
