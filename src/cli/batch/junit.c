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

bool junit_begin(Junit *junit, const char *path) {
    if (holds_other_data(path))
        return print_error("will not overwrite ", path, ", which is not a JUnit report");
    if (!can_be_made(path))
        return print_errno("cannot write ", path);
    *junit = (Junit){.path = path, .cases = platform_temporary_file()};
    return junit->cases != NULL || print_errno("cannot make a temporary file", "");
}

/* A CI server merges cases of one name, and follows a name from run to run. An id lasts when lines
 * move, so it comes first. */
static void add_unique_name(Junit *junit, Job *job, Text *xml) {
    const size_t start = xml->size;
    text_add_escaped(xml, job->id.size > 0 ? text_string(&job->id) : job->source, ESCAPE_XML);
    if (job->id.size == 0 && job->line > 0)
        text_format(xml, ":%" PRIu64, job->line);
    for (uint64_t count = 0; count != 1 && !xml->failed;) {
        const char *text = text_string(xml);
        count = xml->failed ? 0 : name_counts_add(&junit->names, text + start);
        xml->failed |= count == 0;
        if (count > 1)
            text_format(xml, " #%" PRIu64, count);
    }
}

bool junit_add_case(Junit *junit, Job *job) {
    Text xml = {0};
    junit->seconds += job->seconds;
    text_add(&xml, "    <testcase classname=\"");
    text_add_escaped(&xml, job->source, ESCAPE_XML);
    text_format(&xml, "\" time=\"%.6f\" name=\"", job->seconds);
    add_unique_name(junit, job, &xml);
    if (job->code == CODE_OK) {
        text_add(&xml, "\"/>\n");
    } else {
        text_add(&xml, "\"><failure message=\"");
        text_add_escaped(&xml, text_string(&job->message), ESCAPE_XML);
        text_add(&xml, "\">");
        text_add_escaped(&xml, job->source, ESCAPE_XML);
        if (job->line > 0)
            text_format(&xml, ":%" PRIu64, job->line);
        text_format(&xml, ": %s\n%s</failure></testcase>\n", job->status, text_string(&job->junit));
    }
    const bool added = xml.failed ? print_out_of_memory()
                                  : fwrite(xml.bytes, 1, xml.size, junit->cases) == xml.size ||
                                        print_errno("cannot write ", junit->path);
    text_free(&xml);
    return added;
}

static bool write_report(FILE *file, const Junit *junit, const Totals *totals) {
    FILE *cases = junit->cases;
    (void)fprintf(file,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
                  "  <testsuite name=\"sudolp\" tests=\"%" PRIu64 "\" failures=\"%" PRIu64
                  "\" errors=\"0\" time=\"%.3f\">\n",
                  totals->jobs, totals->jobs - totals->codes[CODE_OK], junit->seconds);
    char block[BUFSIZ];
    while (feof(cases) == 0 && ferror(cases) == 0)
        (void)fwrite(block, 1, fread(block, 1, sizeof block, cases), file);
    (void)fputs("  </testsuite>\n</testsuites>\n", file);
    return ferror(cases) == 0 && ferror(file) == 0;
}

bool junit_write(const Junit *junit, const Totals *totals) {
    FILE *file = fseek(junit->cases, 0, SEEK_SET) == 0 ? fopen(junit->path, "wb") : NULL;
    bool written = file != NULL && write_report(file, junit, totals);
    if (file != NULL && fclose(file) != 0)
        written = false;
    return written || print_errno("cannot write ", junit->path);
}

void junit_free(Junit *junit) {
    if (junit->cases != NULL)
        (void)fclose(junit->cases);
    name_counts_free(&junit->names);
}
