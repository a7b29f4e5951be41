/* An ESP32's pins, timer and interrupts on a virtual clock, and the requests of ModelEsp32.cs on standard input. */
#include "fast_io.h"
#include "model.h"

#define NEVER INT64_MAX
#define MOST_CHANGES 64

enum { PASS = 100, CHANGE, LATENESS, EDGES, DESCRIBE, WRITE_FLASH, FAIL, TEAR };

struct model_timer
{
    int64_t ns_per_tick, fires_ns;
    bool enabled, started;
    gptimer_event_callbacks_t callbacks;
};

typedef struct
{
    int64_t ns, pin, level;
} change;

model_pin pins[GPIO_NUM_MAX];
int64_t now_ns = 1000000;
int held;

static struct model_timer the_timer = {.fires_ns = NEVER};
static int core = 1, locks, service_flags;
static bool in_interrupt, has_service = true, writes_flash, tears;
static int64_t least_late_ns = 1500, most_late_ns = 3000, edges_fire_ns = NEVER, alarms, calls_to_failure = -1;
static change coming[MOST_CHANGES], *made;
static int coming_count;
static int64_t made_count;

static int64_t between(int64_t least, int64_t most)
{
    static uint64_t seed = 1;
    seed = seed * 6364136223846793005u + 1442695040888963407u;
    return least + (int64_t)(seed >> 33) % (most - least + 1);
}

static void change_input(int pin, bool level)
{
    if (pins[pin].outside != level)
    {
        pins[pin].outside = level;
        count_edge(pin);
        pins[pin].waiting |= pins[pin].interrupts;
        if (pins[pin].waiting && edges_fire_ns == NEVER)
        {
            edges_fire_ns = now_ns + between(least_late_ns, most_late_ns);
        }
    }
}

static void serve_edges(void)
{
    edges_fire_ns = NEVER;
    for (model_pin *pin = pins; pin < pins + GPIO_NUM_MAX; pin++)
    {
        if (pin->waiting)
        {
            pin->waiting = false;
            pin->served++;
            if (pin->handler != NULL)
            {
                pin->handler(pin->argument);
            }
        }
    }
}

static void pass_until(int64_t end_ns)
{
    for (;;)
    {
        bool is_free = !in_interrupt && locks == 0;
        bool serves_edges = is_free && has_service && (!writes_flash || (service_flags & ESP_INTR_FLAG_IRAM));
        int64_t change_ns = coming_count > 0 ? coming[0].ns : NEVER;
        int64_t edges_ns = serves_edges ? edges_fire_ns : NEVER;
        int64_t alarm_ns = is_free ? the_timer.fires_ns : NEVER;
        int64_t next_ns = edges_ns < alarm_ns ? edges_ns : alarm_ns;
        next_ns = change_ns < next_ns ? change_ns : next_ns;
        if (next_ns > end_ns)
        {
            now_ns = end_ns > now_ns ? end_ns : now_ns;
            return;
        }

        now_ns = next_ns > now_ns ? next_ns : now_ns;
        if (next_ns == change_ns)
        {
            change first = coming[0];
            coming_count--;
            for (int i = 0; i < coming_count; i++)
            {
                coming[i] = coming[i + 1];
            }

            change_input((int)first.pin, first.level != 0);
            continue;
        }

        in_interrupt = true;
        if (next_ns == edges_ns)
        {
            serve_edges();
        }
        else
        {
            alarms++;
            the_timer.fires_ns = NEVER;
            the_timer.callbacks.on_alarm(&the_timer, NULL, NULL);
        }

        REQUIRE(locks == 0);
        in_interrupt = false;
    }
}

void called_anywhere(void) { pass_until(now_ns + between(50, 250)); }

void called_by_task(void)
{
    REQUIRE(!in_interrupt && locks == 0);
    called_anywhere();
}

bool fails(void)
{
    called_by_task();
    return calls_to_failure-- == 0;
}

