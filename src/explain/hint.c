/* Hints. The digit always comes from the solver's solution; the player's rules here only choose
 * the cell, and give a reason that can be checked on the grid as it stands. */
#include "explain/deduction.h"
#include "explain/sum_wording.h"
#include "feedback/solver.h"
#include "formulation/lp_names.h"

#include <stdio.h>
#include <stdlib.h>

/* Bounds the search for a reason, whatever the size of the grid. */
enum {
    HINT_WORK = 40000000
};

typedef struct {
    const sudolp_puzzle *puzzle;
    const Shape *shape;
    const uint8_t *solution;
    uint64_t open[MAX_CELLS]; /* the candidates of each empty cell; none for a clue */
    size_t cell;
    char reason[MESSAGE_SIZE / 2];
} Hint;

static void list_candidates(Hint *hint) {
    const uint8_t *clues = hint->puzzle->clues.at;
    for (size_t cell = 0; cell < hint->puzzle->cells; ++cell) {
        const uint64_t *peers = hint->shape->peer_sets.at + cell * hint->shape->words;
        uint64_t open = clues[cell] == 0 ? slp_allowed(hint->puzzle, cell) : 0;
        for (size_t other = 0; open != 0 && other < hint->puzzle->cells; ++other)
            if ((peers[other / 64] & slp_bit(other)) != 0 && clues[other] != 0)
                open &= ~slp_bit(clues[other] - 1U);
        hint->open[cell] = open;
    }
}

static Name answer(const Hint *hint) {
    return slp_digit_name(hint->puzzle, hint->solution[hint->cell]);
}

/* Each rule says whether it applies, and if so sets the cell and the reason. */
typedef bool RegionRule(Hint *hint, const Group *region);

static bool last_cell(Hint *hint, const Group *region) {
    const Cell *cells = slp_members(hint->puzzle, region);
    size_t empty = 0;
    for (size_t k = 0; k < region->size; ++k)
        if (hint->open[cells[k]] != 0) {
            hint->cell = cells[k];
            ++empty;
        }
    if (empty == 1)
        (void)snprintf(hint->reason, sizeof hint->reason, "it is the last empty cell of %s",
                       slp_group_name(region).text);
    return empty == 1;
}

static bool hidden_single(Hint *hint, const Group *region) {
    const Cell *cells = slp_members(hint->puzzle, region);
    uint64_t once = 0, twice = 0;
    for (size_t k = 0; k < region->size; ++k) {
        twice |= once & hint->open[cells[k]];
        once |= hint->open[cells[k]];
    }
    for (size_t k = 0; k < region->size; ++k)
        if ((hint->open[cells[k]] & ~twice) != 0) {
            hint->cell = cells[k];
            (void)snprintf(hint->reason, sizeof hint->reason, "it is the only place for %s in %s",
                           answer(hint).text, slp_group_name(region).text);
            return true;
        }
    return false;
}

/* Boxes, or a jigsaw's regions, come first, as they are the easiest to take in. */
static bool in_some_region(Hint *hint, RegionRule *rule) {
    const sudolp_puzzle *puzzle = hint->puzzle;
    for (size_t pass = 0; pass < 2; ++pass)
        for (size_t g = 0; g < puzzle->groups.size; ++g) {
            const Group *group = &puzzle->groups.at[g];
            if (group->size == puzzle->side && (g / puzzle->side == 2) == (pass == 0) &&
                rule(hint, group))
                return true;
        }
    return false;
}

/* Sets the cell to the empty one with the fewest candidates. Gives their number, or NONE. */
static size_t choose_tightest_cell(Hint *hint) {
    size_t fewest = NONE;
    for (size_t cell = 0; cell < hint->puzzle->cells; ++cell)
        if (hint->open[cell] != 0 && slp_count_bits(hint->open[cell]) < fewest) {
            fewest = slp_count_bits(hint->open[cell]);
            hint->cell = cell;
        }
    return fewest;
}

static bool any_single(Hint *hint) {
    if (in_some_region(hint, last_cell) || in_some_region(hint, hidden_single))
        return true;
    if (choose_tightest_cell(hint) != 1)
        return false;
    (void)snprintf(hint->reason, sizeof hint->reason, "%s is the only digit left for this cell",
                   answer(hint).text);
    return true;
}

static bool has_single(void *context, const uint8_t *values) {
    Hint *hint = context;
    const size_t side = hint->puzzle->side;
    for (size_t cell = 0; cell < hint->puzzle->cells; ++cell) {
        hint->open[cell] = 0;
        for (size_t bit = 0; bit < side; ++bit)
            hint->open[cell] |= (uint64_t)(values[cell * side + bit] == VALUE_OPEN) << bit;
    }
    return any_single(hint);
}

