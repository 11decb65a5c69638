/* LaTeX: tables and matrices, the environments of the sudoku, cwpuzzle and logicpuzzle packages,
 * sudokubundle's \writepuzzle, and the \setrow of TikZ pictures. Any other line that starts with a
 * command is skipped. */
#include "read/formats/grid_frame.h"
#include "read/formats/latex_text.h"
#include "read/formats/logicpuzzle.h"
#include "read/record/matrix.h"
#include "read/record/reading.h"
#include "read/record/remarks.h"

#define WITH_WIDTH "tabular* tabularx tabulary"
#define WITH_COLUMNS WITH_WIDTH " tabular array longtable tblr nicetabular nicearray"
#define MATRICES "matrix pmatrix bmatrix vmatrix smallmatrix nicematrix pnicematrix bnicematrix"
#define BARRED "sudoku sudoku-block"

/* Commands whose first argument is no content. */
#define DECORATIONS                                                                                \
    "cline hhline cmidrule phantom hphantom vphantom color textcolor cellcolor rowcolor hspace "   \
    "vspace noalign xhline rule arrayrulecolor multicolumn"

/* Commands that are known to print no digit. */
#define BLANKS                                                                                     \
    "hline hdashline toprule midrule bottomrule cdot bullet ast square box quad qquad space null " \
    "strut hfill centering textbf textit textsf texttt text mathbf mbox bf bfseries it tiny "      \
    "small large huge"

typedef struct {
    Text body, cell;
    Span command; /* an unknown one in the cell, within `body` */
    Matrix matrix;
    uint64_t rules, doubled; /* the rows with a rule above them, and with two or a heavy one */
} Latex;

static Span before(Span text, const char *mark) {
    return (Span){text.at, slp_min_size(text.size, slp_find(text, mark))};
}

/* The name of the first environment that may hold a grid, which `line` then starts after. */
static Span take_environment(Span *line) {
    for (size_t start; (start = slp_find(*line, "\\begin{")) != NONE;) {
        *line = slp_after(*line, start + strlen("\\begin"));
        const Span name = slp_take_group(line, "{}");
        if (slp_is_one_of(name, WITH_COLUMNS " " MATRICES " " BARRED " lpsudoku"))
            return name;
    }
    return (Span){NULL, 0};
}

static bool recognises(Reading *reading, Span line) {
    (void)reading;
    if (line.size == 0 || line.size > LONGEST_LINE || memchr(line.at, '\\', line.size) == NULL)
        return false;
    line = slp_trim(before(line, "%"), " \t{$");
    return (slp_peek(line, 0) == '\\' && slp_is_alpha(slp_peek(line, 1))) ||
           take_environment(&line).size > 0;
}

/* Where a cell has a star before its digit, as in cwpuzzle, the others hold the solution. */
static void end_cell(Latex *latex, RawPuzzle *raw, uint64_t line, bool starred) {
    Span text = slp_text(&latex->cell);
    if (text.size == 0 && latex->command.size > 0)
        slp_note(raw, line, "the command \\%s was taken for a blank",
                 slp_quote(latex->command).text);
    if (starred)
        text = slp_after(text, slp_peek(text, 0) == '*' ? 1 : text.size);
    slp_add_symbol(raw->budget, &latex->matrix, slp_field_symbol(text));
    latex->cell.size = latex->command.size = 0;
}

static void read_command(Latex *latex, RawPuzzle *raw, Span name, Span *text, uint64_t line) {
    if (slp_is_one_of(name, "begin"))
        slp_fault(raw, line, "an environment within a cell is not read");
    if (slp_is_one_of(name, "hline midrule xhline") && latex->matrix.rows.size < SUDOLP_MAX_SIDE) {
        const uint64_t row = slp_bit(latex->matrix.rows.size);
        latex->doubled |= slp_is_one_of(name, "xhline") ? row : latex->rules & row;
        latex->rules |= row;
    }
    if (slp_is_one_of(name, "cellcolor textcolor color") && raw->notes.size == 0)
        slp_note(raw, line, "the colours of the cells were skipped");
    if (slp_is_one_of(name, DECORATIONS)) {
        (void)slp_take_group(text, "[]");
        (void)slp_take_group(text, "()");
        (void)slp_take_group(text, "{}");
        if (slp_is_one_of(name, "multicolumn rule"))
            (void)slp_take_group(text, "{}");
    } else if (slp_is_alpha(slp_peek(name, 0)) && !slp_is_one_of(name, BLANKS)) {
        latex->command = name;
    }
}

