using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>
/// A <see cref="DisruptionRequest"/> as it came. Its events are read last, since their times depend on the plan that is
/// followed, and since one that was applied before may no longer make sense.
/// </summary>
internal sealed class IncomingDisruption
{
    private const int LongestKey = 200;

    private static readonly string[] FieldsAllowed =
        [.. EventJson.Disruption.Names, "id", "mode", "following", "search"];

    private readonly byte[] body;
    private readonly RecoveryMode mode;

    /// <param name="key">Stands in for an id in the body.</param>
    /// <exception cref="InputException">A field other than the events is not valid.</exception>
    public IncomingDisruption(byte[] body, string? key, Mission mission)
    {
        this.body = body;
        (string? id, mode, Following, Search) = Read(fields => (
            fields["id"]?.Text(),
            fields["mode"]?.Choice(Names.Modes) ?? RecoveryMode.Resume,
            fields["following"] is { } following ? Requests.Choice(following) : null,
            fields["search"] is { } search ? Requests.Search(search, mission) : new()));
        if (id is not null && key is not null && id != key)
            throw new InputException("id", "The id differs from the Idempotency-Key. Give one of them.");

        using var document = JsonSyntax.Parse(null, TextDecoder.ToUtf8(null, body));
        Fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
            Canonical(document.RootElement.EnumerateObject().Where(field => field.Name != "id")))));
        Key = id ?? key ?? Fingerprint;
        if (Key.Length is 0 or > LongestKey)
            throw new InputException("id", $"An id has 1 to {LongestKey} characters.");
    }

    /// <summary>The same for requests that must apply only once between them.</summary>
    public string Key { get; }

    /// <summary>Of all but the id, whatever the spacing and the order of fields.</summary>
    public string Fingerprint { get; }

    public Choice? Following { get; }

    public SearchRequest Search { get; }

    /// <param name="whenValid">Called once the events are known to be good, before the work begins.</param>
    /// <exception cref="InputException">The events are not valid.</exception>
    public Replayed Repair(Replayed plans, Plan following, Action whenValid)
    {
        var disruption = Read(fields => EventJson.Read(fields, EventContext.Of(plans.Situation, following)));
        var disrupted = plans.Set with { Log = [.. plans.Set.Log, new(disruption, mode, following.Assignments)] };
        var situation = After(plans.Situation, disrupted.Log);
        whenValid();
        var atOnce = Requests.Options(Search) with { TimeLimit = TimeSpan.Zero, Evaluations = null };
        return new(Planner.Improve(disrupted, atOnce, null, CancellationToken.None, situation), situation);
    }

    /// <summary>Applies the log's last entry alone, so that an event costs the same however many came before.</summary>
    private Situation After(Situation before, IReadOnlyList<LogEntry> log)
    {
        if (log.Count > Limits.Disruptions)
            throw new InputException("log", Limits.TooMany(log.Count, "disruptions", Limits.Disruptions));
        try
        {
            return Replay.After(before, log[^1]);
        }
        catch (InputException bad)
        {
            throw JsonSource.Locate(null, body, bad.Errors);
        }
    }

    private T Read<T>(Func<Fields, T> read) =>
        JsonSource.Read(null, body, DocumentKind.Events, root => read(root.Fields(FieldsAllowed)));

    private static string Canonical(IEnumerable<JsonProperty> fields) => "{" + string.Join(',', fields
        .OrderBy(field => field.Name, StringComparer.Ordinal)
        .Select(field => $"\"{JsonEncodedText.Encode(field.Name)}\":{Canonical(field.Value)}")) + "}";

    private static string Canonical(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => Canonical(value.EnumerateObject()),
        JsonValueKind.Array => $"[{string.Join(',', value.EnumerateArray().Select(Canonical))}]",
        JsonValueKind.String => $"\"{JsonEncodedText.Encode(value.GetString()!)}\"",
        _ => value.GetRawText(),
    };
}
