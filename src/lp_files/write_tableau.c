/* The table has a line for each basic variable, between the headings and the costs:
 *
 *                           |    x  y
 *     basis  bounds  value  |    0  0      the values of the nonbasic variables
 *     wood     >= 4      0! |  [2]  1      ! marks a broken bound, and [ ] the pivot
 *     profit             0  |    3  5      the reduced costs
 *     phase 1               |    0  0      those of phase 1, where they differ */
#include "lp_files/write_tableau.h"

#include <math.h>
#include <stdio.h>

enum {
    LARGEST_DENOMINATOR = 999,
    STACKED_LINES = 3,
    NARROWEST_FIELD = 3
};

/* The fields of a line. The tableau's columns follow. */
enum {
    FIELD_NAME,
    FIELD_BOUNDS,
    FIELD_VALUE,
    FIELD_ENTRIES
};

typedef struct {
    const PlainTableau *plain;
    const Wording *wording;
    const Move *move;
    size_t name_lines; /* 1, or STACKED_LINES where whole names are too wide */
    size_t lines, fields;
    size_t widths[TERMINAL_COLUMNS / NARROWEST_FIELD];
} Table;

typedef struct {
    char text[2 * sizeof(Figure) + 8];
} Field;

static bool is_whole(double value) {
    return fabs(value - round(value)) <= 1e-10 * fabs(value);
}

Figure slp_figure(double value) {
    Figure figure;
    const bool is_short = is_whole(value * 1000);
    for (int below = 3; !is_short && fabs(value) < 1e3 && below <= LARGEST_DENOMINATOR; ++below)
        if (is_whole(value * below)) {
            (void)snprintf(figure.text, sizeof figure.text, "%ld/%d", lround(value * below), below);
            return figure;
        }
    (void)snprintf(figure.text, sizeof figure.text, "%.*g", is_short ? 10 : 6,
                   value == 0 ? 0 : value);
    char *point = figure.text + strspn(figure.text, "-0123456789");
    if (isfinite(value) && *point != '\0' && *point != 'e') {
        const char *rest = point + strcspn(point, "0123456789");
        *point = '.';
        memmove(point + 1, rest, strlen(rest) + 1);
    }
    return figure;
}

/* Every field ends in a mark or a space, so that the digits line up. */
static Field field_of(const char *before, const char *text, const char *after) {
    Field field;
    (void)snprintf(field.text, sizeof field.text, "%s%.*s%s", before, TERMINAL_COLUMNS, text,
                   after);
    return field;
}

static Field word(const char *text) {
    return field_of("", text, " ");
}

static Field number(double value) {
    return word(slp_figure(value).text);
}

static Field name_of(const Table *table, size_t variable) {
    return word(table->wording->name(table->wording->context, variable));
}

static Field bounds_of(double lower, double upper) {
    if (lower == -HUGE_VAL)
        return upper == HUGE_VAL ? word("free") : field_of("<= ", slp_figure(upper).text, " ");
    if (upper == HUGE_VAL || upper == lower)
        return field_of(upper == lower ? "= " : ">= ", slp_figure(lower).text, " ");
    Field field;
    (void)snprintf(field.text, sizeof field.text, "%s to %s ", slp_figure(lower).text,
                   slp_figure(upper).text);
    return field;
}

/* A stacked name breaks at its first underscores. */
static Field name_part(const Table *table, size_t variable, size_t line) {
    const Field name = name_of(table, variable);
    const char *part = name.text;
    for (size_t k = 0; k < line; ++k)
        part = strchr(part, '_') != NULL ? strchr(part, '_') + 1 : "";
    Field field = field_of("", part, "");
    char *end = strchr(field.text, '_');
    if (end != NULL && line + 1 < table->name_lines)
        memcpy(end, " ", 2);
    return field;
}

static Field heading_field(const Table *table, size_t line, size_t field) {
    static const char *const titles[FIELD_ENTRIES] = {"basis", "bounds", "value"};
    if (field < FIELD_ENTRIES)
        return word(line < table->name_lines ? "" : titles[field]);
    const size_t variable = table->plain->simplex->tableau.nonbasic[field - FIELD_ENTRIES];
    return line < table->name_lines
               ? name_part(table, variable, line)
               : field_of("at ", slp_figure(table->plain->values[variable]).text, " ");
}

