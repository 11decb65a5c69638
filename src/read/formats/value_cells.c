#include "read/formats/value_cells.h"

#include "read/record/cells.h"
#include "read/record/matrix.h"

#define DIGIT_KEYS "value val digit number num v n"
#define ROW_KEYS "row r y rowindex"
#define COLUMN_KEYS "column col c x colindex columnindex"
#define CLUE_KEYS                                                                                  \
    "given isgiven fixed isfixed clue isclue locked readonly initial isinitial prefilled "         \
    "isprefilled original isoriginal static isstatic preset ispreset islocked isreadonly"
#define ENTRY_KEYS "editable iseditable mutable ismutable"

typedef struct {
    VECTOR(Value *) cells;
    bool placed;  /* they state their rows and columns */
    bool flagged; /* some say that they are clues, so the digits of the others are a player's */
    bool filled;  /* some show a digit */
    size_t base;  /* the number of the first row and column */
    size_t side;
} CellList;

static Symbol digit_of(Value *cell) {
    const Value *digit = cell->kind == VALUE_OBJECT ? slp_member(cell, DIGIT_KEYS) : cell;
    if (digit == NULL && cell->extent > 1 && cell[cell->extent - 1].name.size == 0)
        digit = &cell[cell->extent - 1]; /* the text of an element */
    if (digit == NULL)
        return SYMBOL_EMPTY;
    return slp_is_text(digit) ? slp_field_symbol(digit->text) : (Symbol)SYMBOL_TEXT;
}

/* GNOME Sudoku saves "position": [row, column]. */
static bool has_place(Value *cell, size_t *row, size_t *column) {
    const Value *pair = slp_member(cell, "position");
    if (pair != NULL && pair->kind == VALUE_LIST && pair->extent == 3)
        return slp_value_number(pair + 1, row) && slp_value_number(pair + 2, column);
    return slp_value_number(slp_member(cell, ROW_KEYS), row) &&
           slp_value_number(slp_member(cell, COLUMN_KEYS), column);
}

static bool may_hold_puzzle(const Value *value) {
    for (size_t k = 0; k < value->extent; ++k)
        if (k >= SMALLEST_PUZZLE || value[k].text.size >= SMALLEST_PUZZLE ||
            value[k].kind == VALUE_RAW)
            return true;
    return false;
}

bool slp_is_cell_object(Value *value) {
    size_t row = 0, column = 0;
    if (value->kind != VALUE_OBJECT)
        return false;
    FOR_MEMBERS(member, value)
    if (member->name_kind != NAME_MARKS && member->name_kind != NAME_HARMLESS &&
        member->name_kind != NAME_ID && may_hold_puzzle(member))
        return false;
    return (slp_member(value, DIGIT_KEYS) != NULL || has_place(value, &row, &column)) &&
           digit_of(value) != SYMBOL_TEXT;
}

/* False after a fault. */
static bool list_cells(RawPuzzle *raw, Value *list, bool in_rows, CellList *found) {
    const size_t height = slp_count_members(list);
    size_t number = 0;
    FOR_MEMBERS(member, list) {
        const size_t width = slp_count_members(member);
        ++number;
        if (!in_rows) {
            PUSH(raw->budget, found->cells, member);
            continue;
        }
        if (width != height)
            slp_fault(raw, member->line, "row %zu has %zu cell%s, in a grid of %zu rows", number,
                      width, slp_plural(width), height);
        FOR_MEMBERS(cell, member)
        PUSH(raw->budget, found->cells, cell);
    }
    raw->found = found->cells.size;
    found->side = slp_square_side(found->cells.size);
    return slp_is_sound(raw) && !slp_failed(raw->budget);
}

