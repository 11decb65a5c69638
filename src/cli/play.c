/* sudolp play */
#include "play.h"

#include "deal.h"
#include "output.h"
#include "platform.h"
#include "progress.h"

#include <inttypes.h>
#include <string.h>

enum {
    LINE_SIZE = 8192
};

/* Prints the answer so far. False after a message. */
static bool deliver(Play *play) {
    (void)fputs(text_string(&play->out), stdout);
    const bool flushed = flush_output();
    (void)fputs(text_string(&play->err), stderr);
    const bool whole = !play->out.failed && !play->err.failed && !play->path.failed;
    if (!whole)
        (void)print_out_of_memory();
    play->out.size = play->err.size = 0;
    return flushed && whole;
}

/* Without one solution there is no telling a right entry from a wrong one. */
static ExitCode find_solution(Play *play, const char *input) {
    Game *game = &play->game;
    Job job = {.source = input, .puzzle = game->puzzle};
    worker_solve(&play->worker, &job);
    if (job.code == CODE_OK) {
        memcpy(game->solution, job.solution, game->cells);
    } else {
        report_place(&play->err, &job);
        text_format(&play->err, "a game needs exactly one solution; the status is %s%s%s\n",
                    job.status, job.message.size > 0 ? ": " : "", text_string(&job.message));
        Totals totals = {0};
        job_tally(&job, &totals);
        if (deliver(play))
            point_to_explain(&totals, play->worker.settings);
    }
    text_free(&job.message);
    return job.code;
}

/* It is the first puzzle that `generate` makes under the same options. */
static ExitCode deal_game(Play *play, const Settings *settings) {
    Game *game = &play->game;
    game->puzzle = deal_blank(settings);
    if (game->puzzle == NULL)
        return CODE_INVALID;
    game->box = settings->box;
    game->alphabet = settings->alphabet;
    game->side = sudolp_puzzle_side(game->puzzle);
    game->cells = game->side * game->side;
    Job job = {.line = 1, .copy = game->puzzle};
    deal(&play->worker, &job);
    if (job.code == CODE_OK) {
        memcpy(game->solution, job.solution, game->cells);
        text_format(&play->out, "A new puzzle of level %s, from --seed %" PRIu64 ".\n",
                    LEVELS[job.level].name, settings->seed);
    } else {
        text_format(&play->err, "sudolp: cannot make a puzzle: %s\n", text_string(&job.message));
    }
    text_free(&job.message);
    return job.code;
}

static ExitCode open_game(Play *play, const Settings *settings) {
    const char *input = settings->inputs[0];
    bool resumed = false;
    if (!game_open(&play->game, input, settings, &resumed, &play->err)) {
        text_add(&play->err, "\n");
        return CODE_INVALID;
    }
    if (resumed)
        text_add(&play->path, input);
    return find_solution(play, input);
}

static ExitCode set_up(Play *play, const Settings *settings) {
    if (worker_start(&play->worker, settings) != SUDOLP_OK) {
        (void)print_out_of_memory();
        return CODE_INVALID;
    }
    const ExitCode code =
        settings->input_count > 0 ? open_game(play, settings) : deal_game(play, settings);
    if (code != CODE_OK)
        return code;
    game_replay(&play->game);
    draw_board(&play->out, &play->game, play->colored);
    text_add(&play->out, "Enter a digit as 'r1c2 4', or type 'help'.\n");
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
static bool take_turns(Play *play) {
    char line[LINE_SIZE];
    while (!play->over) {
        if (!deliver(play))
            return false;
        if (play->interactive)
            (void)fputs("> ", stderr);
        if (!read_line(line)) {
            text_add(&play->err, play->interactive ? "\n" : "");
            memcpy(line, "quit", sizeof "quit");
            clearerr(stdin);
        }
        obey(play, line);
    }
    if (has_work_to_lose(play))
        text_add(&play->err, "The game ended with unsaved moves.\n");
    return true;
}

static bool is_sound_input(const Settings *settings) {
    if (settings->input_count > 1 || strcmp(settings->inputs[0], "-") == 0)
        return print_error("play takes one puzzle or saved game, as in 'sudolp play puzzle.txt'; "
                           "standard input is for the moves",
                           "", "");
    if (settings->seeded || settings->level != SUDOLP_LEVEL_NONE ||
        settings->symmetry != SUDOLP_SYMMETRY_NONE)
        return print_error("--seed, --level and --symmetry are for a new puzzle, which play deals "
                           "when it is given none",
                           "", "");
    return true;
}

static ExitCode run(const Settings *stated) {
    if (stated->input_count > 0 && !is_sound_input(stated))
        return CODE_INVALID;
    const Settings settings = stated->input_count > 0 ? *stated : deal_settings(stated);
    Play play = {.colored = wants_color(stated), .interactive = platform_is_terminal(stdin)};
    ExitCode code = set_up(&play, &settings);
    if ((code == CODE_OK && !take_turns(&play)) || !deliver(&play) || play.save_failed)
        code = CODE_INVALID;
    game_free(&play.game);
    sudolp_solver_free(play.worker.solver);
    text_free(&play.out);
    text_free(&play.err);
    text_free(&play.path);
    return code;
}

const Command PLAY = {.name = "play",
                      .help = "play a new puzzle, a given one, or a saved game",
                      .operands = " [FILE | PUZZLE]",
                      .bit = FOR_PLAY,
                      .formats = AS_GRID,
                      .run = run};
