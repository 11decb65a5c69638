/* The simplex minimises, so the optimum, the duals and the reduced costs of a maximum change sign.
 * Each dual is then the objective's gain for a unit more on its row's right side. */
#include "cli/output/lp_answer.h"

#include <math.h>
#include <string.h>

enum {
    NUMBER_WIDTH = 18,
    WIDEST_NAME = 40 /* that is padded to */
};

/* One number for each row, or for each column. */
typedef struct {
    const char *key, *heading;
    const double *numbers;
    double sign;
    bool of_point; /* `numbers` is a point, at which each row is to be worked out */
} Quantity;

typedef struct {
    const char *key, *heading;
    const char *(*name)(const sudolp_lp_file *file, size_t index);
    size_t size, quantity_count;
    Quantity quantities[2];
} Table;

static double sense(const LpAnswer *answer) {
    return sudolp_lp_file_maximises(answer->file) ? -1 : 1;
}

static void add_quantity(Table *table, Quantity quantity) {
    if (quantity.numbers != NULL)
        table->quantities[table->quantity_count++] = quantity;
}

static void fill_tables(const LpAnswer *answer, Table *columns, Table *rows) {
    *columns = (Table){.key = "columns", .heading = "column", .name = sudolp_lp_file_column_name};
    *rows = (Table){.key = "rows", .heading = "row", .name = sudolp_lp_file_row_name};
    if (answer->file == NULL)
        return;
    const sudolp_lp *lp = sudolp_lp_file_lp(answer->file);
    const double *point = sudolp_lp_point(lp), *multipliers = sudolp_lp_multipliers(lp);
    columns->size = sudolp_lp_file_columns(answer->file);
    rows->size = sudolp_lp_file_rows(answer->file);
    if (answer->status == SUDOLP_LP_OPTIMAL) {
        add_quantity(columns, (Quantity){"value", "value", point, 1, false});
        add_quantity(columns, (Quantity){"reduced_cost", "reduced cost",
                                         sudolp_lp_reduced_costs(lp), sense(answer), false});
        add_quantity(rows, (Quantity){"value", "value", point, 1, true});
        add_quantity(rows, (Quantity){"dual", "dual", multipliers, sense(answer), false});
    } else if (answer->status == SUDOLP_LP_INFEASIBLE) {
        add_quantity(rows, (Quantity){"multiplier", "multiplier", multipliers, 1, false});
    } else if (answer->status == SUDOLP_LP_UNBOUNDED) {
        add_quantity(columns, (Quantity){"ray", "ray", sudolp_lp_ray(lp), 1, false});
    }
}

/* Adding 0 turns -0 into 0. */
static double number_at(const LpAnswer *answer, const Quantity *quantity, size_t index) {
    return 0.0 + (quantity->of_point
                      ? sudolp_lp_file_row_value(answer->file, index, quantity->numbers)
                      : quantity->sign * quantity->numbers[index]);
}

static double objective(const LpAnswer *answer) {
    return sense(answer) * sudolp_lp_objective(sudolp_lp_file_lp(answer->file)) +
           sudolp_lp_file_constant(answer->file) + 0.0;
}

static const char *status_name(const LpAnswer *answer) {
    static const char *const names[] = {"optimal", "infeasible", "unbounded", "undecided"};
    return answer->invalid ? "invalid" : names[answer->status];
}

static uint64_t pivots(const LpAnswer *answer) {
    return answer->file != NULL ? sudolp_lp_pivots(sudolp_lp_file_lp(answer->file)) : 0;
}

/* The characters of UTF-8 text. */
static int width_of(const char *name) {
    int width = 0;
    for (; *name != '\0' && width < WIDEST_NAME; ++name)
        width += ((unsigned char)*name & 0xC0) != 0x80;
    return width;
}