/* Gives the puzzle blank cells. False after a fault. */
static bool take_side(RawPuzzle *raw, size_t side) {
    static const uint8_t blanks[MAX_CELLS] = {0};
    if (side > SUDOLP_MAX_SIDE)
        slp_refuse_side(raw, raw->line, side);
    else if (side < SUDOLP_MIN_SIDE)
        slp_fault(raw, raw->line, "the list has an entry for each cell, but %zu make no grid",
                  raw->found);
    if (!slp_is_sound(raw))
        return false;
    slp_set_digits(raw, blanks, side);
    return raw->cells.size > 0;
}

/* False if it is no list of digits. Null and 0 may hold the place of a digit that is ruled out. */
static bool read_mask(const Value *marks, size_t side, uint64_t *mask) {
    const bool flags = marks->kind == VALUE_LIST && marks->extent == side + 1;
    size_t ones = 0, others = 0;
    for (size_t k = 1; flags && k <= side; ++k) {
        ones += slp_value_is_true(&marks[k]);
        others += !slp_value_is_true(&marks[k]) && !slp_value_is_void(&marks[k]);
    }
    *mask = 0;
    for (size_t k = 0; k < marks->extent; ++k) {
        const Span text = marks[k].text;
        size_t digit = 0;
        if (marks[k].kind == VALUE_LIST ? k == 0 : slp_value_is_void(&marks[k]))
            continue;
        if (ones > 0 && others == 0) {
            *mask |= slp_bit(k - 1);
        } else if (side <= CLASSIC_SIDE && text.size > 0 &&
                   slp_run(text, DIGITS ".") == text.size) {
            for (size_t at = 0; at < text.size; ++at)
                *mask |= text.at[at] > '0' ? slp_bit((size_t)(text.at[at] - '1')) : 0;
        } else if (slp_value_number(&marks[k], &digit) && digit >= 1 && digit <= side) {
            *mask |= slp_bit(digit - 1);
        } else {
            return false;
        }
    }
    return (*mask & ~slp_low_bits(side)) == 0;
}

static void set_marks(RawPuzzle *raw, size_t cell, const Value *marks) {
    uint64_t mask = 0;
    if (!read_mask(marks, raw->side, &mask))
        slp_fault(raw, marks->line, "the candidates of r%zuc%zu are not digits from 1 to %zu",
                  cell / raw->side + 1, cell % raw->side + 1, raw->side);
    else if (mask != 0)
        slp_set_cell_marks(raw, cell, mask);
}

void slp_read_cell_marks(RawPuzzle *raw, Value *list) {
    CellList found = {0};
    const size_t count = slp_count_members(list);
    const bool in_rows = count > 0 && list[1].kind == VALUE_LIST &&
                         (slp_count_members(&list[1]) == count || slp_square_side(count) < 4);
    if (list_cells(raw, list, in_rows, &found) && take_side(raw, found.side))
        for (size_t cell = 0; cell < found.cells.size; ++cell) {
            set_marks(raw, cell, found.cells.at[cell]);
            if (cell < raw->marks.size && slp_count_bits(raw->marks.at[cell]) == 1)
                raw->cells.at[cell] = (Symbol)(slp_lowest_bit(raw->marks.at[cell]) + 1);
        }
    RELEASE(raw->budget, found.cells);
}

/* Places count from 0 if one is 0, and from 1 if one is as large as the side. */
static void measure_places(RawPuzzle *raw, CellList *found, size_t stated_side) {
    size_t least = NONE, most = 0, largest = 0, row = 0, column = 0;
    for (size_t k = 0; k < found->cells.size; ++k) {
        Value *cell = found->cells.at[k];
        if (!has_place(cell, &row, &column))
            slp_fault(raw, cell->line, "the object of a cell lacks its row or its column");
        least = slp_min_size(least, slp_min_size(row, column));
        most = slp_max_size(most, slp_max_size(row, column));
        largest = digit_of(cell) <= SYMBOL_HUGE ? slp_max_size(largest, digit_of(cell)) : largest;
    }
    found->base = least > 0;
    found->side = stated_side != 0 ? stated_side : slp_max_size(most + 1 - found->base, largest);
    if (most >= found->side + found->base)
        slp_fault(raw, raw->line, "a cell lies outside a grid of side %zu", found->side);
    else if (found->base == 1 && most < found->side)
        slp_fault(raw, raw->line, "the cells do not show whether rows count from 0 or from 1");
    else if (stated_side == 0 && found->side != CLASSIC_SIDE &&
             found->cells.size != found->side * found->side)
        slp_note(raw, raw->line, "the side is not stated, and was taken to be %zu", found->side);
}

