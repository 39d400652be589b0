using Regroup.Search;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Search;

public sealed class UncheckedTests
{
    /// <summary>Nothing is read or written, so this is safe where the bounds go unchecked.</summary>
    [Fact]
    public void Every_build_but_Release_checks_the_bounds()
    {
        int[] three = [1, 2, 3];
        Action[] within = [() => three.At(2), () => three.At(1, lanes: 2), () => three.Slice(1, 2)];
        Action[] beyond = [() => three.At(3), () => three.At(2, lanes: 2), () => three.Slice(2, 2)];

        Assert.All(within, access => Assert.Null(Record.Exception(access)));
        // The test host turns a failed assertion into an exception.
        Assert.All(beyond, access =>
            Assert.Equal(Workspace.Configuration != "Release", Record.Exception(access) is not null));
    }
}
