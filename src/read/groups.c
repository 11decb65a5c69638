#include "read/groups.h"

#include "read/sequel.h"

static Draft *free_draft(Groups *groups, const Draft *busy) {
    for (Draft *draft = groups->drafts;; ++draft) {
        size_t part = 0;
        while (part < PARTS && groups->parts[part] != draft)
            ++part;
        if (part == PARTS && draft != busy)
            return draft;
    }
}

static bool is_sound(const Draft *draft) {
    return draft != NULL && draft->message[0] == '\0';
}

static void attach(Draft *puzzle, const Draft *solution, const Draft *marks) {
    if (is_sound(solution))
        slp_pair_drafts(puzzle, solution);
    if (marks == NULL || marks->count < SUDOLP_MIN_SIDE)
        return;
    puzzle->marked = is_sound(marks) && marks->marked && marks->side == puzzle->side;
    if (puzzle->marked)
        memcpy(puzzle->marks, marks->marks, puzzle->count * sizeof *marks->marks);
    else
        slp_draft_fault(puzzle, "the candidates are neither a pencil-mark grid nor a line with a "
                                "place for each digit of each cell");
}

static size_t current_depth(const Groups *groups) {
    return groups->records.item.depth;
}

static Form *named_form(Groups *groups, const Draft *draft) {
    return slp_scope_form(&groups->named, current_depth(groups), draft->line);
}

/* What a group comes to, or NULL. `depth` objects stay open. */
static Draft *close_group(Groups *groups, size_t depth) {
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
    if (puzzle != NULL)
        slp_apply_scopes(&groups->named, depth, &puzzle->form);
    groups->seen |= puzzle != NULL && puzzle != solution;
    memset(groups->parts, 0, sizeof groups->parts);
    groups->puzzles = 0;
    groups->missed = slp_close_scopes(&groups->named, depth);
    return puzzle;
}

/* Under a name that says nothing, a few numbers are just numbers. */
static bool is_stray(const Draft *draft) {
    return draft->role == ROLE_OTHER && !is_sound(draft) && draft->count <= LAST_LETTERED_SIDE;
}

/* A killer string that is named beside the only puzzle of a group is that puzzle's cages. */
static bool join_cages(Groups *groups, Draft *clues, const Draft *killer) {
    if (groups->puzzles != 1 || killer->role != ROLE_VARIANT || killer->form.cages.count == 0 ||
        clues->role == ROLE_VARIANT || !is_sound(clues) || clues->form.cages.count > 0)
        return false;
    slp_merge_form(&clues->form, &killer->form);
    groups->parts[PART_PUZZLE] = clues;
    return true;
}

/* A field with no cells may be a title, where the group has a puzzle as well. */
static Draft *add_puzzle(Groups *groups, Draft *draft) {
    Draft *earlier = groups->parts[PART_PUZZLE];
    if (earlier != NULL && !is_sound(draft) && draft->count < SMALLEST_PUZZLE)
        return NULL;
    if (earlier != NULL &&
        (join_cages(groups, earlier, draft) || join_cages(groups, draft, earlier)))
        return NULL;
    if (earlier != NULL && !is_sound(earlier) && earlier->count < SMALLEST_PUZZLE)
        earlier = NULL;
    else
        ++groups->puzzles;
    groups->parts[PART_PUZZLE] = draft;
    groups->seen = true;
    if (earlier != NULL)
        slp_apply_scopes(&groups->named, current_depth(groups), &earlier->form);
    return earlier;
}

/* Files a named draft. Returns a puzzle that it displaces, or NULL. */
static Draft *add_part(Groups *groups, Draft *draft) {
    slp_draft_keep_digits(draft);
    if (draft->is_map && draft->role != ROLE_PUZZLE && draft->role != ROLE_SOLUTION) {
        slp_merge_form(named_form(groups, draft), &draft->form);
        return NULL;
    }
    switch (draft->role) {
    case ROLE_FORM:
        slp_read_statements(named_form(groups, draft), draft->statements, draft->line);
        return NULL;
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
        if (draft->form.line != 0)
            return add_puzzle(groups, draft);
        slp_form_fault(named_form(groups, draft), draft->line,
                       "these regions or cages are in no form that is read; see docs/variants.md");
        return NULL;
    default:
        return is_stray(draft) ? NULL : add_puzzle(groups, draft);
    }
}

