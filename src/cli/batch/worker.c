#include "cli/batch/worker.h"

#include "cli/output/exit_code.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"
#include "cli/platform/signals.h"

static bool is_late(const Worker *worker) {
    return worker->settings->time_limit > 0 && platform_seconds() > worker->deadline;
}

static bool must_stop(void *context) {
    return platform_must_stop() || is_late(context);
}

sudolp_error worker_start(Worker *worker, const Settings *settings) {
    const struct {
        sudolp_option option;
        uint64_t value;
    } values[] = {{SUDOLP_OPTION_FIRST, settings->first},
                  {SUDOLP_OPTION_PRESOLVE, !settings->no_presolve},
                  {SUDOLP_OPTION_MAX_GUESSES, settings->max_guesses},
                  {SUDOLP_OPTION_MAX_MEMORY, settings->max_memory},
                  {SUDOLP_OPTION_TRACE, settings->trace},
                  {SUDOLP_OPTION_MODEL, settings->model},
                  {SUDOLP_OPTION_FEEDBACK, settings->feedback},
                  {SUDOLP_OPTION_MAX_ROUNDS, settings->max_rounds}};
    worker->settings = settings;
    sudolp_error error = sudolp_solver_new(&worker->solver);
    for (size_t k = 0; k < sizeof values / sizeof *values && error == SUDOLP_OK; ++k)
        error = sudolp_solver_set(worker->solver, values[k].option, values[k].value);
    if (error == SUDOLP_OK && settings->seeded)
        error = sudolp_solver_set(worker->solver, SUDOLP_OPTION_SEED, settings->seed);
    if (error == SUDOLP_OK)
        sudolp_solver_set_stop(worker->solver, must_stop, worker);
    return error;
}

sudolp_solver *worker_begin(Worker *worker) {
    if (worker->settings->time_limit > 0)
        worker->deadline = platform_seconds() + worker->settings->time_limit;
    return worker->solver;
}

static ExitCode status_code(sudolp_status status) {
    static const ExitCode codes[] = {[SUDOLP_UNIQUE] = CODE_OK,
                                     [SUDOLP_SOLVED] = CODE_OK,
                                     [SUDOLP_MULTIPLE] = CODE_MULTIPLE,
                                     [SUDOLP_UNSOLVABLE] = CODE_FAILED,
                                     [SUDOLP_UNDECIDED] = CODE_UNDECIDED};
    return codes[status];
}

void worker_record(Worker *worker, Job *job, sudolp_error error, sudolp_status status) {
    const sudolp_solver *solver = worker->solver;
    if (error != SUDOLP_OK)
        status = SUDOLP_UNDECIDED;
    job->status = sudolp_status_name(status);
    job->code = status_code(status);
    if (error != SUDOLP_OK && !(error == SUDOLP_ERROR_STOPPED && is_late(worker))) {
        text_add(&job->message, sudolp_error_text(error));
        return;
    }
    job->solution = sudolp_solver_solution(solver, 0);
    job->point = sudolp_solver_point(solver);
    job->effort = (Effort){sudolp_solver_statistic(solver, SUDOLP_STAT_LP_SOLVES),
                           sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS),
                           sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES),
                           sudolp_solver_statistic(solver, SUDOLP_STAT_LP_CLOSED)};
    if (status == SUDOLP_UNDECIDED && is_late(worker))
        text_add(&job->message, "the time limit was reached");
    else
        text_add(&job->message, sudolp_solver_message(solver));
}

void worker_solve(Worker *worker, Job *job) {
    sudolp_status status = SUDOLP_UNDECIDED;
    const sudolp_error error = sudolp_solve(worker_begin(worker), job->puzzle, &status);
    worker_record(worker, job, error, status);
}
