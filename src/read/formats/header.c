#include "read/formats/header.h"

#include "read/record/symbols.h"

enum {
    MOST_COLUMNS = 3 * MAX_CELLS,
    LONGEST_NAME = 64,
    KEY_BASE = 2 * MAX_CELLS + 1 /* above every number in the name of a cell */
};

bool slp_has_digit_run(Span text) {
    size_t run = 0;
    for (size_t k = 0; k < text.size && run < CLASSIC_SIDE; ++k)
        run = slp_is_usual(text.at[k]) ? run + 1 : 0;
    return run == CLASSIC_SIDE;
}

/* What comes before the first number of a name, as in 17, cell_17 and r2c8. */
static Span stem_of(Span name) {
    size_t size = 0;
    while (size < name.size && !slp_is_digit(name.at[size]))
        ++size;
    return (Span){name.at, size};
}

/* Sorts the names of cells row by row. */
static size_t cell_key(Span name) {
    size_t numbers[2] = {0, 0};
    const bool column_first = slp_is_one_of(slp_trim(stem_of(name), "_ "), "c col column");
    for (size_t k = 0; k < LENGTH(numbers); ++k) {
        name = slp_after(name, stem_of(name).size);
        const size_t digits = slp_run(name, DIGITS);
        (void)slp_read_number((Span){name.at, digits}, &numbers[k]);
        numbers[k] = slp_min_size(numbers[k], KEY_BASE - 1);
        name = slp_after(name, digits);
    }
    return numbers[column_first] * KEY_BASE + numbers[!column_first];
}

/* How many numbered names from a place on have its stem, or else any one letter. */
static size_t run_of_names(const Header *header, size_t first, bool any_letter) {
    const Span stem = stem_of(header->columns.at[first].name);
    size_t end = first;
    for (; end < header->columns.size; ++end) {
        const Span name = header->columns.at[end].name, other = stem_of(name);
        if (other.size == name.size || other.size != stem.size ||
            (any_letter ? stem.size != 1 : memcmp(stem.at, other.at, stem.size) != 0))
            break;
    }
    return end - first;
}

static bool is_grid_count(size_t count) {
    return slp_square_side(count) >= SUDOLP_MIN_SIDE ||
           (count % 2 == 0 && slp_square_side(count / 2) >= CLASSIC_SIDE);
}

/* False if two have the same number, as the cells of a puzzle do. */
static bool place_by_number(Column *columns, size_t count) {
    for (size_t k = 0; k < count; ++k)
        columns[k].cells = cell_key(columns[k].name);
    bool distinct = true;
    for (size_t k = 0; k < count && distinct; ++k) {
        columns[k].cell = 0;
        for (size_t other = 0; other < count; ++other) {
            columns[k].cell += columns[other].cells < columns[k].cells;
            distinct &= other == k || columns[other].cells != columns[k].cells;
        }
    }
    for (size_t k = 0; k < count; ++k)
        columns[k].cells = 0;
    return distinct;
}

/* Names such as A1 do not say which is the row, so their cells go in the order of the header. */
static void find_grids(Header *header) {
    for (size_t k = 0, count; k < header->columns.size; k += slp_max_size(count, 1)) {
        Column *first = &header->columns.at[k];
        const size_t lettered = run_of_names(header, k, true);
        count = run_of_names(header, k, false);
        if (is_grid_count(lettered) && (count == 1 || count * count == lettered)) {
            for (count = 0; count < lettered; ++count)
                first[count].cell = count;
        } else if (!is_grid_count(count) || !place_by_number(first, count)) {
            count = count < SMALLEST_PUZZLE ? slp_max_size(count, lettered) : count;
            continue;
        }
        first->cells = count;
        const bool solution = slp_is_named(stem_of(first->name), "s sol solution answer solved");
        first->kind = solution || header->puzzle != NONE ? NAME_SOLUTION : NAME_PUZZLE;
        header->puzzle = first->kind == NAME_PUZZLE ? k : header->puzzle;
    }
}

/* Beside a better name, some names for a puzzle stand for a count or an id. */
static void find_puzzle(Header *header) {
    for (size_t pass = 0; pass < 2; ++pass)
        for (size_t k = 0; k < header->columns.size && header->puzzle == NONE; ++k)
            if (header->columns.at[k].kind == NAME_PUZZLE &&
                (pass > 0 || !slp_is_named(header->columns.at[k].name, "clue given game")))
                header->puzzle = k;
}

static void add_column(Budget *budget, Header *header, Span name) {
    const size_t place = header->columns.size;
    const NameKind kind = slp_name_kind(name);
    const bool box = slp_is_named(name, "box boxsize boxshape");
    header->known += kind != NAME_OTHER || box;
    header->unnamed += name.size == 0;
    header->variants |= kind == NAME_RULES || kind == NAME_REGIONS || kind == NAME_MARKS || box;
    if (slp_is_named(name, "row r i rowindex y"))
        header->row = place;
    else if (slp_is_named(name, "column col c j colindex columnindex x"))
        header->column = place;
    else if (slp_is_named(name, "digit value val v d k number num") ||
             (header->digit == NONE && slp_is_named(name, "clue given")))
        header->digit = place;
    PUSH(budget, header->columns, ((Column){name, kind, 0, 0}));
}

bool slp_read_header(Budget *budget, Header *header, Span line, char separator) {
    *header = (Header){.text = header->text, .columns = header->columns, .separator = separator};
    header->puzzle = header->row = header->column = header->digit = NONE;
    header->text.size = header->columns.size = 0;
    slp_append(budget, &header->text, line);
    CsvRow row = {slp_text(&header->text), separator, NULL};
    for (Span name; slp_take_csv_field(&row, &name);) {
        if (name.size > LONGEST_NAME || header->columns.size == MOST_COLUMNS)
            return false;
        add_column(budget, header, slp_trim(name, "#*` \t"));
    }
    find_grids(header);
    const bool grids = header->puzzle != NONE;
    find_puzzle(header);
    if (header->columns.size > CLASSIC_SIDE - 1) /* A to I head the columns of a grid */
        header->row = NONE;
    return !slp_failed(budget) && (grids || header->known > 0 || slp_lists_clues(header));
}

void slp_release_header(Budget *budget, Header *header) {
    RELEASE(budget, header->text);
    RELEASE(budget, header->columns);
}
