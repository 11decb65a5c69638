#include "read/formats/sheet.h"

enum {
    WIDEST_GAP = 4, /* between grids that stand side by side */
    MOST_STRAYS = 2 /* rows past the end of a grid, which are its fault rather than another grid */
};

static const SheetField NOTHING = {.symbol = SYMBOL_EMPTY};

/* What is known of the grid while it is looked for. */
typedef struct {
    Sheet *sheet;
    SheetLayout layout;
    size_t top, left; /* it starts no earlier */
    bool top_known, left_known;
    size_t first, run; /* its first row that is not empty, and how many surely belong to it */
    size_t highest;    /* digit */
    size_t from, to;   /* the columns that those rows occupy */
    bool written;      /* some blanks are written out, so empty fields may well be margins */
} Search;

bool slp_is_empty_row(const SheetRow *row) {
    for (size_t k = 0; k < row->count; ++k)
        if (slp_is_occupied(&row->fields[k]))
            return false;
    return true;
}

static const SheetField *field_at(const Sheet *sheet, size_t row, size_t column) {
    return row < sheet->height && column < SHEET_COLUMNS ? &sheet->rows[row].fields[column]
                                                         : &NOTHING;
}

static bool is_clue(const SheetField *field) {
    return field->kind == FIELD_CELL && !slp_may_be_blank(field->symbol);
}

static bool is_empty(const Sheet *sheet, size_t row) {
    return row >= sheet->height || slp_is_empty_row(&sheet->rows[row]);
}

static size_t usual_width(const Search *search) {
    size_t votes[SHEET_COLUMNS + 1] = {0}, width = 0;
    for (size_t r = search->first; r < search->first + search->run; ++r)
        ++votes[search->sheet->rows[r].count];
    for (size_t count = 1; count < LENGTH(votes); ++count)
        width = votes[count] >= votes[width] ? count : width;
    return width;
}

/* A letter counts on from 9 if there are digits too. A number above the width is a slip. */
static void survey(Search *search) {
    const Sheet *sheet = search->sheet;
    size_t letter = 0;
    for (search->first = search->top; search->first < sheet->height; ++search->first)
        if (!is_empty(sheet, search->first))
            break;
    const size_t most = search->first < sheet->height ? sheet->rows[search->first].count : 0;
    for (search->run = 0; search->first + search->run < sheet->height; ++search->run)
        if (search->run >= SUDOLP_MIN_SIDE &&
            (search->run >= most || is_empty(sheet, search->first + search->run)))
            break;
    const size_t width = search->layout.width = usual_width(search);
    search->highest = search->to = 0;
    search->from = width;
    search->written = false;
    for (size_t r = search->first; r < search->first + search->run; ++r)
        for (size_t k = 0; k < width && sheet->rows[r].count == width; ++k) {
            const SheetField *field = field_at(sheet, r, k);
            if (!slp_is_occupied(field))
                continue;
            search->from = slp_min_size(search->from, k);
            search->to = slp_max_size(search->to, k + 1);
            search->written |= field->kind == FIELD_CELL && !is_clue(field);
            letter = is_clue(field) ? slp_max_size(letter, slp_letter(field->symbol)) : letter;
            if (is_clue(field) && field->symbol <= width)
                search->highest = slp_max_size(search->highest, field->symbol);
        }
    letter += letter > 0 && search->highest > 0 ? CLASSIC_SIDE : 0;
    search->highest = slp_max_size(search->highest, letter <= width ? letter : 0);
    search->from = slp_min_size(search->from, search->to);
}

/* Where blanks are written, empty fields are padding; it goes if it differs from row to row. Past
 * side 9, one 0 in a row may be a digit. */
