#include "read/formats/value_variant.h"

#include "puzzle/rule.h"
#include "read/formats/text_form.h"
#include "read/record/remarks.h"
#include "read/record/variant.h"
#include "read/text/fold.h"

#define BOX_KEYS "box boxsize boxshape block blocksize blockshape subgrid subgridsize"
#define HEIGHT_KEYS "boxrow boxheight boxh blockrow blockheight subgridrow subgridheight"
#define WIDTH_KEYS                                                                                 \
    "boxcol boxcolumn boxwidth boxw blockcol blockcolumn blockwidth subgridcol subgridwidth"
#define UNSUPPORTED_KEYS                                                                           \
    "kropki germanwhisper consecutive inequality inequalitie greaterthan antiqueen"
/* These names of rules are everyday words too. */
#define COMMON_KEYS "cage distinct between relation modular"
#define DRAWING_KEYS                                                                               \
    "odd even minimum maximum ratio difference dot line circle shape shaded group area zone sum"
#define MISSPELT_KEYS                                                                              \
    "rule rules variant variants region regions cages jigsaw killer diagonal diagonals windoku "   \
    "antiknight "                                                                                  \
    "antiking candidates pencilmarks constraints boxrows boxcols boxwidth boxheight"
#define PLAIN_RULES                                                                                \
    "none classic standard normal sudoku regular default vanilla basic plain traditional usual "   \
    "ordinary original row column col box boxe block easy medium hard expert"
#define PLAIN_PROSE                                                                                \
    PLAIN_RULES " rule apply the a an and or in into to of from with so that each every all "      \
                "fill place put enter grid cell empty digit number contain must appear exactly "   \
                "only once x by no repeat without one through square"

/* `isDiagonal`, `anti_knight_rule` and `Sudoku X` all name rules. */
static unsigned rule_named(Span name) {
    static const char *const prefixes[] = {"is", "has", "use"};
    static const char *const suffixes[] = {"constraint", "rule", "sudoku"};
    const PlainName plain = slp_plain_name(name);
    Span word = {plain.text, plain.size};
    if (slp_variant_named(name) != 0)
        return slp_variant_named(name);
    for (size_t k = 0; k < LENGTH(prefixes); ++k)
        if (strncmp(plain.text, prefixes[k], strlen(prefixes[k])) == 0)
            word = slp_after(word, strlen(prefixes[k]));
    for (size_t k = 0; k < LENGTH(suffixes); ++k) {
        const size_t at = slp_find(word, suffixes[k]);
        if (at != NONE && slp_is_named(slp_after(word, at), suffixes[k]))
            word.size = at;
    }
    return word.size > 0 ? slp_variant_named(word) : 0;
}

static void add_rule(RawPuzzle *scope, unsigned rule, uint64_t line) {
    scope->variant.rules |= rule;
    scope->variant.line = scope->variant.line != 0 ? scope->variant.line : line;
}

/* Names of rules, and at most two words that are none, are a list in which those are misspelt. */
static bool is_prose(Span text, bool *plain) {
    size_t others = 0, unknown = 0;
    *plain = true;
    for (Span word; (word = slp_take_field(&text, " \t\n,;:()")).size > 0;) {
        word = slp_trim(word, ".!\"'");
        const bool number = slp_run(word, DIGITS "-x") == word.size && !slp_is_one_of(word, "x");
        const bool usual = number || (slp_is_named(word, PLAIN_PROSE) && rule_named(word) == 0);
        *plain &= usual;
        others += rule_named(word) == 0;
        unknown += usual && !slp_is_named(word, PLAIN_RULES);
    }
    return others > 2 && (unknown > 0 || others > 4);
}

static void read_rule_text(Workspace *workspace, Span written, uint64_t line, RawPuzzle *scope) {
    Span text = slp_fold(scope->budget, &workspace->text, written);
    bool plain = false;
    if (slp_find_statement(text) != NONE) {
        slp_read_statements(scope, text, line);
    } else if (is_prose(text, &plain) && !plain) {
        slp_note(scope, line, "the rules '%s' are prose, and were not applied",
                 slp_quote(written).text);
    } else if (!plain) {
        for (Span item; (item = slp_take_field(&text, ",;\n")).size > 0;) {
            item = slp_trim(item, " \t.\"'[]");
            if (rule_named(item) != 0)
                add_rule(scope, rule_named(item), line);
            else if (!slp_is_named(item, PLAIN_RULES))
                slp_read_statements(scope, item, line);
        }
    }
}

