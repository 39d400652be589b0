using Regroup.Formats;

namespace Regroup.Research;

/// <summary>Puts the parts of an experiment together. It only reads them, and writes nothing unless all fit.</summary>
internal sealed class Merger
{
    private readonly (ExperimentFiles Files, Part Part, Dictionary<string, string> Settings)[] parts;

    /// <exception cref="InputException">The folders are not all the parts of one experiment, each once.</exception>
    public Merger(IEnumerable<string> folders)
    {
        parts = [.. folders.Select(Open).OrderBy(each => each.Part.Number)];
        Refuse(parts.Skip(1).SelectMany(other => Clashes(other.Files, other.Part, other.Settings)));
        int[] missing = [.. Enumerable.Range(1, parts[0].Part.Count).Except(parts.Select(each => each.Part.Number))];
        if (missing.Length > 0)
        {
            throw FileError.At(null, null, $"Of {parts[0].Part.Count} parts, these are missing: "
                + $"{FileError.Excerpt(string.Join(", ", missing))}. Name the folder of every part.");
        }
    }

    /// <summary>The options that the parts were run with.</summary>
    public string[] Options => parts[0].Files.ReadOptions();

    /// <param name="protocol">As <see cref="Options"/> give it.</param>
    /// <exception cref="InputException">A part is unfinished, or does not fit another or the folder.</exception>
    public void Into(string folder, Protocol protocol)
    {
        Refuse(parts[0].Files.Clashes(protocol.Settings()));
        Refuse(from each in parts
               let left = each.Part.Of(protocol).Count(key => each.Files.ReadRun(key) is null)
               where left > 0
               select Error(each.Files, $"Part {each.Part} lacks {left} of its runs. Run it again, and it resumes."));

        // Each file comes from the first part that has it. A start that several share must be the same in all.
        Dictionary<string, ExperimentFiles> sources = [];
        foreach (var (files, part, _) in parts)
        {
            var runs = part.Of(protocol).ToList();
            var starts = runs.Select(key => key.Case.Instance).Distinct().SelectMany(Scenario.FilesOf);
            foreach (string name in starts.Concat(runs.Select(key => key.File)))
            {
                if (!sources.TryAdd(name, files) && !files.HasAlike(name, sources[name]))
                {
                    throw FileError.At(files.PathOf(name), null, $"This differs from {sources[name].PathOf(name)}, "
                        + "so the runs had different starts. Run these parts on machines of one kind.");
                }
            }
        }

        using var merged = new ExperimentFolder(folder);
        if (sources.Keys.FirstOrDefault(name => merged.Has(name) && !merged.HasAlike(name, sources[name])) is { } other)
            throw FileError.At(merged.PathOf(other), null, "This is of another experiment. Give -o a new folder.");
        merged.Adopt(protocol.Settings());
        foreach (var (name, source) in sources)
            merged.Copy(name, source);
    }

    private static (ExperimentFiles Files, Part Part, Dictionary<string, string> Settings) Open(string folder)
    {
        var files = new ExperimentFiles(folder);
        var settings = files.ReadSettings();
        return Part.Parse(settings.GetValueOrDefault(Part.Setting, "")) is { } part
            ? (files, part, settings)
            : throw FileError.At(folder, null, "This is not the folder of a part. Name those that --part wrote.");
    }

    private IEnumerable<InputError> Clashes(ExperimentFiles files, Part part, Dictionary<string, string> settings)
    {
        var first = parts[0];
        if (part.Count != first.Part.Count)
            yield return Error(files, $"This is part {part}, but {first.Files.Root} is {first.Part}. Divide alike.");
        else if (Array.Find(parts, each => each.Part == part).Files is var twin && twin != files)
            yield return Error(files, $"This is part {part}, and so is {twin.Root}. Leave one of them out.");
        foreach (var (name, value) in settings.Where(setting => setting.Key != Part.Setting))
        {
            if (first.Settings.GetValueOrDefault(name, value) is var usual && usual != value)
            {
                string advice = name == Part.BuildSetting ? "one copy of the program" : "the same options";
                string message = $"This part has {value}, but {first.Files.Root} has {usual}.";
                yield return Error(files, $"{message} Run all parts with {advice}.") with { Path = name };
            }
        }
    }

    private static InputError Error(ExperimentFiles files, string message) => new("", message) { File = files.Root };

    private static void Refuse(IEnumerable<InputError> errors)
    {
        if (errors.ToList() is { Count: > 0 } found)
            throw new InputException(found);
    }
}
