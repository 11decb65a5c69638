#include "formulation/lp_names.h"

#include "puzzle/rule.h"

#include <stdio.h>

/* What tells the rows of one matrix apart. */
typedef enum {
    BY_GROUP_AND_DIGIT, /* `side` rows for each group, in order */
    BY_ROW,
    BY_CELL /* the cell of the row's variables */
} Numbering;

static const struct {
    const char *prefix, *title;
    Numbering numbering;
} MATRICES[MATRIX_COUNT] = {
    [MATRIX_ROW] = {"row", "Each digit once in a row", BY_GROUP_AND_DIGIT},
    [MATRIX_COLUMN] = {"col", "Each digit once in a column", BY_GROUP_AND_DIGIT},
    [MATRIX_BLOCK] = {"box", "Each digit once in a box or region", BY_GROUP_AND_DIGIT},
    [MATRIX_CELL] = {"cell", "One digit in each cell", BY_CELL},
    [MATRIX_GROUP] = {"group", "No repeat in the groups of rules", BY_GROUP_AND_DIGIT},
    [MATRIX_CAGE] = {"cage", "The digits of each cage or renban", BY_GROUP_AND_DIGIT},
    [MATRIX_SUM] = {"sum", "The sum or run of each", BY_ROW},
    [MATRIX_CHOICE] = {"choice", "One case of each choice", BY_ROW},
    [MATRIX_WEIGHTED] = {"rule", "Weighted sums", BY_ROW},
    [MATRIX_PAIR] = {"pair", "Relations between two cells", BY_ROW},
    [MATRIX_PRESENCE] = {"has", "Whether a cage has a digit", BY_ROW},
    [MATRIX_CLUE] = {"clue", "Clues", BY_CELL},
    [MATRIX_MARKS] = {"marks", "Digits that a cell cannot have", BY_CELL}};

/* The links that stand for a column. The others take the name of their row of the program. */
static const struct {
    const char *prefix, *title;
} COLUMN_LINKS[] = {
    [LINK_ABSOLUTE] = {"abs", "x between -t and t"}, [LINK_BOUND] = {"bound", "x between 0 and 1"}};

static bool is_of_column(const Link *link) {
    return link->kind == LINK_ABSOLUTE || link->kind == LINK_BOUND;
}

static Name joined(const char *head, const char *tail) {
    Name name;
    (void)snprintf(name.text, sizeof name.text, "%.19s_%.19s", head, tail);
    return name;
}

/* prefix_r1c2, from any variable of the cell. */
static Name of_cell(const char *prefix, const Program *program, size_t column) {
    const size_t cell = column / program->side;
    Name name;
    (void)snprintf(name.text, sizeof name.text, "%s_r%uc%u", prefix,
                   (unsigned)(cell / program->side + 1), (unsigned)(cell % program->side + 1));
    return name;
}

static Name numbered(const char *prefix, size_t index) {
    Name name;
    (void)snprintf(name.text, sizeof name.text, "%s%u", prefix, (unsigned)(index + 1));
    return name;
}

static Name with_digit(Name head, const Program *program, size_t index) {
    return joined(head.text, numbered("", index % program->side).text);
}

static Name of_variable(const char *prefix, const Program *program, size_t column) {
    return with_digit(of_cell(prefix, program, column), program, column);
}

Name slp_program_row_name(const Program *program, size_t row) {
    const Matrix matrix = slp_matrix_of(program, row);
    const char *prefix = MATRICES[matrix].prefix;
    const Model *model = &program->model;
    if (MATRICES[matrix].numbering == BY_CELL)
        return of_cell(prefix, program,
                       program->origin[model->terms.at[model->rows.at[row].first].column]);
    const size_t index = program->source[row] - (matrix > 0 ? program->ends[matrix - 1] : 0);
    if (MATRICES[matrix].numbering == BY_ROW)
        return numbered(prefix, index);
    if (matrix == MATRIX_GROUP || matrix == MATRIX_CAGE) {
        const RuleKind *kind = slp_kind_of_row(program, row);
        return with_digit(numbered(kind->row_prefix != NULL ? kind->row_prefix : kind->name,
                                   program->puzzle->groups.at[slp_owner_of(program, row)].number),
                          program, index);
    }
    return with_digit(numbered(prefix, index / program->side), program, index);
}

Name slp_program_column_name(const Program *program, size_t column) {
    const size_t xs = program->cells * program->side;
    return column < xs ? of_variable("x", program, column) : numbered("y", column - xs);
}

Name slp_stated_row_name(const Statement *statement, const Program *program, size_t row) {
    if (statement == NULL)
        return slp_program_row_name(program, row);
    const Link *link = &statement->links.at[row];
    const Name name = is_of_column(link) ? of_variable(COLUMN_LINKS[link->kind].prefix, program,
                                                       program->origin[link->index])
                                         : slp_program_row_name(program, link->index);
    const Row *stated = &statement->model.rows.at[row];
    return stated->lower == stated->upper ? name : joined(name.text, link->sign > 0 ? "le" : "ge");
}

Name slp_stated_column_name(const Statement *statement, const Program *program, size_t column) {
    if (column < program->model.columns.size)
        return slp_program_column_name(program, program->origin[column]);
    const size_t index = column - program->model.columns.size;
    return statement->kind == SUDOLP_MODEL_RESIDUAL
               ? joined("t", slp_program_row_name(program, index).text)
               : of_variable("t", program, program->origin[index]);
}

const char *slp_model_name(sudolp_model model) {
    static const char *const names[] = {[SUDOLP_MODEL_L1] = "l1",
                                        [SUDOLP_MODEL_BOX] = "box",
                                        [SUDOLP_MODEL_RESIDUAL] = "residual",
                                        [SUDOLP_MODEL_FREE] = "free"};
    return names[model];
}

static const char *title_of(const Statement *statement, const Program *program, size_t row) {
    if (statement == NULL)
        return MATRICES[slp_matrix_of(program, row)].title;
    const Link *link = &statement->links.at[row];
    return is_of_column(link) ? COLUMN_LINKS[link->kind].title
                              : MATRICES[slp_matrix_of(program, link->index)].title;
}

Band slp_band_at(const Statement *statement, const Program *program, size_t first) {
    Band band = {first, first, title_of(statement, program, first)};
    const size_t rows = statement != NULL ? statement->links.size : program->core.rows.size;
    while (band.end < rows && title_of(statement, program, band.end) == band.title)
        ++band.end;
    return band;
}
