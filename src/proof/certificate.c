#include "proof/certificate.h"

#include <math.h>

/* A sum is given up before its clause's weights together reach this, so that nothing overflows. */
#define LARGEST_TOTAL (INT64_C(1) << 61)

static void accumulate(Budget *budget, SparseVector *sparse, size_t index, int64_t value) {
    if (!RESERVE(budget, sparse->values, index + 1))
        return;
    while (sparse->values.size <= index)
        sparse->values.at[sparse->values.size++] = 0;
    if (sparse->values.at[index] == 0)
        PUSH(budget, sparse->used, (Index)index);
    sparse->values.at[index] += value;
}

static bool keep_text(void *context, const char *bytes, size_t count) {
    Certificate *certificate = context;
    if (!RESERVE(&certificate->budget, certificate->text, certificate->text.size + count))
        return false;
    memcpy(certificate->text.at + certificate->text.size, bytes, count);
    certificate->text.size += count;
    return true;
}

bool slp_certificate_init(Certificate *certificate, const Shape *shape, const sudolp_puzzle *puzzle,
                          size_t memory_limit) {
    *certificate = (Certificate){.budget = {.limit = memory_limit}};
    slp_writer_start(&certificate->writer, keep_text, certificate);
    Arena *arena = &certificate->arena;
    const Model *model = &certificate->whole.model;
    arena->budget = certificate->whole.model.budget = &certificate->budget;
    if (!slp_whole_program(&certificate->whole, shape, puzzle, arena))
        return false;
    certificate->row_index = TAKE(arena, Index, model->rows.size + 1);
    certificate->unit = TAKE(arena, Index, model->columns.size);
    certificate->values = TAKE_ZEROED(arena, uint8_t, model->columns.size);
    slp_add_term(certificate, model->columns.size - 1, 0); /* room for them all */
    if (slp_failed(&certificate->budget))
        return false;
    certificate->constraints = 2 * model->columns.size;
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        certificate->row_index[i] = (Index)certificate->constraints++;
        certificate->constraints += row->lower < row->upper && isfinite(row->upper - row->lower);
    }
    certificate->row_index[model->rows.size] = (Index)certificate->constraints;
    return true;
}

void slp_certificate_free(Certificate *certificate) {
    Budget *budget = &certificate->budget;
    RELEASE(budget, certificate->text);
    RELEASE(budget, certificate->coefficients.values);
    RELEASE(budget, certificate->coefficients.used);
    RELEASE(budget, certificate->multipliers.values);
    RELEASE(budget, certificate->multipliers.used);
    slp_model_free(&certificate->whole.model);
    slp_arena_free(&certificate->arena);
}

void slp_cite(Certificate *certificate, size_t constraint, int64_t weight, int64_t bound) {
    accumulate(&certificate->budget, &certificate->multipliers, constraint, weight);
    certificate->bound += weight * bound;
}

void slp_add_term(Certificate *certificate, size_t column, int64_t value) {
    accumulate(&certificate->budget, &certificate->coefficients, column, value);
}

static size_t side_index(const Certificate *certificate, size_t row, int64_t weight) {
    return weight > 0 ? certificate->row_index[row] : certificate->row_index[row + 1] - 1;
}

void slp_add_whole_row(Certificate *certificate, size_t row, int64_t weight) {
    const Model *model = &certificate->whole.model;
    const Row *added = &model->rows.at[row];
    slp_cite(certificate, side_index(certificate, row, weight), weight,
             (int64_t)(weight > 0 ? added->lower : added->upper));
    for (size_t k = added->first; k < added->end; ++k)
        slp_add_term(certificate, model->terms.at[k].column,
                     weight * (int64_t)model->terms.at[k].value);
}

/* A constraint on one column, and how often it is taken. */
typedef struct {
    size_t constraint;
    int64_t weight, bound;
} Citation;

/* The tightest known bound that takes `value` off a column's coefficient. */
static Citation cancellation(const Certificate *certificate, size_t column, int64_t value,
                             Value known) {
    if (known == (value > 0 ? VALUE_ZERO : VALUE_ONE))
        return (Citation){certificate->unit[column], value > 0 ? value : -value, value < 0};
    return (Citation){slp_bound_index(column, value > 0), -value, value > 0};
}

static void put_pair(Certificate *certificate, size_t index, int64_t value) {
    slp_put_number(&certificate->writer, ' ', (int64_t)index);
    slp_put_number(&certificate->writer, ' ', value);
}

/* Starts the next constraint, a >= with `size` terms, and gives its index. */
static size_t put_head(Certificate *certificate, int64_t bound, size_t size) {
    slp_put_number(&certificate->writer, 'd', (int64_t)certificate->constraints);
    slp_put(&certificate->writer, " G");
    slp_put_number(&certificate->writer, ' ', bound);
    slp_put_number(&certificate->writer, ' ', (int64_t)size);
    return certificate->constraints++;
}

static int64_t sign_of(Literal literal) {
    return slp_says_one(literal) ? 1 : -1;
}

