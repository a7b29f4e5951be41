/*
 * fast_chip.h on the classic ESP32, with the drivers of ESP-IDF 5.5: PCNT, a GPTimer, GPIO and LEDC's low-speed half.
 *
 * It leaves RMT alone. Its two drivers abort at boot if both are linked, and nanoFramework has changed from one to the other.
 * Neither can start two of this chip's channels together or tell how many pulses are out, and a late refill repeats pulses.
 */
#include "driver/gpio.h"
#include "driver/gptimer.h"
#include "driver/ledc.h"
#include "driver/pulse_cnt.h"
#include "esp_heap_caps.h"
#include "esp_ipc.h"
#include "esp_timer.h"
#include "freertos/FreeRTOS.h"
#include "sdkconfig.h"

#include "fast_chip.h"

#if !defined(CONFIG_GPTIMER_ISR_CACHE_SAFE) || !defined(CONFIG_GPTIMER_CTRL_FUNC_IN_IRAM) || \
    !defined(CONFIG_PCNT_CTRL_FUNC_IN_IRAM) || !defined(CONFIG_GPIO_CTRL_FUNC_IN_IRAM)
#error "set these four options in the target's sdkconfig file, or pulses and latches would stall while the flash is written"
#endif

#define COUNTERS 8
#define MODULATORS 4
#define APB_HERTZ 80000000
#define NEAR_CARRY (100 * FAST_TICKS_PER_US)

/* nanoCLR runs on the other one. */
#define TIMER_CORE 0
#define HIGHEST_PRIORITY_IN_C 3

typedef struct
{
    pcnt_unit_handle_t unit;
    pcnt_channel_handle_t channels[2];
    fast_pin pins[2];
} counter_unit;

typedef struct
{
    int bits;
    uint32_t hertz, duty;
    bool attached;
} modulator_unit;

static portMUX_TYPE lock = portMUX_INITIALIZER_UNLOCKED;
static gptimer_handle_t timer;
static bool timer_runs;
static counter_unit counters[COUNTERS];
static int counters_used;
static modulator_unit modulators[MODULATORS];
static int modulators_used;
static uint64_t watched_pins;
static bool paused_pins[GPIO_NUM_MAX];
static bool has_edge_service;

FAST_ISR void chip_lock(void)
{
    portENTER_CRITICAL_SAFE(&lock);
}

FAST_ISR void chip_unlock(void)
{
    portEXIT_CRITICAL_SAFE(&lock);
}

void *chip_allocate(size_t bytes)
{
    return heap_caps_calloc(1, bytes, MALLOC_CAP_INTERNAL | MALLOC_CAP_8BIT);
}

void chip_free(void *memory)
{
    heap_caps_free(memory);
}

static FAST_ISR bool on_alarm(gptimer_handle_t source, const gptimer_alarm_event_data_t *event, void *context)
{
    (void)source, (void)event, (void)context;
    fast_on_alarm();
    return false;
}

/* An interrupt belongs to the core that asks for it. */
static void attach_alarm(void *result)
{
    gptimer_event_callbacks_t callbacks = {.on_alarm = on_alarm};
    *(esp_err_t *)result = gptimer_register_event_callbacks(timer, &callbacks, NULL);
}

bool chip_open_timer(void)
{
    gptimer_config_t config = {
        .clk_src = GPTIMER_CLK_SRC_DEFAULT,
        .direction = GPTIMER_COUNT_UP,
        .resolution_hz = 1000000 * FAST_TICKS_PER_US,
        .intr_priority = HIGHEST_PRIORITY_IN_C,
    };
    if (!timer_runs && (timer != NULL || gptimer_new_timer(&config, &timer) == ESP_OK))
    {
        esp_err_t attached = ESP_FAIL;
        timer_runs = esp_ipc_call_blocking(TIMER_CORE, attach_alarm, &attached) == ESP_OK && attached == ESP_OK &&
                     gptimer_enable(timer) == ESP_OK && gptimer_start(timer) == ESP_OK;
    }

    return timer_runs;
}

