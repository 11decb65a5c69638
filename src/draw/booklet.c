#include "draw/booklet.h"
#include "puzzle/puzzle.h"

#include <stdlib.h>

sudolp_error sudolp_booklet_new(sudolp_booklet **booklet) {
    if (booklet == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    *booklet = calloc(1, sizeof **booklet);
    if (*booklet == NULL)
        return SUDOLP_ERROR_MEMORY;
    (*booklet)->arena.budget = &(*booklet)->budget;
    return SUDOLP_OK;
}

void sudolp_booklet_free(sudolp_booklet *booklet) {
    if (booklet == NULL)
        return;
    for (size_t k = 0; k < booklet->entries.size; ++k)
        sudolp_puzzle_free(booklet->entries.at[k].puzzle);
    RELEASE(&booklet->budget, booklet->entries);
    slp_arena_free(&booklet->arena);
    free(booklet);
}

static const void *keep(sudolp_booklet *booklet, const void *bytes, size_t count) {
    char *copy = TAKE(&booklet->arena, char, count);
    return copy != NULL ? memcpy(copy, bytes, count) : NULL;
}

static const char *keep_text(sudolp_booklet *booklet, const char *text) {
    return text != NULL && *text != '\0' ? keep(booklet, text, strlen(text) + 1) : "";
}

static bool fits(const sudolp_puzzle *puzzle, const uint8_t *answer) {
    for (size_t cell = 0; puzzle != NULL && cell < puzzle->cells; ++cell)
        if (answer[cell] > puzzle->side)
            return false;
    return puzzle != NULL;
}

sudolp_error sudolp_booklet_add(sudolp_booklet *booklet, const sudolp_puzzle *puzzle,
                                const uint8_t *answer, const char *title, const char *remark) {
    if (booklet == NULL || (answer != NULL && !fits(puzzle, answer)))
        return SUDOLP_ERROR_ARGUMENT;
    booklet->budget.state = MEMORY_OK;
    BookletEntry entry = {NULL, NULL, NULL, NULL};
    entry.answer = answer != NULL ? keep(booklet, answer, puzzle->cells) : NULL;
    entry.title = keep_text(booklet, title);
    entry.remark = keep_text(booklet, remark);
    if (slp_failed(&booklet->budget) ||
        !RESERVE(&booklet->budget, booklet->entries, booklet->entries.size + 1) ||
        (puzzle != NULL && sudolp_puzzle_copy(puzzle, &entry.puzzle) != SUDOLP_OK))
        return SUDOLP_ERROR_MEMORY;
    booklet->entries.at[booklet->entries.size++] = entry;
    booklet->has_answers |= answer != NULL;
    return SUDOLP_OK;
}
