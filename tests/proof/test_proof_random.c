/* Seeded puzzles are proven and verified, and seeded damage to their certificates is caught. */
#include "support/makers.h"
#include "support/proofs.h"
#include "support/sketches.h"
#include "support/solver.h"

#include <stdio.h>
#include <stdlib.h>

static const char INKALA[] =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

/* Proves, and holds the certificate and its verdict to what a plain solve says. */
static sudolp_status prove_and_verify(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    sudolp_status expected = SUDOLP_UNDECIDED, status = SUDOLP_UNDECIDED;
    Capture proof = {0};
    assert_ok(sudolp_solve(solver, puzzle, &expected));
    assert_ok(sudolp_prove(solver, puzzle, capture, &proof, &status));
    assert_int_equal(status, expected);
    assert_solutions(solver, puzzle, status);
    assert_int_equal(proof.size == 0, status == SUDOLP_MULTIPLE);
    if (status == SUDOLP_MULTIPLE)
        return status;
    const Finding finding = verify_text(puzzle, proof.text);
    assert_string_equal(finding.message, "");
    assert_int_equal(finding.verdict,
                     status == SUDOLP_UNIQUE ? SUDOLP_VERDICT_UNIQUE : SUDOLP_VERDICT_UNSOLVABLE);
    if (status == SUDOLP_UNIQUE)
        assert_solution(puzzle, finding.solution);
    free(proof.text);
    return status;
}

/* Shifted rows and bands, which on 9x9 also keep both chess rules. */
static void fill_by_pattern(const sudolp_puzzle *puzzle, uint8_t *grid) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const size_t row = cell / puzzle->side;
        grid[cell] =
            (uint8_t)((cell + row * puzzle->box_columns + row / puzzle->box_rows) % puzzle->side +
                      1);
    }
}

static sudolp_puzzle *draw_puzzle(size_t round, Random *random) {
    static const struct {
        size_t box_rows, box_columns;
        unsigned rules;
        bool by_pattern;
    } kinds[] = {{2, 2, 0, false},
                 {2, 2, SUDOLP_RULE_WINDOKU, false},
                 {1, 5, 0, false},
                 {2, 3, 0, false},
                 {2, 3, SUDOLP_RULE_DIAGONAL, false},
                 {2, 4, 0, false},
                 {3, 3, 0, false},
                 {3, 3, SUDOLP_RULE_ANTI_KNIGHT, true},
                 {3, 3, SUDOLP_RULE_ANTI_KING, true},
                 {3, 4, 0, true}};
    const size_t kind = round % LENGTH(kinds);
    sudolp_puzzle *puzzle = make_puzzle(kinds[kind].box_rows, kinds[kind].box_columns, "");
    uint8_t grid[MAX_CELLS];
    assert_ok(sudolp_puzzle_add_rules(puzzle, kinds[kind].rules));
    if (kinds[kind].by_pattern)
        fill_by_pattern(puzzle, grid);
    else
        brute_force_fill(puzzle, random, grid);
    if (draw(random, 0, 3) == 0)
        make_jigsaw(puzzle, grid, random);
    if (draw(random, 0, 2) == 0)
        add_cages(puzzle, grid, random);
    if (draw(random, 0, 2) == 0)
        add_custom_rows(puzzle, grid, random);
    for (int left = draw(random, -20, 20); left > 0; --left) {
        const size_t cell = slp_random_below(random, puzzle->cells);
        const uint64_t lost = slp_bit(slp_random_below(random, puzzle->side));
        assert_ok(sudolp_puzzle_set_candidates(
            puzzle, cell, (slp_low_bits(puzzle->side) & ~lost) | slp_bit(grid[cell] - 1U)));
    }
    give_clues(puzzle, grid, random, (int)(puzzle->cells * puzzle->side / 36));
    return puzzle;
}

/* Clues are added until the puzzle is just unique, where proofs are longest. Then one is wrong. */
static void every_variant_is_proven(void **state) {
    Random random = {11};
    size_t seen[SUDOLP_UNDECIDED + 1] = {0};
    for (size_t round = 0; round < 120; ++round) {
        sudolp_puzzle *puzzle = draw_puzzle(round, &random);
        sudolp_status status = SUDOLP_UNDECIDED;
        while ((status = prove_and_verify(*state, puzzle)) == SUDOLP_MULTIPLE) {
            const uint8_t *first = sudolp_solver_solution(*state, 0);
            size_t cell = slp_random_below(&random, puzzle->cells);
            while (first[cell] == sudolp_solver_solution(*state, 1)[cell])
                cell = (cell + 1) % puzzle->cells;
            assert_ok(sudolp_puzzle_set_clue(puzzle, cell, first[cell]));
        }
        ++seen[status];
        const size_t cell = slp_random_below(&random, puzzle->cells);
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, 1 + round % puzzle->side));
        ++seen[prove_and_verify(*state, puzzle)];
        sudolp_puzzle_free(puzzle);
    }
    assert_true(seen[SUDOLP_UNIQUE] > 60 && seen[SUDOLP_UNSOLVABLE] > 60);
}