/* Rules and a box shape hold until the next statement, unless `clues:` ties them to one puzzle. */
static Draft *with_statements(Groups *groups, Draft *puzzle) {
    slp_merge_form(&puzzle->form, &groups->stated);
    groups->applied = true;
    if (groups->stated.key == KEY_CLUES)
        slp_clear_form(&groups->stated);
    return puzzle;
}

/* Makes a broken record of statements that no puzzle has followed. */
static Draft *without_clues(Groups *groups, Draft *draft) {
    slp_clear_draft(draft);
    slp_form_fault(&groups->stated, groups->stated.line,
                   "no puzzle follows; rules, regions and cages come first, then 'clues:' and a "
                   "grid, or 'clues: none'");
    draft->line = groups->stated.line;
    slp_draft_fault(draft, groups->stated.fault);
    slp_clear_form(&groups->stated);
    return draft;
}

/* Returns a record that the statements complete, or NULL. */
static Draft *add_statements(Groups *groups, Draft *draft) {
    Form *form = &groups->stated;
    if (form->key == KEY_CLUES) {
        groups->ahead = draft;
        return without_clues(groups, free_draft(groups, draft));
    }
    if (groups->applied)
        slp_clear_form(form);
    groups->applied = false;
    slp_read_statements(form, draft->statements, draft->line);
    if (!form->no_clues)
        return NULL;
    const size_t side = groups->records.stated.side;
    slp_draft_empty(draft, side != 0 ? side : slp_form_side(form));
    return draft;
}

static void read_sequel(Groups *groups, Draft *puzzle) {
    if (puzzle->gridded) {
        Draft *next = free_draft(groups, puzzle);
        if (slp_read_after_grid(&groups->records, puzzle, next))
            groups->ahead = next;
    } else if (is_sound(puzzle) && puzzle->form.regions.line == 0) {
        slp_read_after_line(&groups->records, puzzle);
    }
}

static Draft *report_missed(Groups *groups, Draft *draft) {
    slp_clear_draft(draft);
    draft->line = groups->missed;
    groups->missed = 0;
    slp_draft_fault(draft, "puzzles were read without this variant; name it in their own object, "
                           "or before them in one that holds them");
    return draft;
}

/* What is left when the input ends, or NULL. */
static Draft *last_puzzle(Groups *groups, Draft *spare) {
    if (groups->records.items.lines.error != SUDOLP_OK)
        return NULL;
    Draft *puzzle = close_group(groups, 0);
    if (puzzle != NULL)
        return with_statements(groups, puzzle);
    return groups->stated.line != 0 && !groups->applied ? without_clues(groups, spare) : NULL;
}

Draft *slp_next_puzzle(Groups *groups) {
    for (;;) {
        if (groups->missed != 0)
            return report_missed(groups, free_draft(groups, groups->ahead));
        Draft *draft = groups->ahead != NULL ? groups->ahead : free_draft(groups, NULL);
        if (groups->ahead == NULL && !slp_next_draft(&groups->records, draft))
            return last_puzzle(groups, draft);
        groups->ahead = NULL;
        if (draft->ends_group)
            draft = close_group(groups, current_depth(groups));
        else if (draft->role != ROLE_PLAIN)
            draft = add_part(groups, draft);
        else if (draft->statements.at != NULL)
            draft = add_statements(groups, draft);
        else if (!draft->is_map)
            read_sequel(groups, draft);
        if (groups->records.items.lines.error != SUDOLP_OK)
            return NULL; /* the regions may be in what could not be read */
        if (draft != NULL)
            return with_statements(groups, draft);
    }
}
