#include "read/formats/value_grid.h"

#include "read/formats/value_cells.h"
#include "read/record/cells.h"
#include "read/record/dispatch.h"

/* An object whose members are all `row`, or `row1`, `row2` and so on, is a list. */
static bool is_list(Value *value) {
    size_t count = 0, before = 0;
    if (value->kind != VALUE_OBJECT)
        return value->kind == VALUE_LIST;
    FOR_MEMBERS(member, value) {
        Span stem = member->name;
        size_t number = 0;
        while (stem.size > 0 && slp_is_digit(stem.at[stem.size - 1]))
            --stem.size;
        const bool numbered = slp_read_number(slp_after(member->name, stem.size), &number);
        if ((stem.size > 0 && !slp_is_named(stem, "row r line cell c col column value")) ||
            (numbered && (count == 0 ? number > 1 : number != before + 1)))
            return false;
        before = number;
        ++count;
    }
    return count >= SUDOLP_MIN_SIDE;
}

static Symbol symbol_of(const Value *value) {
    if (value->text.size == 1 && slp_is_digit(value->text.at[0]))
        return (Symbol)(value->text.at[0] - '0');
    return slp_is_text(value) ? slp_field_symbol(value->text) : (Symbol)SYMBOL_TEXT;
}

/* What the members of some lists are. */
typedef struct {
    size_t all, cells, texts, lists, objects;
    size_t largest;  /* digit among the cells */
    size_t longest;  /* text */
    bool has_record; /* an object that is no cell, and has a text as long as a puzzle */
} Census;

static void take_census(Value *list, Census *census) {
    FOR_MEMBERS(member, list) {
        const Symbol symbol = symbol_of(member);
        ++census->all;
        census->cells += symbol != SYMBOL_TEXT;
        census->texts += slp_is_text(member);
        census->lists += is_list(member);
        const bool is_cell_object = slp_is_cell_object(member);
        census->objects += is_cell_object;
        for (size_t k = 1; member->kind == VALUE_OBJECT && !is_cell_object && k < member->extent;
             ++k)
            census->has_record |= member[k].text.size >= CLASSIC_CELLS;
        census->longest = slp_max_size(census->longest, member->text.size);
        if (symbol <= SYMBOL_HUGE)
            census->largest = slp_max_size(census->largest, symbol);
        else if (slp_letter(symbol) != 0 && !slp_is_cross(symbol))
            census->largest = slp_max_size(census->largest, CLASSIC_SIDE + slp_letter(symbol));
    }
}

/* Rows of a large grid are as long as small puzzles, but have about a field for each row. */
static bool are_lines(Value *list, const Census *census) {
    size_t fields = 0;
    FOR_MEMBERS(member, list)
    if (slp_count_character(slp_trim(member->text, "\n"), '\n') > 0)
        return false;
    for (Span rest = list[1].text; slp_take_field(&rest, SEPARATORS).size > 0;)
        ++fields;
    return census->all > 1 && (census->longest < CLASSIC_CELLS ||
                               (census->all >= SMALLEST_PUZZLE && fields > 1 &&
                                fields <= SUDOLP_MAX_SIDE && census->all <= MOST_ROWS));
}

/* Lists of 16, 36, 64 or more cells are puzzles of their own, unless their digits are too large. */
static bool are_flat_puzzles(const Stated *stated, const Census *rows, const Census *cells) {
    const size_t width = (cells->all + rows->all / 2) / rows->all;
    if (width > SUDOLP_MAX_SIDE)
        return rows->all != width || cells->largest * cells->largest <= width;
    if (slp_stated_side(stated) != 0)
        return width + 1 >= slp_stated_side(stated) * slp_stated_side(stated);
    return slp_small_side(width) != 0 && cells->largest <= slp_small_side(width) &&
           (rows->all != width || cells->largest > 0);
}

