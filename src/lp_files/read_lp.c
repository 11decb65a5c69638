/* By recursive descent:
 *
 *     file       = sense [label] sum {section} "end"
 *     constraint = [label] [number relation] sum [relation number]
 *     bound      = [number relation] name [relation number]  |  name "free"
 *     sum        = terms, each a number, a name or both, with signs between them */
#include "lp_files/read_lp.h"

#include "lp_files/lp_tokens.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    StatedModel *model;
    LpToken token;
} LpReader;

/* What the relations of a constraint or a bound say. A side that none gives is NaN. */
typedef struct {
    double lower, upper;
} Limits;

static void advance(LpReader *reader) {
    reader->model->line = reader->token.line;
    reader->token = slp_next_lp_token(&reader->token);
}

static bool is_relation(LpTokenKind kind) {
    return kind >= LP_AT_MOST && kind <= LP_EQUAL;
}

static bool ends_section(const LpReader *reader) {
    return reader->token.kind >= LP_MINIMISE;
}

/* A token that starts something new shows that the line before it is unfinished. */
static bool expected(LpReader *reader, const char *wanted) {
    const LpToken *token = &reader->token;
    StatedModel *model = reader->model;
    if (!ends_section(reader) && token->kind != LP_LABEL)
        model->line = token->line;
    if (token->kind == LP_OTHER && slp_among(token->text.at[0], "[^*"))
        return slp_model_refuse(model, "quadratic terms are not supported");
    if (token->kind == LP_OTHER && token->text.at[0] == '-')
        return slp_model_refuse(model, "indicator constraints are not supported");
    char lead[REMARK_SIZE];
    const bool ended = token->kind == LP_NO_MORE;
    (void)snprintf(lead, sizeof lead, "expected %s, %s", wanted,
                   ended ? "but the file ends" : "not '");
    return slp_model_fault(model, lead, token->text, ended ? "" : "'");
}

static double read_signs(LpReader *reader) {
    double sign = 1;
    for (; reader->token.kind == LP_SIGN; advance(reader))
        sign *= reader->token.value;
    return sign;
}

/* Only a limit can be infinite, so in a sum `inf` is a variable like any other. */
static bool is_limit(const LpToken *token) {
    return token->kind == LP_NUMBER ||
           (token->kind == LP_NAME && slp_is_one_of(token->text, "inf infinity"));
}

static bool read_number(LpReader *reader, double *value) {
    const double sign = read_signs(reader);
    if (!is_limit(&reader->token))
        return expected(reader, "a number");
    *value = slp_as_bound(sign * (reader->token.kind == LP_NAME ? HUGE_VAL : reader->token.value));
    advance(reader);
    return true;
}

/* The form allows these characters in a name, but by hand they are arithmetic or a list. The byte
 * 0xC2 starts UTF-8's powers, fractions and no-break space. An index may hold anything. */
static bool looks_like_formula(Span name) {
    size_t stem = 0;
    for (; stem < name.size && !slp_among(name.at[stem], "(["); ++stem)
        if (slp_among(name.at[stem], "/,;!)\xC2"))
            return true;
    return stem == 0 || slp_find(name, "\xC3\x97") != NONE; /* the times sign */
}

static bool read_term(LpReader *reader, size_t row, double *constant) {
    double value = read_signs(reader);
    if (reader->token.kind == LP_NUMBER) {
        value *= reader->token.value;
        advance(reader);
        if (reader->token.kind == LP_OTHER && reader->token.text.at[0] == '*') {
            advance(reader);
        } else if (reader->token.kind != LP_NAME) {
            *constant += value;
            return isfinite(*constant) || slp_model_refuse(reader->model, "a constant is infinite");
        }
    }
    if (reader->token.kind != LP_NAME)
        return expected(reader, "a variable");
    const Span name = reader->token.text;
    advance(reader);
    if (looks_like_formula(name))
        slp_model_note(reader->model, "all of '", name,
                       "' is one variable's name: LP form has no brackets, division or lists");
    return slp_state_entry(reader->model, row, slp_state_column(reader->model, name), value);
}

