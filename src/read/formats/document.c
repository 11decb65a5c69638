/* A document is kept as a tree and read when it ends, so the order of its keys does not matter.
 * Once an object or list has grown too large, its members are read and dropped as they come, with
 * what has been said before them. So memory does not grow with the document. */
#include "read/formats/document.h"

#include "read/formats/value_cells.h"
#include "read/formats/value_puzzles.h"
#include "read/record/assemble.h"
#include "read/record/variant.h"

enum {
    MOST_KEPT = 3 << 19 /* bytes of one open value: the longest string, and some more */
};

static Value *open_value(const Document *document, size_t level) {
    return &document->tree.values.at[document->open[level].value];
}

uint64_t slp_innermost_line(const Document *document) {
    return open_value(document, document->depth - 1)->line;
}

/* The place after the members of an open value that have ended. */
static size_t members_end(const Document *document, size_t level) {
    return level + 1 < document->depth ? document->open[level + 1].value
                                       : document->tree.values.size;
}

static NameKind kind_within(const Value *value, NameKind outer) {
    const NameKind kind = slp_member_kind(value, outer);
    return kind == NAME_ID || kind == NAME_RULES || kind == NAME_STATUS ? NAME_OTHER : kind;
}

/* What has no name at all is meant as a puzzle. */
static NameKind kind_at(const Document *document, size_t level) {
    NameKind kind = NAME_PUZZLE;
    for (size_t k = 0; k <= level; ++k)
        kind = kind_within(open_value(document, k), kind);
    return kind;
}

static void report_variant(Reading *reading, const RawPuzzle *scope) {
    if (!slp_is_sound(scope) || slp_has_variant(scope))
        slp_hand_over(reading, slp_report_variant(reading->pool, scope));
}

/* Brings the scope of an open value up to date. A variant that comes after puzzles is too late. */
static void gather(Document *document, Reading *reading, size_t level) {
    OpenValue *open = &document->open[level];
    Value *object = open_value(document, level);
    const bool late = open->answered;
    const size_t end = members_end(document, level);
    if (open->scope == NULL)
        open->scope = slp_new_raw(reading->pool, RAW_STATEMENTS, object->line);
    if (object->kind != VALUE_OBJECT || open->gathered == end)
        return;
    RawPuzzle *more = slp_new_raw(reading->pool, RAW_STATEMENTS, object->line);
    object->extent = end - open->value;
    for (; open->gathered < end; open->gathered += document->tree.values.at[open->gathered].extent)
        slp_gather_scope(&document->workspace, object, &document->tree.values.at[open->gathered],
                         more);
    if (late)
        report_variant(reading, more);
    if (late && more->notes.size > 0 && slp_is_sound(more) && !slp_has_variant(more))
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, more->line), more->notes.at[0].line,
                  "after the puzzles before it were answered: %s", more->notes.at[0].text);
    slp_inherit(open->scope, more);
    slp_drop_raw(reading->pool, more);
}

/* Solutions with no puzzle are a file of full grids, unless there have been puzzles. */
static void place_solutions(Document *document, Reading *reading, Findings *found) {
    RawPuzzle *before = reading->found.first == NULL ? reading->assembly.open : NULL;
    const bool grids =
        reading->stated->answers || (!document->seen && found->puzzles.first == NULL);
    for (RawPuzzle *raw; (raw = slp_dequeue(&found->solutions)) != NULL;) {
        if (grids && (slp_is_sound(raw) || raw->found >= SMALLEST_PUZZLE)) {
            slp_enqueue(reading->pool, &found->puzzles, raw);
            continue;
        }
        if (before != NULL && slp_answers(raw, before, true))
            slp_append_symbols(before, &before->solution, raw->cells.at, raw->cells.size);
        slp_drop_raw(reading->pool, raw);
    }
}

