#include "read/record/variant.h"

#include "puzzle/add_rule.h"
#include "read/record/regions.h"

enum {
    MOST_ARGUMENTS = 1 << 18 /* of all the rules of one puzzle */
};

static bool has_room(RawPuzzle *raw, size_t count, uint64_t line) {
    if (count >= MOST_ARGUMENTS)
        slp_fault(raw, line, "the rules have more than %d cells or numbers", MOST_ARGUMENTS);
    return count < MOST_ARGUMENTS;
}

void slp_open_rule(RawPuzzle *raw, const RuleKind *kind, uint64_t line) {
    RawVariant *variant = &raw->variant;
    variant->line = variant->line != 0 ? variant->line : line;
    variant->cages += kind->drawing.shape == MARK_CAGE && kind == slp_kind_called("cage");
    if (has_room(raw, variant->stated.size, line))
        PUSH(raw->budget, variant->stated,
             ((RawRule){kind, line, variant->numbers.size, variant->places.size}));
}

void slp_add_number(RawPuzzle *raw, size_t number) {
    if (has_room(raw, raw->variant.numbers.size, raw->variant.line))
        PUSH(raw->budget, raw->variant.numbers, (int32_t)slp_min_size(number, INT32_MAX));
}

void slp_add_place(RawPuzzle *raw, size_t row, size_t column) {
    const Place place = {(uint8_t)slp_min_size(row, UINT8_MAX),
                         (uint8_t)slp_min_size(column, UINT8_MAX)};
    if (has_room(raw, raw->variant.places.size, raw->variant.line))
        PUSH(raw->budget, raw->variant.places, place);
}

void slp_open_cage(RawPuzzle *raw, size_t sum, uint64_t line) {
    slp_open_rule(raw, slp_kind_called("cage"), line);
    if (sum != 0)
        slp_add_number(raw, sum);
}

/* Where the arguments of a rule end. */
static RawRule end_of(const RawVariant *variant, size_t index) {
    return index + 1 < variant->stated.size
               ? variant->stated.at[index + 1]
               : (RawRule){NULL, 0, variant->numbers.size, variant->places.size};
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
           variant->stated.size > 0;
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
        (more->cages > 0 && own->cages > 0)) {
        slp_fault(raw, more->line != 0 ? more->line : from->line,
                  "the puzzle has two sets of regions or of cages");
        return;
    }
    own->regions_line += more->regions_line;
    slp_append_symbols(raw, &own->label_fields, more->label_fields.at, more->label_fields.size);
    slp_append_symbols(raw, &own->label_characters, more->label_characters.at,
                       more->label_characters.size);
    for (size_t k = 0; k < more->stated.size; ++k) {
        const RawRule rule = more->stated.at[k], end = end_of(more, k);
        slp_open_rule(raw, rule.kind, rule.line);
        for (size_t n = rule.first_number; n < end.first_number; ++n)
            slp_add_number(raw, (size_t)more->numbers.at[n]);
        for (size_t p = rule.first_place; p < end.first_place; ++p)
            slp_add_place(raw, more->places.at[p].row, more->places.at[p].column);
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
    if (side == 0 && (extent > CLASSIC_SIDE || (variant->places.size == extent * extent &&
                                                variant->cages == variant->stated.size)))
        side = extent;
    return side >= SUDOLP_MIN_SIDE && side <= SUDOLP_MAX_SIDE ? side : CLASSIC_SIDE;
}

/* A message counts the rules of each kind from 1. */
static size_t number_of(const RawVariant *variant, size_t index) {
    size_t number = 0;
    for (size_t k = 0; k <= index; ++k)
        number += variant->stated.at[k].kind == variant->stated.at[index].kind;
    return number;
}

static sudolp_error apply_rule(RawPuzzle *raw, size_t index, sudolp_puzzle *puzzle) {
    const RawVariant *variant = &raw->variant;
    const RawRule own = variant->stated.at[index], end = end_of(variant, index);
    const size_t side = puzzle->side, numbers = end.first_number - own.first_number;
    Cell cells[MOST_RULE_CELLS];
    char cause[MESSAGE_SIZE];
    const Rule rule = {
        own.kind, puzzle, numbers > 0 ? variant->numbers.at + own.first_number : NULL,
        numbers,  cells,  end.first_place - own.first_place};
    for (size_t k = 0; k < rule.cell_count; ++k) {
        const size_t row = variant->places.at[own.first_place + k].row;
        const size_t column = variant->places.at[own.first_place + k].column;
        if (row >= side || column >= side) {
            slp_fault(raw, own.line, "%s %zu has r%zuc%zu, which is outside a grid of side %zu",
                      own.kind->name, number_of(variant, index), row + 1, column + 1, side);
            return SUDOLP_ERROR_INPUT;
        }
        cells[k % MOST_RULE_CELLS] = (Cell)(row * side + column);
    }
    const sudolp_error error = slp_add_rule(puzzle, &rule, cause);
    if (error != SUDOLP_ERROR_ARGUMENT)
        return error;
    if (rule.cell_count > 0)
        slp_fault(raw, own.line, "%s %zu, at %s, %s", own.kind->name, number_of(variant, index),
                  slp_cell_name(puzzle, cells[0]).text, cause);
    slp_fault(raw, own.line, "%s %zu %s", own.kind->name, number_of(variant, index), cause);
    return SUDOLP_ERROR_INPUT;
}

sudolp_error slp_apply_variant(RawPuzzle *raw, sudolp_puzzle *puzzle) {
    const RawVariant *variant = &raw->variant;
    const uint64_t line = variant->line != 0 ? variant->line : raw->line;
    uint8_t regions[MAX_CELLS];
    if ((variant->rules & NAMED_JIGSAW) != 0 && variant->regions_line == 0)
        slp_fault(raw, line, "a jigsaw with no regions");
    if ((variant->rules & NAMED_KILLER) != 0 && variant->cages == 0)
        slp_fault(raw, line, "a killer with no cages");
    if ((variant->rules & SUDOLP_RULE_WINDOKU) != 0 && puzzle->box_rows != puzzle->box_columns)
        slp_fault(raw, line, "windoku needs square boxes, and these are %zux%zu", puzzle->box_rows,
                  puzzle->box_columns);
    if (!slp_is_sound(raw) ||
        (variant->regions_line != 0 && !slp_number_regions(raw, puzzle->side, regions)))
        return SUDOLP_ERROR_INPUT;
    sudolp_error error =
        variant->regions_line != 0 ? sudolp_puzzle_set_regions(puzzle, regions) : SUDOLP_OK;
    if (error == SUDOLP_OK && variant->rules != 0)
        error = sudolp_puzzle_add_rules(puzzle, variant->rules & ALL_RULES);
    for (size_t k = 0; k < variant->stated.size && error == SUDOLP_OK; ++k)
        error = apply_rule(raw, k, puzzle);
    return error;
}
