#include "read/record/variant.h"

#include "puzzle/variants.h"
#include "read/record/regions.h"

void slp_open_cage(RawPuzzle *raw, size_t sum, uint64_t line) {
    RawVariant *variant = &raw->variant;
    const size_t first = variant->places.size;
    variant->line = variant->line != 0 ? variant->line : line;
    if (variant->cages.size == MAX_CELLS)
        slp_fault(raw, line, "there are more cages than cells");
    else
        PUSH(raw->budget, variant->cages, ((RawCage){line, sum, first, first}));
}

/* One place more than a grid has is sure to show as a repeat, so further ones are dropped. */
void slp_add_to_cage(RawPuzzle *raw, size_t row, size_t column) {
    RawVariant *variant = &raw->variant;
    if (variant->cages.size == 0 || variant->places.size > MAX_CELLS)
        return;
    PUSH(raw->budget, variant->places, ((Place){(uint8_t)row, (uint8_t)column}));
    variant->cages.at[variant->cages.size - 1].end = variant->places.size;
}

bool slp_read_box(Span text, size_t *rows, size_t *columns) {
    const Span first = {text.at, slp_min_size(text.size, slp_find(text, "x"))};
    size_t height = 0, width = 0;
    if (!slp_read_number(slp_trim(first, " "), &height) ||
        !slp_read_number(slp_trim(slp_after(text, first.size + 1), " "), &width) ||
        height > SUDOLP_MAX_SIDE || width > SUDOLP_MAX_SIDE || height * width < SUDOLP_MIN_SIDE ||
        height * width > SUDOLP_MAX_SIDE)
        return false;
    *rows = height;
    *columns = width;
    return true;
}

bool slp_has_variant(const RawPuzzle *raw) {
    const RawVariant *variant = &raw->variant;
    return variant->rules != 0 || variant->box_rows != 0 || variant->regions_line != 0 ||
           variant->cages.size > 0;
}

void slp_inherit(RawPuzzle *raw, const RawPuzzle *from) {
    RawVariant *own = &raw->variant;
    const RawVariant *more = &from->variant;
    if (!slp_is_sound(from))
        slp_fault(raw, from->line, "%s", from->fault);
    for (size_t k = 0; k < from->notes.size; ++k)
        slp_add_note(raw, &from->notes.at[k]);
    raw->more_notes += from->more_notes;
    own->line = own->line != 0 ? own->line : more->line;
    own->rules |= more->rules;
    if (own->box_rows == 0) {
        own->box_rows = more->box_rows;
        own->box_columns = more->box_columns;
    }
    if ((more->regions_line != 0 && own->regions_line != 0) ||
        (more->cages.size > 0 && own->cages.size > 0)) {
        slp_fault(raw, more->line != 0 ? more->line : from->line,
                  "the puzzle has two sets of regions or of cages");
        return;
    }
    own->regions_line += more->regions_line;
    slp_append_symbols(raw, &own->label_fields, more->label_fields.at, more->label_fields.size);
    slp_append_symbols(raw, &own->label_characters, more->label_characters.at,
                       more->label_characters.size);
    if (more->cages.size > 0 && RESERVE(raw->budget, own->cages, more->cages.size) &&
        RESERVE(raw->budget, own->places, more->places.size)) {
        ASSIGN(own->cages, more->cages);
        ASSIGN(own->places, more->places);
    }
}

size_t slp_variant_side(const RawVariant *variant) {
    size_t side = variant->box_rows * variant->box_columns, extent = 0;
    for (size_t k = 0; k < variant->places.size; ++k) {
        const Place place = variant->places.at[k];
        extent = slp_max_size(extent, slp_max_size(place.row, place.column) + 1);
    }
    if (side == 0 && variant->label_fields.size >= SMALLEST_PUZZLE)
        side = slp_square_side(variant->label_fields.size);
    if (side == 0)
        side = slp_square_side(variant->label_characters.size);
    if (side == 0 && (extent > CLASSIC_SIDE || variant->places.size == extent * extent))
        side = extent;
    return side >= SUDOLP_MIN_SIDE && side <= SUDOLP_MAX_SIDE ? side : CLASSIC_SIDE;
}

