/* Buffered text on its way to a caller's sink. A failure sticks until the writer is finished. */
#ifndef SUDOLP_BASE_WRITER_H
#define SUDOLP_BASE_WRITER_H

#include "base/memory.h"
#include "sudolp/sudolp.h"

#if defined(__GNUC__) && !defined(SUDOLP_ISO_C) && !defined(_WIN32)
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#else
#define PRINTF_LIKE(format_at)
#endif

enum {
    WRITER_BUFFER = 4096,
    LONGEST_PRINT = 1024
};

typedef struct {
    sudolp_write_fn *write;
    void *context;
    Budget *budget; /* NULL at first. If set, output counts as its work, and ends on a stop */
    bool failed;
    size_t used;
    char buffer[WRITER_BUFFER];
} Writer;

void slp_writer_start(Writer *writer, sudolp_write_fn *write, void *context);

/* Hands over what is left, and says whether the sink took everything. */
sudolp_error slp_writer_finish(Writer *writer);

void slp_put_bytes(Writer *writer, const char *bytes, size_t count);
void slp_put(Writer *writer, const char *text);
void slp_put_char(Writer *writer, char character);

/* The ending of a noun that follows a count. */
static inline const char *slp_plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

/* A character, then a number. Far faster than slp_print. */
void slp_put_number(Writer *writer, char before, int64_t number);

/* At most LONGEST_PRINT bytes a call. Not for floating point, whose form follows the locale. */
void slp_print(Writer *writer, const char *format, ...) PRINTF_LIKE(2);

#endif
