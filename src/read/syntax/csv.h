/* CSV as RFC 4180 has it, with any separator. Spaces around a field are no part of it, and a quote
 * that does not enclose a whole field is an ordinary character. */
#ifndef SUDOLP_READ_SYNTAX_CSV_H
#define SUDOLP_READ_SYNTAX_CSV_H

#include "read/text/input.h"

/* In the order to try them: where semicolons part the fields, commas may be decimal points. */
#define CSV_SEPARATORS ";\t,|"

/* Its spans are of the input's window, and last as long as those do. */
typedef struct {
    Span text; /* without the last line end */
    char separator;
    const char *fault; /* or NULL */
} CsvRow;

/* The row that starts `*offset` bytes ahead; `*offset` moves to the next. Nothing is used up. False
 * at the end of the input. A quote that is never closed takes only the rest of its line. */
bool slp_peek_csv_row(Input *input, size_t *offset, char separator, CsvRow *row);

/* Uses up a row that was peeked at the front of the input, also one that is too long. */
void slp_skip_csv_row(Input *input, const CsvRow *row);

/* Takes the next field off the front of a row, without its quotes; those in it are still doubled.
 * False once there are no more. */
bool slp_take_csv_field(CsvRow *row, Span *field);

/* A field with its doubled quotes made single, in `room` if it has any. */
Span slp_csv_text(Budget *budget, Text *room, Span field);

/* The separator that a line such as Excel's `sep=;` states, or '\0'. */
char slp_stated_separator(Span line);

#endif
