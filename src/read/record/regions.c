#include "read/record/regions.h"

#include <stdio.h>

#define BETWEEN_LABELS " \t,|+-/"

enum {
    MOST_BLANKS = 2 /* among labels; more make it a puzzle */
};

/* A run of these is the empty fields of a row, not a region. */
static bool is_delimiter(Symbol symbol) {
    return (symbol & ~0xFF) == SYMBOL_CHARACTER && slp_among((char)(symbol & 0xFF), ",;|\t");
}

/* Connected regions have at least count - side pairs of equal neighbours, and a sound grid has none
 * but among its blanks. Half as many will do, so that damaged labels are still known as labels. */
bool slp_is_region_map(const Symbol *cells, size_t count, size_t side) {
    size_t touching = 0, first = 0, blanks = 0;
    if (side < SUDOLP_MIN_SIDE || count <= side)
        return false;
    for (size_t cell = 0; cell < count; ++cell) {
        blanks += slp_is_blank(cells[cell]);
        if (blanks > MOST_BLANKS || cells[cell] >= SYMBOL_MARKS)
            return false;
        first += cells[cell] == cells[0];
        if (slp_may_be_blank(cells[cell]) || is_delimiter(cells[cell]))
            continue;
        touching += cell % side > 0 && cells[cell] == cells[cell - 1];
        touching += cell >= side && cells[cell] == cells[cell - side];
    }
    return 2 * touching >= count - side && first <= 2 * side;
}

bool slp_is_region_word(Span word, size_t side) {
    Symbol cells[MAX_CELLS];
    if (word.size + side < side * side || word.size > slp_min_size(side * side + side, MAX_CELLS))
        return false;
    for (size_t k = 0; k < word.size; ++k)
        cells[k] = slp_symbol(word.at[k]);
    return slp_is_region_map(cells, word.size, side);
}

/* Past twice the cells of the largest grid, the count no longer matters. */
static void add_label(RawPuzzle *raw, Symbols *labels, Symbol label) {
    if (labels->size < (size_t)2 * MAX_CELLS)
        PUSH(raw->budget, *labels, label);
}

static void start_labels(RawPuzzle *raw, uint64_t line) {
    raw->variant.line = raw->variant.line != 0 ? raw->variant.line : line;
    raw->variant.regions_line = raw->variant.regions_line != 0 ? raw->variant.regions_line : line;
}

void slp_read_labels(RawPuzzle *raw, Span text, uint64_t line) {
    start_labels(raw, line);
    for (Span field; (field = slp_take_field(&text, BETWEEN_LABELS)).size > 0;) {
        Symbol symbol;
        add_label(raw, &raw->variant.label_fields,
                  slp_is_one_cell(field, &symbol) ? symbol : SYMBOL_TEXT);
        for (size_t k = 0; k < field.size; ++k)
            add_label(raw, &raw->variant.label_characters, slp_symbol(field.at[k]));
    }
}

void slp_set_labels(RawPuzzle *raw, const Symbol *cells, size_t count, uint64_t line) {
    start_labels(raw, line);
    for (size_t k = 0; k < count; ++k)
        add_label(raw, &raw->variant.label_fields, cells[k]);
}

static Name label_name(Symbol label) {
    Name name = {{(char)(label & 0xFF)}};
    if (label <= SYMBOL_HUGE)
        (void)snprintf(name.text, sizeof name.text, "%u", (unsigned)label);
    return name;
}

static const Symbols *choose_labels(const RawVariant *variant, size_t cells) {
    const bool spaced =
        2 * variant->label_fields.size > cells && variant->label_characters.size != cells;
    return spaced || variant->label_fields.size == cells || variant->label_characters.size == 0
               ? &variant->label_fields
               : &variant->label_characters;
}

bool slp_number_regions(RawPuzzle *raw, size_t side, uint8_t *regions) {
    const size_t cells = side * side;
    const Symbols *labels = choose_labels(&raw->variant, cells);
    const uint64_t line = raw->variant.regions_line;
    uint16_t sizes[SYMBOL_TEXT] = {0};
    if (labels->size != cells)
        slp_fault(raw, line, "the regions have %zu labels, expected %zu%s", labels->size, cells,
                  labels->size > cells + side ? "; is 'clues:' missing?" : "");
    for (size_t cell = 0; cell < cells && slp_is_sound(raw); ++cell) {
        const Symbol label = labels->at[cell];
        if (label <= SYMBOL_HUGE || slp_letter(label) != 0)
            ++sizes[label];
        else
            slp_fault(raw, line, "the region of r%zuc%zu is not a number or a letter",
                      cell / side + 1, cell % side + 1);
    }
    uint8_t numbers[SYMBOL_TEXT] = {0}, count = 0;
    for (size_t label = 0; label < SYMBOL_TEXT && slp_is_sound(raw); ++label)
        if (sizes[label] == side)
            numbers[label] = count++;
        else if (sizes[label] != 0)
            slp_fault(raw, line, "region %s has %u cell%s, expected %zu",
                      label_name((Symbol)label).text, (unsigned)sizes[label],
                      slp_plural(sizes[label]), side);
    if (!slp_is_sound(raw))
        return false;
    for (size_t cell = 0; cell < cells; ++cell)
        regions[cell] = numbers[labels->at[cell]];
    return true;
}
