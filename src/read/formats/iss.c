#include "read/formats/iss.h"

#include "read/record/board.h"
#include "read/record/cells.h"

#include <stdlib.h>

#define BASE62 "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz" DIGITS

enum {
    LARGEST_ISS_SIDE = 16
};

typedef struct Constraint Constraint;

typedef struct {
    Board board;
    const Constraint *constraint;
    Span whole, rest; /* the constraint, and its arguments that are left */
    bool no_boxes, anti_consecutive;
    uint64_t allowed[LARGEST_ISS_SIDE * LARGEST_ISS_SIDE];
} Iss;

/* A constraint may rely on those of earlier stages, wherever they stand in the text. */
typedef enum {
    STAGE_GRID,
    STAGE_REGIONS,
    STAGE_RULES
} Stage;

struct Constraint {
    const char *name;
    Stage stage;
    void (*read)(Iss *iss);
    const char *rule; /* in the table of rules */
    size_t number;    /* of that rule; or its sudolp_rule */
};

/* ---- Arguments ---- */

static void refuse(Iss *iss, const char *cause) {
    slp_fault(iss->board.raw, iss->board.line, "ISS's '%s' %s", slp_quote(iss->whole).text, cause);
}

/* Takes what stands before a mark, which may be nothing, and the mark. */
static Span take_until(Span *rest, char mark) {
    Span part = {rest->at, 0};
    while (part.size < rest->size && rest->at[part.size] != mark)
        ++part.size;
    *rest = slp_after(*rest, part.size + 1);
    return slp_trim(part, "\n");
}

static Span take_argument(Iss *iss) {
    return take_until(&iss->rest, '~');
}

static size_t number_in(Iss *iss, Span text) {
    size_t number = 0;
    if (!slp_read_number(text, &number))
        refuse(iss, "lacks a whole number where one is due");
    return number;
}

/* A row or column is one of 1 to 9 and a to g. Gives it from 0. */
static size_t place_in(Iss *iss, char character) {
    const size_t place =
        slp_is_digit(character) ? (size_t)(character - '1') : 8 + slp_letter(slp_symbol(character));
    if (place < iss->board.side && (slp_is_digit(character) || slp_is_alpha(character)))
        return place;
    refuse(iss, "has a row or column outside the grid");
    return 0;
}

static size_t cell_in(Iss *iss, Span text) {
    if (text.size == 4 && slp_lower(text.at[0]) == 'r' && slp_lower(text.at[2]) == 'c')
        return place_in(iss, text.at[1]) * iss->board.side + place_in(iss, text.at[3]);
    refuse(iss, "lacks a cell such as R1C2 where one is due");
    return 0;
}

static void take_cells(Iss *iss, CellList *cells) {
    cells->count = 0;
    do
        slp_list_cell(&iss->board, cells, cell_in(iss, take_argument(iss)));
    while (iss->rest.size > 0);
}

static void lay(Iss *iss, size_t number, const CellList *cells) {
    slp_lay_rule(&iss->board, iss->constraint->rule, number, cells->at, cells->count);
}

/* ---- The grid ---- */

static void read_shape(Iss *iss) {
    Span shape = take_argument(iss), range = take_argument(iss);
    const size_t rows = number_in(iss, take_until(&shape, 'x'));
    range = slp_after(range, slp_find(range, "1-") == 0 ? 2 : 0);
    size_t digits = rows;
    if (number_in(iss, shape) != rows || rows < SUDOLP_MIN_SIDE || rows > LARGEST_ISS_SIDE)
        refuse(iss, "is no square of side 4 to 16");
    else if ((range.size > 0 && !slp_read_number(range, &digits)) || digits != rows)
        refuse(iss, "has a range of digits of its own, which is not supported");
    else
        iss->board.side = rows;
}

static void read_no_boxes(Iss *iss) {
    iss->no_boxes = true;
}

