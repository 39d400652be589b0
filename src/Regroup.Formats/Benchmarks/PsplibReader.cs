namespace Regroup.Formats;

/// <summary>Reads PSPLIB's single-mode <c>.sm</c>: jobs that each hold some units of renewable resources.</summary>
internal sealed class PsplibReader(BenchmarkSource source)
{
    private const string Project = "PROJECT INFORMATION";

    private readonly List<Row> rows = source.Rows();

    public static Mission Read(BenchmarkSource source) => new PsplibReader(source).Read();

    private Mission Read()
    {
        var (relations, requests) = (Table("PRECEDENCE RELATIONS"), Table("REQUESTS/DURATIONS"));
        var capacities = Table("RESOURCE AVAILABILITIES");
        source.StopOnErrors();
        RefuseOtherProblems(relations);
        source.StopOnErrors();

        int jobs = source.Stated(rows, "jobs") ?? relations.Count;
        if (relations.Count != jobs || requests.Count != jobs)
        {
            source.Report(null,
                $"There are {jobs} jobs, but {relations.Count} rows of successors and {requests.Count} of requests.");
            source.StopOnErrors();
        }
        if (capacities is [var (line, units)])
        {
            AddTeams(units, line);
            AddTasks(requests, units.Length, ReadPredecessors(relations, requests));
        }
        else
        {
            source.Report(null, $"Expected one row of resource availabilities, but found {capacities.Count}.");
        }
        return source.ToMission();
    }

    private void RefuseOtherProblems(List<Numbers> relations)
    {
        if (relations.Find(row => row.Values is [_, not 1, ..]) is { } row)
            source.Report(row.Line, $"Job {row.Values[0]} has {row.Values[1]} modes. Only single-mode files are read.");
        if (source.Stated(rows, "- nonrenewable") > 0 || source.Stated(rows, "- doubly constrained") > 0)
            source.Report(null, "The file has resources that are used up. Only renewable ones are read.");
        if (source.Stated(rows, "projects") > 1)
            source.Report(null, "The file has several projects. Only one is read.");
        if (rows.Exists(row => row.Begins(Project)) && Table(Project) is [{ Values: [_, _, > 0, ..] } project])
            source.Report(project.Line, "The project has a release date. Only projects that start at 0 are read.");
    }

    private void AddTeams(int[] units, int line)
    {
        // Checked ahead of the validator, as a few digits could ask for all the memory there is.
        if (units.Sum(count => (long)count) > Limits.Teams)
        {
            source.Report(line, $"Each unit of a resource is a team, and the limit is {Limits.Teams} teams.");
            return;
        }
        foreach (var (resource, count) in units.Index())
        {
            var skills = new Dictionary<string, Ability> { [NameOf(resource)] = new(1) };
            for (int unit = 1; unit <= count; unit++)
                source.Add(new Team($"{NameOf(resource)}-{unit}") { Skills = skills }, line);
        }
    }

    private ILookup<int, int> ReadPredecessors(List<Numbers> relations, List<Numbers> requests)
    {
        var jobs = requests.Select(row => row.Values[0]).ToHashSet();
        List<(int Job, int Successor)> links = [];
        foreach (var (line, values) in relations)
        {
            if (values is not [var job, _, var count, .. var successors] || count != successors.Length)
            {
                source.Report(line, "Expected a job, its modes, its number of successors, and that many successors.");
                continue;
            }
            foreach (int unknown in successors.Prepend(job).Where(number => !jobs.Contains(number)))
                source.Report(line, $"Job {unknown} has no row under REQUESTS/DURATIONS.");
            links.AddRange(successors.Select(successor => (job, successor)));
        }
        return links.ToLookup(link => link.Successor, link => link.Job);
    }

    private void AddTasks(List<Numbers> requests, int resources, ILookup<int, int> predecessors)
    {
        var skills = Enumerable.Range(0, resources).Select(NameOf);
        foreach (var (line, values) in requests)
        {
            if (values is [var job, _, var duration, .. var units] && units.Length == resources)
                source.Add(Activity.ToTask(job, duration, skills.Zip(units), predecessors[job]), line);
            else
                source.Report(line, $"Expected a job, its mode, its duration and {resources} requests.");
        }
    }

    /// <summary>A section's rows of numbers, without the column titles and the dashes above them.</summary>
    private List<Numbers> Table(string heading) =>
    [
        .. source.Section(rows, heading).SkipWhile(row => !char.IsDigit(row.Text[0])).Where(row => row.Words is not [])
            .Select(ToNumbers),
    ];

    private Numbers ToNumbers(Row row) =>
        new(row.Line, [.. row.Words.Select(word => source.Count(word, row.Line, "a figure"))]);

    private static string NameOf(int resource) => $"R{resource + 1}";

    private sealed record Numbers(int Line, int[] Values);
}
