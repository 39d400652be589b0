using static Regroup.Formats.Forms;

namespace Regroup.Formats;

/// <summary>The fields of a team.</summary>
internal static class TeamJson
{
    private static readonly ProseForm Contact = new(MissionValidator.ContactLength);

    private static readonly Record<Ability> Ability =
        new Record<Ability>(new(1)) { Definition = new("mission", "ability") }
            .Required("rate", Rate, it => it.Rate, (it, rate) => it with { Rate = rate })
            .Optional("cost", Cost, it => it.Cost, (it, cost) => it with { Cost = cost })
            .Optional("quality", Quality, it => it.Quality, (it, quality) => it with { Quality = quality });

    public static readonly Record<Team> Team = new Record<Team>(new("")) { Definition = new("mission", "team") }
        .Required("id", Id, it => it.Id, (it, id) => it with { Id = id })
        .Optional("base", Text, it => it.Base, (it, place) => it with { Base = place },
            "The place where the team starts.")
        .Optional("availableFrom", Earliest, it => it.AvailableFrom, (it, from) => it with { AvailableFrom = from },
            "The first minute at which it may leave.")
        .Written("skills", new MapForm<Ability>(Ability), it => it.Skills, (it, skills) => it with { Skills = skills })
        .Optional("rests", Rests,
            it => WindowText.Windows(it.Rests), (it, rests) => it with { Rests = WindowText.Rests(rests) },
            "Objects, or text such as 'daily 12:00-12:30'.")
        .Optional("speedFactor", new NumberForm(Limits.SpeedFactor),
            it => it.SpeedFactor, (it, factor) => it with { SpeedFactor = factor },
            "With 2, the team takes half as long over each leg.")
        .Optional("availableUntil", Time, it => it.AvailableUntil, (it, until) => it with { AvailableUntil = until },
            "The minute at which it leaves the mission.")
        .Optional("shifts", Shifts, it => it.Shifts, (it, shifts) => it with { Shifts = shifts },
            "When it works and drives: objects, or text such as '07:00-19:00'. Without any, it always can.")
        .Optional("returnToBase", Flag, it => it.ReturnToBase, (it, returns) => it with { ReturnToBase = returns },
            "Each shift begins and ends at its base. Without shifts, it drives home after its last task.")
        .Optional("travelCost", Cost, it => it.TravelCost, (it, cost) => it with { TravelCost = cost },
            "What a minute of driving costs, the way home included.")
        .Optional("mode", Text, it => it.Mode, (it, mode) => it with { Mode = mode },
            "Its way of travelling: a name in travel.modes.")
        .Optional("leader", Contact, it => it.Leader, (it, leader) => it with { Leader = leader }, "Who leads it.")
        .Optional("radio", Contact, it => it.Radio, (it, radio) => it with { Radio = radio },
            "Its channel, talk group or call sign.")
        .Optional("phone", Contact, it => it.Phone, (it, phone) => it with { Phone = phone })
        .Optional("instructions", ProseForm.Instructions,
            it => it.Instructions, (it, text) => it with { Instructions = text },
            "What it is told on every day's orders.");
}
