/* What the portable logic needs of a chip, and what the chip's interrupts call. */
#ifndef NANOPLC_FAST_CHIP_H
#define NANOPLC_FAST_CHIP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Runs in interrupts, also while the flash is written: it must not divide, use reals or read a constant table. */
#ifdef ESP_PLATFORM
#include "esp_attr.h"
#define FAST_ISR IRAM_ATTR
#else
#define FAST_ISR
#endif

typedef int64_t fast_ticks;

#define FAST_TICKS_PER_US 10
#define FAST_NS_PER_TICK 100
#define FAST_NEVER INT64_MAX

/* A hardware counter goes back to 0 at plus or minus this, so it holds the true count modulo this. */
#define FAST_COUNTER_MODULUS 32767

/* The chip's modulators serve the periods below this. */
#define FAST_SLOW_PERIOD_NS 1000000

/* The numbers of PulseMode. */
typedef enum
{
    FAST_SINGLE = 0,
    FAST_PULSE_DIRECTION = 1,
    FAST_UP_DOWN = 2,
    FAST_X1 = 3,
    FAST_X2 = 4,
    FAST_X4 = 5,
} fast_mode;

typedef struct
{
    int number; /* -1 is none */
    bool inverted;
    bool pulled_up;
    bool pulled_down;
} fast_pin;

/* For tasks, without the lock. What opens gives false, NULL or -1 if it cannot. */
void *chip_allocate(size_t bytes); /* zeroed, and within reach of interrupts */
void chip_free(void *memory);
bool chip_open_timer(void);
bool chip_open_output(const fast_pin *pin);
void *chip_open_counter(fast_mode mode, const fast_pin *first, const fast_pin *second, int filter_ns);
bool chip_open_edges(const fast_pin *pin);
int chip_open_modulator(int max_hertz);
bool chip_modulate(int modulator, const fast_pin *pin, int32_t period_ns, int32_t width_ns);
void chip_stop_modulator(int modulator, const fast_pin *pin); /* the pin is then an output that is off */
void chip_close(void);                                        /* all but the timer; outputs stay as they are */

/* For tasks, with the lock. */
void chip_resume_edges(const fast_pin *pin);

/* For interrupts too. Levels are those of the terminal. */
void chip_lock(void);
void chip_unlock(void);
fast_ticks chip_now(void);
int64_t chip_microseconds(void); /* the clock of the PLC */
void chip_alarm(fast_ticks at);  /* at once if that has passed */
int chip_count(void *counter);
bool chip_read(const fast_pin *pin);
void chip_write(const fast_pin *pin, bool on);
void chip_pause_edges(const fast_pin *pin);

void fast_on_alarm(void);
void fast_on_edge(int pin);

#endif
