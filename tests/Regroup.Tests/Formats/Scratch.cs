using System.Text;
using Regroup.Formats;

namespace Regroup.Tests.Formats;

/// <summary>A base for tests that need files: each gets a folder of its own.</summary>
public abstract class Scratch : IDisposable
{
    protected DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("regroup-");

    public void Dispose()
    {
        Folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static IReadOnlyList<InputError> Errors(Action act) => Assert.Throws<InputException>(act).Errors;

    protected static InputError OnlyError(Action act) => Assert.Single(Errors(act));

    /// <summary>Records compare their lists by reference, so missions are compared as text.</summary>
    protected static string AsJson(Mission mission)
    {
        using var stream = new MemoryStream();
        MissionFile.Write(stream, mission);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    protected string PathTo(string name) => Path.Combine(Folder.FullName, name);

    protected string Save(string name, string text) => Save(name, Encoding.UTF8.GetBytes(text));

    protected string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(PathTo(name), bytes);
        return PathTo(name);
    }
}
