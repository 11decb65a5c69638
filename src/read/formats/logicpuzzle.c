/* The package counts columns from the left and rows from the bottom, also within \setcolumn. */
#include "read/formats/logicpuzzle.h"

#include "read/formats/latex_text.h"
#include "read/record/cells.h"
#include "read/record/matrix.h"

typedef struct {
    RawPuzzle *raw;
    uint64_t line;
    size_t side;
    size_t lists; /* rows and columns that were set whole */
    Symbol cells[MAX_CELLS];
} Board;

/* 0 if the group is no number. */
static size_t take_number(Span *text) {
    size_t number = 0;
    return slp_read_number(slp_trim(slp_take_group(text, "{}"), " "), &number) ? number : 0;
}

static void set_cell(Board *board, size_t column, size_t row, Span text) {
    const size_t side = board->side;
    if (column - 1 >= side || row - 1 >= side)
        slp_fault(board->raw, board->line, "a cell lies outside a grid of side %zu", side);
    else
        board->cells[(side - row) * side + column - 1] =
            slp_field_symbol(slp_trim(text, "{} \t\n"));
}

static void set_list(Board *board, Span *text, bool is_row) {
    const size_t place = take_number(text);
    Span list = slp_take_group(text, "{}");
    size_t count = 0;
    for (Span cell; slp_take_column(&list, ',', &cell);)
        if (++count <= board->side)
            set_cell(board, is_row ? count : place, is_row ? place : count, cell);
    if (count != board->side)
        slp_fault(board->raw, board->line, "the %s has %zu cell%s, expected %zu",
                  is_row ? "row" : "column", count, slp_plural(count), board->side);
    ++board->lists;
}

static void read_command(Board *board, Span *text) {
    const Span name = slp_take_command(text);
    if (slp_is_one_of(name, "setrow setcolumn")) {
        set_list(board, text, slp_is_one_of(name, "setrow"));
    } else if (slp_is_one_of(name, "lpsudokucell setcell")) {
        const size_t column = take_number(text), row = take_number(text);
        set_cell(board, column, row, slp_take_group(text, "{}"));
    } else {
        slp_note(board->raw, board->line, "the command \\%s was skipped", slp_quote(name).text);
    }
}

static size_t stated_side(Span options) {
    size_t side = 0;
    for (Span word; (word = slp_take_field(&options, " \t\n,=")).size > 0;)
        if (slp_is_one_of(word, "rows") &&
            slp_read_number(slp_take_field(&options, " \t\n,="), &side))
            return side;
    return CLASSIC_SIDE;
}

void slp_read_logicpuzzle(RawPuzzle *raw, Span options, Span body, uint64_t line) {
    Board board = {.raw = raw, .line = line, .side = stated_side(options)};
    if (board.side > SUDOLP_MAX_SIDE) {
        slp_refuse_side(raw, line, board.side);
        return;
    }
    for (size_t cell = 0; cell < board.side * board.side; ++cell)
        board.cells[cell] = SYMBOL_EMPTY;
    while (body.size > 0) {
        const Span start = body;
        if (body.at[0] == '\\')
            read_command(&board, &body);
        else
            body = slp_after(body, 1);
        board.line += slp_count_character((Span){start.at, start.size - body.size}, '\n');
    }
    if (board.lists > 0 && board.lists < board.side)
        slp_note(raw, line, "the rows or columns that are not set were taken to be blank");
    if (slp_is_sound(raw))
        slp_set_cells(raw, board.cells, board.side * board.side);
}
