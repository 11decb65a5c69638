/* Pieces of text. Nothing here depends on the locale. */
#ifndef SUDOLP_BASE_SPAN_H
#define SUDOLP_BASE_SPAN_H

#include "base/numbers.h"

#include <string.h>

typedef struct {
    const char *at;
    size_t size;
} Span;

static inline bool slp_among(char character, const char *set) {
    for (; *set != '\0'; ++set)
        if (*set == character)
            return true;
    return false;
}

static inline bool slp_is_digit(char character) {
    return character >= '0' && character <= '9';
}

/* What most puzzles are made of, and so worth a test of its own. */
static inline bool slp_is_usual(char character) {
    return slp_is_digit(character) || character == '.';
}

static inline char slp_lower(char character) {
    return (char)(character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
}

static inline bool slp_is_alpha(char character) {
    return slp_lower(character) >= 'a' && slp_lower(character) <= 'z';
}

/* The character at a place, or '\0' past the end. */
static inline char slp_peek(Span text, size_t place) {
    return (char)(place < text.size ? text.at[place] : '\0');
}

/* All but the first `count` characters. A span may be at NULL, to which not even 0 may be added. */
static inline Span slp_after(Span text, size_t count) {
    count = slp_min_size(count, text.size);
    return count == 0 ? text : (Span){text.at + count, text.size - count};
}

/* How many characters at the front are in the set. */
size_t slp_run(Span text, const char *set);

size_t slp_count_character(Span text, char character);

/* Whether the text is a decimal number. One of more than nine digits is not. */
bool slp_read_number(Span text, size_t *number);

Span slp_trim(Span text, const char *set);

/* Where a lower-case string first occurs, in either case, or NONE. */
size_t slp_find(Span text, const char *part);

/* Whether the text, in either case, is one of some lower-case words that spaces part. */
bool slp_is_one_of(Span text, const char *words);

/* Whether one slip of the keyboard makes the text, in either case, of one of those words: a letter
 * that is lost, added or changed, or two that have changed places. */
bool slp_is_nearly_one_of(Span text, const char *words);

/* Takes the next field off the front of `rest`. It is empty once there are no more. No separator is
 * a digit or a full stop. */
Span slp_take_field(Span *rest, const char *separators);

/* Takes the next column of a delimited line: it may be empty, and double quotes protect a
 * delimiter. Spaces and quotes are trimmed. False once there are no more; `rest->at` is then NULL.
 */
bool slp_take_column(Span *rest, char delimiter, Span *column);

#endif
