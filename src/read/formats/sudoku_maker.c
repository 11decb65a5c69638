#include "read/formats/sudoku_maker.h"

#include "puzzle/rules/table.h"
#include "read/record/board.h"
#include "read/record/cells.h"
#include "read/record/remarks.h"

enum {
    TYPE_GIVENS = 0,
    TYPE_REGIONS = 1,
    TYPE_NONCONSECUTIVE = 15,
    TYPE_DIFFERENCE = 200, /* and then ratios and XV */
    TYPE_RATIO = 201,
    TYPE_XV = 202,
    TYPE_ROWS_AND_COLUMNS = 2003,
    EDGE_TYPES = 3
};

typedef struct Type Type;

typedef struct {
    Board board;
    Value *constraints, *constraint;
    const Type *type;
    bool has_drawings, has_odd_ratio;
    Edges dots, excused[EDGE_TYPES]; /* from the values that each type bars on bare edges */
} Maker;

struct Type {
    size_t number;
    const char *name; /* in the table of rules; or else for a message */
    const char *list; /* the key whose items are read one by one; NULL to read the whole */
    void (*read)(Maker *maker, Value *item);
};

/* ---- Fields ---- */

static void refuse(Maker *maker, const char *cause) {
    slp_fault(maker->board.raw, maker->board.line, "Sudoku Maker's %s (type %zu) %s",
              maker->type->name, maker->type->number, cause);
}

static bool is_set(Value *object, const char *key) {
    return slp_value_is_true(slp_member(object, key));
}

static bool has(Value *object, const char *key) {
    const Value *member = slp_member(object, key);
    return member != NULL && !slp_value_is_void(member);
}

/* Without the list there is a fault, and a value with no members. */
static Value *list_in(Maker *maker, Value *object, const char *key) {
    Value *list = key != NULL ? slp_member(object, key) : object;
    if ((key == NULL || list != NULL) && list->kind == VALUE_LIST)
        return list;
    refuse(maker, "lacks a list where one is due");
    return object + object->extent - 1;
}

static size_t number_below(Maker *maker, const Value *value, size_t limit) {
    size_t number = 0;
    if (slp_value_number(value, &number) && number < limit)
        return number;
    refuse(maker, "has a number that is missing, or outside the grid");
    return 0;
}

/* NONE if it has been left empty. */
static size_t clue_of(Maker *maker, Value *item, const char *key) {
    const Value *value = slp_member(item, key);
    size_t number = NONE;
    if (!slp_value_number(value, &number) && has(item, key))
        refuse(maker, "has a clue that is no whole number");
    return number;
}

static void list_cells(Maker *maker, Value *object, const char *key, CellList *cells) {
    const size_t side = maker->board.side;
    Value *list = list_in(maker, object, key);
    cells->count = 0;
    FOR_MEMBERS(cell, list) {
        slp_list_cell(&maker->board, cells, number_below(maker, cell, side * side));
    }
}

static void lay(Maker *maker, size_t number, const CellList *cells) {
    slp_lay_rule(&maker->board, maker->type->name, number, cells->at, cells->count);
}

/* ---- The types ---- */

static void skip(Maker *maker, Value *item) {
    (void)maker;
    (void)item;
}

static void read_drawing(Maker *maker, Value *item) {
    (void)item;
    maker->has_drawings = true;
}

static void read_unsupported(Maker *maker, Value *item) {
    (void)item;
    refuse(maker, "is not supported");
}

static void read_script(Maker *maker, Value *constraint) {
    Value *definition = slp_member(constraint, "definition");
    const Value *name = slp_member(definition != NULL ? definition : constraint, "name");
    slp_fault(maker->board.raw, maker->board.line,
              "Sudoku Maker's rule '%s' is a script, which is not supported",
              name != NULL ? slp_quote(name->text).text : "custom");
}

static void read_areas(Maker *maker, Value *constraint) {
    if (has(constraint, "areas"))
        refuse(maker, "is for parts of the grid, which is not supported");
}

static void read_regions(Maker *maker, Value *constraint) {
    Value *list = list_in(maker, constraint, "regions");
    uint8_t labels[MAX_CELLS];
    size_t count = 0;
    if (slp_count_members(list) != maker->board.side * maker->board.side) {
        refuse(maker, "needs a number for each cell");
        return;
    }
    FOR_MEMBERS(label, list) {
        labels[count++] = slp_is_one_of(label->text, "-1")
                              ? UINT8_MAX
                              : (uint8_t)number_below(maker, label, UINT8_MAX);
    }
    slp_lay_regions(&maker->board, labels);
}

