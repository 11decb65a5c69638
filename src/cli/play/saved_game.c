/* Saved games, as docs/play.md defines them: a line with the version, the game's own lines, the
 * line `puzzle`, and then puzzle text to the end. Every version must stay readable. */
#include "cli/play/saved_game.h"

#include "cli/batch/job.h"
#include "cli/batch/notes.h"
#include "cli/batch/report.h"
#include "cli/options/puzzle_argument.h"
#include "cli/options/values.h"
#include "cli/platform/platform.h"
#include "cli/platform/replace.h"
#include "cli/play/tokenizer.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

#define SIGNATURE "sudolp game "
#define BOX_KEY "box "
#define ALPHABET_KEY "alphabet "

enum {
    /* A game is saved in the oldest version that can hold it. */
    VERSION_OF_MARKS = 2,    /* adds `alphabet` and `allow` */
    VERSION_OF_VARIANTS = 3, /* adds regions, cages and the first four rules of the whole grid */
    VERSION = 4,             /* adds all other rules */
    MAX_FILE_SIZE = 64 << 20
};

/* `start` is in lower case, and the text in either. */
static bool starts_with(const char *text, const char *start) {
    while (*start != '\0' && tolower((unsigned char)*text) == *start)
        ++text, ++start;
    return *start == '\0';
}

/* The first line that is neither blank nor a comment, without its indent. */
static const char *skip_comments(const char *text) {
    while (*(text += strspn(text, " \t\n")) == '#')
        text += strcspn(text, "\n");
    return text;
}

/* ---- Reading ---- */

typedef struct {
    Game *game;
    const char *name;
    Text *message;
    uint64_t side;  /* 0 unless stated */
    unsigned rules; /* likewise */
    bool strict, quiet;
    char *rest, *end; /* the text that has not been read */
    uint64_t line;    /* the number of lines that have */
} Input;

static bool refuse(Input *input, uint64_t line, const char *cause, const char *detail) {
    report_place(input->message, &(Job){.source = input->name, .line = line});
    text_add(input->message, cause);
    text_add_escaped(input->message, detail, ESCAPE_TERMINAL);
    return false;
}

static bool read_rest(void *context, char *bytes, size_t capacity, size_t *count) {
    Input *input = context;
    const size_t left = (size_t)(input->end - input->rest);
    *count = left < capacity ? left : capacity;
    memcpy(bytes, input->rest, *count);
    input->rest += *count;
    return true;
}

static bool take_only_puzzle(Input *input, sudolp_reader *reader) {
    Game *game = input->game;
    for (;;) {
        const sudolp_record *record = NULL;
        sudolp_error error = sudolp_reader_next(reader, &record);
        if (error == SUDOLP_OK && record == NULL)
            return game->puzzle != NULL || refuse(input, 0, "no puzzle found", "");
        if (error == SUDOLP_OK && record->puzzle == NULL)
            return refuse(input, record->line, "invalid: ", record->message);
        if (error == SUDOLP_OK && game->puzzle != NULL)
            return refuse(input, record->line, "a second puzzle: ", "play takes one at a time");
        if (error == SUDOLP_OK)
            error = sudolp_puzzle_copy(record->puzzle, &game->puzzle);
        if (error != SUDOLP_OK)
            return refuse(input, 0, sudolp_error_text(error), "");
        if (!input->quiet)
            report_notes(input->message, &(Job){.source = input->name, .line = record->line},
                         record->notes, "");
        game->side = sudolp_puzzle_side(game->puzzle);
        game->cells = game->side * game->side;
    }
}

static bool read_puzzle(Input *input) {
    const Settings stated = {.box = input->game->box,
                             .side = input->side,
                             .alphabet = input->game->alphabet,
                             .rules = input->rules,
                             .strict = input->strict};
    sudolp_reader *reader = NULL;
    const sudolp_error error = new_reader(&stated, read_rest, input, &reader);
    const bool read = error == SUDOLP_OK ? take_only_puzzle(input, reader)
                                         : refuse(input, 0, sudolp_error_text(error), "");
    sudolp_reader_free(reader);
    return read;
}