static void end_table_row(Latex *latex, RawPuzzle *raw, uint64_t line) {
    if (latex->matrix.open > 0 || latex->cell.size > 0)
        end_cell(latex, raw, line, false);
    latex->command.size = 0;
    slp_end_row(raw->budget, &latex->matrix, line);
}

static bool has_starred_digit(Span text) {
    for (size_t k = 0; k < text.size; ++k)
        if (text.at[k] == '*' && slp_is_digit(slp_peek(text, k + 1)))
            return true;
    return false;
}

/* A table has & between its cells and \\ between its rows. With bars, a cell follows each bar, and
 * a full stop after the last ends the row. */
static void read_cells(Latex *latex, RawPuzzle *raw, Span text, uint64_t line, bool barred) {
    const bool starred = barred && has_starred_digit(text);
    bool in_row = false;
    for (text.size = slp_run(text, " \t\n") + slp_trim(text, " \t\n").size; text.size > 0;) {
        const Span start = text;
        const char character = text.at[0];
        const Span name = character == '\\' ? slp_take_command(&text) : (Span){NULL, 0};
        text = slp_after(text, character != '\\');
        if (!barred && slp_is_one_of(name, "\\ tabularnewline cr")) {
            end_table_row(latex, raw, line);
            (void)slp_take_group(&text, "[]");
        } else if (character == '\\') {
            read_command(latex, raw, name, &text, line);
        } else if (character == (barred ? '|' : '&')) {
            if (in_row || !barred)
                end_cell(latex, raw, line, starred);
            in_row = true;
        } else if (barred && character == '.') {
            slp_end_row(raw->budget, &latex->matrix, line);
            in_row = false;
        } else if (!slp_among(character, " \t\n{}$~")) {
            slp_append(raw->budget, &latex->cell, (Span){start.at, 1});
        }
        line += slp_count_character((Span){start.at, start.size - text.size}, '\n');
    }
    if (!barred)
        end_table_row(latex, raw, line);
    slp_end_row(raw->budget, &latex->matrix, line);
}

/* Gathers an environment without its comments, and uses it up. False if it does not end. */
static bool gather(Latex *latex, Reading *reading, Span line) {
    Input *input = &reading->input;
    for (latex->body.size = 0;; line = before(reading->line, "%")) {
        slp_append(reading->budget, &latex->body, before(line, "\\end{"));
        if (slp_find(line, "\\end{") != NONE) {
            size_t offset = 0;
            Span whole = {NULL, 0};
            (void)slp_peek_line(input, &offset, &whole);
            const Span rest = slp_after(whole, slp_find(whole, "\\end{"));
            if (slp_find(before(rest, "%"), "\\begin{") != NONE)
                slp_skip(input, whole.size - rest.size + 1);
            else
                slp_skip_line(input);
            return latex->body.size <= LONGEST_LINE;
        }
        slp_append(reading->budget, &latex->body, (Span){"\n", 1});
        slp_skip_line(input);
        if (!slp_look_at_line(reading))
            return false;
    }
}

/* A table of words, or a small one, was not meant as a grid. */
static bool is_grid(const Matrix *matrix) {
    size_t words = 0;
    for (size_t k = 0; k < matrix->cells.size; ++k)
        words += matrix->cells.at[k] == SYMBOL_TEXT;
    return matrix->widest >= SUDOLP_MIN_SIDE && 4 * words < matrix->cells.size;
}

