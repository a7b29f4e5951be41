/* The table of channels, the requests of the managed side, and the two interrupts. */
#include "fast_io.h"

#include "fast_channels.h"

/* The numbers of FastKind. */
typedef enum
{
    COUNTER = 1,
    TRAIN = 2,
    PWM = 3,
    LATCH = 4,
    COMPARE = 5,
} channel_kind;

/* The values of FAST_OPEN. */
enum
{
    KIND,
    MODE,
    FIRST_PIN,
    FIRST_OPTION,
    SECOND_PIN,
    SECOND_OPTION,
    SOURCE,
    TIME_NS,
    TIME_US,
    MAX_HERTZ,
};

typedef struct
{
    channel_kind kind;
    int source;
    fast_ticks due;
    union {
        void *memory;
        fast_counter *counter;
        fast_train *train;
        fast_pwm *pwm;
        fast_latch *latch;
        fast_compare *compare;
    };
} channel;

static channel channels[FAST_CHANNELS];
static int opened;
static fast_ticks alarm_at = FAST_NEVER;

static FAST_ISR int64_t count_of(int index)
{
    if (index < 0)
    {
        return 0;
    }

    return channels[index].kind == TRAIN ? channels[index].train->count : counter_read(channels[index].counter);
}

static FAST_ISR fast_ticks due_of(const channel *it)
{
    return it->kind == TRAIN     ? train_due(it->train)
           : it->kind == COMPARE ? compare_due(it->compare)
           : it->kind == COUNTER ? it->counter->due
           : it->kind == PWM     ? pwm_due(it->pwm)
                                 : FAST_NEVER;
}

static FAST_ISR void act(channel *it, fast_ticks now)
{
    if (it->kind == TRAIN)
    {
        train_act(it->train);
    }
    else if (it->kind == COMPARE)
    {
        compare_act(it->compare, count_of(it->source), now);
    }
    else if (it->kind == COUNTER)
    {
        counter_act(it->counter, now);
    }
    else
    {
        pwm_act(it->pwm, now);
    }

    it->due = due_of(it);
}

FAST_ISR void fast_on_alarm(void)
{
    chip_lock();
    fast_ticks now = chip_now();
    fast_ticks next = FAST_NEVER;
    for (channel *it = channels; it < channels + opened; it++)
    {
        if (it->due <= now)
        {
            act(it, now);
        }

        next = it->due < next ? it->due : next;
    }

    /* However much is due, the core's other interrupts get their turn. */
    fast_ticks soonest = chip_now() + FAST_SHORTEST_TICKS;
    alarm_at = next > soonest ? next : soonest;
    if (alarm_at != FAST_NEVER)
    {
        chip_alarm(alarm_at);
    }

    chip_unlock();
}

FAST_ISR void fast_on_edge(int pin)
{
    const fast_pin *input = NULL;
    bool level = false;
    bool has_room = false;
    chip_lock();
    int64_t time_us = chip_microseconds();
    for (channel *it = channels; it < channels + opened; it++)
    {
        if (it->kind == LATCH && it->latch->pin.number == pin)
        {
            if (input == NULL)
            {
                input = &it->latch->pin;
                level = chip_read(input);
            }

            latch_note(it->latch, level, count_of(it->source), time_us);
            has_room |= !it->latch->lost;
        }
    }

    /* A fast or noisy input then costs no more than a latch's worth of interrupts in each scan. */
    if (input != NULL && !has_room)
    {
        chip_pause_edges(input);
    }

    chip_unlock();
}

/* Follows any change that a task has made to a channel. */
static void reschedule(channel *it)
{
    it->due = due_of(it);
    if (it->due < alarm_at)
    {
        alarm_at = it->due;
        chip_alarm(alarm_at);
    }
}

static fast_pin pin_at(const long long *values)
{
    return (fast_pin){(int)values[0], (values[1] & 1) != 0, (values[1] & 2) != 0, (values[1] & 4) != 0};
}

static bool open_output(const fast_pin *pin)
{
    return pin->number < 0 || chip_open_output(pin);
}

static bool set_up(channel *it, const long long *values)
{
    fast_pin first = pin_at(values + FIRST_PIN);
    fast_pin second = pin_at(values + SECOND_PIN);
    fast_mode mode = (fast_mode)values[MODE];
    int max_hertz = (int)values[MAX_HERTZ];
    switch (it->kind)
    {
        case COUNTER:
            return (it->counter = chip_allocate(sizeof *it->counter)) != NULL &&
                   (it->counter->hardware = chip_open_counter(mode, &first, &second, (int)values[TIME_NS])) != NULL;

        case TRAIN:
            if (max_hertz <= 0 || (it->train = chip_allocate(sizeof *it->train)) == NULL || !open_output(&first) || !open_output(&second))
            {
                return false;
            }

            it->train->mode = mode;
            it->train->first = first;
            it->train->second = second;
            train_configure(it->train, (int)values[TIME_NS], (int)values[TIME_US], max_hertz);
            return true;

        case PWM:
            if (max_hertz <= 0 || (it->pwm = chip_allocate(sizeof *it->pwm)) == NULL)
            {
                return false;
            }

            it->pwm->pin = first;
            it->pwm->shortest_ns = 1000000000 / max_hertz;
            return chip_open_output(&first) && (it->pwm->modulator = chip_open_modulator(max_hertz)) >= 0;

        case LATCH:
            if ((it->latch = chip_allocate(sizeof *it->latch)) == NULL)
            {
                return false;
            }

            it->latch->pin = first;
            return chip_open_edges(&first);

        case COMPARE:
            if ((it->compare = chip_allocate(sizeof *it->compare)) == NULL)
            {
                return false;
            }

            it->compare->pin = first;
            it->compare->width = values[TIME_US] * FAST_TICKS_PER_US;
            return open_output(&first);
    }

    return false;
}

