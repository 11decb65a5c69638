/* The main program of an in-process peer. Each line of input is a puzzle, as numbers joined by
 * commas. Each line of output is the seconds taken, a space, and the answer in the same form. */
#include "peer.h"

#include <stdio.h>
#include <stdlib.h>

int variable_count(const Puzzle *puzzle) {
    return puzzle->side * puzzle->side * puzzle->side;
}

int rule_count(const Puzzle *puzzle) {
    return 4 * puzzle->side * puzzle->side;
}

int rule_variable(const Puzzle *puzzle, int rule, int k) {
    const int side = puzzle->side, box = puzzle->box;
    const int house = rule / side % side, digit = rule % side;
    switch (rule / (side * side)) {
    case 0: /* a cell */
        return rule * side + k;
    case 1: /* a digit in a row */
        return (house * side + k) * side + digit;
    case 2: /* in a column */
        return (k * side + house) * side + digit;
    default: /* in a box */
        return ((house / box * box + k / box) * side + house % box * box + k % box) * side + digit;
    }
}

bool is_clue(const Puzzle *puzzle, int variable) {
    return puzzle->cells[variable / puzzle->side] == variable % puzzle->side + 1;
}

void set_true(Puzzle *puzzle, int variable) {
    puzzle->cells[variable / puzzle->side] = variable % puzzle->side + 1;
}

static bool parse(const char *line, Puzzle *puzzle) {
    int count = 0;
    char *end = NULL;
    do {
        puzzle->cells[count++] = (int)strtol(line, &end, 10);
        line = end + 1;
    } while (*end == ',' && count < MAX_CELLS);
    for (int box = 2; box * box <= MAX_SIDE; ++box) {
        puzzle->box = box;
        puzzle->side = box * box;
        if (puzzle->side * puzzle->side == count)
            return *end == '\n';
    }
    return false;
}

int main(void) {
    static char line[4 * MAX_CELLS];
    static Puzzle puzzle;
    while (fgets(line, sizeof line, stdin)) {
        if (!parse(line, &puzzle)) {
            (void)fprintf(stderr, "not a puzzle: %s", line);
            return EXIT_FAILURE;
        }
        printf("%.9f", solve(&puzzle));
        for (int cell = 0; cell < puzzle.side * puzzle.side; ++cell)
            printf("%c%d", cell == 0 ? ' ' : ',', puzzle.cells[cell]);
        putchar('\n');
    }
    return EXIT_SUCCESS;
}
