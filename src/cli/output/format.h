/* The formats that --format names. */
#ifndef SUDOLP_CLI_OUTPUT_FORMAT_H
#define SUDOLP_CLI_OUTPUT_FORMAT_H

#include <stdio.h>

typedef enum {
    FORMAT_AUTO,
    FORMAT_GRID,
    FORMAT_LINE,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_LINK,
    FORMAT_SVG, /* this and the rest are documents, of which an output holds one */
    FORMAT_HTML,
    FORMAT_MPS,
    FORMAT_LP,
    FORMAT_MTX
} Format;

/* Sets of formats. */
enum {
    AS_GRID = 1 << FORMAT_GRID,
    AS_LINE = 1 << FORMAT_LINE,
    AS_JSON = 1 << FORMAT_JSON,
    AS_CSV = 1 << FORMAT_CSV,
    AS_LINK = 1 << FORMAT_LINK,
    AS_SVG = 1 << FORMAT_SVG,
    AS_HTML = 1 << FORMAT_HTML,
    AS_MODEL = 1 << FORMAT_MPS | 1 << FORMAT_LP | 1 << FORMAT_MTX,
    AS_TEXT = AS_GRID | AS_LINE | AS_JSON | AS_CSV
};

/* The names of the formats, in the order of Format, as a|b|c. */
extern const char FORMATS[];

/* A set of formats, as a|b|c. */
void print_formats(FILE *file, unsigned formats);

#endif
