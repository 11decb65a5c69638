/* A puzzle's pencil marks as text. The puzzle must have some. */
#ifndef SUDOLP_CLI_OUTPUT_PENCIL_MARKS_H
#define SUDOLP_CLI_OUTPUT_PENCIL_MARKS_H

#include "cli/output/text.h"
#include "sudolp/sudolp.h"

#include <stdbool.h>

/* A character for each cell and digit, in the standard alphabet or the puzzle's own. */
void marks_add_line(Text *text, const sudolp_puzzle *puzzle, bool standard);

/* A boxed grid of each cell's marks. False, with nothing added, if a cell has none or the digits
 * outnumber the symbols. */
bool marks_add_grid(Text *text, const sudolp_puzzle *puzzle);

#endif
