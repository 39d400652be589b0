using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>How the contract's types are written as JSON.</summary>
internal static class Wire
{
    private static readonly JsonSerializerOptions Style = Configure(new(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.NumberHandling = JsonNumberHandling.Strict;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower));
        options.Converters.Add(new MissionConverter());
        return options;
    }

    public static string Serialize<T>(T value) => JsonSerializer.Serialize(value, Style);

    public static byte[] Utf8<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Style);

    /// <summary>Only for what <see cref="Serialize"/> wrote. Requests have readers that explain their errors.</summary>
    public static T Deserialize<T>(string json) => JsonSerializer.Deserialize<T>(json, Style)!;

    private sealed class MissionConverter : JsonConverter<Mission>
    {
        /// <summary>The mission is the bulk of the commonest answers, and never changes.</summary>
        private static readonly ConditionalWeakTable<Mission, byte[]> Written = [];

        public override Mission Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            MissionFile.Parse(JsonElement.ParseValue(ref reader).GetRawText());

        public override void Write(Utf8JsonWriter writer, Mission mission, JsonSerializerOptions options) =>
            writer.WriteRawValue(Written.GetValue(mission, Bytes), skipInputValidation: true);

        private static byte[] Bytes(Mission mission)
        {
            using var file = new MemoryStream();
            MissionFile.Write(file, mission);
            return file.ToArray();
        }
    }
}
