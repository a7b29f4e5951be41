/* What the parts of the model share. */
#include <stdio.h>
#include <stdlib.h>

#include "idf_model.h"

#define REQUIRE(condition) ((condition) ? (void)0 : (fprintf(stderr, "%s: not %s\n", __func__, #condition), exit(1)))

typedef struct
{
    bool outside, written, is_output, interrupts, waiting;
    int pull;
    int64_t served;
    void (*handler)(void *);
    void *argument;

    /* While a modulator has the pin. */
    int modulator;
    bool modulated, inverted;
} model_pin;

extern model_pin pins[GPIO_NUM_MAX];
extern int64_t now_ns;
extern int held; /* blocks of memory and counter units */

/* Each driver function starts with one of these. It takes some time, in which interrupts may come. */
void called_anywhere(void);
void called_by_task(void);
bool fails(void); /* as called_by_task, for one that may run out of something */

void count_edge(int pin);
void describe_modulator(int modulator, int64_t *hertz, int64_t *steps, int64_t *duty);
