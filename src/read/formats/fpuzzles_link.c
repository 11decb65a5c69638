/* Links to f-puzzles and SudokuPad. Only those that carry f-puzzles' JSON state their rules. */
#include "read/formats/app_line.h"
#include "read/formats/fpuzzles.h"
#include "read/formats/packed_json.h"
#include "read/record/cells.h"

#define PACKED DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz+/=% "

enum {
    MOST_MENDED = 1 << 14, /* characters of a payload whose slashes are tried */
    MOST_SLASHES = 1 << 8
};

typedef struct {
    Url url;
    const char *site;
    Span id;      /* what names the puzzle, or holds it */
    Span payload; /* empty unless the id holds f-puzzles' JSON */
} Link;

static Span parameter(Span query, const char *wanted) {
    for (Span name, value; slp_take_parameter(&query, &name, &value);)
        if (slp_is_one_of(name, wanted))
            return value;
    return (Span){query.at, 0};
}

static Span without(Span text, const char *prefix) {
    return slp_find(text, prefix) == 0 ? slp_after(text, strlen(prefix)) : text;
}

static bool is_sudokupad(const Url *url) {
    return slp_is_on_domain(url, "sudokupad.app") ||
           slp_is_on_domain(url, "crackingthecryptic.com") ||
           slp_is_on_domain(url, "sudokupad.svencodes.com") ||
           slp_is_on_domain(url, "cracking-the-cryptic.web.app");
}

static bool find_link(Span line, Link *link) {
    *link = (Link){.url.whole = line};
    const Url *url = &link->url;
    if (line.size == 0 || memchr(line.at, '/', line.size) == NULL ||
        !slp_find_url(slp_uncommented(line), &link->url))
        return false;
    if (slp_is_on_domain(url, "f-puzzles.com")) {
        link->site = "f-puzzles";
        link->payload = parameter(url->query, "load");
        link->id = link->payload.size > 0 ? link->payload : parameter(url->query, "id");
    } else if (is_sudokupad(url)) {
        link->site = "SudokuPad";
        link->id = parameter(url->query, "puzzleid");
        if (link->id.size == 0)
            link->id = without(url->path, "sudoku/");
        const Span rest = without(without(link->id, "fpuz"), "zles");
        if (slp_find(link->id, "fpuz") == 0 && slp_peek(rest, 0) == 'N') /* a packed brace */
            link->payload = rest;
    }
    return link->id.size > 0;
}

static bool recognises(Reading *reading, Span line) {
    Link link;
    return find_link(line, &link) && !slp_is_credit(line, &link.url) && !slp_is_classic(link.id) &&
           (link.payload.size > 0 || !slp_has_cells_beside(reading, link.url.whole));
}

/* Replaces the puzzle if another payload holds JSON. */
static bool try_payload(Reading *reading, RawPuzzle **raw, Span payload) {
    RawPuzzle *other = slp_new_raw(reading->pool, RAW_PUZZLE, reading->input.line);
    const bool better = slp_read_packed_json(other, payload, slp_read_fpuzzles);
    slp_drop_raw(reading->pool, better ? *raw : other);
    *raw = better ? other : *raw;
    return better;
}

/* A query's parser turns each '+' into a space, where the link then seems to end. */
static bool mend_spaces(Reading *reading, RawPuzzle **raw, Link *link) {
    const Span line = slp_uncommented(reading->line);
    const Span rest = slp_after(line, (size_t)(link->payload.at - line.at));
    const Span longer = {rest.at, slp_run(rest, PACKED)};
    if (longer.size <= link->payload.size || !try_payload(reading, raw, longer))
        return false;
    link->url.whole.size = (size_t)(longer.at + longer.size - link->url.whole.at);
    return true;
}

/* Some programs tidy "//" in a path to "/". */
static void mend_slash(Reading *reading, RawPuzzle **raw, Span payload, Text *mended) {
    size_t tries = 0;
    for (size_t at = 0; at < payload.size && payload.size <= MOST_MENDED; ++at) {
        if (payload.at[at] != '/' || tries++ >= MOST_SLASHES)
            continue;
        mended->size = 0;
        slp_append(reading->budget, mended, (Span){payload.at, at + 1});
        slp_append(reading->budget, mended, slp_after(payload, at));
        if (try_payload(reading, raw, slp_text(mended))) {
            slp_note(*raw, reading->input.line, "the link had lost a slash, which was put back");
            return;
        }
    }
}

static bool read_link(Reading *reading, void *state) {
    const uint64_t line = reading->input.line;
    RawPuzzle *raw = slp_new_raw(reading->pool, RAW_PUZZLE, line);
    Text *text = state;
    Link link;
    (void)find_link(reading->line, &link);
    if (link.payload.size == 0 && link.id.size > SUDOLP_MAX_SIDE &&
        slp_is_one_of((Span){link.id.at, 3}, "scl ctc scf"))
        slp_fault(raw, line,
                  "a link to SudokuPad that holds a drawing, not its rules; " FPUZZLES_ADVICE);
    else if (link.payload.size == 0)
        slp_fault(raw, line,
                  "a link to %s with only an id, whose puzzle is on a server; " FPUZZLES_ADVICE,
                  link.site);
    else if (!slp_read_packed_json(raw, link.payload, slp_read_fpuzzles) &&
             !mend_spaces(reading, &raw, &link))
        mend_slash(reading, &raw, link.payload, text);
    slp_hand_over(reading, raw);
    text->size = 0;
    slp_append(reading->budget, text, slp_text(&raw->id));
    slp_finish_app_line(reading, raw, link.url.whole);
    if (text->size > 0)
        slp_set_id(raw, slp_text(text));
    return false;
}

static void release(Budget *budget, void *state) {
    Text *text = state;
    RELEASE(budget, *text);
}

const Format slp_fpuzzles_link_format = {"an f-puzzles link", "",           recognises,
                                         read_link,           sizeof(Text), release};
