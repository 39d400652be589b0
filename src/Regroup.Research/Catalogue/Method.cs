using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Regroup.Research;

/// <summary>An algorithm under its name, with the parameters that can be set by theirs.</summary>
/// <param name="Make">Gives a new instance with the defaults.</param>
internal sealed record Method(string Name, Func<Algorithm?> Make, IReadOnlyList<Parameter> Parameters)
{
    /// <summary>Its parameters are the properties that are marked <see cref="TunableAttribute"/>.</summary>
    /// <param name="unused">Parameters that have no effect in this variant.</param>
    public static Method Of<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] T>(
        string name, Func<T> make, params string[] unused) where T : Algorithm =>
        new(name, make, [.. typeof(T).GetProperties()
            .Where(property => property.IsDefined(typeof(TunableAttribute)))
            .OrderBy(property => property.MetadataToken)
            .Select(property => new Parameter(property))
            .ExceptBy(unused, parameter => parameter.Name)]);

    /// <exception cref="InputException">Names every setting that is unknown, repeated or out of range.</exception>
    public Algorithm? Create(IEnumerable<KeyValuePair<string, string>> settings)
    {
        var algorithm = Make();
        List<InputError> errors = [];
        HashSet<Parameter> given = [];
        foreach (var (name, value) in settings)
        {
            string? objection = Parameters.FirstOrDefault(parameter => parameter.AnswersTo(name)) is not { } known
                ? Unknown(name)
                : given.Add(known) ? known.Set(algorithm!, value) : $"{known.Name} is set twice. Keep one value.";
            if (objection is not null)
                errors.Add(new InputError(name, objection));
        }
        if (errors.Count == 0 && algorithm is IValidated { Contradiction: { } contradiction })
            errors.Add(contradiction);
        return errors.Count == 0 ? algorithm : throw new InputException(errors);
    }

    private string Unknown(string name)
    {
        string[] names = [.. Parameters.Select(parameter => parameter.Name)];
        return names.Length == 0
            ? $"The method {Name} has no parameters. Choose another method, or set nothing."
            : $"The method {Name} has only {string.Join(", ", names)}.{Spelling.Suggest(name, names)}";
    }
}

/// <summary>An algorithm whose parameters can contradict each other, which shows only once all are set.</summary>
internal interface IValidated
{
    InputError? Contradiction { get; }
}
