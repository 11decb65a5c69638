/* sudolp_lp_file_trace: a solve of a file's LP, told in the file's names. */
#include "lp_files/write_pivots.h"

#include <stdio.h>

typedef struct {
    const sudolp_lp_file *file;
    char name[LONGEST_TOLD_NAME + 1];
} NameSource;

/* A control character would act on the terminal. */
static const char *variable_name(void *context, size_t variable) {
    NameSource *names = context;
    const size_t columns = sudolp_lp_file_columns(names->file);
    (void)snprintf(names->name, sizeof names->name, "%s",
                   variable < columns ? sudolp_lp_file_column_name(names->file, variable)
                                      : sudolp_lp_file_row_name(names->file, variable - columns));
    for (char *at = names->name; *at != '\0'; ++at)
        if ((unsigned char)*at < ' ' || *at == '\x7F')
            *at = '?';
    return names->name;
}

sudolp_error sudolp_lp_file_trace(const sudolp_lp_file *file, sudolp_write_fn *write, void *context,
                                  sudolp_lp_status *status) {
    sudolp_lp *lp = sudolp_lp_file_lp(file);
    *status = SUDOLP_LP_LIMIT;
    if (lp == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    Writer writer;
    NameSource names = {.file = file};
    PivotLog log = {.writer = &writer,
                    .wording = {variable_name, &names, "objective", sudolp_lp_file_maximises(file),
                                sudolp_lp_file_constant(file)}};
    MoveObserver observer = {.see = slp_log_move, .context = &log};
    slp_writer_start(&writer, write, context);
    slp_lp_observe(lp, &observer);
    const sudolp_error error = sudolp_lp_solve(lp, status);
    slp_lp_observe(lp, NULL);
    const sudolp_error log_error = slp_finish_log(&log), write_error = slp_writer_finish(&writer);
    return error != SUDOLP_OK ? error : log_error != SUDOLP_OK ? log_error : write_error;
}
