/*
 * Compares in the timer's interrupt, the more often the nearer the count is. An ESP32's own thresholds take effect only
 * when its counter is cleared, which would lose counts.
 */
#include "fast_channels.h"

/* Looks fall on multiples of 25.6 us, so that all compares share their interrupts. */
#define GRID 256

/* No count is taken to come faster than one in a microsecond. */
#define TICKS_PER_COUNT FAST_TICKS_PER_US
#define FAR 5000

void compare_restart(fast_compare *compare, int64_t count, bool drives)
{
    compare->length = 0;
    compare->place = count;
    compare->drives = drives && compare->pin.number >= 0 && compare->width > 0;
}

bool compare_add(fast_compare *compare, int64_t below, int64_t above)
{
    if (compare->length == FAST_ENTRIES)
    {
        return false;
    }

    compare->entries[(compare->head + compare->length++) & (FAST_ENTRIES - 1)] = (fast_entry){below, above};
    return true;
}

static FAST_ISR void switch_off(fast_compare *compare)
{
    if (compare->on)
    {
        chip_write(&compare->pin, false);
        compare->on = false;
    }
}

void compare_stop(fast_compare *compare)
{
    compare->length = 0;
    switch_off(compare);
}

FAST_ISR fast_ticks compare_due(const fast_compare *compare)
{
    fast_ticks look_at = compare->length > 0 ? compare->look_at : FAST_NEVER;
    return compare->on && compare->off_at < look_at ? compare->off_at : look_at;
}

/* The counts that are still to go, from 0 to FAR, when so many of a distance have been gone. */
static FAST_ISR int left_of(int64_t distance, int64_t gone)
{
    if (distance < 0 || distance - FAR > gone)
    {
        return FAR;
    }

    return gone >= distance ? 0 : (int)(distance - gone);
}

FAST_ISR void compare_act(fast_compare *compare, int64_t count, fast_ticks now)
{
    if (now >= compare->off_at)
    {
        switch_off(compare);
    }

    while (compare->length > 0)
    {
        const fast_entry *entry = &compare->entries[compare->head];
        int64_t risen = (int64_t)((uint64_t)count - (uint64_t)compare->place);
        int above = left_of(entry->above, risen);
        int below = left_of(entry->below, (int64_t)(0 - (uint64_t)risen));
        if (above > 0 && below > 0)
        {
            fast_ticks wait = (above < below ? above : below) * TICKS_PER_COUNT;
            compare->look_at = (now + (wait < GRID ? GRID : wait)) & ~(fast_ticks)(GRID - 1);
            return;
        }

        compare->place = (int64_t)((uint64_t)compare->place + (uint64_t)(above == 0 ? entry->above : -entry->below));
        compare->head = (compare->head + 1) & (FAST_ENTRIES - 1);
        compare->length--;
        compare->matches++;
        if (compare->drives)
        {
            chip_write(&compare->pin, true);
            compare->on = true;
            compare->off_at = chip_now() + compare->width + 1;
        }
    }
}
