using System.Globalization;
using Regroup.Formats;

namespace Regroup.Benchmarks;

/// <summary>Finds the instances. docs/researcher/benchmarks.md gives the layout.</summary>
internal sealed class DataFolder(string root)
{
    public Instance[] Missions => Some("missions/NAME.json with NAME.front.csv", Scored.Where(m => !IsLarge(m)));

    public Instance[] LargeMissions => Some("missions/NAME-large.json with its front", Scored.Where(IsLarge));

    public Instance[] Disruptions => Some("missions/NAME.events.json",
        from found in Find("missions", ".events.json")
        from mode in Enum.GetValues<RecoveryMode>()
        select found with { Input = $"{found.Stem}.plans.json", Events = found.Input, Mode = mode });

    public Instance[] ImopseFronts =>
        Some("imopse/NAME.def with NAME.front.csv", Find("imopse", ".def").Where(HasFront));

    public Instance[] Days => Some("days/NAME.json with NAME.front.csv", Find("days", ".json").Where(HasFront));

    public Instance[] DaysByWait => field ??= Some("days/NAME.json with the objective wait",
        Days.Where(days => MissionFile.Read(days.Input).Objectives?.Contains(Objective.Wait) is true));

    public string ViennaMap =>
        Some("field/vienna-districts.geojson", Find("field", "vienna-districts.geojson"))[0].Input;

    private IEnumerable<Instance> Scored => Find("missions", ".json").Where(HasFront);

    public Published[] BestKnown(string family) => Some($"{family}/best-known.csv with a line per instance",
        from list in Find(family, "best-known.csv")
        from line in File.ReadLines(list.Input).Skip(1)
        where line.Length > 0
        let cells = line.Split(',')
        let file = Path.Combine(root, family, cells[0])
        select new Published(new(file, Path.ChangeExtension(file, null)), Number(cells[1]), Number(cells[2])));

    public string Roads(string file) => Some($"roads/{file}", Find("roads", file))[0].Input;

    private static double Number(string cell) =>
        cell.Length == 0 ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);

    private static bool IsLarge(Instance mission) => mission.Stem.EndsWith("-large", StringComparison.Ordinal);

    private static bool HasFront(Instance instance) => File.Exists(instance.FrontFile);

    // Shorter names first, so that paper-10 follows paper-7.
    private IEnumerable<Instance> Find(string folder, string suffix) => !Directory.Exists(Path.Combine(root, folder))
        ? []
        : Directory.GetFiles(Path.Combine(root, folder), $"*{suffix}")
            .OrderBy(file => file.Length).ThenBy(file => file, StringComparer.Ordinal)
            .Select(file => new Instance(file, file[..^suffix.Length]));

    private T[] Some<T>(string expected, IEnumerable<T> found) => found.ToArray() is { Length: > 0 } all
        ? all
        : throw new InputException("", $"{root} has no {expected}. See docs/researcher/benchmarks.md for the layout.");
}

/// <summary>An instance's published makespans, in its own units.</summary>
/// <param name="Lower">0 where no bound is published.</param>
internal sealed record Published(Instance Instance, double Lower, double Best);
