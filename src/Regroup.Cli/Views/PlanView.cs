using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>One plan: its figures, a timeline, and who does what when.</summary>
internal static class PlanView
{
    public static void Write(Page page, PlanSet set, Plan plan)
    {
        var orders = new Orders(set, plan);
        // Rests and shifts may run on past the plan, and need not lengthen the times that are told here.
        var clock = new Clock(set.Mission, orders.Tasks.Select(task => task.Task.Due ?? 0).Append(plan.Makespan).Max());
        string quality = Wording.Quality(set, plan) is { Length: > 0 } share
            ? $" ({share} of the best quality{(set.Bounds is null ? " on offer" : "")})"
            : "";
        string wait = Wording.Wait(set, plan) is { Length: > 0 } mean ? $"Mean wait {mean}. " : "";
        Notes.WriteTitle(page, set.Mission);
        page.Paragraph($"Plan {Phrases.Name(plan)} takes {Wording.Duration(plan.Makespan)}, "
            + $"until {clock.Describe(plan.Makespan)}.");
        page.Paragraph(
            $"{wait}Cost {Wording.Figure(plan.Cost)}. Quality loss {Wording.Figure(plan.QualityLoss)}{quality}.");
        Notes.WriteLimits(page, set);
        Notes.WriteLastDisruption(page, set);
        if (plan.Stability is { } stability)
            page.Paragraph(Changes(stability), isList: true);

        var listed = plan.Assignments.OrderBy(work => (work.Start, work.Finish)).ToList();
        if (listed.Any(work => work.Teams.Any()))
            new Timeline(orders, listed, page).Write();
        if (listed.Count > 0)
            WriteAssignments(page, orders, clock, listed);
        if (Roll.Cancelled(set).ToList() is [_, ..] cancelled)
        {
            page.Line();
            page.Paragraph($"Cancelled: {string.Join(", ", cancelled)}.");
        }
        new Caveats(set, page).WriteFor(plan);
    }

    private static void WriteAssignments(Page page, Orders orders, Clock clock, List<Assignment> listed)
    {
        var tasks = orders.Tasks.ToDictionary(task => task.Task.Id);
        TaskOrders? EndedBy(Assignment work) =>
            tasks[work.Task] is var task && ReferenceEquals(work, task.Parts[^1]) && !task.IsCancelled ? task : null;
        // Where no visit lasts a day, its start tells the day, and the crews get the room.
        bool areBrief = orders.GoesByDay && listed.All(work => work.Finish - work.Start < Calendar.Day);
        Func<int, string> finish = areBrief ? clock.TimeOfDay : clock.At;
        page.Line();
        new Table()
            .Figures("#", listed.Select((_, index) => $"{index + 1}"))
            .Figures("Start", listed.Select(work => clock.At(work.Start)))
            .Figures("Finish", listed.Select(work => finish(work.Finish)))
            .Figures("Due", listed.Select(work => EndedBy(work)?.Task.Due is { } due ? clock.At(due) : ""))
            .Figures("Late", listed.Select(work =>
                EndedBy(work)?.Late is { } late ? Wording.Duration(late.Minutes) : ""))
            .Text("Task", listed.Select(Title))
            .Figures("Done", listed.Select(work => orders.PercentAfter(work) is { } percent ? $"{percent}%" : ""))
            .Text("Status", listed.Select(work => orders.StatusOf(work) == Orders.Done ? orders.Standing(work) : ""))
            .Text("Crew", listed.Select(Phrases.Crew))
            .Write(page);
    }

    private static string Changes(Stability change) =>
        (change.Recrewed == 0 ? "No task" : Wording.Count(change.Recrewed, "task")) + " re-crewed. "
        + (change.NewOrders.Count == 0 ? "No team needs new orders."
            : $"New orders for {string.Join(", ", change.NewOrders)}.");

    private static string Title(Assignment work) =>
        work.Cut is { } cut and not Cut.Planned ? $"{work.Task} ({Wording.Name(cut)})" : work.Task;
}
