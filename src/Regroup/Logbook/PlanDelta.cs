namespace Regroup;

/// <summary>Neighbouring assignments that a plan takes over from another.</summary>
/// <param name="At">Their position in the later plan.</param>
/// <param name="From">Their position in the earlier plan.</param>
internal sealed record Run(int At, int From, int Count);

/// <summary>A plan told by how it differs from the one before. In a long log, little changes between two.</summary>
/// <param name="Fresh">The assignments that are in no run, in their order.</param>
internal sealed record PlanDelta(IReadOnlyList<Run> Runs, IReadOnlyList<Assignment> Fresh)
{
    public static PlanDelta Between(IReadOnlyList<Assignment> earlier, IReadOnlyList<Assignment> later)
    {
        Dictionary<(string, int), int> positions = new(earlier.Count);
        for (int i = 0; i < earlier.Count; i++)
            positions[(earlier[i].Task, earlier[i].Start)] = i;
        var (runs, fresh) = (new List<Run>(), new List<Assignment>());
        for (int at = 0; at < later.Count; at++)
        {
            var work = later[at];
            if (!positions.TryGetValue((work.Task, work.Start), out int from) || !AreSame(earlier[from], work))
                fresh.Add(work);
            else if (runs is [.., var run] && (run.At + run.Count, run.From + run.Count) == (at, from))
                runs[^1] = run with { Count = run.Count + 1 };
            else
                runs.Add(new(at, from, 1));
        }
        return new(runs, fresh);
    }

    /// <summary>In whatever order.</summary>
    public static bool AreSame(IReadOnlyList<Assignment> one, IReadOnlyList<Assignment> other) =>
        one.Count == other.Count && Between(one, other).Fresh.Count == 0;

    /// <returns>Null if the runs do not fit the earlier plan, or each other.</returns>
    public IReadOnlyList<Assignment>? After(IReadOnlyList<Assignment> earlier)
    {
        List<Assignment> plan = new(earlier.Count + Fresh.Count);
        int fresh = 0, taken = 0;
        foreach (var (at, from, count) in Runs)
        {
            while (plan.Count < at && fresh < Fresh.Count)
                plan.Add(Fresh[fresh++]);
            if (plan.Count != at || from < 0 || count < 1 || count > earlier.Count - Math.Max(from, taken))
                return null;
            taken += count;
            for (int i = from; i < from + count; i++)
                plan.Add(earlier[i]);
        }
        plan.AddRange(Fresh.Skip(fresh));
        return plan;
    }

    private static bool AreSame(Assignment one, Assignment other) => ReferenceEquals(one, other)
        || ((one.Finish, one.Cut, one.Crew.Count) == (other.Finish, other.Cut, other.Crew.Count)
            && one.Crew.All(skill => other.Crew.GetValueOrDefault(skill.Key)?.SequenceEqual(skill.Value) is true));
}
