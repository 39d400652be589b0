namespace Regroup;

/// <summary>Collects the faults of one plan, or of none in particular, in words that no culture changes.</summary>
internal sealed class FaultList(int? plan = null) : List<Fault>
{
    public void Add(string rule, FormattableString message, string? task = null, string? team = null) =>
        Add(new Fault(rule, FormattableString.Invariant(message)) { Plan = plan, Task = task, Team = team });

    public void Add(string rule, Plan culprit, FormattableString message) =>
        Add(new Fault(rule, FormattableString.Invariant(message)) { Plan = culprit.Id });

    /// <param name="problem">What follows the assignment's task and times in the sentence.</param>
    public void Add(string rule, Assignment assignment, FormattableString problem, string? team = null)
    {
        var (task, start, finish, _) = assignment;
        Add(rule, $"Task '{task}' ({start} to {finish}) {problem}", task, team);
    }
}
