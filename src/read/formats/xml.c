/* XML, as named values. An element with attributes or children is an object, and any other a text.
 * A run of cells, of rows or of records is a list. */
#include "read/formats/document.h"
#include "read/formats/names.h"
#include "read/syntax/markup.h"

#include <stdio.h>

#define SPACES " \t\n"
#define ROW_NUMBERS "index idx id i n no nr num number r y"
#define ROW_TEXTS "value values cells data"

typedef enum {
    ROLE_NONE,
    ROLE_CELL,
    ROLE_ROW,
    ROLE_RECORD
} Role;

typedef struct {
    size_t name; /* where it starts in `names` */
    uint64_t line;
    Role role;
    size_t number; /* that a cell or row gives itself, or NONE */
    bool is_object;
    Role run;           /* of the children in its open list */
    PlainName last;     /* the name of the last child */
    size_t last_number; /* and its number */
} Element;

typedef struct {
    Markup markup;
    Document document;
    Element open[DEEPEST_NESTING];
    size_t depth;
    Text names, text;
    uint64_t text_line;
    RawPuzzle *doubts; /* about the grid that is open, or NULL */
    bool failed;
} Xml;

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    return slp_starts_markup(line);
}

static Span name_at(const Xml *xml, size_t level) {
    const size_t start = xml->open[level].name;
    const size_t end = level + 1 < xml->depth ? xml->open[level + 1].name : xml->names.size;
    return (Span){slp_text(&xml->names).at + start, end - start};
}

/* In a cell, <data> is just its value. Anywhere else that name promises a puzzle. */
static Span key_at(const Xml *xml, size_t level) {
    const bool in_cell = level > 0 && xml->open[level - 1].role == ROLE_CELL;
    const Span name = name_at(xml, level);
    return in_cell && slp_is_one_of(name, "data") ? (Span){"value", strlen("value")} : name;
}

static void fail(Xml *xml, Reading *reading, uint64_t line, const char *cause) {
    slp_break_document(&xml->document, reading, line, cause);
    slp_drop_raw(reading->pool, xml->doubts);
    xml->doubts = NULL;
    xml->failed = true;
}

static RawPuzzle *doubts(Xml *xml, Reading *reading) {
    if (xml->doubts == NULL)
        xml->doubts = slp_new_raw(reading->pool, RAW_STATEMENTS, xml->markup.line);
    return xml->doubts;
}

static void name_value(Xml *xml, Reading *reading, const char *name) {
    slp_name_value(&xml->document, reading, (Span){name, strlen(name)}, xml->markup.line);
}

/* Doubts about a grid stand beside it as its rules, and so pass to its puzzle. */
static void end_run(Xml *xml, Reading *reading, Element *element) {
    if (element->run == ROLE_NONE)
        return;
    element->run = ROLE_NONE;
    slp_close_value(&xml->document, reading);
    if (element->is_object && xml->doubts != NULL) {
        name_value(xml, reading, "rules");
        slp_add_raw_value(&xml->document, reading, xml->doubts);
        xml->doubts = NULL;
    }
}

/* Cells and rows are read in the order of the file, which their numbers must bear out. */
static void check_order(Xml *xml, Reading *reading, size_t level) {
    const Element *element = &xml->open[level];
    size_t *last = &xml->open[level - 1].last_number;
    if (element->number != NONE && *last != NONE && element->number != *last + 1)
        slp_fault(doubts(xml, reading), element->line,
                  "<%s> number %zu follows number %zu; write them all, in order",
                  slp_quote(name_at(xml, level)).text, element->number, *last);
    *last = element->number;
}

/* Makes an element the next value of the one around it. Records are a list under their own name,
 * and cells or rows under the name of what they make up. */