static bool is_flagged(Value *cell) {
    const Value *entry = slp_member(cell, ENTRY_KEYS);
    return slp_value_is_true(slp_member(cell, CLUE_KEYS)) ||
           (entry != NULL && slp_value_is_void(entry));
}

/* Where no known flag tells the clues from a player's digits, an unknown one may. Where no cell
 * shows a digit, any unknown key may hold it. */
static bool is_doubtful_key(const Value *member, const CellList *found) {
    if (slp_is_named(member->name, DIGIT_KEYS " " CLUE_KEYS " " ENTRY_KEYS))
        return false;
    if (!found->filled && member->name_kind != NAME_MARKS &&
        !slp_is_named(member->name, ROW_KEYS " " COLUMN_KEYS " position index id"))
        return true;
    return slp_is_nearly_named(member->name, "value digit number given fixed") ||
           (!found->flagged && slp_is_one_of(member->text, "true") &&
            !slp_is_harmless_flag(member->name));
}

static void read_cell(RawPuzzle *raw, const CellList *found, Value *cell, size_t place) {
    const size_t row = place / raw->side + 1, column = place % raw->side + 1;
    const Symbol digit = !found->flagged || is_flagged(cell) ? digit_of(cell) : SYMBOL_EMPTY;
    if (digit == SYMBOL_TEXT)
        slp_fault(raw, cell->line, "the object of r%zuc%zu has no digit", row, column);
    else if (raw->cells.at[place] != SYMBOL_EMPTY && raw->cells.at[place] != digit)
        slp_fault(raw, cell->line, "r%zuc%zu is given twice", row, column);
    raw->cells.at[place] = digit;
    FOR_MEMBERS(member, cell) {
        if (slp_value_is_void(member))
            continue;
        if (member->name_kind == NAME_REGIONS || slp_is_named(member->name, "cageid regionid sum"))
            slp_fault(raw, member->line, "'%s' in the object of each cell is not read",
                      slp_quote(member->name).text);
        else if (member->name_kind == NAME_MARKS && slp_may_be_blank(digit))
            set_marks(raw, place, member);
        else if (is_doubtful_key(member, found))
            slp_note(raw, member->line, "the key '%s' of a cell is not known, and was skipped",
                     slp_quote(member->name).text);
    }
}

static void read_cells(RawPuzzle *raw, CellList *found, size_t stated_side) {
    size_t row = 0, column = 0;
    for (size_t k = 0; k < found->cells.size; ++k) {
        found->placed |= has_place(found->cells.at[k], &row, &column);
        found->filled |= !slp_may_be_blank(digit_of(found->cells.at[k]));
        found->flagged |= is_flagged(found->cells.at[k]);
    }
    if (found->placed)
        measure_places(raw, found, stated_side);
    if (!take_side(raw, found->side))
        return;
    raw->numbered = false;
    for (size_t k = 0; k < raw->cells.size; ++k)
        raw->cells.at[k] = SYMBOL_EMPTY;
    for (size_t k = 0; k < found->cells.size; ++k) {
        Value *cell = found->cells.at[k];
        const bool placed = has_place(cell, &row, &column);
        read_cell(raw, found, cell,
                  placed ? (row - found->base) * raw->side + column - found->base : k);
    }
}

void slp_read_cell_objects(RawPuzzle *raw, Value *list, size_t side) {
    CellList found = {0};
    if (list_cells(raw, list, list->extent > 1 && list[1].kind == VALUE_LIST, &found))
        read_cells(raw, &found, side);
    RELEASE(raw->budget, found.cells);
}