/* It may be empty. */
static bool read_sum(LpReader *reader, size_t row, double *constant) {
    bool more = reader->token.kind == LP_NAME || reader->token.kind == LP_NUMBER;
    for (; more || reader->token.kind == LP_SIGN; more = false)
        if (!read_term(reader, row, constant))
            return false;
    return true;
}

static bool apply(LpReader *reader, Limits *limits, LpTokenKind relation, double value) {
    const bool below = relation != LP_AT_MOST, above = relation != LP_AT_LEAST;
    if ((below && !isnan(limits->lower)) || (above && !isnan(limits->upper)))
        return slp_model_refuse(reader->model, "a range needs <= twice, or >= twice");
    limits->lower = below ? value : limits->lower;
    limits->upper = above ? value : limits->upper;
    return true;
}

/* The token after a signed number, or one of kind LP_OTHER if no number is there. */
static LpToken after_number(LpToken token) {
    while (token.kind == LP_SIGN)
        token = slp_next_lp_token(&token);
    return is_limit(&token) ? slp_next_lp_token(&token) : (LpToken){.kind = LP_OTHER};
}

/* Reads `number relation` if that is there, unless a lone number follows, as in `0 >= 2`. */
static bool read_left_limit(LpReader *reader, Limits *limits) {
    const LpToken relation = after_number(reader->token);
    if (!is_relation(relation.kind) || after_number(slp_next_lp_token(&relation)).starts_line)
        return true;
    double value = 0;
    if (!read_number(reader, &value))
        return false;
    advance(reader);
    const LpTokenKind mirrored = relation.kind == LP_AT_MOST ? LP_AT_LEAST : LP_AT_MOST;
    return apply(reader, limits, relation.kind == LP_EQUAL ? LP_EQUAL : mirrored, value);
}

static bool read_right_limit(LpReader *reader, Limits *limits) {
    const LpTokenKind relation = reader->token.kind;
    if (!is_relation(relation))
        return !isnan(limits->lower) || !isnan(limits->upper) ||
               expected(reader, "a sign, <=, >= or =");
    double value = 0;
    advance(reader);
    return read_number(reader, &value) && apply(reader, limits, relation, value);
}

/* A row with no label is named after its number. */
static size_t start_row(LpReader *reader) {
    char numbered[32];
    (void)snprintf(numbered, sizeof numbered, "r.%zu", reader->model->rows.size);
    const bool labelled = reader->token.kind == LP_LABEL;
    const Span name = labelled ? reader->token.text : (Span){numbered, strlen(numbered)};
    reader->model->line = reader->token.line;
    if (labelled)
        advance(reader);
    if (reader->token.starts_line && slp_is_one_of(name, "bounds bound"))
        slp_model_note(reader->model, "with its colon, '", name, ":' names a row, not the section");
    return slp_state_row(reader->model, name);
}

/* The line must end with the constraint, or the y of `x <= 2 y` would start the next one. */
static bool read_constraint(LpReader *reader) {
    const size_t index = start_row(reader);
    Limits limits = {(double)NAN, (double)NAN};
    double constant = 0;
    if (index == NONE || !read_left_limit(reader, &limits) || !read_sum(reader, index, &constant) ||
        !read_right_limit(reader, &limits))
        return false;
    StatedRow *row = &reader->model->rows.at[index];
    row->lower = isnan(limits.lower) ? -HUGE_VAL : limits.lower - constant;
    row->upper = isnan(limits.upper) ? HUGE_VAL : limits.upper - constant;
    return reader->token.starts_line || reader->token.kind == LP_LABEL ||
           expected(reader, "the line to end after the number on the right");
}

/* NULL after a fault. A name that no row has may be a slip of the keyboard. */
static StatedColumn *read_column(LpReader *reader) {
    StatedModel *model = reader->model;
    const Span name = reader->token.text;
    if (reader->token.kind != LP_NAME) {
        (void)expected(reader, "a variable");
        return NULL;
    }
    advance(reader);
    if (slp_names_find(&model->column_names, name) == NONE)
        slp_model_note(model, "the variable '", name, "' is in no row and not in the objective");
    const size_t column = slp_state_column(model, name);
    return column == NONE ? NULL : &model->columns.at[column];
}

