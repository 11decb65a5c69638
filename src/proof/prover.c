/* A learned clause is derived the way it was found. The sum starts as the conflict. Going back
 * along the trail, each step that the sum still rests on is cancelled by a multiple of its reason,
 * until the sum rests on the clause's literals alone. */
#include "proof/prover.h"

#include "inference/clauses.h"

/* Weights can double at each step. Past this, the sum so far is derived as a clause of its own. */
enum {
    LARGEST_WEIGHT = 1 << 20
};

static bool has_failed(const Prover *prover) {
    return prover->certificate.faulty || slp_failed(&prover->certificate.budget);
}

void slp_prove_fixing(void *context, const Fixing *fixing) {
    Certificate *certificate = &((Prover *)context)->certificate;
    if (has_failed(context))
        return;
    for (size_t k = 0; k < fixing->count; ++k)
        slp_add_whole_row(certificate, fixing->rows[k].row, fixing->rows[k].sign);
    if (fixing->column == NONE)
        (void)slp_conclude(certificate, NULL, 0);
    else
        slp_conclude_unit(certificate, slp_literal(fixing->column, fixing->value == VALUE_ONE));
}

static void start_search(Prover *prover) {
    const Model *model = &prover->solver->program.model;
    Arena *arena = &prover->certificate.arena;
    prover->sides = TAKE_ZEROED(arena, Index, 2 * model->rows.size);
    prover->needed = TAKE_ZEROED(arena, uint32_t, model->columns.size);
    prover->kept = TAKE_ZEROED(arena, uint32_t, model->columns.size);
    prover->literals = TAKE(arena, Literal, model->columns.size);
    (void)slp_model_transpose(model, arena, &prover->incidence);
}

static Literal whole_literal(const Prover *prover, Literal literal) {
    return slp_literal(prover->solver->program.origin[slp_variable_of(literal)],
                       slp_says_one(literal));
}

/* Each side of a reduced row is derived once, when it is first used. */
static void add_row(Prover *prover, size_t index, int64_t weight) {
    Certificate *certificate = &prover->certificate;
    const Program *program = &prover->solver->program;
    const Row *row = &program->model.rows.at[index];
    Index *side = &prover->sides[2 * index + (weight < 0)];
    if (*side == 0)
        *side =
            (Index)slp_derive_reduced_row(certificate, program->source[index], weight > 0 ? 1 : -1,
                                          prover->solver->presolved.values);
    slp_cite(certificate, *side, weight > 0 ? weight : -weight,
             (int64_t)(weight > 0 ? row->lower : -row->upper));
    for (size_t k = row->first; k < row->end; ++k) {
        const Term *term = &program->model.terms.at[k];
        slp_add_term(certificate, program->origin[term->column], weight * (int64_t)term->value);
    }
}

/* The literals are the whole program's. */
static void add_clause(Certificate *certificate, size_t constraint, const Literal *literals,
                       size_t size, int64_t weight) {
    int64_t bound = 1;
    for (size_t k = 0; k < size; ++k) {
        const bool one = slp_says_one(literals[k]);
        slp_add_term(certificate, slp_variable_of(literals[k]), one ? weight : -weight);
        bound -= !one;
    }
    slp_cite(certificate, constraint, weight, bound);
}

static const Literal *whole_clause(Prover *prover, const Literal *literals, size_t size) {
    for (size_t k = 0; k < size; ++k)
        prover->literals[k] = whole_literal(prover, literals[k]);
    return prover->literals;
}

/* A row that lets only one of two variables be 1. There is one, as they are rivals. */
static size_t row_of_rivals(const Prover *prover, size_t a, size_t b) {
    const Model *model = &prover->solver->program.model;
    for (size_t r = prover->incidence.start[a];; ++r) {
        const Row *row = &model->rows.at[prover->incidence.row[r]];
        bool packing = row->upper == 1, has_b = false;
        for (size_t k = row->first; k < row->end && packing; ++k) {
            packing = model->terms.at[k].value == 1;
            has_b |= model->terms.at[k].column == b;
        }
        if (packing && has_b)
            return prover->incidence.row[r];
    }
}