/* Reads a value that stands within `levels` open ones, and hands over its puzzles. */
static void read_value(Document *document, Reading *reading, Value *value, NameKind kind,
                       size_t levels) {
    Findings found = slp_start_findings(&document->workspace, value->line);
    slp_find_puzzles(&document->workspace, value, kind, &found);
    if (found.puzzles.first == NULL && found.doubt != NULL) {
        slp_enqueue(reading->pool, &found.puzzles, found.doubt);
        found.doubt = NULL;
    }
    document->seen |= found.puzzles.first != NULL;
    place_solutions(document, reading, &found);
    const RawVariant *variant = &found.scope->variant;
    const bool gathered = document->depth > 0 && value->kind == VALUE_OBJECT;
    if (found.puzzles.first == NULL && levels == 0 && value->kind != VALUE_OBJECT &&
        variant->regions_line != 0)
        slp_inherit(slp_find_raw(reading, RAW_REGIONS, value->line), found.scope);
    else if (found.puzzles.first == NULL && !gathered)
        report_variant(reading, found.scope);
    for (RawPuzzle *raw; (raw = slp_dequeue(&found.puzzles)) != NULL;) {
        for (size_t level = levels; level-- > 0;)
            slp_inherit(raw, document->open[level].scope);
        for (size_t level = 0; level < document->depth; ++level)
            document->open[level].answered = true;
        slp_hand_over(reading, raw);
    }
    slp_drop_findings(&document->workspace, &found);
}

/* Reads and drops the members that the innermost open value has so far. */
static void read_members(Document *document, Reading *reading) {
    const size_t level = document->depth - 1;
    OpenValue *open = &document->open[level];
    Value *value = open_value(document, level);
    const NameKind kind = kind_at(document, level);
    RawPuzzle *earlier = open->scope;
    for (size_t k = 0; k <= level; ++k)
        open_value(document, k)->partial = true;
    value->extent = document->tree.values.size - open->value;
    if (value->extent > 1 && !open->refused) {
        for (size_t k = 0; k < level; ++k)
            gather(document, reading, k);
        if (value->kind == VALUE_OBJECT && earlier != NULL) {
            /* Its new members speak for themselves, and the dropped ones through the scope. */
            RawPuzzle *before = slp_new_raw(reading->pool, RAW_STATEMENTS, value->line);
            slp_inherit(before, earlier);
            gather(document, reading, level);
            open->scope = before;
            read_value(document, reading, value, kind, level + 1);
            open->scope = earlier;
            slp_drop_raw(reading->pool, before);
        } else {
            const Shape shape = slp_value_shape(&document->workspace, value, kind);
            gather(document, reading, level);
            read_value(document, reading, value, kind, level);
            open->refused =
                shape != SHAPE_RECORD && shape != SHAPE_COLLECTION && shape != SHAPE_LINES;
        }
    }
    slp_cut_tree(reading->pool, &document->tree, open->value + 1);
    open->gathered = open->value + 1;
}

static void end_value(Document *document, Reading *reading) {
    ValueTree *tree = &document->tree;
    if (document->depth == 0 && tree->values.size > 0) {
        read_value(document, reading, tree->values.at, kind_within(tree->values.at, NAME_PUZZLE),
                   0);
        slp_cut_tree(reading->pool, tree, 0);
    } else if (document->depth > 0 &&
               slp_tree_bytes(tree, document->open[document->depth - 1].value) > MOST_KEPT) {
        read_members(document, reading);
    }
}

/* NULL if the value is not kept. */
static Value *push(Document *document, Reading *reading, ValueKind kind, Span text, uint64_t line) {
    document->workspace.reading = reading;
    if (document->excess > 0 || slp_failed(reading->budget))
        return NULL;
    return slp_push_value(reading->budget, &document->tree, kind, text, line);
}

