using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Regroup.Atlas;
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
        [.. EventJson.Disruption.Names, "id", "mode", "following", "search", "now", "confirms"];

    private readonly byte[] body;
    private readonly RecoveryMode mode;
    private readonly bool confirms;

    /// <param name="key">Stands in for an id in the body.</param>
    /// <exception cref="InputException">A field other than the events is not valid.</exception>
    public IncomingDisruption(byte[] body, string? key, Mission mission)
    {
        this.body = body;
        (string? id, mode, Following, Search, Now, confirms) = Read(fields => (
            fields["id"]?.Text(),
            fields["mode"]?.Choice(Names.Modes) ?? RecoveryMode.Resume,
            fields["following"] is { } following ? Requests.Choice(following) : null,
            fields["search"] is { } search ? Requests.Search(search, mission) : new(),
            Requests.Minute(fields["now"]),
            fields["confirms"] is { } flag && Forms.Flag.Read(flag, Timing.None)));
        if (id is not null && key is not null && id != key)
            throw new InputException("id", "The id differs from the Idempotency-Key. Give one of them.");

        using var document = JsonSyntax.Parse(null, TextDecoder.ToUtf8(null, body));
        // The present has moved on when a report is sent again.
        string fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
            Canonical(document.RootElement.EnumerateObject().Where(field => field.Name is not ("id" or "now"))))));
        Sending = new(id ?? key ?? fingerprint, fingerprint);
        if (Sending.Key.Length is 0 or > LongestKey)
            throw new InputException("id", $"An id has 1 to {LongestKey} characters.");
    }

    /// <summary>Its fingerprint is the same whatever the spacing and the order of fields.</summary>
    public Sending Sending { get; }

    public Choice? Following { get; }

    public SearchRequest Search { get; }

    public int? Now { get; }

    /// <param name="roads">Is asked only if the events, or those after them, concern roads.</param>
    /// <exception cref="InputException">The events are not valid, or clash with another report.</exception>
    public Amendment Enter(Replayed plans, Plan following, Func<Region?>? roads = null)
    {
        var (set, situation) = plans;
        var disruption = Read(fields => EventJson.Read(fields, EventContext.Of(situation, following, Now)));
        if (disruption.Events.Any(it => it is RoadBlocked { Name: "" }) && roads?.Invoke() is { } region)
            disruption = region.Named(disruption, situation);
        var logbook = new Logbook(set, situation, following, Now ?? 0) { Roads = roads };
        try
        {
            return ReportWords.Next(set, disruption).Wording(() => logbook.Enter(disruption, mode, confirms));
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
