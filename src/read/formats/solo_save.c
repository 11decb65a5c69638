/* A game that Simon Tatham's puzzles have saved: lines of KEY:length:value. The puzzle is read as
 * it was set, without the player's moves. */
#include "read/formats/solo.h"
#include "read/record/reading.h"

enum {
    KEY_WIDTH = 8,
    LONGEST_PARAMETERS = 32
};

typedef struct {
    uint64_t line;
    bool found; /* the puzzle, or why there is none */
    char parameters[LONGEST_PARAMETERS];
    size_t size;
} SavedGame;

static bool split_record(Span line, Span *key, Span *value) {
    const size_t digits = slp_run(slp_after(line, KEY_WIDTH + 1), DIGITS);
    if (slp_peek(line, KEY_WIDTH) != ':' || !slp_is_alpha(line.at[0]) || digits == 0 ||
        slp_peek(line, KEY_WIDTH + 1 + digits) != ':')
        return false;
    *key = slp_trim((Span){line.at, KEY_WIDTH}, " ");
    *value = slp_trim(slp_after(line, KEY_WIDTH + digits + 2), " \t");
    return true;
}

static bool recognises(Reading *reading, Span line) {
    Span key, value;
    (void)reading;
    return split_record(line, &key, &value) && slp_is_one_of(key, "savefile");
}

static RawPuzzle *find_puzzle(Reading *reading, SavedGame *game, uint64_t line) {
    game->found = true;
    return slp_find_raw(reading, RAW_PUZZLE, line);
}

/* CPARAMS, those of the current game, come after PARAMS, those of the next. */
static void read_record(Reading *reading, SavedGame *game, Span key, Span value) {
    const uint64_t line = reading->input.line;
    if (slp_is_one_of(key, "game") && !slp_is_one_of(value, "solo")) {
        slp_fault(find_puzzle(reading, game, line), line,
                  "a saved game of Simon Tatham's %s; only Solo is Sudoku", slp_quote(value).text);
    } else if (slp_is_one_of(key, "params cparams")) {
        game->size = slp_min_size(value.size, sizeof game->parameters);
        memcpy(game->parameters, value.at, game->size);
    } else if (slp_is_one_of(key, "desc")) {
        slp_read_solo(find_puzzle(reading, game, line), (Span){game->parameters, game->size},
                      value);
    }
}

static bool read_line(Reading *reading, void *state) {
    SavedGame *game = state;
    Span key, value;
    if (reading->starting) {
        *game = (SavedGame){.line = reading->input.line};
    } else if (!slp_look_at_line(reading) || !split_record(reading->line, &key, &value) ||
               slp_is_one_of(key, "savefile")) {
        if (!game->found)
            slp_fault(find_puzzle(reading, game, game->line), game->line,
                      "the saved game of Solo has no DESC line, and so no puzzle");
        return false;
    } else if (!game->found) {
        read_record(reading, game, key, value);
    }
    slp_skip_line(&reading->input);
    return true;
}

const Format slp_solo_save_format = {"a saved game of Solo", "sav", recognises, read_line,
                                     sizeof(SavedGame),      NULL};
