#include "read/formats/names.h"

static const struct {
    NameKind kind;
    const char *names;
} NAMES[] = {{NAME_PUZZLE, "puzzle quiz quizze question board grid sudoku given clue problem "
                           "mission data game unsolved"},
             {NAME_SOLUTION, "solution answer solved"},
             {NAME_ID, "id title name puzzleid"},
             {NAME_MARKS, "candidate pencilmark"},
             {NAME_RULES, "variant rule"},
             {NAME_REGIONS, "region cage jigsaw killer"},
             {NAME_HARMLESS, "point source message script style seed time timestamp created hint "
                             "note hash checksum uuid"},
             {NAME_STATUS, "status"}};

/* A sign at the end stays, since `diagonal-` is one diagonal of the two. */
PlainName slp_plain_name(Span name) {
    PlainName plain = {{0}, 0};
    for (size_t k = 0; k < name.size; ++k) {
        const char character = name.at[k];
        if (character == '_' || character == ' ' || (character == '-' && k + 1 < name.size))
            continue;
        if (plain.size + 1 == sizeof plain.text)
            return (PlainName){{0}, 0};
        plain.text[plain.size++] = slp_lower(character);
    }
    return plain;
}

/* Takes the next of some words that single spaces part. */
static Span take_word(const char **words) {
    Span word = {*words, 0};
    while (word.at[word.size] != ' ' && word.at[word.size] != '\0')
        ++word.size;
    *words += word.size + (word.at[word.size] == ' ');
    return word;
}

static bool is_listed(const PlainName *name, const char *words) {
    while (*words != '\0') {
        const Span word = take_word(&words);
        if (word.at[0] == name->text[0] &&
            (name->size == word.size ||
             (name->size == word.size + 1 && name->text[word.size] == 's')) &&
            memcmp(name->text, word.at, word.size) == 0)
            return true;
    }
    return false;
}

bool slp_is_named(Span name, const char *words) {
    const PlainName plain = slp_plain_name(name);
    return is_listed(&plain, words);
}

bool slp_is_harmless_flag(Span name) {
    static const char *const stems[] = {
        "unique",  "valid",  "solv",   "success", "complet",  "symmetr",   "minimal", "correct",
        "publi",   "verif",  "active", "free",    "premium",  "daily",     "favo",    "response",
        "finish",  "paused", "select", "error",   "conflict", "highlight", "show",    "enabled",
        "feature", "rated",  "more",   "proper",  "visible",  "classic",   "standard"};
    for (size_t k = 0; k < LENGTH(stems); ++k)
        if (slp_find(name, stems[k]) != NONE)
            return true;
    return slp_is_named(name, "ok done new passed");
}

/* Without the start and the end that they share, a slip leaves at most a letter of each, or two
 * letters that have changed places. */
static bool differ_by_a_slip(Span one, Span other) {
    while (one.size > 0 && other.size > 0 && one.at[0] == other.at[0]) {
        one = slp_after(one, 1);
        other = slp_after(other, 1);
    }
    while (one.size > 0 && other.size > 0 && one.at[one.size - 1] == other.at[other.size - 1]) {
        --one.size;
        --other.size;
    }
    return slp_max_size(one.size, other.size) == 1 ||
           (one.size == 2 && other.size == 2 && one.at[0] == other.at[1] &&
            one.at[1] == other.at[0]);
}

bool slp_is_nearly_named(Span name, const char *words) {
    const PlainName plain = slp_plain_name(name);
    while (*words != '\0')
        if (differ_by_a_slip((Span){plain.text, plain.size}, take_word(&words)))
            return true;
    return false;
}

/* A name such as `solved_board` is a solution too, but `resolution` is none. */
NameKind slp_name_kind(Span name) {
    const PlainName plain = slp_plain_name(name);
    for (size_t k = 0; k < LENGTH(NAMES); ++k)
        if (is_listed(&plain, NAMES[k].names))
            return NAMES[k].kind;
    const size_t solution = slp_find(name, "solution");
    const bool solved =
        (solution != NONE && slp_find(name, "resolution") != 0) || slp_find(name, "solved") == 0;
    return solved ? NAME_SOLUTION : NAME_OTHER;
}
