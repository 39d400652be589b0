namespace Regroup.Formats;

/// <summary>Reads MSPSP's <c>.dzn</c>: activities that each need a number of people on each skill.</summary>
internal static class MspspReader
{
    public static Mission Read(BenchmarkSource source)
    {
        var data = new MiniZincData(source);
        source.StopOnErrors();
        var (activities, skills, people, links) =
            (data.Count("nActs"), data.Count("nSkills"), data.Count("nResources"), data.Count("nPrecs"));
        source.StopOnErrors();

        int[] durations = data.Counts("dur", activities), demands = data.Counts("sreq", (long)activities * skills);
        bool[] mastery = data.Flags("mastery", (long)people * skills);
        int[] earlier = data.Counts("pred", links), later = data.Counts("succ", links);
        source.StopOnErrors();
        foreach (var (name, numbers) in new[] { ("pred", earlier), ("succ", later) })
        {
            foreach (int number in numbers.Where(number => number < 1 || number > activities))
                source.Report(data.LineOf(name), $"'{name}' has {number}, but activities run from 1 to {activities}.");
        }

        var names = Enumerable.Range(1, skills).Select(number => $"S{number}");
        foreach (var (person, has) in mastery.Chunk(Math.Max(1, skills)).Index())
        {
            var abilities = names.Where((_, skill) => has[skill]).ToDictionary(name => name, _ => new Ability(1));
            source.Add(new Team($"R{person + 1}") { Skills = abilities }, data.LineOf("mastery"));
        }
        var predecessors = later.Zip(earlier).ToLookup(link => link.First, link => link.Second);
        foreach (var (index, duration) in durations.Index())
        {
            var needs = names.Zip(demands.Skip(index * skills));
            source.Add(Activity.ToTask(index + 1, duration, needs, predecessors[index + 1]), data.LineOf("dur"));
        }
        return source.ToMission();
    }
}
