/* The short form of a diagnosis: which one clue may have been copied wrongly. */
#include "base/writer.h"
#include "explain/diagnosis.h"

enum {
    MOST_NAMED = 6
};

/* "a", "a or b", "a, b or c" */
static const char *joint(size_t k, size_t count) {
    return k == 0 ? "" : k + 1 < count ? ", " : " or ";
}

static void write_correction(Writer *writer, const sudolp_puzzle *puzzle, Repair repair) {
    slp_print(writer, "%s = %s instead of %s", slp_cell_name(puzzle, repair.cell).text,
              slp_digit_name(puzzle, repair.digit).text,
              slp_digit_name(puzzle, puzzle->clues.at[repair.cell]).text);
}

static void write_corrections(Writer *writer, const sudolp_puzzle *puzzle, const Repair *repairs,
                              size_t count, bool settled) {
    slp_put(writer, count == 1 && settled ? "Likely typo: with " : "Possible typo: with ");
    for (size_t k = 0; k < count; ++k) {
        slp_put(writer, joint(k, count));
        write_correction(writer, puzzle, repairs[k]);
    }
    slp_put(writer, ", there is exactly one solution.\n");
}

static void write_suspects(Writer *writer, const sudolp_puzzle *puzzle,
                           const Diagnosis *diagnosis) {
    slp_put(writer, "If just one clue is wrong, it is ");
    for (size_t k = 0; k < diagnosis->repair_count; ++k) {
        slp_put(writer, joint(k, diagnosis->repair_count));
        slp_put(writer, slp_cell_name(puzzle, diagnosis->repairs[k].cell).text);
    }
    slp_put(writer, ".\n");
}

sudolp_error sudolp_suggest_typo(const sudolp_solver *solver, const sudolp_puzzle *puzzle,
                                 sudolp_write_fn *write, void *context) {
    if (solver == NULL || puzzle == NULL || write == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    size_t first_clue = 0;
    while (first_clue < puzzle->cells && puzzle->clues.at[first_clue] == 0)
        ++first_clue;
    if (first_clue == puzzle->cells)
        return SUDOLP_OK;
    Diagnosis diagnosis;
    slp_diagnose_typo(solver, puzzle, &diagnosis);
    Repair corrections[MOST_NAMED];
    size_t count = 0, found = 0;
    /* A clue that the others settle alone is the likeliest, so those come first. */
    for (size_t pass = 0; pass < 2; ++pass)
        for (size_t k = 0; k < diagnosis.repair_count; ++k) {
            const Repair repair = diagnosis.repairs[k];
            if (repair.digit != 0 && (repair.status == SUDOLP_UNIQUE) == (pass == 0) &&
                ++found <= MOST_NAMED)
                corrections[count++] = repair;
        }
    Writer writer;
    slp_writer_start(&writer, write, context);
    if (count > 0)
        write_corrections(&writer, puzzle, corrections, count, diagnosis.limit == NULL);
    if (diagnosis.all_repairs && diagnosis.repair_count == 0)
        slp_put(&writer, "Changing any one clue still leaves no solution.\n");
    else if (diagnosis.all_repairs && (count == 0 || found > count))
        write_suspects(&writer, puzzle, &diagnosis);
    return slp_writer_finish(&writer);
}