/* NOLINTBEGIN(misc-no-recursion): the depth of a tree is bounded */
static void read_rules(Workspace *workspace, Value *value, RawPuzzle *scope) {
    size_t code = 0;
    if (slp_value_number(value, &code) && code > 0)
        slp_note(scope, value->line, "the number %zu names no rule, and was skipped", code);
    else if (slp_is_text(value) && !slp_value_is_void(value))
        read_rule_text(workspace, value->text, value->line, scope);
    if (value->raw != NULL)
        slp_inherit(scope, value->raw);
    FOR_MEMBERS(member, value) {
        if (member->name.size == 0 || slp_is_named(member->name, "type name kind"))
            read_rules(workspace, member, scope);
        else if (slp_is_named(member->name, "description text comment id title"))
            slp_note_rule_words(scope, member->text, member->line);
        else if (!slp_read_setting(workspace, value, member, scope) && !slp_value_is_void(member) &&
                 !slp_is_named(member->name, PLAIN_RULES " size enabled"))
            slp_refuse_rule_name(scope, member->name, member->line);
        else if (slp_is_named(member->name, "enabled") && slp_value_is_void(member))
            slp_fault(scope, member->line, "a rule that is not enabled must be left out");
    }
}

static bool set_box(RawPuzzle *scope, const Value *height, const Value *width) {
    size_t rows = 0, columns = 0;
    if (!slp_value_number(height, &rows) || !slp_value_number(width, &columns) ||
        rows > SUDOLP_MAX_SIDE || columns > SUDOLP_MAX_SIDE || rows * columns < SUDOLP_MIN_SIDE ||
        rows * columns > SUDOLP_MAX_SIDE)
        return false;
    scope->variant.box_rows = rows;
    scope->variant.box_columns = columns;
    return true;
}

static bool read_box(Workspace *workspace, Value *value, RawPuzzle *scope) {
    if (value->kind == VALUE_OBJECT)
        return set_box(scope, slp_member(value, "row height h"),
                       slp_member(value, "col column width w"));
    if (value->kind == VALUE_LIST)
        return value->extent == 3 && set_box(scope, &value[1], &value[2]);
    return set_box(scope, value, value) ||
           slp_read_box(slp_fold(scope->budget, &workspace->text, value->text),
                        &scope->variant.box_rows, &scope->variant.box_columns);
}

/* Only names such as r1c2 say which is the row, and where the count starts. */
static bool read_cages(Workspace *workspace, Value *list, RawPuzzle *scope) {
    Text *text = &workspace->text;
    FOR_MEMBERS(cage, list) {
        const Value *cells = slp_member(cage, "cell");
        if (cells == NULL || cells->extent < 2 || slp_lower(slp_peek(cells[1].text, 0)) != 'r' ||
            (slp_member(cage, "sum total value") == NULL && slp_count_members(cage) > 1))
            return false;
    }
    FOR_MEMBERS(cage, list) {
        const Value *sum = slp_member(cage, "sum total value");
        Value *cells = slp_member(cage, "cell");
        text->size = 0;
        slp_append(scope->budget, text, (Span){"cage: ", strlen("cage: ")});
        if (sum != NULL && !slp_value_is_void(sum))
            slp_append(scope->budget, text, sum->text);
        FOR_MEMBERS(cell, cells) {
            slp_append(scope->budget, text, (Span){" ", 1});
            slp_append(scope->budget, text, slp_is_text(cell) ? cell->text : (Span){"?", 1});
        }
        slp_read_statements(scope, slp_text(text), cage->line);
    }
    return list->kind == VALUE_LIST;
}

/* As in "variants": [{"puzzle": ...}]. */
static bool holds_puzzles(const Value *value) {
    for (size_t k = 1; k < value->extent; ++k)
        if (value[k].name_kind == NAME_PUZZLE &&
            (value[k].extent > SUDOLP_MIN_SIDE || value[k].text.size >= SMALLEST_PUZZLE))
            return true;
    return false;
}