static void open_container(Document *document, Reading *reading, ValueKind kind, uint64_t line) {
    const size_t place = document->tree.values.size;
    if (document->depth < DEEPEST_NESTING &&
        push(document, reading, kind, (Span){"", 0}, line) != NULL)
        document->open[document->depth++] = (OpenValue){.value = place, .gathered = place + 1};
    else
        ++document->excess;
}

void slp_open_object(Document *document, Reading *reading, uint64_t line) {
    open_container(document, reading, VALUE_OBJECT, line);
}

void slp_open_list(Document *document, Reading *reading, uint64_t line) {
    open_container(document, reading, VALUE_LIST, line);
}

void slp_name_value(Document *document, Reading *reading, Span name, uint64_t line) {
    (void)line;
    slp_name_next_value(reading->budget, &document->tree, name);
}

void slp_add_value(Document *document, Reading *reading, ValueKind kind, Span text, uint64_t line) {
    if (push(document, reading, kind, text, line) != NULL)
        end_value(document, reading);
}

void slp_add_raw_value(Document *document, Reading *reading, RawPuzzle *raw) {
    Value *value = push(document, reading, VALUE_RAW, (Span){"", 0}, raw->line);
    if (value == NULL) {
        slp_drop_raw(reading->pool, raw);
        return;
    }
    value->raw = raw;
    end_value(document, reading);
}

static void drop_innermost(Document *document, Reading *reading) {
    const OpenValue *open = &document->open[--document->depth];
    slp_drop_raw(reading->pool, open->scope);
    slp_cut_tree(reading->pool, &document->tree, open->value);
}

void slp_close_value(Document *document, Reading *reading) {
    if (document->excess > 0 || document->depth == 0) {
        document->excess -= document->excess > 0;
        return;
    }
    const OpenValue *open = &document->open[document->depth - 1];
    slp_name_next_value(reading->budget, &document->tree, (Span){"", 0});
    if (open->scope != NULL) {
        read_members(document, reading);
        drop_innermost(document, reading);
        return;
    }
    open_value(document, --document->depth)->extent = document->tree.values.size - open->value;
    end_value(document, reading);
}

/* Whether an element of a list is plainly a whole puzzle or record, and no row or cell of one. */
static bool is_whole(Value *element) {
    if (element->kind == VALUE_OBJECT)
        return element->extent > 1 && !slp_is_cell_object(element);
    if (element->kind == VALUE_LIST)
        return element->extent > SMALLEST_PUZZLE &&
               (element[1].kind == VALUE_LIST || slp_count_members(element) >= CLASSIC_CELLS);
    return element->kind == VALUE_RAW || element->text.size >= CLASSIC_CELLS;
}

/* The whole records before the fault are still read. */
void slp_break_document(Document *document, Reading *reading, uint64_t line, const char *cause) {
    size_t level = 0;
    while (level < document->depth &&
           (open_value(document, level)->kind != VALUE_LIST ||
            members_end(document, level) == document->open[level].value + 1 ||
            !is_whole(open_value(document, level) + 1)))
        ++level;
    while (document->depth > level + 1)
        drop_innermost(document, reading);
    if (level < document->depth)
        read_members(document, reading);
    while (document->depth > 0)
        drop_innermost(document, reading);
    slp_cut_tree(reading->pool, &document->tree, 0);
    document->excess = 0;
    slp_fault(slp_find_raw(reading, RAW_PUZZLE, line), line, "%s", cause);
}

void slp_break_element(Document *document, Reading *reading, size_t depth, uint64_t line,
                       const char *cause) {
    RawPuzzle *raw = slp_new_raw(reading->pool, RAW_PUZZLE, line);
    while (document->depth > depth)
        drop_innermost(document, reading);
    slp_fault(raw, line, "%s", cause);
    slp_add_raw_value(document, reading, raw);
}

void slp_release_document(Budget *budget, Document *document) {
    slp_release_tree(budget, &document->tree);
    slp_release_matrix(budget, &document->workspace.matrix);
    RELEASE(budget, document->workspace.text);
}
