/* Row generation. Of thousands of inequalities only a few are tight at a vertex, and the rest would
 * merely be updated at each pivot. So they stay outside until a point breaks them.
 *
 * A row joins with its logical in the basis, and with each basic variable in it replaced by that
 * variable's tableau row. No reduced cost changes, so dual pivots go on from there. */
#include "lp/waiting.h"

#include "lp/deferred.h"
#include "lp/multipliers.h"

#define NO_PLACE UINT32_MAX

/* A variable's place is its row, or else the count of rows plus its column. */
static void find_places(Simplex *simplex) {
    const Tableau *tableau = &simplex->tableau;
    memset(simplex->places, 0xFF, (simplex->n + simplex->m) * sizeof *simplex->places);
    for (size_t i = 0; i < tableau->rows; ++i)
        simplex->places[tableau->basic[i]] = (Index)i;
    for (size_t j = 0; j < tableau->columns; ++j)
        simplex->places[tableau->nonbasic[j]] = (Index)(tableau->rows + j);
}

static double excess_of(const Simplex *simplex, size_t row) {
    const double activity = slp_row_activity(simplex->model, row, simplex->point);
    return slp_max(simplex->lower[simplex->n + row] - activity,
                   activity - simplex->upper[simplex->n + row]);
}

bool slp_keeps_waiting_rows(Simplex *simplex) {
    if (simplex->waiting > 0)
        slp_read_point(simplex);
    for (size_t i = 0; i < simplex->m && simplex->waiting > 0; ++i)
        if (simplex->waits[i] && excess_of(simplex, i) > simplex->tolerances.primal)
            return false;
    return true;
}

/* Writes the row's terms in basic variables to the history, and those in nonbasic ones to the
 * tableau. */
static bool begin_row(Simplex *simplex, size_t source, size_t former_rows, Eta *eta) {
    Tableau *tableau = &simplex->tableau;
    const Row *row = &simplex->model->rows.at[source];
    const size_t i = tableau->rows++, logical = simplex->n + source;
    Term *terms = TAKE(simplex->arena, Term, row->end - row->first);
    if (terms == NULL)
        return false;
    *eta = (Eta){tableau->history, NULL, i, i + 1, terms, 0, (Index)source};
    tableau->history = eta;
    for (size_t k = row->first; k < row->end; ++k) {
        const Term term = simplex->model->terms.at[k];
        const Index place = simplex->places[term.column];
        if (place < former_rows)
            terms[eta->term_count++] = (Term){place, term.value};
        else if (place != NO_PLACE)
            slp_set(tableau->precision, slp_column(tableau, place - former_rows), i, term.value);
    }
    tableau->basic[i] = (Index)logical;
    tableau->values[i] = slp_row_activity(simplex->model, source, simplex->point);
    tableau->lower[i] = simplex->lower[logical];
    tableau->upper[i] = simplex->upper[logical];
    return true;
}

static void substitute(Simplex *simplex, const Eta *etas, size_t count) {
    Tableau *tableau = &simplex->tableau;
    double *entries = simplex->by_row;
    for (size_t j = 0; j < tableau->columns; ++j) {
        Entries *column = slp_column(tableau, j);
        simplex->kernels->read(entries, column, slp_padded(tableau->rows));
        for (const Eta *eta = etas; eta < etas + count; ++eta) {
            double sum = entries[eta->row];
            for (size_t k = 0; k < eta->term_count; ++k)
                sum += eta->terms[k].value * entries[eta->terms[k].column];
            slp_set(tableau->precision, column, eta->row, sum);
            tableau->norms[eta->row] += sum * sum;
        }
    }
    simplex->work += tableau->columns * (tableau->rows + 32 * count);
}

bool slp_admit_rows(Simplex *simplex, const Index *rows, size_t count) {
    const size_t former_rows = simplex->tableau.rows;
    slp_stop_deferring(simplex);
    slp_read_point(simplex);
    find_places(simplex);
    Eta *etas = TAKE(simplex->arena, Eta, count);
    if (etas == NULL || !slp_tableau_make_room(&simplex->tableau, simplex->arena, count))
        return false;
    for (size_t k = 0; k < count; ++k)
        if (!begin_row(simplex, rows[k], former_rows, &etas[k]))
            return false;
    substitute(simplex, etas, count);
    return true;
}

/* The variable that adds most to a row. */
static size_t heaviest_in(const Simplex *simplex, size_t index) {
    const Row *row = &simplex->model->rows.at[index];
    const Term *terms = simplex->model->terms.at;
    size_t best = terms[row->first].column;
    for (size_t k = row->first; k < row->end; ++k)
        best = simplex->point[terms[k].column] > simplex->point[best] ? terms[k].column : best;
    return best;
}

/* Rows with the same heaviest variable are mostly mended together, so only the worst one joins. */
bool slp_admit_broken_rows(Simplex *simplex) {
    if (simplex->waiting == 0)
        return false;
    Index *broken = simplex->eta_nonzeros, *listed_at = simplex->nonzeros;
    double *worst = memset(simplex->by_column, 0, simplex->n * sizeof *worst);
    size_t count = 0;
    slp_read_point(simplex);
    find_places(simplex);
    simplex->work += 8 * simplex->model->terms.size;
    for (size_t i = 0; i < simplex->m; ++i) {
        if (!simplex->waits[i] || simplex->places[simplex->n + i] != NO_PLACE)
            continue;
        const double excess = excess_of(simplex, i);
        if (excess <= simplex->tolerances.primal)
            continue;
        const size_t variable = heaviest_in(simplex, i);
        if (worst[variable] == 0)
            listed_at[variable] = (Index)count++;
        if (excess > worst[variable]) {
            worst[variable] = excess;
            broken[listed_at[variable]] = (Index)i;
        }
    }
    if (count == 0 || !slp_admit_rows(simplex, broken, count))
        return false;
    slp_announce(simplex, (Move){.kind = MOVE_JOIN, .row = simplex->tableau.rows - count});
    return true;
}
