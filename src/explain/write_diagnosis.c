#include "explain/write_diagnosis.h"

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
static Phrase write_clues(StepWriter *steps, const sudolp_puzzle *puzzle, const CellList *cells,
                          const uint8_t *grid) {
    Phrase phrase = {""};
    size_t used = 0;
    slp_field_open(steps, "clues", '[');
    for (size_t k = 0; k < cells->size; ++k) {
        const Name cell = slp_cell_name(puzzle, cells->at[k]);
        const uint8_t digit = grid[cells->at[k]];
        slp_field_open(steps, NULL, '{');
        slp_field_string(steps, "cell", cell.text);
        slp_field_count(steps, "digit", digit);
        slp_field_close(steps, '}');
        const char *joint = k + 1 < cells->size ? ", " : " and ";
        if (k < MOST_NAMED)
            used +=
                (size_t)snprintf(phrase.text + used, sizeof phrase.text - used, "%s%s = %s",
                                 k > 0 ? joint : "", cell.text, slp_digit_name(puzzle, digit).text);
    }
    slp_field_close(steps, ']');
    if (cells->size > MOST_NAMED)
        (void)snprintf(phrase.text + used, sizeof phrase.text - used, " and %u more",
                       (unsigned)(cells->size - MOST_NAMED));
    return phrase;
}

/* Shows the cells alone on the grid, if they are too many to picture from their names. */
static void show_clues(StepWriter *steps, const sudolp_puzzle *puzzle, const CellList *cells,
                       const uint8_t *grid) {
    uint8_t part[MAX_CELLS] = {0};
    for (size_t k = 0; k < cells->size; ++k)
        part[cells->at[k]] = grid[cells->at[k]];
    if (cells->size > 2)
        slp_show_grid(steps, puzzle, part);
}

static void write_conflict(StepWriter *steps, const sudolp_puzzle *puzzle,
                           const Diagnosis *diagnosis) {
    const CellList *clues = &diagnosis->clues;
    const char *rules = puzzle->candidates.size > 0 ? "rules and pencil marks" : "rules";
    slp_step_begin(steps, "conflict", 0);
    const Phrase phrase = write_clues(steps, puzzle, clues, puzzle->clues.at);
    slp_field_flag(steps, "minimal", diagnosis->limit == NULL);
    if (clues->size == 0)
        slp_step_end(steps, "No clue is at fault: the %s alone leave no solution.", rules);
    else if (clues->size == 1)
        slp_step_end(steps, "The %s leave no solution with the clue %s.", rules, phrase.text);
    else
        slp_step_end(steps, "These %u clues cannot stand together under the %s%s: %s.",
                     (unsigned)clues->size, rules,
                     diagnosis->limit == NULL ? ", though any fewer of them can" : "", phrase.text);
    show_clues(steps, puzzle, clues, puzzle->clues.at);
}

static void write_repair(StepWriter *steps, const sudolp_puzzle *puzzle, Repair repair) {
    const Name cell = slp_cell_name(puzzle, repair.cell);
    const Name clue = slp_digit_name(puzzle, puzzle->clues.at[repair.cell]);
    slp_step_begin(steps, "repair", 1);
    slp_field_string(steps, "cell", cell.text);
    slp_field_count(steps, "digit", puzzle->clues.at[repair.cell]);
    slp_field_string(steps, "status", sudolp_status_name(repair.status));
    if (repair.status == SUDOLP_UNIQUE) {
        slp_field_count(steps, "replacement", repair.digit);
        slp_step_end(steps, "Without %s = %s there is exactly one solution, and it has %s there.",
                     cell.text, clue.text, slp_digit_name(puzzle, repair.digit).text);
    } else {
        slp_step_end(steps, "Without %s = %s there %s.", cell.text, clue.text,
                     repair.status == SUDOLP_MULTIPLE ? "are several solutions" : "is a solution");
    }
}

/* A repair that leaves one solution is the likeliest typo, so those come first. */
static void write_repairs(StepWriter *steps, const sudolp_puzzle *puzzle,
                          const Diagnosis *diagnosis) {
    const size_t count = diagnosis->repair_count;
    slp_step_begin(steps, "repairs", 0);
    slp_field_count(steps, "count", count);
    slp_field_flag(steps, "complete", diagnosis->all_repairs);
    if (count > 0)
        slp_step_end(
            steps, "If just one clue is wrong, it %s %s:", diagnosis->all_repairs ? "is" : "may be",
            count == 1 ? "this one" : "one of these");
    else if (diagnosis->all_repairs)
        slp_step_end(steps, "Removing any one clue still leaves no solution.");
    else
        slp_step_end(steps, "It is not settled whether removing one clue would leave a solution.");
    for (size_t pass = 0; pass < 2; ++pass)
        for (size_t k = 0; k < count; ++k)
            if ((diagnosis->repairs[k].status == SUDOLP_UNIQUE) == (pass == 0))
                write_repair(steps, puzzle, diagnosis->repairs[k]);
}

static void write_difference(StepWriter *steps, const sudolp_puzzle *puzzle, const uint8_t *first,
                             const uint8_t *second) {
    CellList cells = {0};
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        if (first[cell] != second[cell])
            cells.at[cells.size++] = (Cell)cell;
    slp_step_begin(steps, "difference", 0);
    slp_field_grid(steps, "grid", puzzle, second);
    const Phrase phrase = write_clues(steps, puzzle, &cells, second);
    slp_step_end(steps, "A second solution differs from this one in %u cells. It has %s.",
                 (unsigned)cells.size, phrase.text);
    show_clues(steps, puzzle, &cells, second);
}

static void write_completion(StepWriter *steps, const sudolp_puzzle *puzzle, const uint8_t *first,
                             const Diagnosis *diagnosis) {
    const CellList *clues = &diagnosis->clues;
    slp_step_begin(steps, "completion", 0);
    const Phrase phrase = write_clues(steps, puzzle, clues, first);
    slp_field_flag(steps, "minimal", diagnosis->limit == NULL);
    if (clues->size == 1)
        slp_step_end(steps, "One more clue makes the first solution the only one: %s.",
                     phrase.text);
    else
        slp_step_end(steps, "%u more clues make the first solution the only one%s: %s.",
                     (unsigned)clues->size,
                     diagnosis->limit == NULL ? ", and none of them can be left out" : "",
                     phrase.text);
    show_clues(steps, puzzle, clues, first);
}

void slp_write_diagnosis(StepWriter *steps, const sudolp_solver *solver,
                         const sudolp_puzzle *puzzle) {
    const uint8_t *first = sudolp_solver_solution(solver, 0);
    Diagnosis diagnosis;
    slp_diagnose(solver, puzzle, &diagnosis);
    slp_show_break(steps);
    slp_field_open(steps, "diagnosis", '[');
    if (first != NULL) {
        write_difference(steps, puzzle, first, sudolp_solver_solution(solver, 1));
        write_completion(steps, puzzle, first, &diagnosis);
    } else {
        write_conflict(steps, puzzle, &diagnosis);
        if (diagnosis.clues.size > 0)
            write_repairs(steps, puzzle, &diagnosis);
    }
    if (diagnosis.limit != NULL) {
        slp_step_begin(steps, "limit", 0);
        slp_step_end(steps, "The diagnosis was cut short by %s, so fewer clues may do.",
                     diagnosis.limit);
    }
    slp_field_close(steps, ']');
}
