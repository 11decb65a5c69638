#include "read/records.h"

/* Whether what looks like a row is a small puzzle, of any side that a jigsaw may have. An answer is
 * full, so its few digits cannot be a long row. */
static bool is_whole(const Records *records) {
    const Cells *line = &records->line;
    const Item *item = &records->item;
    const bool field = (item->role == ROLE_PUZZLE || item->role == ROLE_SOLUTION) &&
                       item->ending == ENDS_GRID && records->rows.height == 0;
    if (!item->whole && !field && !records->stated.answers)
        return false;
    const size_t side = slp_square_side(line->count);
    size_t digits = 0;
    for (size_t k = 0; k < line->count; ++k)
        digits += line->at[k] >= 1 && line->at[k] <= side;
    return side >= SUDOLP_MIN_SIDE && (item->whole || field || digits == line->count);
}

static void scan_item(Records *records) {
    const Item *item = &records->item;
    Cells *line = &records->line;
    line->fault = item->fault;
    line->paired = false;
    line->labels.size = 0;
    if (item->fault != NULL) {
        line->kind = LINE_FAULT;
    } else if (item->statements) {
        line->kind = LINE_STATEMENTS;
    } else if (item->text.at == NULL || item->role == ROLE_SKIP || item->role == ROLE_STATUS) {
        line->kind = LINE_TITLE;
    } else if (item->classic) {
        line->kind = LINE_PUZZLE;
    } else {
        slp_scan_line(item->text, &records->stated, line);
        if (line->kind == LINE_ROW && is_whole(records))
            line->kind = LINE_PUZZLE;
    }
}

/* Holds the next text, unless the last item's ending comes first. */
static bool hold_next(Records *records) {
    if (!records->held && records->item.ending == ENDS_NOTHING &&
        slp_next_item(&records->items, &records->item)) {
        scan_item(records);
        records->held = true;
    }
    return records->held;
}

/* An alphabet that is spelled out states the side as well. */
static size_t stated_side(const Records *records) {
    return records->stated.side != 0 ? records->stated.side : strlen(records->stated.symbols);
}

static bool is_row(const Records *records) {
    const Cells *line = &records->line;
    const Rows *rows = &records->rows;
    if (line->kind != LINE_ROW || (rows->height > 0 && records->item.role != records->role))
        return false;
    if (stated_side(records) != 0)
        return line->count != stated_side(records) * stated_side(records);
    /* Amid a grid it is a row all the same, unless the list is one of small puzzles. */
    return !slp_is_small_puzzle(line) || (rows->height > 1 && !slp_rows_are_puzzles(rows));
}

static Row held_row(const Records *records, bool after_gap) {
    const Cells *line = &records->line;
    Row row = {records->item.line,
               slp_min_size(line->count, SUDOLP_MAX_SIDE),
               after_gap,
               line->wordy,
               line->kind == LINE_FILLER,
               {0}};
    memcpy(row.at, line->at, row.count * sizeof(Symbol));
    return row;
}

/* Whether a filler has the length of a row and the blank of one. */
static bool fills(const Row *filler, const Row *row) {
    return filler->count == row->count && slp_row_has(row, filler->at[0]);
}

static bool is_blank_row(const Records *records) {
    if (records->line.kind != LINE_FILLER || records->line.count > SUDOLP_MAX_SIDE)
        return false;
    const Row filler = held_row(records, false);
    for (size_t r = 0; r < records->rows.height; ++r)
        if (fills(&filler, &records->rows.at[r]))
            return true;
    return false;
}

/* A label such as "No. 12" is told from a damaged first row by the length of the next. */
static bool is_label(const Row *first, const Row *next) {
    return first->wordy && (first->count + 1 < next->count || first->count < SUDOLP_MIN_SIDE - 1 ||
                            (first->count > next->count && next->count <= CLASSIC_SIDE));
}

static void add_row(Records *records, bool after_gap) {
    Rows *rows = &records->rows;
    const Row row = held_row(records, after_gap && rows->height > 0);
    if (rows->height == 1 && is_label(&rows->at[0], &row))
        rows->height = 0;
    if (rows->height == 0 && records->fillers > 0 && fills(&records->filler, &row))
        while (rows->height < records->fillers && rows->height + 1 < row.count)
            rows->at[rows->height++] = records->filler;
    records->fillers = 0;
    records->role = records->item.role;
    rows->at[rows->height++] = row;
    rows->at[0].after_gap = false;
    records->held = false;
    if (rows->height == CLASSIC_SIDE)
        slp_trim_margins(rows);
}

