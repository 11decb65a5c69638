/* Hints. The digit always comes from the solver's solution; the player's rules here only choose
 * the cell, and give a reason that can be checked on the grid as it stands. */
#include "explain/deduction.h"
#include "explain/rule_marks.h"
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
    uint64_t open[MAX_CELLS];     /* the candidates of each empty cell; none for a clue */
    uint64_t by_rules[MAX_CELLS]; /* those that only a variant's rules take, at a glance */
    size_t cell;
    char reason[MESSAGE_SIZE / 2];
} Hint;

/* As in a classic puzzle: by the pencil marks, rows, columns and boxes. */
static void list_candidates(Hint *hint) {
    const sudolp_puzzle *puzzle = hint->puzzle;
    uint64_t *taken = memset(hint->by_rules, 0, puzzle->cells * sizeof *taken);
    for (size_t g = 0; g < 3 * puzzle->side; ++g)
        slp_take_clues(puzzle, &puzzle->groups.at[g], taken);
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const uint64_t marks =
            puzzle->candidates.size > 0 ? puzzle->candidates.at[cell] : slp_low_bits(puzzle->side);
        hint->open[cell] = puzzle->clues.at[cell] == 0 ? marks & ~taken[cell] : 0;
    }
    for (size_t g = 3 * puzzle->side; g < puzzle->groups.size; ++g)
        slp_take_clues(puzzle, &puzzle->groups.at[g], taken);
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        hint->by_rules[cell] = hint->open[cell] & (taken[cell] | ~slp_allowed(puzzle, cell));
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
                       slp_group_name(hint->puzzle, region).text);
    return empty == 1;
}

