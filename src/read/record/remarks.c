#include "read/record/remarks.h"

#include <stdio.h>

enum {
    UNSUPPORTED = 1 << 30, /* no puzzle has this rule, so its note is never moot */
    SHORTEST_MISSPELT = 5,
    LONGEST_WORD = 32,
    LONGEST_LOOK = 4096 /* bytes of a text */
};

/* Names are written without spaces and hyphens, so each also matches two words in a row. */
static const struct {
    unsigned rules;
    const char *names;
} RULE_WORDS[] = {
    {SUDOLP_RULE_DIAGONAL, "diagonal diagonals diagonale diagonalsudoku sudokux xsudoku"},
    {SUDOLP_RULE_WINDOKU, "windoku hyper hypersudoku nrc windowsudoku"},
    {SUDOLP_RULE_ANTI_KNIGHT, "antiknight knightsmove knightmove knight's"},
    {SUDOLP_RULE_ANTI_KING, "antiking kingsmove kingmove king's touchless notouch"},
    {NAMED_JIGSAW, "jigsaw irregular squiggly nonomino geometrysudoku"},
    {NAMED_KILLER, "killer cage cages sumdoku samunamupure"},
    {UNSUPPORTED, "thermo thermometer thermometers arrow arrows kropki sandwich renban whisper "
                  "whispers palindrome consecutive nonconsecutive xv skyscraper skyscrapers "
                  "disjoint oddeven evenodd greaterthan littlekiller samurai asterisk girandola "
                  "centerdot centredot argyle miracle futoshiki kenken percentsudoku antiqueen"},
};

/* No common word is one slip away from these, so they are known even when misspelt. */
static const struct {
    unsigned rules;
    const char *name;
} RARE_WORDS[] = {{SUDOLP_RULE_DIAGONAL, "diagonal"},
                  {SUDOLP_RULE_WINDOKU, "windoku"},
                  {SUDOLP_RULE_ANTI_KNIGHT, "antiknight"},
                  {SUDOLP_RULE_ANTI_KING, "antiking"},
                  {NAMED_JIGSAW, "jigsaw"}};

static unsigned rules_named(Span word) {
    for (size_t k = 0; word.size > 1 && k < LENGTH(RULE_WORDS); ++k)
        if (slp_is_one_of(word, RULE_WORDS[k].names))
            return RULE_WORDS[k].rules;
    for (size_t k = 0; word.size >= SHORTEST_MISSPELT && k < LENGTH(RARE_WORDS); ++k)
        if (slp_is_nearly_one_of(word, RARE_WORDS[k].name))
            return RARE_WORDS[k].rules;
    return 0;
}

static bool is_word_character(char character) {
    return slp_is_alpha(character) || character == '\'';
}

static bool has_cell_name(Span text) {
    for (size_t k = 0; k < text.size; ++k) {
        const size_t row =
            slp_lower(text.at[k]) == 'r' ? slp_run(slp_after(text, k + 1), DIGITS) : 0;
        if (row > 0 && slp_lower(slp_peek(text, k + 1 + row)) == 'c' &&
            slp_is_digit(slp_peek(text, k + 2 + row)) && (k == 0 || !slp_is_alpha(text.at[k - 1])))
            return true;
    }
    return false;
}

void slp_note_rule_words(RawPuzzle *raw, Span text, uint64_t line) {
    char pair[2 * LONGEST_WORD];
    size_t before = 0;
    Note note = {.line = line, .stands = true};
    text.size = slp_min_size(text.size, LONGEST_LOOK);
    for (size_t k = 0; k < text.size; ++k) {
        Span word = {text.at + k, 0};
        while (is_word_character(slp_peek(text, k + word.size)))
            ++word.size;
        k += word.size;
        word = slp_trim(word, "'");
        if (word.size == 0 || word.size > LONGEST_WORD)
            continue;
        memcpy(pair + before, word.at, word.size);
        note.rules |=
            rules_named(word) | (before > 0 ? rules_named((Span){pair, before + word.size}) : 0);
        memcpy(pair, word.at, word.size);
        before = word.size;
    }
    if (note.rules != 0) {
        (void)snprintf(note.text, sizeof note.text, "'%s' names a rule that was not applied",
                       slp_quote(text).text);
        slp_add_note(raw, &note);
    } else if (has_cell_name(text)) {
        slp_note(raw, line, "'%s' names cells, and was skipped", slp_quote(text).text);
    }
}

/* Digits with a blank among them, as many as a row has; or more than any id or time stamp has. */
static bool has_run_of_cells(Span text) {
    enum {
        LONGEST_NUMBER = 20
    };
    for (Span word; (word = slp_take_field(&text, SEPARATORS "=&#")).size > 0;) {
        const size_t dots = slp_count_character(word, '.');
        if (slp_run(word, DIGITS ".") == word.size && dots < word.size &&
            (word.size > LONGEST_NUMBER || (word.size >= CLASSIC_SIDE && dots > 3)))
            return true;
    }
    return false;
}

void slp_note_skipped(RawPuzzle *raw, Span text, uint64_t line) {
    slp_note_rule_words(raw, text, line);
    if (has_run_of_cells(text))
        slp_note(raw, line, "'%s' has a run of digits that is no grid, and was skipped",
                 slp_quote(text).text);
}
