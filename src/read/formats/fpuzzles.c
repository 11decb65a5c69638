#include "read/formats/fpuzzles.h"

#include "read/formats/fpuzzles_rules.h"
#include "read/record/cells.h"
#include "read/record/regions.h"
#include "read/record/variant.h"

#include <stdio.h>

#define HARMLESS_KEYS                                                                              \
    "size grid author solution successmessage highlightconflicts disabledlogic "                   \
    "truecandidatesoptions fogofwar foglight triggereffect"
#define DRAWING_KEYS "line circle rectangle text cage"
#define COLOUR_FIELDS "c carray highlight highlightarray"

/* An add-on writes each rule twice: as its key, and as a drawing with one of these. */
#define MARKERS "fromconstraint isnewconstraint isllconstraint fromrangsksolver"

enum {
    NO_REGION = SYMBOL_HUGE
};

/* Where a rule may hide. */
typedef enum {
    UNREAD_RULESET,
    UNREAD_DRAWINGS,
    UNREAD_COLOURS,
    UNREAD_FIELDS,
    UNREAD_ENTRIES,
    UNREAD_KINDS
} Unread;

typedef struct {
    RawPuzzle *raw;
    Symbol regions[MAX_CELLS];
    bool unread[UNREAD_KINDS];
    bool has_givens;
} Import;

/* ---- The grid ---- */

static size_t digit_of(RawPuzzle *raw, const Value *value, size_t cell) {
    size_t digit = 0;
    if (slp_value_number(value, &digit) && digit >= 1 && digit <= raw->side)
        return digit;
    slp_fault(raw, value->line, "r%zuc%zu has '%s', which is no digit from 1 to %zu",
              cell / raw->side + 1, cell % raw->side + 1, slp_quote(value->text).text, raw->side);
    return 1;
}

static void read_marks(RawPuzzle *raw, Value *list, size_t cell) {
    uint64_t mask = list->kind != VALUE_LIST ? slp_bit(digit_of(raw, list, cell) - 1) : 0;
    FOR_MEMBERS(digit, list)
    mask |= slp_bit(digit_of(raw, digit, cell) - 1);
    if (mask != slp_low_bits(raw->side))
        slp_set_cell_marks(raw, cell, mask);
}

static Symbol region_of(RawPuzzle *raw, const Value *value) {
    size_t region = NO_REGION;
    if (!slp_is_one_of(value->text, "null -1") &&
        (!slp_value_number(value, &region) || region >= NO_REGION))
        slp_fault(raw, value->line, "'%s' is no number of a region", slp_quote(value->text).text);
    return (Symbol)slp_min_size(region, NO_REGION);
}

/* A digit without `given` is a player's entry. */
static void read_cell(Import *import, Value *object, size_t cell) {
    RawPuzzle *raw = import->raw;
    Value *digit = NULL, *marks = NULL;
    bool given = false;
    FOR_MEMBERS(member, object) {
        if (slp_is_one_of(member->name, "region"))
            import->regions[cell] = region_of(raw, member);
        else if (slp_value_is_void(member))
            continue;
        else if (slp_is_one_of(member->name, "value"))
            digit = member;
        else if (slp_is_one_of(member->name, "given"))
            given = true;
        else if (slp_is_one_of(member->name, "givenpencilmarks"))
            marks = member;
        else if (slp_is_one_of(member->name, COLOUR_FIELDS))
            import->unread[UNREAD_COLOURS] |= !slp_is_one_of(member->text, "#ffffff");
        else if (!slp_is_one_of(member->name, "centerpencilmarks cornerpencilmarks"))
            import->unread[UNREAD_FIELDS] = true;
    }
    given &= digit != NULL;
    import->has_givens |= given;
    import->unread[UNREAD_ENTRIES] |= digit != NULL;
    if (given)
        raw->cells.at[cell] = (Symbol)digit_of(raw, digit, cell);
    else if (marks != NULL)
        read_marks(raw, marks, cell);
}

