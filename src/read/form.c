#include "read/form.h"

#include <stdarg.h>
#include <stdio.h>

void slp_clear_form(Form *form) {
    form->line = form->regions.line = 0;
    form->fault[0] = '\0';
    form->key = KEY_RULES;
    form->rules = 0;
    form->wants_regions = form->wants_cages = form->no_clues = false;
    form->box_rows = form->box_columns = 0;
    form->regions.characters.count = form->regions.fields.count = 0;
    form->cages.count = form->cages.cells = form->cages.extent = 0;
}

void slp_form_fault(Form *form, uint64_t line, const char *format, ...) {
    if (form->fault[0] != '\0')
        return;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(form->fault, sizeof form->fault, format, arguments);
    va_end(arguments);
    form->line = line;
}

void slp_merge_form(Form *form, const Form *more) {
    if (more->line == 0)
        return;
    form->line = form->line != 0 ? form->line : more->line;
    if (more->fault[0] != '\0')
        slp_form_fault(form, more->line, "%s", more->fault);
    if ((more->regions.line != 0 && form->regions.line != 0) ||
        (more->cages.count > 0 && form->cages.count > 0))
        slp_form_fault(form, more->line, "the puzzle has two sets of regions or of cages");
    form->rules |= more->rules;
    form->wants_regions |= more->wants_regions;
    form->wants_cages |= more->wants_cages;
    if (form->box_rows == 0) {
        form->box_rows = more->box_rows;
        form->box_columns = more->box_columns;
    }
    if (more->regions.line != 0)
        form->regions = more->regions;
    if (more->cages.count > 0)
        form->cages = more->cages;
}

void slp_open_cage(Form *form, size_t sum, uint64_t line) {
    Cages *cages = &form->cages;
    if (cages->count == 0)
        memset(cages->at, 0, sizeof cages->at);
    if (cages->count == MAX_CELLS) {
        slp_form_fault(form, line, "there are more cages than cells");
        return;
    }
    cages->sums[cages->count] = (uint16_t)slp_min_size(sum, UINT16_MAX);
    cages->lines[cages->count++] = line;
}

void slp_add_to_cage(Form *form, size_t row, size_t column) {
    Cages *cages = &form->cages;
    const size_t earlier = cages->at[row][column];
    if (earlier != 0)
        slp_form_fault(form, cages->lines[cages->count - 1], "r%zuc%zu is %s cage %zu", row + 1,
                       column + 1, earlier == cages->count ? "twice in" : "already in", earlier);
    cages->at[row][column] = (uint16_t)cages->count;
    cages->extent = slp_max_size(cages->extent, slp_max_size(row, column) + 1);
    ++cages->cells;
}

size_t slp_form_side(const Form *form) {
    const size_t extent = form->cages.extent;
    size_t side = form->box_rows * form->box_columns;
    if (side == 0 && form->regions.fields.count >= SMALLEST_PUZZLE)
        side = slp_square_side(form->regions.fields.count);
    if (side == 0)
        side = slp_square_side(form->regions.characters.count);
    if (side == 0 && (extent > CLASSIC_SIDE || form->cages.cells == extent * extent))
        side = extent;
    return side >= SUDOLP_MIN_SIDE && side <= SUDOLP_MAX_SIDE ? side : CLASSIC_SIDE;
}
