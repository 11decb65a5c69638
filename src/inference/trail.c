#include "inference/trail.h"

#include "base/tuning.h"

enum {
    BLOCK = 8,
    VARIABLES_PER_FILLER = TALLY_MASK / 2
};

typedef enum {
    FORM_RESTATED, /* left alone, so that failures are explained by the smaller steps */
    FORM_LINEAR,
    FORM_AT_MOST_ONE,
    FORM_CHOICE
} RowForm;

static RowForm form_of(const Model *model, const Row *row, size_t *ones) {
    if (row->upper != 1 || row->end - row->first > TALLY_MASK ||
        !slp_has_only_ones(model, row, ones))
        return FORM_LINEAR;
    return row->lower == 1 ? FORM_CHOICE : FORM_AT_MOST_ONE;
}

/* Sorts the rows by form. Returns a bound on the number of rivals. */
static size_t classify_rows(Trail *trail, const Program *program, uint8_t *forms) {
    const Model *model = trail->model;
    size_t rivals = 0, ones = 0;
    for (size_t i = 0; i < model->rows.size; ++i) {
        const Row *row = &model->rows.at[i];
        const size_t length = row->end - row->first;
        forms[i] =
            (uint8_t)(slp_is_restated(program, i) ? FORM_RESTATED : form_of(model, row, &ones));
        if (forms[i] == FORM_LINEAR)
            trail->linear[trail->linear_count++] = (Index)i;
        else
            rivals += length * length;
    }
    return rivals;
}

/* Most rows fit one block, which is copied without a loop. Up to BLOCK items past the ends of both
 * arrays are touched. */
static Index *append_row(Index *list, const Index *members, size_t length) {
    memcpy(list, members, BLOCK * sizeof *list);
    if (length > BLOCK)
        memcpy(list, members, length * sizeof *list);
    return list + length;
}

static size_t first_filler(const Model *model, size_t variable) {
    return model->rows.size + variable / VARIABLES_PER_FILLER * CHOICE_BLOCK;
}

/* Gives the end of the last block. A whole block is written past `count`. */
static Index fill_block(Trail *trail, size_t variable, Index count) {
    for (size_t k = 0; k < CHOICE_BLOCK; ++k)
        trail->choices.items[count + k] = (Index)(first_filler(trail->model, variable) + k);
    return (count + CHOICE_BLOCK - 1) / CHOICE_BLOCK * CHOICE_BLOCK;
}

/* Also starts the tallies. A variable's rows are laid end to end, and then the repeats are squeezed
 * out. `levels` serves here to note the last variable, plus 1, to have listed each variable. */
static void list_neighbours(Trail *trail, const Incidence *incidence, const uint8_t *forms,
                            Index *members) {
    const Model *model = trail->model;
    Index *listed_for = trail->levels, *rivals = trail->rivals.items;
    Index choices = 0;
    for (size_t k = 0; k < model->terms.size; ++k)
        members[k] = model->terms.at[k].column;
    memset(members + model->terms.size, 0, BLOCK * sizeof *members);
    for (Index v = 0; v < trail->variables; ++v) {
        Index *end = rivals;
        for (size_t r = incidence->start[v]; r < incidence->start[v + 1]; ++r) {
            const Index index = incidence->row[r];
            const Row *row = &model->rows.at[index];
            if (forms[index] <= FORM_LINEAR)
                continue;
            trail->choices.items[choices] = index;
            choices += forms[index] == FORM_CHOICE;
            trail->tallies[index] += forms[index] == FORM_CHOICE ? v << TALLY_BITS | 1 : 0;
            end = append_row(end, members + row->first, row->end - row->first);
        }
        if (!slp_count_work(trail->budget, (size_t)(end - rivals)))
            return;
        listed_for[v] = v + 1;
        for (const Index *next = rivals; next < end; ++next) {
            const Index rival = *rivals = *next;
            rivals += listed_for[rival] != v + 1;
            listed_for[rival] = v + 1;
        }
        trail->rivals.start[v + 1] = (Index)(rivals - trail->rivals.items);
        trail->choices.start[v + 1] = choices = fill_block(trail, v, choices);
    }
}