/* Ends the next line with a terminator, in place, and gives it without its indent. */
static char *take_line(Input *input) {
    char *line = input->rest + strspn(input->rest, " \t");
    input->rest = line + strcspn(line, "\n");
    if (input->rest < input->end)
        *input->rest++ = '\0';
    ++input->line;
    return line;
}

static bool parse_digit(const Game *game, const char *word, uint64_t *digit) {
    return parse_number(word, 1, digit) && *digit <= game->side;
}

/* Reads what follows the cell in a move's line. */
static bool parse_value(const Game *game, const char *key, char **line, Move *move) {
    if (same_word(key, "enter"))
        return parse_digit(game, take_word(line), &move->value);
    if (!same_word(key, "marks") && !same_word(key, "allow"))
        return same_word(key, "erase");
    move->kind = MOVE_MARK;
    for (const char *word; *(word = take_word(line)) != '\0';) {
        uint64_t digit = 0;
        if (!parse_digit(game, word, &digit))
            return false;
        move->value |= UINT64_C(1) << (digit - 1);
    }
    return true;
}

/* Reads any header line that needs the puzzle to be known. */
static bool read_move(Game *game, char *line) {
    if (starts_with(line, BOX_KEY) || starts_with(line, ALPHABET_KEY))
        return true;
    const char *key = take_word(&line);
    if (*key == '\0' || *key == '#')
        return true;
    if (same_word(key, "solve"))
        return *take_word(&line) == '\0' && game_move(game, (Move){MOVE_SOLVE, 0, 0});
    Move move = {MOVE_ENTER, 0, 0};
    if (!take_cell(take_word(&line), &line, game->side, &move.cell) ||
        game_is_clue(game, move.cell))
        return false;
    if (same_word(key, "hinted")) {
        game->hinted[move.cell] = true;
        return *take_word(&line) == '\0';
    }
    if (!parse_value(game, key, &line, &move) || *take_word(&line) != '\0')
        return false;
    if (same_word(key, "allow"))
        return sudolp_puzzle_set_candidates(game->puzzle, move.cell, move.value) == SUDOLP_OK;
    return game_move(game, move);
}

/* Reads up to the puzzle. Moves cannot be judged without it, so they are put by in `moves`. */
static bool read_header(Input *input, Text *moves) {
    uint64_t version = 0;
    const char *first = skip_comments(input->rest);
    while (input->rest <= first && input->rest < input->end) {
        (void)take_line(input);
        (void)text_write(moves, "", 1); /* keeps the count of lines */
    }
    if (!starts_with(first, SIGNATURE))
        return refuse(input, input->line,
                      "damaged saved game: ", "its first line must be 'sudolp game' and a version");
    const char *stated = first + strlen(SIGNATURE);
    if (!parse_number(stated, 1, &version) || version > VERSION)
        return refuse(input, input->line, "this sudolp cannot read a saved game of version ",
                      stated);
    input->game->box = (Box){0, 0};
    input->game->alphabet = NULL;
    input->side = input->rules = 0;
    while (input->rest < input->end) {
        const char *line = take_line(input);
        if (same_word(line, "puzzle"))
            return !moves->failed || refuse(input, 0, "out of memory", "");
        if (starts_with(line, BOX_KEY) && !parse_box(line + strlen(BOX_KEY), &input->game->box))
            return refuse(input, input->line, "damaged saved game: not a box shape: ", line);
        if (starts_with(line, ALPHABET_KEY)) {
            input->game->saved_alphabet.size = 0;
            text_add(&input->game->saved_alphabet, line + strlen(ALPHABET_KEY));
            input->game->alphabet = text_string(&input->game->saved_alphabet);
        }
        (void)text_write(moves, line, strlen(line) + 1);
    }
    return refuse(input, input->line, "damaged saved game: ", "it ends before its puzzle");
}

/* The header gives way to as many empty lines, so that the reader counts lines as the file does. */
static bool read_saved_puzzle(Input *input) {
    input->rest -= input->line;
    memset(input->rest, '\n', (size_t)input->line);
    return read_puzzle(input);
}

static bool read_game(Input *input) {
    Text moves = {0};
    bool sound = read_header(input, &moves) && read_saved_puzzle(input);
    uint64_t number = 1;
    for (size_t at = 0; sound && at < moves.size; ++number) {
        char *line = moves.bytes + at;
        at += strlen(line) + 1;
        sound = read_move(input->game, line) ||
                refuse(input, number, "damaged saved game: ", "not a move in this puzzle");
    }
    text_free(&moves);
    return sound;
}

