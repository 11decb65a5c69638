/* Links to sites whose puzzles cannot be read. They are refused by name, so that their data is
 * neither lost in silence nor taken for cells. */
#include "read/formats/app_line.h"
#include "read/record/cells.h"
#include "read/record/remarks.h"

static const struct {
    const char *domain, *path; /* the path holds this */
    const char *name;
} SITES[] = {
    {"f-puzzles.com", "", "f-puzzles"},
    {"sudokupad.app", "", "SudokuPad"},
    {"sudokupad.svencodes.com", "", "SudokuPad"},
    {"crackingthecryptic.com", "", "SudokuPad"},
    {"cracking-the-cryptic.web.app", "", "SudokuPad"},
    {"github.io", "penpa", "Penpa"},
    {"opt-pan.sakura.ne.jp", "penpa", "Penpa"},
    {"puzz.link", "", "puzz.link"},
    {"pzv.jp", "", "PUZ-PRE"},
    {"chiark.greenend.org.uk", "sgtatham/puzzles/", "Simon Tatham's puzzles"},
};

/* The site's name, or NULL. A front page holds no puzzle. */
static const char *find_site(Span line, Url *url) {
    if (line.size == 0 || memchr(line.at, '/', line.size) == NULL ||
        !slp_find_url(slp_uncommented(line), url))
        return NULL;
    for (size_t k = 0; k < LENGTH(SITES); ++k) {
        const bool anywhere = SITES[k].path[0] == '\0';
        if (slp_is_on_domain(url, SITES[k].domain) &&
            (anywhere || slp_find(url->path, SITES[k].path) != NONE) &&
            url->query.size + url->fragment.size + (anywhere ? url->path.size : 0) > 0)
            return SITES[k].name;
    }
    return NULL;
}

static bool recognises(Reading *reading, Span line) {
    Url url;
    return find_site(line, &url) != NULL && !slp_is_classic(url.path) &&
           !slp_has_cells_beside(reading, url.whole);
}

static bool refuse(Reading *reading, void *state) {
    const uint64_t line = reading->input.line;
    Url url = {.whole = reading->line};
    const char *site = find_site(reading->line, &url);
    const Span head = {reading->line.at, (size_t)(url.whole.at - reading->line.at)};
    RawPuzzle *raw =
        slp_find_raw(reading, slp_is_credit(reading->line, &url) ? RAW_REMARK : RAW_PUZZLE, line);
    (void)state;
    if (raw->kind == RAW_REMARK) {
        slp_note_rule_words(raw, head, line);
        slp_note(raw, line, "the link to %s was not read, and may hold rules", site);
    } else {
        slp_fault(raw, line, "a link to %s, which is not read; give the puzzle as text", site);
    }
    slp_skip_line(&reading->input);
    return false;
}

const Format slp_unread_link_format = {"a link that is not read", "", recognises, refuse, 0, NULL};
