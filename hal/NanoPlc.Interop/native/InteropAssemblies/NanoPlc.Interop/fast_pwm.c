/* A modulator cannot make long periods, and a change to it waits for the period's end. So the timer makes those. */
#include "fast_channels.h"

static void stop_timing(fast_pwm *pwm)
{
    chip_lock();
    if (pwm->timed)
    {
        pwm->timed = pwm->on = false;
        chip_write(&pwm->pin, false);
    }

    chip_unlock();
}

static void stop_modulating(fast_pwm *pwm)
{
    if (pwm->modulated)
    {
        chip_stop_modulator(pwm->modulator, &pwm->pin);
        pwm->modulated = false;
    }
}

static void time_periods(fast_pwm *pwm, fast_ticks period, fast_ticks width)
{
    chip_lock();
    pwm->period = period;
    pwm->width = width;
    if (!pwm->timed)
    {
        pwm->timed = true;
        pwm->next_at = chip_now();
    }

    chip_unlock();
}

bool pwm_set(fast_pwm *pwm, int64_t period_ns, int64_t width_ns)
{
    bool can = period_ns >= pwm->shortest_ns;
    width_ns = width_ns < period_ns ? width_ns : period_ns;
    if (can && width_ns > 0 && period_ns >= FAST_SLOW_PERIOD_NS)
    {
        stop_modulating(pwm);
        time_periods(pwm, period_ns / FAST_NS_PER_TICK, width_ns / FAST_NS_PER_TICK);
        return true;
    }

    stop_timing(pwm);
    if (can && width_ns > 0)
    {
        pwm->modulated = true;
        can = chip_modulate(pwm->modulator, &pwm->pin, (int32_t)period_ns, (int32_t)width_ns);
    }

    if (!can || width_ns <= 0)
    {
        stop_modulating(pwm);
    }

    return can;
}

FAST_ISR fast_ticks pwm_due(const fast_pwm *pwm)
{
    return !pwm->timed ? FAST_NEVER : pwm->on && pwm->off_at < pwm->next_at ? pwm->off_at : pwm->next_at;
}

FAST_ISR void pwm_act(fast_pwm *pwm, fast_ticks now)
{
    /* The task stops the periods before it takes back the time that was due. */
    if (!pwm->timed)
    {
        return;
    }

    pwm->on = false;
    if (now >= pwm->next_at)
    {
        /* Periods that were missed are not made up for. */
        fast_ticks start = now - pwm->next_at < pwm->period ? pwm->next_at : now;
        pwm->on = pwm->width > 0;
        pwm->off_at = start + pwm->width;
        pwm->next_at = start + pwm->period;
    }

    chip_write(&pwm->pin, pwm->on);
}
