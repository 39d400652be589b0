namespace Regroup.Formats;

internal static class StepWords
{
    extension(Step step)
    {
        /// <summary>What the team is told, in a word or two.</summary>
        public string Order => step.Duty switch
        {
            Duty.Off => step.HasLeft ? "Left the mission" : "Off shift",
            Duty.Rest => "Rest",
            Duty.Seen => "Reported",
            Duty.Down => "Out of service",
            Duty.Drive when step.IsWayHome => "Drive home",
            Duty.Drive => step.Task is null ? "Turn back" : "Drive",
            _ => "Work",
        };

        /// <summary>The order with its object, such as "Drive to north".</summary>
        public string Title => step.Duty switch
        {
            Duty.Off or Duty.Rest => step.Order,
            Duty.Seen => $"{step.Order} at {step.Place!.Id}",
            Duty.Down => step.IsEndless ? $"{step.Order} for good" : step.Order,
            Duty.Drive => $"{step.Order} to {step.Place!.Id}" + (step.Detour is { } detour ? $" {detour}" : ""),
            _ => $"{step.Order} on {step.Task} ({step.Skill})",
        };

        /// <summary>Null unless an event has closed the drive's direct road.</summary>
        public string? Detour => step.Via is null ? null : $"via {step.Via} (direct road closed)";

        /// <summary>It rests or is off shift, which comes round whatever the plan is.</summary>
        public bool IsBreak => step.Duty is Duty.Off or Duty.Rest;

        /// <summary>The team drives or works.</summary>
        public bool IsActive => step.Duty is Duty.Drive or Duty.Work;

        /// <summary>The rest of the crew, with the skill of those who are on another one.</summary>
        public string Partners => step.Work is null ? "" : string.Join(", ",
            from skill in step.Work.Crew
            from partner in skill.Value
            where partner != step.Team
            select skill.Value.Contains(step.Team) ? partner : $"{partner} ({skill.Key})");
    }
}