static void place(Xml *xml, Reading *reading, size_t level, Role role) {
    if (level == 0)
        return;
    Element *outer = &xml->open[level - 1];
    const Span name = key_at(xml, level);
    const PlainName plain = slp_plain_name(name);
    const uint64_t line = xml->open[level].line;
    if (outer->run != role || (role == ROLE_RECORD && strcmp(plain.text, outer->last.text) != 0))
        end_run(xml, reading, outer);
    if (outer->run != role) {
        if (outer->is_object)
            slp_name_value(&xml->document, reading,
                           role == ROLE_RECORD ? name : name_at(xml, level - 1), line);
        slp_open_list(&xml->document, reading, line);
        outer->run = role;
        outer->last_number = NONE;
    }
    outer->last = plain;
    if (role == ROLE_NONE || role == ROLE_RECORD)
        slp_name_value(&xml->document, reading, name, line);
}

static void make_object(Xml *xml, Reading *reading) {
    Element *element = &xml->open[xml->depth - 1];
    char id[24];
    if (element->is_object)
        return;
    end_run(xml, reading, element);
    element->is_object = true;
    element->role = element->role == ROLE_ROW ? ROLE_RECORD : element->role;
    place(xml, reading, xml->depth - 1, element->role);
    slp_open_object(&xml->document, reading, element->line);
    if (element->role == ROLE_RECORD && element->number != NONE) {
        (void)snprintf(id, sizeof id, "%zu", element->number);
        name_value(xml, reading, "id");
        slp_add_value(&xml->document, reading, VALUE_BARE, (Span){id, strlen(id)}, element->line);
    }
}

static bool has_text(const Xml *xml) {
    return slp_run(slp_text(&xml->text), SPACES) < xml->text.size;
}

static void add_text(Xml *xml, Reading *reading) {
    const Span all = slp_text(&xml->text), text = slp_trim(all, SPACES);
    const bool lines = slp_count_character(text, '\n') > 0;
    const uint64_t line = all.size > 0 ? xml->text_line : xml->markup.line;
    const bool spans = line != xml->markup.line;
    const size_t above = slp_count_character((Span){all.at, slp_run(all, SPACES)}, '\n');
    /* The spaces around one line are no part of it, but those of a grid may be its blanks. */
    slp_add_value(&xml->document, reading, lines && spans ? VALUE_LINES : VALUE_STRING,
                  lines ? all : text, lines || !spans ? line : line + above);
    xml->text.size = 0;
}

/* The text of the open object, which may lie between its children. */
static void give_text(Xml *xml, Reading *reading) {
    Element *element = &xml->open[xml->depth - 1];
    if (has_text(xml)) {
        end_run(xml, reading, element);
        if (element->role == ROLE_CELL)
            name_value(xml, reading, "digit");
        else
            slp_name_value(&xml->document, reading, key_at(xml, xml->depth - 1), xml->text_line);
        add_text(xml, reading);
    }
    xml->text.size = 0;
}

static bool is_plain_row(const Markup *markup) {
    for (size_t k = 0; k < markup->attributes.size; ++k)
        if (!slp_is_one_of(slp_attribute_name(markup, k), ROW_NUMBERS " " ROW_TEXTS " class style"))
            return false;
    return true;
}

/* A number may also end the name, as in <row1>. */
static Element describe(const Xml *xml) {
    const Markup *markup = &xml->markup;
    const Span name = slp_text(&markup->name);
    Element element = {.name = xml->names.size, .line = markup->line, .number = NONE};
    Span stem = name, number = {NULL, 0};
    while (stem.size > 0 && slp_is_digit(stem.at[stem.size - 1]))
        --stem.size;
    if (xml->depth == 0 || xml->open[xml->depth - 1].role == ROLE_CELL)
        return element;
    if (slp_is_one_of(stem, "cell td c square") ||
        (xml->open[xml->depth - 1].role == ROLE_ROW && slp_is_one_of(stem, "col column value"))) {
        element.role = ROLE_CELL;
        if (slp_attribute(markup, "row r y").at == NULL)
            number = slp_attribute(markup, "index idx pos position col column c x");
    } else if (slp_is_one_of(stem, "row tr r line")) {
        element.role = is_plain_row(markup) ? ROLE_ROW : ROLE_RECORD;
        number = element.role == ROLE_ROW ? slp_attribute(markup, ROW_NUMBERS) : number;
    } else {
        if (slp_name_kind(name) == NAME_PUZZLE || slp_is_one_of(name, "entry item record folder"))
            element.role = ROLE_RECORD;
        return element;
    }
    if (!slp_read_number(number.size > 0 ? number : slp_after(name, stem.size), &element.number))
        element.number = NONE;
    return element;
}

