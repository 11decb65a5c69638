#include "verify/checker.h"

#include <stdio.h>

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
                   (unsigned long long)checker->token_line, part, cause);
}

void slp_reject(Checker *checker, const char *cause) {
    fail(checker, SUDOLP_VERDICT_REJECTED,
         checker->overflow ? "a number does not fit in 64 bits, so it cannot be checked" : cause);
}

void slp_malformed(Checker *checker, const char *cause) {
    fail(checker, SUDOLP_VERDICT_MALFORMED, cause);
}

void slp_expected(Checker *checker, const char *what) {
    char cause[128];
    if (checker->token[0] == '\0')
        (void)snprintf(cause, sizeof cause, "expected %s, but the file ends", what);
    else
        (void)snprintf(cause, sizeof cause, "expected %s, not '%.24s'", what, checker->token);
    slp_malformed(checker, cause);
}
