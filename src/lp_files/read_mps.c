/* The two forms differ only in how a line is cut into fields. */
#include "lp_files/read_mps.h"

#include "lp_files/decimal.h"

#include <math.h>

#define BLANKS " \t\r\f\x1a"

enum {
    MAX_FIELDS = 6
};

/* In the order of SECTIONS. */
typedef enum {
    IN_NAME,
    IN_OBJSENSE,
    IN_OBJNAME,
    IN_ROWS,
    IN_COLUMNS,
    IN_RHS,
    IN_RANGES,
    IN_BOUNDS,
    IN_ENDATA,
    IN_QUADRATIC,
    IN_SOS,
    IN_INDICATORS,
    IN_NO_SECTION
} Section;

static const char *const SECTIONS[] = {"name",     "objsense objsence",
                                       "objname",  "rows lazycons usercuts",
                                       "columns",  "rhs",
                                       "ranges",   "bounds",
                                       "endata",   "quadobj qmatrix qsection qcmatrix csection",
                                       "sos sets", "indicators"};

/* What becomes a row's bounds once the whole file is known. A number not stated is NaN. */
typedef struct {
    char kind;
    double side, range;
} Sides;

typedef struct {
    StatedModel *model;
    VECTOR(Sides) sides; /* [rows] */
    Section section;
    Span fields[MAX_FIELDS];
    size_t count;
    Span objective, column;   /* the names that OBJNAME and the last line of COLUMNS gave */
    Span sets[IN_NO_SECTION]; /* the first vector that each section names */
    Span objective_row;       /* its name, once ROWS has declared it */
    bool fixed, integer, by_glpk;
} MpsReader;

static bool are_same(Span a, Span b) {
    return a.size == b.size && (a.size == 0 || memcmp(a.at, b.at, a.size) == 0);
}

static Span take_line(Span *rest) {
    const char *end = memchr(rest->at, '\n', rest->size);
    const Span line = {rest->at, end != NULL ? (size_t)(end - rest->at) : rest->size};
    *rest = slp_after(*rest, line.size + 1);
    return line;
}

static Section section_named(Span word) {
    size_t k = 0;
    while (k < LENGTH(SECTIONS) && !slp_is_one_of(word, SECTIONS[k]))
        ++k;
    return (Section)k;
}

bool slp_is_mps(Span text) {
    const Span word = slp_take_field(&text, BLANKS "\n");
    return slp_peek(word, 0) == '*' || section_named(word) <= IN_COLUMNS;
}

static size_t find_row(const MpsReader *reader, Span name) {
    return are_same(name, reader->objective_row) ? OBJECTIVE
                                                 : slp_names_find(&reader->model->row_names, name);
}

/* A dollar sign starts a comment where a second row's name could stand. */
static bool cut_free(MpsReader *reader, Span line) {
    reader->count = 0;
    for (Span field; (field = slp_take_field(&line, BLANKS)).size > 0;) {
        if (field.at[0] == '$' && reader->count >= 2 &&
            (field.size == 1 || (reader->count >= 3 && find_row(reader, field) == NONE)))
            break;
        if (reader->count == MAX_FIELDS)
            return slp_model_refuse(reader->model, "the line has too many fields");
        reader->fields[reader->count++] = field;
    }
    return true;
}

/* Empty fields are dropped, but a column with no name is the one before. */
static bool cut_fixed(MpsReader *reader, Span line) {
    static const size_t starts[] = {1, 4, 14, 24, 39, 49, 72}, ends[] = {3, 12, 22, 36, 47, 61};
    reader->count = 0;
    for (size_t k = 0; k < MAX_FIELDS; ++k) {
        Span field = slp_after(line, starts[k]), gap = slp_after(line, ends[k]);
        if ((k == 2 || k == 4) && slp_peek(field, 0) == '$')
            break;
        field.size = slp_min_size(field.size, ends[k] - starts[k]);
        gap.size = slp_min_size(gap.size, starts[k + 1] - ends[k]);
        if (slp_trim(gap, BLANKS).size > 0 || line.at[0] != ' ')
            return slp_model_refuse(reader->model, "a field is outside the columns of fixed MPS");
        field = slp_trim(field, BLANKS);
        if (k == 1 && field.size == 0 && reader->section == IN_COLUMNS)
            field = reader->column;
        if (field.size > 0)
            reader->fields[reader->count++] = field;
    }
    return true;
}

