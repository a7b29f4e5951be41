using System.Security.Cryptography;
using System.Text;
using NanoPlc.Link;

namespace NanoPlc.Tests;

public sealed class HashTests
{
    private static readonly byte[] Counting = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];

    // The examples that go with FIPS 180-4.
    [Theory]
    [InlineData("abc", "BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD")]
    [InlineData(
        "abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq",
        "248D6A61D20638B8E5C026930C3E6039A33CE45964FF2167F6ECEDD419DB06C1"
    )]
    public void SHA_256_gives_the_published_digests(string message, string digest)
    {
        var hash = new Sha256(message.Length);
        hash.Begin(Encoding.ASCII.GetBytes(message), message.Length);
        Assert.Equal(digest, Convert.ToHexString(Finish(hash, 64)));
    }

    // RFC 4231, case 2. An HMAC pads a short key with zeros.
    [Fact]
    public void HMAC_gives_the_published_tag()
    {
        var hash = new Sha256(28);
        hash.BeginHmac([.. "Jefe"u8, .. new byte[28]], 0, [.. "what do ya want for nothing?"u8], 28);
        Assert.Equal("5BDCC146BF60754E6A042426089575C75A003F089D2739839DEC58B964EC3843", Convert.ToHexString(Finish(hash, 2)));
    }

    [Fact]
    public void Both_agree_with_the_framework_at_every_length_and_size_of_step()
    {
        var random = new Random(1);
        var hash = new Sha256(200);
        for (int length = 0; length <= 200; length++)
        {
            var (key, message) = (new byte[40], new byte[length]);
            random.NextBytes(key);
            random.NextBytes(message);
            hash.Begin(message, length);
            Assert.Equal(SHA256.HashData(message), Finish(hash, random.Next(1, 70)));
            hash.BeginHmac(key, 8, message, length);
            Assert.Equal(HMACSHA256.HashData(key[8..], message), Finish(hash, random.Next(1, 70)));
        }
    }

    // Key and message count up from 0, as in SipHash's own test vectors. The tags are those of OpenSSL 3.0.
    [Theory]
    [InlineData(0, "310E0EDD47DB6F72")]
    [InlineData(1, "FD67DC93C539F874")]
    [InlineData(7, "37D1018BF50002AB")]
    [InlineData(8, "6224939A79F5F593")]
    [InlineData(15, "E545BE4961CA29A1")]
    [InlineData(63, "724506EB4C328A95")]
    [InlineData(255, "1AB24DC7FE69C1A9")]
    [InlineData(256, "D7BFA7D226059D99")]
    public void SipHash_gives_the_reference_tags_wherever_the_message_is_cut(int length, string tag)
    {
        var hash = new SipHash();
        for (int cut = 0; cut <= length; cut++)
        {
            hash.Begin(Counting, 0);
            int at = hash.Append(Counting, 0, cut);
            hash.AppendLast(Counting, at, length - at);
            Assert.Equal(tag, Convert.ToHexString(BitConverter.GetBytes(hash.Finish())));
        }
    }

    [Fact]
    public void A_password_gives_the_proof_and_signature_of_the_example_in_RFC_7677()
    {
        const string Nonce = "r=rOprNGfwEbeRWgbNEkqO%hvYDpWUa2RaTCAfuxFIlj)hNlF$k0";
        const string Salt = "W22ZaJ0SNY7soEsUEjb6gQ==";
        byte[] transcript = Encoding.ASCII.GetBytes($"n=user,r=rOprNGfwEbeRWgbNEkqO,{Nonce},s={Salt},i=4096,c=biws,{Nonce}");
        var keys = new Password("pencil").KeysFor(new KeyDerivation(Convert.FromBase64String(Salt), 4096));
        Assert.Equal("dHzbZapWIk4jUhN+Ute9ytag9zjfMHgsqmmiz7AndVQ=", Convert.ToBase64String(keys.ProofOf(transcript)));
        Assert.Equal(
            "6rriTRBi23WpRR/wtup+mMhUZUn/dB5nLTJRsjl95G4=",
            Convert.ToBase64String(HMACSHA256.HashData(keys.ServerKey, transcript))
        );
    }

    [Fact]
    public void A_password_is_UTF_8_of_a_limited_length()
    {
        byte[] salted = Rfc2898DeriveBytes.Pbkdf2(Convert.FromHexString("53C3A4"), Counting[..16], 1, HashAlgorithmName.SHA256, 32);
        Assert.Equal(
            HMACSHA256.HashData(salted, "Client Key"u8),
            new Password("S\u00E4").KeysFor(new KeyDerivation(Counting[..16], 1)).ClientKey
        );
        Assert.All(["", "\uD800", new string('x', 1025)], text => Assert.Throws<FormatException>(() => new Password(text)));
    }

    private static byte[] Finish(Sha256 hash, int rounds)
    {
        while (!hash.Step(rounds))
        { }

        return hash.Digest;
    }
}
