#include "read/record/assemble.h"

#include "read/record/variant.h"

static void make_ready(Reading *reading, RawPuzzle *raw) {
    slp_enqueue(reading->pool, &reading->assembly.ready, raw);
}

static void replace(Reading *reading, RawPuzzle **place, RawPuzzle *raw) {
    slp_drop_raw(reading->pool, *place);
    *place = raw;
}

/* A part that no puzzle takes. In a string or field, the document around it may have that puzzle.
 */
static void report_orphan(Reading *reading, RawPuzzle **place, uint64_t line, const char *cause) {
    RawPuzzle *raw = *place;
    *place = NULL;
    if (reading->depth == 0) {
        slp_fault(raw, line, "%s", cause);
        raw->kind = RAW_PUZZLE;
        raw->notes.size = raw->more_notes = raw->id.size = 0;
    }
    make_ready(reading, raw);
}

static void report_statements(Reading *reading) {
    RawPuzzle **statements = &reading->assembly.statements;
    report_orphan(reading, statements, (*statements)->line,
                  "no puzzle follows; rules, regions and cages come first, then 'clues:' and a "
                  "grid, or 'clues: none'");
}

/* A stray line amid statements is a faulty puzzle, which uses up those above it. */
static void note_spent_statements(const Assembly *assembly, RawPuzzle *raw) {
    if (assembly->statements == NULL || assembly->served)
        return;
    const RawVariant *spent = &assembly->statements->variant, *own = &raw->variant;
    if ((spent->rules != 0 && own->rules == 0) || (spent->box_rows != 0 && own->box_rows == 0) ||
        (spent->regions_line != 0 && own->regions_line == 0))
        slp_note(raw, spent->line, "what is stated here went to the faulty puzzle under it alone");
}

/* Rules and a box shape hold until the next statement, unless `clues:` ties them to one puzzle. */
static void put_in_force(Reading *reading, RawPuzzle *raw) {
    Assembly *assembly = &reading->assembly;
    if (assembly->statements != NULL && assembly->statements->has_clues_key)
        report_statements(reading);
    if (assembly->statements == NULL || assembly->applied) {
        note_spent_statements(assembly, raw);
        replace(reading, &assembly->statements, raw);
    } else {
        slp_inherit(assembly->statements, raw);
        assembly->statements->has_clues_key = raw->has_clues_key;
        slp_drop_raw(reading->pool, raw);
    }
    assembly->applied = assembly->served = false;
}

void slp_close_puzzle(Reading *reading) {
    Assembly *assembly = &reading->assembly;
    RawPuzzle *open = assembly->open, *trailing = assembly->trailing;
    assembly->open = assembly->trailing = NULL;
    assembly->solution_titled = false;
    if (open != NULL && trailing != NULL && assembly->gaps > 0)
        slp_note(open, trailing->line,
                 "the rules directly under the puzzle were taken for the next one; rules go first");
    if (open != NULL)
        make_ready(reading, open);
    if (trailing != NULL)
        put_in_force(reading, trailing);
}

/* Statements directly under a grid, which an empty line and a title or the end of the input part
 * from anything else, are that grid's. */
static void give_trailing(Reading *reading) {
    Assembly *assembly = &reading->assembly;
    if (assembly->trailing == NULL || assembly->open == NULL || !assembly->open->in_rows)
        return;
    slp_inherit(assembly->open, assembly->trailing);
    slp_note(assembly->open, assembly->trailing->line,
             "the rules under the grid were taken to be its own; rules go first");
    replace(reading, &assembly->trailing, NULL);
}

static void add_statements(Reading *reading, RawPuzzle *raw) {
    Assembly *assembly = &reading->assembly;
    if (assembly->open != NULL && assembly->gaps == 0 && assembly->heading == NULL &&
        assembly->trailing == NULL && !raw->has_clues_key) {
        assembly->trailing = raw;
        return;
    }
    slp_close_puzzle(reading);
    put_in_force(reading, raw);
}

static bool names_solution(Span title) {
    for (Span word; (word = slp_take_field(&title, SEPARATORS "#%*=-.")).size > 0;)
        if (slp_is_one_of(word, "answer answers solved") || slp_find(word, "solution") != NONE ||
            slp_is_nearly_one_of(word, "solution"))
            return true;
    return false;
}

static RawPuzzle *remark_at(Reading *reading, RawPuzzle **place, uint64_t line) {
    if (*place == NULL)
        *place = slp_new_raw(reading->pool, RAW_REMARK, line);
    return *place;
}

/* A title that names a rule may head a whole list, so its note stands until the next title. If that
 * comes before any puzzle, the first was the title of the whole input. A remark directly under a
 * puzzle may be its caption, so there a note goes to both sides. */
