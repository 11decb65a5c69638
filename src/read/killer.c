/* Killer strings: the box shape, `:d` for diagonals, `:k:`, and then sum * 256 + id for each cell.
 */
#include "read/form.h"

enum {
    IDS = 256
};

Span slp_find_killer(Span line) {
    size_t start = slp_find(line, ":k:");
    if (start == NONE)
        return (Span){NULL, 0};
    while (start > 0 && slp_is_alpha(line.at[start - 1]))
        --start;
    start -= start > 0 && line.at[start - 1] == ':';
    while (start > 0 && slp_among(line.at[start - 1], DIGITS "xX"))
        --start;
    return slp_after(line, start);
}

static bool read_head(Form *form, Span *rest, uint64_t line) {
    const Span box = slp_take_field(rest, ":"), flag = slp_take_field(rest, ":");
    const bool diagonal = slp_is_one_of(flag, "d");
    const Span kind = diagonal ? slp_take_field(rest, ":") : flag;
    form->rules |= diagonal ? SUDOLP_RULE_DIAGONAL : 0;
    if (slp_read_box(box, &form->box_rows, &form->box_columns) && slp_is_one_of(kind, "k"))
        return true;
    slp_form_fault(form, line, "a killer string starts like 3x3::k: or 3x3:d:k:");
    return false;
}

/* What follows the numbers after a space or a comma is a remark. */
static bool read_codes(Form *form, Span rest, size_t cells, size_t *codes) {
    size_t count = 0;
    rest = slp_take_field(&rest, " \t,;\"#");
    for (Span field; (field = slp_take_field(&rest, ":")).size > 0; ++count) {
        size_t code = 0;
        if (!slp_read_number(field, &code))
            slp_form_fault(form, form->line, "entry %zu of the killer string is not a number",
                           count + 1);
        if (count < cells)
            codes[count] = code;
    }
    if (count != cells)
        slp_form_fault(form, form->line, "the killer string has %zu numbers, expected %zu", count,
                       cells);
    return form->fault[0] == '\0';
}

/* Cells with one id and no sum are a cage apart from those with that id and a sum. The code 0 on
 * more cells than a cage can have marks those that are in none. */
static void make_cages(Form *form, const size_t *codes, size_t side) {
    const size_t cells = side * side;
    size_t firsts[IDS] = {0}, zeros = 0; /* for each id, 1 + the first cell with a sum */
    bool caged[MAX_CELLS] = {false};
    for (size_t cell = 0; cell < cells; ++cell)
        zeros += codes[cell] == 0;
    for (size_t cell = 0; cell < cells; ++cell) {
        const size_t id = codes[cell] % IDS, sum = codes[cell] / IDS, first = firsts[id] - 1;
        if (caged[cell] || (codes[cell] == 0 && zeros > side))
            continue;
        if (sum != 0 && firsts[id] != 0)
            slp_form_fault(form, form->line,
                           "the cage with id %zu has the sum %zu at r%zuc%zu and %zu at r%zuc%zu",
                           id, codes[first] / IDS, first / side + 1, first % side + 1, sum,
                           cell / side + 1, cell % side + 1);
        firsts[id] = sum != 0 ? cell + 1 : firsts[id];
        slp_open_cage(form, sum, form->line);
        for (size_t other = cell; other < cells; ++other)
            if (codes[other] == codes[cell]) {
                caged[other] = true;
                slp_add_to_cage(form, other / side, other % side);
            }
    }
}

/* A full grid beside the string is only a remark, but clues would change the puzzle. */
static bool has_clues(Span text, size_t side) {
    for (Span word; (word = slp_take_field(&text, SEPARATORS)).size > 0;) {
        size_t blanks = 0, digits = 0;
        for (size_t k = 0; k < word.size; ++k) {
            const Symbol symbol = slp_symbol(word.at[k]);
            blanks += slp_may_be_blank(symbol);
            digits += symbol >= 1 && symbol <= side;
        }
        if (word.size == side * side && blanks + digits == word.size && blanks > 0 && digits > 0)
            return true;
    }
    return false;
}

void slp_read_killer(Form *form, Span text, uint64_t line) {
    size_t codes[MAX_CELLS] = {0};
    Span rest = slp_find_killer(text);
    form->line = line;
    if (!read_head(form, &rest, line))
        return;
    const size_t side = form->box_rows * form->box_columns;
    if (has_clues(text, side))
        slp_form_fault(form, line,
                       "a killer string has clues beside it; name the columns 'puzzle' and "
                       "'cages', or use the text form");
    if (read_codes(form, rest, side * side, codes))
        make_cages(form, codes, side);
}
