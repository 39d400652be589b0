namespace Regroup.Formats;

/// <summary>Where no file holds a mission, "tasks[3]" would help nobody: errors name the item instead.</summary>
internal static class ItemErrors
{
    public static InputException Of(string path, IReadOnlyList<InputError> errors, Mission mission)
    {
        string Name(string field) => field.Split(['[', ']'], 3) is [var list, var index, _]
            && int.TryParse(index, out int i)
            ? list switch
            {
                "tasks" => $"task '{mission.Tasks[i].Id}'",
                "teams" => $"team '{mission.Teams[i].Id}'",
                "places" => $"place '{mission.Places[i].Id}'",
                _ => field,
            }
            : field;
        return FileError.Of(path, errors.Select(error =>
            new InputError(Name(error.Path), TableWords.Of(error.Message)) { File = path }));
    }
}
