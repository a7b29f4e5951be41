/* The pulse counter, with its driver's order of calls and its effect on the pull resistors. It does not filter. */
#include "model.h"

struct model_channel
{
    bool used;
    pcnt_chan_config_t config;
    pcnt_channel_edge_action_t on_edge[2];
    pcnt_channel_level_action_t at_level[2];
};

struct model_unit
{
    bool used, enabled, started;
    int count, watched, limits_in_force;
    pcnt_unit_config_t config;
    struct model_channel channels[2];
};

static struct model_unit units[8];

static int step_of(const struct model_channel *channel)
{
    const pcnt_chan_config_t *config = &channel->config;
    bool rises = pins[config->edge_gpio_num].outside != config->flags.invert_edge_input;
    bool level = (config->level_gpio_num >= 0 && pins[config->level_gpio_num].outside) != config->flags.invert_level_input;
    static const int by_edge[] = {0, 1, -1}, by_level[] = {1, -1, 0};
    return by_edge[channel->on_edge[rises]] * by_level[channel->at_level[level]];
}

void count_edge(int pin)
{
    for (struct model_unit *unit = units; unit < units + 8; unit++)
    {
        for (int i = 0; i < 2 && unit->started; i++)
        {
            if (unit->channels[i].used && unit->channels[i].config.edge_gpio_num == pin)
            {
                int count = unit->count + step_of(&unit->channels[i]);
                bool resets = unit->limits_in_force == 2 && (count == unit->config.high_limit || count == unit->config.low_limit);
                unit->count = resets ? 0 : (int16_t)count;
            }
        }
    }
}

static void pull(const pcnt_chan_config_t *config, int how)
{
    pins[config->edge_gpio_num].pull = how;
    if (config->level_gpio_num >= 0)
    {
        pins[config->level_gpio_num].pull = how;
    }
}

esp_err_t pcnt_new_unit(const pcnt_unit_config_t *config, pcnt_unit_handle_t *made)
{
    REQUIRE(config->low_limit >= INT16_MIN && config->high_limit <= INT16_MAX);
    bool failed = fails();
    for (struct model_unit *unit = units; unit < units + 8 && !failed; unit++)
    {
        if (!unit->used)
        {
            *unit = (struct model_unit){.used = true, .config = *config};
            *made = unit;
            held++;
            return ESP_OK;
        }
    }

    return ESP_FAIL;
}

esp_err_t pcnt_del_unit(pcnt_unit_handle_t unit)
{
    REQUIRE(unit->used && !unit->enabled && !unit->channels[0].used && !unit->channels[1].used);
    unit->used = false;
    held--;
    return ESP_OK;
}

esp_err_t pcnt_new_channel(pcnt_unit_handle_t unit, const pcnt_chan_config_t *config, pcnt_channel_handle_t *made)
{
    REQUIRE(!unit->enabled && !unit->channels[1].used);
    if (fails())
    {
        return ESP_FAIL;
    }

    *made = &unit->channels[unit->channels[0].used];
    **made = (struct model_channel){.used = true, .config = *config};
    pull(config, GPIO_PULLUP_ONLY);
    return ESP_OK;
}

esp_err_t pcnt_del_channel(pcnt_channel_handle_t channel) { return pull(&channel->config, GPIO_FLOATING), channel->used = false, ESP_OK; }

esp_err_t pcnt_channel_set_edge_action(pcnt_channel_handle_t channel, pcnt_channel_edge_action_t rising, pcnt_channel_edge_action_t falling)
{
    return channel->on_edge[1] = rising, channel->on_edge[0] = falling, ESP_OK;
}

esp_err_t pcnt_channel_set_level_action(pcnt_channel_handle_t channel, pcnt_channel_level_action_t high, pcnt_channel_level_action_t low)
{
    return channel->at_level[1] = high, channel->at_level[0] = low, ESP_OK;
}

esp_err_t pcnt_unit_set_glitch_filter(pcnt_unit_handle_t unit, const pcnt_glitch_filter_config_t *config)
{
    return unit->enabled || (config != NULL && config->max_glitch_ns * 80 / 1000 > 1023) ? ESP_FAIL : ESP_OK;
}

esp_err_t pcnt_unit_add_watch_point(pcnt_unit_handle_t unit, int count)
{
    return unit->watched += count == unit->config.low_limit || count == unit->config.high_limit, ESP_OK;
}

esp_err_t pcnt_unit_enable(pcnt_unit_handle_t unit) { return fails() ? ESP_FAIL : (unit->enabled = true, ESP_OK); }

esp_err_t pcnt_unit_disable(pcnt_unit_handle_t unit) { return unit->enabled = false, ESP_OK; }

esp_err_t pcnt_unit_start(pcnt_unit_handle_t unit) { return REQUIRE(unit->enabled), unit->started = true, ESP_OK; }

esp_err_t pcnt_unit_stop(pcnt_unit_handle_t unit) { return unit->started = false, ESP_OK; }

esp_err_t pcnt_unit_clear_count(pcnt_unit_handle_t unit) { return unit->count = 0, unit->limits_in_force = unit->watched, ESP_OK; }

esp_err_t pcnt_unit_get_count(pcnt_unit_handle_t unit, int *count)
{
    REQUIRE(unit->used);
    called_anywhere();
    *count = unit->count;
    return ESP_OK;
}
