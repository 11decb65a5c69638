/* The words of a VIPR file, and the faults found in it. */
#include "verify/checker.h"

#include <stdio.h>

enum {
    END = -1
};

static void fail(Checker *checker, sudolp_verdict verdict, const char *cause) {
    if (checker->faulty)
        return;
    char part[NAME_SIZE + 48] = "";
    if (checker->part != NULL)
        (void)snprintf(part, sizeof part, "%s %s (index %lu): ", checker->part, checker->name,
                       (unsigned long)checker->facts.size);
    checker->faulty = true;
    checker->verdict = verdict;
    (void)snprintf(checker->message, MESSAGE_SIZE, "line %llu: %s%.140s",
                   (unsigned long long)checker->word_line, part, cause);
}

void slp_reject(Checker *checker, const char *cause) {
    fail(checker, SUDOLP_VERDICT_REJECTED,
         checker->overflow ? "a number does not fit in 64 bits, so it cannot be checked" : cause);
}

void slp_expected(Checker *checker, const char *what) {
    char cause[128];
    if (checker->word[0] == '\0')
        (void)snprintf(cause, sizeof cause, "expected %s, but the file ends", what);
    else
        (void)snprintf(cause, sizeof cause, "expected %s, not '%.24s'", what, checker->word);
    fail(checker, SUDOLP_VERDICT_MALFORMED, cause);
}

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

void slp_skip_comments(Checker *checker) {
    for (bool inside = false;; advance(checker)) {
        const int byte = peek(checker);
        inside = byte == '%' || (inside && byte != '\n');
        if (byte == END || !(inside || is_space(byte)))
            return;
    }
}

/* Only a name may be very long or hold odd bytes. A `?` keeps it from passing for anything else. */
bool slp_next_word(Checker *checker) {
    size_t size = 0;
    for (int byte; slp_is_sound(checker) && (byte = peek(checker)) != END; advance(checker)) {
        if (is_space(byte) && size > 0)
            break;
        if (is_space(byte))
            continue;
        checker->word_line = checker->line;
        if (size < WORD_SIZE - 1)
            checker->word[size++] = (char)(byte > ' ' && byte <= '~' ? byte : '?');
        else
            checker->word[size - 1] = '?';
    }
    checker->word[size] = '\0';
    return size > 0;
}

bool slp_word_is(const Checker *checker, const char *word) {
    return strcmp(checker->word, word) == 0;
}

void slp_read_word(Checker *checker, const char *what) {
    if (!slp_next_word(checker))
        slp_expected(checker, what);
}

void slp_read_keyword(Checker *checker, const char *keyword) {
    if (!slp_next_word(checker) || !slp_word_is(checker, keyword))
        slp_expected(checker, keyword);
}

/* At most INT32_MAX, so that the indices of rows and steps together fit in 32 bits. */
size_t slp_word_as_count(Checker *checker) {
    uint64_t count = 0;
    const char *digit = checker->word;
    for (; *digit >= '0' && *digit <= '9' && count <= INT32_MAX; ++digit)
        count = 10 * count + (uint64_t)(*digit - '0');
    if (digit != checker->word && *digit == '\0' && count <= INT32_MAX)
        return (size_t)count;
    slp_expected(checker, "a count or an index");
    return 0;
}

size_t slp_read_count(Checker *checker) {
    (void)slp_next_word(checker);
    return slp_word_as_count(checker);
}

size_t slp_read_variable(Checker *checker) {
    const size_t variable = slp_read_count(checker);
    if (variable < checker->unknown_count)
        return variable;
    slp_expected(checker, "the index of a variable");
    return 0;
}

Rational slp_read_value(Checker *checker) {
    Rational value = slp_whole(0);
    if (!slp_next_word(checker) || !slp_parse_rational(checker->word, &value, &checker->overflow))
        slp_expected(checker, "a number");
    if (checker->overflow)
        slp_reject(checker, "");
    return value;
}

Relation slp_read_addends(Checker *checker) {
    if (slp_next_word(checker) && slp_word_is(checker, "OBJ"))
        return checker->objective;
    for (size_t left = slp_word_as_count(checker); left > 0 && slp_is_sound(checker); --left) {
        const size_t variable = slp_read_variable(checker);
        const Addend addend = {variable, slp_read_value(checker)};
        if (addend.value.top != 0)
            PUSH(&checker->budget, checker->addends, addend);
    }
    const Relation relation = slp_end_relation(checker, EXACTLY, slp_whole(0));
    for (size_t k = 1; k < relation.size; ++k)
        if (relation.addends[k].variable == relation.addends[k - 1].variable)
            fail(checker, SUDOLP_VERDICT_MALFORMED, "it lists a variable twice");
    return slp_keep_relation(checker, relation);
}

Relation slp_read_relation(Checker *checker, const char *part) {
    checker->part = NULL;
    slp_read_word(checker, "the name of a constraint");
    checker->part = part;
    memcpy(checker->name, checker->word, NAME_SIZE - 1);
    (void)slp_next_word(checker);
    const int sense = slp_word_is(checker, "G") - slp_word_is(checker, "L");
    if (sense == EXACTLY && !slp_word_is(checker, "E"))
        slp_expected(checker, "E, L or G");
    const Rational bound = slp_read_value(checker);
    const Relation left = slp_read_addends(checker);
    return (Relation){left.addends, left.size, sense, bound};
}