/* A certificate is made for one sketch, and held against another. Gives whether it passed, in which
 * case brute force must find what it claims. */
static bool passes_truly(const Sketch *sketch, const uint8_t *clues, Random order,
                         const char *proof) {
    sudolp_puzzle *puzzle = puzzle_of(sketch, clues, &order);
    const Finding finding = verify_text(puzzle, proof);
    sudolp_puzzle_free(puzzle);
    if (finding.verdict >= SUDOLP_VERDICT_REJECTED)
        return false;
    const bool unique = finding.verdict == SUDOLP_VERDICT_UNIQUE;
    assert_int_equal(count_sketch(sketch, clues, INT32_MAX).solutions, unique);
    assert_true(!unique || sketch_holds(sketch, finding.solution));
    return true;
}

/* Clues are added until at most one solution is left. Then the first rule is drawn anew. */
static void every_kind_of_rule_is_proven(void **state) {
    static const int boxes[][2] = {{2, 2}, {1, 5}, {2, 3}};
    Random random = {15};
    Sketch sketch, other;
    uint8_t grid[SKETCH_CELLS], clues[SKETCH_CELLS];
    size_t seen[SUDOLP_UNDECIDED + 1] = {0}, rejected = 0, round = 0;
    for (const Definition *kind; (kind = kind_at(round / 6)) != NULL; ++round) {
        start_sketch(&sketch, boxes[round % 3][0], boxes[round % 3][1], kind, &random, grid);
        add_claim(&sketch, kind, &random, grid);
        add_claim(&sketch, kind, &random, round % 2 == 0 ? grid : NULL);
        add_claim(&sketch, draw_kind(&random), &random, grid);
        for (Tally tally = draw_clues(&sketch, grid, 100, &random, clues); tally.solutions > 1;) {
            const int cell = draw(&random, 0, sketch.side * sketch.side - 1);
            clues[cell] = grid[cell];
            tally = count_sketch(&sketch, clues, INT32_MAX);
        }
        const Random order = random;
        sudolp_puzzle *puzzle = puzzle_of(&sketch, clues, &random);
        sudolp_status status = SUDOLP_UNDECIDED;
        Capture proof = {0};
        assert_ok(sudolp_prove(*state, puzzle, capture, &proof, &status));
        assert_true(proof.size > 0 && passes_truly(&sketch, clues, order, proof.text));
        ++seen[status];
        other = sketch;
        other.claim_count = 0;
        add_claim(&other, kind->holds != NULL ? kind : definition_of("odd"), &random, NULL);
        sketch.claims[0] = other.claims[0];
        rejected += !passes_truly(&sketch, clues, order, proof.text);
        free(proof.text);
        sudolp_puzzle_free(puzzle);
    }
    assert_true(seen[SUDOLP_UNIQUE] > round / 3 && seen[SUDOLP_UNSOLVABLE] > round / 6);
    assert_true(rejected > round / 2);
}

/* Eight digits of sixteen make 68 in too many ways to get variables, and five make 35 in fewer. */
static void a_cage_with_many_sets_is_proven(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(4, 4, "");
    uint8_t grid[MAX_CELLS];
    fill_by_pattern(puzzle, grid);
    for (size_t cell = 16; cell < puzzle->cells; ++cell)
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, grid[cell]));
    assert_ok(sudolp_puzzle_add_cage(puzzle, 8, (size_t[]){0, 1, 2, 3, 12, 13, 14, 15}, 68));
    assert_ok(sudolp_puzzle_add_cage(puzzle, 5, (size_t[]){4, 5, 6, 7, 8}, 35));
    assert_int_equal(prove_and_verify(*state, puzzle), SUDOLP_UNIQUE);
    sudolp_puzzle_free(puzzle);
}

static char *certificate_of(sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    sudolp_status status = SUDOLP_UNDECIDED;
    Capture proof = {0};
    assert_ok(sudolp_prove(solver, puzzle, capture, &proof, &status));
    assert_int_equal(verify_text(puzzle, proof.text).verdict, SUDOLP_VERDICT_UNIQUE);
    return proof.text;
}

/* Frees the text. */
static void assert_fails(const sudolp_puzzle *puzzle, char *text, sudolp_verdict verdict,
                         const char *cause) {
    const Finding finding = verify_text(puzzle, text);
    assert_int_equal(finding.verdict, verdict);
    assert_mentions(finding.message, cause);
    free(text);
}

/* A copy in which the count after a keyword has changed. */
static char *recount(const char *text, const char *keyword, long change) {
    const char *at = strstr(text, keyword) + strlen(keyword);
    char *end = NULL, count[24];
    (void)snprintf(count, sizeof count, "%ld", strtol(at, &end, 10) + change);
    return splice(text, at, (size_t)(end - at), count);
}

