using System.Reflection;
using System.Runtime.InteropServices;

namespace Regroup.Tests.Cli;

/// <summary>Calls the compiler itself, since a build would take several times as long.</summary>
public sealed class CodeExampleTests : IDisposable
{
    private readonly Workspace here = new();

    public void Dispose() => here.Dispose();

    [Theory]
    [InlineData("README.md", "least-change")]
    [InlineData("docs/developer/library.md", "Did you mean 'Drone'?")]
    public void The_csharp_example_compiles_against_the_public_api_and_runs(string page, string expected)
    {
        string compiler = typeof(Manual).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(fact => fact.Key == "Compiler").Value!;
        string[] libraries = ["Regroup.Core.dll", "Regroup.Formats.dll", "Regroup.Research.dll"];
        foreach (string file in libraries.Append("regroup.runtimeconfig.json"))
            File.Copy(Path.Join(AppContext.BaseDirectory, file), here.PathOf(file.Replace("regroup.", "Example.")));
        var framework = Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System.*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal));
        string[] usings = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading"];
        here.Write("References.rsp", string.Join('\n', framework.Concat(libraries).Select(path => $"-r:\"{path}\"")));
        here.Write("Usings.cs", string.Concat(usings.Select(name => $"global using {name};")));
        here.Write("Example.cs", Manual.Code(page, "csharp"));

        here.Run("dotnet", compiler, "-noconfig", "-nullable", "-warnaserror", "@References.rsp", "-out:Example.dll",
            "Example.cs", "Usings.cs").Expect(0);

        Assert.Contains(expected, here.Run("dotnet", "Example.dll").Expect(0).Output);
    }
}
