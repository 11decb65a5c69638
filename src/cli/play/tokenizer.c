#include "cli/play/tokenizer.h"

#include "cli/options/values.h"

#include <ctype.h>
#include <string.h>

/* With `=` among them, a hint can be typed back as it was printed. */
static const char SEPARATORS[] = " \t\r,=";

char *take_word(char **line) {
    char *word = *line + strspn(*line, SEPARATORS);
    *line = word + strcspn(word, SEPARATORS);
    if (**line != '\0')
        *(*line)++ = '\0';
    return word;
}

bool same_word(const char *a, const char *b) {
    while (*a != '\0' && tolower((unsigned char)*a) == tolower((unsigned char)*b))
        ++a, ++b;
    return *a == *b;
}

bool take_cell(const char *word, char **line, size_t side, size_t *cell) {
    const bool named = tolower((unsigned char)*word) == 'r';
    uint64_t row = 0, column = 0;
    word += named;
    if (!take_number(&word, &row) || tolower((unsigned char)*word) != (named ? 'c' : '\0') ||
        !parse_number(named ? word + 1 : take_word(line), 1, &column))
        return false;
    *cell = (size_t)((row - 1) * side + column - 1);
    return row >= 1 && row <= side && column <= side;
}

const char *next_statement(const char *variant) {
    variant += strcspn(variant, ";");
    return variant + strspn(variant, "; ");
}

bool states_outline(const char *variant) {
    static const char *const keys[] = {"cage:", "box:", "regions:"};
    for (size_t k = 0; k < sizeof keys / sizeof *keys; ++k)
        if (strncmp(variant, keys[k], strlen(keys[k])) == 0)
            return true;
    return false;
}