bool slp_trail_init(Trail *trail, const Program *program, const Incidence *incidence,
                    Arena *arena) {
    const Model *model = &program->model;
    const size_t n = model->columns.size, m = model->rows.size;
    trail->model = model;
    trail->budget = arena->budget;
    trail->variables = n;
    trail->cell_variables = program->cell_variables;
    trail->linear_count = trail->size = trail->propagated = trail->level = trail->indexed = 0;
    trail->clause_count = trail->serial = 0;
    trail->clause_limit = (size_t)KEPT_CLAUSES;
    trail->work = 0;
    trail->saved_size = NONE;
    trail->clauses.size = trail->pool.size = 0;
    PUSH(trail->budget, trail->clauses, 0);
    const size_t tallies = first_filler(model, n) + CHOICE_BLOCK;
    trail->state_words = tallies + n / sizeof(uint32_t) + 1;
    trail->tallies = TAKE_ZEROED(arena, uint32_t, trail->state_words);
    trail->short_rows = TAKE(arena, Index, 2 * m + 1);
    trail->linear = TAKE(arena, Index, m);
    trail->steps = TAKE(arena, Step, n + 1);
    trail->level_ends = TAKE(arena, Index, n + 1);
    trail->levels = TAKE_ZEROED(arena, Index, n);
    trail->positions = TAKE(arena, Index, n);
    trail->watches = TAKE_ZEROED(arena, WatchList, 2 * n);
    trail->scratch = TAKE(arena, Literal, n + 2);
    trail->rivals.start = TAKE_ZEROED(arena, Index, n + 1);
    trail->choices.start = TAKE_ZEROED(arena, Index, n + 1);
    trail->choices.items = TAKE(arena, Index, model->terms.size + CHOICE_BLOCK * (n + 1));
    uint8_t *forms = TAKE(arena, uint8_t, m);
    if (slp_failed(trail->budget))
        return false;
    for (size_t filler = m; filler < tallies; ++filler)
        trail->tallies[filler] = TALLY_MASK;
    trail->values = (uint8_t *)(trail->tallies + tallies);
    trail->rivals.items = TAKE(arena, Index, classify_rows(trail, program, forms) + BLOCK);
    const Mark scratch = arena->top;
    Index *members = TAKE(arena, Index, model->terms.size + BLOCK);
    if (slp_failed(trail->budget))
        return false;
    list_neighbours(trail, incidence, forms, members);
    slp_rewind(arena, scratch);
    return !slp_failed(trail->budget);
}

void slp_trail_free(Trail *trail) {
    if (trail->budget == NULL)
        return;
    RELEASE(trail->budget, trail->saved);
    RELEASE(trail->budget, trail->clauses);
    RELEASE(trail->budget, trail->pool);
}

/* One probe after another starts from the same state, which is then saved only once. */
bool slp_open_level(Trail *trail, Literal guess) {
    if (trail->saved_size != trail->size && trail->state_words <= COPIED_STATE_WORDS) {
        if (!RESERVE(trail->budget, trail->saved, (trail->level + 1) * trail->state_words))
            return false;
        memcpy(trail->saved.at + trail->level * trail->state_words, trail->tallies,
               trail->state_words * sizeof(uint32_t));
    }
    trail->saved_size = NONE;
    trail->level_ends[trail->level++] = (Index)trail->size;
    slp_assign(trail, guess, slp_reason(REASON_GUESS, 0));
    return true;
}

static void retrace_steps(Trail *trail, size_t first) {
    for (size_t position = trail->size; position-- > first;) {
        const Literal literal = trail->steps[position].literal;
        const size_t variable = slp_variable_of(literal);
        trail->values[variable] = VALUE_OPEN;
        if (slp_says_one(literal) || position >= trail->propagated)
            continue;
        for (size_t k = trail->choices.start[variable]; k < trail->choices.start[variable + 1]; ++k)
            trail->tallies[trail->choices.items[k]] += (uint32_t)(variable << TALLY_BITS | 1);
    }
}

void slp_undo_to(Trail *trail, size_t level) {
    if (level >= trail->level)
        return;
    if (trail->state_words <= COPIED_STATE_WORDS)
        memcpy(trail->tallies, trail->saved.at + level * trail->state_words,
               trail->state_words * sizeof(uint32_t));
    else
        retrace_steps(trail, trail->level_ends[level]);
    while (trail->sums.waiting > 0)
        trail->sums.is_waiting[trail->sums.queue[--trail->sums.waiting]] = false;
    trail->level = level;
    trail->size = trail->propagated = trail->saved_size = trail->level_ends[level];
    trail->indexed = slp_min_size(trail->indexed, trail->size);
}

void slp_index_trail(Trail *trail) {
    size_t level = trail->level;
    for (size_t position = trail->size; position-- > trail->indexed;) {
        while (level > 0 && position < trail->level_ends[level - 1])
            --level;
        const size_t variable = slp_variable_of(trail->steps[position].literal);
        trail->levels[variable] = (Index)level;
        trail->positions[variable] = (Index)position;
    }
    trail->indexed = trail->size;
}
