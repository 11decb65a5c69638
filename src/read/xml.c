#include "read/xml.h"

bool slp_starts_xml(Span line) {
    const Span tag = slp_take_field(&line, " \t>");
    return slp_peek(tag, 0) == '<' && slp_find(tag, "://") == NONE &&
           (slp_is_alpha(slp_peek(tag, 1)) || slp_among(slp_peek(tag, 1), "?!"));
}

static Role outer_role(const Xml *xml) {
    return xml->depth > 0 ? xml->roles[xml->depth - 1] : ROLE_OTHER;
}

/* Text is not held to its element's name: <puzzle> may well hold a title, or only elements. */
static void give_text(Xml *xml, Item *item) {
    const Span text = slp_take_token(&xml->text);
    if (slp_run(text, " \t") == text.size)
        return;
    item->text = text;
    item->depth = xml->depth - (xml->depth > 0);
    item->role = outer_role(xml) == ROLE_PUZZLE ? ROLE_OTHER : outer_role(xml);
}

static void step_text(Xml *xml, Budget *budget, char character, Item *item) {
    if (character == '&') {
        xml->state = XML_ENTITY;
        xml->name.size = 0;
    } else if (character != '<' && character != '\n') {
        slp_collect(budget, &xml->text, character);
    } else if (!xml->in_cell) {
        give_text(xml, item);
    }
    if (character == '<') {
        xml->state = XML_NAME;
        xml->name.size = 0;
        xml->closing = false;
    }
}

/* The digit or letter that a name such as #53 or #x35 stands for. Any other counts as a space. */
static char entity_character(Span name) {
    const bool hex = slp_lower(slp_peek(name, 1)) == 'x';
    const Span digits = slp_after(name, hex ? 2 : 1);
    size_t code = 0;
    for (size_t k = 0; k < digits.size && code <= 'z'; ++k) {
        const char digit = slp_lower(digits.at[k]);
        code =
            code * (hex ? 16 : 10) + (size_t)(slp_is_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    const char character = (char)(slp_peek(name, 0) == '#' && code <= 'z' ? code : ' ');
    return (char)(slp_is_digit(character) || slp_is_alpha(character) ? character : ' ');
}

static bool step_entity(Xml *xml, Budget *budget, char character) {
    if (slp_is_alpha(character) || slp_is_digit(character) || character == '#') {
        slp_collect(budget, &xml->name, character);
        return true;
    }
    slp_collect(budget, &xml->text, entity_character(slp_take_token(&xml->name)));
    xml->state = XML_TEXT;
    return character == ';';
}

static void end_name(Xml *xml, Budget *budget, Item *item) {
    const Span name = slp_take_token(&xml->name);
    xml->state = XML_TAG;
    xml->element = slp_role(name, outer_role(xml));
    xml->childless =
        slp_among(slp_peek(name, 0), "?!") || slp_is_one_of(name, "br hr img input meta link col");
    if (slp_is_one_of(name, "td cell")) {
        if (xml->in_cell)
            slp_collect_cell(budget, &xml->row, slp_take_token(&xml->text));
        xml->in_cell = !xml->closing;
    } else if (xml->closing && xml->row.size > 0 && !xml->in_cell) {
        item->text = slp_take_token(&xml->row);
        item->role = outer_role(xml) >= ROLE_SOLUTION ? outer_role(xml) : ROLE_OTHER;
        xml->after_child = false;
    } else if (xml->element != ROLE_OTHER && outer_role(xml) < ROLE_SOLUTION) {
        item->ending = ENDS_GRID;
    }
}

static bool step_name(Xml *xml, Budget *budget, char character, Item *item) {
    if (character == '/' && xml->name.size == 0) {
        xml->closing = true;
        return true;
    }
    if (slp_among(character, " \t\n/>")) {
        end_name(xml, budget, item);
        return false;
    }
    slp_collect(budget, &xml->name, character);
    if (slp_is_one_of(slp_token_text(&xml->name), "!--"))
        xml->state = XML_COMMENT;
    else if (slp_is_one_of(slp_token_text(&xml->name), "![cdata["))
        xml->state = XML_TEXT;
    return true;
}

/* A group ends with an element that has elements in it, or only attributes. */
static void end_tag(Xml *xml, Lines *lines, Item *item) {
    const bool empty = slp_is_one_of(slp_token_text(&xml->name), "/");
    xml->state = XML_TEXT;
    if (empty && xml->in_cell) {
        slp_collect_cell(&lines->budget, &xml->row, slp_take_token(&xml->text));
        xml->in_cell = false;
    } else if (xml->childless || xml->in_cell || xml->row.size > 0) {
        return;
    } else if (xml->closing || empty) {
        const Role role = empty ? xml->element : outer_role(xml);
        xml->depth -= xml->closing && xml->depth > 0;
        item->depth = xml->depth;
        if (role < ROLE_SOLUTION && (empty || xml->after_child))
            item->ending = ENDS_GROUP;
        else if (role != ROLE_OTHER && outer_role(xml) < ROLE_SOLUTION)
            item->ending = ENDS_GRID;
        xml->after_child = true;
    } else if (xml->depth == DEEPEST_NESTING) {
        item->fault = "elements are nested more than 64 deep";
        slp_abandon_lines(lines);
    } else {
        xml->roles[xml->depth++] = xml->element;
        xml->after_child = false;
    }
}

static void step_tag(Xml *xml, Lines *lines, char character, Item *item) {
    if (character == '>') {
        end_tag(xml, lines, item);
    } else if (slp_among(character, "\"'")) {
        xml->attribute = slp_role(slp_take_token(&xml->name), xml->element);
        xml->quote = character;
        xml->state = XML_VALUE;
    } else if (!slp_among(character, " \t\n=")) {
        slp_collect(&lines->budget, &xml->name, character);
    }
}

static void step_value(Xml *xml, Budget *budget, char character, Item *item) {
    const bool wanted = !xml->in_cell && xml->row.size == 0;
    if (character == xml->quote || character == '\n') {
        const Span value = slp_take_token(&xml->name);
        xml->state = character == '\n' ? XML_VALUE : XML_TAG;
        if (wanted && (xml->attribute != ROLE_OTHER || value.size > SUDOLP_MAX_SIDE))
            *item = (Item){.text = value,
                           .line = item->line,
                           .depth = xml->depth + 1,
                           .role = xml->attribute,
                           .ending = character == '\n' ? ENDS_NOTHING : ENDS_GRID};
    } else {
        slp_collect(budget, &xml->name, character);
    }
}

bool slp_xml_step(Xml *xml, Lines *lines, char character, Item *item) {
    switch (xml->state) {
    case XML_TEXT:
        step_text(xml, &lines->budget, character, item);
        break;
    case XML_ENTITY:
        return step_entity(xml, &lines->budget, character);
    case XML_NAME:
        return step_name(xml, &lines->budget, character, item);
    case XML_TAG:
        step_tag(xml, lines, character, item);
        break;
    case XML_VALUE:
        step_value(xml, &lines->budget, character, item);
        break;
    case XML_COMMENT:
        xml->state = character == '>' && xml->dashes >= 2 ? XML_TEXT : XML_COMMENT;
        xml->dashes = character == '-' ? xml->dashes + 1 : 0;
        break;
    }
    return true;
}
