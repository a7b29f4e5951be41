/* The edges of an input. An interrupt says only that there was one, and the level then tells which. */
#include "fast_channels.h"

/* An edge that comes just before the level is read is noted at once, and still raises an interrupt of its own. */
#define ECHO_US 20

void latch_begin(fast_latch *latch)
{
    latch->lost = false;
    latch->level = chip_read(&latch->pin);
    latch->seen_us = chip_microseconds();
}

static FAST_ISR void note_change(fast_latch *latch, int64_t count, int64_t time_us)
{
    latch->level = !latch->level;
    latch->seen_us = time_us;
    latch->lost |= latch->length == FAST_EDGES;
    if (!latch->lost)
    {
        fast_note *note = &latch->notes[(latch->head + latch->length++) & (FAST_EDGES - 1)];
        note->count = count;
        note->time_us = time_us;
        note->rising = latch->level;
    }
}

FAST_ISR void latch_note(fast_latch *latch, bool level, int64_t count, int64_t time_us)
{
    if (level != latch->level)
    {
        note_change(latch, count, time_us);
    }
    else if (time_us - latch->seen_us > ECHO_US)
    {
        /* A whole pulse has passed. */
        note_change(latch, count, time_us);
        note_change(latch, count, time_us);
    }
}

fast_edge latch_take(fast_latch *latch, fast_note *note)
{
    if (latch->length == 0)
    {
        return latch->lost ? FAST_LOST : FAST_NO_EDGE;
    }

    *note = latch->notes[latch->head];
    latch->head = (latch->head + 1) & (FAST_EDGES - 1);
    latch->length--;
    return note->rising ? FAST_RISING : FAST_FALLING;
}
