#include "cli/options/puzzle_argument.h"

#include "sudolp/sudolp.h"

#include <ctype.h>
#include <string.h>

/* Whether a word could be a grid in letters, however full: it uses hardly more letters than the
 * side that its length suggests, and those from the start of the alphabet. */
static bool is_lettered_grid(const char *word, size_t length) {
    size_t side = SUDOLP_MIN_SIDE, strays = 0;
    while (side * side + side < length)
        ++side;
    for (; *word != '\0'; ++word) {
        const int letter = tolower((unsigned char)*word);
        const bool fits = letter >= 'a' && letter <= 'z' && (size_t)(letter - 'a') < side;
        strays += !fits && strchr("0123456789._-*?x, \n", letter) == NULL;
    }
    return strays < 2 || (length > SUDOLP_MAX_SIDE && length == side * side);
}

bool looks_like_puzzle(const char *argument) {
    const size_t length = strlen(argument);
    size_t plain = 0, lower = 0;
    for (size_t k = 0; k < length; ++k) {
        plain += strchr("0123456789._-*, \n", argument[k]) != NULL;
        lower += argument[k] >= 'a' && argument[k] <= 'z' && argument[k] != 'x';
    }
    if (length < (size_t)SUDOLP_MIN_SIDE * SUDOLP_MIN_SIDE)
        return false;
    if (strstr(argument, ":k:") != NULL || strstr(argument, "clues:") != NULL)
        return true;
    if (strchr(argument, '/') != NULL)
        return strstr(argument, "://") != NULL; /* a pasted URL, which is read as text */
    return (4 * plain > length && (lower < 2 || length > SUDOLP_MAX_SIDE)) ||
           is_lettered_grid(argument, length);
}