static void add_remark(Reading *reading, RawPuzzle *raw) {
    Assembly *assembly = &reading->assembly;
    if (assembly->open != NULL && !assembly->solution_titled &&
        names_solution(slp_text(&raw->id))) {
        assembly->solution_titled = true;
        assembly->gaps = 0;
    }
    if (raw->id.size > 0 && assembly->gaps > 0)
        give_trailing(reading);
    const bool titled = assembly->heading != NULL && assembly->heading->id.size > 0;
    if (raw->id.size > 0 && assembly->standing != NULL && (!assembly->seen || !titled)) {
        if (!assembly->seen)
            slp_inherit(remark_at(reading, &assembly->preface, raw->line), assembly->standing);
        if (!assembly->seen || assembly->heading == NULL)
            replace(reading, &assembly->standing, NULL);
    }
    if (raw->id.size > 0 && !raw->in_comment)
        slp_set_id(remark_at(reading, &assembly->heading, raw->line), slp_text(&raw->id));
    for (size_t k = 0; k < raw->notes.size; ++k) {
        const Note *note = &raw->notes.at[k];
        slp_add_note(remark_at(reading, &assembly->heading, raw->line), note);
        if (note->stands)
            slp_add_note(remark_at(reading, &assembly->standing, raw->line), note);
        if (assembly->open != NULL && assembly->gaps == 0)
            slp_add_note(assembly->open, note);
    }
    slp_drop_raw(reading->pool, raw);
}

static void add_regions(Reading *reading, RawPuzzle *raw) {
    Assembly *assembly = &reading->assembly;
    RawPuzzle *open = assembly->open;
    if (open != NULL && open->variant.regions_line == 0 && open->in_rows == raw->in_rows) {
        slp_inherit(open, raw);
        slp_drop_raw(reading->pool, raw);
        assembly->had_sequel = true;
        assembly->gaps = 0;
        return;
    }
    if (open != NULL)
        slp_note(open, raw->line, "the regions of a jigsaw were not taken for this puzzle's");
    slp_close_puzzle(reading);
    report_orphan(reading, &raw, raw->line,
                  "the regions of a jigsaw, apart from its clues, so the puzzle before is not "
                  "classic; put both on one line, or write two grids");
}

/* Past side 9, 0 may be a digit. */
static bool is_full(const RawPuzzle *raw) {
    size_t zeros = 0;
    for (size_t cell = 0; cell < raw->cells.size; ++cell) {
        const Symbol symbol = raw->cells.at[cell];
        zeros += symbol == 0;
        if (slp_is_blank(symbol) || zeros > (raw->side > CLASSIC_SIDE ? raw->side : 0) ||
            (raw->side <= CLASSIC_SIDE && symbol > SYMBOL_HUGE && slp_is_cross(symbol)))
            return false;
    }
    return raw->cells.size > 0;
}

bool slp_keeps_clues(const RawPuzzle *grid, const RawPuzzle *puzzle, bool exactly) {
    if (!slp_is_sound(grid) || !slp_is_sound(puzzle) || grid->cells.size != puzzle->cells.size ||
        grid->solution.size > 0 || grid->marks.size > 0)
        return false;
    size_t clues = 0, kept = 0;
    for (size_t cell = 0; cell < puzzle->cells.size; ++cell) {
        const bool clue = !slp_may_be_blank(puzzle->cells.at[cell]);
        clues += clue;
        kept += clue && grid->cells.at[cell] == puzzle->cells.at[cell];
    }
    return exactly ? kept == clues && clues >= puzzle->side - 1 : 2 * kept >= clues;
}

bool slp_answers(const RawPuzzle *grid, const RawPuzzle *puzzle, bool exactly) {
    return puzzle->solution.size == 0 && is_full(grid) && !is_full(puzzle) &&
           slp_keeps_clues(grid, puzzle, exactly);
}

/* A full grid is the solution of the grid before it under a title that says so, or with no title
 * at all if it keeps every clue, as qqwing prints them. */
static bool take_solution(Reading *reading, RawPuzzle *raw) {
    Assembly *assembly = &reading->assembly;
    RawPuzzle *open = assembly->open;
    if (open == NULL || !open->in_rows || assembly->trailing != NULL || slp_has_variant(raw) ||
        !(assembly->solution_titled || (assembly->heading == NULL && raw->in_rows)) ||
        !slp_answers(raw, open, !assembly->solution_titled))
        return false;
    slp_append_symbols(open, &open->solution, raw->cells.at, raw->cells.size);
    if (assembly->heading != NULL)
        slp_inherit(open, assembly->heading);
    replace(reading, &assembly->heading, NULL);
    slp_drop_raw(reading->pool, raw);
    slp_close_puzzle(reading);
    return true;
}

/* The same for a 9x9 on one line, and the very next line. The puzzle stays open, so that the next
 * one is known to come after a sequel. */
