#include "read/formats/value_puzzles.h"

#include "read/formats/value_apps.h"
#include "read/formats/value_variant.h"
#include "read/record/assemble.h"
#include "read/record/cells.h"
#include "read/record/remarks.h"
#include "read/record/variant.h"

/* What an object under one of these names says holds for the object around it. */
#define SETTINGS_KEYS "option setting config meta metadata info propertie param parameter flag"

static RawPool *pool_of(const Workspace *workspace) {
    return workspace->reading->pool;
}

NameKind slp_member_kind(const Value *member, NameKind outer) {
    const bool inherited = outer == NAME_SOLUTION || outer == NAME_MARKS || outer == NAME_HARMLESS;
    return member->name.size == 0 || inherited ? outer : member->name_kind;
}

/* Whether the cells are few enough kinds of symbol for their side, as a hash or a list of places
 * is not. A broken grid has no side, so the count of its cells stands in. */
static bool looks_like_grid(const Value *value, const RawPuzzle *raw) {
    size_t side = SUDOLP_MIN_SIDE, cells = 0, strange = 0, letters = 0, digits = 0;
    while (side * side < raw->found)
        ++side;
    for (size_t k = 0; k < value->extent; ++k) {
        const Span text = value[k].text;
        size_t number = 0;
        const bool cell = text.size <= 3 && slp_read_number(text, &number);
        cells += cell;
        strange += cell && number > side;
        for (size_t at = 0; !cell && at < text.size; ++at)
            letters += slp_is_alpha(text.at[at]) && !slp_among(text.at[at], "xX");
        digits += slp_is_one_of(text, "null none") ? 8 * text.size : text.size;
    }
    if (!slp_is_sound(raw))
        return 4 * strange <= cells && (4 * letters <= digits || raw->found / 2 > CLASSIC_CELLS);
    size_t high = 0, blanks = 0;
    for (size_t k = 0; k < raw->cells.size; ++k) {
        const Symbol symbol = raw->cells.at[k];
        blanks += slp_may_be_blank(symbol);
        high += symbol <= SYMBOL_HUGE ? symbol > raw->side
                                      : raw->side < CLASSIC_SIDE && !slp_may_be_blank(symbol);
    }
    return 8 * high <= raw->cells.size ||
           (raw->side < CLASSIC_SIDE && 3 * blanks > raw->cells.size);
}

/* A time such as 2024-01-02 03:04:00 has the digits and dashes of a small grid. */
static bool is_time(Span text) {
    const size_t colon = slp_find(text, ":");
    return text.size < CLASSIC_CELLS / 2 && colon != NONE && colon > 0 &&
           slp_among(text.at[colon - 1], DIGITS) &&
           slp_run(slp_after(text, colon + 1), DIGITS) == 2;
}

/* Under a name that says nothing, a few numbers are just numbers. */
static void add_unnamed(RawPool *pool, const Value *value, RawPuzzle *raw, Findings *findings) {
    const bool likely = !is_time(value->text) && looks_like_grid(value, raw);
    if (value->kind == VALUE_RAW || value->text.size > LONGEST_LINE ||
        (likely && (slp_is_sound(raw) || raw->found > LAST_LETTERED_SIDE)))
        slp_enqueue(pool, &findings->puzzles, raw);
    else if (!slp_is_sound(raw) &&
             ((likely && raw->found >= SMALLEST_PUZZLE - SUDOLP_MIN_SIDE) ||
              slp_find(value->text, "://") != NONE || slp_is_named(value->name, "cell square")))
        slp_add_doubt(pool, findings, raw);
    else
        slp_drop_raw(pool, raw);
}

