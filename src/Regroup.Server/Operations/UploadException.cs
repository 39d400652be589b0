namespace Regroup.Server;

/// <summary>Bad input, with what the reader had remarked on the way. A wrong guess often explains an error.</summary>
internal sealed class UploadException(InputException bad, IReadOnlyList<string> remarks) : Exception(bad.Message, bad)
{
    public InputException Bad => bad;

    public IReadOnlyList<string> Remarks => remarks;
}