static FAST_ISR uint64_t read_timer(void)
{
    uint64_t ticks = 0;
    gptimer_get_raw_count(timer, &ticks);
    return ticks;
}

/*
 * The driver's interrupt captures the count without the driver's lock, and can do so between a task's reads of the two
 * words. Near a carry that is 429 s out, so two readings must then agree.
 */
FAST_ISR fast_ticks chip_now(void)
{
    uint64_t ticks = read_timer();
    for (bool agrees = false; !agrees && (uint32_t)(ticks + NEAR_CARRY) < 2 * NEAR_CARRY;)
    {
        uint64_t before = ticks;
        ticks = read_timer();
        agrees = ticks - before <= INT32_MAX;
    }

    return (fast_ticks)ticks;
}

FAST_ISR int64_t chip_microseconds(void)
{
    return esp_timer_get_time();
}

FAST_ISR void chip_alarm(fast_ticks at)
{
    static gptimer_alarm_config_t alarm;
    alarm.alarm_count = (uint64_t)at;
    gptimer_set_alarm_action(timer, &alarm);
}

FAST_ISR bool chip_read(const fast_pin *pin)
{
    return (gpio_get_level(pin->number) != 0) != pin->inverted;
}

FAST_ISR void chip_write(const fast_pin *pin, bool on)
{
    gpio_set_level(pin->number, on != pin->inverted);
}

/* This also takes the pin from a modulator. */
bool chip_open_output(const fast_pin *pin)
{
    return gpio_set_level(pin->number, pin->inverted) == ESP_OK && gpio_set_direction(pin->number, GPIO_MODE_OUTPUT) == ESP_OK;
}

static bool is_watched(int pin)
{
    return (watched_pins >> pin & 1) != 0;
}

/* The counter's driver pulls its pins up, and lets them float when it closes. */
static void restore_pulls(const counter_unit *counter)
{
    for (const fast_pin *pin = counter->pins; pin < counter->pins + 2; pin++)
    {
        if (pin->number >= 0)
        {
            gpio_set_pull_mode(pin->number, pin->pulled_up ? GPIO_PULLUP_ONLY : pin->pulled_down ? GPIO_PULLDOWN_ONLY : GPIO_FLOATING);
        }
    }
}

/* Counts the edges of one of the two pins. */
static bool count_edges(
    counter_unit *counter,
    int which,
    pcnt_channel_edge_action_t rising,
    pcnt_channel_edge_action_t falling,
    pcnt_channel_level_action_t while_other_on,
    pcnt_channel_level_action_t while_other_off)
{
    const fast_pin *own = &counter->pins[which];
    const fast_pin *other = &counter->pins[1 - which];
    pcnt_chan_config_t config = {
        .edge_gpio_num = own->number,
        .level_gpio_num = other->number,
        .flags = {.invert_edge_input = own->inverted, .invert_level_input = other->inverted},
    };

    /* nanoFramework opens every input with an interrupt at each edge, which would take all its time. */
    if (other->number >= 0 && !is_watched(other->number))
    {
        gpio_intr_disable(other->number);
    }

    return (is_watched(own->number) || gpio_intr_disable(own->number) == ESP_OK) &&
           pcnt_new_channel(counter->unit, &config, &counter->channels[which]) == ESP_OK &&
           pcnt_channel_set_edge_action(counter->channels[which], rising, falling) == ESP_OK &&
           pcnt_channel_set_level_action(counter->channels[which], while_other_on, while_other_off) == ESP_OK;
}

