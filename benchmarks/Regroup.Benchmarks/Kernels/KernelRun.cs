using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Regroup.Benchmarks;

internal static class KernelRun
{
    /// <summary>In this process, which spares a second build of every project.</summary>
    /// <param name="once">Calls each kernel once, to see that it runs.</param>
    public static void Run(string filter, bool once)
    {
        var config = DefaultConfig.Instance
            .AddJob((once ? Job.Dry : Job.Default).WithToolchain(InProcessEmitToolchain.Instance))
            .AddFilter(new GlobFilter([filter]))
            .WithArtifactsPath("artifacts/kernels");
        var summary = BenchmarkRunner.Run<Kernels>(config);
        CheckFailedException.Unless(summary.Reports.Length > 0 && summary.Reports.All(report => report.Success),
            $"A kernel failed, or none matches '{filter}'.");
    }
}
