#include "read/record/remarks.h"

#include "puzzle/rule.h"

#include <stdio.h>

enum {
    UNSUPPORTED = 1 << 30, /* no puzzle has this rule, so its note is never moot */
    SHORTEST_MISSPELT = 5,
    LONGEST_WORD = 32,
    LONGEST_LOOK = 4096 /* bytes of a text */
};

/* A sentence with a word of each list may be a rule. The usual rules need none of the second. */
#define SUBJECTS "cell cells digit digits number numbers square squares value values"
#define CONDITIONS                                                                                 \
    "adjacent neighbour neighbours neighbouring neighbor neighbors neighboring orthogonally "      \
    "touch touching apart shaded grey gray coloured colored marked circle circles circled "        \
    "joined connected separated differ difference ratio sum sums add product odd even parity "     \
    "prime increase decrease ascending descending greater larger smaller higher lower"

/* Names are written without spaces and hyphens, so each also matches two words in a row. */
static const struct {
    unsigned rules;
    const char *names;
} RULE_WORDS[] = {
    {SUDOLP_RULE_DIAGONAL,
     "diagonal diagonals diagonale diagonalsudoku sudokux xsudoku typex variantx"},
    {SUDOLP_RULE_WINDOKU, "windoku hyper hypersudoku nrc windowsudoku"},
    {SUDOLP_RULE_ANTI_KNIGHT, "antiknight knightsmove knightmove knight's"},
    {SUDOLP_RULE_ANTI_KING, "antiking kingsmove kingmove king's touchless notouch"},
    {NAMED_JIGSAW, "jigsaw irregular squiggly nonomino geometrysudoku"},
    {NAMED_KILLER, "killer cage cages sumdoku samunamupure"},
    {SUDOLP_RULE_DISJOINT, "disjoint"},
    {SUDOLP_RULE_NONCONSECUTIVE, "nonconsecutive"},
    {SUDOLP_RULE_NEGATIVE_RATIO, "negativeratio"},
    {SUDOLP_RULE_NEGATIVE_XV, "negativexv"},
    {SUDOLP_RULE_ANTI_KNIGHT | SUDOLP_RULE_ANTI_KING | SUDOLP_RULE_NONCONSECUTIVE, "miracle"},
    {UNSUPPORTED, "samurai kenken antiqueen"},
};

/* Names of rules with cells. A puzzle lives up to one if it has any of the kinds. */
static const struct {
    const char *kinds, *names;
} KIND_WORDS[] = {
    {"thermo slow-thermo", "thermo thermos thermometer thermometers"},
    {"slow-thermo", "slowthermo slowthermometer"},
    {"arrow double-arrow", "arrow arrows"},
    {"double-arrow", "doublearrow doublearrows"},
    {"difference ratio", "kropki"},
    {"difference nonconsecutive", "consecutive"},
    {"xv negative-xv", "xv"},
    {"sandwich", "sandwich sandwiches"},
    {"x-sum", "xsum xsums"},
    {"skyscraper", "skyscraper skyscrapers"},
    {"little-killer", "littlekiller littlekillers"},
    {"renban", "renban renbans"},
    {"whisper", "whisper whispers"},
    {"palindrome", "palindrome palindromes"},
    {"nabner", "nabner"},
    {"entropic", "entropic"},
    {"modular", "modularline modularlines"},
    {"zipper", "zipper zippers"},
    {"lockout", "lockout"},
    {"between", "betweenline betweenlines"},
    {"region-sum", "regionsum regionsums"},
    {"quadruple", "quadruple quadruples"},
    {"row-indexer column-indexer box-indexer", "indexer indexers"},
    {"odd even", "oddeven evenodd oddcells evencells"},
    {"thermo relation", "greaterthan futoshiki"},
    {"distinct", "extraregion extraregions asterisk girandola centerdot centredot argyle "
                 "percentsudoku"},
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

static uint32_t kinds_named(Span word) {
    for (size_t k = 0; word.size > 1 && k < LENGTH(KIND_WORDS); ++k)
        if (slp_is_one_of(word, KIND_WORDS[k].names))
            return (uint32_t)1 << k;
    return 0;
}

bool slp_is_moot(const Note *note, const sudolp_puzzle *puzzle, unsigned rules) {
    uint32_t missing = note->words;
    for (size_t k = 0; missing != 0 && k < puzzle->stated.size; ++k) {
        const char *name = puzzle->stated.at[k].kind->name;
        for (size_t word = 0; word < LENGTH(KIND_WORDS); ++word)
            if (slp_is_one_of((Span){name, strlen(name)}, KIND_WORDS[word].kinds))
                missing &= ~((uint32_t)1 << word);
    }
    if ((rules & SUDOLP_RULE_DIAGONAL_UP) != 0 && (rules & SUDOLP_RULE_DIAGONAL_DOWN) != 0)
        rules |= SUDOLP_RULE_DIAGONAL;
    return (note->rules | note->words) != 0 && (note->rules & ~rules) == 0 && missing == 0;
}

static bool is_word_character(char character) {
    return slp_is_alpha(character) || character == '\'';
}

bool slp_has_cell_name(Span text) {
    for (size_t k = 0; k < text.size; ++k) {
        const size_t row =
            slp_lower(text.at[k]) == 'r' ? slp_run(slp_after(text, k + 1), DIGITS) : 0;
        if (row > 0 && slp_lower(slp_peek(text, k + 1 + row)) == 'c' &&
            slp_is_digit(slp_peek(text, k + 2 + row)) && (k == 0 || !slp_is_alpha(text.at[k - 1])))
            return true;
    }
    return false;
}

static bool has_word(Span text, const char *words) {
    for (Span word; (word = slp_take_field(&text, SEPARATORS)).size > 0;)
        if (slp_is_one_of(slp_trim(word, ".!"), words))
            return true;
    return false;
}

static bool is_prose_rule(Span text) {
    return slp_count_character(text, ' ') > 2 && has_word(text, SUBJECTS) &&
           has_word(text, CONDITIONS);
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
        const Span both = {pair, before > 0 ? before + word.size : 0};
        /* A little killer needs no cages. */
        note.rules |= rules_named(both) | (kinds_named(both) == 0 ? rules_named(word) : 0);
        note.words |= kinds_named(both) | kinds_named(word);
        memcpy(pair, word.at, word.size);
        before = word.size;
    }
    if ((note.rules | note.words) != 0) {
        /* With cells it may be one more rule of a kind that the puzzle has. */
        note.rules |= slp_has_cell_name(text) ? UNSUPPORTED : 0;
        (void)snprintf(note.text, sizeof note.text, "'%s' names a rule that was not applied",
                       slp_quote(text).text);
        slp_add_note(raw, &note);
    } else if (slp_has_cell_name(text)) {
        slp_note(raw, line, "'%s' names cells, and was skipped", slp_quote(text).text);
    } else if (is_prose_rule(text)) {
        (void)snprintf(note.text, sizeof note.text, "'%s' may state a rule, and was skipped",
                       slp_quote(text).text);
        slp_add_note(raw, &note);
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
