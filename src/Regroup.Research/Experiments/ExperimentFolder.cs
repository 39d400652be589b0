using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Regroup.Formats;

namespace Regroup.Research;

/// <summary>
/// Where an experiment keeps everything. Each file is written whole or not at all, so a kill loses only the run under
/// way. While this object lives, no other process can use the folder.
/// </summary>
internal sealed class ExperimentFolder : IDisposable
{
    private const string SettingsFile = "settings.json";

    private readonly string root;
    private readonly FileStream hold;

    /// <exception cref="InputException">The folder is in use, or holds something else.</exception>
    public ExperimentFolder(string root)
    {
        this.root = root;
        if (string.IsNullOrWhiteSpace(root) || File.Exists(root))
            throw FileError.At(null, null, $"'{root}' is not a folder. Give -o a new folder, or an experiment's.");
        var entries = Directory.CreateDirectory(root).EnumerateFileSystemInfos();
        if (!File.Exists(PathOf(SettingsFile)) && entries.Any(entry => !entry.Name.StartsWith('.')))
            throw FileError.At(root, null, "This folder holds files, but no experiment. Give -o a new folder.");
        try
        {
            hold = new(PathOf(".lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException)
        {
            throw FileError.At(root, null, "Another experiment is running in this folder. Wait for it, or stop it.");
        }
    }

    public string PathOf(string name) => Path.Join(root, name);

    /// <summary>Records the settings, after making sure that those recorded before agree with them.</summary>
    public void Adopt(IReadOnlyDictionary<string, string> settings)
    {
        var type = ExperimentJson.Default.DictionaryStringString;
        var known = Read(SettingsFile, type, _ => true, "Give -o a new folder.") ?? [];
        InputError[] clashes = [.. settings
            .Where(setting => !known.TryAdd(setting.Key, setting.Value) && known[setting.Key] != setting.Value)
            .Select(setting => new InputError(setting.Key,
                $"The runs here were made with {known[setting.Key]}, and cannot be mixed with {setting.Value}. "
                + "Keep the setting, or give -o a new folder.") { File = root })];
        if (clashes.Length > 0)
            throw new InputException(clashes);
        Write(SettingsFile, JsonSerializer.Serialize(known, type));
    }

    public RunRecord? ReadRun(RunKey key) => Read(key.File, ExperimentJson.Default.RunRecord,
        run => run.Front.Length > 0 && run.Front.All(point => point is { Length: 3 }), "Delete it to run it again.");

    public void Keep(RunKey key, RunRecord run) =>
        Write(key.File, JsonSerializer.Serialize(run, ExperimentJson.Default.RunRecord));

    public void Write(string name, string text) =>
        OutputFile.Write(Prepared(name), stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>The path of a file to be written, in a folder that now exists.</summary>
    public string Prepared(string name)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        return PathOf(name);
    }

    public void Dispose() => hold.Dispose();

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
