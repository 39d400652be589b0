using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Views;

/// <summary>One plan: its figures, a timeline, and who does what when.</summary>
internal static class PlanView
{
    public static void Write(Page page, PlanSet set, Plan plan)
    {
        var clock = new Clock(set.Mission, plan.Makespan);
        string quality = Wording.Quality(set, plan) is { Length: > 0 } share ? $" ({share} of the best quality)" : "";
        Notes.WriteTitle(page, set.Mission);
        page.Paragraph($"Plan {Phrases.Name(plan)} takes {Wording.Duration(plan.Makespan)}, "
            + $"until {clock.Describe(plan.Makespan)}.");
        page.Paragraph($"Cost {Wording.Figure(plan.Cost)}. Quality loss {Wording.Figure(plan.QualityLoss)}{quality}.");
        Notes.WriteLastDisruption(page, set);

        var listed = plan.Assignments.OrderBy(work => (work.Start, work.Finish)).ToList();
        if (listed.Any(work => work.Teams.Any()))
        {
            page.Line();
            new Timeline(set, plan, listed, page).Write();
        }
        if (listed.Count > 0)
        {
            page.Line();
            new Table()
                .Figures("#", listed.Select((_, index) => $"{index + 1}"))
                .Figures("Start", listed.Select(work => clock.At(work.Start)))
                .Figures("Finish", listed.Select(work => clock.At(work.Finish)))
                .Text("Task", listed.Select(Title))
                .Text("Crew", listed.Select(Phrases.Crew))
                .Write(page);
        }
        Notes.WriteUnserved(page, plan);
    }

    private static string Title(Assignment work) =>
        work.Cut is { } cut ? $"{work.Task} ({Wording.Name(cut)})" : work.Task;
}
