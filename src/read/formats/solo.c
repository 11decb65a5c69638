/* A game id such as 3x3:a5a3e..., alone or as the fragment of a link. After the clues, commas part
 * the borders of a jigsaw's regions, and those of a killer's cages with their sums. */
#include "read/formats/solo.h"

#include "read/formats/app_line.h"
#include "read/formats/areas.h"
#include "read/record/cells.h"

#define LOWER "abcdefghijklmnopqrstuvwxyz"

enum {
    LONGEST_GAME_ID =
        8 * MAX_CELLS, /* three characters for a clue or a sum, and one for a border */
    SHORTEST_SEED = 9
};

/* A jigsaw has `side` rows and one column. */
typedef struct {
    size_t rows, columns;
    bool diagonal, killer;
} Parameters;

static size_t take_number(Span *text) {
    const Span digits = {text->at, slp_run(*text, DIGITS)};
    size_t number = 0;
    *text = slp_after(*text, digits.size);
    return slp_read_number(digits, &number) ? slp_min_size(number, UINT16_MAX) : 0;
}

/* The symmetry and the difficulty only tell how the puzzle was made. */
static bool read_parameters(Span text, Parameters *parameters) {
    const size_t first = take_number(&text);
    const bool shaped = slp_peek(text, 0) == 'x' && slp_is_digit(slp_peek(text, 1));
    bool jigsaw = false;
    text = slp_after(text, shaped);
    *parameters = (Parameters){first, shaped ? take_number(&text) : first, false, false};
    while (text.size > 0) {
        const char flag = text.at[0], next = slp_peek(text, 1);
        const bool paired =
            (flag == 'd' && slp_among(next, "tbiaeu")) || (flag == 'm' && next == 'd');
        if (!paired && !slp_among(flag, "jxkrma"))
            return false;
        jigsaw |= flag == 'j';
        parameters->diagonal |= flag == 'x';
        parameters->killer |= flag == 'k';
        text = slp_after(text, paired ? 2 : 1);
        if (slp_among(flag, "rm"))
            (void)take_number(&text);
    }
    if (jigsaw) {
        parameters->rows *= shaped ? parameters->columns : 1;
        parameters->columns = 1;
    }
    return first > 0 && (shaped || jigsaw);
}

/* A letter is a run of blanks, and _ parts two numbers. Gives the count of cells, of which `cells`
 * are kept, or NONE at any other character. */
static size_t read_numbers(Span text, uint16_t *numbers, size_t cells) {
    size_t count = 0;
    while (text.size > 0) {
        const char character = text.at[0];
        if (slp_among(character, "123456789")) {
            const size_t number = take_number(&text);
            if (count < cells)
                numbers[count] = (uint16_t)(number != 0 ? number : UINT16_MAX);
            ++count;
        } else if (character == '_' || (character >= 'a' && character <= 'z')) {
            count += character == '_' ? 0 : (size_t)(character - 'a' + 1);
            text = slp_after(text, 1);
        } else {
            return NONE;
        }
    }
    return count;
}

static void read_grid(RawPuzzle *raw, Span text, size_t cells, uint16_t *numbers,
                      const char *what) {
    const size_t count = read_numbers(text, numbers, cells);
    if (count == NONE)
        slp_fault(raw, raw->line, "the Solo game id has a stray character in its %s", what);
    else if (count != cells)
        slp_fault(raw, raw->line, "the %s of the Solo game id cover %zu cells, expected %zu", what,
                  count, cells);
}

/* The gaps between neighbours go along each row, and then down each column. A letter counts the
 * open gaps before a border, and _ is none. A last border ends the list. A z has no border after
 * it; Solo writes it for 25 gaps and reads it as 26, so the total must tell. */
static void read_borders(RawPuzzle *raw, Span text, Areas *areas, size_t side) {
    const size_t across = side * (side - 1), long_runs = slp_count_character(text, 'z');
    size_t total = 0, gap = 0;
    for (size_t k = 0; k < text.size; ++k)
        total += text.at[k] == '_' ? 1 : text.at[k] == 'z' ? 0 : (size_t)(text.at[k] - 'a' + 2);
    const size_t long_run = total + 25 * long_runs == 2 * across + 1 ? 25 : 26;
    slp_start_areas(areas, side);
    if (slp_run(text, LOWER "_") < text.size || total + long_run * long_runs != 2 * across + 1 ||
        text.at[text.size - 1] == 'z') {
        slp_fault(raw, raw->line, "the borders in the Solo game id do not fit a grid of side %zu",
                  side);
        return;
    }
    for (size_t k = 0; k < text.size; gap += text.at[k++] != 'z') {
        const char letter = text.at[k];
        size_t run = letter == '_' ? 0 : letter == 'z' ? long_run : (size_t)(letter - 'a' + 1);
        for (; run > 0; --run, ++gap) {
            const size_t line = gap % across / (side - 1), place = gap % (side - 1);
            const size_t cell = gap < across ? line * side + place : place * side + line;
            slp_join_areas(areas, cell, cell + (gap < across ? 1 : side));
        }
    }
}