bool slp_read_setting(Workspace *workspace, Value *object, Value *member, RawPuzzle *scope) {
    const NameKind kind = member->name_kind;
    const Span name = member->name;
    if (name.size == 0 || (kind != NAME_OTHER && kind != NAME_RULES && kind != NAME_REGIONS))
        return false;
    if (slp_value_is_void(member))
        return true;
    if (slp_value_is_true(member) && rule_named(name) != 0 &&
        (name.size > 1 || member->text.size > 1)) { /* "x": 1 is a place */
        add_rule(scope, rule_named(name), member->line);
        return true;
    }
    if (kind == NAME_RULES || slp_is_named(name, "constraint ruleset extrarule")) {
        if (holds_puzzles(member))
            return false;
        read_rules(workspace, member, scope);
        return true;
    }
    if (slp_is_named(name, "cage killercage"))
        return read_cages(workspace, member, scope);
    const bool whole = slp_is_named(name, BOX_KEYS) && member->extent <= SUDOLP_MIN_SIDE;
    if (!whole && !slp_is_named(name, HEIGHT_KEYS " " WIDTH_KEYS))
        return false;
    if (whole ? read_box(workspace, member, scope)
              : set_box(scope, slp_member(object, HEIGHT_KEYS), slp_member(object, WIDTH_KEYS)))
        add_rule(scope, 0, member->line);
    else
        slp_note(scope, member->line, "'%s' gives no shape of a box, such as 2x3, and was skipped",
                 slp_quote(name).text);
    return true;
}
/* NOLINTEND(misc-no-recursion) */

void slp_note_rule_name(const Value *member, RawPuzzle *raw) {
    char words[2 * LONGEST_ID];
    size_t size = 0;
    for (size_t k = 0; k < member->name.size && size + 2 <= sizeof words; ++k) {
        const char letter = member->name.at[k];
        if (k > 0 && slp_lower(letter) != letter && member->name.at[k - 1] >= 'a')
            words[size++] = ' ';
        words[size++] = letter;
    }
    if (size > 0)
        slp_note_rule_words(raw, (Span){words, size}, member->line);
}

/* Objects that each name some cells are cages or other rules, whatever the name of their list. */
static bool lists_cells(const Value *list) {
    for (size_t k = 2; list->kind == VALUE_LIST && k < list->extent && k < 1 + list[1].extent; ++k)
        if (list[k].kind == VALUE_LIST && slp_is_named(list[k].name, "cell"))
            return true;
    return false;
}

void slp_account_for_member(const Value *member, RawPuzzle *scope) {
    const Span name = member->name;
    size_t number = 0;
    if (name.size == 0 || slp_value_is_void(member))
        return;
    const bool flag = slp_value_is_true(member), count = slp_value_number(member, &number);
    const bool text = slp_is_text(member) && !flag;
    const bool has_cells = text && slp_has_cell_name(member->text);
    const RuleKind *kind = !text || has_cells ? slp_kind_spelt(name, false) : NULL;
    if (slp_is_named(name, UNSUPPORTED_KEYS) && (!text || has_cells))
        slp_fault(scope, member->line, "the rule '%s' is not supported, in this form",
                  slp_quote(name).text);
    else if (kind != NULL && (has_cells || !slp_is_named(name, DRAWING_KEYS " " COMMON_KEYS)))
        slp_refuse_rule_name(scope, name, member->line);
    else if ((slp_is_nearly_named(name, MISSPELT_KEYS) && !slp_is_named(name, "page age role")) ||
             (!text && !count && (kind != NULL || slp_is_named(name, DRAWING_KEYS))) ||
             (slp_is_one_of(member->text, "true") && !slp_is_harmless_flag(name)) ||
             lists_cells(member) ||
             (slp_is_nearly_named(name, "box") && slp_find(member->text, "x") == 1))
        slp_note(scope, member->line, "the key '%s' is not known, and was skipped",
                 slp_quote(name).text);
    else if (slp_is_named(name, "type kind mode") && slp_is_one_of(member->text, "x"))
        slp_note_rule_words(scope, (Span){"Sudoku X", strlen("Sudoku X")}, member->line);
    else if (flag || !count)
        slp_note_rule_name(member, scope);
}
