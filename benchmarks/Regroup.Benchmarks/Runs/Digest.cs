using System.Security.Cryptography;
using System.Text;

namespace Regroup.Benchmarks;

internal static class Digest
{
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string OfFiles(IEnumerable<string> files) => Of([.. files.SelectMany(File.ReadAllBytes)]);

    private static string Of(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 5);
}