/* An older form has the shape first. One label may stand for the cells in no region. */
static void read_jigsaw(Iss *iss) {
    const size_t side = iss->board.side;
    Span map = take_argument(iss);
    size_t sizes[UINT8_MAX + 1] = {0}, odd_ones = 0;
    uint8_t labels[LENGTH(iss->allowed)];
    map = iss->rest.size > 0 ? take_argument(iss) : map;
    if (map.size != side * side) {
        refuse(iss, "needs a label for each cell");
        return;
    }
    for (size_t cell = 0; cell < map.size; ++cell)
        ++sizes[(uint8_t)map.at[cell]];
    for (size_t label = 0; label < LENGTH(sizes); ++label)
        odd_ones += sizes[label] != 0 && sizes[label] != side;
    for (size_t cell = 0; cell < map.size; ++cell)
        labels[cell] = sizes[(uint8_t)map.at[cell]] == side ? (uint8_t)map.at[cell] : UINT8_MAX;
    if (odd_ones > 1)
        refuse(iss, "has regions of the wrong size");
    slp_lay_regions(&iss->board, labels);
}

static void read_givens(Iss *iss) {
    do {
        Span given = take_argument(iss);
        const size_t cell = cell_in(iss, take_until(&given, '_'));
        uint64_t digits = 0;
        do {
            const size_t digit = number_in(iss, take_until(&given, '_'));
            if (digit >= 1 && digit <= iss->board.side)
                digits |= slp_bit(digit - 1);
            else
                refuse(iss, "has a digit that the grid does not have");
        } while (given.size > 0);
        iss->allowed[cell] &= digits;
    } while (iss->rest.size > 0);
}

static void read_flag(Iss *iss) {
    iss->board.raw->variant.rules |= (unsigned)iss->constraint->number;
}

static void read_anti_consecutive(Iss *iss) {
    iss->anti_consecutive = true;
}

static void read_diagonal(Iss *iss) {
    const Span way = take_argument(iss);
    if (!slp_is_one_of(way, "1 -1"))
        refuse(iss, "needs 1 or -1");
    iss->board.raw->variant.rules |=
        way.size == 1 ? SUDOLP_RULE_DIAGONAL_UP : SUDOLP_RULE_DIAGONAL_DOWN;
}

/* ISS goes by the usual boxes, even where the puzzle has none. */
static void read_disjoint(Iss *iss) {
    const size_t side = iss->board.side, rows = slp_default_box_rows(side), columns = side / rows;
    uint8_t labels[LENGTH(iss->allowed)];
    for (size_t cell = 0; cell < side * side; ++cell)
        labels[cell] = (uint8_t)(cell / side % rows * columns + cell % columns);
    Board beside = iss->board;
    beside.has_regions = true;
    if (rows > 1 && iss->no_boxes)
        slp_lay_regions(&beside, labels);
    else if (rows > 1)
        read_flag(iss);
}

/* ---- Rules on cells ---- */

static void read_cells(Iss *iss) {
    CellList cells;
    take_cells(iss, &cells);
    lay(iss, NONE, &cells);
}

/* The number may be left out if the constraint has a usual one. */
static void read_numbered(Iss *iss) {
    const bool usual = iss->constraint->number != 0 && slp_is_alpha(slp_peek(iss->rest, 0));
    const size_t number = usual ? iss->constraint->number : number_in(iss, take_argument(iss));
    CellList cells;
    take_cells(iss, &cells);
    lay(iss, number, &cells);
}

static void read_region_sum(Iss *iss) {
    if (!iss->board.has_regions)
        refuse(iss, "needs regions that fill the grid");
    read_cells(iss);
}

static void read_double_arrow(Iss *iss) {
    if (slp_count_character(iss->rest, '~') < 2)
        refuse(iss, "needs a cell between its ends");
    read_cells(iss);
}

/* The bulb is read from the top left, whatever the order of its cells. Only its first digit may be
 * above 9. */
static void read_pill_arrow(Iss *iss) {
    const size_t bulb = number_in(iss, take_argument(iss));
    CellList cells;
    take_cells(iss, &cells);
    slp_sort_cells(cells.at, slp_min_size(bulb, cells.count));
    for (size_t k = 1; k < slp_min_size(bulb, cells.count); ++k)
        iss->allowed[cells.at[k]] &= slp_low_bits(CLASSIC_SIDE);
    lay(iss, bulb, &cells);
}

/* It holds between any side neighbours in the list. A thermometer rises, so it starts at the later
 * cell. */
