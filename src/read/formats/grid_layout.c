#include "read/formats/grid_layout.h"

enum {
    MOST_LEADING_RULES = 3,
    WIDEST_PLACE = 6 /* in a Markdown table */
};

typedef enum {
    KEEP_ALL,
    DROP_HEADER,  /* the first row is a ruler, or the empty head of a table */
    DROP_FILLERS, /* they are spacing */
    DROP_BOTH
} Dropping;

/* One way to read the lines. */
typedef struct {
    GridLines *lines;
    const Columns *columns; /* NULL if each line is read by itself */
    Dropping dropping;
    Alignment alignment;
    size_t first; /* the first line that is surely a row */
} Trial;

size_t slp_odd_rows(const Grid *grid) {
    size_t odd = 0;
    for (size_t r = 0; r < grid->height; ++r)
        odd += grid->rows[r].count != grid->width;
    return odd;
}

static void add_row(Grid *grid, const GridRow *row, size_t line) {
    size_t votes = 0;
    grid->lines[grid->height] = line;
    grid->rows[grid->height++] = *row;
    grid->end = line + 1;
    if (row->count == grid->width)
        return;
    for (size_t r = 0; r < grid->height; ++r)
        votes += grid->rows[r].count == row->count;
    const size_t held = grid->height - slp_odd_rows(grid);
    if (votes > held || (votes == held && row->count > grid->width))
        grid->width = row->count;
}

static bool row_has(const GridRow *row, Symbol symbol) {
    for (size_t k = 0; k < row->count; ++k)
        if (row->at[k] == symbol)
            return true;
    return false;
}

static bool has_bars(const GridRow *row) {
    for (size_t k = 1; k < row->count; ++k)
        if (row->bar_before[k])
            return true;
    return false;
}

/* Whether rows near the first have a mark for their blanks. */
static bool is_blank_mark(const Trial *trial, Symbol mark, size_t width) {
    for (size_t k = trial->first, rows = 0, gaps = 0; rows < width && gaps < 2; ++k) {
        const GridLine *line = slp_grid_line(trial->lines, k);
        if (line->kind <= LINE_TEXT || (line->kind == LINE_ROW && row_has(&line->row, mark)))
            return line->kind == LINE_ROW;
        rows += line->kind == LINE_ROW;
        gaps = line->kind == LINE_EMPTY ? gaps + 1 : 0;
    }
    return false;
}

/* What a line is in this trial. A filler that is no row becomes a rule, and a row that does not fit
 * the columns has no cells. */
static LineKind look_at(Trial *trial, size_t k, size_t width, GridRow *row) {
    const GridLine *line = slp_grid_line(trial->lines, k);
    const Columns *columns = trial->columns;
    const bool spacing = trial->dropping >= DROP_FILLERS;
    *row = line->row;
    if (columns != NULL && line->kind != LINE_END && line->kind != LINE_RULE) {
        const Span text = slp_grid_text(trial->lines, line);
        Alignment alignment = trial->alignment;
        if (slp_scan_columns(text, columns, &alignment, row) &&
            (columns->boxes > 1 || !alignment.spaces || text.size == columns->width)) {
            trial->alignment = alignment;
            return spacing && slp_is_filler(row) ? LINE_RULE : LINE_ROW;
        }
        *row = line->row;
        row->count = line->kind == LINE_ROW && (row->wordy || slp_is_ruler(row)) ? row->count : 0;
        row->wordy = row->count > 0;
    }
    if (line->kind != LINE_FILLER)
        return line->kind;
    const bool fills = !spacing && row->count == width && width > 0 &&
                       (row->at[0] == SYMBOL_EMPTY || is_blank_mark(trial, row->at[0], width));
    return fills ? LINE_ROW : LINE_RULE;
}

/* Rows with a label each are complete while they are one short of a square. */
static bool is_labelled(const Grid *grid) {
    const size_t first = slp_is_ruler(&grid->rows[0]);
    const Symbol start = grid->rows[first].at[0];
    if (grid->height - first + 1 != grid->width || grid->width <= SUDOLP_MIN_SIDE)
        return false;
    for (size_t r = first; r < grid->height; ++r)
        if (grid->rows[r].at[0] != start + r - first)
            return false;
    return start <= 1 || slp_letter(start) == 1;
}

static bool is_complete(const Grid *grid) {
    return grid->height == WIDEST_ROW ||
           (grid->width >= SUDOLP_MIN_SIDE && grid->height >= grid->width);
}

/* A first column that counts up may be cells after all. One more row shows that, unless it starts
 * the next labelled grid. */
static bool outgrows_labels(const Grid *grid, const GridRow *row) {
    const GridRow *first = &grid->rows[slp_is_ruler(&grid->rows[0])];
    return row->count == grid->width && (row->at[0] == grid->rows[grid->height - 1].at[0] + 1 ||
                                         (row->at[0] != first->at[0] && !row->wordy &&
                                          !slp_is_ruler(row) && !slp_is_filler(row)));
}

