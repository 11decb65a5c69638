/* A link to one of SudokuWiki's solvers, or the string that such a link carries. The page's name
 * gives the rules, `bd` the board, and `jigmap` a jigsaw's regions. */
#include "read/formats/app_line.h"
#include "read/formats/areas.h"
#include "read/record/cells.h"
#include "read/record/regions.h"

enum {
    PAIRS = 2 * CLASSIC_CELLS, /* characters, at two for a cell */
    HEADER = 3,                /* of a packed board: a letter for the kind, the side, the version */
    LONGEST_BOARD = 1024,
    ALL_MARKS = (1 << CLASSIC_SIDE) - 1
};

typedef struct {
    Span word, page, query;
} WikiLink;

typedef struct {
    uint8_t digits[CLASSIC_CELLS];
    size_t marks[CLASSIC_CELLS]; /* 0 for none */
} Board;

static bool has_header(Span board) {
    return board.size > HEADER && board.at[0] >= 'A' && board.at[0] <= 'Z' && board.at[1] == '9' &&
           board.at[2] == 'B';
}

/* The board of a killer without progress: a colour for each cell, and two digits of a sum. */
static bool is_plain_killer(Span board) {
    return board.size == CLASSIC_CELLS + 1 + PAIRS && board.at[CLASSIC_CELLS] == ',' &&
           slp_run(board, "123456789") == CLASSIC_CELLS &&
           slp_run(slp_after(board, CLASSIC_CELLS + 1), DIGITS) == PAIRS;
}

static bool is_bare_string(Span word) {
    if (has_header(word))
        return word.size > PAIRS && slp_run(slp_after(word, HEADER), DIGITS
                                            "abcdefghijklmnopqrstuvwxyz") == word.size - HEADER;
    return is_plain_killer(word) ||
           (slp_among(word.at[0], "bs") &&
            (slp_find(word, "bd=") == 0 ||
             (slp_find(word, "shape=") == 0 && slp_find(word, "bd=") != NONE)));
}

static bool find_link(Span line, WikiLink *link) {
    Url url;
    if (line.size <= CLASSIC_CELLS)
        return false;
    const bool bare = line.size > PAIRS || memchr(line.at, '=', line.size) != NULL;
    line = bare ? slp_uncommented(line) : (Span){line.at, 0};
    if (slp_find_url(line, &url)) {
        *link = (WikiLink){url.whole, url.path, url.query};
        return (slp_is_on_domain(&url, "sudokuwiki.org") ||
                slp_is_on_domain(&url, "sudokuwiki.com") ||
                slp_is_on_domain(&url, "scanraid.com")) &&
               slp_find(url.query, "bd=") != NONE;
    }
    for (Span word; (word = slp_take_field(&line, AROUND_WORD)).size > 0;)
        if (word.size > CLASSIC_CELLS && is_bare_string(word)) {
            *link = (WikiLink){word, {word.at, 0}, word};
            return true;
        }
    return false;
}

static bool recognises(Reading *reading, Span line) {
    WikiLink link;
    (void)reading;
    return find_link(line, &link);
}

static void read_page(RawPuzzle *raw, Span page) {
    static const struct {
        const char *word;
        unsigned rules; /* 0 for a puzzle that cannot be solved here */
    } pages[] = {{"sudokux", SUDOLP_RULE_DIAGONAL},
                 {"sudoku_x", SUDOLP_RULE_DIAGONAL},
                 {"windoku", SUDOLP_RULE_WINDOKU},
                 {"jigsaw", NAMED_JIGSAW},
                 {"killer", NAMED_KILLER},
                 {"colo", 0},
                 {"kenken", 0},
                 {"kendoku", 0},
                 {"str8ts", 0},
                 {"kakuro", 0},
                 {"futoshiki", 0}};
    for (size_t k = 0; k < LENGTH(pages); ++k) {
        if (slp_find(page, pages[k].word) == NONE)
            continue;
        raw->variant.rules |= pages[k].rules;
        if (pages[k].rules == 0)
            slp_fault(raw, raw->line, "a link to SudokuWiki's '%s', whose rules are not supported",
                      slp_quote(page).text);
    }
    if (raw->variant.rules == 0)
        slp_note_link_name(raw, page);
}

/* Reads a number of `width` characters for each cell. */
static bool read_values(Span text, size_t width, size_t base, size_t values[CLASSIC_CELLS]) {
    if (text.size != width * CLASSIC_CELLS)
        return false;
    for (size_t k = 0; k < text.size; ++k) {
        const Symbol symbol = slp_symbol(text.at[k]);
        const size_t digit = slp_letter(symbol) != 0 ? 9 + slp_letter(symbol) : symbol;
        if (digit >= base)
            return false;
        values[k / width] = (k % width > 0 ? values[k / width] * base : 0) + digit;
    }
    return true;
}

/* In base 36, 1 to 9 is a clue, 10 to 18 a solved cell, and more is 18 plus the candidates. A
 * jigsaw has a third character, and its region above those ten bits. */
static bool read_packed(RawPuzzle *raw, Span text, Board *board) {
    enum {
        CONTENT = 1 << 10,
        SOLVED = 2 * CLASSIC_SIDE
    };
    const char kind = text.at[0];
    size_t values[CLASSIC_CELLS];
    Symbol labels[CLASSIC_CELLS];
    if (!slp_among(kind, "SXJ") && (kind != 'W' || raw->variant.rules != SUDOLP_RULE_WINDOKU))
        slp_fault(raw, raw->line,
                  "SudokuWiki's packed %c9B form is not read; only S9B, X9B and J9B are", kind);
    if (!read_values(slp_after(text, HEADER), kind == 'J' ? 3 : 2, 36, values))
        return false;
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell) {
        const size_t content = kind == 'J' ? values[cell] % CONTENT : values[cell];
        labels[cell] = (Symbol)(values[cell] / CONTENT + 1);
        if (content > SOLVED + ALL_MARKS)
            return false;
        if (content > SOLVED)
            board->marks[cell] = content - SOLVED;
        else
            board->digits[cell] =
                (uint8_t)(content > CLASSIC_SIDE ? content - CLASSIC_SIDE : content);
    }
    raw->variant.rules |= kind == 'X' ? SUDOLP_RULE_DIAGONAL : 0;
    if (kind == 'J')
        slp_set_labels(raw, labels, CLASSIC_CELLS, raw->line);
    return true;
}

