/* Any link that carries plain cells, in its path, a parameter or its fragment. */
#include "read/formats/app_line.h"
#include "read/formats/line_scan.h"
#include "read/record/dispatch.h"
#include "read/record/variant.h"

enum {
    LONGEST_PART = 8 * MAX_CELLS
};

/* Goes through the path, the query and the fragment, in which pages keep paths and queries too. */
typedef struct {
    Span sections[3];
    size_t section;
    Span rest; /* of the current piece of the section */
    char bytes[LONGEST_PART];
} Parts;

static void start_parts(Parts *parts, const Url *url) {
    parts->sections[0] = url->path;
    parts->sections[1] = url->query;
    parts->sections[2] = url->fragment;
    parts->section = 0;
    parts->rest = (Span){url->whole.at, 0};
}

/* The value is decoded, and lasts until the next call. A step of a path has no name. */
static bool take_part(Parts *parts, Span *name, Span *value) {
    while (!slp_take_parameter(&parts->rest, name, value)) {
        while (parts->section < LENGTH(parts->sections) &&
               parts->sections[parts->section].size == 0)
            ++parts->section;
        if (parts->section == LENGTH(parts->sections))
            return false;
        parts->rest =
            slp_take_field(&parts->sections[parts->section], parts->section == 1 ? "" : "/?");
    }
    *value = slp_percent_decode(*value, parts->bytes, sizeof parts->bytes);
    return true;
}

/* A number of 16 digits is an id, unless it has only those of a 4x4. */
static bool holds_cells(const Reading *reading, Span value) {
    LineScan scan;
    if (value.size < SMALLEST_PUZZLE || slp_is_hash(value))
        return false;
    const ScanKind kind = slp_scan_line(value, reading->stated, &scan);
    if (kind != SCAN_ROW)
        return kind == SCAN_PUZZLE || kind == SCAN_MARKS;
    const size_t side = slp_small_side(scan.count);
    return side != 0 && slp_tally_digits(&scan, side).large == 0;
}

/* Without a scheme or a query, it may be the path of a file. */
static bool find_link(Span line, Url *url) {
    return line.size > 0 && memchr(line.at, '/', line.size) != NULL &&
           slp_find_url(slp_uncommented(line), url) && url->scheme.size + url->query.size > 0;
}

static bool recognises(Reading *reading, Span line) {
    Url url;
    Parts parts;
    if (!find_link(line, &url) || slp_has_cells_beside(reading, url.whole))
        return false;
    start_parts(&parts, &url);
    for (Span name, value; take_part(&parts, &name, &value);)
        if (holds_cells(reading, value))
            return true;
    return false;
}

static bool is_solution(Span name) {
    return slp_find(name, "sol") == 0 || slp_is_one_of(name, "answer");
}

/* Puts the parts that hold cells on one line, a solution last, and makes notes of the others. */
static void gather(Reading *reading, const Url *url, Text *cells, RawPuzzle *remarks) {
    Parts parts;
    slp_note_link_name(remarks, url->host);
    for (int pass = 0; pass < 2; ++pass) {
        start_parts(&parts, url);
        for (Span name, value; take_part(&parts, &name, &value);) {
            if (is_solution(name) != (pass == 1))
                continue;
            if (!holds_cells(reading, value)) {
                slp_note_link_parameter(remarks, name, value);
                if (slp_is_one_of(name, "id title name"))
                    slp_set_id(remarks, value);
                continue;
            }
            slp_note_link_name(remarks, name);
            slp_append(reading->budget, cells, (Span){" ", cells->size > 0});
            slp_append(reading->budget, cells, value);
        }
    }
}

static bool read_link(Reading *reading, void *state) {
    const uint64_t line = reading->input.line;
    Text *cells = state;
    RawPuzzle *remarks = slp_new_raw(reading->pool, RAW_REMARK, line);
    Url url = {.whole = reading->line};
    (void)find_link(reading->line, &url);
    cells->size = 0;
    gather(reading, &url, cells, remarks);
    Reading *field = slp_open_field(reading, slp_text(cells), line, true, EXPECT_PUZZLE);
    RawPuzzle *raw = slp_next_raw(field);
    if (raw == NULL)
        raw = slp_new_raw(reading->pool, RAW_REMARK, line);
    for (RawPuzzle *more; (more = slp_next_raw(field)) != NULL; slp_drop_raw(reading->pool, more))
        slp_fault(raw, line, "the link carries more than one puzzle");
    if (raw->kind != RAW_PUZZLE)
        slp_fault(raw, line, "the cells in the link make no puzzle");
    raw->kind = RAW_PUZZLE;
    slp_inherit(raw, remarks);
    slp_hand_over(reading, raw);
    slp_finish_app_line(reading, raw, url.whole);
    if (raw->id.size == 0)
        slp_set_id(raw, slp_text(&remarks->id));
    slp_drop_raw(reading->pool, remarks);
    return false;
}

static void release(Budget *budget, void *state) {
    Text *cells = state;
    RELEASE(budget, *cells);
}

const Format slp_link_format = {"a link", "", recognises, read_link, sizeof(Text), release};
