using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace Regroup.Cli.Commands;

/// <summary>Reads option values alike on every locale, and collects what is wrong with them.</summary>
internal sealed class FlagReader(ParseResult parsed)
{
    private readonly List<InputError> errors = [];

    /// <summary>A separator of thousands is refused, because "1,5" may mean one and a half.</summary>
    public T? Number<T>(Option<string> option, T least, T most) where T : struct, INumber<T>
    {
        if (parsed.GetValue(option) is not { } text)
            return null;
        bool whole = typeof(T) != typeof(double);
        var style = whole ? NumberStyles.Integer | NumberStyles.AllowExponent : NumberStyles.Float;
        if (T.TryParse(text, style, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most)
            return value;
        var (kind, advice) = whole ? ("whole number", "Write digits alone.") : ("number", "Write a point, as in 1.5.");
        string message = $"'{text}' is not a {kind} from {least} to {most}.";
        errors.Add(new(option.Name, text.Contains(',') ? $"{message} {advice}" : message));
        return null;
    }

    public double? Number(Option<string> option, Interval range) => Number(option, range.Min, range.Max);

    public int? Whole(Option<string> option, Interval range) => Number(option, (int)range.Min, (int)range.Max);

    /// <returns>The first choice, if the option is absent.</returns>
    public T Choice<T>(Option<string> option, (string Name, T Value)[] choices) =>
        Match(option, parsed.GetValue(option) ?? choices[0].Name, choices);

    public T[]? Choices<T>(Option<string> option, (string Name, T Value)[] choices) =>
        parsed.GetValue(option)?.Split(',').Select(word => Match(option, word, choices)).Distinct().ToArray();

    public void Refuse(IEnumerable<InputError> found) => errors.AddRange(found);

    public void Refuse(Option option, string message) => errors.Add(new(option.Name, message));

    public void ThrowIfBad()
    {
        if (errors.Count > 0)
            throw new InputException(errors);
    }

    public T Match<T>(Option option, string word, (string Name, T Value)[] choices)
    {
        string[] names = Array.ConvertAll(choices, choice => choice.Name);
        int index = Array.FindIndex(names, name => name.Equals(word.Trim(), StringComparison.OrdinalIgnoreCase));
        if (index >= 0)
            return choices[index].Value;
        errors.Add(new(option.Name, $"'{word}' is none of {string.Join(", ", names)}.{Spelling.Suggest(word, names)}"));
        return choices[0].Value;
    }
}
