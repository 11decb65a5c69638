#include "verify/vipr_reader.h"

#include "verify/relation.h"

enum {
    END = -1
};

static void refill(Checker *checker) {
    checker->next = checker->filled = 0;
    checker->unreadable =
        !checker->read(checker->context, checker->input, INPUT_SIZE, &checker->filled);
    checker->ended = checker->unreadable || checker->filled == 0;
}

static int peek(Checker *checker) {
    if (checker->next == checker->filled && !checker->ended)
        refill(checker);
    return checker->ended ? END : (unsigned char)checker->input[checker->next];
}

static void advance(Checker *checker) {
    checker->line += checker->input[checker->next++] == '\n';
    ++checker->bytes;
}

static bool is_space(int byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

/* A comment runs from a % where a token could start to the end of the line. */
static void skip_to_token(Checker *checker) {
    for (bool inside = false;; advance(checker)) {
        const int byte = peek(checker);
        inside = byte == '%' || (inside && byte != '\n');
        if (byte == END || !(inside || is_space(byte)))
            return;
    }
}

/* Only a name may be very long or hold odd bytes. A `?` keeps it from passing for anything else. */
bool slp_vipr_next_token(Checker *checker) {
    const bool repeats = checker->put_back && slp_is_sound(checker);
    checker->put_back = false;
    if (repeats)
        return true;
    size_t size = 0;
    if (slp_is_sound(checker))
        skip_to_token(checker);
    for (int byte; slp_is_sound(checker) && (byte = peek(checker)) != END; advance(checker)) {
        if (is_space(byte))
            break;
        checker->token_line = checker->line;
        if (size < TOKEN_SIZE - 1)
            checker->token[size++] = (char)(byte > ' ' && byte <= '~' ? byte : '?');
        else
            checker->token[size - 1] = '?';
    }
    checker->token[size] = '\0';
    return size > 0;
}

bool slp_vipr_token_is(const Checker *checker, const char *token) {
    return strcmp(checker->token, token) == 0;
}

void slp_vipr_skip_mark(Checker *checker, const char *mark) {
    const uint64_t line = checker->token_line;
    checker->put_back = slp_vipr_next_token(checker) &&
                        !(checker->token_line == line && slp_vipr_token_is(checker, mark));
}

void slp_vipr_read_token(Checker *checker, const char *what) {
    if (!slp_vipr_next_token(checker))
        slp_expected(checker, what);
}

void slp_vipr_read_keyword(Checker *checker, const char *keyword) {
    if (!slp_vipr_next_token(checker) || !slp_vipr_token_is(checker, keyword))
        slp_expected(checker, keyword);
}

/* At most INT32_MAX, so that the indices of rows and steps together fit in 32 bits. */
size_t slp_vipr_token_as_count(Checker *checker) {
    uint64_t count = 0;
    const char *digit = checker->token;
    for (; *digit >= '0' && *digit <= '9' && count <= INT32_MAX; ++digit)
        count = 10 * count + (uint64_t)(*digit - '0');
    if (digit != checker->token && *digit == '\0' && count <= INT32_MAX)
        return (size_t)count;
    slp_expected(checker, "a count or an index");
    return 0;
}

size_t slp_vipr_read_count(Checker *checker) {
    (void)slp_vipr_next_token(checker);
    return slp_vipr_token_as_count(checker);
}

size_t slp_vipr_read_variable(Checker *checker) {
    const size_t variable = slp_vipr_read_count(checker);
    if (variable < checker->unknown_count)
        return variable;
    slp_expected(checker, "the index of a variable");
    return 0;
}

Rational slp_vipr_read_value(Checker *checker) {
    Rational value = slp_whole(0);
    if (!slp_vipr_next_token(checker) ||
        !slp_parse_rational(checker->token, &value, &checker->overflow))
        slp_expected(checker, "a number");
    if (checker->overflow)
        slp_reject(checker, "");
    return value;
}

Relation slp_vipr_read_addends(Checker *checker) {
    if (slp_vipr_next_token(checker) && slp_vipr_token_is(checker, "OBJ"))
        return checker->objective;
    for (size_t left = slp_vipr_token_as_count(checker); left > 0 && slp_is_sound(checker);
         --left) {
        const size_t variable = slp_vipr_read_variable(checker);
        const Addend addend = {variable, slp_vipr_read_value(checker)};
        if (addend.value.top != 0)
            PUSH(&checker->budget, checker->addends, addend);
    }
    const Relation relation = slp_end_relation(checker, EXACTLY, slp_whole(0));
    for (size_t k = 1; k < relation.size; ++k)
        if (relation.addends[k].variable == relation.addends[k - 1].variable)
            slp_malformed(checker, "it lists a variable twice");
    return slp_keep_relation(checker, relation);
}

Relation slp_vipr_read_relation(Checker *checker, const char *part) {
    checker->part = NULL;
    slp_vipr_read_token(checker, "the name of a constraint");
    checker->part = part;
    memcpy(checker->name, checker->token, NAME_SIZE - 1);
    (void)slp_vipr_next_token(checker);
    const int sense = slp_vipr_token_is(checker, "G") - slp_vipr_token_is(checker, "L");
    if (sense == EXACTLY && !slp_vipr_token_is(checker, "E"))
        slp_expected(checker, "E, L or G");
    const Rational bound = slp_vipr_read_value(checker);
    const Relation left = slp_vipr_read_addends(checker);
    return (Relation){left.addends, left.size, sense, bound};
}