/* In nine lists of nine lists, the innermost are rows if most of them have nine cells. */
static bool are_candidate_lists(Value *list, const Census *rows, const Census *cells) {
    size_t full = 0;
    if (rows->all < SUDOLP_MIN_SIDE || cells->all != rows->all * rows->all ||
        cells->lists + cells->cells != cells->all)
        return false;
    FOR_MEMBERS(row, list)
    FOR_MEMBERS(cell, row)
    full += cell->extent > rows->all;
    return 2 * full < cells->all;
}

static Shape shape_of_lists(const Workspace *workspace, Value *list, const Census *rows,
                            NameKind kind) {
    Census cells = {0};
    FOR_MEMBERS(row, list)
    take_census(row, &cells);
    if (cells.objects > 0 && cells.lists == 0 && !cells.has_record)
        return cells.all > 2 * rows->all * rows->all ? SHAPE_COLLECTION : SHAPE_OBJECTS;
    if (kind == NAME_MARKS || (cells.lists > 0 && are_candidate_lists(list, rows, &cells)))
        return SHAPE_MARKS;
    if (2 * cells.cells <= cells.all)
        return SHAPE_COLLECTION;
    return are_flat_puzzles(workspace->reading->stated, rows, &cells) ? SHAPE_COLLECTION
                                                                      : SHAPE_ROWS;
}

Shape slp_value_shape(const Workspace *workspace, Value *value, NameKind kind) {
    Census census = {0};
    if (!is_list(value))
        return value->kind == VALUE_OBJECT ? SHAPE_RECORD : SHAPE_SINGLE;
    take_census(value, &census);
    if (census.objects > 0 && census.lists == 0 && !census.has_record &&
        4 * (census.objects + census.cells) > census.all)
        return SHAPE_OBJECTS;
    if (2 * census.lists > census.all)
        return shape_of_lists(workspace, value, &census, kind);
    if (kind == NAME_MARKS && slp_square_side(census.all) >= SUDOLP_MIN_SIDE &&
        census.longest <= CLASSIC_SIDE)
        return SHAPE_MARKS;
    if (2 * census.cells > census.all && census.longest < CLASSIC_CELLS &&
        (census.all >= SMALLEST_PUZZLE || census.cells == census.all))
        return SHAPE_CELLS;
    return census.texts == census.all && census.all > 0 && are_lines(value, &census)
               ? SHAPE_LINES
               : SHAPE_COLLECTION;
}

static void add_row(Workspace *workspace, RawPuzzle *raw, Value *row) {
    Matrix *matrix = &workspace->matrix;
    FOR_MEMBERS(cell, row) {
        const Symbol symbol = symbol_of(cell);
        if (symbol == SYMBOL_TEXT)
            slp_fault(raw, cell->line, "'%s' is not a cell",
                      slp_is_text(cell) ? slp_quote(cell->text).text : "[...]");
        slp_add_symbol(raw->budget, matrix, symbol);
    }
}

static void read_flat(Workspace *workspace, RawPuzzle *raw, Value *list) {
    const Matrix *matrix = &workspace->matrix;
    add_row(workspace, raw, list);
    if (matrix->open > matrix->cells.size)
        slp_fault(raw, raw->line,
                  "the list has too many cells for a side of %d, which is the limit",
                  SUDOLP_MAX_SIDE);
    else if (slp_is_sound(raw))
        slp_set_cells(raw, matrix->cells.at, matrix->cells.size);
    raw->found = slp_is_sound(raw) ? raw->found : matrix->open;
}

/* Cells such as 23 are pencil marks in a grid whose side is too small for such a number. */
static bool has_marks(const Matrix *matrix) {
    size_t marked = 0;
    for (size_t k = 0; k < matrix->cells.size; ++k)
        marked += matrix->cells.at[k] > CLASSIC_SIDE + 1 && matrix->cells.at[k] <= SYMBOL_HUGE;
    return matrix->rows.size <= CLASSIC_SIDE && marked > 2;
}

