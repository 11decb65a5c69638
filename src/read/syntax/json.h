/* A pull parser of JSON, as RFC 8259 defines it. */
#ifndef SUDOLP_READ_SYNTAX_JSON_H
#define SUDOLP_READ_SYNTAX_JSON_H

#include "read/text/input.h"

typedef enum {
    JSON_OBJECT,
    JSON_ARRAY,
    JSON_CLOSE, /* of either */
    JSON_KEY,
    JSON_STRING,
    JSON_BARE, /* a number, true, false or null */
    JSON_FAULT
} JsonToken;

typedef enum {
    JSON_CUT_SHORT,
    JSON_TOO_DEEP,
    JSON_OPEN_STRING,
    JSON_BAD_STRING, /* an unknown escape, or a control character */
    JSON_BAD_WORD,
    JSON_TRAILING_COMMA,
    JSON_UNEXPECTED /* the character at the parser's place */
} JsonFault;

typedef enum {
    JSON_DUE_VALUE,
    JSON_DUE_FIRST, /* member or element, or the closing bracket */
    JSON_DUE_COLON,
    JSON_DUE_COMMA /* or the closing bracket */
} JsonDue;

/* A copy whose `text` is set to NULL looks ahead, and leaves the original as it is. */
typedef struct {
    Input *input;
    Text *text;       /* gets each key and value; if NULL, no input is used up either */
    size_t offset;    /* of the parser's place, in the input that is at hand */
    uint64_t line;    /* of the last token, unless looking ahead */
    size_t indent;    /* of the last token if it was the first of its line, or NONE */
    char last;        /* the first character of the token or mark before the parser's place */
    size_t depth;     /* at most 64 */
    uint64_t objects; /* bit k is set if the bracket open at depth k is an object's */
    JsonDue due;
    JsonFault fault;
    const char *cause; /* of the fault, for a message */
} JsonParser;

JsonParser slp_start_json(Input *input, Text *text);

/* The value is over when `depth` is back at 0, and nothing past it has then been waited for. A
 * token is used up by the next call, so until then the input still starts with it. */
JsonToken slp_next_json(JsonParser *parser);

/* After a fault, goes on in the list that is open at a depth: an element or its end comes next. */
void slp_resume_json(JsonParser *parser, size_t depth);

/* Uses up the input as far as it has been parsed. */
void slp_settle_json(JsonParser *parser);

/* The character at the parser's place, or '\0' at the end of the input. */
char slp_peek_json(const JsonParser *parser);

#endif