static void read_flag(Maker *maker, Value *constraint) {
    const unsigned rule = slp_rule_named((Span){maker->type->name, strlen(maker->type->name)});
    (void)constraint;
    if (rule == SUDOLP_RULE_DISJOINT && !maker->board.has_regions)
        refuse(maker, "needs regions that fill the grid");
    maker->board.raw->variant.rules |= rule;
}

static void read_cells(Maker *maker, Value *constraint) {
    CellList cells;
    list_cells(maker, constraint, "cells", &cells);
    lay(maker, NONE, &cells);
}

static void read_cage(Maker *maker, Value *cage) {
    CellList cells;
    list_cells(maker, cage, "cells", &cells);
    lay(maker, clue_of(maker, cage, "value"), &cells);
}

static void read_clones(Maker *maker, Value *group) {
    CellList cells;
    list_cells(maker, group, NULL, &cells);
    slp_lay_equal_cells(&maker->board, &cells);
}

static void read_quadruple(Maker *maker, Value *clue) {
    const size_t side = maker->board.side;
    const size_t corner = number_below(maker, slp_member(clue, "corner"), (side + 1) * side);
    const size_t row = corner / (side + 1), column = corner % (side + 1);
    Value *list = list_in(maker, clue, "digits");
    size_t digits[5], count = 0; /* with one too many, so that this is reported */
    FOR_MEMBERS(digit, list) {
        if (count < LENGTH(digits))
            digits[count++] = number_below(maker, digit, NONE);
    }
    if (row == 0 || column == 0 || column == side)
        refuse(maker, "is on the edge of the grid");
    else
        slp_lay_quadruple(&maker->board, (row - 1) * side + column - 1, digits, count);
}

static void read_line(Maker *maker, Value *line) {
    CellList cells;
    list_cells(maker, line, NULL, &cells);
    slp_lay_rule(&maker->board,
                 is_set(maker->constraint, "slow") ? "slow-thermo" : maker->type->name,
                 clue_of(maker, maker->constraint, "mindifference"), cells.at, cells.count);
}

/* The editor names a gap of 4 between the ends, which is the table's on these two sides alone. */
static void read_lockout(Maker *maker, Value *line) {
    if (maker->board.side / 2 != 4)
        refuse(maker, "is supported only on a side of 8 or 9");
    read_line(maker, line);
}

static void read_region_sum(Maker *maker, Value *line) {
    if (!maker->board.has_regions)
        refuse(maker, "needs regions that fill the grid");
    if (is_set(maker->constraint, "singleregiontotal"))
        refuse(maker, "with singleRegionTotals is not supported");
    read_line(maker, line);
}

/* Bit d of a group is the digit d. */
static void read_cycle(Maker *maker, Value *line) {
    Value *groups = list_in(maker, maker->constraint, "groups");
    uint64_t sets[SUDOLP_MAX_SIDE];
    size_t count = 0;
    CellList cells;
    list_cells(maker, line, NULL, &cells);
    FOR_MEMBERS(group, groups) {
        if (count < LENGTH(sets))
            sets[count++] = number_below(maker, group, NONE) / 2;
    }
    if (count < 2 || count > maker->board.side)
        refuse(maker, "needs from 2 groups of digits up to the side");
    slp_lay_cycle(&maker->board, sets, count, &cells);
}

/* An arrow starts in its bulb. */
static void read_arrows(Maker *maker, Value *item) {
    Value *arrows = list_in(maker, item, "arrows");
    CellList cells, shaft;
    list_cells(maker, item, "bulbcells", &cells);
    const size_t bulb = cells.count;
    FOR_MEMBERS(arrow, arrows) {
        list_cells(maker, arrow, NULL, &shaft);
        cells.count = bulb;
        for (size_t k = 1; k < shaft.count; ++k)
            slp_list_cell(&maker->board, &cells, shaft.at[k]);
        if (shaft.count > 1)
            lay(maker, bulb != 1 ? bulb : NONE, &cells);
    }
}