/* The name that an attribute's value goes by, which is empty if it is passed over. OpenSudoku 2
 * writes a game's clues twice, and all versions may add the player's moves. */
static Span attribute_key(const Markup *markup, size_t index) {
    const Span name = slp_attribute_name(markup, index);
    if (slp_find(name, "xml") == 0 || slp_find(name, "xsi:") == 0 ||
        slp_is_one_of(name, "command_stack suid") ||
        (slp_is_one_of(name, "original_values") && slp_attribute(markup, "cells_data").size > 0))
        return (Span){"", 0};
    return slp_is_one_of(name, "cells_data original_values") ? (Span){"data", 4} : name;
}

static void add_attributes(Xml *xml, Reading *reading, bool of_cell) {
    const Markup *markup = &xml->markup;
    for (size_t k = 0; k < markup->attributes.size; ++k) {
        const Attribute *one = &markup->attributes.at[k];
        const Span name = attribute_key(markup, k), value = slp_attribute_value(markup, k);
        if (name.size == 0)
            continue;
        make_object(xml, reading);
        slp_name_value(&xml->document, reading, name, one->line);
        slp_add_value(&xml->document, reading, one->one_line ? VALUE_STRING : VALUE_LINES, value,
                      one->line);
        if (of_cell && !slp_is_one_of(value, "false no") && slp_name_kind(name) == NAME_OTHER &&
            !slp_is_named(name, "value val v digit number num n row r y col column c x index idx "
                                "pos position box block fixed locked readonly editable initial "
                                "prefilled isgiven isfixed") &&
            doubts(xml, reading)->notes.size == 0)
            slp_note(xml->doubts, one->line, "the attribute '%s' of a cell was skipped",
                     slp_quote(name).text);
    }
}

static void start_element(Xml *xml, Reading *reading) {
    const Element element = describe(xml);
    if (xml->depth > 0) {
        const Element *outer = &xml->open[xml->depth - 1];
        if (outer->role != ROLE_ROW || element.role != ROLE_CELL || has_text(xml)) {
            make_object(xml, reading);
        } else if (outer->run == ROLE_NONE) {
            place(xml, reading, xml->depth - 1, ROLE_ROW);
            check_order(xml, reading, xml->depth - 1);
        }
        give_text(xml, reading);
    }
    xml->open[xml->depth++] = element;
    slp_append(reading->budget, &xml->names, slp_text(&xml->markup.name));
    xml->text_line = element.line;
    if (element.role == ROLE_ROW)
        slp_append(reading->budget, &xml->text, slp_attribute(&xml->markup, ROW_TEXTS));
    else
        add_attributes(xml, reading, element.role == ROLE_CELL);
}

/* One of many puzzles is a record even if it is only a text, so that a damaged one is not lost. */
static bool is_one_of_many(const Xml *xml) {
    const size_t level = xml->depth - 1;
    const Span outer = name_at(xml, level - 1);
    return level == 1 || slp_lower(slp_peek(outer, outer.size - 1)) == 's' ||
           strcmp(slp_plain_name(name_at(xml, level)).text, xml->open[level - 1].last.text) == 0;
}

