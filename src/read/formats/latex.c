/* LaTeX: tables and matrices, the sudoku package's environments, and logicpuzzle's \setrow. Any
 * other line that starts with a command is skipped. */
#include "read/record/matrix.h"
#include "read/record/reading.h"
#include "read/record/remarks.h"

#define WITH_COLUMNS "tabular tabular* tabularx array longtable tblr nicetabular"
#define MATRICES "matrix pmatrix bmatrix vmatrix smallmatrix"
#define BARRED "sudoku sudoku-block"
#define SET_BY_ROWS "lpsudoku"

/* Commands whose first argument is no content. */
#define DECORATIONS                                                                                \
    "cline hhline cmidrule phantom hphantom vphantom color textcolor cellcolor rowcolor hspace "   \
    "vspace noalign xhline rule"

typedef struct {
    Text body, cell;
    Matrix matrix;
} Latex;

static Span before(Span text, const char *mark) {
    return (Span){text.at, slp_min_size(text.size, slp_find(text, mark))};
}

/* Takes a group in a pair of brackets off the front, if one is there, and gives its inside. */
static Span take_group(Span *text, const char *pair) {
    const Span rest = slp_after(*text, slp_run(*text, " \t"));
    size_t size = 0;
    if (slp_peek(rest, 0) != pair[0])
        return (Span){"", 0};
    for (size_t depth = 1; depth > 0 && ++size < rest.size;)
        depth = depth + (rest.at[size] == pair[0]) - (rest.at[size] == pair[1]);
    *text = slp_after(rest, size + 1);
    return (Span){rest.at + 1, size - 1};
}

/* Takes a backslash and the name after it. */
static Span take_command(Span *text) {
    size_t size = 0;
    *text = slp_after(*text, 1);
    while (slp_is_alpha(slp_peek(*text, size)))
        ++size;
    const Span name = {text->at, slp_min_size(slp_max_size(size, 1), text->size)};
    *text = slp_after(*text, name.size);
    return name;
}

