using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields of a plan.</summary>
internal static class PlanJson
{
    public static readonly ListForm<Assignment> Assignments = Lines(
        new Record<Assignment>(new("", 0, 0, new Dictionary<string, IReadOnlyList<string>>()))
        {
            Definition = new("plans", "assignment"),
        }
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Required("start", Whole, it => it.Start, (it, start) => it with { Start = start })
            .Required("finish", Whole, it => it.Finish, (it, finish) => it with { Finish = finish })
            .Written("crew", Crew, it => it.Crew, (it, crew) => it with { Crew = crew })
            .Optional("cut", new ChoiceForm<Cut>(Names.Cuts), it => it.Cut, (it, cut) => it with { Cut = cut },
                "Set where it ends before its task is done: by an event, or as planned."));

    private static readonly ListForm<Reason> Why = new(new Record<Reason>(new(""))
    {
        Definition = new("plans", "reason", "A part of the reason, for programs: a code and the values it speaks of."),
    }
        .Required("code", Text, it => it.Code, (it, code) => it with { Code = code })
        .Optional("task", Text, it => it.Task, (it, task) => it with { Task = task })
        .Optional("place", Text, it => it.Place, (it, place) => it with { Place = place })
        .Optional("teams", Texts, it => it.Teams, (it, teams) => it with { Teams = teams })
        .Optional("skills", Texts, it => it.Skills, (it, skills) => it with { Skills = skills })
        .Optional("at", Whole, it => it.At, (it, at) => it with { At = at }, "A minute of the mission.")
        .Optional("until", Whole, it => it.Until, (it, until) => it with { Until = until }, "A later minute.")
        .Optional("minutes", Whole, it => it.Minutes, (it, length) => it with { Minutes = length }, "A length of time.")
        .Optional("count", Whole, it => it.Count, (it, count) => it with { Count = count }));

    private static readonly Record<UnservedTask> Unserved =
        new Record<UnservedTask>(new("", "")) { Definition = new("plans", "caveat") }
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Written("reason", Text, it => it.Reason, (it, reason) => it with { Reason = reason })
            .Optional("why", Why, it => it.Why, (it, why) => it with { Why = why });

    private static readonly ConvertedForm<UnservedTask, BrokenPin> BrokenPin = new(Unserved,
        (it, _) => new(it.Task, it.Reason) { Why = it.Why }, it => new(it.Task, it.Reason) { Why = it.Why });

    private static readonly Record<LateTask> Late =
        new Record<LateTask>(new("", 0, false, "")) { Definition = new("plans", "late") }
            .Required("task", Text, it => it.Task, (it, task) => it with { Task = task })
            .Required("minutes", Whole, it => it.Minutes, (it, minutes) => it with { Minutes = minutes })
            .Optional("impossible", Flag, it => it.Impossible, (it, proved) => it with { Impossible = proved },
                "Proved: no plan has all tasks on time.")
            .Written("reason", Text, it => it.Reason, (it, reason) => it with { Reason = reason })
            .Optional("why", Why, it => it.Why, (it, why) => it with { Why = why });

    public static readonly Record<Plan> Plan =
        new Record<Plan>(new() { Id = 0, Makespan = 0, Cost = 0, QualityLoss = 0, Assignments = [] })
        {
            Definition = new("plans", "plan"),
            OnLines = true,
        }
            .Required("id", Whole, it => it.Id, (it, id) => it with { Id = id })
            .Written("labels", Texts, it => it.Labels, (it, labels) => it with { Labels = labels },
                "Any of fastest, cheapest, best-quality, balanced, least-change and few-changes.")
            .Required("makespan", Whole, it => it.Makespan, (it, makespan) => it with { Makespan = makespan })
            .Required("cost", Number, it => it.Cost, (it, cost) => it with { Cost = cost })
            .Required("qualityLoss", Number, it => it.QualityLoss, (it, loss) => it with { QualityLoss = loss })
            .Optional("wait", Number, it => it.Wait, (it, wait) => it with { Wait = wait },
                "The mean finish of the served tasks, each weighted by its priority.")
            .Optional("lateness", Number, it => it.Lateness, (it, lateness) => it with { Lateness = lateness },
                "The minutes late, each times its task's priority.")
            .Optional("recrewed", Whole, it => it.Stability?.Recrewed,
                (it, count) => it with { Stability = new(count, []) }, "How many tasks get another crew than before.")
            .Optional("newOrders", Texts, it => it.Stability?.NewOrders,
                (it, teams) => it with { Stability = new(it.Stability?.Recrewed ?? 0, teams) },
                "The teams that are stopped, or whose next task, skill or start changes.")
            .Required("assignments", Assignments, it => it.Assignments, (it, work) => it with { Assignments = work })
            .Written("unserved", Lines(Unserved), it => it.Unserved, (it, tasks) => it with { Unserved = tasks })
            .Optional("late", Lines(Late), it => it.Late, (it, tasks) => it with { Late = tasks })
            .Optional("brokenPins", Lines(BrokenPin), it => it.BrokenPins, (it, pins) => it with { BrokenPins = pins });

    private static ListForm<T> Lines<T>(Form<T> item) => new(item) { OnLines = true };
}
