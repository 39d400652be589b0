namespace Regroup.Formats;

/// <summary>The forms of values that several records share.</summary>
internal static class Forms
{
    private static readonly Definition Times = new("mission", "time",
        "A minute of the mission, or a time as people type it: 1h30, +1:30, 14:30 or 2026-03-01 14:30.", OrNull: true);

    private static readonly Definition Windows = new("mission", "window", "The minutes from one up to another.");

    public static readonly TextForm Text = new(), Id = new(@"\S") { Definition = new("mission", "id") };

    public static readonly ListForm<string> Texts = new(Text);

    public static readonly FlagForm Flag = new();

    public static readonly WholeForm
        Whole = new(),
        Duration = new(Limits.Duration) { Definition = new("mission", "duration", OrNull: true) };

    public static readonly NumberForm
        Number = new(),
        Leg = Figure("leg", Limits.Leg, "Minutes."),
        Total = Figure("total", Limits.Total, "A sum over the whole plan."),
        Rate = Figure("rate", Limits.Rate, "Work per minute."),
        Cost = Figure("cost", Limits.Cost, "Cost per minute."),
        Quality = Figure("quality", Limits.Quality, "Quality per minute.");

    public static readonly TimeForm
        Time = new(TimeForm.Ahead) { Definition = Times },
        Earliest = new(TimeForm.Earliest) { Definition = Times },
        DueTime = new SignedTimeForm(TimeForm.Due, Limits.Due),
        NextTime = new(TimeForm.Next) { Definition = Times };

    public static readonly WindowsForm
        Shifts = new(WindowKind.Shift, Windows),
        OpenHours = new(WindowKind.Open, Windows),
        Rests = new(WindowKind.Rest, new("mission", "rest", "A break: the team neither works nor drives."));

    public static readonly MapForm<double> Work = new(new AmountForm())
    {
        Definition = new("mission", "work", "The amount per skill. A skill with 0 is not needed.", OrNull: true),
    };

    public static readonly MapForm<IReadOnlyList<string>> Crew = new(Texts)
    {
        Definition = new("mission", "crew", "The teams on each skill.", OrNull: true),
    };

    public static readonly ListForm<Objective> Objectives = new(new ChoiceForm<Objective>(Names.Objectives))
    {
        IfEmpty = $"Name at least one of: {string.Join(", ", Names.Objectives.All)}.",
    };

    private static NumberForm Figure(string name, Interval range, string about) =>
        new(range) { Definition = new("mission", name, about, OrNull: true) };
}
