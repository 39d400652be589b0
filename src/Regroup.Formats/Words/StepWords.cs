namespace Regroup.Formats;

/// <summary>What orders call a step of a team's itinerary.</summary>
internal static class StepWords
{
    extension(Step step)
    {
        /// <summary>What the team is told, in a word or two.</summary>
        /// <param name="verb">The team's <see cref="Gait"/>.</param>
        public string Order(string verb = Gait.Drive) => step.Duty switch
        {
            Duty.Off => step.HasLeft ? "Left the mission" : "Off shift",
            Duty.Rest => "Rest",
            Duty.Seen => "Reported",
            Duty.Down => "Out of service",
            Duty.Drive when step.IsWayHome => $"{verb} home",
            Duty.Drive => step.Task is null ? "Turn back" : verb,
            _ => "Work",
        };

        /// <summary>The order with its object, such as "Drive to north".</summary>
        public string Title(string verb = Gait.Drive) => step.Order(verb) + step.Duty switch
        {
            Duty.Off or Duty.Rest => "",
            Duty.Seen => $" at {step.Place!.Id}",
            Duty.Down => step.IsEndless ? " until further notice" : "",
            Duty.Drive => $" to {step.Place!.Id}" + (step.Detour is { } detour ? $" {detour}" : ""),
            _ => $" on {step.Task} ({step.Skill})",
        };

        /// <summary>Null unless an event has closed the drive's direct road.</summary>
        public string? Detour => step.Via is null ? null : $"via {step.Via} (direct road closed)";

        /// <summary>It rests or is off shift, which comes round whatever the plan is.</summary>
        public bool IsBreak => step.Duty is Duty.Off or Duty.Rest;

        /// <summary>The team drives or works.</summary>
        public bool IsActive => step.Duty is Duty.Drive or Duty.Work;

        /// <summary>The rest of the crew, with the skill of those who are on another one.</summary>
        public string Partners =>
            step.Work is null ? "" : string.Join(", ", step.OtherTeams.Select(partner => partner.Words));

        public IEnumerable<(string Team, string Words)> OtherTeams =>
            step.Work is { } work ? Besides(step.Team, work) : [];
    }

    private static IEnumerable<(string Team, string Words)> Besides(string team, Assignment work)
    {
        foreach (var (skill, partners) in work.Crew)
        {
            bool isOwnSkill = partners.Contains(team);
            foreach (string partner in partners)
            {
                if (partner != team)
                    yield return (partner, isOwnSkill ? partner : $"{partner} ({skill})");
            }
        }
    }
}
