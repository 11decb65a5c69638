/* One narration in two forms. A step is opened, given fields, and closed by its sentence. Text
 * shows the sentence, indented by depth; JSON shows the fields too. */
#ifndef SUDOLP_EXPLAIN_TELLER_H
#define SUDOLP_EXPLAIN_TELLER_H

#include "base/writer.h"
#include "puzzle/puzzle.h"

enum {
    INDENT = 2
};

typedef struct {
    Writer writer;
    bool json;
    bool brief;
    bool needs_comma;
    size_t depth; /* of the latest step */
} Teller;

/* A number rounded to `places`, from 1 to 6, without trailing zeros and in no locale's style. */
Name slp_decimal_name(double value, int places);

/* These write nothing in text. `key` is NULL for an item of an array. */
void slp_tell_open(Teller *teller, const char *key, char bracket);
void slp_tell_close(Teller *teller, char bracket);
void slp_tell_count(Teller *teller, const char *key, uint64_t count);
void slp_tell_flag(Teller *teller, const char *key, bool flag);
void slp_tell_number(Teller *teller, const char *key, double number); /* NaN is null */
void slp_tell_string(Teller *teller, const char *key, const char *text);
void slp_tell_grid(Teller *teller, const char *key, const sudolp_puzzle *puzzle,
                   const uint8_t *grid); /* NULL is null */

void slp_tell_step(Teller *teller, const char *event, size_t depth);
void slp_say(Teller *teller, const char *format, ...) PRINTF_LIKE(2);

/* These write nothing in JSON. */
void slp_show_break(Teller *teller);
void slp_show_grid(Teller *teller, const sudolp_puzzle *puzzle, const uint8_t *grid);

#endif