static bool read_bound(LpReader *reader) {
    Limits limits = {(double)NAN, (double)NAN};
    StatedColumn *column = read_left_limit(reader, &limits) ? read_column(reader) : NULL;
    if (column == NULL)
        return false;
    column->line = reader->model->line;
    if (reader->token.kind == LP_NAME && slp_is_one_of(reader->token.text, "free")) {
        advance(reader);
        if (!apply(reader, &limits, LP_AT_LEAST, -HUGE_VAL))
            return false;
        if (column->upper < HUGE_VAL) /* which is how CBC writes an upper bound alone */
            slp_model_note(reader->model, "'free' takes away only the lower bound", (Span){"", 0},
                           ", and the upper one stays");
    } else if (!is_relation(reader->token.kind) && isnan(limits.lower) && isnan(limits.upper)) {
        return expected(reader, "<=, >=, = or free in a bound");
    } else if (!read_right_limit(reader, &limits)) {
        return false;
    }
    column->lower = isnan(limits.lower) ? column->lower : limits.lower;
    column->upper = isnan(limits.upper) ? column->upper : limits.upper;
    return true;
}

static bool read_integer(LpReader *reader, bool binary) {
    StatedColumn *column = read_column(reader);
    if (column == NULL)
        return false;
    column->integer = true;
    if (binary) {
        column->lower = slp_max(column->lower, 0);
        column->upper = slp_min(column->upper, 1);
    }
    return true;
}

/* Some writers list every section, so one that cannot be solved is refused only for its content. */
static bool read_item(LpReader *reader, LpTokenKind section) {
    reader->model->line = reader->token.line;
    if (section == LP_SUBJECT_TO)
        return read_constraint(reader);
    if (section == LP_BOUNDS)
        return read_bound(reader);
    if (section == LP_GENERAL || section == LP_BINARY)
        return read_integer(reader, section == LP_BINARY);
    return slp_model_refuse(reader->model, section == LP_SOS
                                               ? "special ordered sets are not supported"
                                               : "semi-continuous variables are not supported");
}

static bool read_objective(LpReader *reader) {
    StatedModel *model = reader->model;
    const LpToken *token = &reader->token;
    model->line = token->line;
    if (token->kind == LP_LABEL && slp_is_one_of(token->text, "min max minimize maximize"))
        return slp_model_fault(model, "'", token->text,
                               ":' is lp_solve's form; CPLEX LP form has no colon there");
    if (token->kind != LP_MINIMISE && token->kind != LP_MAXIMISE)
        return expected(reader, "Minimize or Maximize, or the NAME or ROWS of MPS");
    model->maximise = token->kind == LP_MAXIMISE;
    advance(reader);
    return start_row(reader) == OBJECTIVE && read_sum(reader, OBJECTIVE, &model->constant) &&
           (ends_section(reader) || expected(reader, "a sign, or Subject To"));
}

/* GLPK writes the objective's constant as a comment, which it does not read back either. */
static void note_lost_constant(StatedModel *model, Span text) {
    const size_t place = slp_find(text, "\\* constant term = ");
    if (place == NONE)
        return;
    Span rest = slp_after(text, place + strlen("\\* constant term = "));
    model->line = 1 + slp_count_character((Span){text.at, place}, '\n');
    slp_model_note(model, "the constant ", slp_take_field(&rest, " \n"),
                   " is in a comment, so the objective leaves it out");
}

bool slp_read_lp(StatedModel *model, Span text) {
    LpReader reader = {.model = model, .token = slp_first_lp_token(text)};
    model->sums_repeats = true;
    note_lost_constant(model, text);
    if (!read_objective(&reader))
        return false;
    while (reader.token.kind != LP_END) {
        const LpTokenKind section = reader.token.kind;
        if (section < LP_SUBJECT_TO || section == LP_NO_MORE) {
            model->line = reader.token.line;
            return expected(&reader, "End");
        }
        for (advance(&reader); !ends_section(&reader);)
            if (!read_item(&reader, section))
                return false;
    }
    advance(&reader);
    return reader.token.kind == LP_NO_MORE || expected(&reader, "nothing after End");
}
