#include "cli/play/player_commands.h"

#include "cli/play/board.h"
#include "cli/play/saved_game.h"
#include "cli/play/tokenizer.h"

#include <string.h>

static void list_commands(Text *text);

static void complain(Session *session, const char *complaint) {
    text_format(&session->err, "%s\n", complaint);
}

static void misunderstand(Session *session) {
    complain(session, "That is not a command, so nothing has changed.");
    list_commands(&session->err);
}

static void show(Session *session) {
    draw_board(&session->out, &session->game, session->colored);
}

static bool make_move(Session *session, Move move) {
    if (!game_move(&session->game, move)) {
        complain(session, "Out of memory: the move was not made.");
        return false;
    }
    session->unsaved = true;
    show(session);
    return true;
}

static void judge_full_grid(Session *session) {
    const Game *game = &session->game;
    if (game_is_won(game))
        text_add(&session->out, "Solved. Well done!\n");
    else if (memchr(game->grid, 0, game->cells) == NULL)
        text_add(&session->out, "The grid is full, but not right. Try 'check'.\n");
}

/* Both read their part of a command, or say what is wrong with it. */

static bool read_cell(Session *session, const char *word, char **line, size_t *cell) {
    const Game *game = &session->game;
    if (!take_cell(word, line, game->side, cell)) {
        text_format(&session->err, "Name a cell from r1c1 to r%zuc%zu, or type 'help'.\n",
                    game->side, game->side);
        return false;
    }
    if (!game_is_clue(game, *cell))
        return true;
    text_add_cell(&session->err, game->puzzle, *cell);
    complain(session, " is a clue, and cannot be changed.");
    return false;
}

static bool read_digit(Session *session, const char *word, size_t *digit) {
    const Game *game = &session->game;
    Text symbol = {0};
    for (*digit = game->side; *digit > 0; --*digit) {
        symbol.size = 0;
        text_add_digit(&symbol, game->puzzle, *digit);
        if (!symbol.failed && same_word(text_string(&symbol), word))
            break;
    }
    text_free(&symbol);
    if (*digit > 0)
        return true;
    text_add(&session->err, "Give a digit from ");
    text_add_digit(&session->err, game->puzzle, 1);
    text_add(&session->err, " to ");
    text_add_digit(&session->err, game->puzzle, game->side);
    complain(session, ", or type 'help'.");
    return false;
}

static bool read_end(Session *session, char *line) {
    const bool ended = *take_word(&line) == '\0';
    if (!ended)
        misunderstand(session);
    return ended;
}

/* The entry stands, since the other digit may be the wrong one. */
static void warn_of_clash(Session *session, size_t cell) {
    char cause[256];
    if (sudolp_puzzle_clashes(session->game.puzzle, session->game.grid, cell, cause, sizeof cause))
        text_format(&session->err, "Careful: %s. 'undo' takes it back.\n", cause);
}

static void enter_at(Session *session, const char *word, char *line) {
    size_t cell = 0, digit = 0;
    if (!read_cell(session, word, &line, &cell) || !read_digit(session, take_word(&line), &digit) ||
        !read_end(session, line))
        return;
    if (session->game.grid[cell] == digit) {
        complain(session, "That digit is there already.");
    } else if (make_move(session, (Move){MOVE_ENTER, cell, digit})) {
        warn_of_clash(session, cell);
        judge_full_grid(session);
    }
}

static void enter(Session *session, char *line) {
    const char *word = take_word(&line);
    enter_at(session, word, line);
}

static void erase(Session *session, char *line) {
    size_t cell = 0;
    if (!read_cell(session, take_word(&line), &line, &cell) || !read_end(session, line))
        return;
    if (session->game.grid[cell] != 0)
        (void)make_move(session, (Move){MOVE_ENTER, cell, 0});
    else if (session->game.marks[cell] != 0)
        (void)make_move(session, (Move){MOVE_MARK, cell, 0});
    else
        complain(session, "That cell is empty already.");
}

static void mark(Session *session, char *line) {
    Move move = {MOVE_MARK, 0, 0};
    if (!read_cell(session, take_word(&line), &line, &move.cell))
        return;
    for (const char *word; *(word = take_word(&line)) != '\0';) {
        size_t digit = 0;
        if (!read_digit(session, word, &digit))
            return;
        move.value |= UINT64_C(1) << (digit - 1);
    }
    if (session->game.grid[move.cell] != 0)
        complain(session, "That cell has a digit: erase it first.");
    else
        (void)make_move(session, move);
}

static void undo(Session *session) {
    if (session->game.move_count == 0) {
        complain(session, "There is nothing to undo.");
        return;
    }
    game_undo(&session->game);
    session->unsaved = true;
    show(session);
}

