/* The cells of a web page: what their tags say of them, and the grid that they make. */
#ifndef SUDOLP_READ_FORMATS_HTML_CELLS_H
#define SUDOLP_READ_FORMATS_HTML_CELLS_H

#include "read/record/matrix.h"
#include "read/syntax/markup.h"

typedef struct {
    uint64_t line;
    Symbol symbol;
    size_t row;       /* of its table */
    size_t place;     /* its rank in the order of rows, if its tag says; or NONE */
    bool locked;      /* an input that cannot be changed */
    bool open;        /* an input that can */
    const char *lost; /* what else it has that is not read, or NULL */
} PageCell;

typedef VECTOR(PageCell) PageCells;

typedef enum {
    WRAPPER_NONE,
    WRAPPER_UNNAMED,
    WRAPPER_ROW,
    WRAPPER_BOX
} Wrapper;

/* Cells that follow each other, in no table of their own. All zero is empty. */
typedef struct {
    PageCells cells;
    Wrapper next;                   /* the group that starts with the next cell */
    size_t groups[WRAPPER_BOX + 1]; /* how many of each kind have started */
} CellRun;

bool slp_is_cell_tag(const Markup *markup);
Wrapper slp_wrapper(const Markup *markup);

/* Whether an element within a cell holds something other than its digit, such as pencil marks. */
bool slp_is_beside_digit(const Markup *markup);

/* Whether a tag that may hold a grid says, as in class="killer", that it has more rules. */
bool slp_names_variant(const Markup *markup);

/* Marks a cell if its tag, or one within it, has an attribute that may state a rule. */
void slp_check_page_cell(PageCell *cell, const Markup *markup);

/* The cell that a start tag begins. Its symbol is the one that an attribute gives it. */
PageCell slp_start_page_cell(const Markup *markup);

/* Adds to a cell what an element within it says, or its text. */
void slp_merge_page_cell(PageCell *cell, const PageCell *inner);
void slp_end_page_cell(PageCell *cell, Span text);

/* Where some inputs are locked, the digits in the others are a player's, and are taken out. That
 * and all else that is not read becomes a note. */
void slp_settle_page_cells(RawPuzzle *raw, PageCells *cells);

void slp_add_to_run(Budget *budget, CellRun *run, PageCell cell);

/* `matrix` is working space. */
void slp_set_run(RawPuzzle *raw, CellRun *run, Matrix *matrix);

#endif