static void read_edges(Iss *iss) {
    const int side = (int)iss->board.side;
    CellList cells;
    bool found = false;
    take_cells(iss, &cells);
    for (size_t k = 0; k < cells.count && slp_is_sound(iss->board.raw); ++k)
        for (size_t later = k + 1; later < cells.count; ++later) {
            const Cell pair[] = {cells.at[later], cells.at[k]};
            if (abs(pair[0] / side - pair[1] / side) + abs(pair[0] % side - pair[1] % side) != 1)
                continue;
            slp_lay_rule(&iss->board, iss->constraint->rule, iss->constraint->number, pair, 2);
            found = true;
        }
    if (!found)
        refuse(iss, "needs cells that share a side");
}

static void read_same_values(Iss *iss) {
    const size_t sets = number_in(iss, take_argument(iss));
    CellList cells;
    take_cells(iss, &cells);
    if (sets != cells.count)
        refuse(iss, "has sets of several cells, which are not supported");
    slp_lay_equal_cells(&iss->board, &cells);
}

static void read_quadruple(Iss *iss) {
    const size_t top_left = cell_in(iss, take_argument(iss));
    size_t digits[4], count = 0;
    do
        digits[count++] = number_in(iss, take_argument(iss));
    while (count < LENGTH(digits) && iss->rest.size > 0);
    slp_lay_quadruple(&iss->board, top_left, digits, count);
}

static void read_modular(Iss *iss) {
    const size_t modulus = number_in(iss, take_argument(iss));
    uint64_t sets[LARGEST_ISS_SIDE] = {0};
    CellList cells;
    take_cells(iss, &cells);
    if (modulus < 2 || modulus > iss->board.side) {
        refuse(iss, "needs a modulus from 2 to the side");
        return;
    }
    for (size_t digit = 0; digit < iss->board.side; ++digit)
        sets[digit % modulus] |= slp_bit(digit);
    slp_lay_cycle(&iss->board, sets, modulus, &cells);
}

static void read_indexing(Iss *iss) {
    const Span way = take_argument(iss);
    CellList cells;
    if (!slp_is_one_of(way, "r c"))
        refuse(iss, "needs R or C before its cells");
    take_cells(iss, &cells);
    slp_lay_rule(&iss->board, slp_is_one_of(way, "r") ? "row-indexer" : "column-indexer", NONE,
                 cells.at, cells.count);
}

/* A bit for each pair of digits, six to a character, the lowest first. Binary, the older name of
 * Pair, has the last two characters the other way round. */
static DigitPairs take_key(Iss *iss) {
    const char *base64 = iss->constraint->name[0] == 'B' ? BASE62 "_-" : BASE62 "-_";
    const Span key = take_argument(iss);
    const size_t side = iss->board.side;
    DigitPairs pairs = {{0}};
    if (key.size == 0 || slp_run(key, base64) < key.size || 6 * key.size >= side * side + 6)
        refuse(iss, "needs a key with a bit for each pair of digits");
    for (size_t k = 0; k < side * side && k / 6 < key.size && slp_is_sound(iss->board.raw); ++k)
        if (((size_t)(strchr(base64, key.at[k / 6]) - base64) & slp_bit(k % 6)) != 0)
            pairs.masks[k / side] |= slp_bit(k % side);
    return pairs;
}

/* A name, which starts with _, or an empty argument starts a new list. */
static void read_pairs(Iss *iss) {
    const DigitPairs pairs = take_key(iss);
    const bool any_two = iss->constraint->number != 0;
    while (iss->rest.size > 0 && slp_is_sound(iss->board.raw)) {
        CellList cells = {.count = 0};
        for (Span item; (item = take_argument(iss)).size > 0 && item.at[0] != '_';)
            slp_list_cell(&iss->board, &cells, cell_in(iss, item));
        if (!any_two)
            slp_lay_relation(&iss->board, &pairs, cells.at, cells.count);
        for (size_t k = 0; any_two && k < cells.count; ++k)
            for (size_t later = k + 1; later < cells.count; ++later)
                slp_lay_relation(&iss->board, &pairs, (Cell[]){cells.at[k], cells.at[later]}, 2);
    }
}

/* ---- Clues outside the grid ---- */

