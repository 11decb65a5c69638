#include "cli/play/session.h"

#include "cli/batch/job.h"
#include "cli/batch/new_puzzle.h"
#include "cli/batch/progress.h"
#include "cli/batch/rating.h"
#include "cli/batch/report.h"
#include "cli/batch/worker.h"
#include "cli/output/errors.h"
#include "cli/output/output.h"
#include "cli/output/text.h"
#include "cli/platform/platform.h"
#include "cli/play/board.h"
#include "cli/play/game.h"
#include "cli/play/player_commands.h"
#include "cli/play/saved_game.h"

#include <inttypes.h>
#include <string.h>

enum {
    LINE_SIZE = 8192
};

/* Prints the answer so far. False after a message. */
static bool print_answer(Session *session) {
    (void)fputs(text_string(&session->out), stdout);
    const bool flushed = flush_standard_output();
    (void)fputs(text_string(&session->err), stderr);
    const bool whole = !session->out.failed && !session->err.failed && !session->path.failed;
    if (!whole)
        (void)print_out_of_memory();
    session->out.size = session->err.size = 0;
    return flushed && whole;
}

/* Without one solution there is no telling a right entry from a wrong one. */
static ExitCode find_solution(Session *session, const char *input) {
    Game *game = &session->game;
    Job job = {.source = input, .puzzle = game->puzzle};
    worker_solve(&session->worker, &job);
    if (job.code == CODE_OK) {
        memcpy(game->solution, job.solution, game->cells);
    } else {
        report_place(&session->err, &job);
        text_format(&session->err, "a game needs exactly one solution; the status is %s%s%s\n",
                    job.status, job.message.size > 0 ? ": " : "", text_string(&job.message));
        Totals totals = {0};
        job_tally(&job, &totals);
        if (print_answer(session))
            point_to_explain(&totals, session->worker.settings);
    }
    text_free(&job.message);
    return job.code;
}

/* It is the first puzzle that `generate` makes under the same options. */
static ExitCode start_new_game(Session *session, const Settings *settings) {
    Game *game = &session->game;
    game->puzzle = new_blank_puzzle(settings);
    if (game->puzzle == NULL)
        return CODE_INVALID;
    game->box = settings->box;
    game->alphabet = settings->alphabet;
    game->side = sudolp_puzzle_side(game->puzzle);
    game->cells = game->side * game->side;
    Job job = {.line = 1, .copy = game->puzzle};
    make_new_puzzle(&session->worker, &job);
    if (job.code == CODE_OK) {
        memcpy(game->solution, job.solution, game->cells);
        text_format(&session->out, "A new %s puzzle of level %s, from --seed %" PRIu64 ".\n",
                    DIFFICULTIES[job.difficulty], LEVELS[job.level].name, settings->seed);
    } else {
        text_format(&session->err, "sudolp: cannot make a puzzle: %s\n", text_string(&job.message));
    }
    text_free(&job.message);
    return job.code;
}

static ExitCode open_game(Session *session, const Settings *settings) {
    const char *input = settings->inputs[0];
    bool resumed = false;
    if (!game_open(&session->game, input, settings, &resumed, &session->err)) {
        text_add(&session->err, "\n");
        return CODE_INVALID;
    }
    if (resumed)
        text_add(&session->path, input);
    return find_solution(session, input);
}

static ExitCode set_up(Session *session, const Settings *settings) {
    if (worker_start(&session->worker, settings) != SUDOLP_OK) {
        (void)print_out_of_memory();
        return CODE_INVALID;
    }
    const ExitCode code = settings->input_count > 0 ? open_game(session, settings)
                                                    : start_new_game(session, settings);
    if (code != CODE_OK)
        return code;
    game_replay(&session->game);
    draw_board(&session->out, &session->game, session->colored);
    text_add(&session->out, "Enter a digit as 'r1c2 4', or type 'help'.\n");
    return CODE_OK;
}

/* False at the end of the input. A line that is too long, or is not text, becomes one that is no
 * command, since a part of it might be one. */
static bool read_line(char *line) {
    size_t size = 0;
    bool sound = true;
    int byte = 0;
    while ((byte = getchar()) != EOF && byte != '\n') {
        sound = sound && byte != '\0' && size < LINE_SIZE - 1;
        if (sound)
            line[size++] = (char)byte;
    }
    line[size] = '\0';
    if (!sound)
        memcpy(line, "-", sizeof "-");
    return byte != EOF || line[0] != '\0';
}

/* On a terminal the end of the input is a key, which is taken for `quit` and may be held back. */
static bool take_turns(Session *session) {
    char line[LINE_SIZE];
    while (!session->over) {
        if (!print_answer(session))
            return false;
        if (session->interactive)
            (void)fputs("> ", stderr);
        if (!read_line(line)) {
            text_add(&session->err, session->interactive ? "\n" : "");
            memcpy(line, "quit", sizeof "quit");
            clearerr(stdin);
        }
        run_player_command(session, line);
    }
    if (has_work_to_lose(session))
        text_add(&session->err, "The game ended with unsaved moves.\n");
    return true;
}

ExitCode session_run(const Settings *stated) {
    const Settings settings = stated->input_count > 0 ? *stated : new_puzzle_settings(stated);
    Session session = {.colored = wants_color(stated), .interactive = platform_is_terminal(stdin)};
    ExitCode code = set_up(&session, &settings);
    if ((code == CODE_OK && !take_turns(&session)) || !print_answer(&session) ||
        session.save_failed)
        code = CODE_INVALID;
    game_free(&session.game);
    sudolp_solver_free(session.worker.solver);
    text_free(&session.out);
    text_free(&session.err);
    text_free(&session.path);
    return code;
}
