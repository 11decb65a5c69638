/* sudolp_verify: the sections of a VIPR file, in their order. No count that the file states is
 * trusted with memory: storage grows as the items arrive. */
#include "verify/derivation.h"
#include "verify/relation.h"
#include "verify/rules.h"
#include "verify/vipr_reader.h"

#include <stdio.h>

static void read_variables(Checker *checker) {
    slp_vipr_read_keyword(checker, "VER");
    (void)slp_vipr_next_token(checker);
    if (!slp_vipr_token_is(checker, "1.0") && !slp_vipr_token_is(checker, "1.1"))
        slp_expected(checker, "version 1.0 or 1.1");
    slp_vipr_read_keyword(checker, "VAR");
    const size_t count = slp_vipr_read_count(checker);
    for (size_t j = 0; j < count && slp_is_sound(checker); ++j)
        slp_vipr_read_token(checker, "the name of a variable");
    if (count < checker->puzzle->cells * checker->puzzle->side || count > checker->rule_variables)
        slp_reject(checker, "its variables are not those of this puzzle");
    if (!slp_is_sound(checker))
        return;
    checker->unknowns = TAKE(&checker->arena, Unknown, count);
    for (; checker->unknowns != NULL && checker->unknown_count < count; ++checker->unknown_count)
        checker->unknowns[checker->unknown_count] = (Unknown){.coefficient = slp_whole(0)};
}

/* Each variable is 0 or 1 in a solution, so any of them may be called an integer. */
static void read_integers(Checker *checker) {
    slp_vipr_read_keyword(checker, "INT");
    for (size_t left = slp_vipr_read_count(checker); left > 0 && slp_is_sound(checker); --left)
        checker->unknowns[slp_vipr_read_variable(checker)].is_integer = true;
}

static void read_objective(Checker *checker) {
    slp_vipr_read_keyword(checker, "OBJ");
    (void)slp_vipr_next_token(checker);
    if (!slp_vipr_token_is(checker, "min") && !slp_vipr_token_is(checker, "max"))
        slp_expected(checker, "min or max");
    checker->objective = slp_vipr_read_addends(checker);
}

/* Whether a row is x >= 0 or x <= 1. If so, that is noted. */
static bool take_bound(Checker *checker, const Relation *row) {
    if (row->size != 1 || row->sense == EXACTLY || !slp_equal(row->addends->value, slp_whole(1)) ||
        !slp_equal(row->bound, slp_whole(row->sense == AT_MOST)))
        return false;
    Unknown *unknown = &checker->unknowns[row->addends->variable];
    *(row->sense == AT_MOST ? &unknown->has_upper : &unknown->has_lower) = true;
    return true;
}

/* Whether a row says that not every cell is as in some grid. If so, that grid is stored. */
static bool take_exclusion(const sudolp_puzzle *puzzle, const Relation *row, uint8_t *grid) {
    if (row->size != puzzle->cells || row->sense != AT_MOST ||
        !slp_equal(row->bound, slp_whole((int64_t)puzzle->cells - 1)))
        return false;
    for (size_t cell = 0; cell < puzzle->cells; ++cell) {
        const Addend *addend = &row->addends[cell];
        if (addend->variable / puzzle->side != cell || !slp_equal(addend->value, slp_whole(1)))
            return false;
        grid[cell] = (uint8_t)(addend->variable % puzzle->side + 1);
    }
    return true;
}

