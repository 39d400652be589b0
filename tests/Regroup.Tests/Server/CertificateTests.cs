using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Regroup.Server;
using Regroup.Tests.Cli;

namespace Regroup.Tests.Server;

public sealed class CertificateTests : IDisposable
{
    private const string Password = "for this test";

    private readonly Workspace here = new();
    private readonly X509Certificate2 certificate;

    public CertificateTests()
    {
        var curve = ECCurve.NamedCurves.nistP256;
        using ECDsa key = ECDsa.Create(curve), other = ECDsa.Create(curve);
        var request = new CertificateRequest("CN=Command post", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        File.WriteAllBytes(here.PathOf("post.pfx"), certificate.Export(X509ContentType.Pkcs12, Password));
        here.Write("post.pem", certificate.ExportCertificatePem());
        here.Write("post.key", key.ExportPkcs8PrivateKeyPem());
        here.Write("both.pem", $"{here.Read("post.key")}\n{here.Read("post.pem")}");
        here.Write("locked.key", key.ExportEncryptedPkcs8PrivateKeyPem(
            Password, new(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA256, 1000)));
        here.Write("other.key", other.ExportPkcs8PrivateKeyPem());
        here.Write("password.txt", $"{Password}\n");
    }

    public void Dispose()
    {
        certificate.Dispose();
        here.Dispose();
    }

    [Theory]
    [InlineData("post.pfx", Password)]
    [InlineData("both.pem", "")]
    [InlineData("post.pem --certificate-key locked.key --certificate-password-file password.txt", "overruled")]
    public async Task A_client_that_trusts_only_this_certificate_is_served(string flags, string variable)
    {
        here.Variables[Certificate.PasswordVariable] = variable;
        using var server = new RunningServer(
            here, $"--urls https://127.0.0.1:0 --token a-token-for-this-test --certificate {flags}".Split(' '));
        var trust = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            CustomTrustStore = { certificate },
            RevocationMode = X509RevocationMode.NoCheck,
        };
        using var client = new HttpClient(new SocketsHttpHandler
        {
            UseProxy = false,
            AllowAutoRedirect = false,
            SslOptions = { CertificateChainPolicy = trust },
        });

        using var answer = await client.GetAsync(server.Printed);

        Assert.Equal("https", server.Printed.Scheme);
        Assert.Contains("; secure", answer.Headers.GetValues("Set-Cookie").Single());
    }

    [Theory]
    [InlineData("https", null, null, "needs a certificate")]
    [InlineData("http", "post.pfx", null, "No address uses the certificate")]
    [InlineData("https", "missing.pfx", null, "missing.pfx")]
    [InlineData("https", "post.pfx", null, "another password")]
    [InlineData("https", "password.txt", null, "no PFX or PEM")]
    [InlineData("https", "post.pfx", "post.key", "leave --certificate-key out")]
    [InlineData("https", "post.pem", null, "holds no private key")]
    [InlineData("https", "post.key", "post.pem", "holds no certificate")]
    [InlineData("https", "post.pem", "other.key", "not that of the certificate")]
    [InlineData("https", "post.pem", "locked.key", "another password")]
    public void What_is_wrong_is_named(string scheme, string? file, string? key, string expected)
    {
        var given = new Certificate(
            file is null ? null : here.PathOf(file), key is null ? null : here.PathOf(key), null, "wrong");

        var refused = Assert.Throws<InputException>(
            () => new ServerOptions($"{scheme}://127.0.0.1:0", "data", null, null, given));

        Assert.Contains(expected, refused.Errors.Single().ToString());
    }
}