static bool count_in_mode(counter_unit *counter, fast_mode mode)
{
    const pcnt_channel_edge_action_t up = PCNT_CHANNEL_EDGE_ACTION_INCREASE;
    const pcnt_channel_edge_action_t down = PCNT_CHANNEL_EDGE_ACTION_DECREASE;
    const pcnt_channel_edge_action_t none = PCNT_CHANNEL_EDGE_ACTION_HOLD;
    const pcnt_channel_level_action_t keep = PCNT_CHANNEL_LEVEL_ACTION_KEEP;
    const pcnt_channel_level_action_t reverse = PCNT_CHANNEL_LEVEL_ACTION_INVERSE;
    switch (mode)
    {
        case FAST_SINGLE:
            return count_edges(counter, 0, up, none, keep, keep);
        case FAST_PULSE_DIRECTION:
            return count_edges(counter, 0, up, none, keep, reverse);
        case FAST_UP_DOWN:
            return count_edges(counter, 0, up, none, keep, keep) && count_edges(counter, 1, down, none, keep, keep);
        case FAST_X1:
            return count_edges(counter, 0, up, down, PCNT_CHANNEL_LEVEL_ACTION_HOLD, keep);
        case FAST_X2:
            return count_edges(counter, 0, up, down, reverse, keep);
        case FAST_X4:
            return count_edges(counter, 0, up, down, reverse, keep) && count_edges(counter, 1, up, down, keep, reverse);
    }

    return false;
}

void *chip_open_counter(fast_mode mode, const fast_pin *first, const fast_pin *second, int filter_ns)
{
    pcnt_unit_config_t limits = {.low_limit = -FAST_COUNTER_MODULUS, .high_limit = FAST_COUNTER_MODULUS};
    pcnt_glitch_filter_config_t filter = {.max_glitch_ns = (uint32_t)filter_ns};
    pcnt_unit_handle_t unit;
    if (counters_used == COUNTERS || first->number < 0 || (second->number < 0 && mode != FAST_SINGLE) ||
        pcnt_new_unit(&limits, &unit) != ESP_OK)
    {
        return NULL;
    }

    counter_unit *counter = &counters[counters_used++];
    *counter = (counter_unit){.unit = unit, .pins = {*first, *second}};
    bool counts = count_in_mode(counter, mode);
    restore_pulls(counter);

    /* The limits are in force once they are watched and the counter has been cleared. They raise no interrupt. */
    counts = counts && pcnt_unit_set_glitch_filter(unit, filter_ns > 0 ? &filter : NULL) == ESP_OK &&
             pcnt_unit_add_watch_point(unit, limits.low_limit) == ESP_OK && pcnt_unit_add_watch_point(unit, limits.high_limit) == ESP_OK &&
             pcnt_unit_enable(unit) == ESP_OK && pcnt_unit_clear_count(unit) == ESP_OK && pcnt_unit_start(unit) == ESP_OK;
    return counts ? unit : NULL;
}

FAST_ISR int chip_count(void *counter)
{
    int count = 0;
    pcnt_unit_get_count(counter, &count);
    return count;
}

/* It may have been opened only in part. */
static void close_counter(const counter_unit *counter)
{
    pcnt_unit_stop(counter->unit);
    pcnt_unit_disable(counter->unit);
    for (int i = 0; i < 2; i++)
    {
        if (counter->channels[i] != NULL)
        {
            pcnt_del_channel(counter->channels[i]);
        }
    }

    pcnt_del_unit(counter->unit);
    restore_pulls(counter);
}

static FAST_ISR void on_edge(void *pin)
{
    fast_on_edge((int)(intptr_t)pin);
}

/*
 * The driver drops its handlers before it frees its interrupt. An edge in between is never cleared, and hangs the core.
 * nanoFramework opens every pin with its interrupt on, and the PLC needs only those of latches.
 */
static void replace_edge_service(int flags)
{
    for (int pin = 0; pin < GPIO_NUM_MAX; pin++)
    {
        if (GPIO_IS_VALID_GPIO(pin))
        {
            gpio_intr_disable(pin);
        }
    }

    gpio_uninstall_isr_service();
    gpio_install_isr_service(flags);
}

