/* Names, numbered in the order they are added, and found again by hashing. */
#ifndef SUDOLP_LP_FILES_NAMES_H
#define SUDOLP_LP_FILES_NAMES_H

#include "base/memory.h"
#include "base/span.h"

/* All zero is empty. */
typedef struct {
    VECTOR(char) text;     /* the names, each ended by '\0' */
    VECTOR(size_t) starts; /* [names] in `text` */
    VECTOR(size_t) slots;  /* a name's number, or NONE; never more than half full */
} Names;

/* The number of the latest name that is spelt so, or NONE. */
size_t slp_names_find(const Names *names, Span name);

/* False if the budget has failed. */
bool slp_names_add(Names *names, Budget *budget, Span name);

/* It lasts until the next name is added. */
Span slp_names_at(const Names *names, size_t number);

void slp_names_free(Names *names, Budget *budget);

#endif
