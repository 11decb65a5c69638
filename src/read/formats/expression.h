/* Works out the value of a literal: what its brackets, rows, calls and transposes amount to. The
 * latest items are held back from the document, since what follows a matrix may still turn it. */
#ifndef SUDOLP_READ_FORMATS_EXPRESSION_H
#define SUDOLP_READ_FORMATS_EXPRESSION_H

#include "read/formats/document.h"
#include "read/syntax/literal.h"

typedef enum {
    ITEM_LIST,
    ITEM_OBJECT,
    ITEM_CLOSE,
    ITEM_NAME,
    ITEM_VALUE,
    ITEM_NOTHING /* a bracket that turned out to mean nothing */
} ItemKind;

typedef struct {
    ItemKind kind;
    ValueKind value;
    uint32_t start, size; /* of `texts` */
    uint64_t line;
} Item;

typedef enum {
    CALL_NONE,
    CALL_OTHER,
    CALL_VECTOR,    /* R's c */
    CALL_MATRIX,    /* fills by columns if it is given R's c */
    CALL_TRANSPOSE, /* or fills by columns whatever it is given */
    CALL_METHOD     /* of the value before it */
} Call;

/* An open bracket. Its places are of `items`, and NONE once the document has them. */
typedef struct {
    size_t first; /* its own item; the next is kept for the start of its first row */
    size_t child; /* where its last value starts */
    size_t children;
    size_t largest, largest_end; /* its longest value */
    size_t option;               /* where the value of an option such as nrow starts */
    uint64_t line;
    Call call;
    char mark;
    bool turned, by_rows, has_vector;
    bool rows, row_due, line_ended;
    bool keyed; /* the next value belongs in the tuple before it */
    bool joins; /* a string that comes next goes on with the last */
} Bracket;

typedef struct {
    VECTOR(Item) items;
    Text texts;
    Bracket open[DEEPEST_NESTING / 2 - 1]; /* each may make two levels; the first is implied */
    size_t depth;
    bool computed; /* it has a loop in it */
} Expression;

void slp_begin_expression(Expression *expression, Budget *budget, uint64_t line);

/* Gives the cause of a fault, or NULL. */
const char *slp_add_token(Expression *expression, Budget *budget, LiteralToken token);

void slp_end_expression(Expression *expression, Budget *budget);

static inline Span slp_item_text(const Expression *expression, const Item *item) {
    const Span rest = slp_after(slp_text(&expression->texts), item->start);
    return (Span){rest.at, slp_min_size(rest.size, item->size)};
}

/* Whether so much is held that the older half can be no part of an open grid. */
bool slp_expression_is_full(const Expression *expression);

/* Gives the first `count` items to a document. */
void slp_pass_items(Expression *expression, size_t count, Document *document, Reading *reading);

#endif
