/* Each step of a hint is checked by adding up the rows that its JSON names. The arithmetic here
 * shares nothing with the code that found them. */
#include "explain/sum_wording.h"
#include "feedback/solver.h"
#include "formulation/lp_names.h"
#include "support/capture.h"
#include "support/solver.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MAX_COLUMNS = 4000
};

/* sum'x >= need, over the variables that are not gone. */
typedef struct {
    const sudolp_puzzle *puzzle;
    const Program *program;
    bool gone[MAX_COLUMNS];
    double sum[MAX_COLUMNS], need;
    bool is_equation;
} Check;

static bool is_named(const char *quoted, const char *name) {
    return strncmp(quoted, name, strlen(name)) == 0 && quoted[strlen(name)] == '"';
}

static void add_total(Check *check, const char *name, double weight) {
    for (size_t g = 0; g < check->puzzle->groups.size; ++g) {
        const Group *group = &check->puzzle->groups.at[g];
        Name own = slp_group_name(check->puzzle, group);
        *strrchr(own.text, ' ') = '_';
        if (!is_named(name, own.text))
            continue;
        for (size_t k = 0; k < (size_t)group->size * 9; ++k)
            check->sum[(size_t)slp_members(check->puzzle, group)[k / 9] * 9 + k % 9] +=
                weight * (double)(k % 9 + 1);
        check->need += weight * (group->size == 9 ? 45 : group->sum);
        return;
    }
    fail_msg("no such total: %.20s", name);
}

static void add_row(Check *check, const char *name, double weight) {
    const Model *model = &check->program->model;
    size_t i = 0;
    while (i < model->rows.size && !is_named(name, slp_program_row_name(check->program, i).text))
        ++i;
    assert_true(i < model->rows.size);
    const Row row = model->rows.at[i];
    for (size_t k = row.first; k < row.end; ++k)
        check->sum[model->terms.at[k].column] += weight * model->terms.at[k].value;
    check->need += weight * (weight > 0 ? row.lower : row.upper);
    check->is_equation &= row.lower == row.upper;
}

/* Whether `sign` times the sum falls short with a variable at 1, and one digit in each cell. */
static bool falls_short(const Check *check, size_t chosen, double sign) {
    double most = 0;
    for (size_t cell = 0; cell < 81; ++cell) {
        double best = -HUGE_VAL;
        for (size_t j = cell * 9; j < cell * 9 + 9; ++j)
            if (chosen / 9 == cell ? j == chosen : !check->gone[j])
                best = fmax(best, sign * check->sum[j]);
        most += best;
    }
    for (size_t j = 729; j < check->program->model.columns.size; ++j)
        most +=
            j == chosen ? sign * check->sum[j] : fmax(sign * check->sum[j], 0) * !check->gone[j];
    return most < sign * check->need;
}

static void check_step(Check *check, const char *step) {
    const char *list = strstr(step, "\"rules_out\":[");
    memset(check->sum, 0, sizeof check->sum);
    check->need = 0;
    check->is_equation = true;
    for (const char *at = step; (at = strstr(at, "\"row\":\"")) != NULL && at < list;) {
        at += strlen("\"row\":\"");
        const double weight = (double)strtol(strchr(at, ':') + 1, NULL, 10);
        if (strncmp(at, "total_", strlen("total_")) == 0)
            add_total(check, at + strlen("total_"), weight);
        else
            add_row(check, at, weight);
    }
    for (const char *at = strchr(list, '['); *at != ']'; at = strchr(at + 2, '"') + 1) {
        size_t j = 0;
        while (j < MAX_COLUMNS &&
               !is_named(at + 2, slp_program_column_name(check->program, j).text))
            ++j;
        assert_true(j < MAX_COLUMNS);
        assert_true(falls_short(check, j, 1) || (check->is_equation && falls_short(check, j, -1)));
        check->gone[j] = true;
    }
}

static bool shares_unit(size_t a, size_t b, size_t kind) {
    const bool shares[] = {a / 9 == b / 9, a % 9 == b % 9,
                           a / 27 == b / 27 && a % 9 / 3 == b % 9 / 3};
    return shares[kind];
}

static bool is_single(const Check *check, size_t cell, size_t digit) {
    size_t left[4] = {0};
    for (size_t k = 0; k < 9; ++k)
        left[3] += !check->gone[cell * 9 + k];
    for (size_t k = 0; k < (size_t)3 * 81; ++k)
        left[k % 3] += shares_unit(cell, k / 3, k % 3) && !check->gone[k / 3 * 9 + digit - 1];
    return left[0] == 1 || left[1] == 1 || left[2] == 1 || left[3] == 1;
}

static void cross_off_clues(Check *check) {
    const sudolp_puzzle *puzzle = check->puzzle;
    for (size_t j = 0; j < 729; ++j)
        check->gone[j] = (slp_allowed(puzzle, j / 9) & slp_bit(j % 9)) == 0;
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Cell *cells = slp_members(puzzle, &puzzle->groups.at[g]);
        for (size_t a = 0; a < puzzle->groups.at[g].size; ++a)
            for (size_t b = 0; b < puzzle->groups.at[g].size; ++b)
                if (a != b && puzzle->clues.at[cells[a]] != 0)
                    check->gone[(size_t)cells[b] * 9 + puzzle->clues.at[cells[a]] - 1] = true;
    }
}

