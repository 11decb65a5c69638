/* A semicolon or the end of a line parts statements, and `#` starts a comment. */
#include "read/formats/text_form.h"

#include "puzzle/rules/table.h"
#include "read/formats/names.h"
#include "read/record/dispatch.h"
#include "read/record/regions.h"
#include "read/record/remarks.h"
#include "read/record/variant.h"

#include <stdio.h>

#define SPACES " \t"
#define PLAIN_RULES "none classic standard normal sudoku"

enum {
    SHORTEST_MISSPELT = 6 /* one slip makes common words of shorter names */
};

typedef enum {
    KEY_RULES,
    KEY_BOX,
    KEY_REGIONS,
    KEY_CAGE,
    KEY_CLUES,
    KEY_RULE,    /* any other kind of rule that has cells */
    KEY_UNKNOWN, /* a word before a colon, but none of those */
    KEY_NONE
} Key;

static Span before(Span text, const char *mark) {
    return (Span){text.at, slp_min_size(text.size, slp_find(text, mark))};
}

static Key key_named(Span name) {
    static const char *const names[] = {"rules rule variant", "box", "regions", "cage cages",
                                        "clues"};
    size_t key = 0;
    while (key < LENGTH(names) && !slp_is_one_of(name, names[key]))
        ++key;
    const RuleKind *kind = key == KEY_RULE ? slp_kind_named(name) : NULL;
    return key != KEY_RULE || (kind != NULL && kind->layout != LAYOUT_GRID) ? (Key)key
                                                                            : KEY_UNKNOWN;
}

/* Takes the key off the front of a statement, with its colon or equals sign. */
static Key take_key(Span *statement, Span *name) {
    const size_t mark = slp_min_size(slp_find(*statement, ":"), slp_find(*statement, "="));
    *name = slp_trim((Span){statement->at, mark != NONE ? mark : 0}, SPACES);
    for (size_t k = 0; k < name->size; ++k)
        if (!slp_is_alpha(name->at[k]) && (k == 0 || !slp_among(name->at[k], " -_")))
            return KEY_NONE;
    if (name->size == 0)
        return KEY_NONE;
    *statement = slp_after(*statement, mark + 1);
    return key_named(*name);
}

static bool is_spelling_of(Span name, const char *word, bool with_slip) {
    const PlainName plain = slp_plain_name((Span){word, word != NULL ? strlen(word) : 0});
    return plain.size > 0 &&
           (slp_is_named(name, plain.text) || (with_slip && plain.size >= SHORTEST_MISSPELT &&
                                               slp_is_nearly_named(name, plain.text)));
}

const RuleKind *slp_kind_spelt(Span name, bool with_slip) {
    const RuleKind *kind = NULL;
    /* The sign of diagonal+ is lost in a plain name. */
    for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL; ++k)
        if (kind->link_key != NULL && slp_is_one_of(name, kind->link_key))
            return kind;
    for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL; ++k)
        if (is_spelling_of(name, kind->name, with_slip) ||
            is_spelling_of(name, kind->link_key, with_slip))
            break;
    return kind;
}

unsigned slp_variant_named(Span name) {
    static const struct {
        unsigned rule;
        const char *names;
    } others[] = {{SUDOLP_RULE_DIAGONAL, "diagonals x sudoku-x sudoku_x sudokux x-sudoku"},
                  {SUDOLP_RULE_WINDOKU, "hyper hypersudoku"},
                  {SUDOLP_RULE_ANTI_KNIGHT, "antiknight anti_knight"},
                  {SUDOLP_RULE_ANTI_KING, "antiking anti_king"},
                  {NAMED_JIGSAW, "jigsaw"},
                  {NAMED_KILLER, "killer"}};
    for (size_t k = 0; k < LENGTH(others); ++k)
        if (slp_is_one_of(name, others[k].names))
            return others[k].rule;
    const RuleKind *kind = slp_kind_spelt(name, false);
    return kind != NULL ? kind->bit : 0;
}

