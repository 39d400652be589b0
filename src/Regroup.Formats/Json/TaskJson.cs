using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields of a task.</summary>
internal static class TaskJson
{
    private static readonly Record<Pin> Pin = new Record<Pin>(new())
    {
        Definition = new("mission", "pin", "The part of the plan that is fixed for this task.", OrNull: true),
    }
        .Optional("crew", Crew, it => it.Crew, (it, crew) => it with { Crew = crew })
        .Optional("start", Time, it => it.Start, (it, start) => it with { Start = start })
        .Optional("without", Texts, it => it.Without, (it, teams) => it with { Without = teams },
            "Teams that never join it.");

    private static readonly Record<AbilityOverride> Override = new Record<AbilityOverride>(new("", ""))
    {
        Definition = new("mission", "override",
            "A team's figures on this task, where they differ from its usual ones."),
    }
        .Required("team", Text, it => it.Team, (it, team) => it with { Team = team })
        .Required("skill", Text, it => it.Skill, (it, skill) => it with { Skill = skill })
        .Optional("rate", Rate, it => it.Rate, (it, rate) => it with { Rate = rate })
        .Optional("cost", Cost, it => it.Cost, (it, cost) => it with { Cost = cost })
        .Optional("quality", Quality, it => it.Quality, (it, quality) => it with { Quality = quality });

    public static readonly Record<MissionTask> Task =
        new Record<MissionTask>(new("")) { Definition = new("mission", "task") }
            .Required("id", Id, it => it.Id, (it, id) => it with { Id = id })
            .Optional("place", Text, it => it.Place, (it, place) => it with { Place = place },
                "Without one, the task needs no travel.")
            .Optional("work", Work, it => it.Work, (it, work) => it with { Work = work })
            .Optional("prep", Duration, it => it.Prep, (it, prep) => it with { Prep = prep },
                "Minutes on site before work begins.")
            .Optional("maxDuration", Duration, it => it.MaxDuration, (it, most) => it with { MaxDuration = most },
                "The longest assignment, prep included.")
            .Optional("maxTeams", new WholeForm(Limits.CrewSize),
                it => it.MaxTeams, (it, most) => it with { MaxTeams = most }, "The largest crew.")
            .Optional("after", new ListForm<string>(Text, new(Limits.Tasks, "tasks")),
                it => it.After, (it, tasks) => it with { After = tasks }, "Tasks that finish first.")
            .Optional("overrides", new ListForm<AbilityOverride>(Override),
                it => it.Overrides, (it, overrides) => it with { Overrides = overrides })
            .Optional("notBefore", Earliest, it => it.NotBefore, (it, minute) => it with { NotBefore = minute },
                "The first minute at which it may start.")
            .Optional("due", DueTime, it => it.Due, (it, due) => it with { Due = due },
                "The minute by which it should finish. Below 0 if it is overdue at the start.")
            .Optional("priority", new NumberForm(Limits.Priority),
                it => it.Priority, (it, priority) => it with { Priority = priority },
                "What it counts for in the wait, in each minute past due, and if it is left undone.")
            .Optional("open", OpenHours, it => it.Open, (it, open) => it with { Open = open },
                "When the site may be worked: objects, or text such as '06:00-20:00'. Without any, it always may.")
            .Optional("split", Flag, it => it.Split, (it, split) => it with { Split = split },
                "Whether it may take several visits. By default, in a mission with hours and with no maxDuration.")
            .Optional("pin", Pin, it => it.Pin, (it, pin) => it with { Pin = pin })
            .Optional("instructions", ProseForm.Instructions,
                it => it.Instructions, (it, text) => it with { Instructions = text }, "What its crews are told.");
}
