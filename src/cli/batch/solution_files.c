#include "cli/batch/solution_files.h"

#include "cli/batch/name_counts.h"
#include "cli/batch/queue.h"
#include "cli/output/file_names.h"

#include <string.h>

void add_solution_path(Text *text, const Settings *settings, const char *path, const char *inner) {
    const char *mirror = settings->expected;
    if (mirror != NULL)
        text_format(text, "%s%s", mirror, mirror[strlen(mirror) - 1] == '/' ? "" : "/");
    add_with_extension(text, mirror != NULL ? inner : path, SOLUTION_EXTENSION);
}

void require_solution_file(Batch *batch, const char *path) {
    if (!text_write(&batch->solution_files, path, strlen(path) + 1))
        batch_out_of_memory(batch);
}

void report_unread_solutions(Batch *batch) {
    const Text *paths = &batch->solution_files;
    for (size_t at = 0; at < paths->size && !batch_is_over(batch);) {
        const char *path = paths->bytes + at;
        const uint64_t count = name_counts_add(&batch->solutions_read, path);
        if (count == 0)
            batch_out_of_memory(batch);
        if (count == 1)
            batch_add_fault(batch, path,
                            "not checked: ", "its puzzle file is missing or was skipped");
        at += strlen(path) + 1;
    }
}
