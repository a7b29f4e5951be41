using System;
using NanoPlc.Runtime;
using NanoPlc.Vm;

namespace NanoPlc.Link;

/// <summary>The trace, and writes too large for one message. Neither takes memory until it is used.</summary>
internal sealed class CommissioningCommands(Plc plc)
{
    private TraceCommands? _trace;
    private StagedWrite? _staged;

    /// <summary>A buffer that leaves the board enough to go on.</summary>
    public static int[] Allocate(Plc plc, int words)
    {
        try
        {
            if (plc.Board.Scheduler == null || plc.Board.Scheduler.MakeRoom(words * 4))
            {
                return new int[words];
            }
        }
        catch (OutOfMemoryException)
        {
            // The peer is told the same.
        }

        throw new RefusedException(Refusal.BufferTooSmall, 0);
    }

    public bool Handle(Peer peer, Command command, MessageReader request, MessageWriter reply)
    {
        switch (command)
        {
            case Command.SetTrace:
                (_trace ??= new TraceCommands(plc)).Set(request, reply);
                return true;
            case Command.ReadTrace:
                (_trace ?? throw new RefusedException(Refusal.NoTrace)).Read(request, reply);
                return true;
            case Command.StageWrite:
                Stage(peer, request);
                return true;
            default:
                return false;
        }
    }

    public void Forget(Peer peer)
    {
        if (_staged?.Owner == peer)
        {
            _staged = null;
        }
    }

    private void Stage(Peer peer, MessageReader request)
    {
        try
        {
            LoadedProgram program = MemoryCommands.ProgramNamedBy(plc, request);
            int words = request.Read32();
            int position = request.Read32();
            if (position == 0)
            {
                // The one that is taken over goes first, so that there are never two buffers.
                _staged = null;
                _staged = new StagedWrite(plc, peer, words);
            }

            StagedWrite staged = _staged?.Owner == peer ? _staged : throw new RefusedException(Refusal.NoDownload);
            if (staged.Add(program, words, position, request))
            {
                _staged = null;
                staged.Apply(program.Memory);
            }
        }
        catch (Exception)
        {
            Forget(peer);
            throw;
        }
    }
}
