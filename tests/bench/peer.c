/* The main program of an in-process peer. Each line of input is a puzzle, as numbers joined by
 * commas. Pencil marks follow as a slash and 1 or 0 for each variable: open or struck out. A killer
 * goes on with a colon before each cell's sum * 256 + cage id. Each line of output is the seconds
 * taken, a space, and the answer's numbers. */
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

static void list_combinations(Cage *cage) {
    for (int digits = 0; digits < 1 << KILLER_SIDE; ++digits) {
        int size = 0, sum = 0;
        for (int digit = 0; digit < KILLER_SIDE; ++digit) {
            size += digits >> digit & 1;
            sum += (digits >> digit & 1) * (digit + 1);
        }
        if (size == cage->size && sum == cage->sum)
            cage->combinations[cage->combination_count++] = digits;
    }
}

static Cage *find_cage(Puzzle *puzzle, int code) {
    for (int k = 0; k < puzzle->cage_count; ++k)
        if (puzzle->cages[k].code == code)
            return &puzzle->cages[k];
    puzzle->cages[puzzle->cage_count] = (Cage){.code = code, .sum = code / 256};
    return &puzzle->cages[puzzle->cage_count++];
}

/* A cell with code 0 is in no cage, even where some cage has id 0. */
static bool parse_cages(char *text, Puzzle *puzzle) {
    puzzle->cage_count = 0;
    for (int cell = 0; *text == ':' && cell < KILLER_SIDE * KILLER_SIDE; ++cell) {
        const int code = (int)strtol(text + 1, &text, 10);
        if (code == 0)
            continue;
        Cage *cage = find_cage(puzzle, code);
        if (cage->size == KILLER_SIDE)
            return false;
        cage->cells[cage->size++] = cell;
    }
    for (int k = 0; k < puzzle->cage_count; ++k)
        list_combinations(&puzzle->cages[k]);
    return *text == '\n';
}

/* Returns the text after the marks, if there are any. */
static char *parse_marks(char *text, Puzzle *puzzle) {
    const bool marked = *text == '/';
    text += marked;
    for (int variable = 0; variable < variable_count(puzzle); ++variable)
        puzzle->struck[variable] = marked && *text != '\0' && *text++ == '0';
    return text;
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
            return parse_cages(parse_marks(end, puzzle), puzzle);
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
