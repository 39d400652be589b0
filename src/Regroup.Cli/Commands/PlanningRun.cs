using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>What solve and replan share: search within the time left, write the plans, and sum them up.</summary>
internal sealed class PlanningRun(Shell shell, SearchOptions options, string output, bool asJson)
{
    public delegate PlanSet Search(SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken stop);

    /// <param name="logged">The number of disruptions that the new plan set will hold.</param>
    public ExitCode Run(Mission mission, int logged, Search search)
    {
        using var interruption = new Interruption();
        PlanSet set;
        using (var progress = Screen.HasLiveMessages ? new ProgressLine() : null)
            set = search(TimeBudget.LeftOf(options, mission, logged), progress, interruption.Token);
        int found = set.OnOffer.Count;
        set = PlanSetFile.WriteWhatFits(output, set, JsonFile.Readable);

        if (set.OnOffer.Count < found)
            Screen.Tell($"note: {set.OnOffer.Count} of {found} plans are kept, as more could not be read again.");
        if (interruption.Token.IsCancellationRequested)
            Screen.Tell("Stopped early. These are the best plans so far.");
        if (asJson)
            JsonReport.Overview(output, set);
        else
            Screen.Show(page => Summarize(page, set));
        return Shortfalls.Any(set, Overview.RecommendedPlan(set)) ? ExitCode.Incomplete : ExitCode.Done;
    }

    private void Summarize(Page page, PlanSet set)
    {
        new Overview(set, page).WriteSummary();
        Notes.WriteNext(page, $"Wrote {output}. To see who does what when",
            ShowCommand.ForRecommended(shell, output, set));
    }
}
