#include "read/formats/fpuzzles_rules.h"

#include "read/record/board.h"
#include "read/record/variant.h"

#include <stdio.h>

#define ENTRY_FIELDS "cell cells lines values clonecells direction outlinec fontc basec"

/* From 0, with -1 and the side outside the grid. */
typedef struct {
    int row, column;
} Spot;

typedef struct {
    RawPuzzle *raw;
    const RuleKind *kind;
    uint64_t line;         /* of the entry at hand */
    bool whole;            /* nothing has been left unread */
    bool taken[MAX_CELLS]; /* by the entries of one cell each */
    Board board;
} Key;

static void refuse(Key *key, const char *what) {
    slp_fault(key->raw, key->line, "an entry of '%s' %s", key->kind->link_key, what);
}

static bool is_absent(const Value *value) {
    return value == NULL || (slp_is_text(value) && (slp_trim(value->text, " ").size == 0 ||
                                                    slp_is_one_of(value->text, "null")));
}

/* Unlike slp_member, it tells `cell` from `cells`. */
static Value *field(Value *entry, const char *name) {
    FOR_MEMBERS(member, entry)
    if (slp_is_one_of(member->name, name))
        return member;
    return NULL;
}

/* After a fault it gives an empty list, so that callers need no test. */
static Value *list_of(Key *key, Value *value, Value *none) {
    *none = (Value){.kind = VALUE_LIST, .extent = 1};
    if (value == NULL || value->kind != VALUE_LIST)
        refuse(key, "lacks its list of cells, lines or digits");
    return value != NULL && value->kind == VALUE_LIST ? value : none;
}

/* ---- Cells ---- */

static bool is_inside(const Key *key, Spot spot) {
    const int side = (int)key->raw->side;
    return spot.row >= 0 && spot.row < side && spot.column >= 0 && spot.column < side;
}

/* A name such as R1C1. */
static Spot spot_of(Key *key, const Value *value) {
    const Span name = value != NULL ? value->text : (Span){"", 0};
    const size_t joint = slp_find(name, "c"), past = key->raw->side + 1;
    size_t row = 0, column = 0;
    if (slp_find(name, "r") == 0 && joint != NONE &&
        slp_read_number((Span){name.at + 1, joint - 1}, &row) &&
        slp_read_number(slp_after(name, joint + 1), &column) && row <= past && column <= past)
        return (Spot){(int)row - 1, (int)column - 1};
    slp_fault(key->raw, key->line, "'%s' has '%s', which is no cell of a grid of side %zu",
              key->kind->link_key, slp_quote(name).text, key->raw->side);
    return (Spot){0, 0};
}

static size_t cell_of(Key *key, const Value *value) {
    const Spot spot = spot_of(key, value);
    if (is_inside(key, spot))
        return (size_t)spot.row * key->raw->side + (size_t)spot.column;
    slp_fault(key->raw, key->line, "'%s' has %s, which is outside the grid", key->kind->link_key,
              slp_quote(value->text).text);
    return 0;
}

static void add_cell(Key *key, size_t cell) {
    slp_add_place(key->raw, cell / key->raw->side, cell % key->raw->side);
}

static void add_cells(Key *key, Value *list) {
    FOR_MEMBERS(name, list)
    add_cell(key, cell_of(key, name));
}

/* ---- Entries ---- */

static void add_number(Key *key, const Value *value) {
    size_t number = 0;
    if (key->kind->drawing.shape == MARK_LETTER && slp_is_one_of(value->text, "x v"))
        number = slp_is_one_of(value->text, "x") ? 10 : 5;
    else if (!slp_value_number(value, &number))
        slp_fault(key->raw, key->line, "'%s' has the value '%s', which is no number",
                  key->kind->link_key, slp_quote(value->text).text);
    slp_add_number(key->raw, number);
}

static void open_rule(Key *key, Value *entry) {
    const Value *value = field(entry, "value");
    slp_open_rule(key->raw, key->kind, key->line);
    if (key->kind->most_numbers == 1 && !is_absent(value))
        add_number(key, value);
}

