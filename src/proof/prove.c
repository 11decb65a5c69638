/* sudolp_prove: finds a solution, adds a row that rules it out, and solves again under the prover's
 * eyes. */
#include "proof/prover.h"
#include "proof/vipr.h"

#include <stdio.h>
#include <stdlib.h>

/* Not all cells are as in the solution. */
static sudolp_error exclude(sudolp_puzzle *puzzle, const uint8_t *solution) {
    sudolp_term *terms = malloc(puzzle->cells * sizeof *terms);
    if (terms == NULL)
        return SUDOLP_ERROR_MEMORY;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        terms[cell] = (sudolp_term){cell, solution[cell], 1};
    const sudolp_error error =
        sudolp_puzzle_add_row(puzzle, puzzle->cells, terms, INT32_MIN, (int32_t)puzzle->cells - 1);
    free(terms);
    return error;
}

/* A search whose proof has failed need not go on. */
typedef struct {
    const Prover *prover;
    sudolp_stop_fn *stop;
    void *context;
} Brake;

static bool must_stop(void *context) {
    const Brake *brake = context;
    return slp_failed(&brake->prover->certificate.budget) ||
           (brake->stop != NULL && brake->stop(brake->context));
}

static sudolp_error watch_solve(sudolp_solver *solver, const sudolp_puzzle *puzzle, Prover *prover,
                                sudolp_status *status) {
    Brake brake = {prover, solver->budget.stop, solver->budget.stop_context};
    solver->observer = (Observer){.notify = slp_prove_event, .context = prover};
    solver->watch_rows = slp_prove_fixing;
    solver->whole = &prover->certificate.whole.model;
    sudolp_solver_set_stop(solver, must_stop, &brake);
    const sudolp_error error = sudolp_count(solver, puzzle, 1, NULL, NULL, status);
    sudolp_solver_set_stop(solver, brake.stop, brake.context);
    solver->observer = (Observer){0};
    solver->watch_rows = NULL;
    return error;
}

static sudolp_status give_up(sudolp_solver *solver, const char *reason) {
    (void)snprintf(solver->message, MESSAGE_SIZE, "%s", reason);
    return SUDOLP_UNDECIDED;
}

/* Writes a certificate if, and only if, `*status` comes out as SUDOLP_UNSOLVABLE. */
static sudolp_error refute(sudolp_solver *solver, const sudolp_puzzle *puzzle, bool has_exclusion,
                           Writer *writer, sudolp_status *status) {
    Prover prover = {.solver = solver};
    Certificate *certificate = &prover.certificate;
    sudolp_error error = SUDOLP_OK;
    if (!slp_shape_prepare(&solver->shape, puzzle)) {
        *status = SUDOLP_UNDECIDED;
        return slp_give_up(solver);
    }
    if (slp_certificate_init(certificate, &solver->shape, puzzle, solver->budget.limit))
        error = watch_solve(solver, puzzle, &prover, status);
    (void)slp_writer_finish(&certificate->writer); /* a failure shows in the budget */
    if (certificate->budget.state == MEMORY_EXHAUSTED)
        error = SUDOLP_ERROR_MEMORY;
    if (slp_failed(&certificate->budget))
        *status = give_up(solver, "the certificate outgrew the memory limit");
    else if (*status == SUDOLP_UNSOLVABLE && (certificate->faulty || !certificate->refuted))
        *status = give_up(solver, "a step of the proof failed its exact check");
    else if (*status == SUDOLP_UNSOLVABLE)
        slp_write_vipr(certificate,
                       has_exclusion ? certificate->whole.ends[MATRIX_WEIGHTED] - 1 : NONE, writer);
    RELEASE(&certificate->budget, prover.clauses);
    slp_certificate_free(certificate);
    return error;
}

/* The solver holds a solution, and does so again at the end. */
static sudolp_error prove_unique(sudolp_solver *solver, const sudolp_puzzle *puzzle, Writer *writer,
                                 sudolp_status *status) {
    uint8_t solution[MAX_CELLS];
    memcpy(solution, solver->solutions[0], puzzle->cells);
    sudolp_puzzle *others = NULL;
    sudolp_error error = sudolp_puzzle_copy(puzzle, &others);
    if (error == SUDOLP_OK)
        error = exclude(others, solution);
    if (error == SUDOLP_OK)
        error = refute(solver, others, true, writer, status);
    sudolp_puzzle_free(others);
    if (error == SUDOLP_OK && *status == SUDOLP_SOLVED)
        return sudolp_count(solver, puzzle, 2, NULL, NULL, status);
    memcpy(solver->solutions[0], solution, puzzle->cells);
    solver->solution_count = 1;
    if (*status == SUDOLP_UNSOLVABLE)
        solver->message[0] = '\0'; /* it is about the other solutions */
    *status = *status == SUDOLP_UNSOLVABLE ? SUDOLP_UNIQUE : SUDOLP_UNDECIDED;
    return error;
}

sudolp_error sudolp_prove(sudolp_solver *solver, const sudolp_puzzle *puzzle,
                          sudolp_write_fn *write, void *context, sudolp_status *status) {
    *status = SUDOLP_UNDECIDED;
    if (write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    Writer writer;
    slp_writer_start(&writer, write, context);
    writer.budget = &solver->budget;
    const Options options = solver->options;
    solver->options.presolve = true;
    solver->options.model = SUDOLP_MODEL_L1;
    sudolp_error error = sudolp_count(solver, puzzle, 1, NULL, NULL, status);
    if (error == SUDOLP_OK && *status == SUDOLP_SOLVED)
        error = prove_unique(solver, puzzle, &writer, status);
    else if (error == SUDOLP_OK && *status == SUDOLP_UNSOLVABLE)
        error = refute(solver, puzzle, false, &writer, status);
    solver->options = options;
    return error != SUDOLP_OK ? error : slp_writer_finish(&writer);
}
