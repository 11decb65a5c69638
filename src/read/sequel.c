#include "read/sequel.h"

void slp_pair_drafts(Draft *puzzle, const Draft *solution) {
    if (solution->side != puzzle->side || puzzle->numbered)
        return;
    memcpy(puzzle->cells + puzzle->count, solution->cells, puzzle->count * sizeof(Symbol));
    puzzle->paired = true;
}

/* Past side 9, 0 may be a digit. */
static bool is_full(const Draft *draft) {
    size_t zeros = 0;
    for (size_t cell = 0; cell < draft->count; ++cell) {
        if (slp_is_blank(draft->cells[cell]))
            return false;
        zeros += draft->cells[cell] == 0;
    }
    return zeros <= (draft->side > CLASSIC_SIDE ? draft->side : 0);
}

/* A grid that goes against most of the clues answers some other puzzle, as at the back of a book.
 * One with a few slips is a wrong solution, which `check` must get to see. */
static bool answers(const Draft *grid, const Draft *puzzle) {
    if (grid->message[0] != '\0' || puzzle->message[0] != '\0' || grid->side != puzzle->side ||
        grid->paired || grid->marked || puzzle->paired || !is_full(grid) || is_full(puzzle))
        return false;
    size_t clues = 0, kept = 0;
    for (size_t cell = 0; cell < puzzle->count; ++cell) {
        const bool clue = !slp_may_be_blank(puzzle->cells[cell]);
        clues += clue;
        kept += clue && grid->cells[cell] == puzzle->cells[cell];
    }
    return 2 * kept >= clues;
}

bool slp_read_after_grid(Records *records, Draft *puzzle, Draft *next) {
    while (!puzzle->paired) {
        const bool mapped = puzzle->form.regions.line != 0;
        bool titled = false;
        records->stated.map_side = mapped ? 0 : puzzle->side;
        const bool found = slp_grid_follows(records, &titled) && slp_next_draft(records, next);
        records->stated.map_side = 0;
        if (!found)
            return false;
        if (next->is_map && next->gridded && !mapped) {
            slp_merge_form(&puzzle->form, &next->form);
            continue;
        }
        if (!titled || next->ends_group)
            return true;
        slp_draft_keep_digits(next);
        if (!answers(next, puzzle))
            return true;
        slp_pair_drafts(puzzle, next);
        break;
    }
    return false;
}

/* A quick test that puzzles fail, as they have many blanks. */
static bool may_be_labels(Span text, size_t side) {
    enum {
        GLANCE = 32
    };
    if (text.size < GLANCE || side * side < GLANCE)
        return true;
    unsigned char blanks = 0; /* no early exit, so that the loop is vectorised */
    for (size_t k = 0; k < GLANCE; ++k)
        blanks = (unsigned char)(blanks + ((text.at[k] == '.') | (text.at[k] == '0')));
    return blanks <= side;
}

static bool take_labels(Draft *puzzle, Span text, uint64_t line) {
    text = slp_trim(text, " \t");
    if (slp_count_character(text, ' ') > 0 || !slp_is_region_word(text, puzzle->side))
        return false;
    slp_read_labels(&puzzle->form, text, line);
    return true;
}

/* A client on a pipe must get its answer without sending more. So the next line is waited for only
 * amid a large block of input, where it has begun or the puzzle before had such a line. */
void slp_read_after_line(Records *records, Draft *puzzle) {
    Lines *lines = &records->items.lines;
    if (records->rows.height > 0 || records->items.syntax != SYNTAX_PLAIN)
        return;
    if (records->held) {
        records->held = records->item.text.at == NULL ||
                        !take_labels(puzzle, records->item.text, records->item.line);
        return;
    }
    const Span rest = slp_unread(lines);
    const bool wait = lines->bulk && (rest.size > 0 || records->labelled);
    records->labelled = false;
    if (!may_be_labels(rest, puzzle->side))
        return;
    slp_draft_keep_digits(puzzle);
    Span line = slp_peek_line(lines, wait);
    records->labelled = take_labels(puzzle, line, lines->number + 1);
    if (records->labelled)
        (void)slp_next_line(lines, &line);
}