static void hint(Session *session) {
    Game *game = &session->game;
    sudolp_solver *solver = worker_begin(&session->worker);
    sudolp_status status = SUDOLP_UNDECIDED;
    size_t cell = 0;
    const sudolp_error error = game_hint(game, solver, &status, &cell);
    if (error != SUDOLP_OK || status == SUDOLP_UNDECIDED) {
        text_format(&session->err, "No hint: %s.\n",
                    error != SUDOLP_OK ? sudolp_error_text(error) : "a limit was reached");
        return;
    }
    if (cell == game->cells) {
        complain(session, "No hint is left: every cell is right, or has had its hint.");
        return;
    }
    const bool was_wrong = game->grid[cell] != 0;
    if (!make_move(session, (Move){MOVE_ENTER, cell, game->solution[cell]}))
        return;
    game->hinted[cell] = true;
    text_add_cell(&session->out, game->puzzle, cell);
    text_add(&session->out, " = ");
    text_add_digit(&session->out, game->puzzle, game->solution[cell]);
    text_format(&session->out, "%s\n%s\n", was_wrong ? ", in place of your entry" : "",
                sudolp_solver_message(solver));
    judge_full_grid(session);
}

static void check(Session *session) {
    const Game *game = &session->game;
    size_t wrong = 0, empty = 0;
    for (size_t cell = 0; cell < game->cells; ++cell) {
        empty += game->grid[cell] == 0;
        if (game->grid[cell] != 0 && game->grid[cell] != game->solution[cell]) {
            text_add(&session->out, wrong++ == 0 ? "Wrong: " : ", ");
            text_add_cell(&session->out, game->puzzle, cell);
        }
    }
    text_format(&session->out, "%s. Empty cells: %zu.\n", wrong == 0 ? "No mistakes" : "", empty);
}

static void solve(Session *session) {
    if (game_is_won(&session->game))
        complain(session, "It is solved already.");
    else if (make_move(session, (Move){MOVE_SOLVE, 0, 0}))
        text_add(&session->out, "This is the solution. 'undo' takes it back.\n");
}

/* The name is the rest of the line, so that it may hold spaces. */
static void save(Session *session, char *line) {
    line += strspn(line, " \t");
    for (size_t end = strlen(line); end > 0 && strchr(" \t\r", line[end - 1]) != NULL; --end)
        line[end - 1] = '\0';
    const char *path = *line != '\0' ? line : text_string(&session->path);
    if (*path == '\0') {
        complain(session, "Name a file: 'save FILE'.");
        return;
    }
    session->save_failed = !game_save(&session->game, path, &session->err);
    if (session->save_failed) {
        text_add(&session->err, "\n");
        return;
    }
    session->unsaved = false;
    const char *quote = strpbrk(path, " '&();<>|") != NULL ? "\"" : "";
    text_format(&session->out, "Saved. Resume with: sudolp play %s", quote);
    text_add_escaped(&session->out, path, ESCAPE_TERMINAL);
    text_format(&session->out, "%s\n", quote);
    if (path == line) {
        session->path.size = 0;
        text_add(&session->path, line);
    }
}

bool has_work_to_lose(const Session *session) {
    return session->unsaved && !game_is_won(&session->game);
}

/* Only a person is asked twice: a script means what it says. */
static void quit(Session *session) {
    session->over = !session->interactive || session->warned || !has_work_to_lose(session);
    if (!session->over)
        complain(session,
                 "There are unsaved moves. 'save FILE' keeps them; 'quit' again drops them.");
}

static void help(Session *session) {
    list_commands(&session->out);
}

/* Each has one of the two functions, as it takes arguments or not. */
typedef struct {
    const char *name, *alias, *usage, *help;
    void (*with_line)(Session *session, char *line);
    void (*bare)(Session *session);
} PlayerCommand;

static const PlayerCommand PLAYER_COMMANDS[] = {
    {"enter", "set", "r1c2 4", "enter 4 in row 1, column 2; so does '1 2 4'", enter, NULL},
    {"erase", "e", "erase r1c2", "erase a cell's digit, or else its marks", erase, NULL},
    {"mark", "m", "mark r1c2 4 7", "set a cell's pencil marks", mark, NULL},
    {"undo", "u", "undo", "take back the last move", NULL, undo},
    {"hint", "h", "hint", "fill the easiest cell, and say why", NULL, hint},
    {"check", "c", "check", "name the wrong entries", NULL, check},
    {"show", "print", "show", "print the board", NULL, show},
    {"save", "w", "save [FILE]", "save the game; 'sudolp play FILE' resumes it", save, NULL},
    {"solve", "solution", "solve", "fill in the solution", NULL, solve},
    {"help", "?", "help", "print this list", NULL, help},
    {"quit", "q", "quit", "leave the game", NULL, quit},
    {NULL, NULL, NULL, NULL, NULL, NULL}};

static void list_commands(Text *text) {
    for (const PlayerCommand *command = PLAYER_COMMANDS; command->name != NULL; ++command)
        text_format(text, "  %-15s%s\n", command->usage, command->help);
}

static bool starts_cell(const char *word) {
    word += *word == 'r' || *word == 'R';
    return *word >= '0' && *word <= '9';
}

void run_player_command(Session *session, char *line) {
    const char *word = take_word(&line);
    if (*word == '\0' || *word == '#')
        return;
    const PlayerCommand *command = PLAYER_COMMANDS;
    while (command->name != NULL && !same_word(word, command->name) &&
           !same_word(word, command->alias))
        ++command;
    if (starts_cell(word))
        enter_at(session, word, line);
    else if (command->name == NULL)
        misunderstand(session);
    else if (command->with_line != NULL)
        command->with_line(session, line);
    else if (read_end(session, line))
        command->bare(session);
    session->warned = command->bare == quit;
}
