/*
 * The kinds of channel. Each tells when it next has work (due), and the timer's interrupt then has it act.
 * All is called with the lock held, except where it says otherwise.
 */
#ifndef NANOPLC_FAST_CHANNELS_H
#define NANOPLC_FAST_CHANNELS_H

#include "fast_chip.h"

#define FAST_SEGMENTS 40
#define FAST_FRACTION_BITS 16
#define FAST_EDGES 16
#define FAST_ENTRIES 16

/* No level that the timer makes is shorter, and it leaves the core alone for as long between two interrupts. */
#define FAST_SHORTEST_TICKS 25

typedef struct
{
    void *hardware;
    int raw;
    int64_t count;
    fast_ticks due;
} fast_counter;

int64_t counter_read(fast_counter *counter);
void counter_act(fast_counter *counter, fast_ticks now);

/* The steps of one segment. They are interval + excess / span ticks apart. */
typedef struct
{
    fast_ticks at;
    fast_ticks interval;
    int64_t excess;
    int64_t carried;
    int64_t span;
    int32_t steps;
    bool up;
} fast_run;

typedef struct
{
    fast_mode mode;
    fast_pin first, second;
    fast_ticks lead, stand, width;

    /* Where and when the last segment ends. Only the task writes these. */
    bool playing;
    int64_t target;
    fast_ticks end;

    fast_run runs[FAST_SEGMENTS];
    int head, length;
    int64_t count;
    bool up, in_pulse;
    fast_ticks next_edge, next_turn; /* the earliest that each may come */
} fast_train;

void train_configure(fast_train *train, int stand_ns, int lead_us, int max_hertz);
bool train_plan(fast_train *train, int64_t target, int64_t duration_us, fast_run *run); /* without the lock, as it divides */
bool train_push(fast_train *train, const fast_run *run);
void train_stop(fast_train *train);
fast_ticks train_due(const fast_train *train);
void train_act(fast_train *train);

/* The numbers of Edge. */
typedef enum
{
    FAST_NO_EDGE = 0,
    FAST_RISING = 1,
    FAST_FALLING = 2,
    FAST_LOST = 3,
} fast_edge;

typedef struct
{
    int64_t count, time_us;
    bool rising;
} fast_note;

typedef struct
{
    fast_pin pin;
    fast_note notes[FAST_EDGES];
    int head, length;
    bool level, lost;
    int64_t seen_us;
} fast_latch;

void latch_begin(fast_latch *latch);
void latch_note(fast_latch *latch, bool level, int64_t count, int64_t time_us);
fast_edge latch_take(fast_latch *latch, fast_note *note);

typedef struct
{
    int64_t below, above;
} fast_entry;

typedef struct
{
    fast_pin pin;
    fast_ticks width;
    fast_entry entries[FAST_ENTRIES];
    int head, length;
    int64_t place;
    uint32_t matches;
    bool drives, on;
    fast_ticks look_at, off_at;
} fast_compare;

void compare_restart(fast_compare *compare, int64_t count, bool drives);
bool compare_add(fast_compare *compare, int64_t below, int64_t above);
void compare_stop(fast_compare *compare);
fast_ticks compare_due(const fast_compare *compare);
void compare_act(fast_compare *compare, int64_t count, fast_ticks now);

/* Short periods come from one of the chip's modulators, and long ones from the timer. */
typedef struct
{
    fast_pin pin;
    int modulator;
    int64_t shortest_ns;
    bool modulated, timed, on;
    fast_ticks period, width; /* of the next period */
    fast_ticks off_at, next_at;
} fast_pwm;

bool pwm_set(fast_pwm *pwm, int64_t period_ns, int64_t width_ns); /* without the lock, as it calls drivers */
fast_ticks pwm_due(const fast_pwm *pwm);
void pwm_act(fast_pwm *pwm, fast_ticks now);

#endif
