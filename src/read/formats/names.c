#include "read/formats/names.h"

static const struct {
    NameKind kind;
    const char *names;
} NAMES[] = {{NAME_PUZZLE, "puzzle quiz quizze question board grid sudoku given clue problem "
                           "mission data game unsolved"},
             {NAME_SOLUTION, "solution answer solved"},
             {NAME_MARKS, "candidate pencilmark"},
             {NAME_RULES, "variant rule"},
             {NAME_REGIONS, "region cage jigsaw killer"},
             {NAME_ID, "id title name"},
             {NAME_HARMLESS, "point source message script style seed time timestamp created"},
             {NAME_STATUS, "statu"}};

/* Names are compared without a final s. One such as `solved_board` is a solution too. */
NameKind slp_name_kind(Span name) {
    name.size -= name.size > 0 && slp_lower(name.at[name.size - 1]) == 's';
    for (size_t k = 0; k < LENGTH(NAMES); ++k)
        if (slp_is_one_of(name, NAMES[k].names))
            return NAMES[k].kind;
    const bool solved = slp_find(name, "solution") != NONE || slp_find(name, "solved") == 0;
    return solved ? NAME_SOLUTION : NAME_OTHER;
}
