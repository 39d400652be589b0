using Regroup.Formats;

namespace Regroup.Research;

/// <summary>Makes the runs of a protocol, or of a part of it, that its folder lacks, one at a time.</summary>
internal sealed class Experiment
{
    /// <summary>Long enough for the runtime to have optimised a method's hot code.</summary>
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    private readonly Protocol protocol;
    private readonly ExperimentFolder folder;

    /// <exception cref="InputException">The folder holds runs of other settings, or a damaged one.</exception>
    public Experiment(Protocol protocol, ExperimentFolder folder, Part? part = null)
    {
        (this.protocol, this.folder) = (protocol, folder);
        folder.Adopt(part?.Settings(protocol) ?? protocol.Settings());
        Schedule = [.. part?.Of(protocol) ?? protocol.Schedule];
        Pending = [.. Schedule.Where(key => folder.ReadRun(key) is null)];
    }

    public IReadOnlyList<RunKey> Schedule { get; }

    public IReadOnlyList<RunKey> Pending { get; }

    /// <param name="beginning">Told of each run before it, or the work that prepares it, begins.</param>
    /// <returns>All runs of the schedule, old and new.</returns>
    public Dictionary<RunKey, RunRecord> Run(Action<RunKey>? beginning = null)
    {
        (Preset Instance, Scenario Scenario)? current = null;
        HashSet<string> warm = [];
        foreach (var key in Pending)
        {
            beginning?.Invoke(key);
            if (current?.Instance != key.Case.Instance)
                current = (key.Case.Instance, ScenarioOf(key.Case.Instance));
            var (scenario, options) = (current.Value.Scenario, protocol.OptionsOf(key));

            if (options.Evaluations is null && warm.Add(protocol.Entrants.First(e => e.Name == key.Method).Method))
            {
                var brief = options with { TimeLimit = options.TimeLimit < WarmUp ? options.TimeLimit : WarmUp };
                scenario.Replan(key.Case.Mode, brief, isTraced: true);
            }
            folder.Keep(key, scenario.Replan(key.Case.Mode, options, isTraced: key is { Method: "ppls", Run: 1 }));
        }
        // Read only now, so that no run's collector has the earlier runs to walk through.
        return Schedule.ToDictionary(key => key, key => folder.ReadRun(key)!);
    }

    /// <summary>Made once and always read from the disk, so that a resumed experiment starts alike.</summary>
    private Scenario ScenarioOf(Preset instance)
    {
        string[] files = Scenario.FilesOf(instance);
        var (plans, events) = (folder.Prepared(files[0]), folder.PathOf(files[1]));
        if (!File.Exists(plans) || !File.Exists(events))
        {
            if (Directory.Exists(folder.PathOf(RunKey.FolderOf(instance))))
            {
                throw FileError.At(folder.PathOf(instance.Name), null,
                    "The plans or events that these runs started from are gone. Delete this folder to run them again.");
            }
            int seed = protocol.Search.Seed;
            var mission = Generator.Mission(instance.Shape, seed);
            var set = StartingFront.Of(
                mission, [.. protocol.Starters.Select(name => Methods.Create(name))], protocol.StartOptions);
            PlanSetFile.Write(plans, set);
            DisruptionFile.Write(events,
                Generator.Disruption(mission, set.Find(PlanLabels.Balanced), instance.AffectedTasks, seed));
        }
        return new(PlanSetFile.Read(plans), DisruptionFile.Read(events));
    }
}