/* A rule's region may have a digit as a clue and still as a candidate, which is then no answer. */
static bool hidden_single(Hint *hint, const Group *region) {
    const Cell *cells = slp_members(hint->puzzle, region);
    uint64_t once = 0, twice = 0;
    for (size_t k = 0; k < region->size; ++k) {
        twice |= once & hint->open[cells[k]];
        once |= hint->open[cells[k]];
    }
    for (size_t k = 0; k < region->size; ++k)
        if ((hint->open[cells[k]] & ~twice & slp_bit(hint->solution[cells[k]] - 1U)) != 0) {
            hint->cell = cells[k];
            (void)snprintf(hint->reason, sizeof hint->reason, "it is the only place for %s in %s",
                           answer(hint).text, slp_group_name(hint->puzzle, region).text);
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

/* Where the steps of a reason go. The message has as many as fit, and the JSON all. */
typedef struct {
    sudolp_solver *solver;
    StepWriter *json;
    size_t length, untold;
    Sentence last;
} HintText;

/* Tells why the position's `ruled_out` go, and crosses them off. */
static void tell_step(HintText *reason, Position *position, const RowSum *sum,
                      const Sentence *sentence) {
    StepWriter *json = reason->json;
    slp_field_open(json, NULL, '{');
    slp_field_sum(json, position, sum);
    slp_field_open(json, "rules_out", '[');
    for (size_t k = 0; k < position->ruled_out_count; ++k)
        slp_field_string(json, NULL,
                         slp_program_column_name(&position->program, position->ruled_out[k]).text);
    slp_field_close(json, ']');
    slp_field_string(json, "text", sentence->text);
    slp_field_close(json, '}');
    slp_cross_off(position);

    const size_t room = sizeof reason->solver->message - reason->length;
    if (sentence->length == 0)
        return;
    const bool repeats = sentence->head > 0 && sentence->head == reason->last.head &&
                         memcmp(sentence->text, reason->last.text, sentence->head) == 0;
    if (reason->untold > 0 || sentence->length + MESSAGE_SIZE > room)
        ++reason->untold;
    else
        reason->length +=
            (size_t)snprintf(reason->solver->message + reason->length, room, "%s%s%s",
                             reason->length > 0 ? "; next, " : "", repeats ? "that rule again" : "",
                             sentence->text + (repeats ? sentence->head : 0));
    reason->last = *sentence;
}

/* Each rule in turn takes its share of `by_rules`, in a step whose sum has no rows. */
static bool tell_rules(Hint *hint, Position *position, HintText *reason) {
    const sudolp_puzzle *puzzle = hint->puzzle;
    sudolp_puzzle *scratch = NULL;
    uint64_t taken[MAX_CELLS];
    bool sound = puzzle->stated.size == 0 || sudolp_puzzle_copy(puzzle, &scratch) == SUDOLP_OK;
    for (size_t rule = 0; sound && rule < puzzle->stated.size; ++rule) {
        sound = slp_taken_by_rule(puzzle, rule, scratch, taken);
        position->ruled_out_count = 0;
        for (size_t j = 0; j < position->program.cell_variables; ++j)
            if (position->values[j] == VALUE_OPEN &&
                (taken[j / puzzle->side] & hint->by_rules[j / puzzle->side] &
                 slp_bit(j % puzzle->side)) != 0)
                position->ruled_out[position->ruled_out_count++] = (Index)j;
        if (position->ruled_out_count == 0)
            continue;
        const Sentence sentence = slp_word_rule(position, rule);
        tell_step(reason, position, &(RowSum){0}, &sentence);
    }
    sudolp_puzzle_free(scratch);
    return sound;
}

static void tell_sums(Hint *hint, const Deduction *deduction, HintText *reason) {
    Position *position = deduction->position;
    for (size_t k = 0; k < deduction->steps.size; ++k) {
        const RowSum *sum = &deduction->steps.at[k];
        if (!slp_add_up(position, sum) || position->ruled_out_count == 0)
            continue;
        const Sentence sentence = slp_word_sum(position, sum, true);
        tell_step(reason, position, sum, &sentence);
    }
    char *message = reason->solver->message;
    const size_t room = sizeof reason->solver->message;
    size_t length = reason->length;
    if (reason->untold > 0)
        length += (size_t)snprintf(message + length, room - length,
                                   "; hint --format json has %u more step%s",
                                   (unsigned)reason->untold, slp_plural(reason->untold));
    (void)has_single(hint, position->values);
    (void)snprintf(message + length, room - length, "; then %s", hint->reason);
}

static void set_digits(const Position *position, uint8_t *values, size_t cell, uint64_t digits,
                       Value value) {
    for (; digits != 0; digits &= digits - 1)
        values[cell * position->puzzle->side + slp_lowest_bit(digits)] = (uint8_t)value;
}

/* Gives a cell back some digits that rules took, if the steps fill a cell all the same. */
static bool give_back(Hint *hint, Deduction *deduction, size_t cell, uint64_t digits) {
    set_digits(deduction->position, deduction->start, cell, digits, VALUE_OPEN);
    if (!slp_replay(deduction, NONE)) {
        set_digits(deduction->position, deduction->start, cell, digits, VALUE_ZERO);
        return false;
    }
    hint->by_rules[cell] &= ~digits;
    return true;
}

/* Leaves in `by_rules` only what the reason needs, and the position as before any rule. */
static void keep_needed_rules(Hint *hint, Deduction *deduction) {
    Position *position = deduction->position;
    for (size_t cell = 0; cell < hint->puzzle->cells; ++cell)
        if (hint->by_rules[cell] != 0 && !give_back(hint, deduction, cell, hint->by_rules[cell]))
            for (uint64_t rest = hint->by_rules[cell]; rest != 0; rest &= rest - 1)
                (void)give_back(hint, deduction, cell, slp_bit(slp_lowest_bit(rest)));
    memcpy(position->values, deduction->start, position->program.model.columns.size);
    for (size_t cell = 0; cell < hint->puzzle->cells; ++cell)
        set_digits(position, position->values, cell, hint->by_rules[cell], VALUE_OPEN);
}

static bool single_after_steps(Hint *hint, sudolp_solver *solver, StepWriter *json,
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
        if (position.values[j] == VALUE_OPEN &&
            (hint->open[j / side] & ~hint->by_rules[j / side] & slp_bit(j % side)) == 0)
            position.values[j] = VALUE_ZERO;
    found = found && slp_deduce(&deduction);
    if (found) {
        HintText reason = {.solver = solver, .json = json};
        keep_needed_rules(hint, &deduction);
        if (tell_rules(hint, &position, &reason))
            tell_sums(hint, &deduction, &reason);
        else
            *error = SUDOLP_ERROR_MEMORY;
    }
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
    } else if (!single_after_steps(hint, solver, json, &error)) {
        list_candidates(hint);
        for (size_t cell = 0; cell < hint->puzzle->cells; ++cell)
            hint->open[cell] &= ~hint->by_rules[cell];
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
