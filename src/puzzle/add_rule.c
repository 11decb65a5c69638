#include "puzzle/add_rule.h"

#include "puzzle/mechanisms.h"
#include "puzzle/rules/table.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* ---- Checking ---- */

static bool refuse(char *cause, const char *format, ...) PRINTF_LIKE(2);

static bool refuse(char *cause, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, MESSAGE_SIZE, format, arguments);
    va_end(arguments);
    return false;
}

static bool has_right_numbers(const Rule *rule, char *cause) {
    const RuleKind *kind = rule->kind;
    if (rule->number_count < kind->least_numbers)
        return refuse(cause, "needs %s before its cells",
                      kind->most_numbers > 1 ? "digits" : "a number");
    if (rule->number_count > kind->most_numbers)
        return kind->most_numbers == 0
                   ? refuse(cause, "takes no number")
                   : refuse(cause, "has %u numbers, expected at most %u",
                            (unsigned)rule->number_count, (unsigned)kind->most_numbers);
    for (size_t k = 0; k < rule->number_count; ++k)
        if (rule->numbers[k] < 0 || rule->numbers[k] > LARGEST_RULE_NUMBER)
            return refuse(cause, "has the number %ld, expected from 0 to %d",
                          (long)rule->numbers[k], LARGEST_RULE_NUMBER);
    return true;
}

/* Whether the cells go in single steps from one edge of the grid to another. */
static bool crosses_grid(const Rule *rule, bool slanting) {
    const int side = slp_side_of(rule), row = rule->cells[0] / side, column = rule->cells[0] % side;
    const int count = (int)rule->cell_count;
    if (count == 1)
        return slanting && row % (side - 1) == 0 && column % (side - 1) == 0;
    const int down = rule->cells[1] / side - row, across = rule->cells[1] % side - column;
    if (abs(down) > 1 || abs(across) > 1 || abs(down) + abs(across) != 1 + slanting)
        return false;
    for (int k = -1; k <= count; ++k) {
        const int r = row + k * down, c = column + k * across;
        const bool inside = r >= 0 && r < side && c >= 0 && c < side;
        if (inside != (k >= 0 && k < count) || (inside && rule->cells[k] != r * side + c))
            return false;
    }
    return true;
}

static bool has_right_cells(const Rule *rule, char *cause) {
    const Layout layout = rule->kind->layout;
    const size_t count = rule->cell_count;
    if (layout == LAYOUT_GRID)
        return count == 0 || refuse(cause, "holds over the whole grid, and takes no cells");
    if (count == 0)
        return refuse(cause, "has no cells");
    if ((layout == LAYOUT_PATH && count < 2) || (layout == LAYOUT_PAIR && count != 2))
        return refuse(cause, "has %u cell%s, expected %s2", (unsigned)count, slp_plural(count),
                      layout == LAYOUT_PATH ? "at least " : "");
    for (size_t k = 1; k < count && (layout == LAYOUT_SET || layout == LAYOUT_PAIR); ++k)
        if (rule->cells[k] == rule->cells[k - 1])
            return refuse(cause, "has %s twice", slp_cell_name(rule->puzzle, rule->cells[k]).text);
    if (layout == LAYOUT_SIGHT && !crosses_grid(rule, false))
        return refuse(cause, "needs a whole row or column, from the side of the clue");
    if (layout == LAYOUT_DIAGONAL && !crosses_grid(rule, true))
        return refuse(cause, "needs a whole diagonal, from the side of the clue");
    return true;
}

static bool is_well_formed(const Rule *rule, char *cause) {
    return rule->kind == &slp_row_rule ||
           (has_right_numbers(rule, cause) && has_right_cells(rule, cause) &&
            (rule->kind->accepts == NULL || rule->kind->accepts(rule, cause)));
}

/* ---- Lowering ---- */

static void lower_from(sudolp_puzzle *puzzle, size_t first) {
    if (first == 0) {
        puzzle->groups.size = 3 * puzzle->side;
        puzzle->members.size = 3 * puzzle->cells;
        puzzle->rules = 0;
#define EMPTY(vector) puzzle->vector.size = 0;
        MECHANISM_VECTORS(EMPTY)
    }
    for (size_t k = first; k < puzzle->stated.size && !slp_failed(&puzzle->budget); ++k) {
        const Rule rule = slp_rule_at(puzzle, k);
        puzzle->lowering = (uint32_t)k;
        puzzle->rules |= rule.kind->bit;
        rule.kind->lower(&rule, puzzle);
    }
}

