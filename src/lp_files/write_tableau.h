/* A tableau as a table, by the names of its variables. */
#ifndef SUDOLP_LP_FILES_WRITE_TABLEAU_H
#define SUDOLP_LP_FILES_WRITE_TABLEAU_H

#include "base/writer.h"
#include "lp_files/plain_tableau.h"

enum {
    TERMINAL_COLUMNS = 80,
    TALLEST_TABLEAU = 100
};

/* How the model's author speaks of it. */
typedef struct {
    /* Of a column or, counted after the columns, a row. It lasts until the next call. */
    const char *(*name)(void *context, size_t variable);
    void *context;
    const char *objective; /* NULL where it is constant, and so not worth showing */
    bool maximise;         /* the simplex has the negated costs */
    double constant;       /* in the author's objective */
} Wording;

typedef struct {
    char text[64];
} Figure;

/* A short decimal, or else a simple fraction, or else six digits; in no locale's style. */
Figure slp_figure(double value);

/* The author's objective, and its rate of change, from those of the simplex. */
static inline double slp_worded_rate(const Wording *wording, double rate) {
    return wording->maximise ? -rate : rate;
}

static inline double slp_worded_objective(const Wording *wording, double objective) {
    return slp_plain_sum(slp_worded_rate(wording, objective), wording->constant);
}

/* Brackets the pivot of `move`, if it has one. False, with nothing written, if it does not fit. */
bool slp_write_tableau(Writer *writer, const PlainTableau *plain, const Wording *wording,
                       const Move *move);

#endif