static void read_description(RawPuzzle *raw, const Parameters *parameters, Span rest) {
    const size_t side = parameters->rows * parameters->columns, cells = side * side;
    uint16_t clues[MAX_CELLS] = {0}, sums[MAX_CELLS] = {0};
    uint8_t digits[MAX_CELLS];
    Areas areas;
    read_grid(raw, slp_take_field(&rest, ","), cells, clues, "clues");
    for (size_t cell = 0; cell < cells; ++cell)
        digits[cell] = (uint8_t)slp_min_size(clues[cell], UINT8_MAX);
    slp_set_digits(raw, digits, side);
    if (parameters->columns == 1) {
        read_borders(raw, slp_take_field(&rest, ","), &areas, side);
        slp_areas_as_regions(raw, &areas);
    } else {
        raw->variant.box_rows = parameters->rows;
        raw->variant.box_columns = parameters->columns;
    }
    if (parameters->killer) {
        read_borders(raw, slp_take_field(&rest, ","), &areas, side);
        read_grid(raw, slp_take_field(&rest, ","), cells, sums, "sums");
        slp_areas_as_cages(raw, &areas, sums);
    }
    if (rest.size > 0)
        slp_fault(raw, raw->line,
                  "the Solo game id ends in '%s', which its parameters do not call for",
                  slp_quote(rest).text);
}

void slp_read_solo(RawPuzzle *raw, Span parameters, Span description) {
    Parameters read;
    raw->found = CLASSIC_CELLS;
    if (!read_parameters(parameters, &read) || read.rows * read.columns < SUDOLP_MIN_SIDE) {
        slp_fault(raw, raw->line, "'%s' are not the parameters of a Solo game of side %d or more",
                  slp_quote(parameters).text, SUDOLP_MIN_SIDE);
    } else if (read.rows * read.columns > SUDOLP_MAX_SIDE) {
        slp_refuse_side(raw, raw->line, read.rows * read.columns);
    } else {
        raw->variant.line = raw->line;
        raw->variant.rules |= read.diagonal ? SUDOLP_RULE_DIAGONAL : 0;
        read_description(raw, &read, description);
    }
}

/* A label such as 9x9: may also stand before plain cells or a title. So an id has the right count
 * of cells, or else it mixes runs and numbers and is not as long as a plain puzzle. */
static bool is_id(Span word) {
    const Span head = {word.at, slp_run(word, DIGITS LOWER)};
    Span rest = slp_after(word, head.size + 1);
    Parameters parameters;
    if (!slp_among(slp_peek(word, head.size), ":#") || !read_parameters(head, &parameters))
        return false;
    if (word.at[head.size] == '#')
        return rest.size >= SHORTEST_SEED && slp_run(rest, DIGITS) == rest.size;
    const size_t side = parameters.rows * parameters.columns;
    const Span clues = slp_take_field(&rest, ",");
    if (side <= SUDOLP_MAX_SIDE && read_numbers(clues, NULL, 0) == side * side)
        return true;
    if (parameters.killer || parameters.columns == 1)
        return slp_count_character(rest, '_') > 0;
    return clues.size > side && clues.size != side * side &&
           slp_run(clues, DIGITS "._-*?xX") < clues.size && slp_run(clues, LOWER) < clues.size &&
           slp_count_character(clues, '.') <= 1 && slp_count_character(clues, '_') > 0;
}

/* Gives the id, which is decoded into `bytes` if `*word` is a link; or an empty span. */
static Span find_id(Span line, Span *word, char bytes[LONGEST_GAME_ID]) {
    Url url;
    if (line.size == 0 ||
        (memchr(line.at, ':', line.size) == NULL && memchr(line.at, '#', line.size) == NULL))
        return (Span){line.at, 0};
    line = slp_uncommented(line);
    if (slp_find_url(line, &url)) {
        const Span id = slp_percent_decode(url.fragment, bytes, LONGEST_GAME_ID);
        *word = url.whole;
        if (is_id(id) &&
            (slp_find(url.path, "solo") != NONE || slp_find(url.path, "puzzles/") == NONE))
            return id;
    }
    while ((*word = slp_take_field(&line, AROUND_WORD)).size > 0) {
        const Span head = {word->at, slp_min_size(word->size, slp_find(*word, ":"))};
        for (size_t k = head.size; k > 0; --k) /* columns before the id */
            if (head.at[k - 1] == ',') {
                *word = slp_after(*word, k);
                break;
            }
        *word = slp_trim(*word, ",");
        if (is_id(*word))
            return *word;
    }
    return *word;
}

static bool recognises(Reading *reading, Span line) {
    char bytes[LONGEST_GAME_ID];
    Span word;
    (void)reading;
    return find_id(line, &word, bytes).size > 0;
}

static bool read_id(Reading *reading, void *state) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    char bytes[LONGEST_GAME_ID];
    Span word = reading->line;
    const Span id = find_id(reading->line, &word, bytes);
    const Span head = {id.at, slp_run(id, DIGITS LOWER)};
    (void)state;
    if (slp_peek(id, head.size) == '#')
        slp_fault(raw, raw->line,
                  "a random seed of Simon Tatham's Solo, which holds no puzzle; give the game id");
    else
        slp_read_solo(raw, head, slp_after(id, head.size + 1));
    slp_finish_app_line(reading, raw, word);
    return false;
}

const Format slp_solo_format = {"a Solo game id", "", recognises, read_id, 0, NULL};