static void drop_uneven_padding(Search *search) {
    Sheet *sheet = search->sheet;
    const SheetRow *model = &sheet->rows[search->first + search->run / 2];
    size_t written = 0;
    bool uneven = false;
    for (size_t r = search->first; r < search->first + search->run; ++r) {
        const SheetRow *row = &sheet->rows[r];
        size_t zeros = 0, blanks = 0, cells = 0;
        for (size_t k = 0; k < row->count; ++k) {
            const SheetField *field = &row->fields[k];
            cells += field->kind == FIELD_CELL;
            zeros += field->kind == FIELD_CELL && field->symbol == 0;
            blanks += field->kind == FIELD_CELL && slp_is_blank(field->symbol);
            uneven |= field->kind == FIELD_EMPTY && model->fields[k].kind == FIELD_CELL;
            uneven |= field->kind == FIELD_CELL && model->fields[k].kind == FIELD_EMPTY;
        }
        uneven |= row->count != model->count;
        written += blanks > 0 || zeros > 1 ||
                   (zeros > 0 && cells <= CLASSIC_SIDE && model->count <= CLASSIC_SIDE);
    }
    for (size_t r = 0; uneven && 2 * written > search->run && r < sheet->height; ++r) {
        SheetRow *row = &sheet->rows[r];
        size_t kept = 0;
        for (size_t k = 0; k < row->count; ++k) {
            const SheetField field = row->fields[k];
            row->fields[k] = NOTHING;
            if (field.kind != FIELD_EMPTY)
                row->fields[kept++] = field;
        }
        row->count = kept;
    }
}

/* How many fields count up from 0, 1 or A, along a row or else down a column. */
static size_t count_labels(const Sheet *sheet, size_t row, size_t column, bool along) {
    const SheetField *first = field_at(sheet, row, column);
    size_t count = 0;
    if (first->symbol > 1 && slp_letter(first->symbol) != 1)
        return 0;
    for (;; ++count) {
        const SheetField *field =
            field_at(sheet, row + (along ? 0 : count), column + (along ? count : 0));
        if (!slp_is_occupied(field) || field->symbol != first->symbol + count)
            return count >= SUDOLP_MIN_SIDE ? count : 0;
    }
}

/* Whether they cannot be clues: they are words, start at 0, are letters beside digits, or clash. */
static bool are_surely_labels(const Sheet *sheet, size_t row, size_t column, size_t count,
                              bool along) {
    const SheetField *first = field_at(sheet, row, column);
    bool sure = first->kind == FIELD_LABEL || first->symbol == 0;
    for (size_t k = 0; k < count; ++k)
        for (size_t away = 1; away < count; ++away) {
            const SheetField *field =
                field_at(sheet, row + (along ? away : k), column + (along ? k : away));
            sure |= is_clue(field) && (field->symbol == first->symbol + k ||
                                       (field->symbol < SYMBOL_HUGE && first->symbol > 1));
        }
    return sure;
}

/* How many labels a row has, if it has nothing else; `*column` is the first. */
static size_t ruler_length(const Sheet *sheet, size_t row, size_t *column) {
    size_t cells = 0;
    for (size_t k = SHEET_COLUMNS; k-- > 0;)
        if (slp_is_occupied(field_at(sheet, row, k))) {
            *column = k;
            ++cells;
        }
    return cells > 0 && count_labels(sheet, row, *column, true) == cells ? cells : 0;
}

static bool parts_grids(const Sheet *sheet, size_t row) {
    size_t column = 0;
    return is_empty(sheet, row) || ruler_length(sheet, row, &column) > 0;
}

static void take_ruler(Search *search) {
    const Sheet *sheet = search->sheet;
    const size_t row = search->first;
    size_t column = 0;
    const size_t count = ruler_length(sheet, row, &column);
    const bool sure = count > 0 && are_surely_labels(sheet, row, column, count, true);
    if (!sure && (count == 0 || row + count >= sheet->height || !is_empty(sheet, row + count + 1)))
        return;
    search->layout.assumed = !sure && is_empty(sheet, row + count);
    search->layout.headed = search->left_known = true;
    search->layout.side = count;
    search->top = row + 1;
    search->left = column;
}

