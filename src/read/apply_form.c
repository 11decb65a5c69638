/* Gives a puzzle the variant that its input states. */
#include "puzzle/variants.h"
#include "read/form.h"

static sudolp_error apply_cage(Form *form, size_t index, sudolp_puzzle *puzzle) {
    const Cages *cages = &form->cages;
    const size_t side = puzzle->side, sum = cages->sums[index];
    size_t cells[SUDOLP_MAX_SIDE] = {0}, count = 0;
    for (size_t row = 0; row < cages->extent; ++row)
        for (size_t column = 0; column < cages->extent; ++column) {
            if (cages->at[row][column] != index + 1)
                continue;
            if (row >= side || column >= side) {
                slp_form_fault(form, cages->lines[index],
                               "cage %zu has r%zuc%zu, which is outside a grid of side %zu",
                               index + 1, row + 1, column + 1, side);
                return SUDOLP_ERROR_INPUT;
            }
            if (count++ < side)
                cells[count - 1] = row * side + column;
        }
    const Name first = slp_cell_name(puzzle, cells[0]);
    const size_t least = count * (count + 1) / 2;
    if (count > side)
        slp_form_fault(form, cages->lines[index],
                       "cage %zu, at %s, has %zu cells, and there are only %zu digits", index + 1,
                       first.text, count, side);
    else if (sum != 0 && !slp_is_possible_sum(puzzle, count, sum))
        slp_form_fault(form, cages->lines[index],
                       "cage %zu, at %s, has the sum %zu, but %zu cell%s from %zu to %zu",
                       index + 1, first.text, sum, count, count == 1 ? " makes" : "s make", least,
                       least + count * (side - count));
    else
        return sudolp_puzzle_add_cage(puzzle, count, cells, sum);
    return SUDOLP_ERROR_INPUT;
}

sudolp_error slp_apply_form(Form *form, sudolp_puzzle *puzzle) {
    uint8_t regions[MAX_CELLS];
    if (form->wants_regions && form->regions.line == 0)
        slp_form_fault(form, form->line, "a jigsaw with no regions");
    if (form->wants_cages && form->cages.count == 0)
        slp_form_fault(form, form->line, "a killer with no cages");
    if ((form->rules & SUDOLP_RULE_WINDOKU) != 0 && puzzle->box_rows != puzzle->box_columns)
        slp_form_fault(form, form->line, "windoku needs square boxes, and these are %zux%zu",
                       puzzle->box_rows, puzzle->box_columns);
    if (form->fault[0] != '\0' ||
        (form->regions.line != 0 && !slp_number_regions(form, puzzle->side, regions)))
        return SUDOLP_ERROR_INPUT;
    sudolp_error error = sudolp_puzzle_add_rules(puzzle, form->rules);
    if (error == SUDOLP_OK && form->regions.line != 0)
        error = sudolp_puzzle_set_regions(puzzle, regions);
    for (size_t index = 0; index < form->cages.count && error == SUDOLP_OK; ++index)
        error = apply_cage(form, index, puzzle);
    return error;
}
