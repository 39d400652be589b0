using Regroup.Cli.Terminal;
using Regroup.Cli.Views;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>What solve and replan share: search within the time left, write the plans, and sum them up.</summary>
internal sealed class PlanningRun(Shell shell, SearchOptions options, string output, bool asJson)
{
    public delegate PlanSet Search(SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken stop);

    /// <summary>Where the orders of one plan go as well, if anywhere.</summary>
    public OrdersFile? Orders { get; init; }

    /// <summary>The label of that plan, if it is not the recommended one.</summary>
    public string? Choice { get; init; }

    /// <param name="logged">The number of disruptions that the new plan set will hold.</param>
    public ExitCode Run(Mission mission, int logged, Search search)
    {
        WarmUp.Expect(mission);
        using var interruption = new Interruption();
        var watch = new Watch();
        PlanSet set;
        using (watch.Line = Screen.HasLiveMessages ? new ProgressLine() : null)
            set = search(TimeBudget.LeftOf(options, mission, logged), watch, interruption.Token);
        int found = set.OnOffer.Count;
        set = PlanSetFile.WriteWhatFits(output, set, JsonFile.Readable);
        var ordered = Orders is null ? null : WriteOrders(Orders, set);

        if (set.OnOffer.Count < found)
            Screen.Tell($"note: {set.OnOffer.Count} of {found} plans are kept, as more could not be read again.");
        int? ample = watch.IsStarved && options.TimeLimit > TimeSpan.Zero ? TimeBudget.Ample() : null;
        if (interruption.Token.IsCancellationRequested)
            Screen.Tell("Stopped early. These are the best plans so far.");
        else if (ample is not null)
            Screen.Tell($"note: After starting up, {options.TimeLimit.TotalSeconds} s left next to no time to search. "
                + $"For better plans, use --time-limit {ample} or more.");
        if (asJson)
            JsonReport.Overview(output, set, ample);
        else
            Screen.Show(page => Summarize(page, set, ordered));
        return Shortfalls.Any(set, Overview.RecommendedPlan(set)) ? ExitCode.Incomplete : ExitCode.Done;
    }

    private Plan WriteOrders(OrdersFile orders, PlanSet set)
    {
        try
        {
            return orders.Write(set, Choice);
        }
        catch (InputException)
        {
            Screen.Tell($"note: The plans are in {output}, but their orders could not be written.");
            throw;
        }
    }

    private void Summarize(Page page, PlanSet set, Plan? ordered)
    {
        new Overview(set, page).WriteSummary();
        Notes.WriteDefaultPlan(page, set);
        if (Choice is null)
            Notes.WritePriceOfBalance(page, set);
        string orders = ordered is null ? "" : $", and the orders of plan {Phrases.Name(ordered)} to {Orders!.Path}";
        Notes.WriteNext(page, $"Wrote {output}{orders}. To see who does what when",
            ShowCommand.ForRecommended(shell, output, set, Choice));
    }

    private sealed class Watch : IProgress<SearchProgress>
    {
        public ProgressLine? Line { get; set; }

        public bool IsStarved { get; private set; }

        public void Report(SearchProgress value)
        {
            IsStarved = value.IsStarved;
            Line?.Report(value);
        }
    }
}
