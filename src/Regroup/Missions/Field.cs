using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace Regroup;

/// <summary>A position in the input at which errors can be reported. Its path is spelled out only then.</summary>
internal sealed class Field
{
    /// <summary>A suggestion reads every known id, so only the first errors get one.</summary>
    private const int Suggestions = 50;

    /// <summary>Input with millions of errors must not fill the memory with them.</summary>
    private const int MostErrors = 100_000;

    private readonly List<InputError> errors;
    private readonly Field? parent;
    private readonly string? name;
    private readonly int index;

    /// <summary>The whole input.</summary>
    public Field() => errors = [];

    private Field(Field parent, string? name, int index) =>
        (errors, this.parent, this.name, this.index) = (parent.errors, parent, name, index);

    /// <summary>Those of the whole input.</summary>
    public IReadOnlyList<InputError> Errors => errors;

    public Field this[string member] => new(this, member, 0);

    public Field this[int position] => new(this, null, position);

    /// <param name="below">The rest of the path, where the error lies deeper.</param>
    public void Refuse(string message, string below = "")
    {
        if (errors.Count < MostErrors)
            errors.Add(new InputError($"{this}{below}", message));
    }

    /// <summary>An absent name passes.</summary>
    public bool IsShort(string? text)
    {
        if (text is not { Length: > Limits.NameLength })
            return true;
        Refuse(Limits.TooMany(text.Length, $"characters in the name '{text[..20]}...'", Limits.NameLength));
        return false;
    }

    public bool IsPresent([NotNullWhen(true)] object? value)
    {
        if (value is null)
            Refuse("A value is needed here, not null.");
        return value is not null;
    }

    /// <summary>An absent value passes.</summary>
    public bool IsWithin(Interval interval, double? value)
    {
        if (value is not { } number || interval.Contains(number))
            return true;
        Refuse(interval.Objection(number));
        return false;
    }

    /// <summary>The position of the item with this id; null, and an error, if there is none.</summary>
    public int? Resolve(string? id, Dictionary<string, int> known, string kind)
    {
        if (!IsPresent(id) || !IsShort(id))
            return null;
        if (known.TryGetValue(id, out int position))
            return position;
        Refuse($"There is no {kind} '{id}'.{Suggest(id, known.Keys)}");
        return null;
    }

    public string Suggest(string typed, IEnumerable<string> known) =>
        errors.Count < Suggestions ? Spelling.Suggest(typed, known) : "";

    /// <summary>Checks each item of a list. A null list or item is an error.</summary>
    public void ForEach<T>(IReadOnlyList<T>? items, Action<Field, T> check) where T : class
    {
        if (!IsPresent(items))
            return;
        for (int position = 0; position < items.Count; position++)
        {
            if (this[position] is var item && item.IsPresent(items[position]))
                check(item, items[position]);
        }
    }

    public override string ToString() => parent switch
    {
        null => "",
        _ when name is null => Invariant($"{parent}[{index}]"),
        { parent: null } => name,
        _ => $"{parent}.{name}",
    };
}
