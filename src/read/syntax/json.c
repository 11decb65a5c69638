#include "read/syntax/json.h"

enum {
    DEEPEST_JSON = 64,
    ESCAPE_SIZE = 6 /* of a backslash, a u and four digits */
};

JsonParser slp_start_json(Input *input, Text *text) {
    return (JsonParser){.input = input, .text = text, .line = input->line, .indent = NONE};
}

static char peek_at(const JsonParser *parser, size_t further) {
    const size_t place = parser->offset + further;
    const Span text = slp_at_hand(parser->input);
    return slp_peek(place < text.size ? text : slp_ahead(parser->input, place + 1), place);
}

char slp_peek_json(const JsonParser *parser) {
    return peek_at(parser, 0);
}

void slp_settle_json(JsonParser *parser) {
    if (parser->text == NULL)
        return;
    slp_skip(parser->input, parser->offset);
    parser->offset = 0;
}

void slp_resume_json(JsonParser *parser, size_t depth) {
    parser->depth = depth;
    parser->due = JSON_DUE_FIRST;
}

/* One endless token must not fill the memory: a parser uses it up, and a look ahead gives up. */
static bool may_go_on(JsonParser *parser) {
    if (parser->offset >= READ_SIZE)
        slp_settle_json(parser);
    return parser->offset <= (size_t)2 * LONGEST_LINE;
}

static JsonToken fail(JsonParser *parser, JsonFault fault, const char *cause) {
    const bool ended = slp_ahead(parser->input, parser->offset + 1).size <= parser->offset;
    parser->fault = ended || !may_go_on(parser) ? JSON_CUT_SHORT : fault;
    parser->cause = ended ? "a bracket that opens here is never closed" : cause;
    return JSON_FAULT;
}

static void keep(JsonParser *parser, Span text) {
    if (parser->text != NULL)
        slp_append(parser->input->budget, parser->text, text);
}

/* The end of the input counts as the line of the last token. */
static char skip_spaces(JsonParser *parser) {
    char next = slp_peek_json(parser);
    parser->indent = NONE;
    for (; (next == ' ' || next == '\n' || next == '\t') && may_go_on(parser);
         next = slp_peek_json(parser)) {
        parser->indent = next == '\n' ? 0 : parser->indent + (parser->indent != NONE);
        ++parser->offset;
    }
    slp_settle_json(parser);
    parser->line = next != '\0' ? parser->input->line : parser->line;
    return next;
}

