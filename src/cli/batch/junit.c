#include "cli/batch/junit.h"

#include "cli/output/errors.h"
#include "cli/output/exit_code.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"
#include "cli/platform/replace.h"

#include <inttypes.h>
#include <string.h>

/* `check --junit a.txt b.txt`, with the report's name forgotten, must not cost the user a.txt. */
static bool holds_other_data(const char *path) {
    const PathInfo info = platform_inspect(path);
    FILE *file = info.kind == PATH_FILE ? fopen(path, "rb") : NULL;
    if (file == NULL)
        return false;
    char start[256] = "";
    const size_t count = fread(start, 1, sizeof start - 1, file);
    (void)fclose(file);
    /* A build that cannot tell a device from a file knows one by its zeros. */
    const bool device = info.inode == 0 && start[0] == '\0';
    return count > 0 && !device && strstr(start, "<testsuite") == NULL;
}

/* A mistyped directory should not come to light only after the whole run. False sets errno. */
static bool can_be_made(const char *path) {
    Replacement trial;
    if (platform_inspect(path).kind != PATH_MISSING)
        return true;
    if (!platform_begin_replace(&trial, path))
        return false;
    (void)platform_end_replace(&trial, false);
    return true;
}

FILE *junit_begin(const char *path) {
    if (holds_other_data(path)) {
        (void)print_error("will not overwrite ", path, ", which is not a JUnit report");
        return NULL;
    }
    if (!can_be_made(path)) {
        (void)print_errno("cannot write ", path);
        return NULL;
    }
    FILE *cases = platform_temporary_file();
    if (cases == NULL)
        (void)print_errno("cannot make a temporary file", "");
    return cases;
}

void junit_add_case(Job *job) {
    Text *xml = &job->junit;
    text_add(xml, "    <testcase classname=\"");
    text_add_escaped(xml, job->source, ESCAPE_XML);
    text_add(xml, "\" name=\"");
    text_add_escaped(xml, job->source, ESCAPE_XML);
    if (job->line > 0) {
        text_add(xml, ":");
        text_add_number(xml, job->line);
    }
    if (job->code == CODE_OK) {
        text_add(xml, "\"/>\n");
        return;
    }
    text_add(xml, "\"><failure message=\"");
    text_add_escaped(xml, text_string(&job->message), ESCAPE_XML);
    text_add(xml, "\"/></testcase>\n");
}

static bool write_report(FILE *file, FILE *cases, const Totals *totals) {
    (void)fprintf(file,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
                  "  <testsuite name=\"sudolp\" tests=\"%" PRIu64 "\" failures=\"%" PRIu64
                  "\" errors=\"0\">\n",
                  totals->jobs, totals->jobs - totals->codes[CODE_OK]);
    char block[BUFSIZ];
    while (feof(cases) == 0 && ferror(cases) == 0)
        (void)fwrite(block, 1, fread(block, 1, sizeof block, cases), file);
    (void)fputs("  </testsuite>\n</testsuites>\n", file);
    return ferror(cases) == 0 && ferror(file) == 0;
}

bool junit_write(const char *path, FILE *cases, const Totals *totals) {
    FILE *file = fseek(cases, 0, SEEK_SET) == 0 ? fopen(path, "wb") : NULL;
    bool written = file != NULL && write_report(file, cases, totals);
    if (file != NULL && fclose(file) != 0)
        written = false;
    return written || print_errno("cannot write ", path);
}
