#include "cli/options/settings.h"

#include "cli/platform/platform.h"

#include <stdlib.h>

bool mirrors_answers(const Settings *settings) {
    return settings->output_dir != NULL && settings->command->proofs == PROOFS_NONE;
}

bool wants_color(const Settings *settings) {
    const char *refusal = getenv("NO_COLOR");
    if (mirrors_answers(settings))
        return false;
    if (settings->color != COLOR_AUTO)
        return settings->color == COLOR_ALWAYS;
    return settings->output == NULL && platform_is_terminal(stdout) &&
           (refusal == NULL || *refusal == '\0');
}

sudolp_error new_reader(const Settings *settings, sudolp_read_fn *read, void *context,
                        sudolp_reader **reader) {
    sudolp_error error = sudolp_reader_new(read, context, reader);
    if (error == SUDOLP_OK && settings->box.rows > 0)
        error = sudolp_reader_set_box(*reader, settings->box.rows, settings->box.columns);
    if (error == SUDOLP_OK && settings->side > 0)
        error = sudolp_reader_set_size(*reader, (size_t)settings->side);
    if (error == SUDOLP_OK && settings->alphabet != NULL)
        error = sudolp_reader_set_alphabet(*reader, settings->alphabet);
    if (error == SUDOLP_OK)
        error = sudolp_reader_set_rules(*reader, settings->rules);
    if (error == SUDOLP_OK)
        sudolp_reader_set_strict(*reader, settings->strict);
    return error;
}