static Field row_field(const Table *table, size_t row, size_t field) {
    const PlainTableau *plain = table->plain;
    const size_t variable = plain->simplex->tableau.basic[row];
    const double lower = slp_plain_bound(plain, variable, false);
    const double upper = slp_plain_bound(plain, variable, true), value = plain->values[variable];
    if (field == FIELD_NAME)
        return name_of(table, variable);
    if (field == FIELD_BOUNDS)
        return bounds_of(lower, upper);
    if (field == FIELD_VALUE) {
        const bool broken = slp_plain_sum(value, -lower) < 0 || slp_plain_sum(value, -upper) > 0;
        return field_of("", slp_figure(value).text, broken ? "!" : " ");
    }
    const size_t column = field - FIELD_ENTRIES;
    const Figure entry = slp_figure(slp_plain_entry(plain, row, column));
    const Move *move = table->move;
    return move->kind == MOVE_PIVOT && move->row == row && move->column == column
               ? field_of("[", entry.text, "]")
               : word(entry.text);
}

static Field cost_field(const Table *table, bool of_phase_1, size_t field) {
    const Wording *wording = table->wording;
    if (field == FIELD_NAME)
        return word(of_phase_1 ? "phase 1" : wording->objective);
    if (field == FIELD_VALUE && !of_phase_1)
        return number(slp_worded_objective(wording, table->plain->objective));
    if (field < FIELD_ENTRIES)
        return word("");
    return number(slp_worded_rate(
        wording, slp_plain_reduced_cost(table->plain, field - FIELD_ENTRIES, of_phase_1)));
}

static Field field_at(const Table *table, size_t line, size_t field) {
    const size_t first = table->name_lines + 1, end = first + table->plain->simplex->tableau.rows;
    if (line < first)
        return heading_field(table, line, field);
    return line < end ? row_field(table, line - first, field)
                      : cost_field(table, line > end, field);
}

static size_t count_cost_lines(const Table *table) {
    const PlainTableau *plain = table->plain;
    if (table->wording->objective == NULL)
        return 0;
    if (table->move->kind == MOVE_PIVOT && table->move->phase == PIVOTS_PHASE_1)
        for (size_t j = 0; j < plain->simplex->tableau.columns; ++j)
            if (slp_plain_reduced_cost(plain, j, true) != slp_plain_reduced_cost(plain, j, false))
                return 2;
    return 1;
}

/* Sets the widths, and says whether they fit. */
static bool measure(Table *table, size_t name_lines) {
    table->name_lines = name_lines;
    table->lines = name_lines + 1 + table->plain->simplex->tableau.rows + count_cost_lines(table);
    size_t total = 0;
    for (size_t field = 0; field < table->fields; ++field) {
        table->widths[field] = 0;
        for (size_t line = 0; line < table->lines; ++line)
            table->widths[field] =
                slp_max_size(table->widths[field], strlen(field_at(table, line, field).text));
        total += 1 + table->widths[field];
    }
    return total + 2 <= TERMINAL_COLUMNS;
}

static void put_line(Writer *writer, const Table *table, size_t line) {
    char text[2 * TERMINAL_COLUMNS];
    size_t length = 0;
    for (size_t field = 0; field < table->fields; ++field) {
        const int width = (int)table->widths[field];
        length += (size_t)snprintf(
            text + length, sizeof text - length, "%s %*s", field == FIELD_ENTRIES ? " |" : "",
            field == FIELD_NAME ? -width : width, field_at(table, line, field).text);
    }
    while (length > 0 && text[length - 1] == ' ')
        --length;
    slp_put_bytes(writer, text, length);
    slp_put_char(writer, '\n');
}

bool slp_write_tableau(Writer *writer, const PlainTableau *plain, const Wording *wording,
                       const Move *move) {
    const Tableau *tableau = &plain->simplex->tableau;
    Table table = {plain, wording, move, .fields = FIELD_ENTRIES + tableau->columns};
    if (table.fields > LENGTH(table.widths) || tableau->rows > TALLEST_TABLEAU)
        return false;
    if (!measure(&table, 1) && !measure(&table, STACKED_LINES))
        return false;
    slp_put_char(writer, '\n');
    for (size_t line = tableau->columns > 0 ? 0 : 1; line < table.lines; ++line)
        put_line(writer, &table, line);
    slp_put_char(writer, '\n');
    return true;
}