static bool read_code_unit(const JsonParser *parser, uint32_t *unit) {
    if (peek_at(parser, 0) != '\\' || peek_at(parser, 1) != 'u')
        return false;
    *unit = 0;
    for (size_t k = 2; k < ESCAPE_SIZE; ++k) {
        const char digit = slp_lower(peek_at(parser, k));
        if (!slp_among(digit, "0123456789abcdef"))
            return false;
        *unit = *unit * 16 + (uint32_t)(slp_is_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    return true;
}

/* The grammar allows half a surrogate pair, which becomes U+FFFD. */
static bool read_escape(JsonParser *parser) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char letter = peek_at(parser, 1);
    uint32_t code = 0, low = 0;
    char bytes[LONGEST_CHARACTER];
    if (slp_among(letter, letters)) {
        keep(parser, (Span){meanings + (strchr(letters, letter) - letters), 1});
        parser->offset += 2;
        return true;
    }
    if (!read_code_unit(parser, &code))
        return false;
    parser->offset += ESCAPE_SIZE;
    if (slp_is_high_surrogate(code) && read_code_unit(parser, &low) && slp_is_low_surrogate(low)) {
        code = slp_join_surrogates(code, low);
        parser->offset += ESCAPE_SIZE;
    }
    keep(parser, (Span){bytes, slp_encode_character(code, bytes)});
    return true;
}

static bool is_unescaped(char character) {
    return (unsigned char)character >= ' ' && character != '"' && character != '\\';
}

static JsonToken read_string(JsonParser *parser, JsonToken token) {
    for (++parser->offset; may_go_on(parser);) {
        const char next = slp_peek_json(parser);
        if (next == '"') {
            ++parser->offset;
            return token;
        }
        if (next == '\n' || (next == '\\' && peek_at(parser, 1) == '\n'))
            return fail(parser, next == '\n' ? JSON_OPEN_STRING : JSON_BAD_STRING,
                        "a quoted string does not end on its line");
        if (next == '\\' && !read_escape(parser))
            return fail(parser, JSON_BAD_STRING, "a string has an unknown escape");
        if (next == '\\')
            continue;
        const Span rest = slp_after(slp_at_hand(parser->input), parser->offset);
        size_t size = 0;
        while (size < rest.size && is_unescaped(rest.at[size]))
            ++size;
        if (size == 0)
            break;
        keep(parser, (Span){rest.at, size});
        parser->offset += size;
    }
    return fail(parser, JSON_BAD_STRING, "a string has a control character that is not escaped");
}

static bool take_digits(Span *text) {
    size_t count = 0;
    while (slp_is_digit(slp_peek(*text, count)))
        ++count;
    *text = slp_after(*text, count);
    return count > 0;
}

static bool take_one_of(Span *text, const char *set) {
    const bool found = slp_among(slp_peek(*text, 0), set);
    *text = slp_after(*text, found);
    return found;
}

static bool is_number(Span word) {
    (void)take_one_of(&word, "-");
    if (!take_one_of(&word, "0") && !take_digits(&word))
        return false;
    if (take_one_of(&word, ".") && !take_digits(&word))
        return false;
    if (!take_one_of(&word, "eE"))
        return word.size == 0;
    (void)take_one_of(&word, "+-");
    return take_digits(&word) && word.size == 0;
}

static bool equals(Span word, const char *text) {
    return word.size == strlen(text) && memcmp(word.at, text, word.size) == 0;
}

static JsonToken read_word(JsonParser *parser) {
    size_t size = 0;
    for (char next = peek_at(parser, 0);
         (slp_is_usual(next) || slp_is_alpha(next) || next == '-' || next == '+') &&
         size <= LONGEST_LINE;
         next = peek_at(parser, size))
        ++size;
    if (size == 0)
        return fail(parser, JSON_UNEXPECTED, "a value is missing");
    const Span word = {slp_after(slp_at_hand(parser->input), parser->offset).at, size};
    if (parser->input->failed ||
        !(is_number(word) || equals(word, "null") || equals(word, "true") || equals(word, "false")))
        return fail(parser, JSON_BAD_WORD, "a word is no number, and lacks its quotes");
    keep(parser, word);
    parser->offset += size;
    return JSON_BARE;
}

static JsonToken read_value(JsonParser *parser, char next) {
    parser->due = JSON_DUE_COMMA;
    if (next != '{' && next != '[')
        return next == '"' ? read_string(parser, JSON_STRING) : read_word(parser);
    if (parser->depth == DEEPEST_JSON)
        return fail(parser, JSON_TOO_DEEP, "brackets are nested more than 64 deep");
    const uint64_t bit = slp_bit(parser->depth++);
    parser->objects = next == '{' ? parser->objects | bit : parser->objects & ~bit;
    parser->due = JSON_DUE_FIRST;
    ++parser->offset;
    return next == '{' ? JSON_OBJECT : JSON_ARRAY;
}

static const char *missing_mark(const JsonParser *parser, bool in_object, char next) {
    if (parser->due == JSON_DUE_COLON)
        return "a ':' is missing after a key";
    if (in_object && next == '{' && parser->indent == 0)
        return "the object before this line is not closed";
    return in_object ? "a ',' or '}' is missing" : "a ',' or ']' is missing";
}

JsonToken slp_next_json(JsonParser *parser) {
    const bool in_object = parser->depth > 0 && (parser->objects & slp_bit(parser->depth - 1)) != 0;
    const char closer = in_object ? '}' : ']';
    const JsonDue due = parser->due;
    char next = skip_spaces(parser);
    if (parser->text != NULL)
        parser->text->size = 0;
    if (next == closer && (due == JSON_DUE_FIRST || due == JSON_DUE_COMMA)) {
        ++parser->offset;
        parser->last = next;
        parser->due = --parser->depth > 0 ? JSON_DUE_COMMA : JSON_DUE_VALUE;
        return JSON_CLOSE;
    }
    if (due == JSON_DUE_COLON || due == JSON_DUE_COMMA) {
        if (next != (due == JSON_DUE_COLON ? ':' : ','))
            return fail(parser, JSON_UNEXPECTED, missing_mark(parser, in_object, next));
        ++parser->offset;
        parser->last = next;
        next = skip_spaces(parser);
        if (due == JSON_DUE_COMMA && next == closer)
            return fail(parser, JSON_TRAILING_COMMA, "a ',' stands before a closing bracket");
    }
    const bool key = in_object && due != JSON_DUE_COLON;
    if (key && next != '"')
        return fail(parser, JSON_UNEXPECTED, "a key in double quotes is missing");
    parser->due = JSON_DUE_COLON;
    const JsonToken token = key ? read_string(parser, JSON_KEY) : read_value(parser, next);
    if (token != JSON_FAULT)
        parser->last = next;
    return token;
}
