/* Counters, pulse trains, latches, compares and PWM: the native side of NanoPlc.Device.Fast.NativeChip. */
#ifndef NANOPLC_FAST_IO_H
#define NANOPLC_FAST_IO_H

/* It changes with the meaning of any request. */
#define FAST_VERSION 1

#define FAST_CHANNELS 32
#define FAST_VALUES 10

/* The numbers of NativeRequest, which says what each takes and gives. */
typedef enum
{
    FAST_ASK_VERSION = 0,
    FAST_CLOSE = 1,
    FAST_OPEN = 2,
    FAST_READ = 3,
    FAST_APPEND = 4,
    FAST_STOP = 5,
    FAST_TAKE = 6,
    FAST_RESTART = 7,
    FAST_ADD = 8,
    FAST_SET = 9,
} fast_request;

#ifdef __cplusplus
extern "C"
#endif
    /* For one task only. A request that does not suit its channel gives 0. */
    long long fast_call(int request, int index, long long values[FAST_VALUES]);

#endif