static bool read_value(MpsReader *reader, Span field, double *value) {
    const Span digits = slp_after(field, slp_among(field.at[0], "+-") ? 1 : 0);
    *value = HUGE_VAL;
    if (digits.size == 0 || (slp_scan_decimal(digits, "eEdD", value) < digits.size &&
                             !slp_is_one_of(digits, "inf infinity")))
        return slp_model_fault(reader->model, "'", field, "' is not a number");
    *value = field.at[0] == '-' ? -*value : *value;
    return true;
}

static bool read_sense(MpsReader *reader, Span word) {
    reader->model->maximise = slp_is_one_of(word, "max maximize maximise");
    return reader->model->maximise || slp_is_one_of(word, "min minimize minimise") ||
           slp_model_fault(reader->model, "the sense is MIN or MAX, not '", word, "'");
}

static bool read_row(MpsReader *reader) {
    StatedModel *model = reader->model;
    if (reader->count != 2 || !slp_is_one_of(reader->fields[0], "n l g e"))
        return slp_model_refuse(model, "a row is declared by N, L, G or E, and a name");
    const Span name = reader->fields[1];
    const Sides sides = {slp_lower(reader->fields[0].at[0]), (double)NAN, (double)NAN};
    if (find_row(reader, name) != NONE)
        return slp_model_fault(model, "the row '", name, "' is declared twice");
    if (sides.kind == 'n' && reader->objective_row.size == 0 &&
        (reader->objective.size == 0 || are_same(name, reader->objective))) {
        reader->objective_row = name;
        return true;
    }
    PUSH(&model->budget, reader->sides, sides);
    return !slp_failed(&model->budget) && slp_state_row(model, name) != NONE;
}

/* The fields at `first` are a row's name and a number. */
static bool read_pair(MpsReader *reader, size_t first, size_t *row, double *value) {
    *row = find_row(reader, reader->fields[first]);
    if (*row == NONE)
        return slp_model_fault(reader->model, "the row '", reader->fields[first],
                               "' is not declared in ROWS");
    return read_value(reader, reader->fields[first + 1], value);
}

static bool read_marker(MpsReader *reader) {
    const Span mark = reader->fields[reader->count - 1];
    if (slp_find(mark, "sos") != NONE)
        return slp_model_refuse(reader->model, "special ordered sets are not supported");
    reader->integer = slp_is_one_of(mark, "'intorg'");
    return reader->integer || slp_is_one_of(mark, "'intend'") ||
           slp_model_fault(reader->model, "a marker is 'INTORG' or 'INTEND', not ", mark, "");
}

static bool read_entries(MpsReader *reader) {
    StatedModel *model = reader->model;
    if (reader->count >= 2 && slp_is_one_of(reader->fields[reader->count - 2], "'marker'"))
        return read_marker(reader);
    if (reader->count != 3 && reader->count != 5)
        return slp_model_refuse(model,
                                "expected a column, then one or two rows with a number each");
    const size_t column = slp_state_column(model, reader->column = reader->fields[0]);
    for (size_t k = 1; k < reader->count; k += 2) {
        size_t row = 0;
        double value = 0;
        if (!read_pair(reader, k, &row, &value) || !slp_state_entry(model, row, column, value))
            return false;
    }
    model->columns.at[column].integer |= reader->integer;
    return true;
}

/* A section may hold several vectors, of which the model takes the first. */
static bool is_first_set(MpsReader *reader, Span name) {
    Span *first = &reader->sets[reader->section];
    if (first->size == 0)
        *first = name;
    if (!are_same(*first, name))
        slp_model_note(reader->model, "only a section's first vector is used, so '", name,
                       "' is skipped");
    return are_same(*first, name);
}

