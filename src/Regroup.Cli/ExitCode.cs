namespace Regroup.Cli;

internal enum ExitCode
{
    Done = 0,

    /// <summary>From <c>verify</c> alone.</summary>
    FaultFound = 1,

    /// <summary>Bad input or usage. Nothing was written.</summary>
    Refused = 2,

    /// <summary>Plans were written, but they leave work unserved or late, break a pin, or miss the limits.</summary>
    Incomplete = 3,
}