static bool read_cell(Span word, size_t *row, size_t *column) {
    const Span head = before(word, "c");
    return slp_lower(slp_peek(word, 0)) == 'r' && slp_read_number(slp_after(head, 1), row) &&
           slp_read_number(slp_after(word, head.size + 1), column) && *row >= 1 && *column >= 1 &&
           *row <= SUDOLP_MAX_SIDE && *column <= SUDOLP_MAX_SIDE;
}

/* Cells, even wrong ones; or else short numbers and the like of r3 or A1, after a key in lower
 * case. "Minimum: 17" is a title. */
static bool has_arguments(Span name, Span value) {
    bool all = value.size > 0 && slp_lower(name.at[0]) == name.at[0];
    if (slp_has_cell_name(value))
        return true;
    for (Span word; (word = slp_take_field(&value, SPACES ",-")).size > 0;)
        all &= word.size <= 4 && slp_is_digit(word.at[word.size - 1]);
    return all;
}

/* Numbers and the names of cells, and at least one of those. */
static bool lists_cells(Span value) {
    size_t cells = 0, row = 0, column = 0;
    for (Span word; (word = slp_take_field(&value, SPACES ",=:+-")).size > 0;)
        if (read_cell(before(word, ".."), &row, &column))
            ++cells;
        else if (!slp_read_number(word, &row))
            return false;
    return cells > 0;
}

/* "anti knight" counts too: as an unknown rule it is reported, and as a title it would be lost. */
static bool names_variant(Span text) {
    for (Span item; (item = slp_take_field(&text, ",")).size > 0;) {
        const Span first = slp_trim(slp_take_field(&item, SPACES), ".\"'");
        if (slp_variant_named(first) != 0 || slp_find(first, "anti") == 0)
            return true;
    }
    return false;
}

static bool is_shape(Span value) {
    return slp_run(value, DIGITS SPACES "xX") == value.size && slp_find(value, "x") != NONE;
}

/* A key with one slip in it, before such a value as that key takes. "Region: Central Europe" is a
 * title. */
static bool is_misspelt_statement(Span name, Span value) {
    return (slp_is_nearly_one_of(name, "box") && is_shape(value)) ||
           (slp_is_nearly_one_of(name, "rules variant") && names_variant(value)) ||
           (slp_is_nearly_one_of(name, "regions") &&
            (value.size == 0 || (value.size >= SMALLEST_PUZZLE &&
                                 (!slp_is_one_of(name, "region") || slp_is_digit(value.at[0]) ||
                                  slp_is_region_word(value, slp_square_side(value.size))))));
}

/* "arrows: 4" is only a count. */
static bool is_misspelt_rule(Span name, char mark, Span value) {
    const bool singular = mark == ':' && slp_peek(name, name.size - 1) != 's';
    const RuleKind *kind = (singular ? has_arguments(name, value) : slp_has_cell_name(value))
                               ? slp_kind_spelt(name, true)
                               : NULL;
    return kind != NULL && kind->layout != LAYOUT_GRID;
}

/* A list of single words is meant as rules even if one is misspelt, and a list of cells as a
 * statement whatever its key. A sentence is a title, and so is "Variant: easy". */
static bool is_statement(Span name, char mark, Span value) {
    enum {
        LONGEST_GLANCE = 1024 /* keeps a line of many keys linear */
    };
    const Key key = key_named(name);
    value.size = slp_min_size(value.size, LONGEST_GLANCE);
    value = slp_trim(before(before(value, ";"), "#"), SPACES);
    if (key == KEY_BOX)
        return is_shape(value);
    if (key == KEY_RULE)
        return mark == ':' ? has_arguments(name, value) : slp_has_cell_name(value);
    if (key == KEY_UNKNOWN && is_misspelt_rule(name, mark, value))
        return true;
    if (key == KEY_UNKNOWN && mark == ':' && is_misspelt_statement(name, value))
        return true;
    if (key == KEY_UNKNOWN || (key != KEY_RULES && mark == '='))
        return name.size > 1 && lists_cells(value);
    if (key != KEY_RULES)
        return key < KEY_CLUES;
    if (names_variant(value))
        return true;
    if (value.size == 0 || slp_is_one_of(name, "variant") || slp_among(value.at[0], "[{("))
        return false;
    for (Span word; (word = slp_take_field(&value, ",")).size > 0;)
        if (slp_find(slp_trim(word, SPACES), " ") != NONE)
            return false;
    return true;
}

