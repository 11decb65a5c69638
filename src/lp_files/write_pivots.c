#include "lp_files/write_pivots.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

enum {
    MOST_TERMS_SHOWN = 12
};

static const char *name_of(const PivotLog *log, size_t variable) {
    return log->wording.name(log->wording.context, variable);
}

static void measure(const PivotLog *log, const Move *move, Exchange *exchange) {
    const PlainTableau *plain = &log->plain;
    const Tableau *tableau = &plain->simplex->tableau;
    const bool flips = move->kind == MOVE_FLIP, is_dual = move->phase == PIVOTS_PHASE_1;
    const size_t entering = tableau->nonbasic[move->column];
    const size_t leaving = flips ? entering : tableau->basic[move->row];
    (void)snprintf(exchange->entering, sizeof exchange->entering, "%s", name_of(log, entering));
    (void)snprintf(exchange->leaving, sizeof exchange->leaving, "%s", name_of(log, leaving));
    exchange->from = plain->values[leaving];
    exchange->to = slp_plain_bound(plain, leaving, move->to_upper);
    if (isinf(exchange->to))
        exchange->to = exchange->from;
    exchange->pivot = flips ? 1 : slp_plain_entry(plain, move->row, move->column);
    exchange->cost =
        slp_worded_rate(&log->wording, slp_plain_reduced_cost(plain, move->column, is_dual));

    const double step = slp_plain_sum(exchange->to, -exchange->from) / exchange->pivot;
    const double gain = step * slp_plain_reduced_cost(plain, move->column, false);
    exchange->ratio = move->phase == PIVOTS_BASIS ? (double)NAN
                      : is_dual                   ? fabs(exchange->cost / exchange->pivot)
                                                  : fabs(step);
    exchange->objective =
        slp_worded_objective(&log->wording, slp_plain_sum(plain->objective, gain));
}

/* Each phase names first the variable that it chooses first. */
static void phrase(const PivotLog *log, const Move *move, Exchange *exchange) {
    const Figure from = slp_figure(exchange->from), to = slp_figure(exchange->to);
    const Figure ratio = slp_figure(exchange->ratio), cost = slp_figure(exchange->cost);
    const char *entering = exchange->entering, *leaving = exchange->leaving;
    char *text = exchange->sentence;
    const size_t size = sizeof exchange->sentence;
    if (move->kind == MOVE_FLIP)
        (void)snprintf(text, size,
                       "Bound flip: %s (reduced cost %s) goes from %s to its other bound, %s, "
                       "before any row stops it.",
                       entering, cost.text, from.text, to.text);
    else if (move->phase == PIVOTS_PHASE_2)
        (void)snprintf(text, size,
                       "Pivot %" PRIu64 ": %s enters (reduced cost %s), %s leaves (%s -> %s), "
                       "ratio %s.",
                       log->pivots, entering, cost.text, leaving, from.text, to.text, ratio.text);
    else
        (void)snprintf(text, size, "Pivot %" PRIu64 ": %s leaves (%s -> %s), %s enters%s%s.",
                       log->pivots, leaving, from.text, to.text, entering,
                       isnan(exchange->ratio) ? "" : ", ratio ",
                       isnan(exchange->ratio) ? "" : ratio.text);
    const size_t length = strlen(text) - 1;
    if (log->wording.objective != NULL)
        (void)snprintf(text + length, size - length, "; %.100s = %s.", log->wording.objective,
                       slp_figure(exchange->objective).text);
}

bool slp_follow_move(PivotLog *log, const Simplex *simplex, const Move *move, Exchange *exchange) {
    log->out_of_memory = log->out_of_memory || !slp_plain_read(&log->plain, simplex);
    if (log->out_of_memory)
        return false;
    if (move->kind == MOVE_BEGIN && move->phase == PIVOTS_PHASE_1)
        slp_plain_begin_phase_1(&log->plain);
    if (move->kind != MOVE_PIVOT && move->kind != MOVE_FLIP)
        return false;
    log->pivots += move->kind == MOVE_PIVOT;
    measure(log, move, exchange);
    phrase(log, move, exchange);
    return true;
}

static void say(const PivotLog *log, const char *format, ...) PRINTF_LIKE(2);

/* A sentence, folded at spaces. */
static void say(const PivotLog *log, const char *format, ...) {
    char text[LONGEST_PRINT];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    size_t used = 0;
    for (const char *word = text; *word != '\0';) {
        size_t length = 1 + strcspn(word + 1, " ");
        if (strncmp(word + length, " = ", 3) == 0)
            length += 3 + strcspn(word + length + 3, " ");
        if (used > 0 && used + length > TERMINAL_COLUMNS) {
            slp_put(log->writer, "\n   ");
            used = 3;
        }
        slp_put_bytes(log->writer, word, length);
        used += length;
        word += length;
    }
    slp_put_char(log->writer, '\n');
}

