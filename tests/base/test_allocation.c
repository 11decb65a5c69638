/* Fails each allocation of a task in turn. The call must then report it, leak nothing, and leave
 * its handles fit to use. tests/CMakeLists.txt sends the library's allocations here. */
#include "base/memory.h"
#include "sudolp/lp.h"
#include "support/proofs.h"
#include "support/sketches.h"

#include <stdlib.h>

static struct {
    size_t countdown; /* the allocation that fails is the one that takes this to 0 */
    bool failed;
    long live;
} heap;

static bool must_fail(void) {
    const bool now = heap.countdown > 0 && --heap.countdown == 0;
    heap.failed |= now;
    return now;
}

void *counted_realloc(void *block, size_t size) {
    void *moved = must_fail() ? NULL : realloc(block, size);
    heap.live += block == NULL && moved != NULL;
    return moved;
}

void *counted_malloc(size_t size) {
    return counted_realloc(NULL, size);
}

void *counted_calloc(size_t count, size_t size) {
    void *block = counted_malloc(count * size);
    return block != NULL ? memset(block, 0, count * size) : NULL;
}

void counted_free(void *block) {
    heap.live -= block != NULL;
    free(block);
}

/* An arena seldom asks the system for memory, so each request to it counts as well. */
void *plain_take(Arena *arena, size_t count, size_t item_size);

void *slp_take(Arena *arena, size_t count, size_t item_size) {
    if (!slp_failed(arena->budget) && must_fail())
        arena->budget->state = MEMORY_EXHAUSTED;
    return plain_take(arena, count, item_size);
}

void *slp_take_zeroed(Arena *arena, size_t count, size_t item_size) {
    void *items = slp_take(arena, count, item_size);
    return items != NULL ? memset(items, 0, count * item_size) : NULL;
}

/* Writes what it finds to `output`. */
typedef sudolp_error Task(sudolp_solver *solver, const sudolp_puzzle *puzzle, Capture *output);

static sudolp_error attempt(Task *task, const char *text, sudolp_solver **solver, Capture *output) {
    sudolp_puzzle *puzzle = NULL;
    output->size = 0;
    sudolp_error error = *solver == NULL ? sudolp_solver_new(solver) : SUDOLP_OK;
    if (error ==
        SUDOLP_OK) /* a small limit makes for small chunks, which sanitizers clear faster */
        error = sudolp_solver_set(*solver, SUDOLP_OPTION_MAX_MEMORY, 4 << 20);
    if (error == SUDOLP_OK)
        error = sudolp_puzzle_parse(text, &puzzle, NULL, 0);
    if (error == SUDOLP_OK)
        error = task(*solver, puzzle, output);
    sudolp_puzzle_free(puzzle);
    return error;
}

static void fail_each_allocation(Task *task, const char *text) {
    Capture expected = {0}, output = {0};
    sudolp_solver *solver = NULL;
    assert_ok(attempt(task, text, &solver, &expected));
    assert_true(expected.size > 0);
    for (size_t turn = 1;; ++turn) {
        sudolp_solver_free(solver);
        solver = NULL;
        assert_int_equal(heap.live, 0);
        heap.countdown = turn;
        heap.failed = false;
        const sudolp_error error = attempt(task, text, &solver, &output);
        heap.countdown = 0;
        assert_int_equal(error, heap.failed ? SUDOLP_ERROR_MEMORY : SUDOLP_OK);
        if (!heap.failed) {
            assert_true(turn > 3);
            print_message("%u allocations\n", (unsigned)turn - 1);
            break;
        }
        assert_ok(attempt(task, text, &solver, &output));
        assert_string_equal(output.text, expected.text);
    }
    sudolp_solver_free(solver);
    free(expected.text);
    free(output.text);
}

static sudolp_error solve(sudolp_solver *solver, const sudolp_puzzle *puzzle, Capture *output) {
    sudolp_status status = SUDOLP_UNDECIDED;
    const sudolp_error error = sudolp_solve(solver, puzzle, &status);
    if (error != SUDOLP_OK)
        return error;
    return sudolp_write_grid(puzzle, sudolp_solver_solution(solver, 0), SUDOLP_STYLE_SVG, capture,
                             output);
}

static sudolp_error solve_literally(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                    Capture *output) {
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_PRESOLVE, 0));
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_FEEDBACK, SUDOLP_FEEDBACK_REWEIGHT));
    return solve(solver, puzzle, output);
}