/* The start of the line of a step that is not among the last. */
static const char *draw_step(const char *text, Random *random) {
    const char *steps = strstr(text, "\nDER ") + 1;
    return strchr(steps + slp_random_below(random, strlen(steps) * 9 / 10), '\n') + 1;
}

static void damage_is_caught(void **state) {
    Random random = {12};
    sudolp_puzzle *puzzle = make_puzzle(3, 3, INKALA);
    char *proof = certificate_of(*state, puzzle), *shorter = recount(proof, "\nDER ", -1);
    for (size_t round = 0; round < 25; ++round) {
        const char *step = draw_step(proof, &random), *end = strstr(step, " }");
        char name[32];
        (void)snprintf(name, sizeof name, "step %.*s", (int)strcspn(step, " "), step);
        assert_fails(puzzle, splice(proof, end, 0, "7"), SUDOLP_VERDICT_REJECTED, name);
        step = draw_step(shorter, &random);
        assert_fails(puzzle, splice(shorter, step, strcspn(step, "\n"), ""),
                     SUDOLP_VERDICT_REJECTED, "step ");
        const char *cut = proof + slp_random_below(&random, strlen(proof) - 1);
        assert_fails(puzzle, splice(proof, cut, strlen(cut), ""), SUDOLP_VERDICT_MALFORMED,
                     "line ");
    }
    free(shorter);
    free(proof);
    sudolp_puzzle_free(puzzle);
}

static void only_the_puzzles_own_rows_pass(void **state) {
    Random random = {13};
    sudolp_puzzle *puzzle = make_puzzle(3, 3, INKALA);
    char *proof = certificate_of(*state, puzzle), *longer = recount(proof, "\nCON ", 1);
    for (size_t round = 0; round < 20; ++round) {
        char row[48];
        (void)snprintf(row, sizeof row, "\nextra E 0 1 %d 1", draw(&random, 0, 728));
        assert_fails(puzzle, splice(longer, strstr(longer, "\nRTP"), 0, row),
                     SUDOLP_VERDICT_REJECTED, "row extra");
    }
    const char *exclusion = strstr(longer, "\nexclude ");
    char *again = splice(exclusion, exclusion + 1 + strcspn(exclusion + 1, "\n"),
                         strlen(strchr(exclusion + 1, '\n')), "");
    assert_fails(puzzle, splice(longer, exclusion, 0, again), SUDOLP_VERDICT_REJECTED, "second");

    /* Without a clue the puzzle has more solutions; with a wrong one more, it has none. */
    const Finding sound = verify_text(puzzle, proof);
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const size_t clue = puzzle->clues.at[cell];
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, clue ? 0 : sound.solution[cell] % 9U + 1));
        assert_fails(puzzle, splice(proof, proof, 0, ""), SUDOLP_VERDICT_REJECTED,
                     clue ? "not a rule or a clue" : "does not solve");
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, clue));
    }
    free(again);
    free(longer);
    free(proof);
    sudolp_puzzle_free(puzzle);
}

/* Even weights cannot make an odd sum, which only a long search shows. So as the limit grows it
 * first stops the solver, then the certificate, then neither. */
static void a_certificate_keeps_to_the_memory_limit(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(2, 3, "1234564");
    sudolp_term terms[18];
    for (size_t k = 0; k < LENGTH(terms); ++k)
        terms[k] = (sudolp_term){35 - k, 1 + k % 5, 2};
    assert_ok(sudolp_puzzle_add_row(puzzle, LENGTH(terms), terms, 7, 7));
    sudolp_status status = SUDOLP_UNDECIDED;
    size_t outgrown = 0;
    for (uint64_t limit = 1 << 18; status == SUDOLP_UNDECIDED; limit += limit / 2) {
        Capture proof = {0};
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_MEMORY, limit));
        assert_ok(sudolp_prove(*state, puzzle, capture, &proof, &status));
        assert_int_equal(proof.size > 0, status == SUDOLP_UNSOLVABLE);
        assert_true(proof.size < limit && limit < 1 << 26);
        outgrown += occurrences(sudolp_solver_message(*state), "the certificate outgrew");
        if (status == SUDOLP_UNDECIDED)
            assert_mentions(sudolp_solver_message(*state), "memory limit");
        else
            assert_int_equal(verify_text(puzzle, proof.text).verdict, SUDOLP_VERDICT_UNSOLVABLE);
        free(proof.text);
    }
    assert_true(outgrown > 0);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(every_variant_is_proven),
        solver_test(every_kind_of_rule_is_proven),
        solver_test(a_cage_with_many_sets_is_proven),
        solver_test(damage_is_caught),
        solver_test(only_the_puzzles_own_rows_pass),
        solver_test(a_certificate_keeps_to_the_memory_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