static void take_row_labels(Search *search) {
    Sheet *sheet = search->sheet;
    const size_t column = search->from, side = search->layout.side;
    size_t count = count_labels(sheet, search->first, column, false);
    count = side != 0 && count >= side ? side : count;
    if (count == 0 || column + count >= search->layout.width ||
        (search->left_known && column >= search->left &&
         sheet->rows[search->top - 1].count == search->layout.width))
        return;
    if (!search->left_known && search->to <= column + count &&
        !are_surely_labels(sheet, search->first, column, count, false)) {
        search->layout.assumed = true;
        return;
    }
    for (size_t k = 0; k < count; ++k)
        sheet->rows[search->first + k].fields[column] = NOTHING;
    search->layout.side = side != 0 ? side : count;
    search->top = search->first;
    search->top_known = true;
    search->left = slp_max_size(search->left, column + 1);
}

static size_t side_with_boxes(size_t least) {
    size_t side = slp_max_size(least, SUDOLP_MIN_SIDE);
    while (side < SUDOLP_MAX_SIDE && slp_default_box_rows(side) == 1)
        ++side;
    return side;
}

static bool is_on_axis(Axis axis, size_t place) {
    return place >= axis.first && place <= slp_axis_place(axis, axis.count - 1) &&
           (place - axis.first) % (axis.period + axis.gap) < axis.period;
}

static bool covers_columns(const Search *search, Axis columns) {
    const Sheet *sheet = search->sheet;
    if (slp_axis_place(columns, columns.count - 1) >= search->layout.width)
        return false;
    for (size_t r = search->first; r < search->first + search->run; ++r)
        for (size_t k = search->from; k < search->to; ++k)
            if (sheet->rows[r].count == search->layout.width &&
                slp_is_occupied(field_at(sheet, r, k)) && !is_on_axis(columns, k))
                return false;
    return true;
}

/* Cells that span more columns than their digits call for: empty columns part the boxes of a grid,
 * or grids side by side. */
static bool find_gaps(Search *search) {
    const size_t side = side_with_boxes(slp_max_size(search->highest, search->layout.side));
    const size_t span = search->to - search->from;
    const size_t periods[] = {side / slp_default_box_rows(side), side};
    if (span <= side || search->highest + 1 < side || search->left_known)
        return false;
    for (size_t k = 0; k < LENGTH(periods); ++k)
        for (size_t gap = 1; gap <= (k == 0 ? 1 : WIDEST_GAP); ++gap)
            for (size_t shift = 0; shift <= 1 && search->left + shift <= search->from; ++shift) {
                const size_t grids = k == 0 ? 1 : (span + shift + side + gap - 1) / (side + gap);
                const Axis columns = {search->from - shift, grids * side, periods[k], gap};
                if (!covers_columns(search, columns))
                    continue;
                search->layout.side = side;
                search->layout.columns = columns;
                return true;
            }
    return false;
}

/* The least side that holds the cells; or that of the whole sheet, if the cells leave room. */
static size_t guess_side(const Search *search) {
    const size_t width = search->layout.width - search->left, span = search->to - search->from;
    const size_t height = search->sheet->height - search->top;
    const size_t least = slp_max_size(span, search->highest), side = side_with_boxes(least);
    const bool tight = least == span && least == search->run && least >= SUDOLP_MIN_SIDE;
    if (side >= width || (width == height && width == CLASSIC_SIDE))
        return tight && least < width && (height < width || search->written) ? least : width;
    const bool inset = search->from > search->left && search->first > search->top;
    if (tight || (search->highest == side && (side == CLASSIC_SIDE || inset)))
        return least;
    if (side == CLASSIC_SIDE - 1 && height >= CLASSIC_SIDE)
        return CLASSIC_SIDE;
    return height >= width && side_with_boxes(width) == width ? width : side;
}

