/* Finds the puzzles in nested, named values: JSON, program literals, XML, or the rows of a table
 * under its header. A format parses its own syntax, and tells a Document what it meets. */
#ifndef SUDOLP_READ_FORMATS_DOCUMENT_H
#define SUDOLP_READ_FORMATS_DOCUMENT_H

#include "read/record/reading.h"

enum {
    DEEPEST_NESTING = 64 /* a syntax refuses more */
};

typedef enum {
    VALUE_STRING, /* text whose line ends, if any, were escapes */
    VALUE_LINES,  /* text whose line ends are the file's own */
    VALUE_BARE    /* a number, or a word such as true, null or NA */
} ValueKind;

/* All zero is a document that has not begun. It is part of a format's state. */
typedef struct {
    size_t depth;
} Document;

/* Texts are UTF-8 with their escapes undone, are not folded, and need not outlast the call. Puzzles
 * are handed over to `reading` as soon as nothing later can change them: at the latest when the
 * outermost value ends. A value in an object follows its name; one that does not is unnamed. */
void slp_open_object(Document *document, Reading *reading, uint64_t line);
void slp_open_list(Document *document, Reading *reading, uint64_t line);
void slp_name_value(Document *document, Reading *reading, Span name, uint64_t line);
void slp_add_value(Document *document, Reading *reading, ValueKind kind, Span text, uint64_t line);
void slp_close_value(Document *document, Reading *reading);

/* Adds a raw puzzle, or regions, that the format has made by itself, as the next value. */
void slp_add_raw_value(Document *document, Reading *reading, RawPuzzle *raw);

/* A fault of syntax: one broken record, with no verdict on a puzzle that it may have cut short.
 * Everything that is open is closed, and the document is ready to begin again. */
void slp_break_document(Document *document, Reading *reading, uint64_t line, const char *cause);

void slp_release_document(Budget *budget, Document *document);

#endif
