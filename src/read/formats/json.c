/* JSON: one document, JSON lines, or documents one after another. */
#include "read/syntax/json.h"

#include "read/formats/document.h"

#define NOT_CLOSED "the object is not closed"

/* The outermost open list whose elements start their own lines. After a fault in one of them, the
 * next shows by its indent. */
typedef struct {
    size_t depth; /* 0 if there is none */
    size_t indent;
    char opener;
} Outline;

typedef struct {
    JsonParser parser;
    Outline outline;
    Text text;
    Document document;
    uint64_t first_line; /* of the document */
    bool recovering;     /* the rest of a broken document is being skipped */
    bool broken_record;  /* that was an object on one line, as in JSON lines */
} JsonState;

/* What a look ahead has met. */
typedef struct {
    size_t values;
    bool keyed, nested, wordy;
} Survey;

/* Most faults of JSON are sound in some program's literal, which a later format reads. */
static bool is_damaged_json(const JsonParser *parser, const Survey *survey) {
    if (parser->fault == JSON_CUT_SHORT || parser->fault == JSON_TOO_DEEP)
        return true;
    if (parser->fault == JSON_OPEN_STRING)
        return survey->keyed || (parser->objects & 1) != 0;
    return parser->fault == JSON_UNEXPECTED && survey->keyed &&
           slp_among(slp_peek_json(parser), "\"{}[]:,");
}

/* A short, flat list on a line may be one row of a grid, or a label such as [1]. */
static bool is_document(const JsonParser *parser, const Survey *survey) {
    return survey->keyed || survey->nested || survey->wordy || survey->values > SUDOLP_MAX_SIDE ||
           slp_count_character((Span){slp_at_hand(parser->input).at, parser->offset}, '\n') > 0;
}

static bool recognises(Reading *reading, Span line) {
    enum {
        LONGEST_CELL = 5 /* three characters in quotes */
    };
    if (!slp_among(slp_peek(line, slp_run(line, " \t")), "[{"))
        return false;
    JsonParser parser = slp_start_json(&reading->input, NULL);
    Survey survey = {0};
    do {
        const size_t start = parser.offset;
        const JsonToken token = slp_next_json(&parser);
        if (token == JSON_FAULT)
            return is_damaged_json(&parser, &survey);
        const Span text = slp_after((Span){slp_at_hand(parser.input).at, parser.offset}, start);
        survey.values += token == JSON_STRING || token == JSON_BARE;
        survey.keyed |= token == JSON_KEY;
        survey.nested |= parser.depth > 1;
        survey.wordy |= token == JSON_STRING && slp_trim(text, ", \t\n").size > LONGEST_CELL;
    } while (parser.depth > 0 && parser.offset < LONGEST_LINE);
    return is_document(&parser, &survey);
}

/* A record of JSON lines that is cut off where a value is due would swallow the next record. That
 * has happened if the object that has just opened is followed by another, or by nothing. */
static bool opens_next_record(const JsonState *state) {
    JsonParser ahead = state->parser;
    const size_t depth = ahead.depth;
    if (ahead.indent != 0 || depth < 2 || (ahead.objects & 1) == 0 ||
        ahead.line != state->first_line + 1)
        return false;
    ahead.text = NULL;
    while (ahead.depth >= depth)
        if (slp_next_json(&ahead) == JSON_FAULT)
            return false;
    return slp_next_json(&ahead) == JSON_FAULT && ahead.indent == 0 &&
           (slp_peek_json(&ahead) == '{' || slp_peek_json(&ahead) == '\0');
}

/* Lines that are indented, or follow a comma or an opening bracket, still belong to the broken
 * document. Read by themselves, they would lack what it says about them. */
static bool resumes(const JsonState *state, char first) {
    const char last = state->parser.last;
    if (first == '{' && state->broken_record && last != '[')
        return true;
    return first == '\0' || (!slp_among(first, " \t\n\"]},") && !slp_among(last, ",:[{"));
}

static void skip_line(JsonParser *parser) {
    for (Span rest; (rest = slp_ahead(parser->input, 1)).size > 0;) {
        const char *end = memchr(rest.at, '\n', rest.size);
        rest.size = end != NULL ? (size_t)(end - rest.at) + 1 : rest.size;
        const Span text = slp_trim(rest, " \t\n");
        if (text.size > 0)
            parser->last = text.at[text.size - 1];
        slp_skip(parser->input, rest.size);
        if (end != NULL)
            break;
    }
    parser->indent = 0;
}

static bool recover(JsonState *state) {
    if (state->parser.indent == 0 && resumes(state, slp_peek_json(&state->parser)))
        return false;
    skip_line(&state->parser);
    return true;
}