/* Whether a box has a digit twice. That is all that moving a grid's edge can change. */
static bool has_clash(const Sheet *sheet, Axis rows, Axis columns, size_t side) {
    const size_t high = slp_default_box_rows(side), wide = side / high;
    for (size_t box = 0; box < side; ++box) {
        Symbol seen[SHEET_COLUMNS];
        size_t count = 0;
        for (size_t k = 0; k < side; ++k) {
            const SheetField *field =
                field_at(sheet, slp_axis_place(rows, box / high * high + k / wide),
                         slp_axis_place(columns, box % high * wide + k % wide));
            for (size_t other = 0; is_clue(field) && other < count; ++other)
                if (seen[other] == field->symbol)
                    return true;
            if (is_clue(field))
                seen[count++] = field->symbol;
        }
    }
    return false;
}

/* Whether the rows lie within the sheet, with nothing in their gaps. */
static bool fits_rows(const Sheet *sheet, Axis rows) {
    const size_t last = slp_axis_place(rows, rows.count - 1);
    for (size_t r = rows.first; r <= last; ++r)
        if (r >= sheet->height || (!is_on_axis(rows, r) && !is_empty(sheet, r)))
            return false;
    return true;
}

/* Empty rows part the bands if there is one after each, and the grid then runs past its side. */
static Axis shape_of_rows(const Search *search) {
    const size_t side = search->layout.side;
    const Axis banded = {search->first, side, slp_default_box_rows(side), 1};
    const bool parted = banded.period > 1 && fits_rows(search->sheet, banded) &&
                        !is_empty(search->sheet, search->first + side) &&
                        (side > SUDOLP_MIN_SIDE || search->layout.columns.gap > 0 ||
                         is_empty(search->sheet, search->first + side + 1));
    return parted ? banded : (Axis){search->first, side, side, 0};
}

/* Stacked grids with no margin at their sides are taken to have none above, unless a row may part
 * this grid from the one before. */
static bool is_flush(const Search *search) {
    const size_t side = search->layout.side;
    return search->layout.width == side &&
           (search->sheet->starts || !is_empty(search->sheet, search->first + side));
}

/* Tries each place that holds all the cells, the lowest first, since a spreadsheet saves the empty
 * rows above its cells and not those below. False if there is none. */
static bool place_grid(Search *search, bool must_be_parted) {
    SheetLayout *layout = &search->layout;
    const Sheet *sheet = search->sheet;
    const size_t side = layout->side;
    const Axis shape = shape_of_rows(search), across = layout->columns;
    const size_t lefts = across.gap > 0 || search->left_known ? 1 : side;
    size_t places = 0, sound = 0;
    for (size_t up = 0; up < (shape.gap > 0 ? 1 : side) && search->top + up <= search->first; ++up)
        for (size_t back = 0; back < lefts && search->left + back <= across.first; ++back) {
            Axis rows = shape, columns = across;
            rows.first -= up;
            columns.first -= back;
            bool parted = true;
            for (size_t r = slp_axis_place(rows, side - 1) + 1; r <= shape.first + side; ++r)
                parted &=
                    up == 0 ? parts_grids(sheet, r) : r == shape.first + side || is_empty(sheet, r);
            if ((search->top_known ? rows.first != search->top : must_be_parted && !parted) ||
                !fits_rows(sheet, rows) || !covers_columns(search, columns))
                continue;
            const bool clash = has_clash(sheet, rows, columns, side);
            if (places++ == 0 || (!clash && sound == 0)) {
                layout->rows = rows;
                layout->columns = columns;
            } else if (!clash) {
                const bool stacked = must_be_parted && layout->rows.first + side < sheet->height;
                layout->open |= columns.first != layout->columns.first || stacked;
                if (rows.first == 0 && (stacked ? is_flush(search) : sheet->titled)) {
                    layout->rows = rows;
                    layout->open &= !stacked;
                }
            }
            sound += !clash;
        }
    layout->assumed |= places > 1;
    return places > 0;
}

static bool is_empty_column(const Search *search, size_t column) {
    for (size_t k = 0; k < search->layout.side; ++k)
        if (slp_is_occupied(
                field_at(search->sheet, slp_axis_place(search->layout.rows, k), column)))
            return false;
    return true;
}

