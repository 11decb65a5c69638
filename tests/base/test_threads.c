/* Solvers share nothing, and one thread can cancel another's solve. CI also runs this under
 * ThreadSanitizer. The threads come from the program's platform folder. */
#include "cli/platform/signals.h"
#include "cli/platform/threads.h"
#include "support/capture.h"

#include <stdlib.h>

typedef struct {
    sudolp_puzzle *puzzle;
    Capture output;
    sudolp_error error;
} Errand;

static void explain_often(void *context) {
    Errand *errand = context;
    sudolp_solver *solver = NULL;
    sudolp_status status = SUDOLP_UNDECIDED;
    errand->error = sudolp_solver_new(&solver);
    for (size_t round = 0; round < 10 && errand->error == SUDOLP_OK; ++round)
        errand->error = sudolp_explain(solver, errand->puzzle, SUDOLP_EXPLAIN_JSON, capture,
                                       &errand->output, &status);
    sudolp_solver_free(solver);
}

static void two_solvers_at_once_tell_what_one_does_alone(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(
        3, 3, "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..");
    Errand errands[3] = {{.puzzle = puzzle}, {.puzzle = puzzle}, {.puzzle = puzzle}};
    explain_often(&errands[0]);
    Thread *thread = platform_start_thread(explain_often, &errands[1]);
    assert_non_null(thread);
    explain_often(&errands[2]);
    platform_join_thread(thread);
    assert_mentions(errands[0].output.text, "\"status\":\"unique\"");
    for (size_t k = 3; k-- > 0;) {
        assert_ok(errands[k].error);
        assert_string_equal(errands[k].output.text, errands[0].output.text);
        free(errands[k].output.text);
    }
    sudolp_puzzle_free(puzzle);
}

static void cancel(void *context) {
    (void)context;
    platform_request_stop();
}

/* The first poll starts the thread that cancels, so the solve is surely under way by then. */
static bool is_cancelled(void *context) {
    Thread **canceller = context;
    if (*canceller == NULL)
        *canceller = platform_start_thread(cancel, NULL);
    return *canceller == NULL || platform_must_stop();
}

static void another_thread_cancels_an_endless_count(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    sudolp_solver *solver = NULL;
    sudolp_status status = SUDOLP_UNIQUE;
    Thread *canceller = NULL;
    assert_ok(sudolp_solver_new(&solver));
    sudolp_solver_set_stop(solver, is_cancelled, &canceller);
    assert_ok(sudolp_count(solver, puzzle, UINT64_MAX, NULL, NULL, &status));
    assert_non_null(canceller);
    platform_join_thread(canceller);
    assert_int_equal(status, SUDOLP_UNDECIDED);
    assert_mentions(sudolp_solver_message(solver), "stopped");
    sudolp_solver_free(solver);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_solvers_at_once_tell_what_one_does_alone),
        cmocka_unit_test(another_thread_cancels_an_endless_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
