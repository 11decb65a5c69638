#include "read/syntax/markup.h"

#define SPACES " \t\n\f"

enum {
    LONGEST_REFERENCE = 32,
    LONGEST_PROLOG = 1 << 16,
    MOST_ATTRIBUTES = 4096
};

/* The byte so far ahead, or '\0' past the end. */
static char peek(Input *input, size_t offset) {
    return slp_peek(slp_ahead(input, offset + 1), offset);
}

static bool has_ended(Input *input) {
    return slp_ahead(input, 1).size == 0;
}

/* `word` is in lower case. It reads no further than the first difference. */
static bool is_ahead(Input *input, size_t offset, const char *word) {
    for (; *word != '\0'; ++word)
        if (slp_lower(peek(input, offset++)) != *word)
            return false;
    return true;
}

static bool take(Input *input, const char *word) {
    const bool found = is_ahead(input, 0, word);
    if (found)
        slp_skip(input, strlen(word));
    return found;
}

/* `text` may be NULL, here and below. */
static void move(Input *input, Text *text, size_t count) {
    if (text != NULL)
        slp_append(input->budget, text, (Span){slp_at_hand(input).at, count});
    slp_skip(input, count);
}

static void move_until(Input *input, Text *text, const char *stops) {
    for (Span rest; (rest = slp_ahead(input, 1)).size > 0;) {
        size_t count = 0;
        while (count < rest.size && !slp_among(rest.at[count], stops))
            ++count;
        move(input, text, count);
        if (count < rest.size)
            return;
    }
}

/* False if the input ends first. */
static bool move_past(Input *input, Text *text, const char *end) {
    const char first[] = {end[0], '\0'};
    for (move_until(input, text, first); !has_ended(input); move_until(input, text, first)) {
        if (take(input, end))
            return true;
        move(input, text, 1);
    }
    return false;
}

static void skip_spaces(Input *input) {
    while (slp_among(peek(input, 0), SPACES))
        slp_skip(input, 1);
}

/* The character of a reference such as #53, #x35 or amp; or 0. */
static uint32_t referenced(Span name) {
    static const struct {
        const char *names;
        uint32_t code;
    } named[] = {{"lt", '<'},
                 {"gt", '>'},
                 {"amp", '&'},
                 {"quot", '"'},
                 {"apos", '\''},
                 {"nbsp ensp emsp thinsp numsp", ' '},
                 {"zwnj zwj zerowidthspace", 0x200B},
                 {"middot centerdot", 0xB7},
                 {"bull", 0x2022},
                 {"ndash", 0x2013},
                 {"mdash", 0x2014},
                 {"minus", 0x2212},
                 {"times", 0xD7},
                 {"period", '.'},
                 {"lowbar", '_'},
                 {"vert", '|'},
                 {"newline", '\n'},
                 {"tab", '\t'},
                 {"copy", 0xA9},
                 {"lsquo", 0x2018},
                 {"rsquo", 0x2019},
                 {"ldquo", 0x201C},
                 {"rdquo", 0x201D}};
    if (slp_peek(name, 0) != '#') {
        for (size_t k = 0; k < LENGTH(named); ++k)
            if (slp_is_one_of(name, named[k].names))
                return named[k].code;
        return 0;
    }
    const bool hex = slp_lower(slp_peek(name, 1)) == 'x';
    const uint32_t base = hex ? 16 : 10;
    uint32_t code = 0;
    for (size_t k = hex ? 2 : 1; k < name.size; ++k) {
        const char digit = slp_lower(name.at[k]);
        const uint32_t value = (uint32_t)(slp_is_digit(digit) ? digit - '0' : digit - 'a' + 10);
        if (value >= base || code > 0x10FFFF)
            return 0;
        code = code * base + value;
    }
    return code;
}

