#include "cli/play/game.h"

#include <stdlib.h>
#include <string.h>

static void apply(Game *game, Move move) {
    if (move.kind == MOVE_ENTER)
        game->grid[move.cell] = (uint8_t)move.value;
    else if (move.kind == MOVE_MARK)
        game->marks[move.cell] = move.value;
    else
        memcpy(game->grid, game->solution, game->cells);
}

void game_replay(Game *game) {
    memcpy(game->grid, sudolp_puzzle_clues(game->puzzle), game->cells);
    memset(game->marks, 0, sizeof game->marks);
    for (size_t k = 0; k < game->move_count; ++k)
        apply(game, game->moves[k]);
}

bool game_move(Game *game, Move move) {
    if (game->move_count == game->move_capacity) {
        const size_t capacity = 2 * game->move_capacity + 64;
        Move *moves =
            capacity < SIZE_MAX / sizeof move ? realloc(game->moves, capacity * sizeof move) : NULL;
        if (moves == NULL)
            return false;
        game->moves = moves;
        game->move_capacity = capacity;
    }
    game->moves[game->move_count++] = move;
    apply(game, move);
    return true;
}

void game_undo(Game *game) {
    --game->move_count;
    game_replay(game);
}

bool game_is_clue(const Game *game, size_t cell) {
    return sudolp_puzzle_clues(game->puzzle)[cell] != 0;
}

bool game_is_won(const Game *game) {
    return memcmp(game->grid, game->solution, game->cells) == 0;
}

/* The solver is asked about the puzzle in which all that the player rightly knows is a clue. */
sudolp_error game_hint(const Game *game, sudolp_solver *solver, sudolp_status *status,
                       size_t *cell) {
    sudolp_puzzle *known = NULL;
    size_t digit = 0;
    sudolp_error error = sudolp_puzzle_copy(game->puzzle, &known);
    for (size_t k = 0; k < game->cells && error == SUDOLP_OK; ++k)
        if (game->hinted[k] || game->grid[k] == game->solution[k])
            error = sudolp_puzzle_set_clue(known, k, game->solution[k]);
    if (error == SUDOLP_OK)
        error = sudolp_hint(solver, known, status, cell, &digit);
    sudolp_puzzle_free(known);
    if (error != SUDOLP_OK || digit == 0)
        *cell = game->cells;
    return error;
}

void game_free(Game *game) {
    sudolp_puzzle_free(game->puzzle);
    free(game->moves);
    text_free(&game->saved_alphabet);
}
