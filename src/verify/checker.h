/* The checker of certificates. Of the rest of the library it uses only src/base and a puzzle's
 * data, so no fault of the solver can make it accept a false claim.
 *
 * The argument: every solution of the puzzle gives a 0/1 point that keeps every row of rules.c. The
 * certificate's rows are among those, but for one that only a single valid solution breaks. Its
 * steps show that no integer point keeps its rows. So the puzzle has no other solution.
 *
 * The first fault sticks. From then on nothing more is read, and every loop ends. */
#ifndef SUDOLP_VERIFY_CHECKER_H
#define SUDOLP_VERIFY_CHECKER_H

#include "puzzle/puzzle.h"
#include "verify/rational.h"

enum {
    AT_MOST = -1,
    EXACTLY = 0,
    AT_LEAST = 1
};

typedef struct {
    size_t variable;
    Rational value;
} Addend;

/* The sum of the addends is `sense` the bound. Variables rise, and no value is 0. */
typedef struct {
    const Addend *addends;
    size_t size;
    int sense;
    Rational bound;
} Relation;

/* A row or a step of the certificate. It holds wherever its assumptions do. */
typedef struct {
    Relation relation;
    const uint32_t *assumptions; /* indices of `asm` steps */
    size_t assumption_count;
    size_t last_use;  /* the last step that may cite it */
    size_t listed_by; /* the last step, plus 1, to have listed it as an assumption */
} Fact;

typedef struct {
    Rational coefficient; /* in the sum of the step under way; 0 between steps */
    bool in_sum, is_integer, has_lower, has_upper;
} Unknown;

enum {
    WORD_SIZE = 128,
    NAME_SIZE = 24,
    INPUT_SIZE = 16384
};

typedef struct {
    const sudolp_puzzle *puzzle;
    Budget budget;
    Arena arena;

    sudolp_read_fn *read;
    void *context;
    char input[INPUT_SIZE];
    size_t next, filled;
    uint64_t bytes, line, word_line; /* so far; at `next`; of `word` */
    bool ended, unreadable;
    char word[WORD_SIZE]; /* the last one read */

    VECTOR(Relation) rules; /* sorted */
    size_t rule_variables;

    Unknown *unknowns;
    size_t unknown_count;
    Relation objective;
    VECTOR(Fact) facts;
    uint64_t kept_assumptions;

    VECTOR(Addend) addends;   /* of the relation being built */
    VECTOR(uint32_t) summed;  /* the unknowns that are `in_sum` */
    VECTOR(uint32_t) assumed; /* by the step under way */
    const char *part;         /* "row" or "step" while one is read, else NULL */
    char name[NAME_SIZE];     /* of that one */
    bool overflow, faulty;
    sudolp_verdict verdict;
    char message[MESSAGE_SIZE];
} Checker;

static inline bool slp_is_sound(const Checker *checker) {
    return !checker->faulty && !slp_failed(&checker->budget);
}

/* words.c. After a fault these give an empty word, 0 or an empty relation. */

/* Records a fault at the last word, unless there is one already. An overflow takes its place. */
void slp_reject(Checker *checker, const char *cause);
void slp_expected(Checker *checker, const char *what);

/* False at the end of the file. */
bool slp_next_word(Checker *checker);
void slp_skip_comments(Checker *checker);
bool slp_word_is(const Checker *checker, const char *word);

void slp_read_word(Checker *checker, const char *what);
void slp_read_keyword(Checker *checker, const char *keyword);
size_t slp_word_as_count(Checker *checker);
size_t slp_read_count(Checker *checker);
size_t slp_read_variable(Checker *checker);
Rational slp_read_value(Checker *checker);

/* A count and as many pairs, or the word OBJ. */
Relation slp_read_addends(Checker *checker);

/* A name, a sense, a bound and the addends. `part` is for messages. */
Relation slp_read_relation(Checker *checker, const char *part);

/* rules.c */

/* Makes a relation of `checker->addends`, which it sorts and empties. The relation lasts only until
 * the next addend is pushed, unless it is kept. */
Relation slp_end_relation(Checker *checker, int sense, Rational bound);
Relation slp_keep_relation(Checker *checker, Relation relation);
bool slp_same_left_side(const Relation *a, const Relation *b);

void slp_build_rules(Checker *checker);
bool slp_is_rule(const Checker *checker, const Relation *relation);
bool slp_keeps_rules(const Checker *checker, const uint8_t *grid);

/* steps.c */

bool slp_is_absurd(const Relation *relation);

/* Reads a step of the DER section, checks it, and adds it to the facts. */
void slp_check_step(Checker *checker);

#endif