/* The name of the first environment that may hold a grid, which `line` then starts after. */
static Span take_environment(Span *line) {
    for (size_t start; (start = slp_find(*line, "\\begin{")) != NONE;) {
        *line = slp_after(*line, start + strlen("\\begin"));
        const Span name = take_group(line, "{}");
        if (slp_is_one_of(name, WITH_COLUMNS " " MATRICES " " BARRED " " SET_BY_ROWS))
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

static void end_cell(Latex *latex, Budget *budget) {
    slp_add_symbol(budget, &latex->matrix, slp_field_symbol(slp_text(&latex->cell)));
    latex->cell.size = 0;
}

static void end_row(Latex *latex, Budget *budget, uint64_t line) {
    if (latex->matrix.open > 0 || latex->cell.size > 0)
        end_cell(latex, budget);
    slp_end_row(budget, &latex->matrix, line);
}

static void read_table(Latex *latex, Budget *budget, Span text, uint64_t line) {
    while (text.size > 0) {
        const char character = text.at[0];
        if (character != '\\') {
            if (character == '&')
                end_cell(latex, budget);
            else if (!slp_among(character, " \t\n{}$~"))
                slp_append(budget, &latex->cell, (Span){text.at, 1});
            line += character == '\n' && text.size > 1;
            text = slp_after(text, 1);
            continue;
        }
        const Span name = take_command(&text);
        if (slp_is_one_of(name, "\\ tabularnewline cr")) {
            end_row(latex, budget, line);
            (void)take_group(&text, "[]");
        } else if (slp_is_one_of(name, DECORATIONS " multicolumn")) {
            (void)take_group(&text, "[]");
            (void)take_group(&text, "{}");
            if (slp_is_one_of(name, "multicolumn rule"))
                (void)take_group(&text, "{}");
        } else if (!slp_is_alpha(slp_peek(name, 0))) {
            line += slp_peek(name, 0) == '\n';
        } else if (slp_is_one_of(name, "one two three four five six seven eight nine")) {
            slp_append(budget, &latex->cell, name); /* a macro for a digit is no blank */
        }
    }
    end_row(latex, budget, line);
}

/* A cell follows each bar, and a full stop after the last ends the row. */
static void read_bars(Latex *latex, Budget *budget, Span text, uint64_t line) {
    bool in_row = false;
    while (text.size > 0) {
        const char character = text.at[0];
        if (character == '\\') {
            if (slp_is_one_of(take_command(&text), DECORATIONS))
                (void)take_group(&text, "{}");
            continue;
        }
        if (character == '|' && in_row)
            end_cell(latex, budget);
        else if (character == '.')
            slp_end_row(budget, &latex->matrix, line);
        else if (!slp_among(character, " \t\n{}$~|"))
            slp_append(budget, &latex->cell, (Span){text.at, 1});
        in_row = character == '|' || (in_row && character != '.');
        line += character == '\n';
        text = slp_after(text, 1);
    }
    slp_end_row(budget, &latex->matrix, line);
}

/* \setrow counts from the bottom. The rows must come from the top down. */
static void read_set_rows(Latex *latex, RawPuzzle *raw, Span text) {
    size_t last = 0, number = 0;
    if (slp_find(text, "\\setcell") != NONE || slp_find(text, "\\setcolumn") != NONE)
        slp_fault(raw, raw->line, "of logicpuzzle's commands only \\setrow is read");
    for (size_t start; (start = slp_find(text, "\\setrow")) != NONE; last = number) {
        text = slp_after(text, start + strlen("\\setrow"));
        if (!slp_read_number(take_group(&text, "{}"), &number) || (last > 0 && number != last - 1))
            slp_fault(raw, raw->line, "\\setrow must give every row, from the top down");
        Span row = take_group(&text, "{}");
        for (Span cell; slp_take_column(&row, ',', &cell);)
            slp_add_symbol(raw->budget, &latex->matrix, slp_field_symbol(slp_trim(cell, "{} ")));
        slp_end_row(raw->budget, &latex->matrix, raw->line);
    }
}

/* Gathers an environment without its comments, and uses it up. False if it does not end. */
static bool gather(Latex *latex, Reading *reading, Span line) {
    Input *input = &reading->input;
    for (latex->body.size = 0;; line = before(reading->line, "%")) {
        const size_t end = slp_find(line, "\\end{");
        slp_append(reading->budget, &latex->body, before(line, "\\end{"));
        if (end != NONE) {
            size_t offset = 0;
            Span whole = {NULL, 0};
            (void)slp_peek_line(input, &offset, &whole);
            const Span rest = slp_after(whole, slp_find(whole, "\\end{"));
            if (slp_find(rest, "\\begin{") != NONE)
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

static void read_remark(RawPuzzle *raw, Span line) {
    raw->kind = RAW_REMARK;
    line = slp_trim(line, " \t");
    slp_note_rule_words(raw, line, raw->line);
    if (slp_is_one_of(take_command(&line), "caption title section subsection")) {
        line = slp_after(line, slp_run(line, "*"));
        slp_set_id(raw, take_group(&line, "{}"));
    } else {
        slp_note_skipped(raw, line, raw->line);
    }
}

static bool read_environment(Reading *reading, void *state) {
    Latex *latex = state;
    RawPuzzle *raw = slp_find_raw(reading, RAW_PUZZLE, reading->input.line);
    Span line = before(reading->line, "%");
    const Span name = take_environment(&line);
    if (name.size == 0) {
        read_remark(raw, reading->line);
        slp_skip_line(&reading->input);
        return false;
    }
    const bool barred = slp_is_one_of(name, BARRED), by_rows = slp_is_one_of(name, SET_BY_ROWS);
    if (slp_is_one_of(name, "tabular* tabularx"))
        (void)take_group(&line, "{}");
    (void)take_group(&line, "[]");
    if (slp_is_one_of(name, WITH_COLUMNS))
        (void)take_group(&line, "{}");
    if (!gather(latex, reading, line))
        slp_fault(raw, raw->line, "the environment has no \\end");
    const Span body = slp_text(&latex->body);
    slp_clear_matrix(&latex->matrix);
    latex->cell.size = 0;
    if (by_rows)
        read_set_rows(latex, raw, body);
    else
        (barred ? read_bars : read_table)(latex, reading->budget, body, raw->line);
    if (barred || by_rows || is_grid(&latex->matrix) || !slp_is_sound(raw)) {
        slp_strip_labels(&latex->matrix);
        slp_set_grid(raw, &latex->matrix);
        raw->in_rows = true;
    } else {
        raw->kind = RAW_REMARK;
        slp_note_skipped(raw, body, raw->line);
    }
    return false;
}

static void release(Budget *budget, void *state) {
    Latex *latex = state;
    RELEASE(budget, latex->body);
    RELEASE(budget, latex->cell);
    slp_release_matrix(budget, &latex->matrix);
}

const Format slp_latex_format = {"LaTeX",          "tex",         recognises,
                                 read_environment, sizeof(Latex), release};