void portENTER_CRITICAL_SAFE(portMUX_TYPE *lock)
{
    called_anywhere();
    REQUIRE(*lock == 0);
    locks = *lock = 1;
}

void portEXIT_CRITICAL_SAFE(portMUX_TYPE *lock)
{
    REQUIRE(*lock == 1);
    locks = *lock = 0;
    called_anywhere();
}

void *heap_caps_calloc(size_t count, size_t size, uint32_t caps)
{
    REQUIRE(caps & MALLOC_CAP_INTERNAL);
    return fails() ? NULL : (held++, calloc(count, size));
}

void heap_caps_free(void *memory)
{
    called_by_task();
    held -= memory != NULL;
    free(memory);
}

esp_err_t esp_ipc_call_blocking(uint32_t on_core, void (*function)(void *), void *argument)
{
    core = (int)on_core;
    function(argument);
    core = 1;
    return ESP_OK;
}

int64_t esp_timer_get_time(void) { return called_anywhere(), now_ns / 1000; }

int gpio_get_level(int pin) { return called_anywhere(), pins[pin].outside; }

static void note_output(int pin)
{
    if (pins[pin].is_output && !pins[pin].modulated)
    {
        if ((made_count & (made_count - 1)) == 0)
        {
            made = realloc(made, (size_t)(2 * made_count + 1) * sizeof *made);
        }

        made[made_count++] = (change){now_ns, pin, pins[pin].written};
    }
}

esp_err_t gpio_set_level(int pin, uint32_t level)
{
    called_anywhere();
    pins[pin].written = level != 0;
    note_output(pin);
    return ESP_OK;
}

esp_err_t gpio_set_direction(int pin, int mode)
{
    called_by_task();
    pins[pin].is_output = mode == GPIO_MODE_OUTPUT;
    pins[pin].modulated = false;
    note_output(pin);
    return ESP_OK;
}

esp_err_t gpio_set_pull_mode(int pin, int pull) { return called_by_task(), pins[pin].pull = pull, ESP_OK; }

esp_err_t gpio_set_intr_type(int pin, int type) { return (void)pin, called_by_task(), type == GPIO_INTR_ANYEDGE ? ESP_OK : ESP_FAIL; }

esp_err_t gpio_intr_enable(int pin)
{
    REQUIRE(!in_interrupt);
    called_anywhere();
    pins[pin].waiting = false;
    pins[pin].interrupts = true;
    return ESP_OK;
}

esp_err_t gpio_intr_disable(int pin) { return called_anywhere(), pins[pin].interrupts = pins[pin].waiting = false, ESP_OK; }

esp_err_t gpio_install_isr_service(int flags)
{
    if (fails() || has_service)
    {
        return ESP_FAIL;
    }

    has_service = true;
    service_flags = flags;
    return ESP_OK;
}

void gpio_uninstall_isr_service(void)
{
    called_by_task();
    has_service = false;

    /* The driver drops its handlers some time before it frees the interrupt. An edge in between is never cleared, and hangs the core. */
    pass_until(now_ns + 20000);
    for (int pin = 0; pin < GPIO_NUM_MAX; pin++)
    {
        REQUIRE(!pins[pin].waiting);
        pins[pin].handler = NULL;
    }
}

esp_err_t gpio_isr_handler_add(int pin, void (*handler)(void *), void *argument)
{
    called_by_task();
    pins[pin].handler = has_service ? handler : NULL;
    pins[pin].argument = argument;
    return has_service ? gpio_intr_enable(pin) : ESP_FAIL;
}

esp_err_t gpio_isr_handler_remove(int pin) { return called_by_task(), pins[pin].handler = NULL, gpio_intr_disable(pin); }