size_t slp_find_statement(Span line) {
    if (line.size == 0 ||
        (memchr(line.at, ':', line.size) == NULL && memchr(line.at, '=', line.size) == NULL))
        return NONE;
    Span value = line, name;
    if (take_key(&value, &name) == KEY_UNKNOWN && slp_find(name, " ") != NONE &&
        slp_kind_spelt(name, false) != NULL && slp_has_cell_name(value))
        return (size_t)(name.at - line.at); /* as in "slow thermo: r1c1 r1c2" */
    for (size_t k = 0, start = 0; k < line.size; ++k) {
        const char character = line.at[k];
        if (slp_among(character, ":=") && k > start &&
            is_statement(slp_trim((Span){line.at + start, k - start}, SPACES), character,
                         slp_after(line, k + 1)))
            return start;
        const bool hyphen = character == '-' && k > start && slp_is_alpha(slp_peek(line, k + 1));
        if (!slp_is_alpha(character) && !hyphen &&
            !(character == ' ' && slp_among(slp_peek(line, k + 1), ":=")))
            start = k + 1;
    }
    return NONE;
}

void slp_refuse_rule_name(RawPuzzle *raw, Span name, uint64_t line) {
    const RuleKind *kind = slp_kind_spelt(name, false);
    if (kind != NULL && kind->layout != LAYOUT_GRID)
        slp_fault(raw, line,
                  "the rule '%s' is not supported in this form; among the rules, write '%s:' and "
                  "its cells",
                  slp_quote(name).text, kind->name);
    else if (kind != NULL)
        slp_fault(raw, line, "the rule '%s' is not supported in this form; write 'rules: %s'",
                  slp_quote(name).text, kind->name);
    else
        slp_fault(raw, line,
                  "unknown rule '%s'; expected diagonal, windoku, anti-knight, anti-king or "
                  "another of docs/variants.md",
                  slp_quote(name).text);
}

static void read_rules(RawPuzzle *raw, Span value, uint64_t line) {
    for (Span name; (name = slp_take_field(&value, SPACES ",")).size > 0;) {
        name = slp_trim(name, ".\"'");
        raw->variant.rules |= slp_variant_named(name);
        if (slp_variant_named(name) == 0 && !slp_is_one_of(name, PLAIN_RULES))
            slp_refuse_rule_name(raw, name, line);
    }
}

static void refuse_statement(RawPuzzle *raw, Span name, uint64_t line) {
    const RuleKind *kind = slp_kind_spelt(name, true);
    if (kind != NULL)
        slp_fault(raw, line, "unknown statement '%s'; is '%s%s' meant?", slp_quote(name).text,
                  kind->layout == LAYOUT_GRID ? "rules: " : "", kind->name);
    slp_fault(raw, line,
              "unknown statement '%s'; expected rules, box, regions, cage, clues or a rule of "
              "docs/variants.md",
              slp_quote(name).text);
}

/* A cell, or a run of them along a row, column or diagonal, as in r1c1..r1c5. A run that starts
 * where the rule's cells end shares that cell. `start` is the rule's first place. */
static bool read_cells(RawPuzzle *raw, Span word, size_t start) {
    const size_t count = raw->variant.places.size;
    const Place *end = count > start ? &raw->variant.places.at[count - 1] : NULL;
    const Span first = before(word, "..");
    size_t row = 0, column = 0, last_row = 0, last_column = 0;
    if (!read_cell(first, &row, &column) ||
        !read_cell(first.size < word.size ? slp_after(word, first.size + 2) : word, &last_row,
                   &last_column))
        return false;
    if (row != last_row && column != last_column && row + last_column != last_row + column &&
        row + column != last_row + last_column)
        return false;
    if (first.size == word.size || end == NULL || end->row != row - 1 || end->column != column - 1)
        slp_add_place(raw, row - 1, column - 1);
    while (row != last_row || column != last_column) {
        row = row + (row < last_row) - (row > last_row);
        column = column + (column < last_column) - (column > last_column);
        slp_add_place(raw, row - 1, column - 1);
    }
    return true;
}

