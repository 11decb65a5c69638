/* Folding finds a point of a symmetric LP, and never claims one that is not. */
#include "lp/fold.h"
#include "support/test.h"

#include <math.h>

enum {
    SIDE = 12
};

/* A square of variables in [0, 1], whose rows and columns have the given sums. */
static bool fold_square(const double *row_sums, const double *column_sums, double *point) {
    Budget budget = {0};
    Arena arena = {.budget = &budget};
    Model model = {.budget = &budget};
    for (size_t line = 0; line < (size_t)2 * SIDE; ++line) {
        const double sum = line < SIDE ? row_sums[line] : column_sums[line - SIDE];
        for (size_t k = 0; k < SIDE; ++k) {
            if (line < SIDE)
                slp_model_add_column(&model, 0, 0, 1);
            slp_model_add_term(&model, line < SIDE ? line * SIDE + k : k * SIDE + line - SIDE, 1);
        }
        slp_model_end_row(&model, sum, sum);
    }
    Simplex simplex;
    assert_true(slp_simplex_init(&simplex, &model, &arena));
    const bool solved = slp_solve_folded(&simplex, HUGE_VAL);
    if (solved)
        memcpy(point, simplex.point, simplex.n * sizeof *point);
    slp_model_free(&model);
    slp_arena_free(&arena);
    assert_int_equal(budget.used, 0);
    return solved;
}

static void alike_variables_get_equal_values(void **state) {
    const double rows[SIDE] = {4, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 4};
    const double columns[SIDE] = {1, 1, 1, 2, 2, 2, 1, 1, 1, 2, 2, 2};
    double point[SIDE][SIDE] = {{0}};
    (void)state;
    assert_true(fold_square(rows, columns, point[0]));
    for (size_t i = 0; i < SIDE; ++i) {
        double across = 0, down = 0;
        for (size_t j = 0; j < SIDE; ++j) {
            across += point[i][j];
            down += point[j][i];
            assert_true(point[i][j] == point[rows[i] == 4 ? 0 : 1][columns[j] == 1 ? 0 : 3]);
        }
        assert_true(fabs(across - rows[i]) < 1e-9 && fabs(down - columns[i]) < 1e-9);
    }
}

static void an_infeasible_or_irregular_lp_is_left_alone(void **state) {
    const double ones[SIDE] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    const double more[SIDE] = {2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    const double all_unlike[SIDE] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    double point[SIDE * SIDE];
    (void)state;
    assert_false(fold_square(ones, more, point));
    assert_false(fold_square(all_unlike, all_unlike, point));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(alike_variables_get_equal_values),
        cmocka_unit_test(an_infeasible_or_irregular_lp_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
