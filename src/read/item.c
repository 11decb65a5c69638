#include "read/item.h"

static const struct {
    Role role;
    const char *names;
} NAMES[] = {{ROLE_PUZZLE, "puzzle quiz quizze question board grid sudoku given clue problem "
                           "mission data game unsolved"},
             {ROLE_SOLUTION, "solution answer solved"},
             {ROLE_MARKS, "candidate pencilmark"},
             {ROLE_FORM, "variant rule"},
             {ROLE_VARIANT, "region cage jigsaw killer"},
             {ROLE_SKIP, "point source message script style id seed time timestamp created"},
             {ROLE_STATUS, "statu"}};

/* Names are compared without a final s. One such as `solved_board` is a solution too. */
Role slp_role(Span name, Role outer) {
    if (outer >= ROLE_SOLUTION)
        return outer;
    name.size -= name.size > 0 && slp_lower(name.at[name.size - 1]) == 's';
    for (size_t k = 0; k < LENGTH(NAMES); ++k)
        if (slp_is_one_of(name, NAMES[k].names))
            return NAMES[k].role;
    const bool solved = slp_find(name, "solution") != NONE || slp_find(name, "solved") == 0;
    return solved ? ROLE_SOLUTION : ROLE_OTHER;
}

void slp_collect_cell(Budget *budget, Token *row, Span cell) {
    if (row->size > 0)
        slp_collect(budget, row, ',');
    cell = slp_trim(cell, " \t");
    if (cell.size == 0)
        slp_collect(budget, row, '.');
    for (size_t k = 0; k < cell.size; ++k)
        slp_collect(budget, row, cell.at[k]);
}