/* The older packing, in base 32: the candidates, above a bit that marks a clue. */
static bool read_candidates(Span text, Board *board) {
    size_t values[CLASSIC_CELLS];
    if (!read_values(text, 2, 32, values))
        return false;
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell) {
        const size_t marks = values[cell] / 2;
        if (slp_count_bits(marks) == 1)
            board->digits[cell] = (uint8_t)(slp_lowest_bit(marks) + 1);
        else if (values[cell] % 2 == 0)
            board->marks[cell] = marks;
        else
            return false;
    }
    return true;
}

/* Neighbours of one colour are a cage. With progress, the first half has the sum above three bits
 * of colour, and the second the candidates. */
static bool read_killer(RawPuzzle *raw, Span first, Span second, Board *board) {
    enum {
        COLOURS = 8
    };
    size_t colours[CLASSIC_CELLS], values[CLASSIC_CELLS];
    uint16_t sums[CLASSIC_CELLS];
    Areas areas;
    const bool plain = read_values(first, 1, 10, colours) && read_values(second, 2, 10, values);
    if (!plain && !(read_values(first, 2, 32, values) && read_candidates(second, board)))
        return false;
    slp_start_areas(&areas, CLASSIC_SIDE);
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell) {
        sums[cell] = (uint16_t)(plain ? values[cell] : values[cell] / COLOURS);
        colours[cell] = plain ? colours[cell] : values[cell] % COLOURS;
        if (cell % CLASSIC_SIDE > 0 && colours[cell] == colours[cell - 1])
            slp_join_areas(&areas, cell, cell - 1);
        if (cell >= CLASSIC_SIDE && colours[cell] == colours[cell - CLASSIC_SIDE])
            slp_join_areas(&areas, cell, cell - CLASSIC_SIDE);
    }
    slp_areas_as_cages(raw, &areas, sums);
    return true;
}

static bool read_clues(Span text, Board *board) {
    if (text.size != CLASSIC_CELLS || slp_run(text, DIGITS "._*-?xX") < text.size)
        return false;
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
        board->digits[cell] = (uint8_t)(slp_is_digit(text.at[cell]) ? text.at[cell] - '0' : 0);
    return true;
}

static void read_board(RawPuzzle *raw, Span encoded) {
    char bytes[LONGEST_BOARD];
    Board board = {{0}, {0}};
    Span rest = slp_percent_decode(encoded, bytes, sizeof bytes);
    const Span first = slp_take_field(&rest, ",");
    const bool killer = (raw->variant.rules & NAMED_KILLER) != 0 || rest.size > PAIRS;
    if (!(has_header(first) ? read_packed(raw, first, &board)
          : killer          ? read_killer(raw, first, slp_take_field(&rest, ","), &board)
                            : read_clues(first, &board) || read_candidates(first, &board)))
        slp_fault(raw, raw->line, "the board of the SudokuWiki link is damaged; %s",
                  has_header(first) ? "its packed form has a wrong length or character"
                  : killer          ? "a killer has 81 colours, a comma and 162 digits of sums"
                                    : "expected 81 cells, or 162 characters with candidates");
    slp_note_link_name(raw, rest);
    slp_set_digits(raw, board.digits, CLASSIC_SIDE);
    bool marked = false;
    for (size_t cell = 0; cell < CLASSIC_CELLS; ++cell)
        marked |= board.marks[cell] != 0 && board.marks[cell] != ALL_MARKS;
    for (size_t cell = 0; marked && cell < CLASSIC_CELLS; ++cell)
        if (board.digits[cell] != 0 || board.marks[cell] != 0)
            slp_set_cell_marks(raw, cell,
                               board.digits[cell] != 0 ? slp_bit(board.digits[cell] - 1U)
                                                       : board.marks[cell]);
}

static bool read_link(Reading *reading, void *state) {
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    const Span none = {reading->line.at, 0};
    WikiLink link = {none, none, none};
    Span board = none, regions = none, shape = none;
    (void)state;
    (void)find_link(reading->line, &link);
    read_page(raw, link.page);
    for (Span name, value; slp_take_parameter(&link.query, &name, &value);)
        if (board.size == 0 && (slp_is_one_of(name, "bd") || value.at == link.word.at))
            board = value;
        else if (slp_is_one_of(name, "jigmap"))
            regions = value;
        else if (slp_is_one_of(name, "shape"))
            shape = value;
        else
            slp_note_link_parameter(raw, name, value);
    read_board(raw, board);
    if (regions.size > 0 && raw->variant.regions_line == 0)
        slp_read_labels(raw, regions, raw->line);
    if (shape.size > 0 && raw->variant.regions_line == 0)
        slp_fault(raw, raw->line,
                  "the link gives its regions only as SudokuWiki's shape %s; add &jigmap= and a "
                  "region's number for each cell",
                  slp_quote(shape).text);
    slp_finish_app_line(reading, raw, link.word);
    return false;
}

const Format slp_sudokuwiki_format = {"a SudokuWiki link", "", recognises, read_link, 0, NULL};
