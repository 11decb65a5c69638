/* A model as a file states it, which is what both readers fill in. A function that returns false or
 * NONE has left a fault, or has failed the budget. */
#ifndef SUDOLP_LP_FILES_STATED_MODEL_H
#define SUDOLP_LP_FILES_STATED_MODEL_H

#include "lp_files/names.h"

enum {
    OBJECTIVE = 0, /* the row that holds the costs */
    REMARK_SIZE = 200
};

typedef struct {
    size_t line;
    char text[REMARK_SIZE];
} Remark;

typedef struct {
    size_t column, line;
    size_t previous; /* the row's entry before this one, or NONE */
    double value;
} StatedEntry;

typedef struct {
    double lower, upper;
    size_t last; /* its last entry, or NONE */
    size_t line; /* that declares it */
} StatedRow;

typedef struct {
    double lower, upper;
    size_t line; /* of its last bound, or else of its first use */
    bool integer, has_lower, has_upper;
} StatedColumn;

typedef struct {
    Budget budget;
    VECTOR(StatedRow) rows;
    VECTOR(StatedColumn) columns;
    VECTOR(StatedEntry) entries;
    Names row_names, column_names;
    double constant;
    bool maximise;
    bool sums_repeats; /* a column may come twice in a row */
    size_t line;       /* that is being read */
    Remark fault;      /* the first; its text is empty if there is none */
    VECTOR(Remark) notes;
} StatedModel;

/* Each text is `before`, the start of `name`, and `after`, at the line that is being read. Of the
 * notes that begin alike only the first is kept. */
bool slp_model_fault(StatedModel *model, const char *before, Span name, const char *after);
void slp_model_note(StatedModel *model, const char *before, Span name, const char *after);

static inline bool slp_model_refuse(StatedModel *model, const char *cause) {
    return slp_model_fault(model, cause, (Span){"", 0}, "");
}

/* A new row with no bounds. */
size_t slp_state_row(StatedModel *model, Span name);

/* The column of that name. A new one is at least 0. */
size_t slp_state_column(StatedModel *model, Span name);

bool slp_state_entry(StatedModel *model, size_t row, size_t column, double value);

/* A bound as files mean it: from 1e30 on it is infinite. */
double slp_as_bound(double value);

void slp_stated_model_free(StatedModel *model);

#endif
