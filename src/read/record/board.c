#include "read/record/board.h"

#include "read/record/regions.h"
#include "read/record/variant.h"

void slp_list_cell(Board *board, CellList *list, size_t cell) {
    if (list->count < LENGTH(list->at))
        list->at[list->count++] = (Cell)cell;
    else
        slp_fault(board->raw, board->line, "a rule has more than %zu cells", LENGTH(list->at));
}

void slp_list_ray(Board *board, CellList *list, int row, int column, int down, int across) {
    const int side = (int)board->side;
    for (; row >= 0 && row < side && column >= 0 && column < side; row += down, column += across)
        slp_list_cell(board, list, (size_t)row * board->side + (size_t)column);
}

static void add_cells(Board *board, const Cell *cells, size_t count) {
    for (size_t k = 0; k < count && board->side > 0; ++k)
        slp_add_place(board->raw, cells[k] / board->side, cells[k] % board->side);
}

static void lay(Board *board, const RuleKind *kind, size_t number, const Cell *cells,
                size_t count) {
    if (count == 0 || (count == 1 && kind->layout == LAYOUT_PATH))
        return;
    slp_open_rule(board->raw, kind, board->line);
    if (number != NONE)
        slp_add_number(board->raw, number);
    add_cells(board, cells, count);
}

/* An editor lets cages overlap and have any sum, which the rule `cage` takes for a slip. */
static bool take_cage(Board *board, size_t sum, const Cell *cells, size_t count) {
    const size_t least = count * (count + 1) / 2;
    bool plain = count <= board->side &&
                 (sum == NONE || (sum >= least && sum <= least + count * (board->side - count)));
    for (size_t k = 0; k < count; ++k)
        plain &= !board->caged[cells[k]];
    for (size_t k = 0; k < count; ++k)
        board->caged[cells[k]] |= plain;
    return plain;
}

void slp_lay_rule(Board *board, const char *name, size_t number, const Cell *cells, size_t count) {
    const bool is_cage = strcmp(name, "cage") == 0;
    number = is_cage && number == 0 ? NONE : number;
    const bool is_split = is_cage && !take_cage(board, number, cells, count);
    if (is_split)
        lay(board, slp_kind_called("distinct"), NONE, cells, count);
    if (!is_split || number != NONE)
        lay(board, slp_kind_called(is_split ? "sum" : name), number, cells, count);
}

void slp_lay_quadruple(Board *board, size_t top_left, const size_t *digits, size_t count) {
    if (count == 0)
        return;
    slp_open_rule(board->raw, slp_kind_called("quadruple"), board->line);
    for (size_t k = 0; k < count; ++k)
        slp_add_number(board->raw, digits[k]);
    for (size_t k = 0; k < 4; ++k)
        slp_add_place(board->raw, top_left / board->side + k / 2, top_left % board->side + k % 2);
}

void slp_lay_relation(Board *board, const DigitPairs *pairs, const Cell *cells, size_t count) {
    const size_t side = board->side;
    if (count < 2 || !slp_is_sound(board->raw))
        return;
    slp_open_rule(board->raw, slp_kind_called("relation"), board->line);
    for (size_t k = 0; k < side * side; ++k)
        if ((pairs->masks[k / side] & slp_bit(k % side)) != 0) {
            slp_add_number(board->raw, k / side + 1);
            slp_add_number(board->raw, k % side + 1);
        }
    add_cells(board, cells, count);
}

void slp_lay_equal_cells(Board *board, const CellList *cells) {
    for (size_t k = 1; k < cells->count; ++k)
        slp_lay_rule(board, "clone", NONE, cells->at + k - 1, 2);
}

/* The entry that says the same as the three sets, or NULL. */
static const char *name_of_cycle(size_t side, const DigitPairs *pairs) {
    bool entropic = side % 3 == 0, modular = true;
    for (size_t k = 0; k < side * side; ++k) {
        const size_t a = k / side, b = k % side;
        const bool allowed = (pairs->masks[a] & slp_bit(b)) != 0;
        entropic &= allowed == (3 * a / side != 3 * b / side);
        modular &= allowed == (a % 3 != b % 3);
    }
    return entropic ? "entropic" : modular ? "modular" : NULL;
}

