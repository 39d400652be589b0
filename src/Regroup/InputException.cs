namespace Regroup;

/// <summary>Input that cannot be used, with everything that was found wrong in it.</summary>
public sealed class InputException(IReadOnlyList<InputError> errors)
    : Exception(string.Join(Environment.NewLine, errors))
{
    internal InputException(string path, string message) : this([new InputError(path, message)]) { }

    public IReadOnlyList<InputError> Errors { get; } = errors;

    /// <summary>Set where the one error is that two reports cannot both hold, so that it can be worded anew.</summary>
    internal Clash? Clash { get; init; }

    /// <summary>For a bad report: an earlier one that has ended or cancelled a task which it names.</summary>
    internal LoggedReport? Closing { get; init; }
}

/// <param name="Path">The field, such as <c>tasks[3].after[0]</c>; empty where the whole input is meant.</param>
/// <param name="Message">The value, what is wrong with it, and the likely fix.</param>
public sealed record InputError(string Path, string Message)
{
    public string? File { get; init; }

    /// <summary>Counted from 1.</summary>
    public int? Line { get; init; }

    public override string ToString()
    {
        string? source = File is null ? Line is null ? null : $"line {Line}" : Line is null ? File : $"{File}:{Line}";
        return string.Join(": ", new[] { source, Path, Message }.Where(part => !string.IsNullOrEmpty(part)));
    }
}
