#include "lp_file.h"

#include "base/span.h"
#include "sudolp/lp.h"

#include <stdlib.h>

static void require(bool holds) {
    if (!holds)
        abort();
}

static void solve(const sudolp_lp_file *file) {
    sudolp_lp *lp = sudolp_lp_file_lp(file);
    sudolp_lp_status status = SUDOLP_LP_LIMIT;
    sudolp_lp_set_pivot_limit(lp, 200);
    require(sudolp_lp_solve(lp, &status) == SUDOLP_OK);
    for (size_t j = 0; j < sudolp_lp_file_columns(file); ++j)
        require(strlen(sudolp_lp_file_column_name(file, j)) > 0);
    for (size_t i = 0; i < sudolp_lp_file_rows(file); ++i) {
        require(strlen(sudolp_lp_file_row_name(file, i)) > 0);
        if (status == SUDOLP_LP_OPTIMAL)
            (void)sudolp_lp_file_row_value(file, i, sudolp_lp_point(lp));
    }
}

/* The text has no final '\0', so that reading past its end is seen. */
void fuzz_lp_file(const char *prefix, const uint8_t *data, size_t size) {
    const size_t start = strlen(prefix);
    char *text = malloc(start + size);
    if (text == NULL)
        return;
    for (size_t k = 0; k < start + size; ++k)
        text[k] = (char)(k < start ? prefix[k] : (char)data[k - start]);
    sudolp_lp_file *file = NULL;
    const sudolp_error error = sudolp_lp_file_read(text, start + size, 0, &file);
    const size_t lines = 1 + slp_count_character((Span){text, start + size}, '\n');
    free(text);
    size_t line = 0;
    const char *cause = sudolp_lp_file_fault(file, &line);
    if (error == SUDOLP_OK)
        solve(file);
    else
        require(error == SUDOLP_ERROR_INPUT && *cause != '\0' && line >= 1 && line <= lines);
    sudolp_lp_file_free(file);
}