void slp_lay_cycle(Board *board, const uint64_t *sets, size_t count, const CellList *path) {
    DigitPairs pairs = {{0}};
    uint64_t all = 0;
    for (size_t k = 0; k < count; ++k) {
        if ((all & sets[k]) != 0)
            slp_fault(board->raw, board->line, "a line has sets of digits that overlap");
        all |= sets[k];
    }
    for (size_t k = 0; k < count; ++k)
        for (size_t digit = 0; digit < board->side; ++digit)
            pairs.masks[digit] |= (sets[k] & slp_bit(digit)) != 0 ? all & ~sets[k] : 0;
    const char *name = count == 3 ? name_of_cycle(board->side, &pairs) : NULL;
    if (name != NULL) {
        slp_lay_rule(board, name, NONE, path->at, path->count);
        return;
    }
    for (size_t step = 1; step < count; ++step)
        for (size_t first = 0; first < step; ++first) {
            CellList spaced = {.count = 0};
            for (size_t k = first; k < path->count; k += step)
                slp_list_cell(board, &spaced, path->at[k]);
            slp_lay_relation(board, &pairs, spaced.at, spaced.count);
        }
}

/* A run of bare edges along a row or column is one rule. */
void slp_lay_bare_edges(Board *board, const DigitPairs *pairs, const Edges *excused) {
    const size_t side = board->side;
    for (size_t house = 0; house < 2 * side; ++house) {
        const bool down = house >= side;
        Cell run[SUDOLP_MAX_SIDE];
        for (size_t k = 0, count = 0; k < side; ++k) {
            const size_t cell = down ? k * side + house - side : house * side + k;
            run[count++] = (Cell)cell;
            if (k + 1 == side || excused->at[2 * cell + down]) {
                slp_lay_relation(board, pairs, run, count);
                count = 0;
            }
        }
    }
}

/* The rule of the table passes over dots, so each gets a least difference of 2. */
void slp_lay_nonconsecutive(Board *board) {
    RawVariant *variant = &board->raw->variant;
    variant->rules |= SUDOLP_RULE_NONCONSECUTIVE;
    for (size_t k = 0, end = variant->stated.size; k < end; ++k) {
        const RawRule dot = variant->stated.at[k];
        if (dot.kind->edge != EDGE_DOT || dot.first_place + 2 > variant->places.size)
            continue;
        const Place *ends = variant->places.at + dot.first_place;
        const Cell cells[] = {(Cell)(ends[0].row * board->side + ends[0].column),
                              (Cell)(ends[1].row * board->side + ends[1].column)};
        slp_lay_rule(board, "whisper", 2, cells, 2);
    }
}

size_t slp_usual_box(size_t side, size_t cell) {
    const size_t rows = slp_default_box_rows(side);
    return cell / side / rows * rows + cell % side / (side / rows);
}

void slp_lay_regions(Board *board, const uint8_t *labels) {
    const size_t side = board->side, cells = side * side;
    RawVariant *variant = &board->raw->variant;
    size_t sizes[UINT8_MAX + 1] = {0};
    uint8_t of_box[SUDOLP_MAX_SIDE] = {0};
    Symbol symbols[MAX_CELLS];
    bool fills = !board->has_regions, usual = true;
    for (size_t cell = 0; cell < cells; ++cell) {
        ++sizes[symbols[cell] = labels[cell]];
        of_box[slp_usual_box(side, cell)] = labels[cell];
    }
    for (size_t cell = 0; cell < cells; ++cell) {
        fills &= labels[cell] != UINT8_MAX && sizes[labels[cell]] == side;
        usual &= labels[cell] == of_box[slp_usual_box(side, cell)];
    }
    if (fills) {
        board->has_regions = true;
        variant->box_rows = slp_default_box_rows(side);
        variant->box_columns = side / variant->box_rows;
        if (!usual)
            slp_set_labels(board->raw, symbols, cells, board->line);
    }
    for (size_t label = 0; label < UINT8_MAX && !fills; ++label) {
        CellList region = {.count = 0};
        for (size_t cell = 0; region.count < sizes[label]; ++cell)
            if (labels[cell] == label)
                slp_list_cell(board, &region, cell);
        slp_lay_rule(board, "distinct", NONE, region.at, region.count);
    }
}