static void lay_sight(Iss *iss, Span house, Span clue, bool backwards) {
    const bool row = slp_lower(slp_peek(house, 0)) == 'r';
    CellList cells = {.count = 0};
    if (house.size != 2 || (!row && slp_lower(house.at[0]) != 'c'))
        refuse(iss, "needs a row or column such as R3");
    const int place = (int)place_in(iss, slp_peek(house, 1));
    const int start = backwards ? (int)iss->board.side - 1 : 0, step = backwards ? -1 : 1;
    slp_list_ray(&iss->board, &cells, row ? place : start, row ? start : place, row ? 0 : step,
                 row ? step : 0);
    lay(iss, number_in(iss, clue), &cells);
}

static void read_sandwich(Iss *iss) {
    const Span sum = take_argument(iss);
    lay_sight(iss, take_argument(iss), sum, false);
}

static void read_both_ends(Iss *iss) {
    const Span house = take_argument(iss), near = take_argument(iss), far = take_argument(iss);
    if (near.size > 0 || far.size == 0)
        lay_sight(iss, house, near, false);
    if (far.size > 0)
        lay_sight(iss, house, far, true);
}

/* The way that it runs follows from the side that it starts on. */
static void read_little_killer(Iss *iss) {
    const size_t sum = number_in(iss, take_argument(iss));
    const int side = (int)iss->board.side, cell = (int)cell_in(iss, take_argument(iss));
    const int row = cell / side, column = cell % side, last = side - 1;
    const bool falls = row == 0 || column == 0, rightwards = column == 0 || row == last;
    CellList cells = {.count = 0};
    slp_list_ray(&iss->board, &cells, row, column, falls ? 1 : -1, rightwards ? 1 : -1);
    if (cells.count < 2 || (!falls && row != last && column != last))
        refuse(iss, "starts no diagonal there");
    lay(iss, sum, &cells);
}

static const Constraint CONSTRAINTS[] = {
    {"Shape", STAGE_GRID, read_shape, NULL, 0},
    {"NoBoxes", STAGE_GRID, read_no_boxes, NULL, 0},
    {"Jigsaw", STAGE_REGIONS, read_jigsaw, NULL, 0},
    {"", STAGE_RULES, read_givens, NULL, 0},
    {"Given", STAGE_RULES, read_givens, NULL, 0},
    {"AntiKnight", STAGE_RULES, read_flag, NULL, SUDOLP_RULE_ANTI_KNIGHT},
    {"AntiKing", STAGE_RULES, read_flag, NULL, SUDOLP_RULE_ANTI_KING},
    {"Windoku", STAGE_RULES, read_flag, NULL, SUDOLP_RULE_WINDOKU},
    {"StrictKropki", STAGE_RULES, read_flag, NULL,
     SUDOLP_RULE_NONCONSECUTIVE | SUDOLP_RULE_NEGATIVE_RATIO},
    {"StrictXV", STAGE_RULES, read_flag, NULL, SUDOLP_RULE_NEGATIVE_XV},
    {"DisjointSets", STAGE_RULES, read_disjoint, NULL, SUDOLP_RULE_DISJOINT},
    {"AntiConsecutive", STAGE_RULES, read_anti_consecutive, NULL, 0},
    {"Diagonal", STAGE_RULES, read_diagonal, NULL, 0},
    {"Cage", STAGE_RULES, read_numbered, "cage", 0},
    {"Sum", STAGE_RULES, read_numbered, "sum", 0},
    {"AllDifferent", STAGE_RULES, read_cells, "distinct", 0},
    {"Quad", STAGE_RULES, read_quadruple, NULL, 0},
    {"SameValues", STAGE_RULES, read_same_values, NULL, 0},
    {"WhiteDot", STAGE_RULES, read_edges, "difference", NONE},
    {"BlackDot", STAGE_RULES, read_edges, "ratio", NONE},
    {"X", STAGE_RULES, read_edges, "xv", 10},
    {"V", STAGE_RULES, read_edges, "xv", 5},
    {"GreaterThan", STAGE_RULES, read_edges, "thermo", NONE},
    {"Thermo", STAGE_RULES, read_cells, "thermo", 0},
    {"Palindrome", STAGE_RULES, read_cells, "palindrome", 0},
    {"Between", STAGE_RULES, read_cells, "between", 0},
    {"Renban", STAGE_RULES, read_cells, "renban", 0},
    {"RegionSumLine", STAGE_RULES, read_region_sum, "region-sum", 0},
    {"Entropic", STAGE_RULES, read_cells, "entropic", 0},
    {"Zipper", STAGE_RULES, read_cells, "zipper", 0},
    {"DoubleArrow", STAGE_RULES, read_double_arrow, "double-arrow", 0},
    {"Arrow", STAGE_RULES, read_cells, "arrow", 0},
    {"PillArrow", STAGE_RULES, read_pill_arrow, "arrow", 0},
    {"Whisper", STAGE_RULES, read_numbered, "whisper", 5},
    {"Lockout", STAGE_RULES, read_numbered, "lockout", 0},
    {"Modular", STAGE_RULES, read_modular, NULL, 0},
    {"Sandwich", STAGE_RULES, read_sandwich, "sandwich", 0},
    {"XSum", STAGE_RULES, read_both_ends, "x-sum", 0},
    {"Skyscraper", STAGE_RULES, read_both_ends, "skyscraper", 0},
    {"LittleKiller", STAGE_RULES, read_little_killer, "little-killer", 0},
    {"Indexing", STAGE_RULES, read_indexing, NULL, 0},
    {"Pair", STAGE_RULES, read_pairs, NULL, false},
    {"PairX", STAGE_RULES, read_pairs, NULL, true},
    {"Binary", STAGE_RULES, read_pairs, NULL, false},
    {"BinaryX", STAGE_RULES, read_pairs, NULL, true},
};

