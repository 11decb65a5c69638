/* The labels of a jigsaw's regions. */
#include "read/form.h"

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

static void add_label(Labels *labels, Symbol label) {
    if (labels->count < MAX_CELLS)
        labels->at[labels->count] = label;
    ++labels->count;
}

static void start_labels(Form *form, uint64_t line) {
    form->line = form->line != 0 ? form->line : line;
    form->regions.line = form->regions.line != 0 ? form->regions.line : line;
}

void slp_read_labels(Form *form, Span text, uint64_t line) {
    start_labels(form, line);
    for (Span field; (field = slp_take_field(&text, BETWEEN_LABELS)).size > 0;) {
        Symbol symbol;
        add_label(&form->regions.fields, slp_is_one_cell(field, &symbol) ? symbol : SYMBOL_TEXT);
        for (size_t k = 0; k < field.size; ++k)
            add_label(&form->regions.characters, slp_symbol(field.at[k]));
    }
}

void slp_set_labels(Form *form, const Symbol *cells, size_t count, uint64_t line) {
    start_labels(form, line);
    for (size_t k = 0; k < count; ++k)
        add_label(&form->regions.fields, cells[k]);
}

static Name label_name(Symbol label) {
    Name name = {{(char)(label & 0xFF)}};
    if (label <= SYMBOL_HUGE)
        (void)snprintf(name.text, sizeof name.text, "%u", (unsigned)label);
    return name;
}

static const Labels *choose_labels(const Regions *regions, size_t cells) {
    const bool spaced = 2 * regions->fields.count > cells && regions->characters.count != cells;
    return spaced || regions->fields.count == cells || regions->characters.count == 0
               ? &regions->fields
               : &regions->characters;
}

bool slp_number_regions(Form *form, size_t side, uint8_t *regions) {
    const size_t cells = side * side;
    const Labels *labels = choose_labels(&form->regions, cells);
    const uint64_t line = form->regions.line;
    uint16_t sizes[SYMBOL_TEXT] = {0};
    if (labels->count != cells)
        slp_form_fault(form, line, "the regions have %zu labels, expected %zu%s", labels->count,
                       cells, labels->count > cells + side ? "; is 'clues:' missing?" : "");
    for (size_t cell = 0; cell < cells && form->fault[0] == '\0'; ++cell) {
        const Symbol label = labels->at[cell];
        if (label <= SYMBOL_HUGE || slp_letter(label) != 0)
            ++sizes[label];
        else
            slp_form_fault(form, line, "the region of r%zuc%zu is not a number or a letter",
                           cell / side + 1, cell % side + 1);
    }
    uint8_t numbers[SYMBOL_TEXT] = {0}, count = 0;
    for (size_t label = 0; label < SYMBOL_TEXT && form->fault[0] == '\0'; ++label)
        if (sizes[label] == side)
            numbers[label] = count++;
        else if (sizes[label] != 0)
            slp_form_fault(form, line, "region %s has %u cell%s, expected %zu",
                           label_name((Symbol)label).text, (unsigned)sizes[label],
                           slp_plural(sizes[label]), side);
    if (form->fault[0] != '\0')
        return false;
    for (size_t cell = 0; cell < cells; ++cell)
        regions[cell] = numbers[labels->at[cell]];
    return true;
}