static void add_grid(RawPool *pool, const Value *value, NameKind kind, RawPuzzle *raw,
                     Findings *findings) {
    const bool regions = raw->kind == RAW_REGIONS;
    raw->in_rows = false; /* nothing that follows the document belongs to it */
    if (regions && (kind == NAME_SOLUTION || (kind == NAME_PUZZLE && value->name.size > 0))) {
        raw->kind = RAW_PUZZLE;
        raw->variant.line = raw->variant.regions_line = 0;
        raw->variant.label_fields.size = raw->variant.label_characters.size = 0;
    }
    if (raw->kind != RAW_PUZZLE) {
        const bool follows = regions && value->name.size == 0 && findings->puzzles.first != NULL;
        if (regions || kind != NAME_OTHER)
            slp_inherit(follows ? findings->puzzles.last : findings->scope, raw);
        slp_drop_raw(pool, raw);
    } else if (kind == NAME_SOLUTION) {
        slp_enqueue(pool, &findings->solutions, raw);
    } else if (kind == NAME_OTHER) {
        add_unnamed(pool, value, raw, findings);
    } else if (!slp_is_sound(raw) && raw->found < SMALLEST_PUZZLE && value->kind != VALUE_RAW &&
               value->text.size <= LONGEST_LINE) {
        slp_add_doubt(pool, findings, raw);
    } else {
        slp_enqueue(pool, &findings->puzzles, raw);
    }
}

static void doubt_field(RawPool *pool, const Value *value, Findings *findings) {
    RawPuzzle *raw = slp_new_raw(pool, RAW_PUZZLE, value->line);
    if (slp_value_is_void(value))
        slp_fault(raw, value->line, "the puzzle's field has no cells");
    else if (slp_is_text(value))
        slp_fault(raw, value->line, "'%s' is no puzzle", slp_quote(value->text).text);
    else
        slp_fault(raw, value->line, "the cells in '%s' are in no form that is read",
                  slp_quote(value->name).text);
    slp_add_doubt(pool, findings, raw);
}

static void note_texts(const Value *value, RawPuzzle *scope) {
    for (size_t k = 0; k < value->extent; ++k)
        if (value[k].kind != VALUE_BARE && value[k].text.size > 1)
            slp_note_rule_words(scope, value[k].text, value[k].line);
}

/* A text that is all cells is meant as a puzzle even where a list leaves it without a name. */
static bool is_due(const Value *value) {
    if (value->name.size > 0)
        return value->kind != VALUE_BARE || slp_is_one_of(value->text, "null none");
    return value->kind != VALUE_BARE && value->text.size >= CLASSIC_SIDE &&
           slp_run(value->text, DIGITS ".") == value->text.size;
}

static bool has_only_remarks(const RawQueue *grids) {
    for (const RawPuzzle *raw = grids->first; raw != NULL; raw = raw->next)
        if (raw->kind != RAW_REMARK)
            return false;
    return true;
}

/* A flag for each cell, some set and some not. Where a puzzle is due, 0 and 1 are its cells. */
static bool is_mask(const Value *value, NameKind kind) {
    size_t set = 0, unset = 0;
    for (size_t k = 1; k < value->extent; ++k) {
        if (value[k].kind == VALUE_LIST)
            continue;
        if (!slp_is_one_of(value[k].text, kind == NAME_OTHER ? "true false 0 1" : "true false"))
            return false;
        ++*(slp_value_is_true(&value[k]) ? &set : &unset);
    }
    const size_t side = slp_square_side(set + unset);
    return side >= SUDOLP_MIN_SIDE && set > side && unset > 0;
}

/* It may say which digits of a grid beside it are the clues. */
static void doubt_mask(RawPool *pool, const Value *mask, Findings *findings) {
    RawPuzzle *raw = slp_new_raw(pool, RAW_PUZZLE, mask->line);
    slp_fault(raw, mask->line, "the flags in '%s' may mark the clues, and are not read",
              slp_quote(mask->name).text);
    raw->found = mask->extent;
    slp_note(findings->scope, mask->line, "%s", raw->fault);
    slp_add_doubt(pool, findings, raw);
}

