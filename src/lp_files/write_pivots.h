/* Tells the simplex's moves as a textbook would: the tableau while it fits, then a sentence. */
#ifndef SUDOLP_LP_FILES_WRITE_PIVOTS_H
#define SUDOLP_LP_FILES_WRITE_PIVOTS_H

#include "lp_files/write_tableau.h"

enum {
    LONGEST_TOLD_NAME = 255
};

/* A pivot or a bound flip, in the author's names and units. */
typedef struct {
    char entering[LONGEST_TOLD_NAME + 1], leaving[LONGEST_TOLD_NAME + 1]; /* the same in a flip */
    double from, to;  /* the leaving variable's value, and the bound where it comes to rest */
    double pivot;     /* 1 in a flip */
    double cost;      /* the entering variable's reduced cost, in the costs of its phase */
    double ratio;     /* the least of the ratio test; NaN where there was none */
    double objective; /* after the move */
    char sentence[LONGEST_PRINT];
} Exchange;

/* The caller sets the first two fields, and the rest start as zero. A log serves one model. */
typedef struct {
    Writer *writer;
    Wording wording;

    PlainTableau plain;
    uint64_t pivots;
    bool has_heading; /* the phase under way has been named */
    bool said_too_large, out_of_memory;
} PivotLog;

/* The `see` of a MoveObserver whose context is a PivotLog. */
void slp_log_move(void *context, const Simplex *simplex, const Move *move);

/* Follows a move as slp_log_move does, but writes nothing. True if it has filled in `exchange`. */
bool slp_follow_move(PivotLog *log, const Simplex *simplex, const Move *move, Exchange *exchange);

/* Frees the log's memory, and says whether it had enough. */
sudolp_error slp_finish_log(PivotLog *log);

#endif