static const Constraint *constraint_named(Span name) {
    for (size_t k = 0; k < LENGTH(CONSTRAINTS); ++k)
        if (strlen(CONSTRAINTS[k].name) == name.size &&
            memcmp(CONSTRAINTS[k].name, name.at, name.size) == 0)
            return &CONSTRAINTS[k];
    return NULL;
}

static void read_stage(Iss *iss, Span text, Stage stage) {
    RawPuzzle *raw = iss->board.raw;
    for (uint64_t line = raw->line; text.size > 0 && slp_is_sound(raw);) {
        const Span before = text;
        iss->whole = iss->rest = take_until(&text, '.');
        iss->board.line = line;
        line += slp_count_character((Span){before.at, before.size - text.size}, '\n');
        if (iss->whole.size == 0)
            continue;
        const Span name = take_argument(iss);
        iss->constraint = constraint_named(name);
        if (iss->constraint == NULL) {
            slp_fault(raw, iss->board.line, "ISS's constraint '%s' is not supported",
                      slp_quote(name).text);
        } else if (iss->constraint->stage == stage) {
            iss->constraint->read(iss);
            if (iss->rest.size > 0)
                refuse(iss, "has too many arguments");
        }
    }
}

void slp_read_iss(RawPuzzle *raw, Span text) {
    Iss iss = {.board = {.raw = raw, .side = CLASSIC_SIDE}};
    uint8_t digits[LENGTH(iss.allowed)];
    raw->found = CLASSIC_CELLS;
    raw->variant.line = raw->line;
    read_stage(&iss, text, STAGE_GRID);
    const size_t side = iss.board.side;
    raw->variant.box_rows = iss.no_boxes ? 1 : slp_default_box_rows(side);
    raw->variant.box_columns = side / raw->variant.box_rows;
    iss.board.has_regions = raw->variant.box_rows > 1;
    for (size_t cell = 0; cell < side * side; ++cell)
        iss.allowed[cell] = slp_low_bits(side);
    read_stage(&iss, text, STAGE_REGIONS);
    read_stage(&iss, text, STAGE_RULES);
    if (iss.anti_consecutive)
        slp_lay_nonconsecutive(&iss.board);
    for (size_t cell = 0; cell < side * side; ++cell)
        digits[cell] =
            (uint8_t)(slp_count_bits(iss.allowed[cell]) == 1 ? slp_lowest_bit(iss.allowed[cell]) + 1
                                                             : 0);
    slp_set_digits(raw, digits, side);
    for (size_t cell = 0; cell < side * side; ++cell)
        if (digits[cell] == 0 && iss.allowed[cell] != slp_low_bits(side))
            slp_set_cell_marks(raw, cell, iss.allowed[cell]);
}