static bool load(Input *input, Text *text) {
    FILE *file = fopen(input->name, "rb");
    if (file == NULL)
        return refuse(input, 0, "cannot open: ", strerror(errno));
    char block[BUFSIZ];
    while (feof(file) == 0 && ferror(file) == 0 && text->size <= MAX_FILE_SIZE && !text->failed)
        (void)text_write(text, block, fread(block, 1, sizeof block, file));
    const bool read = ferror(file) == 0 || refuse(input, 0, "cannot read: ", strerror(errno));
    (void)fclose(file);
    return read && (text->size <= MAX_FILE_SIZE || refuse(input, 0, "too large for a game", ""));
}

static void start_on(Input *input, Text *text) {
    (void)text_string(text);
    input->rest = text->bytes;
    input->end = text->bytes + text->size;
}

/* After a failure, `text` has the lines that came before it. */
static sudolp_error decode(Text *bytes, Text *text) {
    Input input = {0};
    (void)text_string(text);
    (void)text_string(bytes);
    if (bytes->failed || text->failed)
        return SUDOLP_ERROR_MEMORY;
    start_on(&input, bytes);
    const sudolp_error error = sudolp_decode_text(read_rest, &input, text_write, text);
    return text->failed ? SUDOLP_ERROR_MEMORY : error;
}

static bool is_line_of_game(const char *line) {
    static const char *const keys[] = {"enter r", "erase r", "marks r", "allow r", "hinted r"};
    for (size_t k = 0; k < sizeof keys / sizeof *keys; ++k)
        if (starts_with(line, keys[k]) && isdigit((unsigned char)line[strlen(keys[k])]))
            return true;
    const char *next = line + strcspn(line, "\n");
    return starts_with(line, SIGNATURE) ||
           (starts_with(next, "\npuzzle\n") &&
            (starts_with(line, "solve\n") || starts_with(line, BOX_KEY) ||
             starts_with(line, ALPHABET_KEY)));
}

/* Any line will do: a game whose first is damaged would pass for a bare puzzle, less its moves. */
static bool is_game(Text *text) {
    const char *bytes = text_string(text);
    for (size_t at = 0; at < text->size && !text->failed; at += strcspn(bytes + at, "\n") + 1)
        if (is_line_of_game(bytes + at + strspn(bytes + at, " \t")))
            return true;
    return false;
}

static bool read_either(Input *input, Text *bytes, bool *resumed) {
    Text text = {0};
    const sudolp_error error = decode(bytes, &text);
    bool read = false;
    *resumed = is_game(&text);
    if (error == SUDOLP_ERROR_MEMORY) {
        (void)refuse(input, 0, "out of memory", "");
    } else if (*resumed && error != SUDOLP_OK) {
        (void)refuse(input, 0, "damaged saved game: ", "a line is too long");
    } else {
        start_on(input, *resumed ? &text : bytes);
        read = *resumed ? read_game(input) : read_puzzle(input);
    }
    text_free(&text);
    return read;
}

bool game_open(Game *game, const char *name, const Settings *settings, bool *resumed,
               Text *message) {
    Input input = {.game = game,
                   .name = name,
                   .message = message,
                   .side = settings->side,
                   .rules = settings->rules,
                   .strict = settings->strict,
                   .quiet = settings->quiet};
    Text bytes = {0};
    bool opened = true;
    game->box = settings->box;
    game->alphabet = settings->alphabet;
    if (platform_inspect(name).kind == PATH_MISSING && looks_like_puzzle(name)) {
        input.name = "argument";
        text_add(&bytes, name);
    } else {
        opened = load(&input, &bytes);
    }
    opened = opened && read_either(&input, &bytes, resumed);
    text_free(&bytes);
    return opened;
}

/* ---- Writing ---- */

/* Ends a line with a cell and the digits of a mask. */
static void add_digits(Text *text, const Game *game, size_t cell, uint64_t mask) {
    text_add_cell(text, game->puzzle, cell);
    for (size_t digit = 1; digit <= game->side; ++digit)
        if ((mask >> (digit - 1) & 1) != 0)
            text_format(text, " %zu", digit);
    text_add(text, "\n");
}

