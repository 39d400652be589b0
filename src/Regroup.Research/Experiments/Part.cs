using System.Globalization;
using static System.FormattableString;

namespace Regroup.Research;

/// <summary>One of several equal shares of an experiment, each of which can run on a machine of its own.</summary>
/// <param name="Number">Counted from 1.</param>
internal sealed record Part(int Number, int Count)
{
    public const int Most = 10_000;

    /// <summary>The names of the settings that only a part has.</summary>
    public const string Setting = "--part", BuildSetting = "build";

    /// <summary>Changes with any change to the code that plans or searches.</summary>
    private static string Build => string.Join('-', new[] { typeof(Planner), typeof(Part) }
        .Select(type => type.Module.ModuleVersionId.ToString("N")[..8]));

    /// <returns>Null unless the text is like 3/16.</returns>
    public static Part? Parse(string text) => text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= Most
            ? new(number, count)
            : null;

    /// <summary>
    /// A stretch of whole turns: where every method has one run of a turn, a slower machine slows them all alike.
    /// </summary>
    public IEnumerable<RunKey> Of(Protocol protocol)
    {
        int turns = protocol.Cases.Length * protocol.Runs, methods = protocol.Entrants.Count;
        int End(int part) => (part * turns + Count - 1) / Count * methods;
        return protocol.Schedule.Take(End(Number - 1)..End(Number));
    }

    /// <summary>Beyond what runs must share, the parts must agree on what is divided, and on the program.</summary>
    public Dictionary<string, string> Settings(Protocol protocol) => new(protocol.Settings())
    {
        ["--instances"] = string.Join(',', protocol.Instances.Select(instance => instance.Name)),
        ["--modes"] = string.Join(',', protocol.Cases.Select(@case => @case.ModeName).Distinct()),
        ["--methods"] = string.Join(',', protocol.Names),
        ["--runs"] = Invariant($"{protocol.Runs}"),
        [BuildSetting] = Build,
        [Setting] = ToString(),
    };

    public override string ToString() => Invariant($"{Number}/{Count}");
}
