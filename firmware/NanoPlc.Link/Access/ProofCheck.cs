using System;

namespace NanoPlc.Link;

/// <summary>The PLC's side of one login, in short steps: SCRAM's check of the proof against each password, then its own proof.</summary>
internal sealed class ProofCheck
{
    private const int NoncesSize = Login.ChallengeSize + Login.NonceSize;

    public readonly byte[] Signature = new byte[Login.KeySize];

    // The two nonces, then the role.
    private readonly byte[] _transcript = new byte[NoncesSize + 1];
    private readonly byte[] _proof = new byte[Login.KeySize];
    private readonly byte[] _clientKey = new byte[Login.KeySize];
    private readonly Sha256 _hash = new(NoncesSize + 1);
    private readonly byte[] _record;
    private Stage _stage;
    private bool _isHashing;

    /// <param name="record">The access record's content.</param>
    /// <param name="challenge">What the PLC sent.</param>
    /// <param name="request">A Login message.</param>
    public ProofCheck(byte[] record, byte[] challenge, byte[] request)
    {
        _record = record;
        Array.Copy(challenge, _transcript, Login.ChallengeSize);
        Array.Copy(request, Frame.HeaderSize, _transcript, Login.ChallengeSize, Login.NonceSize);
        Array.Copy(request, Frame.HeaderSize + Login.NonceSize, _proof, 0, Login.KeySize);
    }

    private enum Stage
    {
        SignAsClient,
        RecoverKey,
        HashKey,
        CompareKey,
        SignAsServer,
        DeriveSessionKey,
        Done,
    }

    /// <summary>The role being tried and, once done, the one that was proved.</summary>
    public Role Role { get; private set; } = Role.Full;

    public byte[] SessionKey => _hash.Digest;

    /// <summary>Takes as long wherever they differ, so that the time gives nothing away.</summary>
    public static bool AreSame(byte[] first, int firstAt, byte[] second, int secondAt, int count)
    {
        int difference = 0;
        for (int i = 0; i < count; i++)
        {
            difference |= first[firstAt + i] ^ second[secondAt + i];
        }

        return difference == 0;
    }

    /// <summary>Does up to so many rounds of hashing, and says whether all is done.</summary>
    public bool Step(int rounds)
    {
        if (_isHashing)
        {
            _isHashing = !_hash.Step(rounds);
            return false;
        }

        int verifierAt = AccessRecord.VerifierAt(Role);
        switch (_stage++)
        {
            case Stage.SignAsClient:
                _hash.BeginHmac(_record, verifierAt, _transcript, NoncesSize);
                break;
            case Stage.RecoverKey:
                RecoverKey();
                return false;
            case Stage.HashKey:
                _hash.Begin(_clientKey, Login.KeySize);
                break;
            case Stage.CompareKey:
                return !AreSame(_hash.Digest, 0, _record, verifierAt, Login.KeySize) && !TryNextRole();
            case Stage.SignAsServer:
                _transcript[NoncesSize] = (byte)Role;
                _hash.BeginHmac(_record, verifierAt + Login.KeySize, _transcript, _transcript.Length);
                break;
            case Stage.DeriveSessionKey:
                Array.Copy(_hash.Digest, Signature, Login.KeySize);
                _hash.BeginHmac(_clientKey, 0, _transcript, _transcript.Length);
                break;
            default:
                return true;
        }

        _isHashing = true;
        return false;
    }

    private void RecoverKey()
    {
        byte[] signature = _hash.Digest;
        for (int i = 0; i < Login.KeySize; i++)
        {
            _clientKey[i] = (byte)(_proof[i] ^ signature[i]);
        }
    }

    private bool TryNextRole()
    {
        bool hasNext = Role == Role.Full && (_record[AccessRecord.FlagsAt] & AccessFlags.ReadOnlyPassword) != 0;
        Role = hasNext ? Role.ReadOnly : Role.None;
        _stage = Stage.SignAsClient;
        return hasNext;
    }
}
