namespace Regroup.Benchmarks;

/// <summary>
/// A flexible job shop in Brandimarte's format. An operation is one unit of work for one team, on a skill that just its
/// machines have. Each gets the rate that gives its processing time.
/// </summary>
internal static class JobShopReader
{
    public static Mission Read(Numbers file)
    {
        int jobs = file.Whole();
        file.SkipRestOfLine();
        List<MissionTask> tasks = [];
        List<(int Machine, string Skill)> abilities = [];
        for (int job = 0; job < jobs; job++)
        {
            int operations = file.Whole();
            for (int step = 0; step < operations; step++)
            {
                var choices = Numbers.Many(file.Whole(), () => (Machine: file.Whole(), Time: file.Whole()));
                string skill = string.Join('+', choices.Select(choice => choice.Machine).Order());
                abilities.AddRange(choices.Select(choice => (choice.Machine, skill)));
                tasks.Add(new($"{job}.{step}")
                {
                    Work = new Dictionary<string, double> { [skill] = 1 },
                    MaxTeams = 1,
                    After = step == 0 ? [] : [tasks[^1].Id],
                    Overrides = Array.ConvertAll(choices, choice =>
                        new AbilityOverride($"M{choice.Machine}", skill) { Rate = 1.0 / choice.Time }),
                });
            }
        }
        var machines = abilities.Distinct().GroupBy(able => able.Machine, able => able.Skill).OrderBy(one => one.Key)
            .Select(skills => Resources.Unit($"M{skills.Key}", skills.Order(StringComparer.Ordinal)));
        return new Mission { Teams = [.. machines], Tasks = tasks };
    }
}