/* Amid a grid, a line of about its width is a row, however wordy; and a small puzzle is none. */
static bool belongs(const Grid *grid, const GridRow *row) {
    if (is_labelled(grid))
        return outgrows_labels(grid, row);
    if (row->count + 1 >= grid->width && row->count <= grid->width + 1)
        return true;
    return (!row->wordy || slp_is_ruler(&grid->rows[grid->height - 1]) || has_bars(row)) &&
           (slp_small_side(row->count) == 0 || 2 * grid->width > row->count);
}

/* Two rules in a row close one frame and open the next. */
static void count_followers(Trial *trial, Grid *grid) {
    GridRow row;
    for (size_t k = grid->end, rules = 0; grid->followers < grid->height && rules < 2; ++k) {
        const LineKind kind = look_at(trial, k, grid->width, &row);
        const bool like =
            row.count == grid->width ||
            (!row.wordy && (row.count == 0 || has_bars(&row) ||
                            (row.count + 2 > grid->width && row.count < grid->width + 2)));
        if (kind == LINE_RULE)
            rules += slp_grid_line(trial->lines, k)->kind == LINE_RULE;
        else if (kind != LINE_ROW || !like || (grid->headed && slp_is_ruler(&row)))
            break;
        else if (!slp_is_filler(&row) || grid->followers > 0 || rules == 0)
            ++grid->followers, rules = 0;
    }
}

/* False if a row does not fit the columns, or the first is no header though it is to be dropped. */
static bool gather(Trial *trial, Grid *grid) {
    const size_t expected = slp_grid_line(trial->lines, trial->first)->row.count;
    bool header = trial->dropping == DROP_HEADER || trial->dropping == DROP_BOTH;
    grid->height = grid->width = grid->end = grid->followers = 0;
    grid->headed = header;
    for (size_t k = 0; !is_complete(grid); ++k) {
        GridRow row;
        const LineKind kind = look_at(trial, k, k < trial->first ? expected : grid->width, &row);
        if (kind <= LINE_TEXT ||
            (kind == LINE_ROW && row.count > 0 && grid->height > 0 && !belongs(grid, &row)))
            break;
        if (kind != LINE_ROW)
            continue;
        if (header ? !slp_is_filler(&row) && !slp_is_ruler(&row)
                   : row.count == 0 || (trial->columns != NULL && row.wordy && grid->height == 0))
            return false;
        if (header)
            grid->width = slp_is_filler(&row) ? row.count : 0;
        else if (trial->columns != NULL && row.wordy)
            break;
        else
            add_row(grid, &row, k);
        header = false;
    }
    if (grid->height > 0 && is_complete(grid))
        count_followers(trial, grid);
    return grid->height > 0;
}

typedef enum {
    FIT_NONE,
    FIT_RAGGED,
    FIT_SHORT,  /* its rows are even, but too few */
    FIT_SQUARE, /* but more rows follow */
    FIT_EXACT
} Fit;

static Fit fit_of(const Grid *grid) {
    const bool labelled = grid->height > 1 && is_labelled(grid);
    if (slp_odd_rows(grid) > (size_t)(labelled && slp_is_ruler(&grid->rows[0])))
        return FIT_RAGGED;
    if (!is_complete(grid) && !labelled)
        return FIT_SHORT;
    return grid->followers > 0 ? FIT_SQUARE : FIT_EXACT;
}

static bool has_written_blanks(const Grid *grid) {
    for (size_t r = 0; r < grid->height; ++r)
        for (size_t k = 0; k < grid->rows[r].count; ++k)
            if (slp_may_be_blank(grid->rows[r].at[k]) && grid->rows[r].at[k] != SYMBOL_EMPTY)
                return true;
    return false;
}

typedef struct {
    Trial trial;
    Grid *best, *spare;
    Fit fit;
} Search;

/* Cells in every second column are spaced, and no grid of twice the side. */
static bool skips_columns(const Trial *trial) {
    const Columns *columns = trial->columns;
    return columns != NULL && columns->pitch == 1 && columns->cells > 2 &&
           slp_count_bits(trial->alignment.parities) < 2;
}

/* Rows are dropped only if that makes the grid exact. */
static void try_layout(Search *search, const Columns *columns) {
    Trial *trial = &search->trial;
    trial->columns = columns;
    for (int dropping = KEEP_ALL; dropping <= DROP_BOTH && search->fit < FIT_EXACT; ++dropping) {
        trial->dropping = (Dropping)dropping;
        trial->alignment = (Alignment){0};
        const bool gathered = gather(trial, search->spare) && !skips_columns(trial);
        const Fit fit = gathered ? fit_of(search->spare) : FIT_NONE;
        if (fit > search->fit && (dropping == KEEP_ALL || fit == FIT_EXACT) &&
            (columns == NULL || search->spare->height > 2)) {
            const Grid *found = search->spare;
            memcpy(search->best, found, offsetof(Grid, rows) + found->height * sizeof *found->rows);
            search->fit = fit;
        }
    }
}

