/* A game of `play`. The board is always the clues with the moves replayed on them, so undoing is
 * dropping the last move, and saving is writing the moves down. */
#ifndef SUDOLP_CLI_PLAY_GAME_H
#define SUDOLP_CLI_PLAY_GAME_H

#include "cli/options/settings.h"
#include "cli/output/text.h"
#include "sudolp/sudolp.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    MOVE_ENTER, /* `value` is the digit, or 0 to erase it */
    MOVE_MARK,  /* `value` is the cell's pencil marks: bit d - 1 for digit d */
    MOVE_SOLVE
} MoveKind;

typedef struct {
    MoveKind kind;
    size_t cell;
    uint64_t value;
} Move;

/* All zero is a game with no puzzle yet. */
typedef struct {
    sudolp_puzzle *puzzle;
    Box box;              /* as it was stated */
    const char *alphabet; /* likewise, or NULL */
    Text saved_alphabet;  /* the storage behind it, in a resumed game */
    size_t side, cells;
    Move *moves;
    size_t move_count, move_capacity;
    uint8_t solution[MAX_CELLS], grid[MAX_CELLS];
    uint64_t marks[MAX_CELLS];
    bool hinted[MAX_CELLS]; /* undoing does not clear it: the player has seen the digit */
} Game;

/* False if memory ran out, and then nothing has changed. */
bool game_move(Game *game, Move move);
void game_undo(Game *game);

/* Sets `grid` and `marks` from the moves. */
void game_replay(Game *game);

bool game_is_clue(const Game *game, size_t cell);
bool game_is_won(const Game *game);

/* The easiest cell that is neither right nor hinted before, with the reason as the solver's
 * message. `*cell` is `cells` if the solver gave none. */
sudolp_error game_hint(const Game *game, sudolp_solver *solver, sudolp_status *status,
                       size_t *cell);

void game_free(Game *game);

#endif