static sudolp_error rate_and_hint(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                  Capture *output) {
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    size_t cell = 0, digit = 0;
    sudolp_error error = sudolp_rate(solver, puzzle, &status, &level);
    if (error == SUDOLP_OK)
        error = sudolp_hint(solver, puzzle, &status, &cell, &digit);
    const char summary[] = {(char)('0' + level), (char)('0' + cell), (char)('0' + digit)};
    assert_true(capture(output, summary, sizeof summary));
    return error;
}

static sudolp_error explain(sudolp_solver *solver, const sudolp_puzzle *puzzle, Capture *output) {
    sudolp_status status = SUDOLP_UNDECIDED;
    const sudolp_error error =
        sudolp_explain(solver, puzzle, SUDOLP_EXPLAIN_JSON, capture, output, &status);
    /* A diagnosis comes after the verdict, and so reports the failure in its own words. */
    return error == SUDOLP_OK && occurrences(output->text, "cut short by the memory") > 0
               ? SUDOLP_ERROR_MEMORY
               : error;
}

static sudolp_error export_models(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                  Capture *output) {
    const sudolp_error error =
        sudolp_export(solver, puzzle, SUDOLP_EXPORT_MPS, true, capture, output);
    return error != SUDOLP_OK
               ? error
               : sudolp_export(solver, puzzle, SUDOLP_EXPORT_SVG, false, capture, output);
}

static sudolp_error generate(sudolp_solver *solver, const sudolp_puzzle *puzzle, Capture *output) {
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    sudolp_puzzle *made = NULL;
    sudolp_error error = sudolp_puzzle_copy(puzzle, &made);
    if (error == SUDOLP_OK)
        error = sudolp_generate(solver, made, 1, 0, SUDOLP_SYMMETRY_ROTATE90, &status, &level);
    if (error == SUDOLP_OK)
        error = sudolp_write_puzzle(made, capture, output);
    sudolp_puzzle_free(made);
    return error;
}

static sudolp_error prove(sudolp_solver *solver, const sudolp_puzzle *puzzle, Capture *output) {
    sudolp_status status = SUDOLP_UNDECIDED;
    return sudolp_prove(solver, puzzle, capture, output, &status);
}

static sudolp_error verify(sudolp_solver *solver, const sudolp_puzzle *puzzle, Capture *output) {
    sudolp_verdict verdict = SUDOLP_VERDICT_REJECTED;
    sudolp_error error = prove(solver, puzzle, output);
    if (error == SUDOLP_OK)
        error = sudolp_verify(puzzle, read_text, &(const char *){output->text}, &verdict, NULL,
                              NULL, 0);
    assert_true(error != SUDOLP_OK || verdict == SUDOLP_VERDICT_UNIQUE);
    return error;
}

/* Minimises -x - y with x + 2y <= 4, then again with x <= 1. */
static sudolp_error solve_lp(sudolp_solver *solver, const sudolp_puzzle *puzzle, Capture *output) {
    (void)solver, (void)puzzle;
    sudolp_lp *lp = NULL;
    sudolp_lp_status status = SUDOLP_LP_LIMIT;
    sudolp_error error = sudolp_lp_new(&lp);
    for (size_t j = 0; j < 2 && error == SUDOLP_OK; ++j)
        error = sudolp_lp_add_column(lp, -1, 0, 3);
    if (error == SUDOLP_OK)
        error = sudolp_lp_add_row(lp, 2, (size_t[]){0, 1}, (double[]){1, 2}, 0, 4);
    for (int upper = 3; upper > 0 && error == SUDOLP_OK; upper -= 2) {
        assert_ok(sudolp_lp_set_bounds(lp, 0, 0, upper));
        error = sudolp_lp_solve(lp, &status);
        if (error == SUDOLP_OK)
            assert_true(
                capture(output, &"0123456789"[(int)(0.5 - 2 * sudolp_lp_objective(lp))], 1));
    }
    sudolp_lp_free(lp);
    return error;
}

static sudolp_error read_lp_files(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                  Capture *output) {
    static const char *const texts[] = {
        "max\n x\nst\n 2 <= x + y <= 1\nbounds\n z <= -1\nend",
        "ROWS\n N  z\n L  r 1\nCOLUMNS\n    x         r 1       1\nENDATA"};
    (void)solver;
    (void)puzzle;
    sudolp_error error = SUDOLP_OK;
    for (size_t k = 0; k < 2 && error == SUDOLP_OK; ++k) {
        sudolp_lp_file *file = NULL;
        error = sudolp_lp_file_read(texts[k], strlen(texts[k]), 0, &file);
        if (error == SUDOLP_OK)
            assert_true(capture(output, sudolp_lp_file_row_name(file, 0), 3));
        sudolp_lp_file_free(file);
    }
    return error;
}

