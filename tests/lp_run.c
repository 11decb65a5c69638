/* lp_run FILE.mps: solves an LP through the public API and prints STATUS [OBJECTIVE].
 *
 * Reads free-format MPS, and fixed-format files whose names hold no spaces. */
#include <sudolp/lp.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_NAMES = 20000,
    MAX_ENTRIES = 400000,
    NAME_SIZE = 64,
    MAX_FIELDS = 6
};

typedef struct {
    char name[NAME_SIZE];
    char kind;
    double rhs, range;
    bool ranged;
} MpsRow;

typedef struct {
    char name[NAME_SIZE];
    double cost, lower, upper;
} MpsColumn;

typedef struct {
    size_t row, column;
    double value;
} MpsEntry;

static MpsRow rows[MAX_NAMES];
static MpsColumn columns[MAX_NAMES];
static MpsEntry entries[MAX_ENTRIES];
static size_t row_count, column_count, entry_count, objective_row = SIZE_MAX;

static void require(bool holds, const char *problem) {
    if (!holds) {
        (void)fprintf(stderr, "lp_run: %s\n", problem);
        exit(2);
    }
}

static double number(const char *text) {
    char *end = NULL;
    const double value = strtod(text, &end);
    require(end != text && *end == '\0', "a number is malformed");
    return value;
}

static size_t find_row(const char *name) {
    size_t i = 0;
    while (i < row_count && strcmp(rows[i].name, name) != 0)
        ++i;
    require(i < row_count, "a row is not declared");
    return i;
}

static size_t find_column(const char *name, bool may_add) {
    for (size_t j = column_count; j-- > 0;)
        if (strcmp(columns[j].name, name) == 0)
            return j;
    require(may_add && column_count < MAX_NAMES, "a column is not declared, or too many are");
    columns[column_count] = (MpsColumn){.upper = HUGE_VAL};
    (void)snprintf(columns[column_count].name, NAME_SIZE, "%s", name);
    return column_count++;
}

static void read_row(char **fields, size_t count) {
    require(count == 2 && row_count < MAX_NAMES, "a row is malformed, or there are too many");
    if (fields[0][0] == 'N' && objective_row == SIZE_MAX)
        objective_row = row_count;
    rows[row_count].kind = fields[0][0];
    (void)snprintf(rows[row_count++].name, NAME_SIZE, "%s", fields[1]);
}

static void read_entries(char **fields, size_t count) {
    if (count > 1 && strcmp(fields[1], "'MARKER'") == 0)
        return;
    const size_t column = find_column(fields[0], true);
    for (size_t k = 1; k + 1 < count; k += 2) {
        const size_t row = find_row(fields[k]);
        require(entry_count < MAX_ENTRIES, "there are too many entries");
        if (row == objective_row)
            columns[column].cost = number(fields[k + 1]);
        else
            entries[entry_count++] = (MpsEntry){row, column, number(fields[k + 1])};
    }
}

/* The name of the vector comes first, and may be left out. */
static void read_sides(char **fields, size_t count, bool ranges) {
    for (size_t k = count % 2; k + 1 < count; k += 2) {
        MpsRow *row = &rows[find_row(fields[k])];
        *(ranges ? &row->range : &row->rhs) = number(fields[k + 1]);
        row->ranged |= ranges;
    }
}

static void read_bound(char **fields, size_t count) {
    const char *kind = fields[0];
    const bool has_value = strstr("UP LO FX", kind) != NULL;
    require(count >= (has_value ? 3U : 2U), "a bound is malformed");
    const size_t name = has_value ? count - 2 : count == 2 ? 1 : 2;
    MpsColumn *column = &columns[find_column(fields[name], false)];
    const double value = has_value ? number(fields[count - 1]) : 0;
    require(strstr("UP LO FX FR MI PL BV", kind) != NULL, "a bound's kind is unknown");
    if (strstr("LO FX BV", kind) != NULL)
        column->lower = value;
    if (strstr("FR MI", kind) != NULL || (!strcmp(kind, "UP") && value < 0 && column->lower == 0))
        column->lower = -HUGE_VAL;
    if (strstr("UP FX", kind) != NULL)
        column->upper = value;
    if (strstr("FR PL BV", kind) != NULL)
        column->upper = kind[0] == 'B' ? 1 : HUGE_VAL;
}

static void read_file(FILE *file) {
    char line[1024], section[NAME_SIZE] = "";
    while (fgets(line, sizeof line, file) != NULL) {
        const bool indented = line[0] == ' ' || line[0] == '\t', comment = line[0] == '*';
        char *fields[MAX_FIELDS];
        size_t count = 0;
        for (char *field = strtok(line, " \t\r\n"); field != NULL && count < MAX_FIELDS;
             field = strtok(NULL, " \t\r\n"))
            fields[count++] = field;
        if (count == 0 || comment)
            continue;
        if (!indented)
            (void)snprintf(section, sizeof section, "%s", fields[0]);
        else if (strcmp(section, "ROWS") == 0)
            read_row(fields, count);
        else if (strcmp(section, "COLUMNS") == 0)
            read_entries(fields, count);
        else if (strcmp(section, "RHS") == 0 || strcmp(section, "RANGES") == 0)
            read_sides(fields, count, section[1] == 'A');
        else if (strcmp(section, "BOUNDS") == 0)
            read_bound(fields, count);
        else
            require(false, "a section is unknown");
    }
    require(strcmp(section, "ENDATA") == 0, "the file does not end with ENDATA");
}

static void add_row(sudolp_lp *lp, size_t i) {
    static size_t indices[MAX_NAMES];
    static double values[MAX_NAMES];
    const MpsRow *row = &rows[i];
    size_t count = 0;
    for (size_t k = 0; k < entry_count && count < MAX_NAMES; ++k)
        if (entries[k].row == i) {
            indices[count] = entries[k].column;
            values[count++] = entries[k].value;
        }
    const double width = row->ranged ? fabs(row->range) : row->kind == 'E' ? 0 : HUGE_VAL;
    const bool below = row->kind == 'L' || (row->kind == 'E' && row->range < 0);
    require(sudolp_lp_add_row(lp, count, indices, values, below ? row->rhs - width : row->rhs,
                              below ? row->rhs : row->rhs + width) == SUDOLP_OK,
            "a row was refused");
}

int main(int argc, char **argv) {
    require(argc == 2, "usage: lp_run FILE.mps");
    FILE *file = fopen(argv[1], "r");
    require(file != NULL, "cannot open the file");
    read_file(file);
    (void)fclose(file);

    sudolp_lp *lp = NULL;
    require(sudolp_lp_new(&lp) == SUDOLP_OK, "out of memory");
    for (size_t j = 0; j < column_count; ++j)
        require(sudolp_lp_add_column(lp, columns[j].cost, columns[j].lower, columns[j].upper) ==
                    SUDOLP_OK,
                "a column was refused");
    for (size_t i = 0; i < row_count; ++i)
        if (rows[i].kind != 'N')
            add_row(lp, i);
    sudolp_lp_status status = SUDOLP_LP_LIMIT;
    require(sudolp_lp_solve(lp, &status) == SUDOLP_OK, "out of memory");
    const char *const names[] = {"optimal", "infeasible", "unbounded", "limit"};
    const double constant = objective_row == SIZE_MAX ? 0 : -rows[objective_row].rhs;
    if (status == SUDOLP_LP_OPTIMAL)
        printf("optimal %.11g\n", sudolp_lp_objective(lp) + constant);
    else
        printf("%s\n", names[status]);
    sudolp_lp_free(lp);
    return status == SUDOLP_LP_LIMIT;
}
