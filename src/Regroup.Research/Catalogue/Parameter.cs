using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace Regroup.Research;

/// <summary>Marks an int or double property of an algorithm as a parameter that can be set by name and tuned.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TunableAttribute(string symbol, double low, double middle, double high) : Attribute
{
    public string Symbol => symbol;

    public double Low => low;

    public double Middle => middle;

    public double High => high;
}

/// <summary>A number that steers a method.</summary>
internal sealed class Parameter(PropertyInfo property)
{
    private readonly TunableAttribute mark = property.GetCustomAttribute<TunableAttribute>()!;

    /// <summary>The property's name, written like <c>initial-sigma</c>.</summary>
    public string Name { get; } = JsonNamingPolicy.KebabCaseLower.ConvertName(property.Name);

    /// <summary>What the paper calls it.</summary>
    public string Symbol => mark.Symbol;

    /// <summary>The three levels of Table 4, as <see cref="Methods.Create"/> takes them.</summary>
    public IReadOnlyList<string> Levels =>
        Array.ConvertAll([mark.Low, mark.Middle, mark.High], level => level.ToString(CultureInfo.InvariantCulture));

    public bool AnswersTo(string name) =>
        new[] { Name, Symbol }.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <returns>What is wrong with the value, if anything.</returns>
    public string? Set(Algorithm algorithm, string text)
    {
        bool whole = property.PropertyType == typeof(int);
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            || whole && (int)number != number)
            return $"'{text}' is not a {(whole ? "whole " : "")}number such as {Levels[1]}.";
        try
        {
            object value = whole ? (object)(int)number : number;
            property.SetValue(algorithm, value, BindingFlags.DoNotWrapExceptions, null, null, null);
            return null;
        }
        catch (InputException refusal)
        {
            return refusal.Errors[0].Message;
        }
    }
}
