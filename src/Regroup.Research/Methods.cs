namespace Regroup.Research;

/// <summary>The search methods by name.</summary>
internal static class Methods
{
    /// <summary>Regroup's own search, which has no parameters.</summary>
    public const string Default = "regroup";

    /// <summary>The path of an error in a method's name. That of any other is the parameter's name.</summary>
    public const string NamePath = "algorithm";

    private static readonly Method[] All =
    [
        new(Default, () => null, []),
        Method.Of("ppls", () => new Ppls()),
        Method.Of("ppls-wn", () => new Ppls { NegativeCorrelation = false }, unused: "epsilon"),
        Method.Of("ppls-lenient", () => new Ppls { IsLenient = true }),
        Method.Of("emois", () => new Emois()),
        Method.Of("moiwo", () => new Moiwo()),
        Method.Of("motla", () => new Motla()),
    ];

    public static IReadOnlyList<string> Names { get; } = Array.ConvertAll(All, method => method.Name);

    /// <param name="parameters">Values by a parameter's name or symbol. The others keep their defaults.</param>
    /// <returns>Null for <see cref="Default"/>.</returns>
    /// <exception cref="InputException">The name, a parameter or a value is not valid.</exception>
    public static Algorithm? Create(string name, IReadOnlyDictionary<string, string>? parameters = null) =>
        Find(name).Create(parameters ?? Enumerable.Empty<KeyValuePair<string, string>>());

    /// <exception cref="InputException">There is no such method.</exception>
    public static IReadOnlyList<Parameter> ParametersOf(string name) => Find(name).Parameters;

    /// <exception cref="InputException">There is no such method.</exception>
    public static Method Find(string name) =>
        Array.Find(All, method => method.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            NamePath, $"'{name}' is none of {string.Join(", ", Names)}.{Spelling.Suggest(name, Names)}");
}