/* A row as an equation, if it is short enough to read. */
static void show_row(const PivotLog *log, size_t row) {
    const PlainTableau *plain = &log->plain;
    const Tableau *tableau = &plain->simplex->tableau;
    double constant = plain->values[tableau->basic[row]];
    char terms[LONGEST_PRINT / 2] = "";
    for (size_t j = 0, count = 0, length = 0; j < tableau->columns; ++j) {
        const double entry = slp_plain_entry(plain, row, j);
        if (entry == 0)
            continue;
        const Figure size = slp_figure(fabs(entry));
        const bool is_one = strcmp(size.text, "1") == 0;
        constant = slp_plain_sum(constant, -entry * plain->values[tableau->nonbasic[j]]);
        length += (size_t)snprintf(terms + length, sizeof terms - length, " %c %s%s%s",
                                   entry < 0 ? '-' : '+', is_one ? "" : size.text,
                                   is_one ? "" : " ", name_of(log, tableau->nonbasic[j]));
        if (++count > MOST_TERMS_SHOWN || length >= sizeof terms)
            return;
    }
    say(log, "  %.255s = %s%s", name_of(log, tableau->basic[row]), slp_figure(constant).text,
        terms);
}

/* Says whether it fits. */
static bool show_tableau(PivotLog *log, const Move *move) {
    const Tableau *tableau = &log->plain.simplex->tableau;
    const bool fits = slp_write_tableau(log->writer, &log->plain, &log->wording, move);
    if (fits || log->said_too_large)
        return fits;
    log->said_too_large = true;
    say(log,
        "(The tableau has %u rows and %u columns. While it does not fit %d characters by %d lines, "
        "only the pivot row is shown, if that is short.)",
        (unsigned)tableau->rows, (unsigned)tableau->columns, TERMINAL_COLUMNS, TALLEST_TABLEAU);
    return false;
}

static void write_heading(PivotLog *log, PivotKind phase) {
    static const char *const headings[PIVOT_KINDS] = {
        [PIVOTS_BASIS] = "Building a basis from the rows, by Gaussian elimination.",
        [PIVOTS_PHASE_1] = "Phase 1: dual pivots, until no basic variable breaks a bound.",
        [PIVOTS_PHASE_2] = "Phase 2: primal pivots, until no column improves the objective."};
    if (!log->has_heading)
        say(log, "%s", headings[phase]);
    log->has_heading = true;
}

/* A tableau in which the phase has made no move adds nothing to the row that is at fault. */
static void write_infeasibility(PivotLog *log, const Move *move) {
    const size_t variable = log->plain.simplex->tableau.basic[move->row];
    const double value = log->plain.values[variable];
    const bool too_high = value > slp_plain_bound(&log->plain, variable, true);
    const bool shown = log->has_heading && show_tableau(log, move);
    say(log, "Infeasible: %.255s is %s, and no column can bring it %s to %s.",
        name_of(log, variable), slp_figure(value).text, too_high ? "down" : "up",
        slp_figure(slp_plain_bound(&log->plain, variable, too_high)).text);
    if (!shown)
        show_row(log, move->row);
}

/* Under a constant objective the first feasible tableau is the last, and phase 2 is not told. */
static void write_ending(PivotLog *log, const Move *move) {
    const Tableau *tableau = &log->plain.simplex->tableau;
    const Wording *wording = &log->wording;
    const bool is_last = (move->phase == PIVOTS_PHASE_1) == (wording->objective == NULL);
    if (move->status == SUDOLP_LP_LIMIT ||
        (move->status == SUDOLP_LP_OPTIMAL && !is_last && !log->has_heading))
        return;
    if (move->status == SUDOLP_LP_UNBOUNDED || is_last)
        (void)show_tableau(log, move);
    if (move->status == SUDOLP_LP_UNBOUNDED)
        say(log, "Unbounded: %.255s improves the objective, and no bound stops it.",
            name_of(log, tableau->nonbasic[move->column]));
    else if (move->phase == PIVOTS_PHASE_1 || wording->objective == NULL)
        say(log, "Feasible: every basic variable is within its bounds.");
    else
        say(log, "Optimal: no column improves on %.255s = %s.", wording->objective,
            slp_figure(slp_worded_objective(wording, log->plain.objective)).text);
}

void slp_log_move(void *context, const Simplex *simplex, const Move *move) {
    PivotLog *log = context;
    Exchange exchange;
    if (slp_follow_move(log, simplex, move, &exchange)) {
        write_heading(log, move->phase);
        const bool shown = show_tableau(log, move);
        say(log, "%s", exchange.sentence);
        if (!shown && move->kind == MOVE_PIVOT)
            show_row(log, move->row);
        return;
    }
    if (move->kind == MOVE_JOIN && !log->out_of_memory) {
        const size_t count = simplex->tableau.rows - move->row;
        say(log, "The point breaks rows that were waiting. Joining the tableau: %.255s%s.",
            name_of(log, simplex->tableau.basic[move->row]), count > 1 ? " and others" : "");
        return;
    }
    if (move->kind == MOVE_END && !log->out_of_memory)
        (move->status == SUDOLP_LP_INFEASIBLE ? write_infeasibility : write_ending)(log, move);
    log->has_heading = false;
}

sudolp_error slp_finish_log(PivotLog *log) {
    slp_plain_free(&log->plain);
    return log->out_of_memory ? SUDOLP_ERROR_MEMORY : SUDOLP_OK;
}
