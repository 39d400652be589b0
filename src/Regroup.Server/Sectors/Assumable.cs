using System.Text.RegularExpressions;
using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The assumptions that a request may replace, by the names of their options on the command line.</summary>
internal static partial class Assumable
{
    private const string Field = "assume", MaxTasks = "max-tasks";

    private static readonly Dictionary<string, Change> Changes = new()
    {
        ["min-intensity"] = Number(SurveyValues.Intensity, (it, least) => it with { MinIntensity = least }),
        ["intensity-property"] = Text((it, key) => it with { IntensityProperty = key }),
        ["footprint-kinds"] = Text((it, kinds) => it with { FootprintKinds = SurveyValues.Split(kinds) }),
        ["footprint-layer"] = Text((it, layer) => it with { FootprintLayer = layer }),
        ["layer"] = Text((it, layer) => it with { Map = it.Map with { Layer = layer } }),
        ["polygons"] = Choice(SurveyValues.Polygons, (it, kind) => it with { Polygons = kind }),
        ["damage-property"] = Text((it, key) => it with { DamageProperty = key }),
        ["grades"] = new(
            (it, node) => it with { Grades = SurveyValues.GradesIn(node.Text(), fault => node.Report(fault)) }, []),
        ["min-damage"] = Choice(SurveyValues.Grades, (it, grade) => it with { MinDamage = grade }),
        ["size"] = Whole(SurveyValues.Size, (it, size) => it with { Size = size }),
        ["area"] = Number(SurveyValues.Area, (it, area) => it with { Area = area }),
        ["hours"] = Number(SurveyValues.Hours, (it, hours) => it with { Hours = hours }),
        [MaxTasks] = Whole(SurveyValues.MostTasks, (it, most) => it with { MostTasks = most }),
        ["urgency"] = Number(SurveyValues.Urgency, (it, factor) => it with { Urgency = factor }),
        ["site-work"] = Number(SurveyValues.SiteWork, (it, work) => it with { SiteWork = work }),
        ["site-priority"] = Number(SurveyValues.SitePriority, (it, factor) => it with { SitePriority = factor }),
        ["name-property"] = Text((it, key) => it with { Map = it.Map with { NameProperty = key } }),
        ["skill"] = Text((it, skill) => it with { Map = it.Map with { Skill = skill } }),
        ["unit"] = Choice(Array.ConvertAll(MapOptions.Units, unit => (unit.Name, unit.Name)),
            (it, unit) => it with { Map = it.Map with { Unit = unit } }),
        ["speed"] = Number(Limits.Speed, (it, speed) => it with { Setting = it.Setting with { SpeedKmh = speed } }),
        ["detour"] = Number(Limits.Detour, (it, factor) => it with { Setting = it.Setting with { Detour = factor } }),
    };

    /// <summary>What is said of those that no assumption of a survey stands for by itself.</summary>
    private static readonly Dictionary<string, (string Name, string Why)> Further = new()
    {
        ["grades"] = ("Grades", "What the values mean, as in 3=destroyed, 2=severe, 1=damaged, 0=none."),
        [MaxTasks] = ("Most tasks", "Sectors grow where there would be more. Fewer are quicker to plan."),
    };

    public static SurveyOptions Apply(Node? assumed, SurveyOptions options)
    {
        var fields = assumed?.Fields([.. Changes.Keys]);
        foreach (var (key, change) in Changes)
            options = fields?[key] is { } node ? change.Apply(options, node) : options;
        return options;
    }

    /// <summary>One for each value that can be typed.</summary>
    public static IEnumerable<AssumptionView> Views(Assumption assumption)
    {
        string[] keys =
            [.. SurveyValues.Split(assumption.Option).Select(flag => flag.TrimStart('-')).Where(Changes.ContainsKey)];
        string? own = Array.Find(keys, key => !Further.ContainsKey(key));
        yield return new(assumption.Name, assumption.Value, Worded(assumption.Why), own,
            own is null ? [] : Changes[own].Choices);
        foreach (string key in keys.Where(key => key != own))
        {
            var (name, why) = Further.GetValueOrDefault(key, ($"{assumption.Name}: {key.Replace('-', ' ')}", ""));
            yield return new(name, "", why, key, Changes[key].Choices);
        }
    }

    /// <summary>The field of a request that stands for an option. Any other path stays.</summary>
    public static string FieldOf(string path) => path.StartsWith("--", StringComparison.Ordinal) ? path[2..] switch
    {
        var key when Changes.ContainsKey(key) => $"{Field}.{key}",
        "roads" => "extract",
        "return-to-base" => "returnToBase",
        "time-zone" => "timeZone",
        var same => same,
    } : path;

    /// <summary>A sentence that names the fields of a request in place of the command's options.</summary>
    public static string Worded(string text) => Flag().Replace(Drafting.WithoutFlags(text), flag =>
        flag.Value is "--footprint" or "--sites" ? flag.Value[2..] : $"'{FieldOf(flag.Value)}'");

    private static Change Text(Func<SurveyOptions, string, SurveyOptions> apply) =>
        new((it, node) => apply(it, node.Text().Trim()), []);

    private static Change Number(Interval range, Func<SurveyOptions, double, SurveyOptions> apply) =>
        new((it, node) => apply(it, Typed.Number(node, range)), []);

    private static Change Whole(Interval range, Func<SurveyOptions, int, SurveyOptions> apply) =>
        new((it, node) => apply(it, Typed.Whole(node, range)), []);

    private static Change Choice<T>((string Name, T Value)[] choices, Func<SurveyOptions, T, SurveyOptions> apply) =>
        new((it, node) => apply(it, Typed.Choice(node, choices)), Array.ConvertAll(choices, choice => choice.Name));

    [GeneratedRegex(@"(?<=^| )--[a-z]+(-[a-z]+)*")]
    private static partial Regex Flag();

    private sealed record Change(Func<SurveyOptions, Node, SurveyOptions> Apply, string[] Choices);
}
