#include "read/nested.h"

#include "read/symbols.h"

enum {
    LONGEST_LEAD = 80, /* such as `static const int grid[9][9] = ` */
    LONGEST_CELL = 3
};

/* In `[1] ...` or `[5][3][.]` the brackets are only a label or a frame. */
static bool stands_alone(Span text) {
    size_t depth = 0, k = 0;
    do {
        depth += slp_among(text.at[k], "[{(");
        depth -= slp_among(text.at[k], "]})");
    } while (++k < text.size && depth > 0);
    const Span rest = slp_trim(slp_after(text, k), " \t"), more = slp_trim(rest, ")];, \t");
    if (more.size == 0 || slp_among(more.at[0], "#%/{") || slp_find(more, "dtype") == 0)
        return true;
    return slp_among(more.at[0], "[(") && (rest.at[0] == ',' || slp_peek(text, 1) == '[');
}

size_t slp_nested_start(Span line) {
    char before = '=';
    size_t cells = 0;
    for (size_t k = 0; k < line.size && k < LONGEST_LEAD && cells < CLASSIC_SIDE; ++k) {
        const char character = line.at[k];
        if (slp_among(character, "#%") || (character == '/' && before == '/'))
            break;
        if (slp_among(character, "[{(") && slp_among(before, "=(:-")) {
            const Span inside = slp_trim(slp_after(line, k + 1), " \t");
            const char first = slp_peek(inside, 0);
            const bool data =
                first == '\0' || slp_among(first, "[{(\"'-._*?#%/" DIGITS) ||
                slp_among(slp_peek(inside, 1), " ,") ||
                slp_is_one_of((Span){inside.at, slp_min_size(inside.size, 4)}, "null none nan,");
            if (character == '(' ? first == '(' : data || character == '{')
                return stands_alone(slp_after(line, k)) ? k : NONE;
        }
        cells += slp_is_usual(character);
        if (!slp_among(character, " \t"))
            before = character;
    }
    return NONE;
}

static Bracket *innermost(Nested *nested) {
    return &nested->open[nested->depth - 1];
}

size_t slp_open_objects(const Nested *nested) {
    size_t objects = 0;
    for (size_t k = 0; k < nested->depth; ++k)
        objects += nested->open[k].keyed;
    return objects;
}

static Role current_role(Nested *nested) {
    return nested->has_key ? nested->key : innermost(nested)->role;
}

static void give_up(Nested *nested, Item *item, const char *fault) {
    *item = (Item){.line = item->line, .ending = ENDS_GROUP, .fault = fault};
    nested->depth = nested->atom.size = nested->row.size = 0;
    nested->state = ATOM_NONE;
    nested->has_key = false;
}

static void give_atom(Nested *nested, Item *item) {
    item->text = slp_take_token(&nested->atom);
    item->line = nested->atom_line;
    item->role = current_role(nested);
}

static void give_row(Nested *nested, Item *item) {
    if (nested->row.size == 0)
        return;
    item->text = slp_take_token(&nested->row);
    item->line = nested->row_line;
    item->role = innermost(nested)->role;
}

/* The atom is not a key: it is a value, a cell of the row, or a line by itself. */
static void place_atom(Nested *nested, Budget *budget, Item *item) {
    Span atom = slp_token_text(&nested->atom);
    Symbol symbol;
    nested->state = ATOM_NONE;
    if (nested->quote == '\0' && atom.size > 1 && atom.size <= LONGEST_CELL &&
        slp_is_digit(atom.at[atom.size - 2]) && atom.at[atom.size - 1] == '.')
        --atom.size; /* NumPy's 5. */
    if (nested->has_key) {
        give_atom(nested, item);
        item->ending = ENDS_GRID;
        nested->has_key = false;
    } else if (nested->quote == '\0' && slp_is_one_of(atom, "...")) {
        nested->atom.size = 0; /* MATLAB continues a line */
        nested->new_line = false;
    } else if (atom.size <= LONGEST_CELL || slp_is_spelled_cell(atom, &symbol)) {
        nested->row_line = nested->row.size == 0 ? nested->atom_line : nested->row_line;
        slp_collect_cell(budget, &nested->row, atom);
        nested->atom.size = 0;
    } else {
        give_atom(nested, item);
    }
}