/* What is no known reference stays as it is written. */
static void read_reference(Input *input, Text *text) {
    size_t end = peek(input, 1) == '#' ? 2 : 1;
    while (end < LONGEST_REFERENCE &&
           (slp_is_alpha(peek(input, end)) || slp_is_digit(peek(input, end))))
        ++end;
    const char next = peek(input, end);
    const uint32_t code = referenced((Span){slp_at_hand(input).at + 1, end - 1});
    char bytes[LONGEST_CHARACTER];
    if (code == 0 || next == '=') {
        move(input, text, 1);
        return;
    }
    slp_append(input->budget, text, (Span){bytes, slp_encode_character(code, bytes)});
    slp_skip(input, end + (next == ';'));
}

/* `stops` has the ampersand. */
static void decode_until(Input *input, Text *text, const char *stops) {
    for (move_until(input, text, stops); peek(input, 0) == '&'; move_until(input, text, stops))
        read_reference(input, text);
}

static bool starts_name(char character) {
    return slp_is_alpha(character) || character == '_' || (unsigned char)character > 0x7F;
}

static bool starts_tag(char second) {
    return starts_name(second) || slp_among(second, "/!?");
}

static MarkupKind broken(Markup *markup, const char *fault) {
    markup->fault = fault;
    return MARKUP_BROKEN;
}

static void read_attribute(Markup *markup, Input *input) {
    Attribute attribute = {.name = markup->text.size};
    move(input, &markup->text, 1);
    move_until(input, &markup->text, SPACES "=/>");
    attribute.value = markup->text.size;
    skip_spaces(input);
    const bool has_value = take(input, "=");
    skip_spaces(input);
    attribute.line = input->line;
    if (has_value) {
        const char quote[] = {peek(input, 0), '\0'}, stops[] = {quote[0], '&', '\0'};
        const bool quoted = slp_among(quote[0], "\"'") && take(input, quote);
        decode_until(input, &markup->text, quoted ? stops : SPACES "&>");
        if (quoted)
            (void)take(input, quote);
    }
    attribute.end = markup->text.size;
    attribute.one_line = input->line == attribute.line;
    if (markup->attributes.size <= MOST_ATTRIBUTES)
        PUSH(input->budget, markup->attributes, attribute);
}

static MarkupKind read_tag(Markup *markup, Input *input, MarkupKind kind) {
    do {
        markup->name.size = 0;
        move_until(input, &markup->name, SPACES ":/>");
    } while (take(input, ":"));
    for (skip_spaces(input); !take(input, ">"); skip_spaces(input)) {
        if (has_ended(input))
            return broken(markup, "the tag is never closed; is a quote or '>' missing?");
        markup->empty = take(input, "/");
        if (!markup->empty)
            read_attribute(markup, input);
    }
    if (markup->attributes.size > MOST_ATTRIBUTES)
        return broken(markup, "the tag has more than 4096 attributes");
    if (!markup->html && markup->text.size > LONGEST_LINE)
        return broken(markup, LINE_TOO_LONG);
    markup->raw = markup->html && kind == MARKUP_START && !markup->empty &&
                  slp_tag_is(markup, "script style textarea title");
    return kind;
}

static bool closes_raw_text(const Markup *markup, Input *input) {
    for (size_t k = 0; k < markup->name.size; ++k)
        if (slp_lower(peek(input, k + 2)) != slp_lower(markup->name.at[k]))
            return false;
    return peek(input, 1) == '/' && slp_among(peek(input, markup->name.size + 2), SPACES "/>");
}

static MarkupKind read_raw_text(Markup *markup, Input *input) {
    const bool code = slp_tag_is(markup, "script style");
    markup->raw = false;
    for (;; move(input, code ? NULL : &markup->text, 1)) {
        if (code)
            move_until(input, NULL, "<");
        else
            decode_until(input, &markup->text, "<&");
        if (has_ended(input))
            return broken(markup, "a script, style, title or textarea is never closed");
        if (closes_raw_text(markup, input))
            return code ? MARKUP_OTHER : MARKUP_TEXT;
    }
}

