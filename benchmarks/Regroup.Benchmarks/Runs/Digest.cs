using System.Security.Cryptography;

namespace Regroup.Benchmarks;

internal static class Digest
{
    public static string Of(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 5);

    public static string OfFiles(IEnumerable<string> files) => Of([.. files.SelectMany(File.ReadAllBytes)]);
}