/* The places around the grid count along a frame that is two cells wider. */
static void read_outside(Maker *maker, Value *clue) {
    const size_t width = maker->board.side + 2, number = clue_of(maker, clue, "value");
    const size_t place = number_below(maker, slp_member(clue, "outercell"), width * width);
    const int side = (int)maker->board.side;
    const int row = (int)(place / width) - 1, column = (int)(place % width) - 1;
    int down = (row < 0) - (row == side), across = (column < 0) - (column == side);
    CellList cells = {.count = 0};
    if (has(clue, "diagonal")) {
        const int slope = is_set(clue, "diagonal") ? -1 : 1;
        down = down != 0 ? down : slope * across;
        across = slope * down;
    }
    if (row < 0 || row == side || column < 0 || column == side)
        slp_list_ray(&maker->board, &cells, row + down, column + across, down, across);
    if (number != NONE && cells.count == 0)
        refuse(maker, "has a clue that does not point into the grid");
    else if (number != NONE)
        lay(maker, number, &cells);
}

/* ---- Marks on edges ---- */

/* Each row has the left sides of its cells, and then their lower sides. */
static void read_edge(Maker *maker, Value *clue) {
    const size_t side = maker->board.side, type = maker->type->number;
    const size_t place = number_below(maker, slp_member(clue, "edge"), 2 * side * side - side);
    const size_t number = clue_of(maker, clue, "value"), usual = type - TYPE_DIFFERENCE + 1;
    const bool below = place / side % 2 == 1;
    if (!below && place % side == 0) {
        refuse(maker, "is on the edge of the grid");
        return;
    }
    const size_t first = place / (2 * side) * side + place % side - !below;
    const size_t edge = 2 * first + below;
    const Cell cells[] = {(Cell)first, (Cell)(first + (below ? side : 1))};
    slp_lay_rule(&maker->board, maker->type->name, number == usual ? NONE : number, cells, 2);
    maker->has_odd_ratio |= type == TYPE_RATIO && number != usual && number != NONE;
    maker->dots.at[edge] |= type != TYPE_XV;
    maker->excused[type - TYPE_DIFFERENCE].at[edge] = true;
    maker->excused[0].at[edge] |= is_set(maker->constraint, "overridenegativedifferences");
    maker->excused[1].at[edge] |= is_set(maker->constraint, "overridenegativeratios");
}

static DigitPairs pairs_without(size_t type, size_t side, const size_t *barred, size_t count) {
    DigitPairs pairs = {{0}};
    for (size_t k = 0; k < side * side; ++k) {
        const size_t a = k / side + 1, b = k % side + 1;
        const size_t low = slp_min_size(a, b), high = slp_max_size(a, b);
        bool allowed = true;
        for (size_t n = 0; n < count; ++n)
            allowed &= type == TYPE_DIFFERENCE ? high - low != barred[n]
                       : type == TYPE_RATIO    ? high != low * barred[n]
                                               : high + low != barred[n];
        pairs.masks[a - 1] |= allowed ? slp_bit(b - 1) : 0;
    }
    return pairs;
}

/* The usual values are a rule of the table, if the same marks excuse an edge from that. */
static void read_negative(Maker *maker) {
    static const struct {
        unsigned rule;
        size_t values[2];
    } usual[EDGE_TYPES] = {{SUDOLP_RULE_NONCONSECUTIVE, {1, 1}},
                           {SUDOLP_RULE_NEGATIVE_RATIO, {2, 2}},
                           {SUDOLP_RULE_NEGATIVE_XV, {5, 10}}};
    const size_t type = maker->type->number, which = type - TYPE_DIFFERENCE;
    const size_t side = maker->board.side;
    Value *list = list_in(maker, maker->constraint, "negative");
    size_t barred[2 * SUDOLP_MAX_SIDE], count = 0;
    FOR_MEMBERS(value, list) {
        if (count < LENGTH(barred))
            barred[count++] = number_below(maker, value, UINT16_MAX);
        else
            refuse(maker, "bars too many values");
    }
    const DigitPairs pairs = pairs_without(type, side, barred, count);
    const DigitPairs known = pairs_without(type, side, usual[which].values, 2);
    if (memcmp(&pairs, &known, sizeof pairs) == 0 &&
        !(type == TYPE_RATIO && maker->has_odd_ratio) &&
        (type == TYPE_XV || memcmp(&maker->excused[which], &maker->dots, sizeof(Edges)) == 0))
        maker->board.raw->variant.rules |= usual[which].rule;
    else
        slp_lay_bare_edges(&maker->board, &pairs, &maker->excused[which]);
}

