#include "read/record/alphabet.h"

#include "read/text/fold.h"

#include <stdio.h>

bool slp_state_alphabet(Stated *stated, const char *name) {
    const Span text = {name, strlen(name)};
    const bool numbers = slp_is_one_of(text, "numbers");
    const bool range = text.size == 3 && name[1] == '-' && slp_among(name[0], "01Aa") &&
                       (slp_is_alpha(name[2]) || slp_is_digit(name[2]));
    if (numbers || range) {
        stated->first = (char)(numbers ? '#' : name[0]);
        stated->symbols[0] = '\0';
        return true;
    }
    if (text.size < SUDOLP_MIN_SIDE || text.size > LAST_LETTERED_SIDE + 1)
        return false;
    for (size_t k = 0; k < text.size; ++k) {
        const char symbol[] = {slp_lower(name[k]), '\0'};
        if ((!slp_is_alpha(name[k]) && !slp_is_digit(name[k])) || slp_find(text, symbol) < k)
            return false;
    }
    stated->first = '\0';
    memcpy(stated->symbols, name, text.size + 1);
    return true;
}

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
        census.blanks += slp_is_blank(symbol) || slp_is_cross(symbol);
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

/* The first symbol of the range that the cells are written in, or '#' for numbers. */
static char infer_range(const Census *census, size_t side) {
    if (side > LAST_LETTERED_SIDE || (side > 9 && census->numbers > census->letters))
        return '#';
    if (census->digits == 0 && census->letters > 0 && side <= LETTERS)
        return 'A';
    return counts_from_zero(census, side) ? '0' : '1';
}

bool slp_choose_alphabet(sudolp_puzzle *puzzle, const Stated *stated, const Symbol *cells,
                         size_t count, char message[MESSAGE_SIZE]) {
    const Census census = take_census(cells, count);
    const size_t side = puzzle->side, spelled = strlen(stated->symbols);
    const char range = (char)(stated->first != '\0' ? stated->first : infer_range(&census, side));
    const size_t first = slp_is_alpha(range) ? 10 : range == '1'; /* in 0-9 then A-Z */
    if (spelled > 0 ? spelled != side : range != '#' && first + side > 10 + LETTERS) {
        (void)snprintf(message, MESSAGE_SIZE, "--alphabet does not fit a grid of side %zu", side);
        return false;
    }
    if (spelled > 0) {
        memcpy(puzzle->symbols, stated->symbols, spelled + 1);
        return true;
    }
    if (stated->first == '\0' && range == '1' && side > 9 && side < 'X' - 'A' + 10 &&
        census.zeros > 0 && census.blanks > census.zeros) {
        (void)snprintf(message, MESSAGE_SIZE,
                       "both 0 and %c occur beside another blank; state --alphabet 1-%c if 0 is a "
                       "blank too",
                       puzzle->symbols[side - 1], puzzle->symbols[side - 1]);
        return false;
    }
    const size_t letter_a = 2 * census.lower > census.letters ? 'a' : 'A';
    if (range == '#' && side > 9)
        puzzle->symbols[0] = '\0';
    for (size_t k = first; range != '#' && k < first + side; ++k)
        puzzle->symbols[k - first] = (char)(k < 10 ? '0' + k : letter_a + k - 10);
    return true;
}

/* The digit that a symbol stands for, 0 for a blank, or NONE. */
static size_t decode(const sudolp_puzzle *puzzle, Symbol symbol) {
    const char *symbols = puzzle->symbols;
    if (symbols[0] == '\0' && symbol <= puzzle->side)
        return symbol;
    if (symbol >= 1 && symbol <= 9 && symbol <= puzzle->side && symbols[symbol - 1] == '0' + symbol)
        return symbol;
    if (symbol <= 9 || slp_letter(symbol) != 0) {
        const size_t lower = symbol <= 9 ? '0' + (size_t)symbol : 'a' + slp_letter(symbol) - 1;
        for (size_t k = 0; symbols[k] != '\0'; ++k)
            if ((size_t)(symbols[k] | 0x20) == lower)
                return k + 1;
    }
    return slp_may_be_blank(symbol) ? 0 : NONE;
}

static Name symbol_name(Symbol symbol) {
    Name name;
    const unsigned byte = symbol & 0xFFU;
    if (symbol <= SYMBOL_HUGE)
        (void)snprintf(name.text, sizeof name.text, "%u%s", (unsigned)symbol,
                       symbol == SYMBOL_HUGE ? " or more" : "");
    else if (byte > ' ' && byte <= '~')
        (void)snprintf(name.text, sizeof name.text, "'%c'", (int)byte);
    else if (symbol == SYMBOL_TEXT)
        (void)snprintf(name.text, sizeof name.text, "a word");
    else if (byte == FOREIGN)
        (void)snprintf(name.text, sizeof name.text, "a character outside ASCII");
    else
        (void)snprintf(name.text, sizeof name.text, "the byte 0x%02X", byte);
    return name;
}

size_t slp_decode_grid(const sudolp_puzzle *puzzle, const Symbol *cells, uint8_t *grid,
                       char message[MESSAGE_SIZE]) {
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const size_t digit = decode(puzzle, cells[cell]);
        if (digit == NONE) {
            (void)snprintf(message, MESSAGE_SIZE, "%s is %s, expected %s to %s or a blank%s",
                           slp_cell_name(puzzle, cell).text, symbol_name(cells[cell]).text,
                           slp_digit_name(puzzle, 1).text,
                           slp_digit_name(puzzle, puzzle->side).text,
                           slp_letter(cells[cell]) != 0 ? "; --alphabet states other symbols" : "");
            return cell;
        }
        grid[cell] = (uint8_t)digit;
    }
    return NONE;
}