/* An internal subset is a run of declarations, so a DOCTYPE is over where that starts. */
static MarkupKind skip_declaration(Markup *markup, Input *input) {
    for (;;) {
        move_until(input, NULL, markup->html ? ">" : "\"'[>");
        const char stop[] = {peek(input, 0), '\0'};
        if (!take(input, stop) || stop[0] == '\0' ||
            (slp_among(stop[0], "\"'") && !move_past(input, NULL, stop)))
            return broken(markup, "the declaration is never closed");
        if (slp_among(stop[0], "[>"))
            return MARKUP_OTHER;
    }
}

MarkupKind slp_next_markup(Markup *markup, Input *input) {
    markup->line = input->line;
    markup->text.size = markup->attributes.size = 0;
    markup->empty = false;
    if (markup->raw)
        return read_raw_text(markup, input);
    if (has_ended(input))
        return MARKUP_FINISHED;
    if (peek(input, 0) != '<' || !starts_tag(peek(input, 1))) {
        move(input, &markup->text, peek(input, 0) == '<' ? 1 : 0);
        decode_until(input, &markup->text, "<&");
        return MARKUP_TEXT;
    }
    if (take(input, "<!--"))
        return move_past(input, NULL, "-->") ? MARKUP_OTHER
                                             : broken(markup, "the comment is never closed");
    if (take(input, "<![cdata["))
        return move_past(input, &markup->text, "]]>")
                   ? MARKUP_TEXT
                   : broken(markup, "the CDATA section is never closed");
    if (take(input, "<?"))
        return move_past(input, NULL, markup->html ? ">" : "?>")
                   ? MARKUP_OTHER
                   : broken(markup, "the processing instruction is never closed");
    if (take(input, "<!"))
        return skip_declaration(markup, input);
    if (take(input, "</"))
        return read_tag(markup, input, MARKUP_END);
    slp_skip(input, 1);
    return read_tag(markup, input, MARKUP_START);
}

void slp_release_markup(Budget *budget, Markup *markup) {
    RELEASE(budget, markup->name);
    RELEASE(budget, markup->text);
    RELEASE(budget, markup->attributes);
}

bool slp_starts_markup(Span line) {
    line = slp_after(line, slp_run(line, SPACES));
    if (slp_peek(line, 0) != '<' ||
        !(starts_name(slp_peek(line, 1)) || slp_among(slp_peek(line, 1), "!?")))
        return false;
    const Span tag = slp_take_field(&line, " \t>");
    return slp_find(tag, "://") == NONE && slp_find(tag, "@") == NONE;
}

Span slp_peek_element(Input *input, size_t *offset) {
    const char *end = "<";
    for (size_t at = *offset; at < LONGEST_PROLOG && peek(input, at) != '\0'; ++at) {
        if (!is_ahead(input, at, end))
            continue;
        const bool typed = is_ahead(input, at, "<!doctype ");
        if (end[0] != '<') {
            end = "<";
        } else if (typed || starts_name(peek(input, at + 1))) {
            const size_t first = at + (typed ? strlen("<!doctype ") : 1);
            for (at = first; at < LONGEST_PROLOG && peek(input, at) != '\0' &&
                             !slp_among(peek(input, at), SPACES "[/>");)
                ++at;
            *offset = at;
            return (Span){slp_at_hand(input).at + first, at - first};
        } else if (is_ahead(input, at, "<!--")) {
            end = "-->";
        }
    }
    *offset = LONGEST_PROLOG;
    return (Span){"", 0};
}

Span slp_markup_root(Input *input) {
    size_t offset = 0;
    return slp_peek_element(input, &offset);
}

Span slp_attribute_name(const Markup *markup, size_t index) {
    const Attribute *one = &markup->attributes.at[index];
    return (Span){slp_text(&markup->text).at + one->name, one->value - one->name};
}

Span slp_attribute_value(const Markup *markup, size_t index) {
    const Attribute *one = &markup->attributes.at[index];
    return (Span){slp_text(&markup->text).at + one->value, one->end - one->value};
}

Span slp_attribute(const Markup *markup, const char *names) {
    for (size_t k = 0; k < markup->attributes.size; ++k)
        if (slp_is_one_of(slp_attribute_name(markup, k), names))
            return slp_attribute_value(markup, k);
    return (Span){NULL, 0};
}