static void write_step(StepWriter *json, const Position *position, const RowSum *sum,
                       const char *text) {
    slp_field_open(json, NULL, '{');
    slp_field_sum(json, position, sum);
    slp_field_open(json, "rules_out", '[');
    for (size_t k = 0; k < position->ruled_out_count; ++k)
        slp_field_string(json, NULL,
                         slp_program_column_name(&position->program, position->ruled_out[k]).text);
    slp_field_close(json, ']');
    slp_field_string(json, "text", text);
    slp_field_close(json, '}');
}

/* The message has as many of the steps as fit, and the JSON all. */
static void tell_steps(Hint *hint, const Deduction *deduction, sudolp_solver *solver,
                       StepWriter *json) {
    Position *position = deduction->position;
    const size_t room = sizeof solver->message;
    size_t length = 0, untold = 0;
    for (size_t k = 0; k < deduction->steps.size; ++k) {
        const RowSum *sum = &deduction->steps.at[k];
        (void)slp_add_up(position, sum);
        const Sentence sentence = slp_word_sum(position, sum, true);
        write_step(json, position, sum, sentence.text);
        slp_cross_off(position);
        if (sentence.length == 0)
            continue;
        if (untold > 0 || length + sentence.length + MESSAGE_SIZE > room)
            ++untold;
        else
            length += (size_t)snprintf(solver->message + length, room - length, "%s%s",
                                       length > 0 ? "; next, " : "", sentence.text);
    }
    if (untold > 0)
        length += (size_t)snprintf(solver->message + length, room - length,
                                   "; hint --format json has %u more step%s", (unsigned)untold,
                                   slp_plural(untold));
    (void)has_single(hint, position->values);
    (void)snprintf(solver->message + length, room - length, "; then %s", hint->reason);
}

static bool single_after_sums(Hint *hint, sudolp_solver *solver, StepWriter *json,
                              sudolp_error *error) {
    const size_t side = hint->puzzle->side;
    Position position;
    Deduction deduction = {
        .position = &position,
        .solution = hint->solution,
        .allowance = {HINT_WORK, solver->budget.stop, solver->budget.stop_context},
        .goal = has_single,
        .context = hint};
    bool found = slp_position_init(&position, hint->shape, hint->puzzle);
    for (size_t j = 0; found && j < position.program.cell_variables; ++j)
        if (position.values[j] == VALUE_OPEN && (hint->open[j / side] & slp_bit(j % side)) == 0)
            position.values[j] = VALUE_ZERO;
    found = found && slp_deduce(&deduction);
    if (found)
        tell_steps(hint, &deduction, solver, json);
    if (position.budget.state == MEMORY_EXHAUSTED)
        *error = SUDOLP_ERROR_MEMORY;
    RELEASE(&position.budget, deduction.steps);
    slp_position_free(&position);
    return found;
}

/* There must be an empty cell. */
static sudolp_error find_hint(Hint *hint, sudolp_solver *solver, StepWriter *json) {
    sudolp_error error = SUDOLP_OK;
    list_candidates(hint);
    if (any_single(hint)) {
        (void)snprintf(solver->message, MESSAGE_SIZE, "%s", hint->reason);
    } else if (!single_after_sums(hint, solver, json, &error)) {
        list_candidates(hint);
        const size_t count = choose_tightest_cell(hint);
        (void)snprintf(solver->message, MESSAGE_SIZE,
                       "no simple rule fills a cell here; of this cell's %u candidates, the solver "
                       "finds that only %s leads to a solution",
                       (unsigned)count, answer(hint).text);
    }
    return error;
}

sudolp_error sudolp_hint_steps(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                               sudolp_write_fn *write, void *context, sudolp_status *status,
                               size_t *cell, size_t *digit) {
    *cell = *digit = 0;
    sudolp_error error = sudolp_count(solver, puzzle, 2, NULL, NULL, status);
    if (error != SUDOLP_OK || *status != SUDOLP_UNIQUE ||
        memchr(puzzle->clues.at, 0, puzzle->cells) == NULL)
        return error;
    Hint *hint = calloc(1, sizeof *hint);
    if (hint == NULL)
        return SUDOLP_ERROR_MEMORY;
    hint->puzzle = puzzle;
    hint->shape = &solver->shape;
    hint->solution = solver->solutions[0];
    StepWriter json = {.json = write != NULL};
    slp_writer_start(&json.writer, write, context);
    slp_field_open(&json, NULL, '[');
    error = find_hint(hint, solver, &json);
    slp_field_close(&json, ']');
    if (error == SUDOLP_OK && write != NULL)
        error = slp_writer_finish(&json.writer);
    if (error == SUDOLP_OK) {
        *cell = hint->cell;
        *digit = hint->solution[hint->cell];
    }
    free(hint);
    return error;
}

sudolp_error sudolp_hint(sudolp_solver *solver, const sudolp_puzzle *puzzle, sudolp_status *status,
                         size_t *cell, size_t *digit) {
    return sudolp_hint_steps(solver, puzzle, NULL, NULL, status, cell, digit);
}