/* Keeps only the first rules. Their mechanisms had room before, so this cannot fail. */
static sudolp_error take_back(sudolp_puzzle *puzzle, size_t kept, sudolp_error error) {
    if (kept < puzzle->stated.size) {
        puzzle->rule_numbers.size = puzzle->stated.at[kept].first_number;
        puzzle->rule_cells.size = puzzle->stated.at[kept].first_cell;
        puzzle->stated.size = kept;
    }
    puzzle->budget.state = MEMORY_OK;
    lower_from(puzzle, 0);
    return error;
}

/* A mark on an edge excuses that edge from a rule that came before it. */
static bool changes_earlier_rules(const sudolp_puzzle *puzzle, const RuleKind *kind) {
    for (size_t k = 0; k < puzzle->stated.size && kind->edge != EDGE_NONE; ++k)
        if (puzzle->stated.at[k].kind->looks_around &&
            puzzle->stated.at[k].kind->edge == kind->edge)
            return true;
    return false;
}

sudolp_error slp_add_rule(sudolp_puzzle *puzzle, const Rule *rule, char cause[MESSAGE_SIZE]) {
    Budget *budget = &puzzle->budget;
    const size_t index = puzzle->stated.size;
    const size_t numbers = puzzle->rule_numbers.size, cells = puzzle->rule_cells.size;
    if (rule->cell_count > MOST_RULE_CELLS || rule->number_count > INT32_MAX - numbers ||
        cells > INT32_MAX) {
        (void)refuse(cause, "has too many cells or numbers");
        return SUDOLP_ERROR_ARGUMENT;
    }
    if (!RESERVE(budget, puzzle->stated, index + 1) ||
        !RESERVE(budget, puzzle->rule_numbers, numbers + rule->number_count) ||
        !RESERVE(budget, puzzle->rule_cells, cells + rule->cell_count))
        return slp_out_of_memory(puzzle);
    for (size_t k = 0; k < rule->number_count; ++k)
        puzzle->rule_numbers.at[numbers + k] = rule->numbers[k];
    for (size_t k = 0; k < rule->cell_count; ++k)
        puzzle->rule_cells.at[cells + k] = rule->cells[k];
    if (rule->kind->layout == LAYOUT_SET)
        slp_sort_cells(puzzle->rule_cells.at + cells, rule->cell_count);
    puzzle->stated.at[index] =
        (StatedRule){rule->kind, (uint32_t)numbers, (uint32_t)rule->number_count, (uint32_t)cells,
                     (uint32_t)rule->cell_count};
    const Rule kept = slp_rule_at(puzzle, index);
    if (!is_well_formed(&kept, cause))
        return SUDOLP_ERROR_ARGUMENT;
    if ((puzzle->rules & rule->kind->bit) != 0)
        return SUDOLP_OK;
    const size_t first = changes_earlier_rules(puzzle, rule->kind) ? 0 : index;
    ++puzzle->stated.size;
    puzzle->rule_numbers.size += rule->number_count;
    puzzle->rule_cells.size += rule->cell_count;
    lower_from(puzzle, first);
    return slp_failed(budget) ? take_back(puzzle, index, SUDOLP_ERROR_MEMORY) : SUDOLP_OK;
}

/* ---- The public ways in ---- */

sudolp_error sudolp_puzzle_add_rule(sudolp_puzzle *puzzle, const char *name, size_t number_count,
                                    const int32_t *numbers, size_t cell_count, const size_t *cells,
                                    char *message, size_t size) {
    if (puzzle == NULL || name == NULL || (numbers == NULL && number_count > 0) ||
        (cells == NULL && cell_count > 0)) {
        (void)snprintf(message, size, "the puzzle, the name or an array is NULL");
        return SUDOLP_ERROR_ARGUMENT;
    }
    Cell narrow[MOST_RULE_CELLS];
    char cause[MESSAGE_SIZE] = "is no rule";
    const Rule rule = {slp_kind_called(name), puzzle, numbers, number_count, narrow, cell_count};
    bool sound = rule.kind != NULL;
    for (size_t k = 0; sound && k < slp_min_size(cell_count, MOST_RULE_CELLS); ++k) {
        narrow[k] = (Cell)cells[k];
        sound = cells[k] < puzzle->cells || refuse(cause, "has a cell outside the grid");
    }
    const sudolp_error error = sound ? slp_add_rule(puzzle, &rule, cause) : SUDOLP_ERROR_ARGUMENT;
    if (size > 0)
        (void)snprintf(message, size, error == SUDOLP_ERROR_ARGUMENT ? "%s %s" : "%.0s%.0s", name,
                       cause);
    return error;
}

