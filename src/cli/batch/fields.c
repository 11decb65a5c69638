#include "cli/batch/fields.h"

#include "cli/options/columns.h"
#include "cli/output/format.h"
#include "cli/output/pencil_marks.h"

#include <string.h>

/* Under --columns, each field is first written as a mark, its key, a comma and its value; the row
 * is then put together from those. No value has the mark, since control characters are escaped. */
#define FIELD_MARK "\t"

void report_csv_header(Text *text, const Settings *settings) {
    if (settings->columns != NULL)
        text_add(text, settings->columns);
    else
        add_usual_columns(text, settings->command);
    text_add(text, "\n");
}

bool report_has_extras(const Job *job) {
    return job->format == FORMAT_JSON || job->columns != NULL;
}

bool report_has_fields(const Job *job) {
    return job->format == FORMAT_JSON || job->format == FORMAT_CSV;
}

static void add_key(Job *job, const char *key) {
    if (job->format == FORMAT_CSV) {
        if (job->columns != NULL)
            text_format(&job->out, FIELD_MARK "%s", key);
        text_add(&job->out, ",");
        return;
    }
    text_add(&job->out, ",\"");
    text_add(&job->out, key);
    text_add(&job->out, "\":");
}

static void add_null(Job *job) {
    text_add(&job->out, job->format == FORMAT_JSON ? "null" : "");
}

/* A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe leads.
 * Some split at semicolons, so those are quoted too. */
static void add_string(Job *job, const char *value) {
    const bool csv = job->format == FORMAT_CSV;
    const char *quote = !csv || strpbrk(value, ",;\"") != NULL ? "\"" : "";
    text_add(&job->out, quote);
    if (csv && strspn(value + strspn(value, " "), "=+-@") > 0 && strcmp(value, "-") != 0)
        text_add(&job->out, "'");
    text_add_escaped(&job->out, value, csv ? ESCAPE_CSV : ESCAPE_JSON);
    text_add(&job->out, quote);
}

void report_string(Job *job, const char *key, const char *value) {
    add_key(job, key);
    if (value != NULL)
        add_string(job, value);
    else
        add_null(job);
}

void report_number(Job *job, const char *key, uint64_t value, bool known) {
    add_key(job, key);
    if (known)
        text_add_number(&job->out, value);
    else
        add_null(job);
}

void report_flag(Job *job, const char *key, bool value) {
    add_key(job, key);
    text_add(&job->out, value ? "true" : "false");
}

void report_grid_value(Job *job, const uint8_t *grid) {
    enum {
        LAST_SIDE_WITHOUT_COMMAS = 35
    };
    if (grid == NULL) {
        add_null(job);
        return;
    }
    const bool quoted =
        job->format == FORMAT_JSON || sudolp_puzzle_side(job->puzzle) > LAST_SIDE_WITHOUT_COMMAS;
    text_add(&job->out, quoted ? "\"" : "");
    (void)sudolp_write_grid(job->puzzle, grid, SUDOLP_STYLE_STANDARD, text_write, &job->out);
    text_add(&job->out, quoted ? "\"" : "");
}

static void add_point(Job *job) {
    const size_t side = sudolp_puzzle_side(job->puzzle);
    text_add(&job->out, ",\"point\":[");
    for (size_t k = 0; k < side * side * side; ++k)
        text_format(&job->out, "%s%.9g", k > 0 ? "," : "", job->point[k] + 0.0); /* no -0 */
    text_add(&job->out, "]");
}

static void add_variant(Job *job) {
    Text variant = {0};
    if (job->puzzle != NULL)
        (void)sudolp_write_variant(job->puzzle, text_write, &variant);
    if (variant.size > 0 || job->format == FORMAT_CSV)
        report_string(job, "variant", variant.size > 0 ? text_string(&variant) : NULL);
    job->out.failed |= variant.failed;
    text_free(&variant);
}

/* JSON leaves out the keys that CSV leaves empty. */
static void add_optional_fields(Job *job) {
    const bool csv = job->format == FORMAT_CSV;
    if (job->point != NULL && !csv)
        add_point(job);
    if (job->message.size > 0 || csv)
        report_string(job, "message", text_string(&job->message));
    if (job->lacks_candidates) {
        report_string(job, "candidates", NULL);
    } else if (job->puzzle != NULL && sudolp_puzzle_candidates(job->puzzle) != NULL) {
        add_key(job, "candidates");
        text_add(&job->out, csv ? "" : "\"");
        marks_add_line(&job->out, job->puzzle, true);
        text_add(&job->out, csv ? "" : "\"");
    } else if (csv) {
        add_key(job, "candidates");
    }
    if (!csv)
        add_variant(job);
    if (!report_has_extras(job))
        return;
    if (job->id.size > 0)
        report_string(job, "id", text_string(&job->id));
    if (job->notes.size > 0)
        report_string(job, "notes", text_string(&job->notes));
}

void report_fields(Job *job) {
    const sudolp_puzzle *puzzle = job->puzzle;
    text_add(&job->out, job->format == FORMAT_JSON ? "\"source\":" : "");
    if (job->columns != NULL)
        add_key(job, "source");
    add_string(job, job->source);
    report_number(job, "line", job->line, job->line > 0);
    report_number(job, "size", puzzle != NULL ? sudolp_puzzle_side(puzzle) : 0, puzzle != NULL);
    report_string(job, "status", job->status);
    add_key(job, "puzzle");
    report_grid_value(job, puzzle != NULL ? sudolp_puzzle_clues(puzzle) : NULL);
    add_key(job, "solution");
    report_grid_value(job, job->solution);
    report_number(job, "lp_solves", job->effort.lp_solves, true);
    report_number(job, "pivots", job->effort.pivots, true);
    report_number(job, "guesses", job->effort.guesses, true);
    add_optional_fields(job);
}

void report_open(Job *job) {
    text_add(&job->out, job->format == FORMAT_JSON ? "{" : "");
    report_fields(job);
}

/* The value of the marked field whose key is the first `length` bytes of `key`, or "". */
static const char *find_value(const char *fields, const char *key, size_t length) {
    while ((fields = strstr(fields, FIELD_MARK)) != NULL)
        if (strncmp(++fields, key, length) == 0 && fields[length] == ',')
            return fields + length + 1;
    return "";
}

static void pick_columns(Job *job) {
    Text marked = job->out;
    const char *fields = text_string(&marked);
    job->out = (Text){.failed = marked.failed};
    (void)text_write(&job->out, fields, strcspn(fields, FIELD_MARK)); /* the header, if any */
    for (const char *key = job->columns;; ++key) {
        const size_t length = strcspn(key, ",");
        const char *value = find_value(fields, key, length);
        (void)text_write(&job->out, value, strcspn(value, FIELD_MARK));
        /* An empty line would be no row to most readers. */
        if (strchr(job->columns, ',') == NULL && strcspn(value, FIELD_MARK) == 0)
            text_add(&job->out, "\"\"");
        key += length;
        if (*key == '\0')
            break;
        text_add(&job->out, ",");
    }
    text_free(&marked);
}

void report_close(Job *job) {
    if (job->format == FORMAT_CSV)
        add_variant(job);
    if (job->columns != NULL)
        pick_columns(job);
    text_add(&job->out, job->format == FORMAT_JSON ? "}\n" : "\n");
}
