using System;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>The requests that change a password. The PLC is given only its verifier.</summary>
internal static class Passwords
{
    public static void Set(AccessRecord record, Peer peer, MessageReader request)
    {
        Role role = ReadRole(request);
        byte[] recipe = request.ReadBytes(AccessRecord.RecipeSize);
        byte[] verifier = request.ReadBytes(Login.VerifierSize);
        int iterations = LittleEndian.Read32(recipe, Login.SaltSize);
        if (iterations < Login.FewestIterations || iterations > Login.MostIterations)
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }

        if ((request.Message[Frame.VersionAt] & Seal.VersionBit) != 0)
        {
            Seal.Mask(peer.Key!, peer.Counter, verifier);
        }

        CheckBeside(record, role == Role.Full ? Role.ReadOnly : Role.Full, recipe, verifier);
        byte[] draft = record.Draft(record.Flags | AccessRecord.FlagOf(role));
        Array.Copy(recipe, 0, draft, AccessRecord.RecipeAt, recipe.Length);
        Array.Copy(verifier, 0, draft, AccessRecord.VerifierAt(role), verifier.Length);
        record.Write(draft);
    }

    /// <summary>The read-only password goes with the full one.</summary>
    public static void Clear(AccessRecord record, MessageReader request)
    {
        int flags = record.Flags & ~(AccessRecord.FlagOf(ReadRole(request)) | AccessFlags.ReadOnlyPassword);
        if (flags != record.Flags)
        {
            record.Write(record.Draft(flags));
        }
    }

    private static Role ReadRole(MessageReader request)
    {
        var role = (Role)request.Read8();
        return role == Role.Full || role == Role.ReadOnly ? role : throw new RefusedException(Refusal.MalformedRequest);
    }

    private static void CheckBeside(AccessRecord record, Role other, byte[] recipe, byte[] verifier)
    {
        if (!record.Has(AccessRecord.FlagOf(other)))
        {
            if (other == Role.Full)
            {
                throw new RefusedException(Refusal.NoPassword);
            }

            return;
        }

        if (!ProofCheck.AreSame(recipe, 0, record.Content!, AccessRecord.RecipeAt, recipe.Length))
        {
            throw new RefusedException(Refusal.MalformedRequest);
        }

        if (ProofCheck.AreSame(verifier, 0, record.Content!, AccessRecord.VerifierAt(other), verifier.Length))
        {
            throw new RefusedException(Refusal.SamePassword);
        }
    }
}