static void find_in_grid(Workspace *workspace, Value *value, Shape shape, NameKind kind,
                         Findings *findings) {
    RawPool *pool = pool_of(workspace);
    RawQueue grids = {NULL, NULL};
    const RawPuzzle *last = findings->puzzles.first != NULL ? findings->puzzles.last : NULL;
    const bool small = slp_is_text(value) && value->text.size < SMALLEST_PUZZLE - SUDOLP_MIN_SIDE;
    const bool due = kind != NAME_OTHER;
    if (!small || (kind != NAME_OTHER && value->kind != VALUE_BARE))
        slp_read_grids(workspace, value, shape, due ? EXPECT_PUZZLE : EXPECT_ANYTHING, &grids);
    if (kind == NAME_PUZZLE && has_only_remarks(&grids) && is_due(value))
        doubt_field(pool, value, findings);
    if (kind == NAME_SOLUTION && has_only_remarks(&grids) && !small &&
        slp_run(value->text, DIGITS ".") > SUDOLP_MIN_SIDE)
        slp_note(findings->scope, value->line, "the solution was skipped: it is no grid");
    for (RawPuzzle *raw; (raw = slp_dequeue(&grids)) != NULL;)
        add_grid(pool, value, kind, raw, findings);
    if (kind != NAME_SOLUTION &&
        (findings->puzzles.first == NULL || findings->puzzles.last == last))
        note_texts(value, findings->scope);
}

/* The parts of an object, besides those that are found anywhere. */
typedef struct {
    Findings own, marks;
    RawQueue killers;
    const Value *id, *status;
} Parts;

/* NOLINTBEGIN(misc-no-recursion): the depth of a tree is bounded */
static void find_regions(Workspace *workspace, Value *member, Parts *parts) {
    Findings found = slp_start_findings(workspace, member->line);
    bool understood = true;
    slp_find_puzzles(workspace, member, NAME_REGIONS, &found);
    for (const RawPuzzle *raw = found.puzzles.first; raw != NULL; raw = raw->next)
        understood &= slp_has_variant(raw) || raw->variant.line != 0;
    const bool word =
        slp_is_text(member) && found.doubt == NULL && member->text.size < SMALLEST_PUZZLE;
    if (understood && (found.puzzles.first != NULL || slp_has_variant(found.scope))) {
        slp_move_all(pool_of(workspace), &found.puzzles, &parts->killers);
        slp_inherit(parts->own.scope, found.scope);
    } else if (!word || !slp_is_one_of(member->name, "region")) { /* of the world */
        slp_fault(parts->own.scope, member->line,
                  "these regions or cages are in no form that is read; see docs/variants.md");
    }
    slp_drop_findings(workspace, &found);
}

/* The name of a list of puzzles may be their rule; that of anything else may be a rule beside it.
 */
static void find_in_other(Workspace *workspace, Value *member, Findings *own) {
    if (slp_is_text(member) && slp_is_named(member->name, "difficulty rating level author date") &&
        member->text.size < SMALLEST_PUZZLE)
        return;
    if (slp_is_named(member->name, "explanation") && member->kind == VALUE_OBJECT &&
        slp_member(member, "step") != NULL)
        return; /* this program's own, which repeats the puzzle beside it */
    Findings found = slp_start_findings(workspace, member->line);
    slp_find_puzzles(workspace, member, NAME_OTHER, &found);
    for (RawPuzzle *raw = found.puzzles.first; raw != NULL; raw = raw->next)
        slp_note_rule_name(member, raw);
    if (slp_is_named(member->name, "move history step undo redo") && member->kind == VALUE_LIST &&
        (own->puzzles.first != NULL ||
         slp_value_shape(workspace, member, NAME_OTHER) == SHAPE_OBJECTS)) {
        slp_drop_findings(workspace, &found);
        return;
    }
    if (found.puzzles.first == NULL)
        slp_account_for_member(member, own->scope);
    slp_inherit(own->scope, found.scope);
    slp_pass_findings(workspace, &found, own);
}

/* The notes of this program's own output start with their line, and are not made again. */
static void note_notes(const Value *member, RawPuzzle *scope) {
    for (size_t k = 0; k < member->extent; ++k)
        if (member[k].text.size > 1 && slp_find(member[k].text, "line ") != 0)
            slp_note_rule_words(scope, member[k].text, member[k].line);
}

/* If nothing in a puzzle's list or object is understood, a solution must not take its place. */
static void find_in_puzzle(Workspace *workspace, Value *member, Findings *own) {
    slp_find_puzzles(workspace, member, NAME_PUZZLE, own);
    if (own->puzzles.first == NULL && own->doubt == NULL && member->name.size > 0 &&
        member->extent > SUDOLP_MIN_SIDE && !slp_is_named(member->name, "data game"))
        doubt_field(pool_of(workspace), member, own);
}

