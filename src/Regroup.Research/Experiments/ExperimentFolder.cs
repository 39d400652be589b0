using System.Text;
using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Research;

/// <summary>
/// Where an experiment keeps everything. Each file is written whole or not at all, so a kill loses only the run under
/// way. While this object lives, no other process can use the folder.
/// </summary>
internal sealed class ExperimentFolder : ExperimentFiles, IDisposable
{
    private readonly FileStream hold;

    /// <exception cref="InputException">The folder is in use, or holds something else.</exception>
    public ExperimentFolder(string root) : base(root)
    {
        if (string.IsNullOrWhiteSpace(root) || File.Exists(root))
            throw FileError.At(null, null, $"'{root}' is not a folder. Give -o a new folder, or an experiment's.");
        var entries = Directory.CreateDirectory(root).EnumerateFileSystemInfos();
        if (!Has(SettingsFile) && entries.Any(entry => !entry.Name.StartsWith('.')))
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

    /// <summary>Records the settings, after making sure that those recorded before agree with them.</summary>
    public void Adopt(IReadOnlyDictionary<string, string> settings)
    {
        var known = ReadSettings();
        if (known.Count > 0 && known.ContainsKey(Part.Setting) != settings.ContainsKey(Part.Setting))
        {
            string held = known.TryGetValue(Part.Setting, out string? part) ? $"part {part} of an" : "an undivided";
            throw FileError.At(Root, null, $"This folder holds {held} experiment. Give -o a new folder.");
        }
        if (Clashes(settings).ToList() is { Count: > 0 } clashes)
            throw new InputException(clashes);
        foreach (var (name, value) in settings)
            known[name] = value;
        Write(SettingsFile, JsonSerializer.Serialize(known, ExperimentJson.Default.DictionaryStringString));
    }

    public void Keep(RunKey key, RunRecord run) =>
        Write(key.File, JsonSerializer.Serialize(run, ExperimentJson.Default.RunRecord));

    public void KeepOptions(string[] options) =>
        Write(OptionsFile, JsonSerializer.Serialize(options, ExperimentJson.Default.StringArray));

    public void Copy(string name, ExperimentFiles source) =>
        OutputFile.Write(Prepared(name), stream => stream.Write(InputFile.Read(source.PathOf(name)).Span));

    public void Write(string name, string text) =>
        OutputFile.Write(Prepared(name), stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>The path of a file to be written, in a folder that now exists.</summary>
    public string Prepared(string name)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        return PathOf(name);
    }

    public void Dispose() => hold.Dispose();
}
