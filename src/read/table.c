#include "read/table.h"

#include "read/symbols.h"

/* Of several columns with one role the first is read. But `variant` and `rules` add up, and so do
 * `regions` and `cages`. */
static const Role ROLES[TABLE_PARTS] = {ROLE_PUZZLE,   ROLE_STATUS, ROLE_FORM,    ROLE_FORM,
                                        ROLE_SOLUTION, ROLE_MARKS,  ROLE_VARIANT, ROLE_VARIANT};

/* False if no part is left for the role. */
static bool place_column(Table *table, Role role) {
    for (size_t part = 0; part < TABLE_PARTS; ++part)
        if (ROLES[part] == role && table->places[part] == NONE) {
            table->places[part] = table->columns;
            return true;
        }
    return false;
}

static bool read_header(Table *table, Span line) {
    size_t named = 0, roles = 0;
    for (size_t part = 0; part < TABLE_PARTS; ++part)
        table->places[part] = NONE;
    for (Span name; slp_take_column(&line, table->delimiter, &name); ++table->columns) {
        if (name.size > SUDOLP_MAX_SIDE || slp_run(name, "0123456789.") >= CLASSIC_SIDE)
            return false;
        named += name.size > 0;
        const Role role = slp_role(name, ROLE_PLAIN);
        if (slp_is_one_of(name, "clues givens game"))
            continue; /* those columns hold a count or an id */
        if (place_column(table, role))
            roles += role != ROLE_FORM && role != ROLE_VARIANT;
    }
    table->certain = roles > 1;
    return named > 1 && table->places[0] != NONE;
}

bool slp_table_header(Table *table, Span line) {
    size_t digits = 0;
    for (size_t k = 0; k < line.size; ++k)
        digits += slp_is_usual(line.at[k]);
    if (2 * digits >= line.size)
        return false;
    for (const char *delimiter = ",;\t|"; *delimiter != '\0'; ++delimiter) {
        Table found = {.delimiter = *delimiter};
        if (memchr(line.at, *delimiter, line.size) != NULL && read_header(&found, line)) {
            *table = found;
            return true;
        }
    }
    return false;
}

bool slp_table_row(Table *table, Span line) {
    if (table->columns == 0 || line.size == 0 || line.at[0] == '#')
        return false;
    size_t columns = 0, filled = 0;
    bool prose = false;
    memset(table->parts, 0, sizeof table->parts);
    for (Span field; slp_take_column(&line, table->delimiter, &field); ++columns) {
        filled += slp_run(field, "-:") < field.size;
        prose |= slp_is_alpha(slp_peek(field, 0));
        for (size_t part = 0; part < TABLE_PARTS; ++part)
            if (table->places[part] == columns)
                table->parts[part] = field;
    }
    /* A title such as "Puzzle, easy" must not make a table of what follows. Nor is a note below a
     * table, which a spreadsheet pads with empty columns, one of its rows. */
    const bool long_enough = table->parts[0].size >= SMALLEST_PUZZLE;
    if (columns < table->columns || columns > table->columns + 1 || filled == 0 ||
        (filled == 1 && prose) || !(table->certain || long_enough))
        return false;
    table->certain = true;
    table->parts_left = TABLE_PARTS;
    return true;
}

void slp_table_next(Table *table, Item *item) {
    while (table->parts_left > 1 && table->places[TABLE_PARTS - table->parts_left] == NONE)
        --table->parts_left;
    const size_t part = TABLE_PARTS - table->parts_left--;
    item->text = table->parts[part];
    item->role = ROLES[part];
    item->ending = table->parts_left > 0 ? ENDS_GRID : ENDS_GROUP;
}