static void read_member(Workspace *workspace, Value *object, Value *member, NameKind kind,
                        Parts *parts) {
    Findings *own = &parts->own;
    if (kind == member->name_kind && slp_read_setting(workspace, object, member, own->scope))
        return;
    if (kind == NAME_ID && slp_is_text(member)) {
        if (!slp_is_one_of(member->text, "null") && member->text.size > 0 &&
            (parts->id == NULL || slp_is_named(member->name, "id")))
            parts->id = member;
        note_texts(member, own->scope);
    } else if (kind == NAME_HARMLESS) {
        if (slp_is_named(member->name, "note"))
            note_notes(member, own->scope);
    } else if (kind == NAME_STATUS && slp_is_text(member)) {
        parts->status = member;
    } else if (kind == NAME_MARKS) {
        if (!slp_value_is_void(member))
            slp_find_puzzles(workspace, member, kind, &parts->marks);
    } else if (kind == NAME_REGIONS) {
        find_regions(workspace, member, parts);
    } else if (member->kind == VALUE_LIST && is_mask(member, kind)) {
        doubt_mask(pool_of(workspace), member, own);
    } else if (kind == NAME_PUZZLE) {
        find_in_puzzle(workspace, member, own);
    } else if (kind == NAME_SOLUTION) {
        slp_find_puzzles(workspace, member, kind, own);
    } else {
        find_in_other(workspace, member, own);
    }
}

static Parts start_parts(Workspace *workspace, uint64_t line) {
    Parts parts = {.own = slp_start_findings(workspace, line)};
    parts.marks = slp_start_findings(workspace, line);
    return parts;
}

/* An object with no puzzle of its own may hold the settings of the one around it. */
static void pass_scope(const Value *object, const RawPuzzle *scope, RawPuzzle *outer) {
    if (object->name.size == 0 || slp_is_named(object->name, SETTINGS_KEYS)) {
        slp_inherit(outer, scope);
        return;
    }
    if (slp_has_variant(scope) || !slp_is_sound(scope))
        slp_note(outer, object->line, "the variant in '%s' has no puzzle, and was not applied",
                 slp_quote(object->name).text);
    for (size_t k = 0; k < scope->notes.size; ++k)
        slp_add_note(outer, &scope->notes.at[k]);
}

/* A size may also count the cells, or be the side of a box. */
static void check_size(const Value *size, RawPuzzle *puzzle) {
    size_t number = 0;
    if (puzzle != NULL && puzzle->side != 0 && slp_value_number(size, &number) && number > 0 &&
        number != puzzle->side && number != puzzle->cells.size &&
        number != slp_square_side(puzzle->side))
        slp_note(puzzle, size->line, "the grid has side %zu, but '%s' is %zu", puzzle->side,
                 slp_quote(size->name).text, number);
}

/* A name such as `initialBoard` or `current` shows the state of a game. */
static bool names_stage(Span name) {
    static const char *const stems[] = {"init",    "original", "start", "given",  "clue", "fixed",
                                        "current", "progress", "user",  "player", "state"};
    for (size_t k = 0; k < LENGTH(stems); ++k)
        if (slp_find(name, stems[k]) != NONE)
            return true;
    return false;
}

static void find_in_record(Workspace *workspace, Value *object, NameKind kind, Findings *findings) {
    RawPool *pool = pool_of(workspace);
    Parts parts = start_parts(workspace, object->line);
    Findings *own = &parts.own;
    const Value *size = slp_member(object, "size side gridsize boardsize");
    const size_t outer_side = workspace->side;
    size_t sources = 0, side = 0;
    Span names[2]; /* of the last two sources */
    if (slp_value_number(size, &side) && side >= SUDOLP_MIN_SIDE && side <= SUDOLP_MAX_SIDE)
        workspace->side = side;
    FOR_MEMBERS(member, object) {
        const RawPuzzle *last = own->puzzles.first != NULL ? own->puzzles.last : NULL;
        read_member(workspace, object, member, slp_member_kind(member, kind), &parts);
        if (own->puzzles.first != NULL && own->puzzles.last != last)
            names[sources++ % 2] = member->name;
    }
    workspace->side = outer_side;
    if (sources == 2)
        slp_join_pair(pool, own, names_stage(names[0]) || names_stage(names[1]));
    check_size(size, slp_only_one(&own->puzzles));
    slp_join_marks(pool, own, &parts.marks);
    slp_join_cages(pool, own, &parts.killers);
    slp_settle_doubt(workspace, own, parts.status);
    slp_join_solutions(pool, own);
    RawPuzzle *one = own->puzzles.first != NULL ? slp_only_one(&own->puzzles) : own->doubt;
    if (one != NULL && parts.id != NULL && (one->id.size == 0 || object->name.size == 0))
        slp_set_id(one, parts.id->text);
    for (RawPuzzle *raw = own->puzzles.first; raw != NULL; raw = raw->next)
        slp_inherit(raw, own->scope);
    if (own->puzzles.first == NULL && own->doubt == NULL)
        pass_scope(object, own->scope, findings->scope);
    slp_drop_findings(workspace, &parts.marks);
    slp_pass_findings(workspace, own, findings);
}

