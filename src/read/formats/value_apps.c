#include "read/formats/value_apps.h"

#include "read/formats/fpuzzles.h"
#include "read/formats/packed_json.h"
#include "read/formats/sudoku_maker.h"

static Value *list_named(Value *object, const char *name) {
    Value *member = slp_member(object, name);
    return member != NULL && member->kind == VALUE_LIST ? member : NULL;
}

/* The editor leaves out what a cell does not have, where other programs write 0 or null. */
static bool is_fpuzzles(Value *object) {
    Value *grid = list_named(object, "grid");
    size_t cells = 0, empty = 0, spelt_out = 0;
    if (grid == NULL || slp_member(object, "size") == NULL)
        return false;
    FOR_MEMBERS(row, grid) {
        FOR_MEMBERS(cell, row) {
            if (row->kind != VALUE_LIST || cell->kind != VALUE_OBJECT)
                return false;
            const Value *digit = slp_member(cell, "value");
            ++cells;
            empty += digit == NULL && slp_member(cell, "val digit number num v n") == NULL;
            spelt_out += digit != NULL ? slp_value_is_void(digit) : 0;
            spelt_out += slp_member(cell, "row val digit fixed isgiven isfixed") != NULL;
        }
    }
    return cells > 0 && (empty > 0 || spelt_out == 0);
}

/* Its regions are lists of pairs. */
static bool is_sudokupad(Value *object) {
    const Value *cells = list_named(object, "cells"), *regions = list_named(object, "regions");
    return cells != NULL && (cells->extent == 1 || cells[1].kind == VALUE_LIST) &&
           (slp_member(object, "overlays underlays") != NULL ||
            (cells->extent > 2 && cells[2].kind != VALUE_BARE &&
             (slp_member(object, "cellsize") != NULL ||
              (regions != NULL && regions->extent > 2 && regions[2].kind == VALUE_LIST))));
}

/* The puzzle may come without the wrapper that has the version. Its constraints are numbered. */
static bool is_sudoku_maker(Value *object) {
    Value *constraints = list_named(object, "constraints");
    size_t type = 0;
    if (slp_member(object, "formatversion") != NULL) {
        Value *puzzle = slp_member(object, "puzzle");
        return puzzle != NULL && list_named(puzzle, "cells") != NULL &&
               list_named(puzzle, "constraints") != NULL;
    }
    return constraints != NULL && constraints->extent > 1 && list_named(object, "cells") != NULL &&
           slp_value_number(slp_member(&constraints[1], "type"), &type);
}

/* Each of them has a list or an object in it, and most records of a data set have neither. */
static bool is_flat(Value *object) {
    return slp_count_members(object) + 1 == object->extent;
}

static void refuse_drawing(RawPuzzle *raw, Value *object) {
    slp_fault(raw, object->line,
              "the JSON of SudokuPad holds a drawing, not its rules; " FPUZZLES_ADVICE);
}

bool slp_read_app_document(RawPool *pool, Value *object, RawPuzzle **raw) {
    static const struct {
        const char *name;
        bool (*recognises)(Value *object);
        ObjectReader *read;
    } apps[] = {{"f-puzzles", is_fpuzzles, slp_read_fpuzzles},
                {"SudokuPad", is_sudokupad, refuse_drawing},
                {"Sudoku Maker", is_sudoku_maker, slp_read_sudoku_maker}};
    if (is_flat(object))
        return false;
    for (size_t k = 0; k < LENGTH(apps); ++k)
        if (apps[k].recognises(object)) {
            *raw = slp_new_raw(pool, RAW_PUZZLE, object->line);
            if (object->partial)
                slp_fault(*raw, object->line, "the JSON of %s is too large", apps[k].name);
            else
                apps[k].read(*raw, object);
            return true;
        }
    return false;
}
