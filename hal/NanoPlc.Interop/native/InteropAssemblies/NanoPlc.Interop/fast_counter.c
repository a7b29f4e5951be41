/*
 * Extends a hardware counter to 64 bits by reading it often. An interrupt at its overflow would race with the reader,
 * and would miscount a shaft that trembles there.
 */
#include "fast_channels.h"

/* Half the modulus in this time is over 3 MHz. */
#define READ_EVERY (5000 * FAST_TICKS_PER_US)

FAST_ISR int64_t counter_read(fast_counter *counter)
{
    int raw = chip_count(counter->hardware);
    int moved = raw - counter->raw;
    while (moved > FAST_COUNTER_MODULUS / 2)
    {
        moved -= FAST_COUNTER_MODULUS;
    }

    while (moved < -(FAST_COUNTER_MODULUS / 2))
    {
        moved += FAST_COUNTER_MODULUS;
    }

    counter->raw = raw;
    counter->count += moved;
    return counter->count;
}

FAST_ISR void counter_act(fast_counter *counter, fast_ticks now)
{
    counter_read(counter);
    counter->due = now + READ_EVERY;
}
