using Regroup.Advice;

namespace Regroup.Formats;

/// <summary>Tells what one more team would bring, and how that was found. A table shows each kind.</summary>
internal sealed class ReinforcementFormatter(PlanSet set, Plan plan, Reinforcements result)
    : AdviceFormatter(set, plan, Math.Max(result.Floor.Makespan, set.OnOffer.Max(other => other.Makespan)))
{
    private readonly Outcome floor = result.Floor;

    public Account Tell() => new(Plan, result,
    [
        new("What one more team would bring", Prose(Verdict(), FreeGain()), []),
        new("How this was found", Method(), []),
    ]);

    private string Verdict()
    {
        if (result.Kinds is not [{ With: { } with } best, ..])
        {
            return result.Untried > 0 || result.IsRough
                ? $"No team that was tried brings plan {Phrases.Name(Plan)} a gain."
                : $"One more team brings plan {Phrases.Name(Plan)} no gain, whatever its kind.";
        }
        string? wait = floor.Wait - with.Wait >= 1 ? $"cuts the mean wait by {Length(floor.Wait - with.Wait)}" : null;
        string? finish =
            with.Makespan < floor.Makespan ? $"ends the mission {Shift(floor.Makespan, with.Makespan)}" : null;
        string?[] gains =
        [
            with.Served > floor.Served ? $"gets {Count(with.Served - floor.Served, "more task")} done" : null,
            with.Late < floor.Late ? $"has {Count(floor.Late - with.Late, "more task")} on time"
                : with.Lateness < floor.Lateness ? "makes the late tasks less late" : null,
            GoesByWait ? wait : finish,
            GoesByWait ? finish : wait,
        ];
        return $"Plan {Phrases.Name(Plan)} gains most from one more team like {best.Kind}"
            + (gains.OfType<string>().ToList() is [_, ..] some ? $": that {Listed(some)}." : ".");
    }

    /// <summary>Nobody should be called in for less than new orders would bring.</summary>
    private string? FreeGain()
    {
        double TimeOf(Outcome outcome) => GoesByWait ? outcome.Wait : outcome.Makespan;
        double free = (GoesByWait ? Plan.Wait!.Value : Plan.Makespan) - TimeOf(floor);
        double most = result.Kinds.Select(kind => TimeOf(floor) - TimeOf(kind.With ?? floor)).Append(0).Max();
        string effect = GoesByWait ? "cut the mean wait" : "bring the finish forward";
        return free >= result.Margin && free > most
            ? $"New orders for the present teams alone would {effect} by {Length(free)}"
                + (most > 0 ? ", and a new team's gain comes on top of that." : ".")
            : null;
    }

    private string Method()
    {
        var held = result.Holds.Select(objective => objective == Objective.Cost ? "cost" : "quality loss").ToList();
        bool isBetter = floor.Makespan != Plan.Makespan || Math.Abs(floor.Wait - Plan.Wait ?? 0) >= 1;
        return Prose(
            $"The new team has the skills, hours and base of its kind{(Now > 0 ? $", and comes at {At(Now)}" : "")}.",
            $"A short search from this plan looks for {(GoesByWait ? "a shorter mean wait" : "an earlier finish")}"
                + (held is [] ? "." : $", with at most {Percent(Reinforcing.Leeway)} more {Listed(held)}."),
            isBetter
                ? $"With no new team, it comes to a finish at {At(floor.Makespan)} and a mean wait of "
                    + $"{Length(floor.Wait)}, so gains count from there."
                : "With no new team, it finds nothing sooner.",
            result.Margin > 1 ? $"Less than {Length(result.Margin)} may be luck, and counts as no gain." : null,
            result.Untried > 0
                ? $"Of {result.Kinds.Count + result.Untried} kinds, {result.Kinds.Count} were tried: the busiest, and "
                    + "as many different abilities as could be."
                : null,
            result.IsRough ? "The mission is large for so short a search, so the true gains may be greater." : null);
    }
}
