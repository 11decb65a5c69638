#include "read/formats/findings.h"

#include "read/record/assemble.h"
#include "read/record/cells.h"
#include "read/record/variant.h"

Findings slp_start_findings(Workspace *workspace, uint64_t line) {
    return (Findings){.scope = slp_new_raw(workspace->reading->pool, RAW_STATEMENTS, line)};
}

RawPuzzle *slp_report_variant(RawPool *pool, const RawPuzzle *scope) {
    const uint64_t line = scope->variant.line != 0 ? scope->variant.line : scope->line;
    RawPuzzle *raw = slp_new_raw(pool, RAW_PUZZLE, line);
    if (!slp_is_sound(scope))
        slp_fault(raw, scope->line, "%s", scope->fault);
    slp_fault(raw, line,
              "puzzles were read without this variant; name it in their own object, or before "
              "them in one that holds them");
    return raw;
}

void slp_drop_all(RawPool *pool, RawQueue *queue) {
    for (RawPuzzle *raw; (raw = slp_dequeue(queue)) != NULL;)
        slp_drop_raw(pool, raw);
}

void slp_drop_findings(Workspace *workspace, Findings *findings) {
    RawPool *pool = workspace->reading->pool;
    slp_drop_all(pool, &findings->puzzles);
    slp_drop_all(pool, &findings->solutions);
    slp_drop_raw(pool, findings->doubt);
    slp_drop_raw(pool, findings->scope);
}

void slp_move_all(RawPool *pool, RawQueue *from, RawQueue *to) {
    for (RawPuzzle *raw; (raw = slp_dequeue(from)) != NULL;)
        slp_enqueue(pool, to, raw);
}

static size_t length_of(const RawQueue *queue) {
    size_t length = 0;
    for (const RawPuzzle *raw = queue->first; raw != NULL; raw = raw->next)
        ++length;
    return length;
}

RawPuzzle *slp_only_one(const RawQueue *queue) {
    return queue->first != NULL && queue->first->next == NULL ? queue->first : NULL;
}

void slp_add_doubt(RawPool *pool, Findings *findings, RawPuzzle *raw) {
    const bool better =
        raw != NULL && (findings->doubt == NULL || raw->found > findings->doubt->found);
    slp_drop_raw(pool, better ? findings->doubt : raw);
    findings->doubt = better ? raw : findings->doubt;
}

void slp_pass_findings(Workspace *workspace, Findings *from, Findings *to) {
    RawPool *pool = workspace->reading->pool;
    slp_move_all(pool, &from->puzzles, &to->puzzles);
    slp_move_all(pool, &from->solutions, &to->solutions);
    slp_add_doubt(pool, to, from->doubt);
    slp_drop_raw(pool, from->scope);
}

static bool is_full(const RawPuzzle *grid) {
    for (size_t k = 0; k < grid->cells.size; ++k) {
        const Symbol symbol = grid->cells.at[k];
        if (slp_is_blank(symbol) || (symbol <= SYMBOL_HUGE && symbol > grid->side) ||
            (grid->side <= CLASSIC_SIDE && slp_may_be_blank(symbol)))
            return false;
    }
    return slp_is_sound(grid) && grid->cells.size > 0 && grid->marks.size == 0;
}

/* A solution changes no verdict, so damage to it is only a note. A word or a count is no damage. */
static void give_solution(RawPuzzle *puzzle, const RawPuzzle *solution) {
    if (!slp_is_sound(puzzle) || puzzle->solution.size > 0)
        return;
    if (is_full(solution) && (puzzle->side == solution->side || puzzle->side == 0))
        slp_append_symbols(puzzle, &puzzle->solution, solution->cells.at, solution->cells.size);
    else if (solution->found > SUDOLP_MIN_SIDE)
        slp_note(puzzle, solution->line, "the solution was skipped: %s",
                 slp_is_sound(solution) ? "it is not a full grid of the puzzle's size"
                                        : solution->fault);
}

void slp_join_solutions(RawPool *pool, Findings *own) {
    RawPuzzle *puzzle = slp_only_one(&own->puzzles);
    const RawPuzzle *solution = own->solutions.first;
    if (puzzle != NULL) {
        for (const RawPuzzle *other = solution; other != NULL; other = other->next)
            solution = is_full(solution) || !is_full(other) ? solution : other;
        if (solution != NULL)
            give_solution(puzzle, solution);
    } else if (length_of(&own->puzzles) == length_of(&own->solutions)) {
        for (puzzle = own->puzzles.first; puzzle != NULL && solution != NULL;
             puzzle = puzzle->next, solution = solution->next)
            give_solution(puzzle, solution);
    }
    if (own->puzzles.first != NULL || own->doubt != NULL)
        slp_drop_all(pool, &own->solutions);
}

