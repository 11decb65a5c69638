/* A link to Sudoku Maker, whose parameter `puzzle` is the packed JSON. */
#include "read/formats/app_line.h"
#include "read/formats/packed_json.h"
#include "read/formats/sudoku_maker.h"

/* Empty if the line has no such link. */
static Span find_payload(Span line, Url *url) {
    if (line.size > 0 && memchr(line.at, '?', line.size) != NULL &&
        slp_find_url(slp_uncommented(line), url) && slp_is_on_domain(url, "sudokumaker.app"))
        for (Span rest = url->query, name, value; slp_take_parameter(&rest, &name, &value);)
            if (slp_is_one_of(name, "puzzle"))
                return value;
    return (Span){line.at, 0};
}

static bool recognises(Reading *reading, Span line) {
    Url url;
    return find_payload(line, &url).size > 0 && !slp_has_cells_beside(reading, url.whole);
}

static bool read_link(Reading *reading, void *state) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    Url url = {.whole = reading->line};
    (void)state;
    slp_read_packed_json(raw, find_payload(reading->line, &url), slp_read_sudoku_maker);
    slp_finish_app_line(reading, raw, url.whole);
    return false;
}

const Format slp_sudoku_maker_format = {
    "a link to Sudoku Maker", "", recognises, read_link, 0, NULL};
