/* What the player can type. An order is read whole before it changes anything. */
#include "play.h"

#include <string.h>

static void print_orders(Text *text);

static void complain(Play *play, const char *complaint) {
    text_format(&play->err, "%s\n", complaint);
}

static void misunderstand(Play *play) {
    complain(play, "That is not a command, so nothing has changed.");
    print_orders(&play->err);
}

static void show(Play *play) {
    draw_board(&play->out, &play->game, play->colored);
}

static bool make_move(Play *play, Move move) {
    if (!game_move(&play->game, move)) {
        complain(play, "Out of memory: the move was not made.");
        return false;
    }
    play->unsaved = true;
    show(play);
    return true;
}

static void judge_full_grid(Play *play) {
    const Game *game = &play->game;
    if (game_is_won(game))
        text_add(&play->out, "Solved. Well done!\n");
    else if (memchr(game->grid, 0, game->cells) == NULL)
        text_add(&play->out, "The grid is full, but not right. Try 'check'.\n");
}

/* Both read their part of an order, or say what is wrong with it. */

static bool read_cell(Play *play, const char *word, char **line, size_t *cell) {
    const Game *game = &play->game;
    if (!take_cell(word, line, game->side, cell)) {
        text_format(&play->err, "Name a cell from r1c1 to r%zuc%zu, or type 'help'.\n", game->side,
                    game->side);
        return false;
    }
    if (!game_is_clue(game, *cell))
        return true;
    text_add_cell(&play->err, game->puzzle, *cell);
    complain(play, " is a clue, and cannot be changed.");
    return false;
}

static bool read_digit(Play *play, const char *word, size_t *digit) {
    const Game *game = &play->game;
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
    text_add(&play->err, "Give a digit from ");
    text_add_digit(&play->err, game->puzzle, 1);
    text_add(&play->err, " to ");
    text_add_digit(&play->err, game->puzzle, game->side);
    complain(play, ", or type 'help'.");
    return false;
}

static bool read_end(Play *play, char *line) {
    const bool ended = *take_word(&line) == '\0';
    if (!ended)
        misunderstand(play);
    return ended;
}

static void enter_at(Play *play, const char *word, char *line) {
    size_t cell = 0, digit = 0;
    if (!read_cell(play, word, &line, &cell) || !read_digit(play, take_word(&line), &digit) ||
        !read_end(play, line))
        return;
    if (play->game.grid[cell] == digit)
        complain(play, "That digit is there already.");
    else if (make_move(play, (Move){MOVE_ENTER, cell, digit}))
        judge_full_grid(play);
}

static void enter(Play *play, char *line) {
    const char *word = take_word(&line);
    enter_at(play, word, line);
}

static void erase(Play *play, char *line) {
    size_t cell = 0;
    if (!read_cell(play, take_word(&line), &line, &cell) || !read_end(play, line))
        return;
    if (play->game.grid[cell] != 0)
        (void)make_move(play, (Move){MOVE_ENTER, cell, 0});
    else if (play->game.marks[cell] != 0)
        (void)make_move(play, (Move){MOVE_MARK, cell, 0});
    else
        complain(play, "That cell is empty already.");
}

static void mark(Play *play, char *line) {
    Move move = {MOVE_MARK, 0, 0};
    if (!read_cell(play, take_word(&line), &line, &move.cell))
        return;
    for (const char *word; *(word = take_word(&line)) != '\0';) {
        size_t digit = 0;
        if (!read_digit(play, word, &digit))
            return;
        move.value |= UINT64_C(1) << (digit - 1);
    }
    if (play->game.grid[move.cell] != 0)
        complain(play, "That cell has a digit: erase it first.");
    else
        (void)make_move(play, move);
}

static void undo(Play *play) {
    if (play->game.move_count == 0) {
        complain(play, "There is nothing to undo.");
        return;
    }
    game_undo(&play->game);
    play->unsaved = true;
    show(play);
}

