#include "base/writer.h"

#include "base/numbers.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void slp_writer_start(Writer *writer, sudolp_write_fn *write, void *context) {
    writer->write = write;
    writer->context = context;
    writer->failed = false;
    writer->used = 0;
}

static void flush(Writer *writer) {
    if (writer->used > 0 && !writer->failed)
        writer->failed = !writer->write(writer->context, writer->buffer, writer->used);
    writer->used = 0;
}

sudolp_error slp_writer_finish(Writer *writer) {
    flush(writer);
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