static void gather_rows(Records *records) {
    bool gap = false;
    while (!slp_rows_complete(&records->rows) && hold_next(records)) {
        const LineKind kind = records->line.kind;
        if (is_row(records) || is_blank_row(records)) {
            add_row(records, gap);
            gap = false;
        } else if (kind == LINE_EMPTY || kind == LINE_COMMENT || kind == LINE_FRAME ||
                   kind == LINE_FILLER) {
            gap |= kind == LINE_EMPTY;
            records->held = false;
        } else {
            break;
        }
    }
}

static bool row_follows(Records *records) {
    return hold_next(records) && is_row(records) &&
           records->line.count == slp_rows_width(&records->rows);
}

static void draft_single(Records *records, Draft *draft) {
    const Row *row = &records->rows.at[0];
    draft->line = row->line;
    slp_draft_line(draft, row->at, row->count, false);
    slp_drop_rows(&records->rows, 1);
    --records->singles;
}

/* The rows before the last empty line of the grid, or 0 if it has none. */
static size_t last_gap(const Rows *rows) {
    size_t r = rows->height - 1;
    while (r > 0 && !rows->at[r].after_gap)
        --r;
    return r;
}

/* Fillers that were taken for rows, when rows are left over, were spacing after all. */
static bool drop_spacing(Records *records) {
    Rows *rows = &records->rows;
    size_t r = 0;
    while (r < rows->height && !rows->at[r].filler)
        ++r;
    const bool header = slp_may_have_header(rows);
    if ((!header && r == rows->height) || !row_follows(records))
        return false;
    r = header ? 0 : r;
    --rows->height;
    memmove(rows->at + r, rows->at + r + 1, (rows->height - r) * sizeof *rows->at);
    return true;
}

static bool has_filler(const Rows *rows) {
    size_t r = 0;
    while (r < rows->height && rows->at[r].filler)
        ++r;
    while (r < rows->height && !rows->at[r].filler)
        ++r;
    return r < rows->height;
}

/* In a list, digits that are too few for a puzzle are still more likely to be a damaged one. */
static bool is_lone_label(const Records *records) {
    const Row *row = &records->rows.at[0];
    const bool damaged =
        records->listed && row->count >= SUDOLP_MIN_SIDE && row->at[0] <= CLASSIC_SIDE;
    return records->rows.height == 1 && row->wordy && row->count < SMALLEST_PUZZLE && !damaged &&
           records->role != ROLE_PUZZLE;
}

/* False if the rows were only a label. Reading goes past a complete grid only where there is doubt:
 * empty lines may part its bands, or follow a grid that lacks a row, whose count is then made up
 * from the next grid. */
static bool draft_rows(Records *records, Draft *draft) {
    Rows *rows = &records->rows;
    bool doubtful = false;
    gather_rows(records);
    while (slp_rows_complete(rows) && !slp_rows_are_puzzles(rows)) {
        const bool inner = !rows->at[0].filler && has_filler(rows);
        if (!drop_spacing(records))
            break;
        doubtful |= inner;
        gather_rows(records);
    }
    draft->role = records->role;
    if (is_lone_label(records)) {
        rows->height = 0;
        return false;
    }
    records->listed = false;
    if (stated_side(records) == 0 && slp_rows_are_puzzles(rows)) {
        records->singles = rows->height;
        draft_single(records, draft);
    } else if (slp_rows_complete(rows) && last_gap(rows) > 0 && hold_next(records) &&
               is_row(records) && !records->line.wordy) {
        slp_draft_grid(draft, rows, last_gap(rows));
    } else {
        slp_tidy_rows(rows);
        doubtful &= rows->at[0].filler || has_filler(rows);
        slp_draft_grid(draft, rows, rows->height);
        if (doubtful)
            slp_draft_fault(draft, "the grid has too many rows, and its empty ones could be "
                                   "blanks or spacing; write blanks as 0");
    }
    return true;
}

