using Mono.Cecil;

namespace Regroup.Tests.Verification;

/// <summary>Which files of the core use which, as compiled. Namespaces do not tell: most folders share one.</summary>
internal sealed class CompiledCode : IDisposable
{
    private const string Root = "src/Regroup/";

    private readonly ModuleDefinition core =
        ModuleDefinition.ReadModule(typeof(Verifier).Assembly.Location, new ReaderParameters { ReadSymbols = true });

    /// <summary>The files with code that the types in a folder or file use, at any remove.</summary>
    /// <returns>Each file's path within the project, and a chain of types that leads to it.</returns>
    public Dictionary<string, string> ReachedFrom(string path)
    {
        var chains = core.Types
            .Where(type => FilesOf(type).Any(file => file.StartsWith(path, StringComparison.Ordinal)))
            .ToDictionary(type => type, type => type.Name);
        Dictionary<string, string> reached = [];
        for (Queue<TypeDefinition> open = new(chains.Keys); open.TryDequeue(out var type);)
        {
            foreach (string file in FilesOf(type))
                reached.TryAdd(file, chains[type]);
            foreach (var used in WithNested(type).SelectMany(MentionsIn).SelectMany(OutermostTypesOf))
            {
                if (chains.TryAdd(used, $"{chains[type]} > {used.Name}"))
                    open.Enqueue(used);
            }
        }
        return reached;
    }

    public void Dispose() => core.Dispose();

    /// <summary>Lambdas and iterators are compiled into nested types.</summary>
    private static IEnumerable<TypeDefinition> WithNested(TypeDefinition type) =>
        type.NestedTypes.SelectMany(WithNested).Prepend(type);

    private static IEnumerable<string> FilesOf(TypeDefinition type) => WithNested(type).SelectMany(each => each.Methods)
        .SelectMany(method => method.DebugInformation.SequencePoints).Select(point => point.Document.Url).Distinct()
        .Select(url => url.Replace('\\', '/').Split(Root)[^1]);

    private static IEnumerable<object?> MentionsIn(TypeDefinition type) =>
    [
        type.BaseType, .. type.Interfaces.Select(each => each.InterfaceType), .. type.Fields, .. type.Methods,
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand),
    ];

    private static IEnumerable<TypeDefinition> OutermostTypesOf(object? mention)
    {
        if (mention is TypeDefinition { IsNested: false } type)
            return [type];
        IEnumerable<object?> parts = mention switch
        {
            GenericParameter => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments],
            TypeSpecification built => [built.ElementType],
            TypeReference nested => [nested.DeclaringType],
            FieldReference field => [field.DeclaringType, field.FieldType],
            GenericInstanceMethod generic => [generic.ElementMethod, .. generic.GenericArguments],
            MethodReference method =>
                [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(each => each.ParameterType)],
            _ => [],
        };
        return parts.SelectMany(OutermostTypesOf);
    }
}