bool chip_open_edges(const fast_pin *pin)
{
    /* nanoFramework's own service waits while the flash is written. The PLC has no handler in it. */
    if (!has_edge_service)
    {
        has_edge_service = true;
        replace_edge_service(ESP_INTR_FLAG_IRAM | ESP_INTR_FLAG_LEVEL3);
    }

    if (gpio_set_intr_type(pin->number, GPIO_INTR_ANYEDGE) != ESP_OK ||
        gpio_isr_handler_add(pin->number, on_edge, (void *)(intptr_t)pin->number) != ESP_OK)
    {
        return false;
    }

    watched_pins |= (uint64_t)1 << pin->number;
    return gpio_intr_enable(pin->number) == ESP_OK;
}

FAST_ISR void chip_pause_edges(const fast_pin *pin)
{
    gpio_intr_disable(pin->number);
    paused_pins[pin->number] = true;
}

/* Enabling forgets an edge that is waiting, which another latch on the pin would miss. */
void chip_resume_edges(const fast_pin *pin)
{
    if (paused_pins[pin->number])
    {
        paused_pins[pin->number] = false;
        gpio_intr_enable(pin->number);
    }
}

/* The steps of a period stay as they are. Changing them would restart it, and with the duty of the old steps. */
int chip_open_modulator(int max_hertz)
{
    if (modulators_used == MODULATORS)
    {
        return -1;
    }

    int bits = 1;
    while (bits < 16 && APB_HERTZ >> (bits + 1) >= max_hertz)
    {
        bits++;
    }

    modulators[modulators_used] = (modulator_unit){.bits = bits};
    return modulators_used++;
}

static bool set_duty(int modulator, uint32_t duty)
{
    modulators[modulator].duty = duty;
    return ledc_set_duty(LEDC_LOW_SPEED_MODE, modulator, duty) == ESP_OK && ledc_update_duty(LEDC_LOW_SPEED_MODE, modulator) == ESP_OK;
}

bool chip_modulate(int modulator, const fast_pin *pin, int32_t period_ns, int32_t width_ns)
{
    modulator_unit *it = &modulators[modulator];
    uint32_t hertz = (uint32_t)((1000000000 + period_ns / 2) / period_ns);
    uint32_t duty = (uint32_t)((((int64_t)width_ns << it->bits) + period_ns / 2) / period_ns);
    ledc_timer_config_t clock = {
        .speed_mode = LEDC_LOW_SPEED_MODE,
        .duty_resolution = it->bits,
        .timer_num = modulator,
        .freq_hz = hertz,
        .clk_cfg = LEDC_USE_APB_CLK,
    };
    ledc_channel_config_t output = {
        .gpio_num = pin->number,
        .speed_mode = LEDC_LOW_SPEED_MODE,
        .channel = modulator,
        .timer_sel = modulator,
        .duty = duty,
        .flags = {.output_invert = pin->inverted},
    };
    if (hertz != it->hertz && (it->hertz == 0 ? ledc_timer_config(&clock) : ledc_set_freq(LEDC_LOW_SPEED_MODE, modulator, hertz)) != ESP_OK)
    {
        return false;
    }

    it->hertz = hertz;
    if (it->attached)
    {
        return duty == it->duty || set_duty(modulator, duty);
    }

    it->duty = duty;
    return it->attached = ledc_channel_config(&output) == ESP_OK;
}

/* The timer runs on: on this chip a change of duty waits, with interrupts off, until the one before has met a period's end. */
void chip_stop_modulator(int modulator, const fast_pin *pin)
{
    chip_open_output(pin);
    if (modulators[modulator].attached)
    {
        modulators[modulator].attached = false;
        set_duty(modulator, 0);
    }
}

void chip_close(void)
{
    while (counters_used > 0)
    {
        close_counter(&counters[--counters_used]);
    }

    for (int pin = 0; pin < GPIO_NUM_MAX; pin++)
    {
        paused_pins[pin] = false;
        if (is_watched(pin))
        {
            gpio_isr_handler_remove(pin);
        }
    }

    if (has_edge_service)
    {
        replace_edge_service(0);
    }

    has_edge_service = false;
    watched_pins = 0;
    modulators_used = 0;
}
