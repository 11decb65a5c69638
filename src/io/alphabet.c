#include "io/alphabet.h"

#include <stdio.h>

typedef struct {
    size_t zeros, blanks, digits, numbers, letters, lower;
    size_t top; /* the last letter that occurs */
} Census;

static Census take_census(const Symbol *cells, size_t count) {
    Census census = {0};
    for (size_t k = 0; k < count; ++k) {
        const Symbol symbol = cells[k];
        const size_t letter = slp_is_cross(symbol) ? 0 : slp_letter(symbol);
        census.zeros += symbol == 0;
        census.blanks += symbol == SYMBOL_BLANK || slp_is_cross(symbol);
        census.digits += symbol >= 1 && symbol <= 9;
        census.numbers += symbol > 9 && symbol <= SYMBOL_HUGE;
        census.letters += letter != 0;
        census.lower += letter != 0 && slp_is_lower(symbol);
        census.top = slp_max_size(census.top, letter);
    }
    return census;
}

/* 0-F rather than 1-G: there is no G, and 0 is not needed as the blank, because another is in use
 * or because the grid is full. */
static bool counts_from_zero(const Census *census, size_t side) {
    return side > 9 && census->zeros > 0 && census->top + 9 < side &&
           (census->blanks > 0 || census->zeros == side);
}

void slp_infer_alphabet(sudolp_puzzle *puzzle, const Symbol *cells, size_t count) {
    const Census census = take_census(cells, count);
    const size_t side = puzzle->side;
    if (side > LAST_LETTERED_SIDE || (side > 9 && census.numbers > census.letters)) {
        puzzle->symbols[0] = '\0';
        return;
    }
    size_t first = counts_from_zero(&census, side) ? 0 : 1; /* in 0-9 then A-Z */
    if (census.digits == 0 && census.letters > 0 && side <= LETTERS)
        first = 10;
    const size_t letter_a = 2 * census.lower > census.letters ? 'a' : 'A';
    for (size_t k = first; k < first + side; ++k)
        puzzle->symbols[k - first] = (char)(k < 10 ? '0' + k : letter_a + k - 10);
}

/* The digit that a symbol stands for, 0 for a blank, or NONE. */
static size_t decode(const sudolp_puzzle *puzzle, Symbol symbol) {
    const char *symbols = puzzle->symbols;
    if (symbols[0] == '\0' && symbol <= puzzle->side)
        return symbol;
    if (symbol <= 9 || slp_letter(symbol) != 0) {
        const size_t lower = symbol <= 9 ? '0' + (size_t)symbol : 'a' + slp_letter(symbol) - 1;
        for (size_t k = 0; symbols[k] != '\0'; ++k)
            if ((size_t)(symbols[k] | 0x20) == lower)
                return k + 1;
    }
    return symbol == 0 || symbol == SYMBOL_BLANK || slp_is_cross(symbol) ? 0 : NONE;
}

static Name symbol_name(Symbol symbol) {
    Name name;
    const unsigned byte = symbol & 0xFFU;
    if (symbol <= SYMBOL_HUGE)
        (void)snprintf(name.text, sizeof name.text, "%u%s", (unsigned)symbol,
                       symbol == SYMBOL_HUGE ? " or more" : "");
    else if (byte > ' ' && byte <= '~')
        (void)snprintf(name.text, sizeof name.text, "'%c'", (int)byte);
    else
        (void)snprintf(name.text, sizeof name.text, "the byte 0x%02X", byte);
    return name;
}

bool slp_decode_grid(const sudolp_puzzle *puzzle, const Symbol *cells, uint8_t *grid,
                     char message[MESSAGE_SIZE]) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const size_t digit = decode(puzzle, cells[cell]);
        if (digit == NONE) {
            (void)snprintf(message, MESSAGE_SIZE, "%s is %s, expected %s to %s or a blank",
                           slp_cell_name(puzzle, cell).text, symbol_name(cells[cell]).text,
                           slp_digit_name(puzzle, 1).text,
                           slp_digit_name(puzzle, puzzle->side).text);
            return false;
        }
        grid[cell] = (uint8_t)digit;
    }
    return true;
}