/* On a sheet that is more than the grid, an empty edge may be a margin, with the grid's own empty
 * edge left unsaved on the other side. One of just the grid's size is doubted only if a box
 * clashes, or if a smaller grid would do. */
static bool has_doubtful_edge(const Search *search) {
    const SheetLayout *layout = &search->layout;
    const size_t last = layout->side - 1;
    const bool top = is_empty(search->sheet, layout->rows.first);
    const bool left = is_empty_column(search, layout->columns.first);
    if (layout->width == layout->side && search->sheet->height - search->top == layout->side)
        return (top && left && search->highest < layout->side) ||
               ((top || left) &&
                has_clash(search->sheet, layout->rows, layout->columns, layout->side));
    return (!search->top_known &&
            (top || is_empty(search->sheet, slp_axis_place(layout->rows, last)))) ||
           (!search->left_known && (layout->width > layout->side || search->first > search->top) &&
            left);
}

/* How many rows there are from the first to the last that is not empty, within a limit. */
static size_t filled_height(const Search *search, size_t limit) {
    size_t height = slp_min_size(limit, search->sheet->height - search->first);
    while (height > 0 && is_empty(search->sheet, search->first + height - 1))
        --height;
    return height;
}

static void find_grid(Search *search) {
    SheetLayout *layout = &search->layout;
    const size_t side = layout->side, span = search->to - search->from;
    search->run = slp_min_size(side, search->sheet->height - search->first);
    const size_t height = filled_height(search, side + MOST_STRAYS + 1);
    const bool starts_above =
        search->first > search->top && is_empty(search->sheet, search->first + side - 1);
    const bool stray = !starts_above && height > side && height <= side + MOST_STRAYS &&
                       !search->top_known && !parts_grids(search->sheet, search->first + side) &&
                       shape_of_rows(search).gap == 0;
    if (!stray && side >= SUDOLP_MIN_SIDE && side <= SUDOLP_MAX_SIDE &&
        (place_grid(search, true) || place_grid(search, false))) {
        layout->assumed |= has_doubtful_edge(search);
        return;
    }
    const size_t rows = stray || height < side ? height : side;
    const size_t columns = slp_max_size(span, side);
    layout->rows = (Axis){search->first, rows, SHEET_ROWS, 0};
    layout->columns =
        (Axis){slp_min_size(search->from, layout->width - slp_min_size(columns, layout->width)),
               columns, SHEET_COLUMNS, 0};
    layout->side = columns;
    layout->assumed = true;
}

SheetLayout slp_lay_out_sheet(Sheet *sheet, size_t side) {
    Search search = {.sheet = sheet};
    SheetLayout *layout = &search.layout;
    survey(&search);
    const size_t small = slp_small_side(layout->width);
    const Axis whole = {0, layout->width, layout->width, 0};
    if (small != 0 &&
        (side == small ||
         (side == 0 && search.highest > 0 && search.highest <= small &&
          (sheet->height != whole.count || has_clash(sheet, whole, whole, whole.count)) &&
          search.to - search.from > 2 * small + WIDEST_GAP))) {
        layout->row_puzzles = true;
        layout->rows = (Axis){search.first, search.run, SHEET_ROWS, 0};
        return *layout;
    }
    drop_uneven_padding(&search);
    survey(&search);
    take_ruler(&search);
    survey(&search);
    take_row_labels(&search);
    survey(&search);
    if (!find_gaps(&search)) {
        if (layout->side == 0)
            layout->side = side >= search.to - search.from && side != 0 && side <= layout->width
                               ? side
                               : guess_side(&search);
        layout->side = slp_max_size(layout->side, 1);
        const size_t first =
            search.left_known ? search.left : slp_max_size(search.from, search.left);
        layout->columns = (Axis){first, layout->side, layout->side, 0};
    }
    find_grid(&search);
    return *layout;
}