static void read_environment(Latex *latex, Reading *reading, RawPuzzle *raw, Span name, Span line) {
    const bool barred = slp_is_one_of(name, BARRED), placed = slp_is_one_of(name, "lpsudoku");
    const bool width = slp_is_one_of(name, WITH_WIDTH), columns = slp_is_one_of(name, WITH_COLUMNS);
    const bool late_options = slp_is_one_of(name, "nicetabular nicearray");
    if (!gather(latex, reading, line))
        slp_fault(raw, raw->line, "the environment has no \\end");
    const Span whole = slp_text(&latex->body);
    Span body = whole;
    if (width)
        (void)slp_take_group(&body, "{}");
    const Span options = slp_take_group(&body, "[]");
    if (columns)
        (void)slp_take_group(&body, "{}");
    if (late_options)
        (void)slp_take_group(&body, "[]");
    const uint64_t first =
        raw->line + slp_count_character((Span){whole.at, whole.size - body.size}, '\n');
    if (placed) {
        slp_read_logicpuzzle(raw, options, body, first);
        return;
    }
    read_cells(latex, raw, body, first, barred);
    if (barred || is_grid(&latex->matrix) || !slp_is_sound(raw)) {
        const size_t height = latex->matrix.rows.size;
        slp_strip_labels(&latex->matrix);
        slp_set_grid(raw, &latex->matrix);
        if (slp_is_sound(raw) && raw->kind == RAW_PUZZLE) {
            const uint64_t inner = slp_low_bits(raw->side) - 1;
            const uint64_t doubled = latex->doubled >> (height - raw->side) & inner;
            slp_use_walls(raw,
                          doubled != 0 ? doubled : latex->rules >> (height - raw->side) & inner, 0);
        }
    } else {
        raw->kind = RAW_REMARK;
        raw->notes.size = raw->more_notes = 0;
        slp_note_skipped(raw, body, raw->line);
    }
}

/* The line without its comment, after a command if it starts with that one. */
static bool starts_with(Span *line, const char *command) {
    Span rest = slp_trim(before(*line, "%"), " \t");
    const bool found = slp_peek(rest, 0) == '\\' && slp_is_one_of(slp_take_command(&rest), command);
    *line = found ? rest : slp_trim(before(*line, "%"), " \t");
    return found;
}

/* \writepuzzle takes a group for each row, and each \setrow a group for each cell. */
static void read_groups(Matrix *matrix, Reading *reading, RawPuzzle *raw, bool of_rows) {
    Input *input = &reading->input;
    while (matrix->rows.size + matrix->dropped < slp_max_size(matrix->widest, 1) &&
           slp_look_at_line(reading)) {
        Span line = reading->line;
        const bool command = starts_with(&line, of_rows ? "writepuzzle" : "setrow");
        if (!command && line.size > 0 && (!of_rows || line.at[0] != '{'))
            break;
        for (Span group; (group = slp_take_group(&line, "{}")).at != NULL;) {
            for (size_t k = 0; k < (of_rows ? group.size : 1); ++k)
                slp_add_symbol(raw->budget, matrix,
                               slp_field_symbol(of_rows ? (Span){group.at + k, 1} : group));
            if (of_rows)
                slp_end_row(raw->budget, matrix, input->line);
        }
        slp_end_row(raw->budget, matrix, input->line);
        slp_note_skipped(raw, line, input->line);
        slp_skip_line(input);
    }
    slp_set_grid(raw, matrix);
}

static void read_remark(Reading *reading, RawPuzzle *raw) {
    Span line = slp_trim(reading->line, " \t");
    raw->kind = RAW_REMARK;
    slp_note_skipped(raw, line, raw->line);
    const Span name = slp_take_command(&line);
    line = slp_after(line, slp_run(line, "*"));
    if (slp_is_one_of(name, "caption title section subsection"))
        slp_set_id(raw, slp_take_group(&line, "{}"));
    else if (slp_is_one_of(name, "sudoku sudokusolve") && slp_side_before(reading) == 0)
        slp_note(raw, raw->line, "the puzzle is in the file '%s', which was not opened",
                 slp_quote(slp_take_group(&line, "{}")).text);
    slp_skip_line(&reading->input);
}

static bool read_latex(Reading *reading, void *state) {
    Latex *latex = state;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    Span line = before(reading->line, "%"), rows = line, cells = line;
    const Span name = take_environment(&line);
    slp_clear_matrix(&latex->matrix);
    latex->cell.size = latex->command.size = 0;
    latex->rules = latex->doubled = 0;
    raw->in_rows = true;
    if (name.size > 0)
        read_environment(latex, reading, raw, name, line);
    else if (starts_with(&rows, "writepuzzle"))
        read_groups(&latex->matrix, reading, raw, true);
    else if (starts_with(&cells, "setrow"))
        read_groups(&latex->matrix, reading, raw, false);
    else
        read_remark(reading, raw);
    return false;
}

static void release(Budget *budget, void *state) {
    Latex *latex = state;
    RELEASE(budget, latex->body);
    RELEASE(budget, latex->cell);
    slp_release_matrix(budget, &latex->matrix);
}

const Format slp_latex_format = {"LaTeX",    "tex sud",     recognises,
                                 read_latex, sizeof(Latex), release};
