#include "read/items.h"

#include "read/symbols.h"

static bool is_classic(Span line) {
    if (line.size != CLASSIC_CELLS)
        return false;
    unsigned char strange = 0; /* no early exit, so that the loop is vectorised */
    for (size_t k = 0; k < CLASSIC_CELLS; ++k)
        strange |= (unsigned char)(((unsigned char)(line.at[k] - '0') > 9) & (line.at[k] != '.'));
    return strange == 0;
}

static bool is_binary(Span line) {
    for (size_t k = 0; k < line.size; ++k)
        if ((unsigned char)line.at[k] < ' ' && !slp_among(line.at[k], "\t\x1B"))
            return true;
    return false;
}

/* After [Puzzle], the other sections of an .sdk file hold a player's progress. */
static void note_section(Items *items, Span line) {
    line = slp_trim(line, " \t");
    if (slp_peek(line, 0) != '[' || line.at[line.size - 1] != ']')
        return;
    const Span name = slp_trim(line, "[]");
    if (!slp_is_alpha(slp_peek(name, 0)))
        return;
    const bool puzzle = slp_find(name, "puzzle") == 0;
    items->sectioned |= slp_is_one_of(name, "puzzle");
    items->skipping = items->sectioned && !puzzle;
}

/* Regions and cages run on over the lines that follow them, up to `clues:`. */
static bool is_in_list(const Items *items) {
    return items->in_form && (items->key == KEY_REGIONS || items->key == KEY_CAGE);
}

/* Whether a line is part of the text form. One that has its clues may start with a label. */
static bool read_statements(Items *items, Span line, Item *item) {
    line = slp_trim(line, " \t");
    const size_t start = slp_find_statement(line);
    const bool labelled = start != NONE && start > 0 && line.at[start - 1] == ':' &&
                          line.at[0] != '#' && slp_find(line, "; clues:") != NONE;
    if (start != 0 && !labelled && !is_in_list(items) &&
        !(items->in_form && slp_find(line, "clues:") == 0))
        return false;
    item->text = slp_after(line, labelled ? start : 0);
    item->statements = true;
    items->key = slp_split_statements(&item->text, items->key, &items->clues);
    items->in_form = items->key != KEY_CLUES;
    return true;
}

/* Leaves the item empty if the line is for another syntax, or for none. */
static void read_plain(Items *items, Span line, Item *item) {
    if (!items->skipping && !is_in_list(items) && is_classic(line)) {
        item->text = line;
        item->classic = true;
        return;
    }
    const bool overlong = line.size > LONGEST_LINE;
    line = slp_fold_line(&items->lines, line);
    note_section(items, line);
    const size_t start = slp_starts_xml(line) ? 0 : slp_nested_start(line);
    if (is_binary(line)) {
        item->fault = "binary data, not UTF-8 or UTF-16 text";
        if (items->lines.number <= 2 && slp_count_character(line, '\0') > 0)
            slp_abandon_lines(&items->lines); /* a binary file, rather than a damaged line */
    } else if (!items->skipping && read_statements(items, line, item)) {
        return;
    } else if (items->skipping ||
               (start == NONE && !overlong && slp_table_header(&items->table, line))) {
        item->ending = ENDS_GRID;
    } else if (start != NONE) {
        items->syntax = slp_starts_xml(line) ? SYNTAX_XML : SYNTAX_NESTED;
        items->rest = slp_after(line, start);
        items->line_open = !items->lines.overlong;
        items->start = items->lines.number;
    } else if (overlong) {
        item->fault = LINE_TOO_LONG;
    } else if (!slp_table_row(&items->table, line)) {
        item->text = line;
    }
}

static bool is_filled(const Item *item) {
    return item->text.at != NULL || item->ending != ENDS_NOTHING || item->fault != NULL;
}

static bool step(Items *items, char character, Item *item) {
    return items->syntax == SYNTAX_XML
               ? slp_xml_step(&items->xml, &items->lines, character, item)
               : slp_nested_step(&items->nested, &items->lines, character, item);
}

static void end_markup(Items *items, Item *item) {
    if (items->syntax == SYNTAX_NESTED && items->nested.depth > 0) {
        item->fault = "a bracket that opens here is never closed";
        item->line = items->start;
    } else if (items->syntax == SYNTAX_XML && items->xml.state > XML_ENTITY) {
        item->fault = "the input ends inside a tag";
    }
    item->ending = ENDS_GROUP;
    items->syntax = SYNTAX_PLAIN;
}

static void read_markup(Items *items, Item *item) {
    while (items->rest.size > 0 && !is_filled(item))
        items->rest = slp_after(items->rest, step(items, items->rest.at[0], item));
    if (item->fault != NULL && items->syntax == SYNTAX_XML)
        items->syntax = SYNTAX_PLAIN; /* the input has been abandoned */
    if (is_filled(item))
        return;
    if (items->line_open) {
        items->line_open = !step(items, '\n', item);
    } else if (items->syntax == SYNTAX_NESTED && items->nested.depth == 0 &&
               !items->lines.overlong) {
        items->syntax = SYNTAX_PLAIN;
    } else if (slp_next_piece(&items->lines, &items->rest)) {
        items->rest = slp_fold_line(&items->lines, items->rest);
        items->line_open = !items->lines.overlong;
    } else {
        end_markup(items, item);
    }
}

bool slp_next_item(Items *items, Item *item) {
    do {
        Span line;
        *item = (Item){.line = items->lines.number};
        if (items->table.parts_left > 0) {
            slp_table_next(&items->table, item);
        } else if (items->clues.size > 0) {
            item->text = items->clues;
            item->whole = true;
            items->clues.size = 0;
        } else if (items->syntax != SYNTAX_PLAIN) {
            read_markup(items, item);
        } else if (slp_next_line(&items->lines, &line)) {
            item->line = items->lines.number;
            read_plain(items, line, item);
        } else {
            return false;
        }
    } while (!is_filled(item));
    if (items->syntax == SYNTAX_NESTED)
        item->depth = slp_open_objects(&items->nested);
    if (item->text.size > LONGEST_LINE)
        item->fault = LINE_TOO_LONG;
    if (item->role == ROLE_FORM && item->text.at != NULL) {
        item->statements = slp_find_statement(item->text) == 0 || slp_names_variant(item->text);
        item->role = item->statements ? ROLE_FORM : ROLE_OTHER;
    }
    item->classic = item->classic || is_classic(item->text);
    if (slp_failed(&items->lines.budget))
        items->lines.error = SUDOLP_ERROR_MEMORY;
    return items->lines.error == SUDOLP_OK;
}

void slp_items_free(Items *items) {
    Budget *budget = &items->lines.budget;
    Token *const tokens[] = {&items->nested.atom, &items->nested.row, &items->xml.text,
                             &items->xml.name, &items->xml.row};
    for (size_t k = 0; k < LENGTH(tokens); ++k)
        RELEASE(budget, *tokens[k]);
    RELEASE(budget, items->lines.bytes);
}
