#include "fuzz.h"

#include "sudolp/sudolp.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *prefix;
    const uint8_t *data;
    size_t size, step;
    size_t since_line_end; /* bytes given since the last one that has text after it */
    bool ended;
    bool answered_early; /* a record came while the line after it may have been on its way */
} Input;

static void require(bool condition) {
    if (!condition)
        abort();
}

static bool read_input(void *context, char *bytes, size_t capacity, size_t *count) {
    Input *input = context;
    for (*count = 0; *count < capacity && *input->prefix != '\0'; ++*count)
        bytes[*count] = *input->prefix++;
    size_t more = input->size < input->step ? input->size : input->step;
    more = more < capacity - *count ? more : capacity - *count;
    memcpy(bytes + *count, input->data, more);
    for (size_t k = 0; k < more; ++k) {
        const bool line_end = input->data[k] == '\n' || input->data[k] == '\r';
        input->since_line_end = line_end && k + 1 < input->size ? 0 : input->since_line_end + 1;
    }
    input->data += more;
    input->size -= more;
    *count += more;
    input->ended = *count == 0;
    return true;
}

static bool digest(void *context, const char *bytes, size_t count) {
    uint64_t *hash = context;
    for (size_t k = 0; k < count; ++k)
        *hash = *hash * 31 + (unsigned char)bytes[k];
    return true;
}

/* The writer refuses a grid with a digit past the side. */
static void check_record(const sudolp_record *record, uint64_t *hash) {
    const sudolp_puzzle *puzzle = record->puzzle;
    require(record->line >= 1 && (puzzle == NULL) == (record->message[0] != '\0'));
    *hash += record->line;
    const char *const texts[] = {record->message, record->id, record->notes};
    for (size_t k = 0; k < sizeof texts / sizeof *texts; ++k) {
        require(strchr(texts[k], '\n') == NULL);
        (void)digest(hash, texts[k], strlen(texts[k]));
    }
    if (puzzle == NULL)
        return;
    const uint8_t *grids[] = {sudolp_puzzle_clues(puzzle), record->solution};
    for (size_t k = 0; k < 2 && grids[k] != NULL; ++k)
        require(sudolp_write_grid(puzzle, grids[k], SUDOLP_STYLE_LINE, digest, hash) == SUDOLP_OK);
    require(sudolp_write_puzzle(puzzle, digest, hash) == SUDOLP_OK);
}

static uint64_t read_all(Input *input) {
    static const char *const alphabets[] = {"0-F", "A-P", "numbers", "WORDPLAYS"};
    const size_t choice = input->size % 32;
    sudolp_reader *reader = NULL;
    require(sudolp_reader_new(read_input, input, &reader) == SUDOLP_OK);
    if (choice < 4)
        require(sudolp_reader_set_alphabet(reader, alphabets[choice]) == SUDOLP_OK);
    else if (choice < 7)
        require(sudolp_reader_set_size(reader, (choice - 2) * (choice - 2)) == SUDOLP_OK);
    sudolp_reader_expect_answers(reader, choice == 7 || choice == 8);
    sudolp_reader_set_strict(reader, choice == 9);
    if (choice == 10)
        require(sudolp_reader_set_box(reader, 3, 2) == SUDOLP_OK);
    if (choice == 11)
        require(sudolp_reader_set_rules(reader, SUDOLP_RULE_WINDOKU) == SUDOLP_OK);
    uint64_t hash = 0;
    for (const sudolp_record *record = NULL;; check_record(record, &hash)) {
        require(sudolp_reader_next(reader, &record) == SUDOLP_OK);
        if (record == NULL)
            break;
        require(choice != 9 || record->notes[0] == '\0');
        input->answered_early |=
            !input->ended && (input->since_line_end <= input->step || record->puzzle == NULL);
    }
    sudolp_reader_free(reader);
    return hash;
}

/* On a pipe, a puzzle on one line or a fault is answered at once, so what follows cannot add to it.
 */
void fuzz_reader(const char *prefix, const uint8_t *data, size_t size) {
    Input whole = {.prefix = prefix, .data = data, .size = size, .step = size}, pieces = whole;
    pieces.step = 1 + size % 7;
    require(read_all(&whole) == read_all(&pieces) || pieces.answered_early);
}
