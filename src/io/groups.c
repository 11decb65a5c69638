#include "io/groups.h"

static Draft *free_draft(Groups *groups) {
    for (Draft *draft = groups->drafts;; ++draft) {
        size_t part = 0;
        while (part < PARTS && groups->parts[part] != draft)
            ++part;
        if (part == PARTS)
            return draft;
    }
}

static bool is_sound(const Draft *draft) {
    return draft != NULL && draft->message[0] == '\0';
}

static void attach(Draft *puzzle, const Draft *solution, const Draft *marks) {
    if (is_sound(solution) && solution->side == puzzle->side && !puzzle->numbered) {
        memcpy(puzzle->cells + puzzle->count, solution->cells, puzzle->count * sizeof(Symbol));
        puzzle->paired = true;
    }
    if (marks == NULL || marks->count < SUDOLP_MIN_SIDE)
        return;
    puzzle->marked = is_sound(marks) && marks->marked && marks->side == puzzle->side;
    if (puzzle->marked)
        memcpy(puzzle->marks, marks->marks, puzzle->count * sizeof *marks->marks);
    else
        slp_draft_fault(puzzle, "the candidates are neither a pencil-mark grid nor a line with a "
                                "place for each digit of each cell");
}

/* What a group comes to, or NULL. */
static Draft *close_group(Groups *groups) {
    Draft *puzzle = groups->parts[PART_PUZZLE], *solution = groups->parts[PART_SOLUTION];
    Draft *marks = groups->parts[PART_MARKS], *status = groups->parts[PART_STATUS];
    const bool answers = groups->records.stated.answers;
    if (answers && status != NULL && puzzle != NULL && !is_sound(solution))
        puzzle = status;
    else if (puzzle == NULL && is_sound(marks))
        puzzle = marks;
    else if (puzzle == NULL && is_sound(solution) && (answers || !groups->seen))
        puzzle = solution;
    else if (is_sound(puzzle) && groups->puzzles == 1)
        attach(puzzle, solution, marks);
    if (puzzle != NULL && groups->variant)
        slp_draft_fault(puzzle, VARIANT_REFUSED);
    groups->seen |= puzzle != NULL && puzzle != solution;
    memset(groups->parts, 0, sizeof groups->parts);
    groups->puzzles = 0;
    groups->variant = false;
    return puzzle;
}

/* Under a name that says nothing, a few numbers are just numbers. */
static bool is_stray(const Draft *draft) {
    return draft->role == ROLE_OTHER && !is_sound(draft) && draft->count <= LAST_LETTERED_SIDE;
}

/* A field with no cells may be a title, where the group has a puzzle as well. */
static Draft *add_puzzle(Groups *groups, Draft *draft) {
    Draft *earlier = groups->parts[PART_PUZZLE];
    if (earlier != NULL && !is_sound(draft) && draft->count < SMALLEST_PUZZLE)
        return NULL;
    if (earlier != NULL && !is_sound(earlier) && earlier->count < SMALLEST_PUZZLE)
        earlier = NULL;
    else
        ++groups->puzzles;
    groups->parts[PART_PUZZLE] = draft;
    groups->seen = true;
    return earlier;
}

/* Files a named draft. Returns a puzzle that it displaces, or NULL. */
static Draft *add_part(Groups *groups, Draft *draft) {
    slp_draft_keep_digits(draft);
    switch (draft->role) {
    case ROLE_SOLUTION:
        if (!is_sound(groups->parts[PART_SOLUTION]))
            groups->parts[PART_SOLUTION] = draft;
        return NULL;
    case ROLE_MARKS:
        groups->parts[PART_MARKS] = draft;
        return NULL;
    case ROLE_STATUS:
        groups->parts[PART_STATUS] = draft;
        return NULL;
    case ROLE_VARIANT:
        groups->variant = true;
        return NULL;
    default:
        return is_stray(draft) ? NULL : add_puzzle(groups, draft);
    }
}

Draft *slp_next_puzzle(Groups *groups) {
    for (;;) {
        Draft *draft = free_draft(groups);
        if (!slp_next_draft(&groups->records, draft))
            return groups->records.items.lines.error == SUDOLP_OK ? close_group(groups) : NULL;
        if (draft->ends_group)
            draft = close_group(groups);
        else if (draft->role != ROLE_PLAIN)
            draft = add_part(groups, draft);
        if (draft != NULL)
            return draft;
    }
}