esp_err_t gptimer_new_timer(const gptimer_config_t *config, gptimer_handle_t *timer)
{
    REQUIRE(the_timer.ns_per_tick == 0 && config->direction == GPTIMER_COUNT_UP);
    if (fails())
    {
        return ESP_FAIL;
    }

    the_timer.ns_per_tick = 1000000000 / config->resolution_hz;
    *timer = &the_timer;
    return ESP_OK;
}

esp_err_t gptimer_register_event_callbacks(gptimer_handle_t timer, const gptimer_event_callbacks_t *callbacks, void *context)
{
    REQUIRE(!timer->enabled && core == 0 && context == NULL);
    timer->callbacks = *callbacks;
    return fails() ? ESP_FAIL : ESP_OK;
}

esp_err_t gptimer_enable(gptimer_handle_t timer) { return REQUIRE(!timer->enabled), timer->enabled = true, ESP_OK; }

esp_err_t gptimer_start(gptimer_handle_t timer) { return REQUIRE(timer->enabled), timer->started = true, ESP_OK; }

esp_err_t gptimer_get_raw_count(gptimer_handle_t timer, uint64_t *ticks)
{
    REQUIRE(timer->started);
    called_anywhere();
    *ticks = (uint64_t)(now_ns / timer->ns_per_tick);
    if (tears && !in_interrupt)
    {
        /* The high word is from before a carry, and the low word from a capture of the driver's interrupt after it. */
        tears = false;
        pass_until((int64_t)((*ticks | UINT32_MAX) + 1) * timer->ns_per_tick);
        *ticks &= ~(uint64_t)UINT32_MAX;
    }

    return ESP_OK;
}

esp_err_t gptimer_set_alarm_action(gptimer_handle_t timer, const gptimer_alarm_config_t *config)
{
    called_anywhere();
    int64_t at_ns = config->alarm_count > (uint64_t)(NEVER / 2 / timer->ns_per_tick) ? NEVER / 2 : (int64_t)config->alarm_count * timer->ns_per_tick;
    timer->fires_ns = (at_ns > now_ns ? at_ns : now_ns) + between(least_late_ns, most_late_ns);
    return ESP_OK;
}

static void answer(int64_t result, const void *values, size_t bytes)
{
    fwrite(&result, sizeof result, 1, stdout);
    if (bytes > 0)
    {
        fwrite(values, 1, bytes, stdout);
    }

    fflush(stdout);
}

static void describe(const model_pin *pin)
{
    int64_t facts[FAST_VALUES] = {pin->pull, pin->served, alarms, held, pin->modulated && pin->inverted};
    if (pin->modulated)
    {
        describe_modulator(pin->modulator, &facts[5], &facts[6], &facts[7]);
    }

    answer(now_ns, facts, sizeof facts);
}

int main(void)
{
    /* nanoFramework has opened the inputs with their interrupts on. */
    for (int pin = 0; pin < GPIO_NUM_MAX; pin++)
    {
        pins[pin].interrupts = true;
    }

    long long request[2 + FAST_VALUES], *values = request + 2;
    while (fread(request, sizeof request, 1, stdin) == 1)
    {
        switch (request[0])
        {
            case PASS:
                pass_until(now_ns + values[0]);
                break;
            case CHANGE:
                REQUIRE(coming_count < MOST_CHANGES);
                coming[coming_count++] = (change){now_ns + values[1], request[1], values[0]};
                pass_until(now_ns);
                break;
            case LATENESS:
                least_late_ns = values[0];
                most_late_ns = values[1];
                break;
            case EDGES:
                answer(made_count, made, (size_t)made_count * sizeof *made);
                break;
            case DESCRIBE:
                describe(&pins[request[1]]);
                break;
            case WRITE_FLASH:
                writes_flash = values[0] != 0;
                break;
            case FAIL:
                calls_to_failure = values[0];
                break;
            case TEAR:
                tears = true;
                break;
            default:
                answer(fast_call((int)request[0], (int)request[1], values), values, FAST_VALUES * sizeof *values);
                REQUIRE(locks == 0);
        }
    }

    return 0;
}
