/* The checker of certificates. Of the rest of the library it uses only src/base and src/puzzle, so
 * no fault of the solver can make it accept a false claim. It does trust that each rule is lowered
 * to mechanisms that lose no solution.
 *
 * The argument: every solution of the puzzle gives a 0/1 point that keeps every row of rules.c. The
 * certificate's rows are among those, but for one that only a single valid solution breaks. Its
 * steps show that no integer point keeps its rows. So the puzzle has no other solution. Variables
 * may be left off the end: no row can then name them, and the rest of the point keeps the rows.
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
    TOKEN_SIZE = 128,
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
    uint64_t bytes, line, token_line; /* so far; at `next`; of `token` */
    bool ended, unreadable;
    char token[TOKEN_SIZE]; /* the last one read */
    bool put_back;          /* it is also the next */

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

/* Records a fault at the last token, unless there is one already. An overflow takes its place. */
void slp_reject(Checker *checker, const char *cause);
void slp_malformed(Checker *checker, const char *cause);
void slp_expected(Checker *checker, const char *what);

#endif