/* The vector's name may be left out. */
static bool read_sides(MpsReader *reader) {
    if (reader->count < 2 || reader->count > 5)
        return slp_model_refuse(reader->model, "expected one or two rows with a number each");
    if (reader->count % 2 == 1 && find_row(reader, reader->fields[1]) != NONE &&
        !is_first_set(reader, reader->fields[0]))
        return true;
    for (size_t k = reader->count % 2; k < reader->count; k += 2) {
        size_t row = 0;
        double value = 0;
        if (!read_pair(reader, k, &row, &value))
            return false;
        Sides *sides = &reader->sides.at[row];
        double *target = reader->section == IN_RHS ? &sides->side : &sides->range;
        if (!isnan(*target))
            return slp_model_fault(reader->model, "the row '", reader->fields[k],
                                   "' comes twice in this section");
        *target = value;
        reader->model->rows.at[row].line = reader->model->line;
    }
    return true;
}

static void set_bound(StatedColumn *column, Span kind, double value) {
    const bool binary = slp_is_one_of(kind, "bv"), infinite = slp_is_one_of(kind, "fr mi pl");
    if (slp_is_one_of(kind, "lo li fx fr mi bv")) {
        column->lower = binary ? 0 : infinite ? -HUGE_VAL : value;
        column->has_lower = true;
    }
    if (slp_is_one_of(kind, "up ui fx fr pl bv")) {
        column->upper = binary ? 1 : infinite ? HUGE_VAL : value;
        column->has_upper = true;
    }
    column->integer |= slp_is_one_of(kind, "li ui bv");
}

/* The vector's name may be left out, and a kind that needs no number may have one. */
static bool read_bound(MpsReader *reader) {
    StatedModel *model = reader->model;
    const Span kind = reader->fields[0];
    const size_t least = slp_is_one_of(kind, "lo up fx li ui") ? 3 : 2;
    if (slp_is_one_of(kind, "sc si"))
        return slp_model_refuse(model, "semi-continuous variables are not supported");
    if (least == 2 && !slp_is_one_of(kind, "fr mi pl bv"))
        return slp_model_fault(model, "'", kind, "' is not a kind of bound");
    if (reader->count < least || reader->count > 4)
        return slp_model_refuse(model, "a bound is a kind, a vector, a column and a number");
    const size_t place = reader->count > least ? 2 : 1;
    double value = 0;
    if (place + 1 < reader->count && !read_value(reader, reader->fields[place + 1], &value))
        return false;
    const size_t column = slp_names_find(&model->column_names, reader->fields[place]);
    if (column == NONE)
        return slp_model_fault(model, "the column '", reader->fields[place], "' is not in COLUMNS");
    if (place == 1 || is_first_set(reader, reader->fields[1])) {
        set_bound(&model->columns.at[column], kind, slp_as_bound(value));
        model->columns.at[column].line = model->line;
    }
    return true;
}

static bool read_data(MpsReader *reader, Span line) {
    if (reader->section == IN_OBJSENSE)
        return read_sense(reader, slp_trim(line, BLANKS));
    if (reader->section == IN_OBJNAME) {
        reader->objective = slp_trim(line, BLANKS);
        return true;
    }
    if (reader->section == IN_SOS)
        return slp_model_refuse(reader->model, "special ordered sets are not supported");
    if (reader->section < IN_ROWS || reader->section > IN_BOUNDS)
        return slp_model_fault(reader->model, "'", slp_trim(line, BLANKS), "' is in no section");
    if (!(reader->fixed ? cut_fixed(reader, line) : cut_free(reader, line)))
        return false;
    if (reader->count == 0)
        return true;
    if (reader->section == IN_ROWS)
        return read_row(reader);
    if (reader->section == IN_COLUMNS)
        return read_entries(reader);
    return reader->section == IN_BOUNDS ? read_bound(reader) : read_sides(reader);
}

/* Two writers keep a part of the meaning in a comment. */
static void read_comment(MpsReader *reader, Span line) {
    reader->by_glpk |= reader->model->line == 1 && slp_find(line, "* problem:") == 0;
    if (slp_find(line, "*sense:max") == 0) {
        reader->model->maximise = true;
        slp_model_note(reader->model, "maximising, as the comment '", slp_trim(line, BLANKS),
                       "' asks");
    }
}