/* The fewer cells a box has, the fewer places its digits can have fitted by chance. */
static void try_boxes(Search *search, Columns columns) {
    for (columns.cells = 1; columns.cells <= columns.width; ++columns.cells)
        for (columns.pitch = 1; columns.pitch <= WIDEST_PLACE; ++columns.pitch) {
            const size_t side = columns.boxes * columns.cells;
            const size_t extent = columns.cells * columns.pitch;
            if (side >= SUDOLP_MIN_SIDE && side <= SUDOLP_MAX_SIDE && extent + 1 >= columns.width &&
                extent <= columns.width + (columns.pitch > 1) &&
                (columns.pitch > 1 || extent == columns.width))
                try_layout(search, &columns);
        }
}

/* Without bars, only rows at their exact width can have spaces for blanks. A lone bar does not show
 * whether the first box has lost the margin that the second has. */
static void try_columns(Search *search, size_t k) {
    GridLines *lines = search->trial.lines;
    const Span text = slp_grid_text(lines, slp_grid_line(lines, k));
    const size_t bars = slp_count_character(text, '|'), first = slp_find(text, "|");
    const size_t second = bars > 1 ? slp_find(slp_after(text, first + 1), "|") : first;
    const size_t size = text.size, filled = slp_trim(text, " ").size;
    const size_t end = slp_run(text, " ") + filled, cells = (filled + 1) / 2;
    if (bars > 2)
        try_boxes(search, (Columns){first + 1, second, bars - 1, 0, 0, true});
    if (bars == 1)
        try_boxes(search, (Columns){NONE, first + 1, 2, 0, 0, false});
    if (bars > 0)
        try_boxes(search, (Columns){first - second, second, bars + 1, 0, 0, false});
    if (bars == 0 && (size == CLASSIC_SIDE || size == 2 * CLASSIC_SIDE - 1))
        try_layout(search, &(Columns){0, size, 1, CLASSIC_SIDE, 1 + (size > CLASSIC_SIDE), false});
    if (bars == 0 && cells > CLASSIC_SIDE && cells <= SUDOLP_MAX_SIDE)
        try_layout(search, &(Columns){end - 2 * cells, 2 * cells, 1, cells, 2, false});
    for (size_t pitch = 2; bars == 0 && pitch <= 4; ++pitch)
        if (size % pitch == 0 && size / pitch >= SUDOLP_MIN_SIDE && size / pitch <= SUDOLP_MAX_SIDE)
            try_layout(search, &(Columns){0, size, 1, size / pitch, pitch, false});
}

/* The first line from `k` on that is surely a row, or NONE. */
static size_t find_row(GridLines *lines, size_t k) {
    for (size_t rules = 0, fillers = 0; fillers < SUDOLP_MAX_SIDE; ++k) {
        const LineKind kind = slp_grid_line(lines, k)->kind;
        rules = kind == LINE_RULE ? rules + 1 : 0;
        fillers += kind == LINE_FILLER;
        if (kind == LINE_ROW)
            return k;
        if (kind < LINE_RULE || rules > MOST_LEADING_RULES)
            break;
    }
    return NONE;
}

/* Empty lines or two rules may part the bands of a grid, or follow one that lacks a row. In that
 * case the count has been made up from the next grid. */
static void end_at_gap(GridLines *lines, Grid *grid) {
    for (size_t r = grid->height; grid->followers > 0 && r-- > 1;)
        for (size_t k = grid->lines[r - 1]; k < grid->lines[r]; ++k)
            if (slp_grid_line(lines, k)->kind == LINE_EMPTY ||
                (grid->followers > 0 && grid->followers < grid->height &&
                 slp_grid_line(lines, k)->kind == LINE_RULE &&
                 slp_grid_line(lines, k + 1)->kind == LINE_RULE)) {
                grid->height = r;
                grid->end = grid->lines[r - 1] + 1;
                grid->followers = 0;
            }
}

void slp_find_grid(GridLines *lines, Grid *grid, Grid *spare) {
    Search search = {{.lines = lines, .first = find_row(lines, 0)}, grid, spare, FIT_NONE};
    const size_t first = search.trial.first;
    grid->height = 0;
    if (first == NONE)
        return;
    try_layout(&search, NULL);
    const bool written = has_written_blanks(grid);
    if (search.fit < FIT_SQUARE || !written) {
        /* A count of clues may make a square by chance, so columns win a tie. */
        search.fit = written || search.fit == FIT_NONE ? search.fit : (Fit)(search.fit - 1);
        try_columns(&search, first);
        if (slp_is_ruler(&slp_grid_line(lines, first)->row) && find_row(lines, first + 1) != NONE)
            try_columns(&search, find_row(lines, first + 1));
    }
    end_at_gap(lines, grid);
}
