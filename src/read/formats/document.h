/* Finds the puzzles in nested, named values: JSON, program literals, XML, or the rows of a table
 * under its header. A format parses its own syntax, and tells a Document what it meets. */
#ifndef SUDOLP_READ_FORMATS_DOCUMENT_H
#define SUDOLP_READ_FORMATS_DOCUMENT_H

#include "read/formats/value_grid.h"

enum {
    DEEPEST_NESTING = 64 /* a syntax refuses more */
};

/* An object or list that is open. */
typedef struct {
    size_t value;     /* its place in the tree */
    size_t gathered;  /* the place of its first member that `scope` does not yet cover */
    RawPuzzle *scope; /* what it says of all the puzzles in it, once some have left; or NULL */
    bool answered;    /* puzzles in it have been handed over */
    bool refused;     /* it is one grid, and too large, so the rest of it is dropped */
} OpenValue;

/* All zero is a document that has not begun. It is part of a format's state. */
typedef struct {
    size_t depth;
    OpenValue open[DEEPEST_NESTING];
    size_t excess; /* values that are open past those, and ignored */
    ValueTree tree;
    Workspace workspace;
    bool seen; /* some puzzle has been handed over */
} Document;

/* Texts are UTF-8 with their escapes undone, are not folded, and need not outlast the call. Puzzles
 * are handed over to `reading` as soon as nothing later can change them: at the latest when the
 * outermost value ends. A value in an object follows its name; one that does not is unnamed. */
void slp_open_object(Document *document, Reading *reading, uint64_t line);
void slp_open_list(Document *document, Reading *reading, uint64_t line);
void slp_name_value(Document *document, Reading *reading, Span name, uint64_t line);
void slp_add_value(Document *document, Reading *reading, ValueKind kind, Span text, uint64_t line);
void slp_close_value(Document *document, Reading *reading);

/* Where the innermost open value starts. There must be one. */
uint64_t slp_innermost_line(const Document *document);

/* Adds a raw puzzle, or regions, that the format has made by itself, as the next value. */
void slp_add_raw_value(Document *document, Reading *reading, RawPuzzle *raw);

/* A fault of syntax: one broken record, with no verdict on a puzzle that it may have cut short.
 * Everything that is open is closed, and the document is ready to begin again. */
void slp_break_document(Document *document, Reading *reading, uint64_t line, const char *cause);

/* A fault of syntax after which the list that is open at a depth, from 1, goes on. A broken record
 * takes the place of all that is open in it. */
void slp_break_element(Document *document, Reading *reading, size_t depth, uint64_t line,
                       const char *cause);

void slp_release_document(Budget *budget, Document *document);

#endif