/* Adds a multiple of a step's reason, and notes the variables that the reason rests on. */
static void add_reason(Prover *prover, const Trail *trail, Step step, int64_t weight) {
    const size_t subject = slp_reason_subject(step.reason), own = slp_variable_of(step.literal);
    switch (slp_reason_kind(step.reason)) {
    case REASON_GUESS:
    case REASON_SUM:
        prover->certificate.faulty = true;
        break;
    case REASON_RIVAL:
        add_row(prover, row_of_rivals(prover, own, subject), -weight);
        prover->needed[own] = prover->needed[subject] = prover->derivation;
        break;
    case REASON_LAST:
        add_row(prover, subject, weight);
        for (size_t k = trail->model->rows.at[subject].first;
             k < trail->model->rows.at[subject].end; ++k)
            prover->needed[trail->model->terms.at[k].column] = prover->derivation;
        break;
    case REASON_CLAUSE: {
        const Literal *literals = slp_clause_literals(trail, subject);
        const size_t size = trail->clauses.at[subject + CLAUSE_SIZE];
        add_clause(&prover->certificate,
                   prover->clauses.at[trail->clauses.at[subject + CLAUSE_SERIAL]],
                   whole_clause(prover, literals, size), size, weight);
        for (size_t k = 0; k < size; ++k)
            prover->needed[slp_variable_of(literals[k])] = prover->derivation;
    }
    }
}

/* What holds with no guess is derived once, and then serves as a bound. */
static void derive_settled_steps(Prover *prover, const Trail *trail) {
    const size_t end = trail->level > 0 ? trail->level_ends[0] : trail->size;
    for (; prover->settled < end && !has_failed(prover); ++prover->settled) {
        const Step step = trail->steps[prover->settled];
        add_reason(prover, trail, step, 1);
        slp_conclude_unit(&prover->certificate, whole_literal(prover, step.literal));
    }
}

/* How much a step has lowered the most that the sum can be. */
static int64_t harm(const Prover *prover, Literal literal) {
    const size_t column = prover->solver->program.origin[slp_variable_of(literal)];
    const int64_t coefficient = prover->certificate.coefficients.values.at[column];
    return slp_says_one(literal) ? -coefficient : coefficient;
}

/* Replaces the sum by the clause of the steps that it rests on. Those past `last` are dealt with.
 */
static void flatten(Prover *prover, const Trail *trail, size_t last) {
    size_t size = 0;
    for (size_t k = prover->settled; k < trail->size; ++k) {
        const Literal literal = trail->steps[k].literal;
        const uint32_t *marks = k <= last ? prover->needed : prover->kept;
        if (marks[slp_variable_of(literal)] == prover->derivation && harm(prover, literal) > 0)
            prover->literals[size++] = whole_literal(prover, slp_negate(literal));
    }
    const size_t constraint = slp_conclude(&prover->certificate, prover->literals, size);
    add_clause(&prover->certificate, constraint, prover->literals, size, 1);
}

static void add_conflict(Prover *prover, const Event *event) {
    const Trail *trail = event->trail;
    const uint32_t now = ++prover->derivation;
    for (size_t k = 0; k < event->clause_size; ++k) {
        const size_t variable = slp_variable_of(event->clause[k]);
        prover->needed[variable] = prover->kept[variable] = now;
    }
    add_reason(prover, trail, trail->conflict, 1);
    for (size_t k = trail->size; k-- > prover->settled && !has_failed(prover);) {
        const Step step = trail->steps[k];
        const size_t variable = slp_variable_of(step.literal);
        if (prover->needed[variable] != now || prover->kept[variable] == now)
            continue;
        if (harm(prover, step.literal) > LARGEST_WEIGHT)
            flatten(prover, trail, k);
        if (harm(prover, step.literal) > 0)
            add_reason(prover, trail, step, harm(prover, step.literal));
    }
}

void slp_prove_event(void *context, const Event *event) {
    Prover *prover = context;
    if (event->kind == EVENT_PROGRAM)
        start_search(prover);
    if (event->kind != EVENT_COMBINED && event->kind != EVENT_LEARNED)
        return;
    derive_settled_steps(prover, event->trail);
    if (has_failed(prover))
        return;
    if (event->kind == EVENT_LEARNED)
        add_conflict(prover, event);
    const Combination *sum = &event->sum;
    for (size_t i = 0; i < sum->count; ++i)
        if (sum->multipliers[i] != 0)
            add_row(prover, slp_combined_row(sum, i), sum->multipliers[i]);
    const size_t size = event->clause_size;
    const size_t constraint =
        slp_conclude(&prover->certificate, whole_clause(prover, event->clause, size), size);
    PUSH(&prover->certificate.budget, prover->clauses, (Index)constraint);
}
