using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;
using Regroup.Research;

namespace Regroup.Cli.Commands;

internal sealed class GenerateCommand(Shell shell) : ReportingCommand(
    "generate", "Make up a mission like the paper's, or a disruption of a plan.",
    [Preset, .. ShapeFlags, Disrupt, Following, Affected, Seed, Output])
{
    private static readonly Option<string> Preset = Flag.Of("--preset", "NAME",
        "paper-1 to paper-10: a row of the paper's Table 3, which the other options change. Default: paper-1.");

    private static readonly Option<string> Tasks = Flag.Of("--tasks", "N", "The number of tasks.");
    private static readonly Option<string> Teams = Flag.Of("--teams", "N", "The number of teams.");
    private static readonly Option<string> Skills = Flag.Of("--skills", "N", "The number of skills.");

    private static readonly Option<string> Complexity = Flag.Of("--nc", "X",
        "Network complexity: the mean number of direct successors of a task.");

    private static readonly Option<string> Factor = Flag.Of("--sf", "X",
        "Skill factor: the mean share of the skills that a task needs.");

    private static readonly Option<string> Strength = Flag.Of("--rss", "LIST",
        "Resource strength: the teams' rates over the rates that the tasks need. One value, or one per skill.");

    private static readonly Option<string> Disrupt = Flag.Of("--disrupt", "PLANS",
        "Write events for a plan of this set, instead of a mission.");

    private static readonly Option<string> Following = Flag.Of("--following", "PLAN",
        "With --disrupt: the id or label of the plan. Default: balanced.");

    private static readonly Option<string> Affected = Flag.Of("--md", "N",
        "With --disrupt: how many tasks the events strike. Default: the preset's.");

    private static readonly Option<string> Seed = Flag.Of("--seed", "N", "Starts the random numbers. Default: 1.");
    private static readonly Option<string> Output = Flag.Output("The .json file to write.", required: true);

    private static Option<string>[] ShapeFlags => [Tasks, Teams, Skills, Complexity, Factor, Strength];

    protected override ExitCode Run(ParseResult parsed, bool asJson)
    {
        var values = new FlagReader(parsed);
        var preset = values.Choice(Preset, [.. Generator.Presets.Select(preset => (preset.Name, preset))]);
        int seed = values.Number(Seed, int.MinValue, int.MaxValue) ?? 1;
        var (output, plans) = (parsed.GetRequiredValue(Output), parsed.GetValue(Disrupt));
        if (!output.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            values.Refuse(Output, $"'{output}' does not end in .json, the format that generate writes.");
        values.Refuse((plans is null ? [Following, Affected] : ShapeFlags)
            .Where(flag => parsed.GetValue(flag) is not null)
            .Select(flag => new InputError(flag.Name, plans is null
                ? "This is about a disruption. Add --disrupt and the plans to disrupt."
                : "This is about a new mission. Leave out either it or --disrupt.")));

        try
        {
            if (plans is null)
                WriteMission(ReadShape(parsed, values, preset.Shape), seed, output, asJson);
            else
                WriteDisruption(parsed, values, preset, seed, plans, output, asJson);
            return ExitCode.Done;
        }
        catch (InputException bad)
        {
            // The generator names its inputs as the options do, less the dashes.
            throw new InputException([.. bad.Errors.Select(error =>
                error.File is null && Options.Any(flag => flag.Name == $"--{error.Path}")
                    ? error with { Path = $"--{error.Path}" }
                    : error)]);
        }
    }

    private static MissionShape ReadShape(ParseResult parsed, FlagReader values, MissionShape usual)
    {
        int skills = values.Number(Skills, 1, MissionShape.MostSkills) ?? usual.Skills;
        var shape = new MissionShape(
            values.Number(Tasks, 1, Limits.Tasks) ?? usual.Tasks,
            values.Number(Teams, 1, Limits.Teams) ?? usual.Teams,
            skills,
            values.Number(Complexity, 0, MissionShape.MostComplexity) ?? usual.NetworkComplexity,
            values.Number(Factor, 0, 1.0) ?? Math.Max(usual.SkillFactor, 1.0 / skills),
            [.. parsed.GetValue(Strength)?.Split(',').Select(word => ReadStrength(word, values))
                ?? Enumerable.Range(0, skills).Select(skill => usual.StrengthOf(skill % usual.Skills))]);
        values.ThrowIfBad();
        return shape;
    }

    private static double ReadStrength(string word, FlagReader values)
    {
        if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double strength))
            values.Refuse(Strength, $"'{word}' is not a number. Write a list such as 0.4,0.5,0.5.");
        return strength;
    }

    private void WriteMission(MissionShape shape, int seed, string output, bool asJson)
    {
        var mission = Generator.Mission(shape, seed);
        MissionFile.Write(output, mission);
        if (asJson)
        {
            JsonReport.Converted(output, mission);
            return;
        }
        Screen.Show(page =>
        {
            page.Line($"Wrote {output}, with {Wording.Count(shape.Tasks, "task")}, "
                + $"{Wording.Count(shape.Teams, "team")} and {Wording.Count(shape.Skills, "skill")}.");
            Notes.WriteNext(page, "To plan it", shell.Command("solve", Shell.FileArgument(output)));
        });
    }

    private void WriteDisruption(
        ParseResult parsed, FlagReader values, Preset preset, int seed, string plans, string output, bool asJson)
    {
        int affected = values.Number(Affected, 1, Limits.Tasks) ?? preset.AffectedTasks;
        values.ThrowIfBad();
        var set = PlanSetFile.Read(plans);
        OutputPath.Check(output, plans);
        var plan = set.Find(parsed.GetValue(Following) ?? PlanLabels.Balanced);
        var disruption = Generator.Disruption(set.Mission, plan, affected, seed, set.Log);
        DisruptionFile.Write(output, disruption);
        if (asJson)
        {
            JsonReport.Print(new JsonObject { ["file"] = output, ["following"] = plan.Id, ["at"] = disruption.At });
            return;
        }
        Screen.Show(page =>
        {
            page.Line($"Wrote {output}, which strikes {Wording.Count(affected, "task")} of plan {plan.Id} "
                + $"at minute {disruption.At}.");
            Notes.WriteNext(page, "To replan", shell.Command("replan", Shell.FileArgument(plans),
                "--following", $"{plan.Id}", "--events", Shell.FileArgument(output)));
        });
    }
}