/* Data need not be indented and may start with a section's name, but then more fields follow. */
static bool read_line(MpsReader *reader, Span line) {
    Span rest = line;
    const Span word = slp_take_field(&rest, BLANKS);
    if (word.size == 0 || line.at[0] == '*') {
        read_comment(reader, line);
        return true;
    }
    rest = slp_trim(rest, BLANKS);
    const bool indented = word.at != line.at, opening = reader->section == IN_NO_SECTION;
    if (indented && rest.size > 0 && !opening)
        return read_data(reader, line);
    const Section section = section_named(word);
    if (section == IN_QUADRATIC)
        return slp_model_refuse(reader->model, "quadratic terms are not supported");
    if (section == IN_INDICATORS)
        return slp_model_refuse(reader->model, "indicator constraints are not supported");
    if (section == IN_NO_SECTION && !indented && rest.size == 0 && reader->section > IN_OBJNAME)
        return slp_model_fault(reader->model, "'", word, "' is not a section of MPS");
    if (section == IN_NO_SECTION || (rest.size > 0 && section > IN_OBJNAME) ||
        reader->section == IN_ENDATA)
        return read_data(reader, line);
    reader->section = section;
    return section == IN_NAME || rest.size == 0 || read_data(reader, rest);
}

/* A range R widens an L row downwards and a G row upwards by |R|, and an E row by R. */
static void bound_row(StatedRow *row, Sides sides) {
    const double side = isnan(sides.side) ? 0 : slp_as_bound(sides.side);
    const double usual = sides.kind == 'e' ? 0 : HUGE_VAL;
    const double width = isnan(sides.range) ? usual : fabs(slp_as_bound(sides.range));
    const bool downwards = sides.kind == 'l' || (sides.kind == 'e' && sides.range < 0);
    row->lower = !downwards ? side : isinf(width) ? -HUGE_VAL : side - width;
    row->upper = downwards ? side : isinf(width) ? HUGE_VAL : side + width;
}

/* Solvers disagree on these defaults, so each gets a note. */
static void apply_conventions(MpsReader *reader) {
    StatedModel *model = reader->model;
    const double side = reader->sides.at[OBJECTIVE].side;
    if (fabs(side) > 0) {
        model->line = model->rows.at[OBJECTIVE].line;
        model->constant = reader->by_glpk ? side : -side;
        slp_model_note(model, "the right side of '", reader->objective_row,
                       reader->by_glpk ? "' is added to the objective, as GLPK wrote this file"
                                       : "' is subtracted from the objective");
    }
    for (size_t j = 0; j < model->columns.size; ++j) {
        StatedColumn *column = &model->columns.at[j];
        const Span name = slp_names_at(&model->column_names, j);
        model->line = column->line;
        if (column->upper < 0 && !column->has_lower) {
            column->lower = -HUGE_VAL;
            slp_model_note(model, "a negative upper bound alone, as on '", name,
                           "', takes away the lower bound of 0");
        } else if (column->integer && !column->has_lower && !column->has_upper) {
            column->upper = 1;
            slp_model_note(model, "an integer column with no bounds, as '", name,
                           "', lies between 0 and 1");
        }
    }
}

static bool finish(MpsReader *reader) {
    StatedModel *model = reader->model;
    const size_t last_line = model->line;
    if (reader->section != IN_ENDATA)
        return slp_model_refuse(model, "the file ends without ENDATA");
    if (reader->objective.size > 0 && !are_same(reader->objective, reader->objective_row))
        return slp_model_fault(model, "OBJNAME must come before an N row '", reader->objective,
                               "'");
    for (size_t i = 0; i < model->rows.size; ++i)
        if (reader->sides.at[i].kind != 'n')
            bound_row(&model->rows.at[i], reader->sides.at[i]);
    apply_conventions(reader);
    model->line = last_line;
    return true;
}

bool slp_read_mps(StatedModel *model, Span text, bool fixed) {
    MpsReader reader = {.model = model, .section = IN_NO_SECTION, .fixed = fixed};
    PUSH(&model->budget, reader.sides, ((Sides){'n', (double)NAN, (double)NAN}));
    bool sound = reader.sides.size > 0 && slp_state_row(model, (Span){"", 0}) == OBJECTIVE;
    while (sound && text.size > 0) {
        ++model->line;
        sound = read_line(&reader, take_line(&text));
    }
    sound = sound && finish(&reader);
    RELEASE(&model->budget, reader.sides);
    return sound;
}
