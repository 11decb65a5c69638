/* Writes the steps of an explanation. A step is begun, given fields, and ended by its sentence.
 * Text shows the sentence, indented by depth; JSON shows the fields too. */
#ifndef SUDOLP_EXPLAIN_STEP_WRITER_H
#define SUDOLP_EXPLAIN_STEP_WRITER_H

#include "base/writer.h"
#include "puzzle/puzzle.h"

enum {
    INDENT = 2
};

/* Puts each step in other markup. `open` says whether the step is wanted. If so its JSON object
 * follows, which `close` must end. */
typedef struct {
    bool (*open)(void *context, const char *event);
    void (*close)(void *context, const char *event, const char *text);
    void *context;
} StepFrame;

typedef struct {
    Writer writer;
    bool json;
    bool brief;
    bool needs_comma;
    size_t depth;      /* of the latest step */
    size_t hang;       /* the further indent of the latest step's later lines */
    const char *event; /* of the latest step */
    StepFrame frame;
    bool muted; /* with a frame: no wanted step is open */
} StepWriter;

/* From now on, writes only the steps, each in the frame. */
void slp_frame_steps(StepWriter *steps, StepFrame frame);

static inline bool slp_is_framed(const StepWriter *steps) {
    return steps->frame.open != NULL;
}

/* A number rounded to `places`, from 1 to 6, without trailing zeros and in no locale's style. */
Name slp_decimal_name(double value, int places);

/* These write nothing in text. `key` is NULL for an item of an array. */
void slp_field_open(StepWriter *steps, const char *key, char bracket);
void slp_field_close(StepWriter *steps, char bracket);
void slp_field_count(StepWriter *steps, const char *key, uint64_t count);
void slp_field_flag(StepWriter *steps, const char *key, bool flag);
void slp_field_number(StepWriter *steps, const char *key, double number); /* NaN is null */
void slp_field_string(StepWriter *steps, const char *key, const char *text);
void slp_field_grid(StepWriter *steps, const char *key, const sudolp_puzzle *puzzle,
                    const uint8_t *grid); /* NULL is null */

void slp_step_begin(StepWriter *steps, const char *event, size_t depth);
void slp_step_end(StepWriter *steps, const char *format, ...) PRINTF_LIKE(2);

/* These write nothing in JSON. */
void slp_show_break(StepWriter *steps);
void slp_show_grid(StepWriter *steps, const sudolp_puzzle *puzzle, const uint8_t *grid);

#endif
