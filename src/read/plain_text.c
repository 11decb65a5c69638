/* The reader's decoding by itself, for text of a caller's own such as a saved game. */
#include "read/text/fold.h"

#include <stdlib.h>

static sudolp_error copy_lines(Input *input, Text *folded, sudolp_write_fn *write, void *sink) {
    Span line;
    for (size_t end = 0; slp_peek_line(input, &end, &line); end = 0) {
        if (line.size > LONGEST_LINE)
            return SUDOLP_ERROR_INPUT;
        line = slp_fold(input->budget, folded, line);
        if (slp_failed(input->budget))
            break;
        while (line.size > 0 && slp_among(line.at[line.size - 1], " \t"))
            --line.size;
        if ((line.size > 0 && !write(sink, line.at, line.size)) || !write(sink, "\n", 1))
            return SUDOLP_ERROR_WRITE;
        slp_skip(input, end);
    }
    if (slp_failed(input->budget))
        return SUDOLP_ERROR_MEMORY;
    return input->failed ? SUDOLP_ERROR_INPUT : SUDOLP_OK;
}

sudolp_error sudolp_decode_text(sudolp_read_fn *read, void *source, sudolp_write_fn *write,
                                void *sink) {
    if (read == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    Decoder *decoder = calloc(1, sizeof *decoder);
    if (decoder == NULL)
        return SUDOLP_ERROR_MEMORY;
    decoder->read = read;
    decoder->context = source;
    Budget budget = {0};
    Input input = {.budget = &budget, .decoder = decoder, .line = 1};
    Text folded = {0};
    const sudolp_error error = copy_lines(&input, &folded, write, sink);
    RELEASE(&budget, folded);
    RELEASE(&budget, input.window);
    free(decoder);
    return error;
}