static void read_grid(Import *import, Value *grid, const Value *size) {
    static const uint8_t blanks[MAX_CELLS];
    RawPuzzle *raw = import->raw;
    const size_t side = slp_count_members(grid);
    size_t stated = 0, cell = 0;
    if (side > SUDOLP_MAX_SIDE)
        slp_refuse_side(raw, grid->line, side);
    else if (size != NULL && (!slp_value_number(size, &stated) || stated != side))
        slp_fault(raw, grid->line, "the f-puzzles grid has %zu row%s, but its size is '%s'", side,
                  slp_plural(side), slp_quote(size->text).text);
    else if (side < SUDOLP_MIN_SIDE)
        slp_fault(raw, grid->line, "the side is %zu, expected at least %d", side, SUDOLP_MIN_SIDE);
    else
        slp_set_digits(raw, blanks, side);
    if (!slp_is_sound(raw) || slp_failed(raw->budget))
        return;
    const size_t height = slp_default_box_rows(side), width = side / height;
    FOR_MEMBERS(row, grid) {
        bool sound = row->kind == VALUE_LIST && slp_count_members(row) == side;
        FOR_MEMBERS(object, row)
        sound &= object->kind == VALUE_OBJECT;
        if (!sound) {
            slp_fault(raw, row->line, "row %zu of the f-puzzles grid is no list of %zu objects",
                      cell / side + 1, side);
            return;
        }
        FOR_MEMBERS(object, row) {
            import->regions[cell] = (Symbol)(cell / side / height * height + cell % side / width);
            read_cell(import, object, cell++);
        }
    }
}

/* ---- Regions ---- */

/* Every region has `side` cells, so it is a box if no box has cells of two. */
static bool are_boxes(const Symbol *regions, size_t side, size_t height) {
    for (size_t cell = 0; cell < side * side; ++cell)
        if (regions[cell] != regions[cell - cell / side % height * side - cell % (side / height)])
            return false;
    return true;
}

/* Where some cells have no region, the grid is a Latin square with the others as extra regions. */
static void add_loose_regions(Import *import, const size_t *sizes) {
    RawPuzzle *raw = import->raw;
    bool needed = (raw->variant.rules & SUDOLP_RULE_DISJOINT) != 0;
    for (size_t k = 0; k < raw->variant.stated.size; ++k)
        needed |= raw->variant.stated.at[k].kind->looks_around;
    if (needed)
        slp_fault(raw, raw->line, "a rule goes by the regions, but some cells have none");
    for (size_t region = 0; region < NO_REGION; ++region) {
        if (sizes[region] == 0)
            continue;
        slp_open_rule(raw, slp_kind_called("distinct"), raw->line);
        for (size_t cell = 0; cell < raw->cells.size; ++cell)
            if (import->regions[cell] == region)
                slp_add_place(raw, cell / raw->side, cell % raw->side);
    }
}

static void settle_regions(Import *import) {
    RawPuzzle *raw = import->raw;
    const size_t side = raw->side;
    size_t sizes[NO_REGION + 1] = {0}, height = 1;
    for (size_t cell = 0; cell < side * side; ++cell)
        ++sizes[import->regions[cell]];
    for (size_t region = 0; region < NO_REGION; ++region)
        if (sizes[region] != 0 && sizes[region] != side)
            slp_fault(raw, raw->line, "region %zu has %zu cell%s, expected %zu", region + 1,
                      sizes[region], slp_plural(sizes[region]), side);
    if (sizes[NO_REGION] > 0)
        add_loose_regions(import, sizes);
    while (sizes[NO_REGION] == 0 && height <= side &&
           (side % height != 0 || !are_boxes(import->regions, side, height)))
        ++height;
    if (height > side) {
        slp_set_labels(raw, import->regions, side * side, raw->line);
        height = slp_default_box_rows(side);
    }
    raw->variant.box_rows = height;
    raw->variant.box_columns = side / height;
}

/* ---- Prose and drawings ---- */

/* A cage also carries fog, and texts such as "msgcorrect: well done". */
static void look_at_cage(Import *import, const Value *cage, Span label) {
    const Span name = {label.at, slp_min_size(slp_find(label, ":"), label.size)};
    size_t root = 0;
    if (slp_find(label, "dr") == 0 && slp_read_number(slp_after(label, 2), &root))
        slp_fault(import->raw, cage->line, "a cage with a digital root, %s, is not supported",
                  slp_quote(label).text);
    else if (name.size == label.size)
        import->unread[UNREAD_DRAWINGS] |= !slp_is_one_of(label, "fow foglight");
    else if (slp_is_one_of(name, "title") && import->raw->id.size == 0)
        slp_set_id(import->raw, slp_after(label, name.size + 1));
    else if (!slp_is_one_of(name, "title author solution msgcorrect msgincorrect msgvalid "
                                  "msginvalid msgunknown"))
        import->unread[UNREAD_RULESET] = true;
}