/* True if a row excludes a solution, which is then in `grid`. */
static bool read_rows(Checker *checker, uint8_t *grid) {
    bool excludes = false;
    slp_vipr_read_keyword(checker, "CON");
    size_t left = slp_vipr_read_count(checker);
    if (slp_vipr_read_count(checker) > left)
        slp_expected(checker, "no more bounds than constraints");
    for (; left > 0 && slp_is_sound(checker); --left) {
        const Fact fact = {.relation = slp_vipr_read_relation(checker, "row"), .last_use = NONE};
        const Relation *row = &fact.relation;
        if (slp_is_sound(checker) && !take_bound(checker, row) && !slp_is_rule(checker, row)) {
            if (!take_exclusion(checker->puzzle, row, grid))
                slp_reject(checker, "it is not a rule or a clue of this puzzle");
            else if (excludes)
                slp_reject(checker, "it is the second to exclude a grid");
            else if (!slp_keeps_rules(checker, grid))
                slp_reject(checker, "the grid that it excludes does not solve this puzzle");
            excludes = true;
        }
        PUSH(&checker->budget, checker->facts, fact);
    }
    checker->part = NULL;
    for (size_t j = 0; j < checker->unknown_count; ++j)
        if (!checker->unknowns[j].has_lower || !checker->unknowns[j].has_upper)
            slp_reject(checker, "not every variable has the bounds 0 and 1");
    return excludes;
}

static void read_claim(Checker *checker) {
    slp_vipr_read_keyword(checker, "RTP");
    (void)slp_vipr_next_token(checker);
    if (slp_vipr_token_is(checker, "range"))
        slp_reject(checker, "it claims a range, not infeasibility");
    else if (!slp_vipr_token_is(checker, "infeas"))
        slp_expected(checker, "infeas");
    slp_vipr_read_keyword(checker, "SOL");
    if (slp_vipr_read_count(checker) > 0)
        slp_reject(checker, "it claims infeasibility, yet lists a solution");
}

static void read_steps(Checker *checker) {
    slp_vipr_read_keyword(checker, "DER");
    for (size_t left = slp_vipr_read_count(checker); left > 0 && slp_is_sound(checker); --left)
        slp_check_step(checker);
    checker->part = NULL;
    if (slp_vipr_next_token(checker))
        slp_expected(checker, "the end of the file");
    if (!slp_is_sound(checker))
        return;
    const Fact *last = &checker->facts.at[checker->facts.size - 1];
    if (!slp_is_absurd(&last->relation))
        slp_reject(checker, "the last step is not a contradiction");
    else if (last->assumption_count > 0)
        slp_reject(checker, "the last step rests on an assumption whose other branch is missing");
}

static void release(Checker *checker) {
    Budget *budget = &checker->budget;
    RELEASE(budget, checker->rules);
    RELEASE(budget, checker->facts);
    RELEASE(budget, checker->addends);
    RELEASE(budget, checker->summed);
    RELEASE(budget, checker->assumed);
    slp_arena_free(&checker->arena);
}

sudolp_error sudolp_verify(const sudolp_puzzle *puzzle, sudolp_read_fn *read, void *context,
                           sudolp_verdict *verdict, uint8_t *solution, char *message, size_t size) {
    *verdict = SUDOLP_VERDICT_REJECTED;
    if (size > 0)
        message[0] = '\0';
    if (puzzle == NULL || read == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    Checker checker = {.puzzle = puzzle, .read = read, .context = context};
    checker.arena.budget = &checker.budget;
    checker.line = checker.token_line = 1;
    uint8_t grid[MAX_CELLS];
    slp_build_rules(&checker);
    read_variables(&checker);
    read_integers(&checker);
    read_objective(&checker);
    const bool excludes = read_rows(&checker, grid);
    read_claim(&checker);
    read_steps(&checker);
    release(&checker);
    if (slp_failed(&checker.budget) || checker.unreadable)
        return checker.unreadable ? SUDOLP_ERROR_INPUT : SUDOLP_ERROR_MEMORY;
    if (checker.faulty) {
        *verdict = checker.verdict;
        (void)snprintf(message, size, "%s", checker.message);
        return SUDOLP_OK;
    }
    *verdict = excludes ? SUDOLP_VERDICT_UNIQUE : SUDOLP_VERDICT_UNSOLVABLE;
    if (excludes && solution != NULL)
        memcpy(solution, grid, puzzle->cells);
    return SUDOLP_OK;
}
