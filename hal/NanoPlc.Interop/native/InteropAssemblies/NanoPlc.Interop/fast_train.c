/*
 * A pulse train. The code that makes an edge also counts it, so the count is exact however late that code runs. Each
 * least time is measured from after the pin was written, so lateness can only lengthen it.
 */
#include "fast_channels.h"

#define ONE ((int64_t)1 << FAST_FRACTION_BITS)
#define LONGEST_WIDTH (100 * FAST_TICKS_PER_US)

/* Within these, no product below overflows. */
#define FARTHEST ((int64_t)1 << 62)
#define MOST_STEPS INT32_MAX

static int64_t nearest_count(int64_t position)
{
    return (position + ONE / 2) >> FAST_FRACTION_BITS;
}

void train_configure(fast_train *train, int stand_ns, int lead_us, int max_hertz)
{
    /* Half of what an edge has at full speed. The other half takes up the interrupt's lateness. */
    int edges = train->mode == FAST_X4 ? 1 : 2;
    fast_ticks width = 1000000 * FAST_TICKS_PER_US / 2 / edges / max_hertz;
    train->width = width < FAST_SHORTEST_TICKS ? FAST_SHORTEST_TICKS : width > LONGEST_WIDTH ? LONGEST_WIDTH : width;

    /* A reading of the timer is up to a tick old. */
    train->width++;
    train->stand = ((fast_ticks)stand_ns + FAST_NS_PER_TICK - 1) / FAST_NS_PER_TICK + 1;
    train->lead = (fast_ticks)lead_us * FAST_TICKS_PER_US;

    /* Opening may just have switched the direction off. */
    train->next_edge = chip_now() + train->stand;
}

bool train_plan(fast_train *train, int64_t target, int64_t duration_us, fast_run *run)
{
    fast_ticks now = chip_now();
    if (!train->playing)
    {
        /* With no runs, the interrupt leaves the count alone. */
        train->target = train->count * ONE;
        train->end = now + train->lead;
    }

    if (now > train->end || duration_us <= 0 || duration_us > INT32_MAX || target <= -FARTHEST || target >= FARTHEST)
    {
        return false;
    }

    int64_t from = nearest_count(train->target);
    int64_t to = nearest_count(target);
    int64_t steps = to > from ? to - from : from - to;
    if (steps > MOST_STEPS)
    {
        return false;
    }

    fast_ticks duration = duration_us * FAST_TICKS_PER_US;
    *run = (fast_run){.steps = (int32_t)steps, .up = to > from};
    if (steps > 0)
    {
        int64_t to_first = run->up ? from * ONE + ONE / 2 - train->target : train->target - (from * ONE - ONE / 2);
        run->span = run->up ? target - train->target : train->target - target;
        run->at = train->end + to_first * duration / run->span;
        run->carried = to_first * duration % run->span;
        run->interval = ONE * duration / run->span;
        run->excess = ONE * duration % run->span;
    }

    train->target = target;
    train->end += duration;
    return true;
}

bool train_push(fast_train *train, const fast_run *run)
{
    if (run->steps > 0)
    {
        if (train->length == FAST_SEGMENTS)
        {
            return false;
        }

        train->runs[(train->head + train->length++) % FAST_SEGMENTS] = *run;
    }

    train->playing = true;
    return true;
}

void train_stop(fast_train *train)
{
    train->playing = false;
    train->length = 0;
}

/* A direction output goes off once the train has stopped. */
static FAST_ISR bool wants_up(const fast_train *train)
{
    return train->length > 0 ? train->runs[train->head].up : train->up && (train->playing || train->mode != FAST_PULSE_DIRECTION);
}

FAST_ISR fast_ticks train_due(const fast_train *train)
{
    if (train->in_pulse)
    {
        return train->next_edge;
    }

    if (wants_up(train) != train->up)
    {
        return train->next_turn;
    }

    fast_ticks at = train->length == 0 ? FAST_NEVER : train->runs[train->head].at;
    return at > train->next_edge ? at : train->next_edge;
}

static FAST_ISR void write_pulse(fast_train *train, bool on)
{
    chip_write(train->mode == FAST_UP_DOWN && !train->up ? &train->second : &train->first, on);
    train->in_pulse = on;
}

static FAST_ISR void step(fast_train *train)
{
    train->count += train->up ? 1 : -1;
    if (train->mode == FAST_X4)
    {
        /* First is on in phases 1 and 2, and Second in 2 and 3. */
        unsigned phase = (unsigned)train->count & 3;
        if ((phase & 1) == train->up)
        {
            chip_write(&train->first, phase == 1 || phase == 2);
        }
        else
        {
            chip_write(&train->second, phase >= 2);
        }
    }
    else
    {
        write_pulse(train, true);
    }

    fast_run *run = &train->runs[train->head];
    run->at += run->interval;
    run->carried += run->excess;
    if (run->carried >= run->span)
    {
        run->carried -= run->span;
        run->at++;
    }

    if (--run->steps == 0)
    {
        train->head = train->head == FAST_SEGMENTS - 1 ? 0 : train->head + 1;
        train->length--;
    }
}

static FAST_ISR void turn(fast_train *train)
{
    train->up = !train->up;
    if (train->mode == FAST_PULSE_DIRECTION)
    {
        chip_write(&train->second, train->up);
        fast_ticks settled = chip_now() + train->stand;
        train->next_edge = settled > train->next_edge ? settled : train->next_edge;
    }
}

FAST_ISR void train_act(fast_train *train)
{
    if (train->in_pulse)
    {
        write_pulse(train, false);
    }
    else if (wants_up(train) != train->up)
    {
        turn(train);
        return;
    }
    else
    {
        step(train);
    }

    fast_ticks written = chip_now();
    train->next_edge = written + train->width;
    train->next_turn = written + train->stand;
}
