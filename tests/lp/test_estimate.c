/* An estimate leads the crash to a feasible basis, and hides no infeasibility. */
#include "lp/crash.h"
#include "lp/estimate.h"
#include "lp/phases.h"
#include "support/test.h"

enum {
    SIDE = 40
};

/* An assignment in which line i has only the first i + 1 places, so that only the diagonal fits. */
static void check_staircase(bool without_corner) {
    Budget budget = {0};
    Arena arena = {.budget = &budget};
    Model model = {.budget = &budget};
    for (size_t i = 0; i < SIDE; ++i) {
        for (size_t k = 0; k <= i; ++k) {
            slp_model_add_term(&model, model.columns.size, 1);
            slp_model_add_column(&model, 0, 0, without_corner && i == 0 ? 0 : 1);
        }
        slp_model_end_row(&model, 1, 1);
    }
    for (size_t k = 0; k < SIDE; ++k) {
        for (size_t i = k; i < SIDE; ++i)
            slp_model_add_term(&model, i * (i + 1) / 2 + k, 1);
        slp_model_end_row(&model, 1, 1);
    }
    Simplex simplex;
    assert_true(slp_simplex_init(&simplex, &model, &arena));
    assert_true(slp_estimate_point(&simplex));
    for (size_t j = 0; j < simplex.n; ++j)
        assert_true(simplex.estimate[j] >= 0 && simplex.estimate[j] <= 1);
    assert_true(slp_crash(&simplex));
    assert_int_equal(simplex.tableau.hollow, !without_corner);
    assert_int_equal(slp_phase_1(&simplex, 10000),
                     without_corner ? SUDOLP_LP_INFEASIBLE : SUDOLP_LP_OPTIMAL);
    slp_model_free(&model);
    slp_arena_free(&arena);
}

static void a_feasible_basis_needs_no_entries(void **state) {
    (void)state;
    check_staircase(false);
}

static void an_infeasible_lp_gets_its_tableau(void **state) {
    (void)state;
    check_staircase(true);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_feasible_basis_needs_no_entries),
        cmocka_unit_test(an_infeasible_lp_gets_its_tableau),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