void slp_join_pair(RawPool *pool, Findings *own, bool played) {
    RawPuzzle *const pair[] = {own->puzzles.first, own->puzzles.last};
    if (length_of(&own->puzzles) != 2)
        return;
    for (size_t k = 0; k < 2; ++k) {
        RawPuzzle *puzzle = pair[k], *other = pair[1 - k];
        const bool answers = !slp_has_variant(other) && slp_answers(other, puzzle, true);
        const bool solves = answers || (!slp_is_sound(puzzle) && is_full(other));
        if (!solves && !(played && !slp_has_variant(other) && slp_keeps_clues(other, puzzle, true)))
            continue;
        own->puzzles.first = NULL;
        slp_enqueue(pool, &own->puzzles, puzzle);
        if (solves) {
            slp_enqueue(pool, &own->solutions, other);
        } else {
            slp_note(puzzle, other->line,
                     "a second grid was taken for a player's progress, and skipped");
            slp_drop_raw(pool, other);
        }
        return;
    }
}

void slp_join_marks(RawPool *pool, Findings *own, Findings *marks) {
    RawPuzzle *puzzle = slp_only_one(&own->puzzles);
    const RawPuzzle *grid = marks->puzzles.first != NULL ? marks->puzzles.first : marks->doubt;
    if (own->puzzles.first == NULL && own->doubt == NULL) {
        slp_move_all(pool, &marks->puzzles, &own->puzzles);
    } else if (grid == NULL || grid->found < SUDOLP_MIN_SIDE) {
        return;
    } else if (puzzle == NULL) {
        slp_note(own->scope, grid->line,
                 "the candidates belong to no one puzzle, and were skipped");
    } else if (!slp_is_sound(grid) || grid->marks.size != puzzle->cells.size) {
        slp_fault(puzzle, grid->line,
                  "the candidates are neither a pencil-mark grid nor a line with a place for each "
                  "digit of each cell");
    } else {
        for (size_t cell = 0; cell < grid->marks.size; ++cell)
            slp_set_cell_marks(puzzle, cell, grid->marks.at[cell]);
    }
}

void slp_join_cages(RawPool *pool, Findings *own, RawQueue *killers) {
    RawPuzzle *puzzle = slp_only_one(&own->puzzles);
    const RawPuzzle *killer = slp_only_one(killers);
    const RawVariant *stated = &own->scope->variant;
    if (puzzle != NULL && killer != NULL && puzzle->variant.cages == 0) {
        slp_inherit(puzzle, killer);
        slp_drop_all(pool, killers);
    }
    slp_move_all(pool, killers, &own->puzzles);
    if (own->puzzles.first == NULL && own->doubt == NULL &&
        slp_square_side(stated->places.size) >= SUDOLP_MIN_SIDE)
        slp_enqueue(pool, &own->puzzles, slp_new_raw(pool, RAW_PUZZLE, stated->line));
}

void slp_settle_doubt(Workspace *workspace, Findings *own, const Value *status) {
    RawPool *pool = workspace->reading->pool;
    const RawPuzzle *puzzle = slp_only_one(&own->puzzles);
    if (workspace->reading->stated->answers && status != NULL && status->text.size > 0 &&
        (puzzle != NULL || own->doubt != NULL) &&
        (own->solutions.first == NULL || !slp_is_sound(own->solutions.first))) {
        RawPuzzle *raw = slp_new_raw(pool, RAW_PUZZLE, status->line);
        slp_fault(raw, status->line, "%s", slp_quote(status->text).text);
        slp_drop_all(pool, &own->puzzles);
        slp_enqueue(pool, &own->puzzles, raw);
    } else if (puzzle != NULL && own->doubt != NULL && own->doubt->found > 0 && is_full(puzzle)) {
        slp_drop_all(pool, &own->puzzles);
    }
    if (own->puzzles.first != NULL) {
        slp_drop_raw(pool, own->doubt);
        own->doubt = NULL;
    }
}
