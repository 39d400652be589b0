using System.Text.RegularExpressions;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Values of a request that may come as a user typed them. One that is wrong gives a harmless one.</summary>
internal static partial class Typed
{
    public static double Number(Node node, Interval range)
    {
        double number = node.PeekText() is { } typed
            ? node.Parsed(() => Numbers.Parse(Spaces.IsBlank(typed)
                ? throw new FormatException($"This is empty, but {range.Kind} is needed.")
                : Words().Replace(typed, "")), range.Min)
            : node.PeekNumber() is null ? node.Mismatch("a number", range.Min) : node.Number();
        if (!range.Contains(number))
            node.Report(range.Objection(number));
        return Math.Clamp(number, range.Min, range.Max);
    }

    public static int Whole(Node node, Interval range)
    {
        double number = Number(node, range);
        return double.IsInteger(number) ? (int)number : node.Mismatch("a whole number", (int)number);
    }

    public static T Choice<T>(Node node, (string Name, T Value)[] choices) =>
        node.Choice(Array.ConvertAll(choices, choice => choice.Name)) is var name
        && Array.FindIndex(choices, choice => choice.Name == name) is >= 0 and var index
            ? choices[index].Value
            : choices[0].Value;

    /// <exception cref="InputException">It is no position.</exception>
    public static Position Position(string field, string typed)
    {
        try
        {
            return PositionText.Parse(typed);
        }
        catch (FormatException wrong)
        {
            throw new InputException(field, wrong.Message);
        }
    }

    /// <summary>Those that an assumption's value is shown with, and that change nothing of its number.</summary>
    [GeneratedRegex(@"^ *times +| *(h|hours?|buildings?|km/h) *$", RegexOptions.IgnoreCase)]
    private static partial Regex Words();
}
