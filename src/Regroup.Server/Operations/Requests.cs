using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Reads the small requests as files are read: with every error at once, each at its line and field.</summary>
internal static class Requests
{
    private static readonly Interval Seconds = new(0, 3600, "a time limit in seconds");
    private static readonly Interval Plans = new(1, 1000, "the number of plans");

    private static readonly string[]
        ChoiceFields = ["planSet", "plan"],
        RoadsFields = ["extract", "slowdown"],
        WithdrawalFields = ["now", "search"],
        SearchFields = ["timeLimit", "evaluations", "seed", "maxPlans", "objectives", "limits", "maxChanges"];

    public static Choice Choice(byte[] body) => JsonSource.Read(null, body, Choice);

    public static Choice Choice(Node node)
    {
        var fields = node.Fields(ChoiceFields);
        return new(fields.Required("planSet").Text(), fields.Required("plan").Integer());
    }

    public static RoadsRequest Roads(byte[] body) => JsonSource.Read(null, body, root =>
    {
        var fields = root.Fields(RoadsFields);
        return new RoadsRequest(fields.Required("extract").Text(),
            Within(Limits.Slowdown, fields["slowdown"], fields["slowdown"]?.Number()));
    });

    public static WithdrawalRequest Withdrawal(byte[] body, Mission mission) =>
        body is [] ? new() : JsonSource.Read(null, body, root =>
        {
            var fields = root.Fields(WithdrawalFields);
            return new WithdrawalRequest(
                Minute(fields["now"]), fields["search"] is { } search ? Search(search, mission) : null);
        });

    public static int? Minute(Node? node) => (int?)Within(Limits.Moment, node, node?.Integer());

    public static SearchRequest Search(byte[] body, Mission mission) =>
        body is [] ? new() : JsonSource.Read(null, body, root => Search(root, mission));

    public static SearchRequest Search(Node node, Mission mission)
    {
        var fields = node.Fields(SearchFields);
        var request = new SearchRequest(
            Within(Seconds, fields["timeLimit"], fields["timeLimit"]?.Number()),
            fields["evaluations"]?.Integer(),
            fields["seed"]?.Integer(),
            (int?)Within(Plans, fields["maxPlans"], fields["maxPlans"]?.Integer()),
            fields["objectives"]?.List(objective => objective.Choice(Names.Objectives)),
            fields["limits"] is { } limits ? MissionJson.PlanLimits.Read(limits, new(new(mission))) : null,
            fields["maxChanges"]?.Integer());
        try
        {
            Options(request).Validate();
        }
        catch (InputException bad)
        {
            foreach (var error in bad.Errors)
            {
                string path = JsonLocator.Join(node.Path, JsonNamingPolicy.CamelCase.ConvertName(error.Path));
                node.Source.ReportUnlessRelated(error with { Path = path });
            }
        }
        return request;
    }

    public static SearchOptions Options(SearchRequest request)
    {
        var usual = new SearchOptions();
        var options = usual with
        {
            TimeLimit = request.TimeLimit is { } seconds ? TimeSpan.FromSeconds(seconds) : usual.TimeLimit,
            Evaluations = request.Evaluations,
            Seed = request.Seed ?? usual.Seed,
            MaxPlans = request.MaxPlans ?? usual.MaxPlans,
            Limits = request.Limits,
            MaxChanges = request.MaxChanges,
        };
        // Once they are set, even to the usual ones, they overrule the mission's own.
        return request.Objectives is { } chosen ? options with { Objectives = chosen } : options;
    }

    /// <summary>The node's value. One outside the interval is reported, and gives null.</summary>
    public static double? Within(Interval interval, Node? node, double? value)
    {
        if (value is not { } number || interval.Contains(number))
            return value;
        node!.Report(interval.Objection(number));
        return null;
    }
}
