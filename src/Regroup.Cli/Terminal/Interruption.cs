using System.Runtime.InteropServices;

namespace Regroup.Cli.Terminal;

/// <summary>While it lives, Ctrl-C and SIGTERM ask for a stop instead of ending the process.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>One key press can arrive twice, from the terminal and from a launcher that passes it on.</summary>
    private const int EchoMilliseconds = 1000;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long firstSignalAt;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
    ];

    public CancellationToken Token => source.Token;

    /// <summary>The source is left alone: it holds no resource, and a signal may be on its way to it.</summary>
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Stop(PosixSignalContext signal)
    {
        long now = Environment.TickCount64;
        Interlocked.CompareExchange(ref firstSignalAt, now, 0);
        // Whoever asks again means it.
        signal.Cancel = now - firstSignalAt < EchoMilliseconds;
        source.Cancel();
    }
}