/* A path of one cell says nothing, nor do two rings with nothing between them. */
static void read_paths(Key *key, Value *entry) {
    Value none[2];
    Value *lines = list_of(key, field(entry, "lines"), &none[0]);
    FOR_MEMBERS(line, lines) {
        if (slp_count_members(list_of(key, line, &none[1])) <
            (key->kind->drawing.shape == MARK_RINGS ? 3U : 2U)) {
            key->whole = false;
            continue;
        }
        open_rule(key, entry);
        add_cells(key, line);
    }
}

static void read_arrows(Key *key, Value *entry, Value *bulb) {
    Value none[2];
    Value *lines = list_of(key, field(entry, "lines"), &none[0]);
    key->whole &= lines->extent > 1;
    FOR_MEMBERS(line, lines) {
        if (slp_count_members(list_of(key, line, &none[1])) < 2)
            continue;
        bool rooted = false;
        FOR_MEMBERS(name, bulb)
        rooted |= cell_of(key, name) == cell_of(key, line + 1);
        if (!rooted) {
            refuse(key, "has a line that does not start in its bulb");
            return;
        }
        slp_open_rule(key->raw, key->kind, key->line);
        if (slp_count_members(bulb) > 1)
            slp_add_number(key->raw, slp_count_members(bulb));
        add_cells(key, bulb);
        FOR_MEMBERS(name, line)
        if (name != line + 1)
            add_cell(key, cell_of(key, name));
        if (!slp_is_sound(key->raw))
            return;
    }
}

/* The cells that a clue outside the grid looks at. */
static void read_outside(Key *key, Value *entry) {
    const Value *direction = field(entry, "direction");
    const int side = (int)key->raw->side;
    Spot spot = spot_of(key, field(entry, "cell"));
    Spot step = {(spot.row < 0) - (spot.row == side), (spot.column < 0) - (spot.column == side)};
    if (is_inside(key, spot))
        refuse(key, "has its clue inside the grid");
    if (key->kind->layout == LAYOUT_DIAGONAL) {
        if (direction != NULL && slp_is_one_of(direction->text, "ul ur dl dr"))
            step = (Spot){slp_lower(direction->text.at[0]) == 'd' ? 1 : -1,
                          slp_lower(direction->text.at[1]) == 'r' ? 1 : -1};
        else
            refuse(key, "has neither cells nor a direction");
    }
    open_rule(key, entry);
    while (slp_is_sound(key->raw) &&
           is_inside(key, spot = (Spot){spot.row + step.row, spot.column + step.column}))
        slp_add_place(key->raw, (size_t)spot.row, (size_t)spot.column);
}

static void read_cage(Key *key, Value *entry, Value *cells) {
    const Value *value = field(entry, "value");
    CellList list = {.count = 0};
    size_t sum = 0;
    if (!is_absent(value) && !slp_value_number(value, &sum))
        slp_note(key->raw, key->line, "the label '%s' of a cage was not read",
                 slp_quote(value->text).text);
    key->board.line = key->line;
    FOR_MEMBERS(name, cells)
    slp_list_cell(&key->board, &list, cell_of(key, name));
    slp_lay_rule(&key->board, "cage", sum, list.at, list.count);
}

static void read_with_cells(Key *key, Value *entry, Value *cells) {
    const MarkShape shape = key->kind->drawing.shape;
    Value none, *more = &none;
    none = (Value){.extent = 1};
    if (shape == MARK_CORNER || shape == MARK_CLONE)
        more = list_of(key, field(entry, shape == MARK_CORNER ? "values" : "clonecells"), &none);
    if (shape == MARK_CLONE && slp_count_members(more) != slp_count_members(cells))
        refuse(key, "has more or fewer clones than cells");
    if (cells->extent == 1 || (shape == MARK_CORNER && more->extent == 1)) {
        key->whole = false;
    } else if (shape == MARK_ARROW) {
        read_arrows(key, entry, cells);
    } else if (key->kind == slp_kind_called("cage")) {
        read_cage(key, entry, cells);
    } else {
        open_rule(key, entry);
        if (shape == MARK_CORNER)
            FOR_MEMBERS(digit, more)
        add_number(key, digit);
        add_cells(key, cells);
        if (shape == MARK_CLONE)
            add_cells(key, more);
    }
}

