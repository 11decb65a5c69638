#include "read/record/decode.h"

#include "read/record/remarks.h"
#include "read/record/variant.h"

#include <stdio.h>

/* A shape that the input states comes first, then the caller's, then that of a frame. */
static void choose_box(RawPuzzle *raw, const Stated *stated, size_t *rows, size_t *columns) {
    const RawVariant *variant = &raw->variant;
    const size_t side = raw->side;
    const bool framed = raw->frame_rows * raw->frame_columns == side;
    *rows = variant->box_rows != 0 ? variant->box_rows : stated->box_rows;
    *columns = variant->box_rows != 0 ? variant->box_columns : stated->box_columns;
    if (stated->side != 0 && stated->side != side)
        slp_fault(raw, raw->line, "the side is %zu, but --size is %zu", side, stated->side);
    if (*rows != 0 && *rows * *columns != side)
        slp_fault(raw, raw->line, "%zux%zu boxes do not fit a grid of side %zu", *rows, *columns,
                  side);
    if (*rows != 0 && framed && *rows != raw->frame_rows && variant->regions_line == 0)
        slp_note(raw, raw->line, "the frame shows boxes of %zux%zu, but %zux%zu is stated",
                 raw->frame_rows, raw->frame_columns, *rows, *columns);
    if (*rows != 0)
        return;
    *rows = framed ? raw->frame_rows : slp_default_box_rows(side);
    *columns = side / *rows;
    if (*rows == 1 && variant->regions_line == 0 && !stated->answers)
        slp_fault(raw, raw->line,
                  "a grid of side %zu has no boxes; for a Latin square use --box 1x%zu", side,
                  side);
}

static void copy_digits(const Symbol *restrict cells, uint8_t *restrict grid, size_t count) {
    for (size_t cell = 0; cell < count; ++cell)
        grid[cell] = (uint8_t)cells[cell]; /* SYMBOL_BLANK becomes 0 */
}

/* The first cell that is no digit of the puzzle, with a message, or NONE. */
static size_t decode_cells(const RawPuzzle *raw, const sudolp_puzzle *puzzle, const Symbol *cells,
                           uint8_t *grid, char message[MESSAGE_SIZE]) {
    if (!raw->numbered)
        return slp_decode_grid(puzzle, cells, grid, message);
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (cells[cell] > puzzle->side && !slp_is_blank(cells[cell])) {
            (void)snprintf(message, MESSAGE_SIZE, "%s is no digit from 1 to %zu",
                           slp_cell_name(puzzle, cell).text, puzzle->side);
            return cell;
        } else {
            grid[cell] = (uint8_t)(cells[cell] > puzzle->side ? 0 : cells[cell]);
        }
    return NONE;
}

/* Digits that stop short of the side may have been meant otherwise. */
static void check_range(RawPuzzle *raw, const sudolp_puzzle *puzzle) {
    enum {
        SAMURAI_SIDE = 21
    };
    size_t highest = 0, clues = 0, zeros = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        highest = slp_max_size(highest, puzzle->clues.at[cell]);
        clues += puzzle->clues.at[cell] != 0;
        zeros += puzzle->clues.at[cell] == 0 && raw->cells.at[cell] == 0;
    }
    if (raw->side == SAMURAI_SIDE && highest <= CLASSIC_SIDE && clues > (size_t)2 * SAMURAI_SIDE)
        slp_fault(raw, raw->line, GRIDS_OVERLAP);
    else if (highest < raw->side && zeros > 0 && zeros <= raw->side &&
             clues + 2 * zeros < puzzle->cells && raw->marks.size == 0)
        slp_note(
            raw, raw->line,
            "0 was taken for a blank beside another; if the digits count from 0, state --alphabet");
}