static void add_move(Text *text, const Game *game, Move move) {
    if (move.kind == MOVE_SOLVE) {
        text_add(text, "solve\n");
        return;
    }
    text_add(text, move.kind == MOVE_MARK ? "marks " : move.value != 0 ? "enter " : "erase ");
    const bool entered = move.kind == MOVE_ENTER && move.value != 0;
    add_digits(text, game, move.cell, entered ? UINT64_C(1) << (move.value - 1) : move.value);
}

static int version_of_variant(const Game *game, const char *variant) {
    for (; *variant != '\0'; variant = next_statement(variant))
        if (!states_outline(variant) && !starts_with(variant, "rules:"))
            return VERSION;
    return sudolp_puzzle_rules(game->puzzle) >= SUDOLP_RULE_DIAGONAL_UP ? VERSION
                                                                        : VERSION_OF_VARIANTS;
}

static void add_game(Text *text, const Game *game) {
    const uint64_t *candidates = sudolp_puzzle_candidates(game->puzzle);
    Text variant = {0};
    (void)sudolp_write_variant(game->puzzle, text_write, &variant);
    const bool classic = variant.size == 0 && !variant.failed;
    const int oldest = candidates != NULL || game->alphabet != NULL ? VERSION_OF_MARKS : 1;
    text_format(text, SIGNATURE "%d\n",
                classic ? oldest : version_of_variant(game, text_string(&variant)));
    text->failed |= variant.failed;
    text_free(&variant);
    if (game->alphabet != NULL)
        text_format(text, ALPHABET_KEY "%s\n", game->alphabet);
    if (game->box.rows > 0)
        text_format(text, BOX_KEY "%zux%zu\n", game->box.rows, game->box.columns);
    for (size_t cell = 0; candidates != NULL && cell < game->cells; ++cell)
        if (!game_is_clue(game, cell)) {
            text_add(text, "allow ");
            add_digits(text, game, cell, candidates[cell]);
        }
    for (size_t k = 0; k < game->move_count; ++k)
        add_move(text, game, game->moves[k]);
    for (size_t cell = 0; cell < game->cells; ++cell)
        if (game->hinted[cell]) {
            text_add(text, "hinted ");
            add_digits(text, game, cell, 0);
        }
    text_add(text, "puzzle\n");
    if (classic)
        (void)sudolp_write_grid(game->puzzle, sudolp_puzzle_clues(game->puzzle), SUDOLP_STYLE_BOXED,
                                text_write, text);
    else
        (void)sudolp_write_puzzle(game->puzzle, text_write, text);
}

/* A file that cannot be read might hold anything. An empty one has nothing to lose. */
static bool may_replace(const char *path) {
    const PathKind kind = platform_inspect(path).kind;
    FILE *file = kind == PATH_FILE ? fopen(path, "rb") : NULL;
    if (file == NULL)
        return kind == PATH_MISSING;
    char block[BUFSIZ];
    Text bytes = {0}, text = {0};
    (void)text_write(&bytes, block, fread(block, 1, sizeof block, file));
    const bool sound = ferror(file) == 0 && decode(&bytes, &text) == SUDOLP_OK;
    const char *start = text_string(&text);
    const bool may = sound && (bytes.size == 0 || starts_with(skip_comments(start), SIGNATURE));
    (void)fclose(file);
    text_free(&bytes);
    text_free(&text);
    return may;
}

static bool write_file(const char *path, const Text *text) {
    Replacement replacement;
    return platform_begin_replace(&replacement, path) &&
           platform_end_replace(&replacement,
                                fwrite(text->bytes, 1, text->size, replacement.file) == text->size);
}

bool game_save(const Game *game, const char *path, Text *message) {
    Input place = {.name = path, .message = message};
    if (!may_replace(path))
        return refuse(&place, 0, "will not overwrite it, since it is not a saved game", "");
    Text text = {0};
    add_game(&text, game);
    const bool saved = !text.failed && write_file(path, &text);
    if (!saved)
        (void)refuse(&place, 0, "cannot save: ", text.failed ? "out of memory" : strerror(errno));
    text_free(&text);
    return saved;
}
