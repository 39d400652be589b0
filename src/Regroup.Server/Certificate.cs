using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The files with which the server speaks HTTPS. Errors name the flags of <c>regroup serve</c>.</summary>
/// <param name="File">A PFX, or a PEM with the server's certificate first.</param>
/// <param name="KeyFile">For a PEM that does not hold its key.</param>
/// <param name="Password">Holds unless there is a <paramref name="PasswordFile"/>.</param>
internal sealed record Certificate(string? File, string? KeyFile, string? PasswordFile, string? Password)
{
    public const string PasswordVariable = "REGROUP_CERTIFICATE_PASSWORD";

    private const string ServerUse = "1.3.6.1.5.5.7.3.1";

    private const string PasswordAdvice =
        $"Put the right password in {PasswordVariable}, or in a file named by --certificate-password-file.";

    public bool IsGiven => (File ?? KeyFile ?? PasswordFile) is not null;

    /// <exception cref="InputException">A file is missing, or is not what it should be.</exception>
    public HttpsConnectionAdapterOptions Load()
    {
        string? password = PasswordFile is null ? Password : TextOf(PasswordFile).TrimEnd('\r', '\n');
        string text = TextOf(File!);
        var all = text.Contains("-----BEGIN ", StringComparison.Ordinal) ? FromPem(text, password) : FromPfx(password);
        var own = all.FirstOrDefault(each => each.HasPrivateKey)
            ?? throw FileError.At(File!, null, "This file holds no private key. Export the certificate with its key.");
        if (own.Extensions.OfType<X509EnhancedKeyUsageExtension>().Any(use => use.EnhancedKeyUsages[ServerUse] is null))
            throw FileError.At(File!, null, "This certificate is not for servers. Use one for server authentication.");
        all.Remove(own);
        return new() { ServerCertificate = own, ServerCertificateChain = all };
    }

    private static string TextOf(string file) =>
        Encoding.UTF8.GetString(InputFile.Read(file, 1).Span).TrimStart('\uFEFF');

    private X509Certificate2Collection FromPfx(string? password)
    {
        if (KeyFile is not null)
            throw FileError.At(File!, null, "This is no PEM. A PFX holds its key, so leave --certificate-key out.");
        try
        {
            return X509CertificateLoader.LoadPkcs12Collection(InputFile.Read(File!, 1).Span, password);
        }
        catch (CryptographicException)
        {
            throw FileError.At(File!, null, $"This is no PFX or PEM, or it has another password. {PasswordAdvice}");
        }
    }

    private X509Certificate2Collection FromPem(string text, string? password)
    {
        string key = KeyFile is null ? text : TextOf(KeyFile);
        if (!text.Contains("BEGIN CERTIFICATE-", StringComparison.Ordinal))
            throw FileError.At(File!, null, "This file holds no certificate. If it is the key, use --certificate-key.");
        if (!key.Contains("PRIVATE KEY-", StringComparison.Ordinal))
            throw FileError.At(KeyFile ?? File!, null, "This holds no private key. Name it with --certificate-key.");
        bool isLocked = key.Contains("ENCRYPTED", StringComparison.Ordinal);
        try
        {
            X509Certificate2Collection all = [];
            all.ImportFromPem(text);
            using var own = isLocked
                ? X509Certificate2.CreateFromEncryptedPem(text, key, password)
                : X509Certificate2.CreateFromPem(text, key);
            // Windows cannot serve with a key that came from a PEM.
            all[0] = X509CertificateLoader.LoadPkcs12(own.Export(X509ContentType.Pkcs12), null);
            return all;
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException)
        {
            throw FileError.At(KeyFile ?? File!, null, "This key is damaged, or is not that of the certificate"
                + (isLocked ? $", or has another password. {PasswordAdvice}" : ". Name the key made with it."));
        }
    }
}
