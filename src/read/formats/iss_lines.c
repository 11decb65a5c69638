/* Finds the text of Interactive Sudoku Solver: in a link, on one line, or a constraint a line. */
#include "read/formats/app_line.h"
#include "read/formats/iss.h"

#define LETTER_SET "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

/* The link's parameter q, still encoded; or an empty span. */
static Span find_query(Span line, Url *url) {
    if (line.size > 0 && memchr(line.at, '?', line.size) != NULL &&
        slp_find_url(slp_uncommented(line), url) &&
        slp_find(url->path, "interactive-sudoku-solver") != NONE)
        for (Span rest = url->query, name, value; slp_take_parameter(&rest, &name, &value);)
            if (slp_is_one_of(name, "q"))
                return value;
    return (Span){line.at, 0};
}

/* A row of a grid may also start with a full stop and letters, but has no such word or argument. */
static bool is_text(Span line) {
    enum {
        SHORTEST_NAME = 5 /* of a constraint that has no arguments */
    };
    line = slp_after(line, slp_run(line, " \t"));
    if (slp_peek(line, 0) != '.' ||
        (slp_is_usual(slp_peek(line, 1)) && memchr(line.at, '~', line.size) == NULL))
        return false;
    line = slp_uncommented(line);
    const size_t cell = slp_find(line, "~r");
    if (cell != NONE && slp_lower(slp_peek(line, cell + 3)) == 'c')
        return true;
    const size_t name = slp_run(slp_after(line, 1), LETTER_SET);
    const char first = slp_peek(line, 1);
    const char end = slp_peek(slp_trim(slp_after(line, name + 1), " \t"), 0);
    if (end == '~')
        return name > 0 ? first < 'a' : slp_lower(slp_peek(line, 2)) == 'r';
    return name >= SHORTEST_NAME && first < 'a' && line.at[2] >= 'a' && line.at[4] >= 'a' &&
           (end == '.' || end == '\0') && slp_find(line, "..") == NONE;
}

static bool recognises(Reading *reading, Span line) {
    Url url;
    return is_text(line) ||
           (find_query(line, &url).size > 0 && !slp_has_cells_beside(reading, url.whole));
}

static void append_without_spaces(Budget *budget, Text *text, Span piece) {
    for (Span word; (word = slp_take_field(&piece, " \t\r\n+")).size > 0;)
        slp_append(budget, text, word);
}

static bool has_one_constraint(Span line) {
    return slp_count_character(slp_uncommented(line), '.') == 1;
}

/* A line of several constraints is a whole puzzle, unless a line of one comes before or next. */
static void gather_lines(Reading *reading, RawPuzzle *raw, Text *text) {
    for (bool listed = false;;) {
        listed |= has_one_constraint(reading->line);
        if (text->size > LONGEST_LINE)
            slp_fault(raw, raw->line, "ISS's text has more than %d bytes", LONGEST_LINE);
        else
            append_without_spaces(reading->budget, text, slp_uncommented(reading->line));
        slp_skip_line(&reading->input);
        if (!(listed || slp_line_is_at_hand(reading)) || !slp_look_at_line(reading) ||
            !(slp_peek(slp_trim(reading->line, " \t"), 0) == '~' ||
              (is_text(reading->line) && (listed || has_one_constraint(reading->line)))))
            return;
        if (slp_is_sound(raw))
            slp_append(reading->budget, text, (Span){"\n", 1});
    }
}

/* ISS itself would take lines that follow each other for one puzzle. */
static bool read_puzzle(Reading *reading, void *state) {
    if (!reading->starting && !(slp_look_at_line(reading) && is_text(reading->line)))
        return false;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    if (!reading->starting)
        slp_note(raw, raw->line, "each of ISS's lines was read as a puzzle; join those of one");
    Text text = {0}, decoded = {0};
    Url url = {.whole = reading->line};
    const Span query = find_query(reading->line, &url);
    (void)state;
    if (query.size == 0)
        gather_lines(reading, raw, &text);
    else if (RESERVE(reading->budget, decoded, query.size))
        append_without_spaces(reading->budget, &text,
                              slp_percent_decode(query, decoded.at, query.size));
    if (text.size == 0 || text.at[0] != '.')
        slp_fault(raw, raw->line, "the link holds no constraints of ISS, such as .~R1C2_5");
    slp_read_iss(raw, slp_text(&text));
    if (query.size > 0)
        slp_finish_app_line(reading, raw, url.whole);
    RELEASE(reading->budget, text);
    RELEASE(reading->budget, decoded);
    return query.size == 0;
}

const Format slp_iss_format = {"the text of ISS", "iss", recognises, read_puzzle, 0, NULL};
