/* The words beside a puzzle on its line: its id, and whatever could change its verdict. */
#ifndef SUDOLP_READ_FORMATS_LINE_REMARKS_H
#define SUDOLP_READ_FORMATS_LINE_REMARKS_H

#include "read/formats/line_scan.h"

/* `line` is what was scanned, and `unfolded` the same as it was written. */
void slp_read_line_remarks(RawPuzzle *raw, const LineScan *scan, Span line, Span unfolded);

#endif