sudolp_error sudolp_puzzle_add_rules(sudolp_puzzle *puzzle, unsigned rules) {
    if (puzzle == NULL || rules > ALL_RULES)
        return SUDOLP_ERROR_ARGUMENT;
    const size_t kept = puzzle->stated.size;
    char cause[MESSAGE_SIZE];
    sudolp_error error = SUDOLP_OK;
    for (size_t k = 0; (rules & ~puzzle->rules) != 0 && error == SUDOLP_OK; ++k)
        if ((rules & slp_rule_kind(k)->bit) != 0)
            error = slp_add_rule(puzzle, &(Rule){.kind = slp_rule_kind(k)}, cause);
    return error != SUDOLP_OK ? take_back(puzzle, kept, error) : SUDOLP_OK;
}

unsigned sudolp_puzzle_rules(const sudolp_puzzle *puzzle) {
    return puzzle->rules;
}

sudolp_error sudolp_puzzle_add_cage(sudolp_puzzle *puzzle, size_t count, const size_t *cells,
                                    size_t sum) {
    const int32_t number = sum <= LARGEST_RULE_NUMBER ? (int32_t)sum : -1;
    return sudolp_puzzle_add_rule(puzzle, "cage", sum != 0, &number, count, cells, NULL, 0);
}

/* The bounds, and then each variable with its whole weight. Gives their count, or 0 for no row. */
static size_t list_row(const sudolp_puzzle *puzzle, size_t count, const sudolp_term *terms,
                       Weight *weights, int32_t *numbers) {
    for (size_t k = 0; k < count; ++k) {
        if (terms[k].cell >= puzzle->cells || terms[k].digit == 0 || terms[k].digit > puzzle->side)
            return 0;
        weights[k] = (Weight){(uint32_t)(terms[k].cell * puzzle->side + terms[k].digit - 1),
                              terms[k].weight};
    }
    const size_t kept = slp_merge_weights(weights, count);
    if (kept == NONE || kept == 0)
        return 0;
    for (size_t k = 0; k < kept; ++k) {
        numbers[2 * k + 2] = (int32_t)weights[k].variable;
        numbers[2 * k + 3] = weights[k].value;
    }
    return 2 * kept + 2;
}

sudolp_error sudolp_puzzle_add_row(sudolp_puzzle *puzzle, size_t count, const sudolp_term *terms,
                                   int32_t lower, int32_t upper) {
    if (puzzle == NULL || terms == NULL || lower > upper ||
        (lower == INT32_MIN && upper == INT32_MAX) || count > INT32_MAX / 8)
        return SUDOLP_ERROR_ARGUMENT;
    Weight *weights = malloc((count + 1) * sizeof *weights);
    int32_t *numbers = malloc((2 * count + 2) * sizeof *numbers);
    sudolp_error error = SUDOLP_ERROR_MEMORY;
    if (weights != NULL && numbers != NULL) {
        char cause[MESSAGE_SIZE];
        numbers[0] = lower;
        numbers[1] = upper;
        const Rule rule = {.kind = &slp_row_rule,
                           .numbers = numbers,
                           .number_count = list_row(puzzle, count, terms, weights, numbers)};
        error = rule.number_count > 0 ? slp_add_rule(puzzle, &rule, cause) : SUDOLP_ERROR_ARGUMENT;
    }
    free(weights);
    free(numbers);
    return error;
}

static void place_regions(sudolp_puzzle *puzzle, GroupKind kind, const Cell *members) {
    memcpy(puzzle->members.at + 2 * puzzle->cells, members, puzzle->cells * sizeof *members);
    for (size_t k = 0; k < puzzle->side; ++k)
        puzzle->groups.at[2 * puzzle->side + k].kind = kind;
}

sudolp_error sudolp_puzzle_set_regions(sudolp_puzzle *puzzle, const uint8_t *regions) {
    if (puzzle == NULL || regions == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    const size_t side = puzzle->side;
    const GroupKind old_kind = puzzle->groups.at[2 * side].kind;
    size_t sizes[SUDOLP_MAX_SIDE] = {0};
    Cell members[MAX_CELLS], old_members[MAX_CELLS];
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        if (regions[cell] >= side || sizes[regions[cell]] == side)
            return SUDOLP_ERROR_ARGUMENT;
        members[regions[cell] * side + sizes[regions[cell]]++] = (Cell)cell;
    }
    memcpy(old_members, puzzle->members.at + 2 * puzzle->cells, puzzle->cells * sizeof(Cell));
    place_regions(puzzle, GROUP_REGION, members);
    lower_from(puzzle, 0);
    if (slp_failed(&puzzle->budget)) {
        place_regions(puzzle, old_kind, old_members);
        return take_back(puzzle, puzzle->stated.size, SUDOLP_ERROR_MEMORY);
    }
    puzzle->box_assumed = false;
    return SUDOLP_OK;
}
