/* Splits the lines of a game into words and cells. */
#ifndef SUDOLP_CLI_PLAY_TOKENIZER_H
#define SUDOLP_CLI_PLAY_TOKENIZER_H

#include <stdbool.h>
#include <stddef.h>

/* Cuts the next word off `*line`, in place. "" at the end. */
char *take_word(char **line);

bool same_word(const char *a, const char *b); /* in any case */

/* `r1c2`, or the two words `1 2`, starting with `word`. */
bool take_cell(const char *word, char **line, size_t side, size_t *cell);

/* Of a variant on one line: what follows its first statement, and whether that states cages, boxes
 * or regions. */
const char *next_statement(const char *variant);
bool states_outline(const char *variant);

#endif