static void end_element(Xml *xml, Reading *reading) {
    const size_t level = xml->depth - 1;
    Element *element = &xml->open[level];
    const bool is_cell = element->role == ROLE_CELL, blank = !has_text(xml);
    if (level == 0 || (element->role == ROLE_RECORD && !blank && is_one_of_many(xml)) ||
        (element->run != ROLE_NONE && !blank))
        make_object(xml, reading);
    if (element->is_object) {
        give_text(xml, reading);
        end_run(xml, reading, element);
        if (is_cell && blank) { /* unless an earlier member has its digit */
            name_value(xml, reading, "digit");
            add_text(xml, reading);
        }
        slp_close_value(&xml->document, reading);
    } else if (element->run != ROLE_NONE) {
        end_run(xml, reading, element);
    } else {
        place(xml, reading, level, element->role == ROLE_RECORD ? ROLE_NONE : element->role);
        if (element->role == ROLE_ROW && xml->text.size < CLASSIC_CELLS)
            check_order(xml, reading, level);
        add_text(xml, reading);
    }
    if (is_cell)
        check_order(xml, reading, level);
    xml->names.size = element->name;
    xml->text.size = 0;
    --xml->depth;
}

static void check_end_tag(Xml *xml, Reading *reading, bool finished) {
    const Span name = slp_text(&xml->markup.name);
    const Span wanted = xml->depth > 0 ? name_at(xml, xml->depth - 1) : (Span){"", 0};
    char cause[MESSAGE_SIZE];
    if (!finished && xml->depth > 0 && name.size == wanted.size &&
        memcmp(name.at, wanted.at, name.size) == 0)
        return;
    if (finished)
        (void)snprintf(cause, sizeof cause, "<%s> is never closed", slp_quote(wanted).text);
    else if (xml->depth == 0)
        (void)snprintf(cause, sizeof cause, "</%s> closes nothing", slp_quote(name).text);
    else
        (void)snprintf(cause, sizeof cause, "</%s> does not close <%s>", slp_quote(name).text,
                       slp_quote(wanted).text);
    fail(xml, reading, finished ? xml->open[xml->depth - 1].line : xml->markup.line, cause);
}

/* XML has no way back from a fault of syntax, so that ends the input. */
static bool read_token(Reading *reading, void *state) {
    Xml *xml = state;
    const Markup *markup = &xml->markup;
    if (reading->starting) {
        xml->depth = xml->names.size = xml->text.size = 0;
        xml->failed = false;
    }
    const MarkupKind kind = slp_next_markup(&xml->markup, &reading->input);
    const bool breaks = kind == MARKUP_START && markup->empty && slp_tag_is(markup, "br");
    const bool closes = kind == MARKUP_END || (kind == MARKUP_START && markup->empty && !breaks);
    if (kind == MARKUP_BROKEN) {
        fail(xml, reading, markup->line, markup->fault);
    } else if ((kind == MARKUP_START && xml->depth == DEEPEST_NESTING) ||
               xml->document.excess > 0) {
        fail(xml, reading, markup->line, "elements are nested more than 64 deep");
    } else if (kind == MARKUP_START && !breaks) {
        start_element(xml, reading);
    } else if (kind == MARKUP_END || (kind == MARKUP_FINISHED && xml->depth > 0)) {
        check_end_tag(xml, reading, kind == MARKUP_FINISHED);
    } else if ((kind == MARKUP_TEXT || breaks) && xml->depth > 0) {
        const Span text = breaks ? (Span){"\n", 1} : slp_text(&markup->text);
        const bool ended = slp_peek(slp_text(&xml->text), xml->text.size - 1) == '\n';
        xml->text_line = xml->text.size == 0 ? markup->line : xml->text_line;
        slp_append(reading->budget, &xml->text,
                   slp_after(text, ended && slp_peek(text, 0) == '\n'));
    } else if (kind == MARKUP_TEXT &&
               slp_run(slp_text(&markup->text), SPACES "]>") < markup->text.size) {
        fail(xml, reading, markup->line, "the XML has text outside its root element");
    }
    if (xml->failed)
        slp_abandon(&reading->input);
    else if (closes)
        end_element(xml, reading);
    return !xml->failed && kind != MARKUP_FINISHED && !(closes && xml->depth == 0);
}

static void release(Budget *budget, void *state) {
    Xml *xml = state;
    slp_release_markup(budget, &xml->markup);
    slp_release_document(budget, &xml->document);
    RELEASE(budget, xml->names);
    RELEASE(budget, xml->text);
}

const Format slp_xml_format = {"XML", "xml", recognises, read_token, sizeof(Xml), release};