/* Among puzzles, a doubtful element is a broken one. Elements that are all doubtful, such as the
 * boxes of one grid, are one doubt. */
static void find_in_collection(Workspace *workspace, Value *list, NameKind kind,
                               Findings *findings) {
    RawPool *pool = pool_of(workspace);
    Findings all = slp_start_findings(workspace, list->line);
    bool certain = false;
    FOR_MEMBERS(element, list) {
        const RawPuzzle *last = all.puzzles.first != NULL ? all.puzzles.last : NULL;
        slp_find_puzzles(workspace, element, kind, &all);
        certain |= all.puzzles.first != NULL && all.puzzles.last != last;
        if (all.doubt != NULL)
            slp_enqueue(pool, &all.puzzles, all.doubt);
        all.doubt = NULL;
    }
    for (RawPuzzle *raw; !certain && (raw = slp_dequeue(&all.puzzles)) != NULL;)
        slp_add_doubt(pool, &all, raw);
    if (!certain)
        slp_inherit(findings->scope, all.scope);
    else if (slp_has_variant(all.scope) || !slp_is_sound(all.scope))
        slp_enqueue(pool, &all.puzzles, slp_report_variant(pool, all.scope));
    for (RawPuzzle *raw = all.puzzles.first; raw != NULL; raw = raw->next)
        for (size_t k = 0; k < all.scope->notes.size; ++k)
            slp_add_note(raw, &all.scope->notes.at[k]);
    slp_pass_findings(workspace, &all, findings);
}

void slp_find_puzzles(Workspace *workspace, Value *value, NameKind kind, Findings *findings) {
    if (kind == NAME_HARMLESS || slp_failed(workspace->reading->budget))
        return;
    const Shape shape = slp_value_shape(workspace, value, kind);
    RawPuzzle *app = NULL;
    if (shape == SHAPE_RECORD && slp_read_app_document(pool_of(workspace), value, &app))
        slp_enqueue(pool_of(workspace), &findings->puzzles, app);
    else if (shape == SHAPE_RECORD)
        find_in_record(workspace, value, kind, findings);
    else if (shape == SHAPE_COLLECTION)
        find_in_collection(workspace, value, kind, findings);
    else
        find_in_grid(workspace, value, shape, kind, findings);
    if (shape == SHAPE_COLLECTION && value->extent == 1 && kind == NAME_PUZZLE &&
        value->name.size > 0 && slp_lower(value->name.at[value->name.size - 1]) != 's')
        doubt_field(pool_of(workspace), value, findings);
}
/* NOLINTEND(misc-no-recursion) */

void slp_gather_scope(Workspace *workspace, Value *object, Value *member, RawPuzzle *scope) {
    for (size_t k = 0; k < member->extent; ++k)
        if (member[k].raw != NULL && member[k].raw->kind == RAW_PUZZLE)
            return; /* it could be taken only once */
    Parts parts = start_parts(workspace, member->line);
    read_member(workspace, object, member, member->name_kind, &parts);
    slp_inherit(scope, parts.own.scope);
    slp_drop_all(pool_of(workspace), &parts.killers);
    slp_drop_findings(workspace, &parts.own);
    slp_drop_findings(workspace, &parts.marks);
}
