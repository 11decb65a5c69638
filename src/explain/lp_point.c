#include "explain/lp_point.h"

#include "feedback/relaxation.h"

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

static void write_cell(StepWriter *steps, const sudolp_puzzle *puzzle, const double *weights,
                       size_t cell) {
    slp_field_open(steps, NULL, '{');
    slp_field_string(steps, "cell", slp_cell_name(puzzle, cell).text);
    slp_field_open(steps, "weights", '{');
    for (size_t d = 0; d < puzzle->side; ++d)
        if (weights[cell * puzzle->side + d] > WHOLE_TOLERANCE)
            slp_field_number(steps, slp_decimal_name((double)(d + 1), 1).text,
                             weights[cell * puzzle->side + d]);
    slp_field_close(steps, '}');
    slp_field_close(steps, '}');
}

void slp_field_point(StepWriter *steps, const sudolp_puzzle *puzzle, const double *weights) {
    slp_field_open(steps, "decimal_grid", '[');
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        slp_field_number(steps, NULL, decimal_of(puzzle, weights, cell));
    slp_field_close(steps, ']');
    slp_field_open(steps, "fractional", '[');
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (is_fractional_cell(puzzle, weights, cell))
            write_cell(steps, puzzle, weights, cell);
    slp_field_close(steps, ']');
}

/* A tie of 4 and 6 reads 5.0, so that it is not taken for a 5. */
static Name entry_of(const sudolp_puzzle *puzzle, const double *weights, size_t cell) {
    Name name = slp_decimal_name(decimal_of(puzzle, weights, cell), 2);
    if (is_fractional_cell(puzzle, weights, cell) && strchr(name.text, '.') == NULL)
        memcpy(name.text + strlen(name.text), ".0", sizeof ".0");
    return name;
}

static void start_line(StepWriter *steps) {
    for (size_t k = 0; k < INDENT * (steps->depth + 1); ++k)
        slp_put_char(&steps->writer, ' ');
}

static void show_rule(StepWriter *steps, const sudolp_puzzle *puzzle, size_t width) {
    start_line(steps);
    for (size_t column = 0; column < puzzle->side; ++column) {
        if (column > 0)
            slp_put(&steps->writer, column % puzzle->box_columns == 0 ? "-+-" : "-");
        for (size_t k = 0; k < width; ++k)
            slp_put_char(&steps->writer, '-');
    }
    slp_put_char(&steps->writer, '\n');
}

static void show_decimal_grid(StepWriter *steps, const sudolp_puzzle *puzzle,
                              const double *weights) {
    const bool boxed = !slp_is_jigsaw(puzzle);
    size_t width = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        width = slp_max_size(width, strlen(entry_of(puzzle, weights, cell).text));
    for (size_t row = 0; row < puzzle->side; ++row) {
        if (boxed && row > 0 && row % puzzle->box_rows == 0)
            show_rule(steps, puzzle, width);
        start_line(steps);
        for (size_t column = 0; column < puzzle->side; ++column) {
            if (column > 0)
                slp_put(&steps->writer, boxed && column % puzzle->box_columns == 0 ? " | " : " ");
            slp_print(&steps->writer, "%*s", (int)width,
                      entry_of(puzzle, weights, row * puzzle->side + column).text);
        }
        slp_put_char(&steps->writer, '\n');
    }
}

static void show_cell(StepWriter *steps, const sudolp_puzzle *puzzle, const double *weights,
                      size_t cell) {
    const char *separator = ":";
    start_line(steps);
    slp_put(&steps->writer, slp_cell_name(puzzle, cell).text);
    for (size_t d = 0; d < puzzle->side; ++d) {
        const double weight = weights[cell * puzzle->side + d];
        if (weight <= WHOLE_TOLERANCE)
            continue;
        slp_print(&steps->writer, "%s %s (%s)", separator, slp_digit_name(puzzle, d + 1).text,
                  slp_weight_name(weight).text);
        separator = ",";
    }
    slp_put_char(&steps->writer, '\n');
}

void slp_show_point(StepWriter *steps, const sudolp_puzzle *puzzle, const double *weights) {
    if (steps->json)
        return;
    show_decimal_grid(steps, puzzle, weights);
    size_t count = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        if (!is_fractional_cell(puzzle, weights, cell))
            continue;
        if (count++ == 0) {
            start_line(steps);
            slp_put(&steps->writer, "Fractional cells, with the weight of each digit:\n");
        }
        if (!steps->brief || count <= BRIEF_CELLS)
            show_cell(steps, puzzle, weights, cell);
    }
    if (steps->brief && count > BRIEF_CELLS) {
        start_line(steps);
        slp_print(&steps->writer, "and %u more\n", (unsigned)(count - BRIEF_CELLS));
    }
}

sudolp_error sudolp_write_point(const sudolp_puzzle *puzzle, const double *point,
                                sudolp_write_fn *write, void *context) {
    if (puzzle == NULL || point == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    for (size_t j = 0; j < puzzle->cells * puzzle->side; ++j)
        if (!isfinite(point[j]))
            return SUDOLP_ERROR_ARGUMENT;
    StepWriter steps = {.json = false};
    slp_writer_start(&steps.writer, write, context);
    slp_show_point(&steps, puzzle, point);
    return slp_writer_finish(&steps.writer);
}