/* `owners` has the cage of each cell so far, from 1. */
static sudolp_error apply_cage(RawPuzzle *raw, size_t number, uint16_t *owners,
                               sudolp_puzzle *puzzle) {
    const RawCage *cage = &raw->variant.cages.at[number - 1];
    const size_t side = puzzle->side, count = cage->end - cage->first;
    size_t cells[SUDOLP_MAX_SIDE] = {0}, first = NONE;
    for (size_t k = 0; k < count && slp_is_sound(raw); ++k) {
        const Place place = raw->variant.places.at[cage->first + k];
        const size_t row = place.row, column = place.column, cell = row * side + column;
        if (row >= side || column >= side)
            slp_fault(raw, cage->line, "cage %zu has r%zuc%zu, which is outside a grid of side %zu",
                      number, row + 1, column + 1, side);
        else if (owners[cell] != 0)
            slp_fault(raw, cage->line, "r%zuc%zu is %s cage %u", row + 1, column + 1,
                      owners[cell] == number ? "twice in" : "already in", (unsigned)owners[cell]);
        else
            owners[cell] = (uint16_t)number;
        cells[k % side] = cell;
        first = slp_min_size(first, cell);
    }
    const size_t least = count * (count + 1) / 2;
    if (count == 0)
        slp_fault(raw, cage->line, "cage %zu has no cells", number);
    else if (count > side)
        slp_fault(raw, cage->line, "cage %zu, at %s, has %zu cells, and there are only %zu digits",
                  number, slp_cell_name(puzzle, first).text, count, side);
    else if (cage->sum != 0 && !slp_is_possible_sum(puzzle, count, cage->sum))
        slp_fault(raw, cage->line,
                  "cage %zu, at %s, has the sum %zu, but %zu cell%s from %zu to %zu", number,
                  slp_cell_name(puzzle, first).text, cage->sum, count,
                  count == 1 ? " makes" : "s make", least, least + count * (side - count));
    return slp_is_sound(raw) ? sudolp_puzzle_add_cage(puzzle, count, cells, cage->sum)
                             : SUDOLP_ERROR_INPUT;
}

sudolp_error slp_apply_variant(RawPuzzle *raw, sudolp_puzzle *puzzle) {
    const RawVariant *variant = &raw->variant;
    const uint64_t line = variant->line != 0 ? variant->line : raw->line;
    uint8_t regions[MAX_CELLS];
    uint16_t owners[MAX_CELLS];
    if ((variant->rules & NAMED_JIGSAW) != 0 && variant->regions_line == 0)
        slp_fault(raw, line, "a jigsaw with no regions");
    if ((variant->rules & NAMED_KILLER) != 0 && variant->cages.size == 0)
        slp_fault(raw, line, "a killer with no cages");
    if ((variant->rules & SUDOLP_RULE_WINDOKU) != 0 && puzzle->box_rows != puzzle->box_columns)
        slp_fault(raw, line, "windoku needs square boxes, and these are %zux%zu", puzzle->box_rows,
                  puzzle->box_columns);
    if (!slp_is_sound(raw) ||
        (variant->regions_line != 0 && !slp_number_regions(raw, puzzle->side, regions)))
        return SUDOLP_ERROR_INPUT;
    sudolp_error error = sudolp_puzzle_add_rules(puzzle, variant->rules & ALL_RULES);
    if (error == SUDOLP_OK && variant->regions_line != 0)
        error = sudolp_puzzle_set_regions(puzzle, regions);
    memset(owners, 0, puzzle->cells * sizeof *owners);
    for (size_t number = 1; number <= variant->cages.size && error == SUDOLP_OK; ++number)
        error = apply_cage(raw, number, owners, puzzle);
    return error;
}
