/* The text form that docs/variants.md defines. A semicolon or the end of a line parts statements.
 */
#include "puzzle/rule_names.h"
#include "read/form.h"

#define SPACES " \t"
#define PLAIN_RULES "none classic standard normal sudoku"

enum {
    LONGEST_QUOTE = 40
};

static int quoted_size(Span word) {
    return (int)slp_min_size(word.size, LONGEST_QUOTE);
}

static FormKey key_named(Span name) {
    static const char *const names[] = {"rules rule variant", "box", "regions", "cage cages",
                                        "clues"};
    size_t key = 0;
    while (key < LENGTH(names) && !slp_is_one_of(name, names[key]))
        ++key;
    return (FormKey)key;
}

/* Takes the key and its colon off the front of a statement, if it has one. */
static FormKey take_key(Span *statement) {
    const size_t colon = slp_find(*statement, ":");
    const FormKey key =
        colon != NONE ? key_named(slp_trim((Span){statement->at, colon}, SPACES)) : KEY_NONE;
    if (key != KEY_NONE)
        *statement = slp_after(*statement, colon + 1);
    return key;
}

static Span before(Span text, const char *mark) {
    return (Span){text.at, slp_min_size(text.size, slp_find(text, mark))};
}

bool slp_read_box(Span text, size_t *rows, size_t *columns) {
    const Span first = before(text, "x");
    size_t height = 0, width = 0;
    if (!slp_read_number(first, &height) ||
        !slp_read_number(slp_after(text, first.size + 1), &width) || height > SUDOLP_MAX_SIDE ||
        width > SUDOLP_MAX_SIDE || height * width < SUDOLP_MIN_SIDE ||
        height * width > SUDOLP_MAX_SIDE)
        return false;
    *rows = height;
    *columns = width;
    return true;
}

static bool is_variant(Span name) {
    return slp_rule_named(name) != 0 || slp_is_one_of(name, "jigsaw killer");
}

/* "anti knight" counts too: as an unknown rule it is reported, and as a title it would be lost. */
bool slp_names_variant(Span text) {
    for (Span item; (item = slp_take_field(&text, ",")).size > 0;) {
        const Span first = slp_take_field(&item, SPACES);
        if (is_variant(first) || slp_find(first, "anti") == 0)
            return true;
    }
    return false;
}

/* A list of single words is meant as rules even if one is misspelt. A sentence is a title, and so
 * is "Variant: easy". */
static bool is_statement(Span name, Span value) {
    const FormKey key = key_named(name);
    value = slp_trim(before(before(value, ";"), "#"), SPACES);
    if (key == KEY_BOX)
        return value.size > 0 && slp_run(value, DIGITS SPACES "xX") == value.size &&
               slp_find(value, "x") != NONE;
    if (key != KEY_RULES)
        return key < KEY_CLUES;
    if (slp_names_variant(value))
        return true;
    if (value.size == 0 || slp_is_one_of(name, "variant"))
        return false;
    for (Span word; (word = slp_take_field(&value, ",")).size > 0;)
        if (slp_find(slp_trim(word, SPACES), " ") != NONE)
            return false;
    return true;
}

size_t slp_find_statement(Span line) {
    if (memchr(line.at, ':', line.size) == NULL)
        return NONE;
    for (size_t k = 0, start = 0; k < line.size; ++k) {
        if (line.at[k] == ':' && is_statement(slp_trim((Span){line.at + start, k - start}, SPACES),
                                              slp_after(line, k + 1)))
            return start;
        if (!slp_is_alpha(line.at[k]) && !(line.at[k] == ' ' && slp_peek(line, k + 1) == ':'))
            start = k + 1;
    }
    return NONE;
}

static bool is_no_clues(Span value) {
    return slp_is_one_of(slp_trim(before(value, "#"), SPACES ";"), "none");
}

FormKey slp_split_statements(Span *text, FormKey key, Span *clues) {
    Span rest = before(*text, "#");
    for (Span statement; (statement = slp_take_field(&rest, ";")).size > 0;) {
        const FormKey found = take_key(&statement);
        key = found != KEY_NONE ? found : key;
        if (found != KEY_CLUES)
            continue;
        const size_t size = (size_t)(statement.at - text->at);
        const Span value = slp_trim(slp_after(*text, size), SPACES);
        if (!is_no_clues(value)) {
            *clues = value;
            text->size = size;
        }
        break;
    }
    return key;
}

static void read_rules(Form *form, Span value, uint64_t line) {
    for (Span name; (name = slp_take_field(&value, SPACES ",")).size > 0;) {
        form->rules |= slp_rule_named(name);
        form->wants_regions |= slp_is_one_of(name, "jigsaw");
        form->wants_cages |= slp_is_one_of(name, "killer");
        if (!is_variant(name) && !slp_is_one_of(name, PLAIN_RULES))
            slp_form_fault(form, line,
                           "unknown rule '%.*s'; expected diagonal, windoku, anti-knight or "
                           "anti-king",
                           quoted_size(name), name.at);
    }
}

static bool read_cell(Span word, size_t *row, size_t *column) {
    const Span head = before(word, "c");
    return slp_lower(word.at[0]) == 'r' && slp_read_number(slp_after(head, 1), row) &&
           slp_read_number(slp_after(word, head.size + 1), column) && *row >= 1 && *column >= 1 &&
           *row <= SUDOLP_MAX_SIDE && *column <= SUDOLP_MAX_SIDE;
}

static void read_cage(Form *form, Span value, uint64_t line) {
    static const char separators[] = SPACES ",=:+";
    Span word = slp_take_field(&value, separators);
    size_t sum = 0, row = 0, column = 0;
    if (word.size == 0)
        return;
    if (slp_read_number(word, &sum))
        word = slp_take_field(&value, separators);
    slp_open_cage(form, sum, line);
    if (word.size == 0)
        slp_form_fault(form, line, "cage %zu has no cells; a grid needs 'clues:' before it",
                       form->cages.count);
    for (; word.size > 0; word = slp_take_field(&value, separators))
        if (read_cell(word, &row, &column))
            slp_add_to_cage(form, row - 1, column - 1);
        else
            slp_form_fault(form, line,
                           "cage %zu has '%.*s', expected a cell such as r1c2; a grid needs "
                           "'clues:' before it",
                           form->cages.count, quoted_size(word), word.at);
}

void slp_read_statements(Form *form, Span text, uint64_t line) {
    text = before(text, "#");
    form->line = form->line != 0 ? form->line : line;
    for (Span value; (value = slp_take_field(&text, ";")).size > 0;) {
        const FormKey key = take_key(&value);
        value = slp_trim(value, SPACES);
        if (key == KEY_REGIONS && form->regions.line != 0)
            slp_form_fault(form, line, "the regions are stated twice; is 'clues:' missing?");
        form->key = key != KEY_NONE ? key : form->key;
        if (form->key == KEY_RULES)
            read_rules(form, value, line);
        else if (form->key == KEY_REGIONS)
            slp_read_labels(form, value, line);
        else if (form->key == KEY_CAGE)
            read_cage(form, value, line);
        else if (form->key == KEY_CLUES)
            form->no_clues |= is_no_clues(value);
        else if (value.size > 0 && !slp_read_box(value, &form->box_rows, &form->box_columns))
            slp_form_fault(form, line, "'%.*s' is not the shape of a box, such as 2x3",
                           quoted_size(value), value.at);
    }
}