static void follow_outline(JsonState *state, JsonToken token) {
    const JsonParser *parser = &state->parser;
    const bool opens = token == JSON_OBJECT || token == JSON_ARRAY;
    const size_t depth = parser->depth - opens;
    if (depth < state->outline.depth)
        state->outline.depth = 0;
    if (state->outline.depth == 0 && parser->indent != NONE && depth > 0 &&
        (parser->objects & slp_bit(depth - 1)) == 0 &&
        (opens || (token == JSON_STRING && state->text.size >= CLASSIC_CELLS)))
        state->outline = (Outline){depth, parser->indent, parser->last};
}

/* Skips to the next element of the outline, or to the end of its list. False if it has neither. */
static bool skip_element(JsonParser *parser, const Outline *outline) {
    for (;; skip_line(parser)) {
        for (; parser->indent != NONE && slp_among(slp_peek_json(parser), " \t"); ++parser->indent)
            slp_skip(parser->input, 1);
        const char next = slp_peek_json(parser);
        if (parser->indent == outline->indent && next == outline->opener)
            return true;
        if (next == '\0' || (parser->indent < outline->indent && next != '\n'))
            return next == ']';
        if (next == ']' && parser->indent == 0 && outline->opener != '[')
            return true;
    }
}

static void report_fault(Reading *reading, JsonState *state) {
    JsonParser *parser = &state->parser;

    if (parser->offset > 0 || parser->fault == JSON_BAD_WORD)
        parser->indent = NONE;
    const bool at_margin = parser->indent == 0;
    state->broken_record =
        (parser->objects & 1) != 0 && parser->line - at_margin <= state->first_line;
    const bool cut_off = state->broken_record && at_margin && slp_peek_json(parser) == '{';
    const char *message = cut_off ? NOT_CLOSED : parser->cause;
    uint64_t line = cut_off ? state->first_line : parser->line;
    if (parser->fault == JSON_CUT_SHORT && state->document.depth > 0)
        line = slp_innermost_line(&state->document);
    slp_settle_json(parser);
    if (state->outline.depth > 0 && parser->fault != JSON_TOO_DEEP &&
        skip_element(parser, &state->outline)) {
        slp_break_element(&state->document, reading, state->outline.depth, line, message);
        slp_resume_json(parser, state->outline.depth);
    } else {
        slp_break_document(&state->document, reading, line, message);
        state->recovering = true;
    }
}

/* True if another document follows on the same line. */
static bool end_document(Input *input, JsonState *state) {
    slp_settle_json(&state->parser);
    while (slp_among(slp_peek(slp_ahead(input, 1), 0), " \t,;"))
        slp_skip(input, 1);
    const char next = slp_peek(slp_at_hand(input), 0);
    slp_skip(input, next == '\n');
    state->first_line = input->line;
    return next == '{' || next == '[';
}

static bool read_json(Reading *reading, void *memory) {
    JsonState *state = memory;
    JsonParser *parser = &state->parser;
    Document *document = &state->document;
    if (reading->starting) {
        *parser = slp_start_json(&reading->input, &state->text);
        state->first_line = parser->line;
        state->outline.depth = 0;
        state->recovering = false;
    }
    if (state->recovering)
        return recover(state);
    do {
        const JsonToken token = slp_next_json(parser);
        if (token == JSON_FAULT) {
            report_fault(reading, state);
            return true;
        }
        if (token == JSON_OBJECT && opens_next_record(state)) {
            slp_break_document(document, reading, state->first_line, NOT_CLOSED);
            return false;
        }
        follow_outline(state, token);
        if (token == JSON_OBJECT)
            slp_open_object(document, reading, parser->line);
        else if (token == JSON_ARRAY)
            slp_open_list(document, reading, parser->line);
        else if (token == JSON_CLOSE)
            slp_close_value(document, reading);
        else if (token == JSON_KEY)
            slp_name_value(document, reading, slp_text(&state->text), parser->line);
        else
            slp_add_value(document, reading, token == JSON_BARE ? VALUE_BARE : VALUE_STRING,
                          slp_text(&state->text), parser->line);
    } while (parser->depth > 0 && reading->found.first == NULL && !slp_failed(reading->budget));
    return parser->depth > 0 || end_document(&reading->input, state);
}

static void release(Budget *budget, void *memory) {
    JsonState *state = memory;
    RELEASE(budget, state->text);
    slp_release_document(budget, &state->document);
}

const Format slp_json_format = {"JSON",    "json jsonl ndjson", recognises,
                                read_json, sizeof(JsonState),   release};
