/* The simplex on its own:
 *
 *     minimise c'x   subject to   row_lower <= Ax <= row_upper,   lower <= x <= upper.
 *
 * A missing bound is -HUGE_VAL or HUGE_VAL. Rows and columns are numbered from 0 in the order they
 * are added. A verdict is given only once its point, duals or ray hold in every row and column, to
 * within 1e-9 of the size of the terms there.
 *
 * The tableau is dense, so memory grows with rows times columns. One thread at a time may use a
 * handle; separate handles share nothing. */
#ifndef SUDOLP_LP_H
#define SUDOLP_LP_H

#include "common.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct sudolp_lp sudolp_lp;

typedef enum sudolp_lp_status {
    SUDOLP_LP_OPTIMAL,
    SUDOLP_LP_INFEASIBLE,
    SUDOLP_LP_UNBOUNDED,
    SUDOLP_LP_LIMIT /* the pivot limit, the stop callback, or a verdict that failed its check */
} sudolp_lp_status;

SUDOLP_API sudolp_error sudolp_lp_new(sudolp_lp **lp);
SUDOLP_API void sudolp_lp_free(sudolp_lp *lp);

/* NaN, an infinite cost or coefficient, crossed bounds, and a column that does not exist or comes
 * twice in a row are each SUDOLP_ERROR_ARGUMENT. The arrays hold `count` items and are copied. */
SUDOLP_API sudolp_error sudolp_lp_add_column(sudolp_lp *lp, double cost, double lower,
                                             double upper);
SUDOLP_API sudolp_error sudolp_lp_add_row(sudolp_lp *lp, size_t count, const size_t *columns,
                                          const double *values, double lower, double upper);

/* The next solve starts from the last basis: with dual pivots after a change of bounds, with phase
 * 2 after a change of cost. Freeing a fixed column, or adding a row or column, starts afresh. */
SUDOLP_API sudolp_error sudolp_lp_set_bounds(sudolp_lp *lp, size_t column, double lower,
                                             double upper);
SUDOLP_API sudolp_error sudolp_lp_set_cost(sudolp_lp *lp, size_t column, double cost);

/* The most pivots that one solve may take. There is no limit at first. */
SUDOLP_API void sudolp_lp_set_pivot_limit(sudolp_lp *lp, uint64_t pivots);
SUDOLP_API void sudolp_lp_set_stop(sudolp_lp *lp, sudolp_stop_fn *stop, void *context);

/* The most memory that the handle may hold, the model included; 0, as at first, for no limit. A
 * call that needs more returns SUDOLP_ERROR_MEMORY, and the handle stays usable. */
SUDOLP_API void sudolp_lp_set_memory_limit(sudolp_lp *lp, size_t bytes);

SUDOLP_API sudolp_error sudolp_lp_solve(sudolp_lp *lp, sudolp_lp_status *status);

/* The results below belong to the handle and last until it is next changed or solved. */

/* c'x at the optimum, else NaN. */
SUDOLP_API double sudolp_lp_objective(const sudolp_lp *lp);

/* The optimal x, a value for each column, else NULL. */
SUDOLP_API const double *sudolp_lp_point(const sudolp_lp *lp);

/* A multiplier y for each row; y > 0 leans on the row's lower bound and y < 0 on its upper. At an
 * optimum these are the duals. For an infeasible LP they add the rows up to an inequality
 * (y'A)x >= b that no x within its bounds can meet. Else NULL. */
SUDOLP_API const double *sudolp_lp_multipliers(const sudolp_lp *lp);

/* c - A'y at the optimum, a value for each column, else NULL. */
SUDOLP_API const double *sudolp_lp_reduced_costs(const sudolp_lp *lp);

/* For an unbounded LP, a direction that lowers c'x and that a feasible point can follow for ever: a
 * value for each column, the largest of size 1. Else NULL. */
SUDOLP_API const double *sudolp_lp_ray(const sudolp_lp *lp);

/* The pivots that the last solve took. */
SUDOLP_API uint64_t sudolp_lp_pivots(const sudolp_lp *lp);

/* An LP that was read from fixed or free MPS or from CPLEX LP form, with its names. */
typedef struct sudolp_lp_file sudolp_lp_file;

/* Recognises the form from the text, which is not kept. Reading takes at most `memory_limit` bytes
 * besides the LP itself, unless that is 0. Bad syntax and what is not linear are
 * SUDOLP_ERROR_INPUT. Free the file even on failure: unless it is NULL, it holds the fault. */
SUDOLP_API sudolp_error sudolp_lp_file_read(const char *text, size_t size, size_t memory_limit,
                                            sudolp_lp_file **file);
SUDOLP_API void sudolp_lp_file_free(sudolp_lp_file *file);

/* Why reading failed, or NULL if it did not. `line` gets the line at which it ended. */
SUDOLP_API const char *sudolp_lp_file_fault(const sudolp_lp_file *file, size_t *line);

/* What was skipped or assumed, with its line. NULL past the last note. */
SUDOLP_API const char *sudolp_lp_file_note(const sudolp_lp_file *file, size_t index, size_t *line);

/* The LP, which the file owns; NULL after a fault. It minimises and has no constant: the file's
 * objective is the constant plus the LP's, or the constant minus it if the file maximises. */
SUDOLP_API sudolp_lp *sudolp_lp_file_lp(const sudolp_lp_file *file);
SUDOLP_API bool sudolp_lp_file_maximises(const sudolp_lp_file *file);
SUDOLP_API double sudolp_lp_file_constant(const sudolp_lp_file *file);

/* sudolp_lp_solve on that LP, with each pivot told as text in the file's names and units. */
SUDOLP_API sudolp_error sudolp_lp_file_trace(const sudolp_lp_file *file, sudolp_write_fn *write,
                                             void *context, sudolp_lp_status *status);

/* The LP's size, and how many columns have an integer mark, which it ignores. An upper bound that
 * is below its lower bound becomes a further row, NAME.upper. */
SUDOLP_API size_t sudolp_lp_file_columns(const sudolp_lp_file *file);
SUDOLP_API size_t sudolp_lp_file_rows(const sudolp_lp_file *file);
SUDOLP_API size_t sudolp_lp_file_integers(const sudolp_lp_file *file);

/* NULL, or NaN, for a row or column that is not there. `point` has a value for each column. */
SUDOLP_API const char *sudolp_lp_file_column_name(const sudolp_lp_file *file, size_t column);
SUDOLP_API const char *sudolp_lp_file_row_name(const sudolp_lp_file *file, size_t row);
SUDOLP_API double sudolp_lp_file_row_value(const sudolp_lp_file *file, size_t row,
                                           const double *point);

#ifdef __cplusplus
}
#endif
#endif
