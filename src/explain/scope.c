#include "explain/scope.h"

void slp_scope_within(const Position *position, const Group *group, size_t digit, bool *usable) {
    const Model *model = &position->program.model;
    const size_t side = position->puzzle->side;
    bool inside[MAX_CELLS] = {false};
    for (size_t k = 0; group != NULL && k < group->size; ++k)
        inside[slp_members(position->puzzle, group)[k]] = true;
    for (size_t i = 0; i < position->first_total; ++i) {
        usable[i] = true;
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end && usable[i]; ++k) {
            const size_t j = model->terms.at[k].column;
            if (position->values[j] == VALUE_OPEN)
                usable[i] = j < position->program.cell_variables &&
                            (group != NULL ? inside[j / side] : j % side + 1 == digit);
        }
    }
}

/* Forced values, found breadth first so that the chain to each is short. */
typedef struct {
    const Position *position;
    uint8_t *values;
    size_t *causes; /* [columns] the row that forced each variable of the queue, or NONE */
    Index *queue;
    size_t size;
} Chain;

static void force(Chain *chain, size_t column, Value value, size_t cause) {
    chain->values[column] = (uint8_t)value;
    chain->causes[column] = cause;
    chain->queue[chain->size++] = (Index)column;
}

/* False if the row is broken. */
static bool follow_row(Chain *chain, size_t i) {
    const Model *model = &chain->position->program.model;
    const Row *row = &model->rows.at[i];
    if (!slp_is_rule_row(chain->position, i) || !slp_is_count(chain->position, i))
        return true;
    double ones = 0, open = 0;
    for (size_t k = row->first; k < row->end; ++k) {
        ones += chain->values[model->terms.at[k].column] == VALUE_ONE;
        open += chain->values[model->terms.at[k].column] == VALUE_OPEN;
    }
    if (ones == row->upper || ones + open == row->lower)
        for (size_t k = row->first; k < row->end; ++k)
            if (chain->values[model->terms.at[k].column] == VALUE_OPEN)
                force(chain, model->terms.at[k].column, ones == row->upper ? VALUE_ZERO : VALUE_ONE,
                      i);
    return ones <= row->upper && ones + open >= row->lower;
}

/* Marks a row, and the causes of those of its variables that do not have the value `spared`. */
static void blame(const Chain *chain, size_t i, Value spared, bool *usable) {
    const Model *model = &chain->position->program.model;
    if (i == NONE || usable[i])
        return;
    usable[i] = true;
    for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k) {
        const size_t j = model->terms.at[k].column;
        if (chain->values[j] != chain->position->values[j] && chain->values[j] != spared)
            blame(chain, chain->causes[j], (Value)chain->values[j], usable);
    }
}

static bool has_too_many(const Chain *chain, size_t i) {
    const Model *model = &chain->position->program.model;
    double ones = 0;
    for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k)
        ones += chain->values[model->terms.at[k].column] == VALUE_ONE;
    return ones > model->rows.at[i].upper;
}

static size_t find_broken_row(Chain *chain, size_t target) {
    const Incidence *incidence = &chain->position->incidence;
    if (target != NONE)
        force(chain, target, VALUE_ONE, NONE);
    for (size_t i = 0; target == NONE && i < chain->position->first_total; ++i)
        if (!follow_row(chain, i))
            return i;
    for (size_t next = 0; next < chain->size; ++next) {
        const Index j = chain->queue[next];
        for (size_t k = incidence->start[j]; k < incidence->start[j + 1]; ++k)
            if (!follow_row(chain, incidence->row[k]))
                return incidence->row[k];
    }
    return NONE;
}

bool slp_scope_of_chain(Position *position, size_t target, bool *usable) {
    const size_t columns = position->program.model.columns.size;
    Arena *arena = &position->arena;
    const Mark scratch = arena->top;
    Chain chain = {.position = position};
    chain.values = TAKE(arena, uint8_t, columns);
    chain.causes = TAKE(arena, size_t, columns);
    chain.queue = TAKE(arena, Index, columns);
    if (slp_failed(arena->budget))
        return false;
    memcpy(chain.values, position->values, columns);
    memset(usable, 0, position->first_total * sizeof *usable);
    const size_t broken = find_broken_row(&chain, target);
    if (broken != NONE)
        blame(&chain, broken, has_too_many(&chain, broken) ? VALUE_ZERO : VALUE_ONE, usable);
    slp_rewind(arena, scratch);
    return broken != NONE;
}
