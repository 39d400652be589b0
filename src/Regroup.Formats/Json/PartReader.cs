namespace Regroup.Formats;

/// <summary>Reads the parts of a mission, which events and plan sets hold too.</summary>
/// <param name="now">The minute after which times by the clock lie.</param>
internal sealed class PartReader(MissionClock clock, int now)
{
    /// <summary>A number is a minute, and text is a time as people type it.</summary>
    public static int Time(Node node, Func<string, int> parse)
    {
        try
        {
            return node.PeekText() is { } text ? parse(text) : node.Integer();
        }
        catch (FormatException wrong)
        {
            node.Report(wrong.Message);
            return 0;
        }
    }

    public static Dictionary<string, double> Work(Node node) => node.Map(amount => amount.Number());

    public static Dictionary<string, IReadOnlyList<string>> Crew(Node node) =>
        node.Map<IReadOnlyList<string>>(teams => teams.Texts());

    public static Place Place(Node node)
    {
        var fields = node.Fields(FieldNames.Place);
        return new Place(fields.Required("id").Text())
        {
            Lat = fields["lat"]?.Number(),
            Lon = fields["lon"]?.Number(),
            Shape = fields["shape"] is { } shape ? ShapeJson.Read(shape) : null,
        };
    }

    public int? Moment(Node? node) => node is null ? null : Time(node, text => clock.Ahead(text, now));

    public Team Team(Node node)
    {
        var fields = node.Fields(FieldNames.Team);
        return new Team(fields.Required("id").Text())
        {
            Base = fields["base"]?.Text(),
            AvailableFrom = Moment(fields["availableFrom"]) ?? 0,
            Skills = fields["skills"]?.Map(Ability) ?? [],
            Rests = fields["rests"]?.AtMost(Regroup.Limits.RestsPerTeam, "rests").List(Rest) ?? [],
            SpeedFactor = fields["speedFactor"]?.Number() ?? 1,
            AvailableUntil = Moment(fields["availableUntil"]),
            Shifts = fields["shifts"]?.List(Window) ?? [],
            ReturnToBase = fields["returnToBase"]?.Boolean() ?? false,
            TravelCost = fields["travelCost"]?.Number() ?? 0,
            Mode = fields["mode"]?.Text(),
        };
    }

    public MissionTask Task(Node node)
    {
        var fields = node.Fields(FieldNames.Task);
        return new MissionTask(fields.Required("id").Text())
        {
            Place = fields["place"]?.Text(),
            Work = fields["work"] is { } work ? Work(work) : [],
            Prep = fields["prep"]?.Integer() ?? 0,
            MaxDuration = fields["maxDuration"]?.Integer(),
            MaxTeams = fields["maxTeams"]?.Integer(),
            After = fields["after"]?.AtMost(Regroup.Limits.Tasks, "tasks").Texts() ?? [],
            Overrides = fields["overrides"]?.List(Override) ?? [],
            NotBefore = Moment(fields["notBefore"]) ?? 0,
            Due = Moment(fields["due"]),
            Priority = fields["priority"]?.Number() ?? 1,
            Pin = fields["pin"] is { } pin ? Pin(pin.Fields(FieldNames.Pin)) : null,
            Open = fields["open"]?.List(Window) ?? [],
            Split = fields["split"]?.Boolean(),
        };
    }

    public Pin Pin(Fields fields) => new()
    {
        Crew = fields["crew"] is { } crew ? Crew(crew) : null,
        Start = Moment(fields["start"]),
        Without = fields["without"]?.Texts() ?? [],
    };

    public PlanLimits Limits(Node node)
    {
        var fields = node.Fields(FieldNames.Limits);
        return new PlanLimits
        {
            Makespan = Moment(fields["makespan"]),
            Cost = fields["cost"]?.Number(),
            QualityLoss = fields["qualityLoss"]?.Number(),
            Wait = fields["wait"]?.Number(),
        };
    }

    private static Ability Ability(Node node)
    {
        var fields = node.Fields(FieldNames.Ability);
        return new Ability(
            fields.Required("rate").Number(), fields["cost"]?.Number() ?? 0, fields["quality"]?.Number() ?? 1);
    }

    private static AbilityOverride Override(Node node)
    {
        var fields = node.Fields(FieldNames.Override);
        return new AbilityOverride(fields.Required("team").Text(), fields.Required("skill").Text())
        {
            Rate = fields["rate"]?.Number(),
            Cost = fields["cost"]?.Number(),
            Quality = fields["quality"]?.Number(),
        };
    }

    private Rest Rest(Node node)
    {
        var window = Window(node);
        return new Rest(window.From, window.Until) { Every = window.Every };
    }

    public Window Window(Node node)
    {
        var fields = node.Fields(FieldNames.Rest);
        int from = Moment(fields.Required("from")) ?? 0;
        return new Window(from, Time(fields.Required("until"), text => clock.Next(text, from)))
        {
            Every = fields["every"]?.Integer(),
        };
    }
}
