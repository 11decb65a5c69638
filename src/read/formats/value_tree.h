/* Nested, named values in memory. They lie in the order of their text, so all that is in a value
 * follows it directly, and the last ones can be dropped by making the arrays shorter. */
#ifndef SUDOLP_READ_FORMATS_VALUE_TREE_H
#define SUDOLP_READ_FORMATS_VALUE_TREE_H

#include "read/formats/names.h"
#include "read/record/raw_puzzle.h"

typedef enum {
    VALUE_STRING, /* text whose line ends, if any, were escapes */
    VALUE_LINES,  /* text whose line ends are the file's own */
    VALUE_BARE,   /* a number, or a word such as true, null or NA */
    VALUE_RAW,    /* what a format has made by itself */
    VALUE_LIST,
    VALUE_OBJECT
} ValueKind;

/* Pointers and spans last until the tree next changes. */
typedef struct {
    ValueKind kind;
    NameKind name_kind;
    Span name, text;
    uint64_t line;
    size_t extent;  /* how many values it is made of, itself included */
    RawPuzzle *raw; /* the tree's, until someone takes it and leaves NULL */
    bool partial;   /* it was too large to be kept whole */
} Value;

/* All zero is empty. */
typedef struct {
    VECTOR(Value) values;
    Text bytes;       /* each value's name, and then its text */
    size_t name_size; /* of the last bytes, which name the next value */
} ValueTree;

#define FOR_MEMBERS(member, parent)                                                                \
    for (Value * (member) = (parent) + 1; (member) < (parent) + (parent)->extent;                  \
         (member) += (member)->extent)

void slp_name_next_value(Budget *budget, ValueTree *tree, Span name);

/* Adds a value with nothing in it; its owner sets `extent` later. NULL if memory has run out. */
Value *slp_push_value(Budget *budget, ValueTree *tree, ValueKind kind, Span text, uint64_t line);

/* The memory that the values from a place on take up. */
size_t slp_tree_bytes(const ValueTree *tree, size_t first);

/* Drops the values from a place on. */
void slp_cut_tree(RawPool *pool, ValueTree *tree, size_t first);

void slp_release_tree(Budget *budget, ValueTree *tree);

static inline bool slp_is_text(const Value *value) {
    return value->kind <= VALUE_BARE;
}

size_t slp_count_members(Value *parent);

/* The first member that has one of some names, as slp_is_named compares them; or NULL. */
Value *slp_member(Value *object, const char *names);

/* Whether a value, which may be NULL, is a whole number. */
bool slp_value_number(const Value *value, size_t *number);

/* Whether a value is true, 1 or a word for that. */
bool slp_value_is_true(const Value *value);

/* Whether a value has nothing in it but false, null, 0 and empty texts. */
bool slp_value_is_void(const Value *value);

#endif
