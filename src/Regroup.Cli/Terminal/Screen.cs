using System.Text;
using Regroup.Formats;

namespace Regroup.Cli.Terminal;

/// <summary>The process's standard streams: results go to one, messages to the other, in UTF-8 on any locale.</summary>
internal static class Screen
{
    private const int NarrowestWidth = 40;
    private const int DefaultWidth = 100;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static bool HasLiveMessages => !Console.IsErrorRedirected && !IsDumb;

    private static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public static void UseUtf8() => Console.OutputEncoding = Utf8;

    public static void Show(Action<Page> view)
    {
        if (!Console.IsOutputRedirected)
        {
            bool plain = IsDumb || Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 };
            view(new Page(Console.Out, Fitted(Console.WindowWidth), plain ? null : Paint));
            return;
        }

        // Console.Out flushes after every write. Both ignore a closed pipe.
        using var buffered = new StreamWriter(Console.OpenStandardOutput(), Utf8, bufferSize: 1 << 14);
        _ = int.TryParse(Environment.GetEnvironmentVariable("COLUMNS"), out int columns);
        view(new Page(buffered, Fitted(columns)));
    }

    public static void Tell(string message) => IfPossible(() => Console.Error.WriteLine(Cells.Printable(message)));

    /// <summary>For output whose failure there is no way left to report.</summary>
    public static void IfPossible(Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (IsStreamFailure(failure))
        {
            // The exit code still tells how the command ended.
        }
    }

    public static bool IsStreamFailure(Exception failure) => failure is IOException or UnauthorizedAccessException
        || OutputFile.IsTooLarge(failure);

    private static int Fitted(int columns) => columns > 0 ? Math.Clamp(columns, NarrowestWidth, 1000) : DefaultWidth;

    private static void Paint(ConsoleColor? color)
    {
        if (color is null)
            Console.ResetColor();
        else
            Console.ForegroundColor = color.Value;
    }
}