static void step_string(Nested *nested, Lines *lines, char character, Item *item) {
    const bool escaped = nested->state == ATOM_ESCAPED;
    nested->state = ATOM_QUOTED;
    if (character == '\n')
        give_up(nested, item, "a quoted string does not end on its line");
    else if (escaped && character == 'n')
        give_atom(nested, item);
    else if (escaped)
        slp_collect(&lines->budget, &nested->atom,
                    (char)(slp_among(character, "rt") ? ' ' : character));
    else if (character == '\\')
        nested->state = ATOM_ESCAPED;
    else if (character == nested->quote)
        nested->state = ATOM_READ;
    else
        slp_collect(&lines->budget, &nested->atom, character);
}

static void open_bracket(Nested *nested, Lines *lines, Item *item) {
    if (nested->depth == DEEPEST_NESTING) {
        give_up(nested, item, "brackets are nested more than 64 deep");
        slp_abandon_lines(lines);
        nested->comment = true;
        return;
    }
    Role role = ROLE_PLAIN;
    if (nested->depth > 0) {
        role = current_role(nested);
        give_row(nested, item);
    }
    nested->open[nested->depth++] = (Bracket){role, false, false};
    nested->has_key = false;
}

/* A list of cells is one row of a grid that may go on. Any other list is the end of one. */
static void close_bracket(Nested *nested, Item *item) {
    const Bracket bracket = *innermost(nested);
    if (bracket.keyed)
        item->ending = bracket.role < ROLE_SOLUTION ? ENDS_GROUP : ENDS_GRID;
    else if (nested->row.size == 0 || bracket.rows)
        item->ending = ENDS_GRID;
    give_row(nested, item);
    nested->has_key = false;
    if (--nested->depth > 0 && innermost(nested)->keyed && item->ending == ENDS_NOTHING)
        item->ending = ENDS_GRID;
}

static bool step_between(Nested *nested, Lines *lines, char character, Item *item) {
    if (character == '{' && nested->margin && innermost(nested)->keyed && !nested->has_key) {
        give_up(nested, item, "the object before this line is not closed");
        return false;
    }
    if (slp_among(character, "[{(")) {
        open_bracket(nested, lines, item);
    } else if (slp_among(character, "]})")) {
        close_bracket(nested, item);
    } else if (character == ';' || (nested->new_line && nested->row.size > 0 && character != ',')) {
        innermost(nested)->rows = true;
        give_row(nested, item);
        return character == ';';
    } else if (!slp_among(character, ",:=")) {
        const bool quoted = slp_among(character, "\"'");
        nested->state = quoted ? ATOM_QUOTED : ATOM_BARE;
        nested->quote = (char)(quoted ? character : '\0');
        nested->atom_line = lines->number;
        if (!quoted)
            slp_collect(&lines->budget, &nested->atom, character);
    }
    nested->new_line = false;
    return true;
}

/* The first character after an atom, spaces aside. */
static bool step_after_atom(Nested *nested, Lines *lines, char character, Item *item) {
    if (slp_among(character, ":=")) {
        nested->key = slp_role(slp_take_token(&nested->atom), innermost(nested)->role);
        nested->has_key = innermost(nested)->keyed = true;
        nested->state = ATOM_NONE;
        return true;
    }
    if (nested->quote == '\0' && character == '(') { /* a function, such as array */
        nested->atom.size = 0;
        nested->state = ATOM_NONE;
    } else {
        place_atom(nested, &lines->budget, item);
    }
    return false;
}

static bool step(Nested *nested, Lines *lines, char character, Item *item) {
    if (nested->state == ATOM_QUOTED || nested->state == ATOM_ESCAPED) {
        step_string(nested, lines, character, item);
        return true;
    }
    if (nested->state == ATOM_BARE &&
        (slp_is_usual(character) || !slp_among(character, " \t\n,;:=[]{}()#%/"))) {
        slp_collect(&lines->budget, &nested->atom, character);
        return true;
    }
    if (nested->state == ATOM_BARE)
        nested->state = ATOM_READ;
    nested->comment = character != '\n' && (nested->comment || slp_among(character, "#%/"));
    nested->new_line |= character == '\n' && nested->state == ATOM_READ;
    if (nested->comment || slp_among(character, " \t\n"))
        return true;
    if (nested->depth == 0) {
        if (slp_among(character, "[{("))
            open_bracket(nested, lines, item);
        return true;
    }
    return nested->state == ATOM_READ ? step_after_atom(nested, lines, character, item)
                                      : step_between(nested, lines, character, item);
}

bool slp_nested_step(Nested *nested, Lines *lines, char character, Item *item) {
    const bool used = step(nested, lines, character, item);
    if (used)
        nested->margin = character == '\n';
    return used;
}