/* A cage's sum of 0 is no sum. */
static void read_rule(RawPuzzle *raw, const RuleKind *kind, Span value, uint64_t line) {
    static const char separators[] = SPACES ",=:+";
    const size_t cages = raw->variant.cages, start = raw->variant.places.size;
    Span word = slp_take_field(&value, separators);
    if (word.size == 0 && strcmp(kind->name, "cage") == 0)
        return; /* the cages follow on the next lines */
    slp_open_rule(raw, kind, line);
    const bool is_cage = raw->variant.cages > cages;
    char name[MESSAGE_SIZE];
    (void)snprintf(name, sizeof name, is_cage ? "%s %zu" : "%s", kind->name, cages + 1);
    for (size_t number = 0; slp_read_number(word, &number);
         word = slp_take_field(&value, separators))
        if (number != 0 || !is_cage)
            slp_add_number(raw, number);
    if (word.size == 0)
        slp_fault(raw, line, "%s has no cells; %s", name,
                  is_cage ? "a grid needs 'clues:' before it" : "name them as r1c2 or r1c2..r1c5");
    for (; word.size > 0; word = slp_take_field(&value, separators))
        if (!read_cells(raw, word, start))
            slp_fault(
                raw, line,
                "%s has '%s', expected a cell such as r1c2 or a straight run such as r1c2..r1c5%s",
                name, slp_quote(word).text, is_cage ? "; a grid needs 'clues:' before it" : "");
}

static void read_statement(RawPuzzle *raw, Key key, Span name, Span value, uint64_t line) {
    RawVariant *variant = &raw->variant;
    if (key == KEY_RULES)
        read_rules(raw, value, line);
    else if (key == KEY_REGIONS)
        slp_read_labels(raw, value, line);
    else if (key == KEY_CAGE)
        read_rule(raw, slp_kind_called("cage"), value, line);
    else if (key == KEY_RULE && slp_kind_named(name) != NULL)
        read_rule(raw, slp_kind_named(name), value, line);
    else if (key == KEY_RULE && value.size > 0)
        slp_fault(raw, line, "'%s' has no name of a rule before it; a rule's cells go on its line",
                  slp_quote(value).text);
    else if (key == KEY_BOX && value.size > 0 &&
             !slp_read_box(value, &variant->box_rows, &variant->box_columns))
        slp_fault(raw, line, "'%s' is not the shape of a box, such as 2x3", slp_quote(value).text);
}

/* A statement with no key goes on with `*key`. Returns what follows `clues:`. */
static Span read_line(RawPuzzle *raw, Span text, Key *key, uint64_t line) {
    Span rest = before(text, "#"), name;
    raw->variant.line = raw->variant.line != 0 ? raw->variant.line : line;
    for (Span value; (value = slp_take_field(&rest, ";")).size > 0;) {
        const Key found = take_key(&value, &name);
        *key = found != KEY_NONE ? found : *key;
        if (found == KEY_CLUES)
            return slp_trim(slp_after(text, (size_t)(value.at - text.at)), SPACES);
        if (found == KEY_UNKNOWN)
            refuse_statement(raw, name, line);
        if (found == KEY_UNKNOWN && slp_is_nearly_one_of(name, "regions"))
            *key = KEY_REGIONS; /* so that the rows of labels are no second fault */
        if (found == KEY_REGIONS && raw->variant.regions_line != 0)
            slp_fault(raw, line, "the regions are stated twice; is 'clues:' missing?");
        read_statement(raw, *key, name, slp_trim(value, SPACES), line);
    }
    return (Span){NULL, 0};
}

static bool is_no_clues(Span value) {
    return slp_is_one_of(slp_trim(before(value, "#"), SPACES ";"), "none");
}

void slp_read_statements(RawPuzzle *raw, Span text, uint64_t line) {
    Key key = KEY_RULES;
    for (Span one; (one = slp_take_field(&text, "\n")).size > 0;) {
        const Span clues = read_line(raw, one, &key, line);
        if ((clues.size > 0 && !is_no_clues(clues)) ||
            (key == KEY_CLUES && slp_run(text, " \t\n") < text.size))
            slp_fault(raw, line, "the variant has clues in it; they belong in the puzzle's field");
    }
}

