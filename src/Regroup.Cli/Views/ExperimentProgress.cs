using System.Diagnostics;
using Regroup.Cli.Terminal;
using Regroup.Research;

namespace Regroup.Cli.Views;

/// <summary>Tells how far an experiment is: on a line that redraws itself, or in a log once for each case.</summary>
internal sealed class ExperimentProgress : IDisposable
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly int total, pending;
    private int done;
    private Case? current;

    public ExperimentProgress(Protocol protocol, Experiment experiment)
    {
        (total, pending) = (experiment.Schedule.Count, experiment.Pending.Count);
        if (pending < total)
            Screen.Tell($"Kept from before: {total - pending} of {Wording.Count(total, "run")}.");
        if (pending == 0)
            return;
        string least = protocol.Search.Evaluations is null
            ? $", at least {Rounded(pending * protocol.Search.TimeLimit.TotalSeconds)} in all"
            : "";
        Screen.Tell($"To do: {Wording.Count(pending, "run")} of {protocol.Budget}{least}. "
            + "Stop at any time: the same command resumes.");
    }

    public void Begin(RunKey key)
    {
        string left = done < 10
            ? ""
            : $", about {Rounded(clock.Elapsed.TotalSeconds / done * (pending - done))} left";
        string place = $"[{total - pending + ++done}/{total}{left}] {key.Case.Instance.Name}, {key.Case.ModeName}";
        if (Screen.HasLiveMessages)
            ProgressLine.Draw($"{place}, run {key.Run}: {key.Method}");
        else if (key.Case != current)
            Screen.Tell(place);
        current = key.Case;
    }

    public void Dispose()
    {
        if (Screen.HasLiveMessages)
            ProgressLine.Draw("");
    }

    private static string Rounded(double seconds) =>
        seconds < 120 ? $"{seconds:0} s" : Wording.Duration((int)(seconds / 60));
}
