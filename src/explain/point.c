/* An LP point as the reports show it. */
#include "explain/story.h"

#include <math.h>

enum {
    BRIEF_CELLS = 6
};

static bool is_fractional_cell(const sudolp_puzzle *puzzle, const double *weights, size_t cell) {
    for (size_t d = 0; d < puzzle->side; ++d)
        if (slp_is_fractional(weights[cell * puzzle->side + d]))
            return true;
    return false;
}

size_t slp_fractional_cells(const sudolp_puzzle *puzzle, const double *weights) {
    size_t count = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        count += is_fractional_cell(puzzle, weights, cell);
    return count;
}

void slp_round_point(const sudolp_puzzle *puzzle, const double *weights, uint8_t *grid) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell, weights += puzzle->side) {
        size_t best = 0;
        for (size_t d = 1; d < puzzle->side; ++d)
            if (weights[d] > weights[best] + WHOLE_TOLERANCE)
                best = d;
        grid[cell] = (uint8_t)(best + 1);
    }
}

/* A fraction must never read as 0 or 1. */
Name slp_weight_name(double weight) {
    return slp_decimal_name(weight,
                            slp_is_fractional(weight) && fabs(weight - 0.5) > 0.499 ? 5 : 3);
}

static double decimal_of(const sudolp_puzzle *puzzle, const double *weights, size_t cell) {
    double sum = 0;
    for (size_t d = 0; d < puzzle->side; ++d)
        sum += (double)(d + 1) * weights[cell * puzzle->side + d];
    return sum;
}

static void tell_cell(Teller *teller, const sudolp_puzzle *puzzle, const double *weights,
                      size_t cell) {
    slp_tell_open(teller, NULL, '{');
    slp_tell_string(teller, "cell", slp_cell_name(puzzle, cell).text);
    slp_tell_open(teller, "weights", '{');
    for (size_t d = 0; d < puzzle->side; ++d)
        if (weights[cell * puzzle->side + d] > WHOLE_TOLERANCE)
            slp_tell_number(teller, slp_decimal_name((double)(d + 1), 1).text,
                            weights[cell * puzzle->side + d]);
    slp_tell_close(teller, '}');
    slp_tell_close(teller, '}');
}

void slp_tell_point(Teller *teller, const sudolp_puzzle *puzzle, const double *weights) {
    slp_tell_open(teller, "decimal_grid", '[');
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        slp_tell_number(teller, NULL, decimal_of(puzzle, weights, cell));
    slp_tell_close(teller, ']');
    slp_tell_open(teller, "fractional", '[');
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (is_fractional_cell(puzzle, weights, cell))
            tell_cell(teller, puzzle, weights, cell);
    slp_tell_close(teller, ']');
}

/* A tie of 4 and 6 reads 5.0, so that it is not taken for a 5. */
static Name entry_of(const sudolp_puzzle *puzzle, const double *weights, size_t cell) {
    Name name = slp_decimal_name(decimal_of(puzzle, weights, cell), 2);
    if (is_fractional_cell(puzzle, weights, cell) && strchr(name.text, '.') == NULL)
        memcpy(name.text + strlen(name.text), ".0", sizeof ".0");
    return name;
}

static void start_line(Teller *teller) {
    for (size_t k = 0; k < INDENT * (teller->depth + 1); ++k)
        slp_put_char(&teller->writer, ' ');
}

static void show_rule(Teller *teller, const sudolp_puzzle *puzzle, size_t width) {
    start_line(teller);
    for (size_t column = 0; column < puzzle->side; ++column) {
        if (column > 0)
            slp_put(&teller->writer, column % puzzle->box_columns == 0 ? "-+-" : "-");
        for (size_t k = 0; k < width; ++k)
            slp_put_char(&teller->writer, '-');
    }
    slp_put_char(&teller->writer, '\n');
}

static void show_decimal_grid(Teller *teller, const sudolp_puzzle *puzzle, const double *weights) {
    const bool boxed = !slp_is_jigsaw(puzzle);
    size_t width = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        width = slp_max_size(width, strlen(entry_of(puzzle, weights, cell).text));
    for (size_t row = 0; row < puzzle->side; ++row) {
        if (boxed && row > 0 && row % puzzle->box_rows == 0)
            show_rule(teller, puzzle, width);
        start_line(teller);
        for (size_t column = 0; column < puzzle->side; ++column) {
            if (column > 0)
                slp_put(&teller->writer, boxed && column % puzzle->box_columns == 0 ? " | " : " ");
            slp_print(&teller->writer, "%*s", (int)width,
                      entry_of(puzzle, weights, row * puzzle->side + column).text);
        }
        slp_put_char(&teller->writer, '\n');
    }
}

static void show_cell(Teller *teller, const sudolp_puzzle *puzzle, const double *weights,
                      size_t cell) {
    const char *separator = ":";
    start_line(teller);
    slp_put(&teller->writer, slp_cell_name(puzzle, cell).text);
    for (size_t d = 0; d < puzzle->side; ++d) {
        const double weight = weights[cell * puzzle->side + d];
        if (weight <= WHOLE_TOLERANCE)
            continue;
        slp_print(&teller->writer, "%s %s (%s)", separator, slp_digit_name(puzzle, d + 1).text,
                  slp_weight_name(weight).text);
        separator = ",";
    }
    slp_put_char(&teller->writer, '\n');
}

void slp_show_point(Teller *teller, const sudolp_puzzle *puzzle, const double *weights) {
    if (teller->json)
        return;
    show_decimal_grid(teller, puzzle, weights);
    size_t count = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        if (!is_fractional_cell(puzzle, weights, cell))
            continue;
        if (count++ == 0) {
            start_line(teller);
            slp_put(&teller->writer, "Fractional cells, with the weight of each digit:\n");
        }
        if (!teller->brief || count <= BRIEF_CELLS)
            show_cell(teller, puzzle, weights, cell);
    }
    if (teller->brief && count > BRIEF_CELLS) {
        start_line(teller);
        slp_print(&teller->writer, "and %u more\n", (unsigned)(count - BRIEF_CELLS));
    }
}

sudolp_error sudolp_write_point(const sudolp_puzzle *puzzle, const double *point,
                                sudolp_write_fn *write, void *context) {
    if (puzzle == NULL || point == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    for (size_t j = 0; j < puzzle->cells * puzzle->side; ++j)
        if (!isfinite(point[j]))
            return SUDOLP_ERROR_ARGUMENT;
    Teller teller = {.json = false};
    slp_writer_start(&teller.writer, write, context);
    slp_show_point(&teller, puzzle, point);
    return slp_writer_finish(&teller.writer);
}