/* Where the statements of a line start, or NONE. One that has its clues may start with a label. */
static size_t statements_start(Span line) {
    const size_t start = slp_find_statement(line);
    const bool labelled = start != NONE && start > 0 && line.at[start - 1] == ':' &&
                          line.at[0] != '#' && slp_find(line, "; clues:") != NONE;
    return start == 0 || labelled ? start : NONE;
}

static bool is_bare_list(Span line) {
    return lists_cells(before(before(line, ";"), "#"));
}

/* Cells under a rule, or under its bare name, are meant as a part of it. */
static bool continues_rule(const Assembly *assembly, Span line) {
    const RawPuzzle *above = assembly->applied ? NULL : assembly->statements;
    above = assembly->trailing != NULL ? assembly->trailing : above;
    if (above != NULL && !above->has_clues_key && above->variant.stated.size > 0)
        return is_bare_list(line);
    return assembly->heading != NULL && slp_has_cell_name(line) && is_bare_list(line) &&
           key_named(slp_text(&assembly->heading->id)) == KEY_RULE;
}

static bool recognises(Reading *reading, Span line) {
    const RawPuzzle *earlier = reading->assembly.statements;
    line = slp_trim(line, SPACES);
    if (earlier != NULL && !earlier->has_clues_key && !reading->assembly.applied &&
        slp_lower(slp_peek(line, 0)) == 'c' && slp_find(line, "clues:") == 0)
        return true;
    return line.size <= LONGEST_LINE &&
           (statements_start(line) != NONE || continues_rule(&reading->assembly, line));
}

static void read_clues(Reading *reading, Span clues, Span label, uint64_t line) {
    Reading *field = slp_open_field(reading, clues, line, true, EXPECT_PUZZLE);
    bool found = false;
    for (RawPuzzle *raw; (raw = slp_next_raw(field)) != NULL; found = true) {
        if (raw->kind != RAW_PUZZLE)
            slp_fault(raw, line, "'%s' after 'clues:' is no puzzle", slp_quote(clues).text);
        raw->kind = RAW_PUZZLE;
        if (label.size > 0)
            slp_set_id(raw, label);
        slp_hand_over(reading, raw);
    }
    if (!found)
        slp_fault(slp_find_raw(reading, RAW_PUZZLE, line), line, "'%s' after 'clues:' is no puzzle",
                  slp_quote(clues).text);
}

/* Regions and cages run on over the lines that follow them, up to `clues:`. */
static bool goes_on(Reading *reading, Key key) {
    if (key == KEY_REGIONS || key == KEY_CAGE)
        return slp_look_at_line(reading);
    if (!slp_look_at_line(reading))
        return false;
    const Span line = slp_trim(reading->line, SPACES);
    Span rest = line, name;
    return slp_find(line, "clues:") == 0 || slp_find_statement(line) == 0 ||
           (key == KEY_RULE && (take_key(&rest, &name) == KEY_RULE || is_bare_list(line)));
}

static bool read_form(Reading *reading, void *state) {
    Input *input = &reading->input;
    RawPuzzle *raw = slp_find_raw(reading, RAW_STATEMENTS, input->line);
    Span line = slp_trim(reading->line, SPACES);
    const size_t start = statements_start(line) != NONE ? statements_start(line) : 0;
    const Span label = {line.at, start - (start > 0)};
    Key key = KEY_RULE;
    (void)state;
    for (line = slp_after(line, start);; line = slp_trim(reading->line, SPACES)) {
        const uint64_t number = input->line;
        if (reading->line.size > LONGEST_LINE)
            slp_fault(raw, number, LINE_TOO_LONG);
        const Span clues = read_line(raw, line, &key, number);
        raw->has_clues_key = key == KEY_CLUES;
        if (is_no_clues(clues))
            slp_set_id(slp_find_raw(reading, RAW_PUZZLE, number), label);
        else if (before(clues, "#").size > 0)
            read_clues(reading, clues, label, number);
        slp_skip_line(input);
        if (key == KEY_CLUES || start > 0 || !goes_on(reading, key))
            return false;
    }
}

const Format slp_text_form_format = {"the text form", "", recognises, read_form, 0, NULL};
