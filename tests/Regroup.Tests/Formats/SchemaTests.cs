using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Regroup.Formats;
using Regroup.Tests.Promises;

namespace Regroup.Tests.Formats;

public sealed class SchemaTests : Scratch
{
    /// <summary>What a team's mode and its way home refer to.</summary>
    private static readonly string[] OfDays = ["travel", "modes", "flight", "base"];

    private static readonly Dictionary<string, Format> ByName = new()
    {
        ["mission"] = new("mission", FullSamples.MissionJson, MissionFile.Read),
        ["events"] = new("events", FullSamples.EventsJson, DisruptionFile.Read),
        ["plans"] = new("plans", FullSamples.PlansJson, PlanSetFile.Read),
    };

    static SchemaTests()
    {
        ByName["mission of days"] = ByName["mission"] with { Sample = DaySamples.MissionJson };
        ByName["events of days"] = ByName["events"] with { Sample = DaySamples.EventsJson };
        ByName["plans of days"] = ByName["plans"] with { Sample = DaySamples.PlansJson };
    }

    [Theory]
    [InlineData("mission")]
    [InlineData("events")]
    [InlineData("plans")]
    [InlineData("mission of days")]
    [InlineData("events of days")]
    [InlineData("plans of days")]
    public void What_is_written_fits_its_schema(string name) => Assert.True(ByName[name].Fits(ByName[name].Sample));

    [Theory]
    [InlineData("mission", "\"prep\": 5", "\"prep\": 5.5")]
    [InlineData("mission", "\"rate\": 0.1", "\"rate\": 0")]
    [InlineData("mission", "[0, 7.5]", "[0, 2147483647]")]
    [InlineData("mission", "{\"minutes\"", "{\"speedKmh\": 4, \"minutes\"")]
    [InlineData("mission", "+09:00", " at dawn")]
    [InlineData("mission", "\"id\": \"U\"", "\"id\": \" \"")]
    [InlineData("events", "\"task\": \"B\"", "\"task\": \"B\", \"place\": \"ford\"")]
    [InlineData("mission", "\"due\": 90", "\"due\": \"soon\"")]
    [InlineData("events", "work-changed", "flood")]
    [InlineData("events", "\"percent\": 0", "\"percent\": 0, \"finish\": 30")]
    [InlineData("events", "\"oneWay\": true", "\"oneWay\": \"yes\"")]
    [InlineData("events", "road-changed", "road-closed")]
    [InlineData("plans", "mission/1", "mission/2")]
    [InlineData("plans", "\"lost\"", "\"gone\"")]
    [InlineData("plans", "[\"quality\", \"makespan\"]", "[]")]
    public void Schema_and_reader_refuse_the_same_bad_values(string name, string good, string bad)
    {
        string json = ByName[name].Sample.Replace(good, bad);

        Assert.Equal((false, false), (ByName[name].Fits(json), IsRead(ByName[name], json)));
    }

    /// <summary>Each field in turn is left out, set to null, given a wrong type and joined by an unknown one.</summary>
    [Theory]
    [InlineData("mission")]
    [InlineData("events")]
    [InlineData("plans")]
    [InlineData("mission of days")]
    [InlineData("events of days")]
    [InlineData("plans of days")]
    public void Schema_and_reader_agree_on_every_field(string name)
    {
        var format = ByName[name];
        var root = JsonNode.Parse(format.Sample)!;
        // Leaving these out breaks references or pairs, which only the reader can tell.
        string[] referredTo = ["places", "skills", "air", "lat", "lon", .. name == "mission of days" ? OfDays : []];
        foreach (var owner in Objects(root).ToList())
        {
            foreach (var (field, value) in owner.ToList().Append(new("extra", null)))
            {
                owner[field] = true;
                AssertAgree(format, root);
                if (value is not null && !referredTo.Contains(field) && !(field == "work" && owner.ContainsKey("pin")))
                {
                    owner[field] = null;
                    AssertAgree(format, root);
                    owner.Remove(field);
                    AssertAgree(format, root);
                }
                owner.Remove(field);
                if (value is not null)
                    owner[field] = value;
            }
        }
    }

    [Fact]
    public void The_schemas_are_those_that_the_tables_of_fields_give()
    {
        foreach (var (file, schema) in Schemas.All())
        {
            string path = Samples.InRepository($"schemas/{file}"), text = JsonLayout.Of(schema);
            if (Environment.GetEnvironmentVariable(Promise.Refresh) == "1")
                File.WriteAllText(path, text);

            Assert.True(text == File.ReadAllText(path), $"To bring {file} up to date, set {Promise.Refresh}=1.");
        }
    }

    [Fact]
    public void The_schema_has_the_validators_limits()
    {
        var mission = ByName["mission"].Definition;
        var parts = mission["$defs"]!;
        (JsonNode? Part, Interval Limit)[] ranges =
        [
            (parts["moment"], Limits.Moment), (parts["duration"], Limits.Duration), (parts["leg"], Limits.Leg),
            (parts["amount"], Limits.Work), (parts["rate"], Limits.Rate), (parts["cost"], Limits.Cost),
            (parts["quality"], Limits.Quality), (parts["travel"]!["properties"]!["speedKmh"], Limits.Speed),
            (parts["travel"]!["properties"]!["detour"], Limits.Detour), (parts["total"], Limits.Total),
            (parts["team"]!["properties"]!["speedFactor"], Limits.SpeedFactor),
            (parts["task"]!["properties"]!["priority"], Limits.Priority),
            (ByName["events"].Definition["$defs"]!["taskProgress"]!["properties"]!["percent"], Limits.Percent),
        ];
        int Most(string list) => (int)mission["properties"]![list]!["maxItems"]!;

        Assert.Equal(
            ranges.Select(range => (range.Limit.Min, range.Limit.Max)),
            ranges.Select(range => ((double)range.Part!["minimum"]!, (double)range.Part["maximum"]!)));
        Assert.Equal((Limits.Places, Limits.Teams, Limits.Tasks), (Most("places"), Most("teams"), Most("tasks")));
        Assert.Equal(Limits.Windows, (int)parts["team"]!["properties"]!["rests"]!["maxItems"]!);
    }

    private static IEnumerable<JsonObject> Objects(JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Objects(field.Value)).Prepend(fields),
        JsonArray items => items.SelectMany(Objects),
        _ => [],
    };

    private void AssertAgree(Format format, JsonNode document)
    {
        string json = document.ToJsonString();
        Assert.True(format.Fits(json) == IsRead(format, json), json);
    }

    private bool IsRead(Format format, string json)
    {
        var failure = Record.Exception(() => format.Read(Save("document.json", json)));
        Assert.True(failure is null or InputException, failure?.ToString());
        return failure is null;
    }

    private sealed record Format(string Name, string Sample, Func<string, object> Read)
    {
        // JsonSchema.Net drops the fragment of a reference between file: addresses. Nothing is fetched from this one.
        private readonly JsonSchema schema = JsonSchema.FromText(
            File.ReadAllText(PathOf(Name)), baseUri: new Uri($"https://schemas.invalid/{Name}.schema.json"));

        public JsonNode Definition { get; } = JsonNode.Parse(File.ReadAllText(PathOf(Name)))!;

        public bool Fits(string json) => schema.Evaluate(JsonElement.Parse(json)).IsValid;

        private static string PathOf(string name) => Samples.InRepository($"schemas/{name}.schema.json");
    }
}
