#include "base/writer.h"

#include "base/numbers.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void slp_writer_start(Writer *writer, sudolp_write_fn *write, void *context) {
    writer->write = write;
    writer->context = context;
    writer->budget = NULL;
    writer->failed = false;
    writer->used = 0;
}

static bool is_stopped(const Writer *writer) {
    return writer->budget != NULL && writer->budget->state == MEMORY_STOPPED;
}

static void flush(Writer *writer) {
    if (writer->budget != NULL && writer->used > 0 && !slp_count_work(writer->budget, writer->used))
        writer->failed |= is_stopped(writer);
    if (writer->used > 0 && !writer->failed)
        writer->failed = !writer->write(writer->context, writer->buffer, writer->used);
    writer->used = 0;
}

sudolp_error slp_writer_finish(Writer *writer) {
    flush(writer);
    if (writer->failed && is_stopped(writer))
        return SUDOLP_ERROR_STOPPED;
    return writer->failed ? SUDOLP_ERROR_WRITE : SUDOLP_OK;
}

void slp_put_bytes(Writer *writer, const char *bytes, size_t count) {
    while (count > 0) {
        if (writer->used == WRITER_BUFFER)
            flush(writer);
        const size_t piece = slp_min_size(count, WRITER_BUFFER - writer->used);
        memcpy(writer->buffer + writer->used, bytes, piece);
        writer->used += piece;
        bytes += piece;
        count -= piece;
    }
}

void slp_put(Writer *writer, const char *text) {
    slp_put_bytes(writer, text, strlen(text));
}

void slp_put_char(Writer *writer, char character) {
    if (writer->used == WRITER_BUFFER)
        flush(writer);
    writer->buffer[writer->used++] = character;
}

void slp_print(Writer *writer, const char *format, ...) {
    char text[LONGEST_PRINT + 1];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length < 0 || length > LONGEST_PRINT)
        writer->failed = true;
    else
        slp_put_bytes(writer, text, (size_t)length);
}

void slp_put_number(Writer *writer, char before, int64_t number) {
    enum {
        LONGEST = 21
    };
    if (writer->used + LONGEST > WRITER_BUFFER)
        flush(writer);
    char *text = writer->buffer + writer->used;
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    size_t length = number < 0 ? 3 : 2;
    for (uint64_t higher = rest; higher >= 10; higher /= 10)
        ++length;
    writer->used += length;
    text[0] = before;
    text[1] = '-';
    do
        text[--length] = (char)('0' + rest % 10);
    while ((rest /= 10) != 0);
}