/* Follows hints to the end, checks every step, and keeps all their JSON. */
static void follow_hints(sudolp_solver *solver, sudolp_puzzle *puzzle, Capture *all) {
    while (memchr(puzzle->clues.at, 0, 81) != NULL) {
        Capture json = {0};
        sudolp_status status = SUDOLP_UNDECIDED;
        size_t cell = 0, digit = 0;
        assert_ok(sudolp_hint_steps(solver, puzzle, capture, &json, &status, &cell, &digit));
        assert_int_equal(status, SUDOLP_UNIQUE);
        assert_ok(slp_formulate(solver, puzzle));
        assert_true(solver->program.model.columns.size <= MAX_COLUMNS);
        Check check = {.puzzle = puzzle, .program = &solver->program};
        cross_off_clues(&check);
        for (const char *at = json.text; (at = strstr(at, "\"sum\":")) != NULL; ++at)
            check_step(&check, at);
        assert_true(strcmp(json.text, "[]") == 0 || is_single(&check, cell, digit));
        assert_true(capture(all, json.text, json.size));
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, digit));
        free(json.text);
    }
}

/* Cages of one to three cells along the rows. */
static void cut_into_cages(sudolp_puzzle *puzzle, const uint8_t *grid, Random *random) {
    for (size_t cell = 0; cell < 81;) {
        size_t cells[3], count = 0, sum = 0;
        const size_t size = slp_min_size((size_t)draw(random, 2, 3), 9 - cell % 9);
        for (; count < size; ++cell) {
            cells[count++] = cell;
            sum += grid[cell];
        }
        assert_ok(sudolp_puzzle_add_cage(puzzle, count, cells, sum));
    }
}

static Capture play_random_puzzles(sudolp_solver *solver, int rounds, bool caged) {
    Random random = {11};
    Capture all = {0};
    for (int round = 0; round < rounds; ++round) {
        uint8_t grid[81];
        sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
        brute_force_fill(puzzle, &random, grid);
        if (caged)
            cut_into_cages(puzzle, grid, &random);
        dig(solver, puzzle, grid);
        follow_hints(solver, puzzle, &all);
        assert_memory_equal(puzzle->clues.at, grid, sizeof grid);
        sudolp_puzzle_free(puzzle);
    }
    return all;
}

static void the_sums_of_classic_hints_add_up(void **state) {
    Capture all = play_random_puzzles(*state, 25, false);
    assert_mentions(all.text, "pair: ");
    assert_mentions(all.text, "that takes");
    free(all.text);
}

static void the_sums_of_killer_hints_add_up(void **state) {
    Capture all = play_random_puzzles(*state, 2, true);
    assert_mentions(all.text, "rule of 45: ");
    assert_mentions(all.text, "can only be");
    free(all.text);
}

static void a_dead_end_gets_its_reason(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    sudolp_status status = SUDOLP_UNDECIDED;
    Capture json = {0};
    for (size_t cell = 0; cell < 9; cell += 3)
        assert_ok(sudolp_puzzle_set_candidates(puzzle, cell, 3));
    assert_ok(sudolp_explain(*state, puzzle, SUDOLP_EXPLAIN_JSON, capture, &json, &status));
    assert_mentions(json.text,
                    "can only hold the 1 and 2 of row 1, which have room for only 2 of the 3");
    free(json.text);
    sudolp_puzzle_free(puzzle);
}

/* The first half of the rows get a weight of 1, and only the candidates that the rest cover. */
static void assert_words(sudolp_solver *solver, size_t count, const Index *rows,
                         const char *words) {
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    Position position;
    RowSum sum = {.count = count};
    assert_ok(slp_formulate(solver, puzzle));
    assert_true(slp_position_init(&position, &solver->shape, puzzle));
    for (size_t k = 0; k < count; ++k)
        sum.rows[k] = (WeightedRow){rows[k], k < count / 2 ? 1 : -1};
    assert_true(slp_add_up(&position, &sum));
    for (size_t j = 0; j < 729; ++j)
        position.values[j] = position.combined[j] > 0 ? VALUE_ZERO : VALUE_OPEN;
    assert_true(slp_add_up(&position, &sum));
    const Sentence sentence = slp_word_sum(&position, &sum, true);
    assert_mentions(sentence.text, words);
    slp_position_free(&position);
    sudolp_puzzle_free(puzzle);
}

/* Rows 0, 81 and 243 are those of digit 1 in row 1, digit 1 in column 1, and r1c1. */
static void the_shape_of_a_sum_gives_its_name(void **state) {
    assert_words(*state, 4, (Index[]){243, 246, 0, 1},
                 "naked pair: r1c1 and r1c4 can only hold the 1 and 2 of row 1, so r1c2, ");
    assert_words(*state, 6, (Index[]){0, 1, 2, 243, 246, 249},
                 "hidden triple: the 1, 2 and 3 of row 1 must lie in r1c1, r1c4 and r1c7, so ");
    assert_words(*state, 4, (Index[]){0, 27, 81, 108},
                 "X-wing: the 1s of row 1 and row 4 must lie in column 1 and column 4, so ");
    assert_words(*state, 6, (Index[]){81, 108, 135, 0, 27, 54}, "swordfish: ");
    assert_words(*state, 8, (Index[]){0, 9, 27, 54, 81, 90, 108, 135}, "jellyfish: ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(the_sums_of_classic_hints_add_up), solver_test(the_sums_of_killer_hints_add_up),
        solver_test(the_shape_of_a_sum_gives_its_name), solver_test(a_dead_end_gets_its_reason)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
