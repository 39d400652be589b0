namespace Regroup.Server;

/// <summary>
/// The files inside this assembly. The console and the report's page are missing if it was built without Node.
/// </summary>
internal static class Embedded
{
    public const string NoNode =
        "this build of Regroup was made without Node.js. Install Node 20.19 or later, and build again.";

    public static byte[] Example => Find("example.json")!;

    public static byte[] ExampleEvents => Find("example.events.json")!;

    public static byte[]? Find(string name)
    {
        using var stream = typeof(Embedded).Assembly.GetManifestResourceStream(name);
        if (stream is null)
            return null;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
