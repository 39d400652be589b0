using System.Text;
using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Research;

/// <summary>A front as read from a plan set or a table.</summary>
/// <param name="Objectives">Null where the file does not name them as Regroup's.</param>
/// <param name="Points">Those that no other in the file beats.</param>
/// <param name="Mission">Null for a table.</param>
internal sealed record FrontFile(string Path, string[]? Objectives, double[][] Points, Mission? Mission = null)
{
    private string Axes => Objectives is null ? $"{Points[0].Length} unnamed" : string.Join(", ", Objectives);

    /// <exception cref="InputException">Names what is wrong in each file, and those that do not fit.</exception>
    public static FrontFile[] ReadAll(IEnumerable<string> paths, Remarks remarks)
    {
        List<FrontFile> files = [];
        List<InputError> errors = [];
        foreach (string path in paths)
        {
            try
            {
                files.Add(Grid.IsCsv(path) || Grid.IsWorkbook(path) ? FrontTable.Read(path, remarks) : OfPlans(path));
            }
            catch (InputException bad)
            {
                errors.AddRange(bad.Errors);
            }
        }

        var model = files.Find(file => file.Objectives is not null) ?? files.FirstOrDefault();
        errors.AddRange(files.Where(file => !file.Fits(model!)).Select(file => file.Saying(
            $"Its objectives are {file.Axes}, but those of {model!.Path} are {model.Axes}. Compare like with like.")));
        if (errors.Count > 0)
            throw new InputException(errors);

        var sets = files.FindAll(file => file.Mission is not null);
        foreach (var file in sets.Skip(1).Where(file => Written(file.Mission!) != Written(sets[0].Mission!)))
            remarks.Warn(file.Path, $"Its mission is not that of {sets[0].Path}, so the comparison may mean little.");
        return [.. files];
    }

    public static string NameOf(Objective objective) =>
        objective == Objective.Quality ? "qualityLoss" : JsonNamingPolicy.CamelCase.ConvertName(objective.ToString());

    private static FrontFile OfPlans(string path)
    {
        var set = PlanSetFile.Read(path);
        return set.Plans.Count == 0 ? throw FileError.At(path, null, "The plan set holds no plan.")
            : Verifier.Verify(set) is [var fault, ..]
                ? throw FileError.At(path, null, $"The plans are not valid, so their figures prove nothing: {fault}")
            : new(path, [.. set.Objectives.Order().Select(NameOf)], Front.Of(set), set.Mission);
    }

    private static string Written(Mission mission)
    {
        using var stream = new MemoryStream();
        MissionFile.Write(stream, mission);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private bool Fits(FrontFile model) =>
        Objectives is null ? Points[0].Length == model.Points[0].Length : Axes == model.Axes;

    private InputError Saying(string message) => new("", message) { File = Path };
}