static void read_entry(Key *key, Value *entry) {
    const RuleKind *kind = key->kind;
    const MarkShape shape = kind->drawing.shape;
    Value none, *cells = field(entry, "cells");
    FOR_MEMBERS(member, entry)
    key->whole &= slp_is_one_of(member->name, ENTRY_FIELDS) || slp_value_is_void(member) ||
                  (kind->most_numbers == 1 && slp_is_one_of(member->name, "value"));
    if (entry->kind != VALUE_OBJECT)
        refuse(key, "is no object");
    else if (kind->least_numbers == 1 && kind->most_numbers == 1 &&
             is_absent(field(entry, "value")))
        key->whole = false; /* a clue that has been placed, but not filled in */
    else if (slp_marks_single_cells(kind))
        key->taken[cell_of(key, field(entry, "cell"))] = true;
    else if (kind->layout == LAYOUT_SIGHT || (kind->layout == LAYOUT_DIAGONAL && cells == NULL))
        read_outside(key, entry);
    else if (kind->layout == LAYOUT_PATH && shape != MARK_ARROW && shape != MARK_CLONE)
        read_paths(key, entry);
    else
        read_with_cells(key, entry, list_of(key, cells, &none));
}

/* ---- Keys ---- */

/* Entries of one cell each make one rule, since two neighbours that are both a maximum are not
 * compared. */
static bool read_entries(RawPuzzle *raw, const RuleKind *kind, Value *list) {
    Key key = {.raw = raw, .kind = kind, .whole = true, .board = {.raw = raw, .side = raw->side}};
    FOR_MEMBERS(entry, list) {
        key.line = entry->line;
        if (slp_is_sound(raw))
            read_entry(&key, entry);
    }
    if (slp_marks_single_cells(kind)) {
        slp_open_rule(raw, kind, list->line);
        for (size_t cell = 0; cell < raw->side * raw->side; ++cell)
            if (key.taken[cell])
                add_cell(&key, cell);
    }
    return key.whole;
}

static void read_negatives(RawPuzzle *raw, Value *list) {
    FOR_MEMBERS(word, list) {
        char name[sizeof "negative-" + sizeof(Quote)];
        (void)snprintf(name, sizeof name, "negative-%s", slp_quote(word->text).text);
        if (slp_kind_called(name) != NULL)
            raw->variant.rules |= slp_kind_called(name)->bit;
        else if (!slp_is_one_of(word->text, "foglight"))
            slp_fault(raw, word->line, "the f-puzzles rule '%s' is not supported", name);
    }
}

bool slp_read_fpuzzles_rule(RawPuzzle *raw, Value *member) {
    const RuleKind *kind = NULL;
    for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL; ++k)
        if (kind->link_key != NULL && slp_is_one_of(member->name, kind->link_key))
            break;
    const bool negative = slp_is_one_of(member->name, "negative");
    const bool flag = kind != NULL && kind->layout == LAYOUT_GRID;
    if (kind == NULL && !negative)
        slp_fault(raw, member->line, "the f-puzzles rule '%s' is not supported",
                  slp_quote(member->name).text);
    else if (flag ? !slp_value_is_true(member) : member->kind != VALUE_LIST)
        slp_fault(raw, member->line, "'%s' must be %s", slp_quote(member->name).text,
                  flag ? "true or false" : "a list");
    else if (flag)
        raw->variant.rules |= kind->bit;
    else if (kind == NULL)
        read_negatives(raw, member);
    else
        return read_entries(raw, kind, member);
    return true;
}