static void look_at_drawings(Import *import, Value *list) {
    import->unread[UNREAD_DRAWINGS] |= list->kind != VALUE_LIST;
    FOR_MEMBERS(drawing, list) {
        const Value *marker = slp_member(drawing, MARKERS), *label = slp_member(drawing, "value");
        if (marker != NULL && !slp_value_is_void(marker))
            continue;
        if (label != NULL && slp_is_one_of(list->name, "cage"))
            look_at_cage(import, drawing, label->text);
        else
            import->unread[UNREAD_DRAWINGS] = true;
    }
}

static bool equals(Span text, const char *wanted) {
    return text.size == strlen(wanted) && memcmp(text.at, wanted, text.size) == 0;
}

/* Whether a line of a ruleset is what write/link.c says of a rule that the puzzle has. */
static bool restates_rule(const RawVariant *variant, Span line) {
    const size_t colon = slp_find(line, ": ");
    if (colon == NONE)
        return equals(line, BASIC_RULE);
    Span head = {line.at, colon};
    const RuleKind *kind = slp_kind_named(slp_take_field(&head, ","));
    bool present = kind != NULL && (variant->rules & kind->bit) != 0;
    for (size_t k = 0; k < variant->stated.size && !present; ++k)
        present = variant->stated.at[k].kind == kind;
    return kind != NULL && present && slp_run(head, ", astrc" DIGITS) == head.size &&
           equals(slp_after(line, colon + 2), kind->meaning);
}

static void look_at_ruleset(Import *import, const Value *ruleset) {
    Span rest = ruleset->text;
    import->unread[UNREAD_RULESET] |= !slp_is_text(ruleset);
    for (Span line;
         !import->unread[UNREAD_RULESET] && (line = slp_take_field(&rest, "\n")).size > 0;)
        import->unread[UNREAD_RULESET] = !restates_rule(&import->raw->variant, line);
}

static void note_unread(Import *import) {
    static const char *const names[UNREAD_KINDS] = {
        "a ruleset", "drawings", "colours", "unknown fields in cells", "digits that are not given"};
    char list[NOTE_SIZE] = "";
    import->unread[UNREAD_ENTRIES] &= !import->has_givens;
    for (size_t k = 0; k < UNREAD_KINDS; ++k) {
        const size_t used = strlen(list);
        if (import->unread[k])
            (void)snprintf(list + used, sizeof list - used, "%s%s", used > 0 ? ", " : "", names[k]);
    }
    if (list[0] != '\0')
        slp_note(import->raw, import->raw->line,
                 "the puzzle's prose and drawings were not read (it has %s)", list);
}

void slp_read_fpuzzles(RawPuzzle *raw, Value *object) {
    Import import = {.raw = raw};
    Value *grid = slp_member(object, "grid");
    if (grid == NULL || grid->kind != VALUE_LIST)
        slp_fault(raw, raw->line, "the JSON has no 'grid' of f-puzzles");
    else
        read_grid(&import, grid, slp_member(object, "size"));
    FOR_MEMBERS(member, object) {
        if (slp_is_one_of(member->name, "title") && !slp_is_one_of(member->text, "null"))
            slp_set_id(raw, member->text);
        else if (!slp_is_sound(raw) || slp_failed(raw->budget) || slp_value_is_void(member))
            continue;
        else if (slp_is_one_of(member->name, DRAWING_KEYS))
            look_at_drawings(&import, member);
        else if (!slp_is_one_of(member->name, "ruleset " HARMLESS_KEYS))
            import.unread[UNREAD_DRAWINGS] |= !slp_read_fpuzzles_rule(raw, member);
    }
    if (!slp_is_sound(raw) || slp_failed(raw->budget))
        return;
    FOR_MEMBERS(member, object)
    if (slp_is_one_of(member->name, "ruleset") && !slp_value_is_void(member))
        look_at_ruleset(&import, member);
    settle_regions(&import);
    note_unread(&import);
}
