namespace Regroup.Formats;

/// <summary>Turns the verifier's faults into errors for the user.</summary>
internal static class Faults
{
    private const int MostListed = 5;

    /// <summary>Verifies a plan set that a user is about to see.</summary>
    /// <param name="closing">The last error, given the number of faults.</param>
    /// <returns>The situation after its log.</returns>
    /// <exception cref="InputException">With the first few faults.</exception>
    public static Situation Refuse(PlanSet plans, string? file, Func<int, string> closing)
    {
        if (Verifier.Verify(plans, out var situation) is not { Count: > 0 } faults)
            return situation;
        throw new InputException(
        [
            .. faults.Take(MostListed).Select(fault => new InputError("", fault.ToString()) { File = file }),
            new("", closing(faults.Count)),
        ]);
    }
}