static void note_filler(Records *records) {
    const LineKind kind = records->line.kind;
    if (kind == LINE_FILLER && records->line.count <= SUDOLP_MAX_SIDE) {
        const Row row = held_row(records, false);
        if (records->fillers == 0 || fills(&row, &records->filler) || row.count <= CLASSIC_SIDE) {
            records->fillers = fills(&row, &records->filler) ? records->fillers + 1 : 1;
            records->filler = row;
        }
    } else if (kind != LINE_FRAME && kind != LINE_FILLER) {
        records->fillers = 0;
    }
}

/* Uses up the held line, which is not a row. False if it makes no draft. */
static bool draft_held(Records *records, Draft *draft) {
    const Item *item = &records->item;
    const Cells *line = &records->line;
    records->held = false;
    draft->line = item->line;
    draft->role = item->fault != NULL ? ROLE_PLAIN : item->role;
    note_filler(records);
    if (line->kind == LINE_FAULT) {
        slp_draft_fault(draft, line->fault);
        draft->count = CLASSIC_CELLS;
    } else if (line->kind == LINE_PUZZLE && item->classic) {
        slp_draft_classic(draft, item->text.at);
    } else if (line->kind == LINE_PUZZLE || line->kind == LINE_ROW) {
        slp_draft_line(draft, line->at, line->count, line->paired);
        if (line->labels.size > 0)
            slp_read_labels(&draft->form, line->labels, item->line);
    } else if (line->kind == LINE_STATEMENTS) {
        draft->statements = item->text;
    } else if (line->kind == LINE_KILLER) {
        slp_read_killer(&draft->form, item->text, item->line);
        slp_draft_empty(draft, slp_form_side(&draft->form));
    } else if (line->kind == LINE_MARKS) {
        slp_draft_marks(draft, line->marks, line->count);
    } else if (item->role == ROLE_STATUS && item->text.size > 0) {
        const size_t size = slp_min_size(item->text.size, MESSAGE_SIZE - 1);
        memcpy(draft->message, item->text.at, size);
        draft->message[size] = '\0';
    } else if (item->role == ROLE_PUZZLE && item->text.at != NULL && item->ending == ENDS_GRID) {
        slp_draft_fault(draft, "the puzzle's field has no cells");
    } else {
        return false;
    }
    records->listed = true;
    return true;
}

static bool find_draft(Records *records, Draft *draft) {
    if (records->singles > 0) {
        draft->role = records->role;
        draft_single(records, draft);
        return true;
    }
    for (;;) {
        if (records->rows.height > 0 || (hold_next(records) && is_row(records))) {
            if (draft_rows(records, draft))
                return true;
        } else if (records->held) {
            if (draft_held(records, draft))
                return true;
        } else if (records->item.ending == ENDS_NOTHING) {
            return false;
        } else {
            draft->ends_group = records->item.ending == ENDS_GROUP;
            records->item.ending = ENDS_NOTHING;
            if (draft->ends_group)
                return true;
        }
    }
}

static bool names_solution(Span title) {
    for (Span word; (word = slp_take_field(&title, SEPARATORS "#%*=-")).size > 0;)
        if (slp_role(word, ROLE_PLAIN) == ROLE_SOLUTION)
            return true;
    return false;
}

bool slp_grid_follows(Records *records, bool *titled) {
    size_t gaps = 0;
    if (records->rows.height > 0)
        return true;
    if (records->held)
        scan_item(records); /* it may be a row of labels, now that their side is known */
    while (gaps < 2 && hold_next(records) && records->item.role == ROLE_PLAIN) {
        const LineKind kind = records->line.kind;
        if (!*titled && names_solution(records->item.text)) {
            *titled = true;
            gaps = 0;
        }
        if (is_row(records) || (*titled && (kind == LINE_PUZZLE || kind == LINE_ROW)))
            return true;
        if (kind > LINE_TITLE && kind != LINE_FILLER)
            break;
        gaps += kind == LINE_EMPTY;
        note_filler(records);
        records->held = false;
    }
    return false;
}

bool slp_next_draft(Records *records, Draft *draft) {
    slp_clear_draft(draft);
    return find_draft(records, draft) && records->items.lines.error == SUDOLP_OK;
}