static bool take_solution_line(Reading *reading, RawPuzzle *raw) {
    Assembly *assembly = &reading->assembly;
    RawPuzzle *open = assembly->open;
    if (open == NULL || !open->classic || !raw->classic || slp_may_be_blank(raw->cells.at[0]) ||
        raw->line != open->line + 1 || raw->id.size > 0 || slp_has_variant(raw) ||
        !slp_answers(raw, open, true))
        return false;
    slp_append_symbols(open, &open->solution, raw->cells.at, raw->cells.size);
    slp_inherit(open, raw);
    slp_drop_raw(reading->pool, raw);
    assembly->had_sequel = true;
    return true;
}

/* Where a fault keeps a puzzle and its titled solution apart, the sound one of them says so. */
static void note_parted_solution(const Assembly *assembly, RawPuzzle *raw) {
    RawPuzzle *open = assembly->open;
    if (open == NULL && assembly->seen && assembly->heading != NULL && slp_is_sound(raw) &&
        names_solution(slp_text(&assembly->heading->id)) && is_full(raw))
        slp_note(raw, raw->line, "a solution apart from its puzzle was read as a puzzle itself");
    if (!assembly->solution_titled || open == NULL || slp_is_sound(open) == slp_is_sound(raw))
        return;
    if (slp_is_sound(open))
        slp_note(open, raw->line, "what is titled as the solution could not be read");
    else if (is_full(raw))
        slp_note(raw, raw->line, "the solution of a faulty puzzle was read as a puzzle itself");
}

/* A few cells directly under a grid may have been meant for it, and part it from what follows. */
static void note_stray_row(const Assembly *assembly, const RawPuzzle *raw) {
    RawPuzzle *open = assembly->open;
    if (!slp_is_sound(raw) && open != NULL && open->in_rows && assembly->gaps == 0 &&
        assembly->heading == NULL && raw->found > 0 && raw->found <= open->side)
        slp_note(open, raw->line, "the cells directly under the grid were not taken for its own");
}

static void add_puzzle(Reading *reading, RawPuzzle *raw) {
    Assembly *assembly = &reading->assembly;
    if (take_solution(reading, raw) || take_solution_line(reading, raw))
        return;
    note_parted_solution(assembly, raw);
    note_stray_row(assembly, raw);
    assembly->had_sequel &= assembly->open != NULL && (assembly->open->variant.regions_line != 0 ||
                                                       assembly->open->solution.size > 0);
    slp_close_puzzle(reading);
    RawPuzzle *const outer[] = {assembly->statements, assembly->preface, assembly->standing,
                                assembly->heading};
    for (size_t k = 0; k < LENGTH(outer); ++k)
        if (outer[k] != NULL)
            slp_inherit(raw, outer[k]);
    if (assembly->heading != NULL && raw->id.size == 0)
        slp_set_id(raw, slp_text(&assembly->heading->id));
    replace(reading, &assembly->heading, NULL);
    if (assembly->statements != NULL && assembly->statements->has_clues_key)
        replace(reading, &assembly->statements, NULL);
    assembly->applied = assembly->seen = true;
    assembly->served |= slp_is_sound(raw);
    assembly->gaps = 0;
    assembly->open = raw;
}

void slp_assemble(Reading *reading, RawPuzzle *raw) {
    switch (raw->kind) {
    case RAW_PUZZLE:
        add_puzzle(reading, raw);
        break;
    case RAW_REGIONS:
        add_regions(reading, raw);
        break;
    case RAW_STATEMENTS:
        add_statements(reading, raw);
        break;
    case RAW_REMARK:
        add_remark(reading, raw);
        break;
    case RAW_GAP:
        slp_drop_raw(reading->pool, raw);
        if (++reading->assembly.gaps == 2)
            slp_close_puzzle(reading);
        break;
    }
}

bool slp_answer_is_due(const Reading *reading) {
    const RawPuzzle *open = reading->assembly.open;
    return open != NULL && !open->in_rows && !reading->in_page && !slp_line_is_at_hand(reading);
}

bool slp_end_assembly(Reading *reading) {
    Assembly *assembly = &reading->assembly;
    RawPuzzle *open = assembly->open, *heading = assembly->heading;
    give_trailing(reading);
    if (open != NULL && heading != NULL)
        slp_inherit(open, heading);
    assembly->gaps = 1;
    slp_close_puzzle(reading);
    if (assembly->statements != NULL && !assembly->applied)
        report_statements(reading);
    if (open == NULL && heading != NULL && heading->notes.size > 0) {
        const Note note = heading->notes.at[0];
        report_orphan(reading, &assembly->heading, note.line, note.text);
    }
    RawPuzzle *const left[] = {assembly->statements, assembly->preface, assembly->standing,
                               assembly->heading};
    for (size_t k = 0; k < LENGTH(left); ++k)
        slp_drop_raw(reading->pool, left[k]);
    *assembly = (Assembly){.ready = assembly->ready};
    return assembly->ready.first != NULL;
}