static void hint(Play *play) {
    Game *game = &play->game;
    sudolp_solver *solver = worker_begin(&play->worker);
    sudolp_status status = SUDOLP_UNDECIDED;
    size_t cell = 0;
    const sudolp_error error = game_hint(game, solver, &status, &cell);
    if (error != SUDOLP_OK || status == SUDOLP_UNDECIDED) {
        text_format(&play->err, "No hint: %s.\n",
                    error != SUDOLP_OK ? sudolp_error_text(error) : "a limit was reached");
        return;
    }
    if (cell == game->cells) {
        complain(play, "No hint is left: every cell is right, or has had its hint.");
        return;
    }
    const bool was_wrong = game->grid[cell] != 0;
    if (!make_move(play, (Move){MOVE_ENTER, cell, game->solution[cell]}))
        return;
    game->hinted[cell] = true;
    text_add_cell(&play->out, game->puzzle, cell);
    text_add(&play->out, " = ");
    text_add_digit(&play->out, game->puzzle, game->solution[cell]);
    text_format(&play->out, "%s\n%s\n", was_wrong ? ", in place of your entry" : "",
                sudolp_solver_message(solver));
    judge_full_grid(play);
}

static void check(Play *play) {
    const Game *game = &play->game;
    size_t wrong = 0, empty = 0;
    for (size_t cell = 0; cell < game->cells; ++cell) {
        empty += game->grid[cell] == 0;
        if (game->grid[cell] != 0 && game->grid[cell] != game->solution[cell]) {
            text_add(&play->out, wrong++ == 0 ? "Wrong: " : ", ");
            text_add_cell(&play->out, game->puzzle, cell);
        }
    }
    text_format(&play->out, "%s. Empty cells: %zu.\n", wrong == 0 ? "No mistakes" : "", empty);
}

static void solve(Play *play) {
    if (game_is_won(&play->game))
        complain(play, "It is solved already.");
    else if (make_move(play, (Move){MOVE_SOLVE, 0, 0}))
        text_add(&play->out, "This is the solution. 'undo' takes it back.\n");
}

/* The name is the rest of the line, so that it may hold spaces. */
static void save(Play *play, char *line) {
    line += strspn(line, " \t");
    for (size_t end = strlen(line); end > 0 && strchr(" \t\r", line[end - 1]) != NULL; --end)
        line[end - 1] = '\0';
    const char *path = *line != '\0' ? line : text_string(&play->path);
    if (*path == '\0') {
        complain(play, "Name a file: 'save FILE'.");
        return;
    }
    play->save_failed = !game_save(&play->game, path, &play->err);
    if (play->save_failed) {
        text_add(&play->err, "\n");
        return;
    }
    play->unsaved = false;
    text_add(&play->out, "Saved. Resume with: sudolp play ");
    text_add_escaped(&play->out, path, ESCAPE_TERMINAL);
    text_add(&play->out, "\n");
    if (path == line) {
        play->path.size = 0;
        text_add(&play->path, line);
    }
}

bool has_work_to_lose(const Play *play) {
    return play->unsaved && !game_is_won(&play->game);
}

/* Only a person is asked twice: a script means what it says. */
static void quit(Play *play) {
    play->over = !play->interactive || play->warned || !has_work_to_lose(play);
    if (!play->over)
        complain(play, "There are unsaved moves. 'save FILE' keeps them; 'quit' again drops them.");
}

static void help(Play *play) {
    print_orders(&play->out);
}

/* Each has one of the two functions, as it takes arguments or not. */
typedef struct {
    const char *name, *alias, *usage, *help;
    void (*with_line)(Play *play, char *line);
    void (*bare)(Play *play);
} Order;

static const Order ORDERS[] = {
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

static void print_orders(Text *text) {
    for (const Order *order = ORDERS; order->name != NULL; ++order)
        text_format(text, "  %-15s%s\n", order->usage, order->help);
}

static bool starts_cell(const char *word) {
    word += *word == 'r' || *word == 'R';
    return *word >= '0' && *word <= '9';
}

void obey(Play *play, char *line) {
    const char *word = take_word(&line);
    if (*word == '\0' || *word == '#')
        return;
    const Order *order = ORDERS;
    while (order->name != NULL && !same_word(word, order->name) && !same_word(word, order->alias))
        ++order;
    if (starts_cell(word))
        enter_at(play, word, line);
    else if (order->name == NULL)
        misunderstand(play);
    else if (order->with_line != NULL)
        order->with_line(play, line);
    else if (read_end(play, line))
        order->bare(play);
    play->warned = order->bare == quit;
}
