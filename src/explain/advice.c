/* A diagnosis in words. */
#include "explain/diagnosis.h"

#include <stdio.h>

enum {
    MOST_NAMED = 12, /* in a sentence; the grid below it shows them all */
    LONGEST_NAMED = sizeof "r64c64 = 64, "
};

typedef struct {
    char text[(MOST_NAMED + 2) * LONGEST_NAMED];
} Phrase;

/* Gives the open step its `clues`, and returns them as "r1c1 = 5, r1c2 = 3 and r2c1 = 6". */
static Phrase tell_clues(Teller *teller, const sudolp_puzzle *puzzle, const CellList *cells,
                         const uint8_t *grid) {
    Phrase phrase = {""};
    size_t used = 0;
    slp_tell_open(teller, "clues", '[');
    for (size_t k = 0; k < cells->size; ++k) {
        const Name cell = slp_cell_name(puzzle, cells->at[k]);
        const uint8_t digit = grid[cells->at[k]];
        slp_tell_open(teller, NULL, '{');
        slp_tell_string(teller, "cell", cell.text);
        slp_tell_count(teller, "digit", digit);
        slp_tell_close(teller, '}');
        const char *joint = k + 1 < cells->size ? ", " : " and ";
        if (k < MOST_NAMED)
            used +=
                (size_t)snprintf(phrase.text + used, sizeof phrase.text - used, "%s%s = %s",
                                 k > 0 ? joint : "", cell.text, slp_digit_name(puzzle, digit).text);
    }
    slp_tell_close(teller, ']');
    if (cells->size > MOST_NAMED)
        (void)snprintf(phrase.text + used, sizeof phrase.text - used, " and %u more",
                       (unsigned)(cells->size - MOST_NAMED));
    return phrase;
}

/* Shows the cells alone on the grid, if they are too many to picture from their names. */
static void show_clues(Teller *teller, const sudolp_puzzle *puzzle, const CellList *cells,
                       const uint8_t *grid) {
    uint8_t part[MAX_CELLS] = {0};
    for (size_t k = 0; k < cells->size; ++k)
        part[cells->at[k]] = grid[cells->at[k]];
    if (cells->size > 2)
        slp_show_grid(teller, puzzle, part);
}

static void tell_conflict(Teller *teller, const sudolp_puzzle *puzzle, const Diagnosis *diagnosis) {
    const CellList *clues = &diagnosis->clues;
    const char *rules = puzzle->candidates.size > 0 ? "rules and pencil marks" : "rules";
    slp_tell_step(teller, "conflict", 0);
    const Phrase phrase = tell_clues(teller, puzzle, clues, puzzle->clues.at);
    slp_tell_flag(teller, "minimal", diagnosis->limit == NULL);
    if (clues->size == 0)
        slp_say(teller, "No clue is at fault: the %s alone leave no solution.", rules);
    else if (clues->size == 1)
        slp_say(teller, "The %s leave no solution with the clue %s.", rules, phrase.text);
    else
        slp_say(teller, "These %u clues cannot stand together under the %s%s: %s.",
                (unsigned)clues->size, rules,
                diagnosis->limit == NULL ? ", though any fewer of them can" : "", phrase.text);
    show_clues(teller, puzzle, clues, puzzle->clues.at);
}

static void tell_repair(Teller *teller, const sudolp_puzzle *puzzle, Repair repair) {
    const Name cell = slp_cell_name(puzzle, repair.cell);
    const Name clue = slp_digit_name(puzzle, puzzle->clues.at[repair.cell]);
    slp_tell_step(teller, "repair", 1);
    slp_tell_string(teller, "cell", cell.text);
    slp_tell_count(teller, "digit", puzzle->clues.at[repair.cell]);
    slp_tell_string(teller, "status", sudolp_status_name(repair.status));
    if (repair.status == SUDOLP_UNIQUE) {
        slp_tell_count(teller, "replacement", repair.digit);
        slp_say(teller, "Without %s = %s there is exactly one solution, and it has %s there.",
                cell.text, clue.text, slp_digit_name(puzzle, repair.digit).text);
    } else {
        slp_say(teller, "Without %s = %s there %s.", cell.text, clue.text,
                repair.status == SUDOLP_MULTIPLE ? "are several solutions" : "is a solution");
    }
}