static void read_rows(Workspace *workspace, RawPuzzle *raw, Value *list, Expectation expectation) {
    Matrix *matrix = &workspace->matrix;
    FOR_MEMBERS(row, list) {
        add_row(workspace, raw, row);
        slp_end_row(raw->budget, matrix, row->line);
    }
    raw->found = matrix->cells.size;
    if (slp_matrix_width(matrix) == 3 && matrix->rows.size > 3)
        slp_fault(raw, raw->line,
                  "lists of three numbers do not say which is the row, the column and the digit; "
                  "write {\"row\": 1, \"col\": 3, \"value\": 4}");
    if (!slp_is_sound(raw))
        return;
    slp_strip_labels(matrix);
    if (expectation == EXPECT_PUZZLE && has_marks(matrix))
        slp_read_cell_marks(raw, list);
    else
        slp_set_grid(raw, matrix);
}

/* The names of a grid's lists, or of the whole, may say that they are no rows. */
static void check_order(RawPuzzle *raw, const Value *list) {
    const Span part = slp_trim(list[1].name, DIGITS);
    const Span name = part.size > 0 ? part : list->name;
    if (slp_is_named(name, "box boxe block subgrid"))
        slp_fault(raw, raw->line, "cells that go box by box are not read; give them row by row");
    else if (slp_is_named(name, "col column"))
        slp_note(raw, raw->line, "the grid is given by columns, which were read as rows");
    else if (part.size == 0 && list[1].name.size > 0 && list[1].kind == VALUE_OBJECT)
        slp_note(raw, raw->line, "the numbered groups were taken for rows, and may be columns");
}

static void read_field(Reading *outer, Reading *field, RawQueue *grids) {
    for (RawPuzzle *raw; (raw = slp_next_raw(field)) != NULL;)
        slp_enqueue(outer->pool, grids, raw);
}

/* The lines keep their numbers if each string has a line of the file to itself. */
static void read_lines(Workspace *workspace, Value *list, RawQueue *grids) {
    Reading *reading = workspace->reading;
    uint64_t line = list[1].line;
    bool one_line = false;
    workspace->text.size = 0;
    FOR_MEMBERS(member, list) {
        one_line |= member->line != line++;
        slp_append(reading->budget, &workspace->text, slp_trim(member->text, "\n"));
        slp_append(reading->budget, &workspace->text, (Span){"\n", 1});
    }
    read_field(reading,
               slp_open_field(reading, slp_text(&workspace->text), list[1].line, one_line,
                              EXPECT_ANYTHING),
               grids);
}

void slp_read_grids(Workspace *workspace, Value *value, Shape shape, Expectation expectation,
                    RawQueue *grids) {
    Reading *reading = workspace->reading;
    if (value->raw != NULL) {
        slp_enqueue(reading->pool, grids, value->raw);
        value->raw = NULL;
    } else if (shape == SHAPE_SINGLE) {
        read_field(reading,
                   slp_open_field(reading, value->text, value->line, value->kind != VALUE_LINES,
                                  expectation),
                   grids);
    } else if (shape == SHAPE_LINES) {
        read_lines(workspace, value, grids);
    } else {
        RawPuzzle *raw = slp_new_raw(reading->pool, RAW_PUZZLE, value->line);
        for (size_t k = 1; k < value->extent; ++k)
            if (value[k].raw != NULL && !slp_is_sound(value[k].raw))
                slp_fault(raw, value[k].line, "%s", value[k].raw->fault);
        slp_clear_matrix(&workspace->matrix);
        if (shape == SHAPE_CELLS)
            read_flat(workspace, raw, value);
        else if (shape == SHAPE_ROWS)
            read_rows(workspace, raw, value, expectation);
        else if (shape == SHAPE_OBJECTS)
            slp_read_cell_objects(raw, value,
                                  workspace->side != 0 ? workspace->side
                                                       : slp_stated_side(reading->stated));
        else
            slp_read_cell_marks(raw, value);
        slp_enqueue(reading->pool, grids, raw);
    }
    if (value->extent > 1 && shape != SHAPE_CELLS && grids->first != NULL &&
        slp_is_sound(grids->last) && grids->last->kind == RAW_PUZZLE &&
        grids->last->side == slp_count_members(value))
        check_order(grids->last, value);
}