static size_t put_clause(Certificate *certificate, const Literal *clause, size_t size,
                         int64_t weight, int64_t bound) {
    const size_t index = put_head(certificate, bound, size);
    for (size_t k = 0; k < size; ++k)
        put_pair(certificate, slp_variable_of(clause[k]), weight * sign_of(clause[k]));
    return index;
}

/* Writes the multipliers as the reason, and clears them. A sum cites a constraint with one sign
 * only, so none is listed twice. */
static void put_multipliers(Certificate *certificate) {
    SparseVector *multipliers = &certificate->multipliers;
    const size_t count = multipliers->used.size;
    slp_put(&certificate->writer, " { lin");
    slp_put_number(&certificate->writer, ' ', (int64_t)count);
    for (size_t k = 0; k < count; ++k) {
        put_pair(certificate, multipliers->used.at[k],
                 multipliers->values.at[multipliers->used.at[k]]);
        multipliers->values.at[multipliers->used.at[k]] = 0;
    }
    slp_put(&certificate->writer, " } -1\n");
    multipliers->used.size = 0;
}

/* Leaves `weight` times the clause on the left of the sum, and clears the coefficients. */
static void level_out(Certificate *certificate, const Literal *clause, size_t size,
                      int64_t weight) {
    SparseVector *coefficients = &certificate->coefficients;
    for (size_t k = 0; k < size; ++k)
        slp_add_term(certificate, slp_variable_of(clause[k]), -weight * sign_of(clause[k]));
    for (size_t k = 0; k < coefficients->used.size; ++k) {
        const size_t column = coefficients->used.at[k];
        if (coefficients->values.at[column] == 0)
            continue;
        const Citation citation = cancellation(certificate, column, coefficients->values.at[column],
                                               certificate->values[column]);
        slp_cite(certificate, citation.constraint, citation.weight, citation.bound);
        coefficients->values.at[column] = 0;
    }
    coefficients->used.size = 0;
}

size_t slp_conclude(Certificate *certificate, const Literal *clause, size_t size) {
    int64_t weight = 1, negations = 0;
    for (size_t k = 0; k < size; ++k) {
        const int64_t own =
            sign_of(clause[k]) * certificate->coefficients.values.at[slp_variable_of(clause[k])];
        weight = own > weight ? own : weight;
        negations += !slp_says_one(clause[k]);
    }
    certificate->faulty |= weight > LARGEST_TOTAL / (int64_t)(size + 1);
    if (certificate->faulty || slp_failed(&certificate->budget))
        return 0;
    level_out(certificate, clause, size, weight);
    certificate->faulty |= certificate->bound <= -negations * weight;
    size_t index = put_clause(certificate, clause, size, weight, 1 - negations * weight);
    put_multipliers(certificate);
    if (weight > 1) {
        index = put_clause(certificate, clause, size, 1, 1 - negations);
        slp_put(&certificate->writer, " { rnd 1");
        put_pair(certificate, index - 1, 1);
        slp_put_number(&certificate->writer, '/', weight);
        slp_put(&certificate->writer, " } -1\n");
    }
    certificate->bound = 0;
    certificate->refuted = size == 0;
    return index;
}

void slp_conclude_unit(Certificate *certificate, Literal literal) {
    const size_t column = slp_variable_of(literal);
    certificate->unit[column] = (Index)slp_conclude(certificate, &literal, 1);
    certificate->values[column] = slp_says_one(literal) ? VALUE_ONE : VALUE_ZERO;
}

size_t slp_derive_reduced_row(Certificate *certificate, size_t row, int sign,
                              const uint8_t *values) {
    const Model *model = &certificate->whole.model;
    const Term *first = model->terms.at + model->rows.at[row].first;
    const Term *end = model->terms.at + model->rows.at[row].end;
    int64_t bound = (int64_t)(sign > 0 ? model->rows.at[row].lower : -model->rows.at[row].upper);
    size_t open = 0;
    for (const Term *term = first; term < end; ++term) {
        open += values[term->column] == VALUE_OPEN;
        bound -= values[term->column] == VALUE_ONE ? sign * (int64_t)term->value : 0;
    }
    const size_t index = put_head(certificate, bound, open);
    for (const Term *term = first; term < end; ++term)
        if (values[term->column] == VALUE_OPEN)
            put_pair(certificate, term->column, sign * (int64_t)term->value);
    slp_put(&certificate->writer, " { lin");
    slp_put_number(&certificate->writer, ' ', (int64_t)((size_t)(end - first) - open + 1));
    put_pair(certificate, side_index(certificate, row, sign), sign);
    for (const Term *term = first; term < end; ++term)
        if (values[term->column] != VALUE_OPEN) {
            const Citation citation = cancellation(
                certificate, term->column, sign * (int64_t)term->value, values[term->column]);
            put_pair(certificate, citation.constraint, citation.weight);
        }
    slp_put(&certificate->writer, " } -1\n");
    return index;
}
