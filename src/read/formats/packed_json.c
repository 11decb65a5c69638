#include "read/formats/packed_json.h"

#include "base/lz_string.h"
#include "read/syntax/json.h"
#include "read/syntax/url.h"

static bool extend_input(void *context, const char *bytes, size_t count) {
    Input *input = context;
    slp_append(input->budget, &input->window, (Span){bytes, count});
    return true;
}

static void unpack(RawPuzzle *raw, Span payload, Text *scratch, Input *input) {
    Writer writer;
    if (!RESERVE(raw->budget, *scratch, payload.size + 1))
        return;
    payload = slp_percent_decode(payload, scratch->at, payload.size);
    slp_writer_start(&writer, extend_input, input);
    const LzResult result = slp_lz_unpack(raw->budget, payload, LONGEST_LINE, &writer);
    (void)slp_writer_finish(&writer);
    if (result == LZ_TOO_LONG || input->window.size > LONGEST_LINE)
        slp_fault(raw, raw->line, "the link unpacks to more than %d bytes", LONGEST_LINE);
    else if (result != LZ_OK)
        slp_fault(raw, raw->line, "the link is %s; copy it again, whole",
                  result == LZ_CUT_SHORT ? "cut short" : "damaged");
}

/* Until a list or object is closed, its `extent` holds the place of the one around it. */
static void parse(RawPuzzle *raw, Input *input, Text *token_text, ValueTree *tree) {
    JsonParser parser = slp_start_json(input, token_text);
    size_t open = 0;
    do {
        const JsonToken token = slp_next_json(&parser);
        if (token == JSON_FAULT) {
            slp_fault(raw, raw->line, "the link holds no sound JSON: %s", parser.cause);
            return;
        }
        if (token == JSON_KEY) {
            slp_name_next_value(raw->budget, tree, slp_text(token_text));
        } else if (token == JSON_CLOSE && tree->values.at != NULL) {
            const size_t closed = open;
            open = tree->values.at[closed].extent;
            tree->values.at[closed].extent = tree->values.size - closed;
        } else if (token == JSON_STRING || token == JSON_BARE) {
            (void)slp_push_value(raw->budget, tree, token == JSON_BARE ? VALUE_BARE : VALUE_STRING,
                                 slp_text(token_text), raw->line);
        } else if (slp_push_value(raw->budget, tree,
                                  token == JSON_ARRAY ? VALUE_LIST : VALUE_OBJECT, (Span){"", 0},
                                  raw->line) != NULL) {
            tree->values.at[tree->values.size - 1].extent = open;
            open = tree->values.size - 1;
        }
    } while (parser.depth > 0 && !slp_failed(raw->budget));
    slp_settle_json(&parser);
    if (!slp_failed(raw->budget) && (tree->values.at[0].kind != VALUE_OBJECT ||
                                     slp_trim(slp_at_hand(input), " \t\r\n").size > 0))
        slp_fault(raw, raw->line, "the link holds something other than one JSON object");
}

bool slp_read_packed_json(RawPuzzle *raw, Span payload, ObjectReader *read) {
    Input input = {.budget = raw->budget};
    Text scratch = {0};
    ValueTree tree = {0};
    slp_input_from_text(&input, (Span){"", 0}, raw->line, true);
    unpack(raw, payload, &scratch, &input);
    if (slp_is_sound(raw) && !slp_failed(raw->budget))
        parse(raw, &input, &scratch, &tree);
    const bool found = slp_is_sound(raw) && !slp_failed(raw->budget);
    if (found)
        read(raw, tree.values.at);
    slp_release_tree(raw->budget, &tree);
    RELEASE(raw->budget, scratch);
    RELEASE(raw->budget, input.window);
    return found;
}