/* A repair that leaves one solution is the likeliest typo, so those come first. */
static void tell_repairs(Teller *teller, const sudolp_puzzle *puzzle, const Diagnosis *diagnosis) {
    const size_t count = diagnosis->repair_count;
    slp_tell_step(teller, "repairs", 0);
    slp_tell_count(teller, "count", count);
    slp_tell_flag(teller, "complete", diagnosis->all_repairs);
    if (count > 0)
        slp_say(teller,
                "If just one clue is wrong, it %s %s:", diagnosis->all_repairs ? "is" : "may be",
                count == 1 ? "this one" : "one of these");
    else if (diagnosis->all_repairs)
        slp_say(teller, "Removing any one clue still leaves no solution.");
    else
        slp_say(teller, "It is not settled whether removing one clue would leave a solution.");
    for (size_t pass = 0; pass < 2; ++pass)
        for (size_t k = 0; k < count; ++k)
            if ((diagnosis->repairs[k].status == SUDOLP_UNIQUE) == (pass == 0))
                tell_repair(teller, puzzle, diagnosis->repairs[k]);
}

static void tell_difference(Teller *teller, const sudolp_puzzle *puzzle, const uint8_t *first,
                            const uint8_t *second) {
    CellList cells = {0};
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (first[cell] != second[cell])
            cells.at[cells.size++] = (Cell)cell;
    slp_tell_step(teller, "difference", 0);
    slp_tell_grid(teller, "grid", puzzle, second);
    const Phrase phrase = tell_clues(teller, puzzle, &cells, second);
    slp_say(teller, "A second solution differs from this one in %u cells. It has %s.",
            (unsigned)cells.size, phrase.text);
    show_clues(teller, puzzle, &cells, second);
}

static void tell_completion(Teller *teller, const sudolp_puzzle *puzzle, const uint8_t *first,
                            const Diagnosis *diagnosis) {
    const CellList *clues = &diagnosis->clues;
    slp_tell_step(teller, "completion", 0);
    const Phrase phrase = tell_clues(teller, puzzle, clues, first);
    slp_tell_flag(teller, "minimal", diagnosis->limit == NULL);
    if (clues->size == 1)
        slp_say(teller, "One more clue makes the first solution the only one: %s.", phrase.text);
    else
        slp_say(teller, "%u more clues make the first solution the only one%s: %s.",
                (unsigned)clues->size,
                diagnosis->limit == NULL ? ", and none of them can be left out" : "", phrase.text);
    show_clues(teller, puzzle, clues, first);
}

void slp_tell_diagnosis(Teller *teller, const sudolp_solver *solver, const sudolp_puzzle *puzzle) {
    const uint8_t *first = sudolp_solver_solution(solver, 0);
    Diagnosis diagnosis;
    slp_diagnose(solver, puzzle, &diagnosis);
    slp_show_break(teller);
    slp_tell_open(teller, "diagnosis", '[');
    if (first != NULL) {
        tell_difference(teller, puzzle, first, sudolp_solver_solution(solver, 1));
        tell_completion(teller, puzzle, first, &diagnosis);
    } else {
        tell_conflict(teller, puzzle, &diagnosis);
        if (diagnosis.clues.size > 0)
            tell_repairs(teller, puzzle, &diagnosis);
    }
    if (diagnosis.limit != NULL) {
        slp_tell_step(teller, "limit", 0);
        slp_say(teller, "The diagnosis was cut short by %s, so fewer clues may do.",
                diagnosis.limit);
    }
    slp_tell_close(teller, ']');
}