static bool can_be_source(long long index)
{
    return index == -1 || (index >= 0 && index < opened && (channels[index].kind == COUNTER || channels[index].kind == TRAIN));
}

static bool open_next(const long long *values)
{
    if (opened == FAST_CHANNELS || !can_be_source(values[SOURCE]) || !chip_open_timer())
    {
        return false;
    }

    channel *it = &channels[opened];
    *it = (channel){.kind = (channel_kind)values[KIND], .source = (int)values[SOURCE]};
    if (!set_up(it, values))
    {
        chip_free(it->memory);
        return false;
    }

    chip_lock();
    if (it->kind == LATCH)
    {
        latch_begin(it->latch);
    }

    opened++;
    reschedule(it);
    chip_unlock();
    return true;
}

static void stop(channel *it)
{
    if (it->kind == PWM)
    {
        pwm_set(it->pwm, 0, 0);
    }

    chip_lock();
    if (it->kind == TRAIN)
    {
        train_stop(it->train);
    }
    else if (it->kind == COMPARE)
    {
        compare_stop(it->compare);
    }

    reschedule(it);
    chip_unlock();
}

static void wait_until(fast_ticks time)
{
    while (chip_now() < time)
    {
    }
}

/* Waits for a pulse's end and for the direction's time, and then takes quadrature lines off one by one. */
static void finish(fast_train *train)
{
    for (fast_ticks due; (due = train_due(train)) != FAST_NEVER; train_act(train))
    {
        wait_until(due);
    }

    /* Each is a step to a drive, and may be a reversal. */
    if (train->mode == FAST_X4)
    {
        wait_until(train->next_edge > train->next_turn ? train->next_edge : train->next_turn);
        chip_write(&train->first, false);
        wait_until(chip_now() + (train->width > train->stand ? train->width : train->stand));
        chip_write(&train->second, false);
    }
}

static void close_all(void)
{
    int count = opened;
    for (int i = 0; i < count; i++)
    {
        stop(&channels[i]);
    }

    chip_lock();
    opened = 0;
    chip_unlock();
    for (int i = 0; i < count; i++)
    {
        if (channels[i].kind == TRAIN)
        {
            finish(channels[i].train);
        }

        chip_free(channels[i].memory);
    }

    chip_close();
}

static long long read_count(const channel *it, int index)
{
    chip_lock();
    long long count = it->kind == COMPARE ? it->compare->matches : it->kind == COUNTER || it->kind == TRAIN ? count_of(index) : 0;
    chip_unlock();
    return count;
}

static bool append(channel *it, int64_t target, int64_t duration_us)
{
    fast_run run;
    bool taken = train_plan(it->train, target, duration_us, &run);
    chip_lock();
    taken = taken && train_push(it->train, &run);
    if (!taken)
    {
        train_stop(it->train);
    }

    reschedule(it);
    chip_unlock();
    return taken;
}

static fast_edge take(fast_latch *latch, long long *values)
{
    fast_note note = {0};
    chip_lock();
    fast_edge edge = latch_take(latch, &note);
    if (edge == FAST_LOST)
    {
        /* The level is read once the interrupt is on, so that no edge falls between the two. */
        chip_resume_edges(&latch->pin);
        latch_begin(latch);
    }

    chip_unlock();
    values[0] = note.count;
    values[1] = note.time_us;
    return edge;
}

static bool change_compare(channel *it, bool restarts, const long long *values)
{
    bool done = true;
    chip_lock();
    if (restarts)
    {
        compare_restart(it->compare, values[0], values[1] != 0);
    }
    else
    {
        done = compare_add(it->compare, values[0], values[1]);
        act(it, chip_now());
    }

    reschedule(it);
    chip_unlock();
    return done;
}

static bool set_pwm(channel *it, int64_t period_ns, int64_t width_ns)
{
    bool done = pwm_set(it->pwm, period_ns, width_ns);
    chip_lock();
    reschedule(it);
    chip_unlock();
    return done;
}

long long fast_call(int request, int index, long long values[FAST_VALUES])
{
    switch (request)
    {
        case FAST_ASK_VERSION:
            return FAST_VERSION;
        case FAST_CLOSE:
            close_all();
            return 1;
        case FAST_OPEN:
            return index == opened && open_next(values);
    }

    if (index < 0 || index >= opened)
    {
        return 0;
    }

    channel *it = &channels[index];
    switch (request)
    {
        case FAST_READ:
            return read_count(it, index);
        case FAST_APPEND:
            return it->kind == TRAIN && append(it, values[0], values[1]);
        case FAST_STOP:
            stop(it);
            return 1;
        case FAST_TAKE:
            return it->kind == LATCH ? take(it->latch, values) : FAST_NO_EDGE;
        case FAST_RESTART:
        case FAST_ADD:
            return it->kind == COMPARE && change_compare(it, request == FAST_RESTART, values);
        case FAST_SET:
            return it->kind == PWM && set_pwm(it, values[0], values[1]);
    }

    return 0;
}
