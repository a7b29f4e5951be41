/* The settings of the low-speed modulators. It makes no waveform. */
#include "model.h"

static ledc_timer_config_t timers[4];
static ledc_channel_config_t channels[8];
static uint32_t next_duty[8];

/* The divider of 80 MHz has 10 whole bits and 8 of fraction, and is at least 1. */
static bool divides(uint32_t hertz, int bits)
{
    int64_t counts = (int64_t)hertz << bits;
    int64_t divider = (80000000LL * 256 + counts / 2) / counts;
    return divider >= 256 && divider < 1024 * 256;
}

void describe_modulator(int modulator, int64_t *hertz, int64_t *steps, int64_t *duty)
{
    const ledc_timer_config_t *timer = &timers[channels[modulator].timer_sel];
    *hertz = timer->freq_hz;
    *steps = 1 << timer->duty_resolution;
    *duty = channels[modulator].duty;
}

esp_err_t ledc_timer_config(const ledc_timer_config_t *config)
{
    called_by_task();
    REQUIRE(config->speed_mode == LEDC_LOW_SPEED_MODE && config->clk_cfg == LEDC_USE_APB_CLK);
    return divides(config->freq_hz, config->duty_resolution) ? (timers[config->timer_num] = *config, ESP_OK) : ESP_FAIL;
}

esp_err_t ledc_set_freq(int mode, int timer, uint32_t hertz)
{
    called_by_task();
    REQUIRE(mode == LEDC_LOW_SPEED_MODE && timers[timer].freq_hz != 0);
    return divides(hertz, timers[timer].duty_resolution) ? (timers[timer].freq_hz = hertz, ESP_OK) : ESP_FAIL;
}

esp_err_t ledc_channel_config(const ledc_channel_config_t *config)
{
    called_by_task();

    /* The duty from before would last until the period's end. */
    REQUIRE(config->speed_mode == LEDC_LOW_SPEED_MODE && timers[config->timer_sel].freq_hz != 0 && channels[config->channel].duty == 0);
    channels[config->channel] = *config;
    pins[config->gpio_num].modulated = true;
    pins[config->gpio_num].modulator = config->channel;
    pins[config->gpio_num].inverted = config->flags.output_invert;
    return ESP_OK;
}

esp_err_t ledc_set_duty(int mode, int channel, uint32_t duty) { return (void)mode, called_by_task(), next_duty[channel] = duty, ESP_OK; }

esp_err_t ledc_update_duty(int mode, int channel) { return (void)mode, called_by_task(), channels[channel].duty = next_duty[channel], ESP_OK; }