static const Type TYPES[] = {
    {TYPE_GIVENS, "givens", NULL, skip},
    {TYPE_REGIONS, "list of regions", NULL, read_regions},
    {10, "diagonal-down", NULL, read_flag},
    {11, "diagonal-up", NULL, read_flag},
    {12, "anti-king", NULL, read_flag},
    {13, "anti-knight", NULL, read_flag},
    {14, "disjoint", NULL, read_flag},
    {TYPE_NONCONSECUTIVE, "nonconsecutive", NULL, skip},
    {16, "global entropy", NULL, read_unsupported},
    {100, "even", NULL, read_cells},
    {101, "odd", NULL, read_cells},
    {102, "maximum", NULL, read_cells},
    {103, "minimum", NULL, read_cells},
    {TYPE_DIFFERENCE, "difference", "clues", read_edge},
    {TYPE_RATIO, "ratio", "clues", read_edge},
    {TYPE_XV, "xv", "clues", read_edge},
    {300, "thermo", "thermometers", read_line},
    {301, "cage", "cages", read_cage},
    {302, "clone", "groups", read_clones},
    {303, "quadruple", "clues", read_quadruple},
    {304, "look-and-say cage", "cages", read_unsupported},
    {305, "distinct", NULL, read_cells},
    {400, "renban", "lines", read_line},
    {401, "whisper", "lines", read_line},
    {402, "palindrome", "lines", read_line},
    {403, "between", "lines", read_line},
    {404, "region-sum", "lines", read_region_sum},
    {405, "sequence line", "lines", read_unsupported},
    {406, "entropy line", "lines", read_cycle},
    {407, "lockout", "lines", read_lockout},
    {408, "arrow", "bulbswitharrows", read_arrows},
    {409, "double-arrow", "lines", read_line},
    {500, "little-killer", "clues", read_outside},
    {501, "sandwich", "clues", read_outside},
    {502, "x-sum", "clues", read_outside},
    {503, "skyscraper", "clues", read_outside},
    {504, "numbered room", "clues", read_unsupported},
    {600, "row-indexer", NULL, read_cells},
    {601, "column-indexer", NULL, read_cells},
    {1000, "script", NULL, read_script},
    {2000, "drawn line", "lines", read_drawing},
    {2001, "drawn cage", "cages", read_drawing},
    {2002, "drawn symbol", "symbols", read_drawing},
    {TYPE_ROWS_AND_COLUMNS, "rule of rows and columns", NULL, read_areas},
    {4000, "fog", NULL, skip},
    {4001, "fog", NULL, skip},
};

/* ---- The puzzle ---- */

/* Makes a constraint the current one. False if it is switched off, or of no known type. */
static bool enter(Maker *maker, Value *constraint) {
    const Value *type = slp_member(constraint, "type");
    size_t number = NONE, k = 0;
    if (is_set(constraint, "disabled") || !slp_is_sound(maker->board.raw))
        return false;
    (void)slp_value_number(type, &number);
    while (k < LENGTH(TYPES) && TYPES[k].number != number)
        ++k;
    if (k == LENGTH(TYPES)) {
        slp_fault(maker->board.raw, constraint->line,
                  "Sudoku Maker's constraint of type '%s' is not known",
                  type != NULL ? slp_quote(type->text).text : "");
        return false;
    }
    maker->type = &TYPES[k];
    maker->constraint = constraint;
    maker->board.line = constraint->line;
    return true;
}

static size_t count_type(const Maker *maker, size_t type, bool disabled) {
    size_t count = 0, number = 0;
    FOR_MEMBERS(constraint, maker->constraints) {
        count += slp_value_number(slp_member(constraint, "type"), &number) && number == type &&
                 is_set(constraint, "disabled") == disabled;
    }
    return count;
}

/* The regions come first, and what holds on bare edges comes once all marks are known. */
static void read_constraints(Maker *maker) {
    FOR_MEMBERS(constraint, maker->constraints) {
        if (enter(maker, constraint) && maker->type->number == TYPE_REGIONS)
            read_regions(maker, constraint);
    }
    FOR_MEMBERS(constraint, maker->constraints) {
        if (!enter(maker, constraint) || maker->type->number == TYPE_REGIONS)
            continue;
        if (maker->type->list == NULL) {
            maker->type->read(maker, constraint);
            continue;
        }
        Value *items = list_in(maker, constraint, maker->type->list);
        FOR_MEMBERS(item, items) {
            maker->type->read(maker, item);
        }
    }
    FOR_MEMBERS(constraint, maker->constraints) {
        if (enter(maker, constraint) && maker->type->read == read_edge &&
            has(constraint, "negative"))
            read_negative(maker);
    }
    if (count_type(maker, TYPE_NONCONSECUTIVE, false) > 0)
        slp_lay_nonconsecutive(&maker->board);
}

