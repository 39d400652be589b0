namespace Regroup.Advice;

/// <summary>What a course asks of each skill and each team, and of those who wait.</summary>
internal static class Usage
{
    public static SkillLoad[] OfSkills(Course course)
    {
        var situation = course.Situation;
        int[] inService = [.. Enumerable.Range(0, situation.Teams.Count).Where(team => !situation.Teams[team].IsLost)];
        return
        [
            .. from task in Enumerable.Range(0, situation.Tasks.Count)
               where course.NextVisitOf(task) is not null
               from left in situation.WorkLeft(task)
               let rate = inService.Sum(team => situation.AbilityOf(team, left.Skill, task)?.Rate ?? 0)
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

            IEnumerable<(int, int)> On(Duty duty) =>
                course.StepsOf(team).Where(step => step.Duty == duty).Select(step => (step.From, step.To));

            int working = Count(On(Duty.Work)), driving = Count(On(Duty.Drive));
            int unavailable = Count([(now, state.FreeAt), (situation.HoursOf(team).Until, end)]);
            int off = Count(On(Duty.Off)), resting = Count(On(Duty.Rest));
            return new(situation.Mission.Teams[team].Id, working, driving, resting, unavailable, end - now - counted)
            {
                OffShift = off,
            };
        }
    }

    /// <summary>What each served task adds to the wait.</summary>
    public static TaskShare[] OfWait(Course course)
    {
        var weights = course.Situation.Tasks
            .Select((task, index) => (task.Id, Weight: task.Priority * course.FinishOf(index) ?? 0))
            .Where(task => task.Weight > 0).OrderByDescending(task => task.Weight).ToList();
        double total = weights.Sum(task => task.Weight);
        return [.. weights.Select(task => new TaskShare(task.Id, task.Weight / total))];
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