static void write_table(Text *text, const LpAnswer *answer, const Table *table) {
    if (table->size == 0 || table->quantity_count == 0)
        return;
    int width = width_of("column");
    for (size_t k = 0; k < table->size; ++k)
        if (width < width_of(table->name(answer->file, k)))
            width = width_of(table->name(answer->file, k));
    text_format(text, "\n%-*s", width, table->heading);
    for (size_t q = 0; q < table->quantity_count; ++q)
        text_format(text, " %*s", NUMBER_WIDTH, table->quantities[q].heading);
    for (size_t k = 0; k < table->size; ++k) {
        const char *name = table->name(answer->file, k);
        int padding = width - width_of(name);
        text_add(text, "\n");
        text_add_escaped(text, name, ESCAPE_TERMINAL);
        for (size_t q = 0; q < table->quantity_count; ++q, padding = 0)
            text_format(text, " %*.10g", padding + NUMBER_WIDTH,
                        number_at(answer, &table->quantities[q], k));
    }
    text_add(text, "\n");
}

static void write_plain(Text *text, const LpAnswer *answer, const Table *tables) {
    text_format(text, "status: %s\n", status_name(answer));
    if (answer->file == NULL)
        return;
    if (answer->status == SUDOLP_LP_OPTIMAL)
        text_format(text, "objective: %.12g (%s)\n", objective(answer),
                    sense(answer) < 0 ? "maximum" : "minimum");
    if (sudolp_lp_file_integers(answer->file) > 0)
        text_add(text, "relaxation: integer marks are ignored\n");
    text_add(text, "pivots: ");
    text_add_number(text, pivots(answer));
    text_add(text, "\n");
    write_table(text, answer, &tables[0]);
    write_table(text, answer, &tables[1]);
}

static void write_json_number(Text *text, const char *key, double number) {
    if (isfinite(number))
        text_format(text, ",\"%s\":%.15g", key, number);
    else
        text_format(text, ",\"%s\":null", key);
}

static void write_json_table(Text *text, const LpAnswer *answer, const Table *table) {
    text_format(text, ",\"%s\":[", table->key);
    for (size_t k = 0; k < table->size; ++k) {
        text_add(text, k > 0 ? ",{\"name\":\"" : "{\"name\":\"");
        text_add_escaped(text, table->name(answer->file, k), ESCAPE_JSON);
        text_add(text, "\"");
        for (size_t q = 0; q < table->quantity_count; ++q)
            write_json_number(text, table->quantities[q].key,
                              number_at(answer, &table->quantities[q], k));
        text_add(text, "}");
    }
    text_add(text, "]");
}

static void write_json(Text *text, const LpAnswer *answer, const Table *tables) {
    text_format(text, "{\"status\":\"%s\"", status_name(answer));
    write_json_number(text, "objective",
                      answer->status == SUDOLP_LP_OPTIMAL ? objective(answer) : (double)NAN);
    text_add(text, ",\"pivots\":");
    text_add_number(text, pivots(answer));
    if (answer->file != NULL)
        text_format(text, ",\"sense\":\"%s\",\"relaxed\":%s", sense(answer) < 0 ? "max" : "min",
                    sudolp_lp_file_integers(answer->file) > 0 ? "true" : "false");
    if (answer->line > 0)
        text_format(text, ",\"line\":%zu", answer->line);
    if (answer->message != NULL) {
        text_add(text, ",\"message\":\"");
        text_add_escaped(text, answer->message, ESCAPE_JSON);
        text_add(text, "\"");
    }
    write_json_table(text, answer, &tables[0]);
    write_json_table(text, answer, &tables[1]);
    text_add(text, "}\n");
}

void write_lp_answer(Text *text, const LpAnswer *answer, Format format) {
    Table tables[2];
    fill_tables(answer, &tables[0], &tables[1]);
    if (format == FORMAT_JSON)
        write_json(text, answer, tables);
    else if (format != FORMAT_LINE)
        write_plain(text, answer, tables);
    else if (answer->status == SUDOLP_LP_OPTIMAL)
        text_format(text, "optimal %.12g\n", objective(answer));
    else
        text_format(text, "%s\n", status_name(answer));
}