static bool has_other_number(Value *puzzle, const char *key, size_t wanted) {
    const Value *member = slp_member(puzzle, key);
    size_t number = 0;
    return member != NULL && (!slp_value_number(member, &number) || number != wanted);
}

/* A custom puzzle has no rule of rows and columns, and the digits 1 to 9, unless it says so. */
static void check_grid(const Maker *maker, Value *puzzle) {
    RawPuzzle *raw = maker->board.raw;
    const size_t side = maker->board.side;
    const Value *type = slp_member(puzzle, "type");
    const bool custom = type != NULL && !slp_is_one_of(type->text, "sudoku");
    if (side < SUDOLP_MIN_SIDE || side > SUDOLP_MAX_SIDE ||
        has_other_number(puzzle, "size", side) || has_other_number(puzzle, "width", side) ||
        has_other_number(puzzle, "height", side))
        slp_fault(raw, raw->line,
                  "Sudoku Maker's %zu cells make no square of the stated side, %d to %d",
                  raw->found, SUDOLP_MIN_SIDE, SUDOLP_MAX_SIDE);
    if (has_other_number(puzzle, "mindigit", 1) || has_other_number(puzzle, "maxdigit", side) ||
        (custom && side != CLASSIC_SIDE && !has(puzzle, "maxdigit")))
        slp_fault(raw, raw->line,
                  "Sudoku Maker's minDigit and maxDigit are not 1 and %zu; other ranges of digits "
                  "are not supported",
                  side);
    if (custom && count_type(maker, TYPE_ROWS_AND_COLUMNS, false) == 0)
        slp_fault(raw, raw->line,
                  "Sudoku Maker's custom puzzle lacks the rule of rows and columns");
}

/* Setters often leave the solution in the cells that are not given. */
static void read_givens(Maker *maker, Value *cells) {
    RawPuzzle *raw = maker->board.raw;
    const bool in_force = count_type(maker, TYPE_GIVENS, true) == 0;
    uint8_t digits[MAX_CELLS];
    size_t count = 0;
    FOR_MEMBERS(cell, cells) {
        const bool given = in_force && is_set(cell, "given") && slp_member(cell, "value") != NULL;
        size_t digit = 0;
        if (given && (!slp_value_number(slp_member(cell, "value"), &digit) || digit == 0))
            digit = UINT8_MAX; /* which is reported with its cell */
        if (cell->kind != VALUE_OBJECT && !slp_value_is_void(cell))
            slp_fault(raw, cell->line, "a cell of Sudoku Maker is not an object");
        digits[count++] = (uint8_t)slp_min_size(digit, UINT8_MAX);
        maker->has_drawings |= has(cell, "colors");
    }
    slp_set_digits(raw, digits, maker->board.side);
}

void slp_read_sudoku_maker(RawPuzzle *raw, Value *object) {
    Value *puzzle = slp_member(object, "puzzle") != NULL ? slp_member(object, "puzzle") : object;
    Value *cells = slp_member(puzzle, "cells");
    const Value *name = slp_member(puzzle, "name");
    Maker maker = {.board = {.raw = raw}, .constraints = slp_member(puzzle, "constraints")};
    if (cells == NULL || maker.constraints == NULL || maker.constraints->kind != VALUE_LIST) {
        slp_fault(raw, raw->line, "the JSON of Sudoku Maker lacks its cells or constraints");
        return;
    }
    if (name != NULL)
        slp_set_id(raw, name->text);
    raw->found = slp_count_members(cells);
    maker.board.side = slp_square_side(raw->found);
    check_grid(&maker, puzzle);
    if (!slp_is_sound(raw))
        return;
    raw->variant.line = raw->line;
    raw->variant.box_rows = 1;
    raw->variant.box_columns = maker.board.side;
    read_givens(&maker, cells);
    read_constraints(&maker);
    const bool prose = has(puzzle, "comment");
    if (prose || maker.has_drawings)
        slp_note(raw, raw->line, "the puzzle's prose and drawings were not read (it has %s%s%s)",
                 prose ? "a comment" : "", prose && maker.has_drawings ? ", " : "",
                 maker.has_drawings ? "drawings or colours" : "");
    else if (name != NULL)
        slp_note_rule_words(raw, name->text, name->line);
}
