using System.Reflection;
using System.Runtime.CompilerServices;

namespace Regroup.Search;

/// <summary>
/// The hot loops are marked AggressiveOptimization, which compiles them on first use for this machine's own vector
/// instructions, and never ahead of time. That takes a good part of a short run, unless an idle core does it meanwhile.
/// </summary>
internal static class Kernels
{
    /// <summary>In the order in which a search first needs them.</summary>
    private static readonly Type[] Owners =
    [
        typeof(Annealer), typeof(Paths), typeof(CrewMoves), typeof(LiftedJob), typeof(Scout), typeof(Trades),
        typeof(OrderMoves), typeof(Draft), typeof(Spread),
    ];

    public static void CompileInBackground() => new Thread(Compile) { IsBackground = true }.Start();

    private static void Compile()
    {
        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        foreach (var method in Owners.SelectMany(owner => owner.GetMethods(Own)))
        {
            if (method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization))
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
