using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Regroup.Formats;

namespace Regroup.Research;

/// <summary>Reads what an experiment has kept in its folder.</summary>
internal class ExperimentFiles(string root)
{
    protected const string SettingsFile = "settings.json", OptionsFile = "options.json";

    public string Root => root;

    public string PathOf(string name) => Path.Join(root, name);

    public bool Has(string name) => File.Exists(PathOf(name));

    public bool HasAlike(string name, ExperimentFiles other) =>
        InputFile.Read(PathOf(name)).Span.SequenceEqual(InputFile.Read(other.PathOf(name)).Span);

    public Dictionary<string, string> ReadSettings() =>
        Read(SettingsFile, ExperimentJson.Default.DictionaryStringString, _ => true, "Give -o a new folder.") ?? [];

    /// <summary>The options of a part's protocol, as the command takes them.</summary>
    public string[] ReadOptions()
    {
        const string Advice = "Run the part again, and it resumes.";
        return Read(OptionsFile, ExperimentJson.Default.StringArray, words => !words.Contains(null), Advice)
            ?? throw FileError.At(PathOf(OptionsFile), null, $"This file is gone. {Advice}");
    }

    public RunRecord? ReadRun(RunKey key) => Read(key.File, ExperimentJson.Default.RunRecord,
        run => run.Front.Length > 0 && run.Front.All(point => point is { Length: 3 }), "Delete it to run it again.");

    /// <summary>Where the settings differ from those that the runs here were made with.</summary>
    public IEnumerable<InputError> Clashes(IReadOnlyDictionary<string, string> settings) =>
        from known in ReadSettings()
        where settings.GetValueOrDefault(known.Key, known.Value) != known.Value
        select new InputError(known.Key, $"The runs here were made with {known.Value}, and cannot be mixed with "
            + $"{settings[known.Key]}. Keep the setting, or give -o a new folder.")
        { File = root };

    private T? Read<T>(string name, JsonTypeInfo<T> type, Func<T, bool> isSound, string advice) where T : class
    {
        string path = PathOf(name);
        InputException Damaged() => FileError.At(path, null, $"This is not what an experiment writes. {advice}");
        try
        {
            return !File.Exists(path) ? null
                : JsonSerializer.Deserialize(InputFile.Read(path).Span, type) is { } value && isSound(value) ? value
                : throw Damaged();
        }
        catch (JsonException)
        {
            throw Damaged();
        }
    }
}
