/* Decimal numbers, whatever the locale. */
#ifndef SUDOLP_LP_FILES_DECIMAL_H
#define SUDOLP_LP_FILES_DECIMAL_H

#include "base/span.h"

/* Reads an unsigned number off the front of the text and returns its length, or 0 if there is none.
 * `marks` are the letters that may start an exponent. */
size_t slp_scan_decimal(Span text, const char *marks, double *value);

#endif
