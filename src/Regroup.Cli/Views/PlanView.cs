using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>One plan: its figures, a timeline, and who does what when.</summary>
internal static class PlanView
{
    public static void Write(Page page, PlanSet set, Plan plan)
    {
        var dues = Roll.Tasks(set).Where(task => task.Due is not null)
            .ToDictionary(task => task.Id, task => task.Due!.Value);
        var clock = new Clock(set.Mission, dues.Values.Append(plan.Makespan).Max());
        string quality = Wording.Quality(set, plan) is { Length: > 0 } share ? $" ({share} of the best quality)" : "";
        Notes.WriteTitle(page, set.Mission);
        page.Paragraph($"Plan {Phrases.Name(plan)} takes {Wording.Duration(plan.Makespan)}, "
            + $"until {clock.Describe(plan.Makespan)}.");
        page.Paragraph($"Cost {Wording.Figure(plan.Cost)}. Quality loss {Wording.Figure(plan.QualityLoss)}{quality}.");
        Notes.WriteLimits(page, set);
        Notes.WriteLastDisruption(page, set);
        if (plan.Stability is { } stability)
            page.Paragraph(Changes(stability));

        var listed = plan.Assignments.OrderBy(work => (work.Start, work.Finish)).ToList();
        if (listed.Any(work => work.Teams.Any()))
        {
            page.Line();
            new Timeline(set, plan, listed, page).Write();
        }
        if (listed.Count > 0)
        {
            var late = plan.Late.ToLookup(task => task.Task, task => Wording.Duration(task.Minutes));
            var lastParts = listed.ToLookup(work => work.Task);
            bool IsLast(Assignment work) => ReferenceEquals(work, lastParts[work.Task].Last());
            page.Line();
            new Table()
                .Figures("#", listed.Select((_, index) => $"{index + 1}"))
                .Figures("Start", listed.Select(work => clock.At(work.Start)))
                .Figures("Finish", listed.Select(work => clock.At(work.Finish)))
                .Figures("Due", listed.Select(work =>
                    IsLast(work) && dues.TryGetValue(work.Task, out int due) ? clock.At(due) : ""))
                .Figures("Late", listed.Select(work => IsLast(work) ? late[work.Task].FirstOrDefault("") : ""))
                .Text("Task", listed.Select(Title))
                .Text("Crew", listed.Select(Phrases.Crew))
                .Write(page);
        }
        if (Roll.Cancelled(set).ToList() is [_, ..] cancelled)
        {
            page.Line();
            page.Paragraph($"Cancelled: {string.Join(", ", cancelled)}.");
        }
        new Caveats(set, page).WriteFor(plan);
    }

    private static string Changes(Stability change) =>
        (change.Recrewed == 0 ? "No task" : Wording.Count(change.Recrewed, "task")) + " re-crewed. "
        + (change.NewOrders.Count == 0 ? "No team needs new orders."
            : $"New orders for {string.Join(", ", change.NewOrders)}.");

    private static string Title(Assignment work) =>
        work.Cut is { } cut ? $"{work.Task} ({Wording.Name(cut)})" : work.Task;
}
