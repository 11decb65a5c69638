#include "support/test.h"

#include <string.h>

void assert_mentions(const char *text, const char *part) {
    if (strstr(text, part) == NULL)
        fail_msg("\"%s\" does not mention \"%s\"", text, part);
}

int draw(Random *random, int low, int high) {
    const int count = high - low + 1;
    return low + (int)slp_random_below(random, (size_t)count);
}

bool stop_after(void *context) {
    int *polls_left = context;
    return (*polls_left)-- <= 0;
}

sudolp_puzzle *make_puzzle(size_t box_rows, size_t box_columns, const char *text) {
    sudolp_puzzle *puzzle = NULL;
    assert_ok(sudolp_puzzle_new(box_rows, box_columns, &puzzle));
    for (size_t cell = 0; text[cell] != '\0'; ++cell)
        if (text[cell] >= '1' && text[cell] <= '9')
            assert_ok(sudolp_puzzle_set_clue(puzzle, cell, (size_t)(text[cell] - '0')));
    return puzzle;
}
