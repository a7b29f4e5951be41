namespace NanoPlc.Compiler;

/// <summary>
/// Makes a routine shorter and quicker. Every variable that can be seen from outside it is written just as often and in
/// the same order, and every fault and event stays at its place.
/// </summary>
internal static class Optimiser
{
    // One round rarely leaves work for a third.
    private const int MostRounds = 4;

    public static void Run(Listing listing, PrivateCells cells, MemoryPlan memory)
    {
        var folding = new Folding(memory);
        for (int round = 0, size = int.MaxValue; round < MostRounds && listing.Steps.Count < size; round++)
        {
            size = listing.Steps.Count;
            Copies.Propagate(listing, cells, folding);
            Jumps.Simplify(listing);
            Copies.RemoveNeedless(listing, new Liveness(listing, cells));
        }

        new Fusion(listing, new Liveness(listing, cells), memory).Run();
        Loops.TestAtBottom(listing);
        listing.Steps.ForEach(step => Immediates.Select(step, memory));
    }
}