static void decode_grids(RawPuzzle *raw, const Stated *stated, sudolp_puzzle *puzzle,
                         uint8_t *solution) {
    char message[MESSAGE_SIZE];
    const size_t count = raw->cells.size;
    const bool paired = raw->solution.size > 0;
    if (raw->classic && !paired && stated->first == '\0' && stated->symbols[0] == '\0') {
        copy_digits(raw->cells.at, puzzle->clues.at, CLASSIC_CELLS);
        return;
    }
    slp_append_symbols(raw, &raw->cells, raw->solution.at, raw->solution.size);
    if (!slp_choose_alphabet(puzzle, stated, raw->cells.at, raw->numbered ? 0 : raw->cells.size,
                             message)) {
        slp_fault(raw, raw->line, "%s", message);
        return;
    }
    const size_t wrong =
        count > 0 ? decode_cells(raw, puzzle, raw->cells.at, puzzle->clues.at, message) : NONE;
    if (wrong != NONE)
        slp_fault(raw,
                  raw->row_lines.size == raw->side ? raw->row_lines.at[wrong / raw->side]
                                                   : raw->line,
                  "%s", message);
    else if (paired && (raw->solution.size != puzzle->cells ||
                        decode_cells(raw, puzzle, raw->solution.at, solution, message) != NONE ||
                        memchr(solution, 0, puzzle->cells) != NULL))
        slp_fault(
            raw, raw->line,
            "the second grid beside the puzzle is not a full solution; give one puzzle a line");
    else if (count > 0 && stated->first == '\0' && stated->symbols[0] == '\0')
        check_range(raw, puzzle);
}

/* Writes the notes that are not moot into the puzzle, or makes the first a fault. */
static void keep_notes(RawPuzzle *raw, const Stated *stated, sudolp_puzzle *puzzle) {
    const unsigned rules = puzzle->rules | (slp_is_jigsaw(puzzle) ? NAMED_JIGSAW : 0U) |
                           (raw->variant.cages > 0 ? NAMED_KILLER : 0U);
    for (size_t k = 0; k < raw->notes.size; ++k) {
        const Note *note = &raw->notes.at[k];
        if (slp_is_moot(note, puzzle, rules))
            continue;
        if (stated->strict)
            slp_fault(raw, note->line, "%s", note->text);
        char text[NOTE_SIZE + 32];
        (void)snprintf(text, sizeof text, "line %llu: %s", (unsigned long long)note->line,
                       note->text);
        slp_puzzle_add_note(puzzle, text);
    }
    if (raw->more_notes > 0) {
        char text[NOTE_SIZE];
        (void)snprintf(text, sizeof text, "%zu more note%s", raw->more_notes,
                       slp_plural(raw->more_notes));
        if (stated->strict)
            slp_fault(raw, raw->line, "the reader has %s on this puzzle", text);
        slp_puzzle_add_note(puzzle, text);
    }
}

sudolp_error slp_decode_puzzle(RawPuzzle *raw, const Stated *stated, sudolp_puzzle *puzzle,
                               uint8_t solution[MAX_CELLS]) {
    size_t rows = 0, columns = 0;
    if (raw->side == 0)
        raw->side = stated->side != 0 ? stated->side : slp_variant_side(&raw->variant);
    if (raw->side < SUDOLP_MIN_SIDE || raw->side > SUDOLP_MAX_SIDE ||
        (raw->cells.size != 0 && raw->cells.size != raw->side * raw->side))
        slp_fault(raw, raw->line, "%zu cells make no grid of side %d to %d", raw->cells.size,
                  SUDOLP_MIN_SIDE, SUDOLP_MAX_SIDE);
    if (slp_is_sound(raw))
        choose_box(raw, stated, &rows, &columns);
    sudolp_error error =
        slp_is_sound(raw) ? slp_puzzle_reset(puzzle, rows, columns) : SUDOLP_ERROR_INPUT;
    for (size_t cell = 0; cell < raw->marks.size && error == SUDOLP_OK; ++cell)
        error = sudolp_puzzle_set_candidates(puzzle, cell,
                                             raw->marks.at[cell] & slp_low_bits(raw->side));
    if (error != SUDOLP_OK)
        return error;
    puzzle->box_assumed = rows != columns && stated->box_rows == 0 && raw->variant.box_rows == 0 &&
                          raw->frame_rows * raw->frame_columns != raw->side;
    decode_grids(raw, stated, puzzle, solution);
    raw->variant.rules |= stated->rules;
    if (slp_is_sound(raw) && slp_has_variant(raw))
        error = slp_apply_variant(raw, puzzle);
    if (error == SUDOLP_OK && raw->notes.size > 0)
        keep_notes(raw, stated, puzzle);
    if (slp_failed(&puzzle->budget))
        return slp_out_of_memory(puzzle);
    return error == SUDOLP_OK && !slp_is_sound(raw) ? SUDOLP_ERROR_INPUT : error;
}