static const char FRACTIONAL[] =
    "4...3.9.7....91.2..3.....6..75..4....4.5.8.9....2..47..2.....5..8.92....7.3.5...8";
static const char SMALL[] = "..4.1......3.1..";
static const char KILLER[] = "rules: diagonal\ncage: 5 r1c1 r1c2\ncage: 5 r3c1 r3c2\nclues:\n"
                             "1...............\n";

static void solving(void **state) {
    (void)state;
    fail_each_allocation(solve, FRACTIONAL);
    fail_each_allocation(solve, KILLER);
    fail_each_allocation(solve_literally, SMALL);
    fail_each_allocation(solve_lp, SMALL);
    fail_each_allocation(read_lp_files, SMALL);
}

static void showing_the_work(void **state) {
    (void)state;
    fail_each_allocation(rate_and_hint, FRACTIONAL);
    fail_each_allocation(explain, "1.......2...3...");
    fail_each_allocation(explain, "12....3.......4.");
    fail_each_allocation(export_models, KILLER);
}

static void generating_and_proving(void **state) {
    (void)state;
    fail_each_allocation(generate, SMALL);
    fail_each_allocation(prove, FRACTIONAL);
    fail_each_allocation(verify, SMALL);
    fail_each_allocation(verify,
                         "between: r1c1 r1c2 r1c3\nrenban: r4c3 r4c2\nclues:\n..4.1......3.1..");
}

static void assert_same_rules(const sudolp_puzzle *a, const sudolp_puzzle *b) {
#define SAME(vector)                                                                               \
    assert_true(a->vector.size == b->vector.size &&                                                \
                (a->vector.size == 0 ||                                                            \
                 memcmp(a->vector.at, b->vector.at, a->vector.size * sizeof *a->vector.at) == 0));
#define COMPARED(EACH) EACH(groups) EACH(members) EACH(rule_numbers) EACH(rule_cells)
    COMPARED(SAME);
    MECHANISM_VECTORS(SAME);
    assert_true(a->rules == b->rules && a->stated.size == b->stated.size);
}

/* A rule that cannot be added leaves no trace. Some make earlier ones be lowered again. */
static void adding_rules(void **state) {
    (void)state;
    Random random = {16};
    Sketch sketch;
    uint8_t grid[SKETCH_CELLS];
    size_t failures = 0, k = 0;
    for (; kind_at(k) != NULL; ++k) {
        start_sketch(&sketch, 2, 2, kind_at(k), &random, grid);
        if (k % 2 == 0 && kind_at(k)->holds != NULL)
            add_claim(&sketch, definition_of("nonconsecutive"), &random, NULL);
        sudolp_puzzle *before = puzzle_of(&sketch, NULL, &random), *after = NULL;
        add_claim(&sketch, kind_at(k), &random, NULL);
        const Claim *claim = &sketch.claims[sketch.claim_count - 1];
        assert_ok(sudolp_puzzle_copy(before, &after));
        assert_ok(state_claim(after, claim));
        heap.failed = true;
        for (size_t turn = 1; heap.failed; ++turn) {
            sudolp_puzzle *puzzle = NULL;
            assert_ok(sudolp_puzzle_copy(before, &puzzle));
            heap.countdown = turn;
            heap.failed = false;
            const sudolp_error error = state_claim(puzzle, claim);
            heap.countdown = 0;
            assert_int_equal(error, heap.failed ? SUDOLP_ERROR_MEMORY : SUDOLP_OK);
            if (heap.failed) {
                ++failures;
                assert_same_rules(puzzle, before);
                assert_ok(state_claim(puzzle, claim));
            }
            assert_same_rules(puzzle, after);
            sudolp_puzzle_free(puzzle);
        }
        sudolp_puzzle_free(before);
        sudolp_puzzle_free(after);
        assert_int_equal(heap.live, 0);
    }
    assert_true(failures > k);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(solving),
        cmocka_unit_test(showing_the_work),
        cmocka_unit_test(generating_and_proving),
        cmocka_unit_test(adding_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
