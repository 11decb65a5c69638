#include "formulation/shape.h"
#include "formulation/cages.h"

static void build_rules(Shape *shape, const sudolp_puzzle *puzzle) {
    static void (*const builders[MATRIX_CLUE])(Model *, const sudolp_puzzle *) = {
        slp_add_row_matrix,    slp_add_column_matrix,   slp_add_block_matrix,
        slp_add_cell_matrix,   slp_add_diagonal_matrix, slp_add_window_matrix,
        slp_add_knight_matrix, slp_add_king_matrix,     slp_add_cage_matrix,
        slp_add_sum_matrix,    slp_add_custom_matrix,   slp_add_presence_matrix};
    shape->rules.budget = shape->budget;
    slp_model_clear(&shape->rules);
    slp_add_cell_variables(&shape->rules, puzzle);
    for (size_t matrix = 0; matrix < MATRIX_CLUE; ++matrix) {
        shape->core_columns = shape->rules.columns.size;
        builders[matrix](&shape->rules, puzzle);
        shape->ends[matrix] = shape->rules.rows.size;
    }
}

static void list_groups(Shape *shape, const sudolp_puzzle *puzzle) {
    CellLists *lists = &shape->groups_of;
    if (!RESERVE(shape->budget, lists->start, puzzle->cells + 2) ||
        !RESERVE(shape->budget, lists->items, puzzle->members.size))
        return;
    uint32_t *start = memset(lists->start.at, 0, (puzzle->cells + 2) * sizeof *start);
    for (size_t k = 0; k < puzzle->members.size; ++k)
        ++start[puzzle->members.at[k] + 2];
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        start[cell + 2] += start[cell + 1];
    for (size_t g = 0; g < puzzle->groups.size; ++g)
        for (size_t k = 0; k < puzzle->groups.at[g].size; ++k)
            lists->items.at[start[slp_members(puzzle, &puzzle->groups.at[g])[k] + 1]++] =
                (uint16_t)g;
}

static void list_peers(Shape *shape, const sudolp_puzzle *puzzle) {
    const size_t words = shape->words = (puzzle->cells + 63) / 64;
    if (!RESERVE(shape->budget, shape->peer_sets, puzzle->cells * words))
        return;
    uint64_t *sets = memset(shape->peer_sets.at, 0, puzzle->cells * words * sizeof *sets);
    for (size_t g = 0; g < puzzle->groups.size; ++g) {
        const Cell *cells = slp_members(puzzle, &puzzle->groups.at[g]);
        for (size_t a = 0, size = puzzle->groups.at[g].size; a < size; ++a)
            for (size_t b = 0; b < size; ++b)
                sets[cells[a] * words + cells[b] / 64] |= slp_bit(cells[b]);
    }
}

static bool is_member(const Shape *shape, size_t cell, size_t group) {
    const CellLists *groups = &shape->groups_of;
    for (size_t g = groups->start.at[cell]; g < groups->start.at[cell + 1]; ++g)
        if (groups->items.at[g] == group)
            return true;
    return false;
}

/* Appends the cells of one group that are, or are not, in another. Returns how many. */
static uint32_t append_cells(Shape *shape, const sudolp_puzzle *puzzle, size_t from, size_t other,
                             bool in_other) {
    const Group *group = &puzzle->groups.at[from];
    const size_t before = shape->overlap_cells.size;
    for (size_t k = 0; k < group->size; ++k)
        if (is_member(shape, slp_members(puzzle, group)[k], other) == in_other)
            PUSH(shape->budget, shape->overlap_cells, slp_members(puzzle, group)[k]);
    return (uint32_t)(shape->overlap_cells.size - before);
}

static void add_overlap(Shape *shape, const sudolp_puzzle *puzzle, uint32_t region,
                        uint32_t other) {
    Overlap overlap = {region, other, (uint32_t)shape->overlap_cells.size, 0, 0, 0};
    overlap.shared = append_cells(shape, puzzle, other, region, true);
    overlap.region_rest = append_cells(shape, puzzle, region, other, false);
    overlap.other_rest = append_cells(shape, puzzle, other, region, false);
    PUSH(shape->budget, shape->overlaps, overlap);
}

/* Only the groups of a region's own cells can share any with it, so those are counted. */
static void list_overlaps(Shape *shape, const sudolp_puzzle *puzzle) {
    const CellLists *lists = &shape->groups_of;
    const Group *groups = puzzle->groups.at;
    VECTOR(uint8_t) shared = {0};
    shape->overlaps.size = shape->overlap_cells.size = 0;
    if (!RESERVE(shape->budget, shared, puzzle->groups.size))
        return;
    for (uint32_t a = 0; a < puzzle->groups.size; ++a) {
        if (groups[a].size != puzzle->side || !slp_count_work(shape->budget, puzzle->groups.size))
            continue;
        const Cell *cells = slp_members(puzzle, &groups[a]);
        memset(shared.at, 0, puzzle->groups.size);
        for (size_t k = 0; k < puzzle->side; ++k)
            for (size_t g = lists->start.at[cells[k]]; g < lists->start.at[cells[k] + 1]; ++g)
                ++shared.at[lists->items.at[g]];
        for (uint32_t b = 0; b < puzzle->groups.size; ++b) {
            const bool is_listed = b <= a && groups[b].size == puzzle->side;
            if (shared.at[b] >= 2 && shared.at[b] < groups[b].size && !is_listed)
                add_overlap(shape, puzzle, a, b);
        }
    }
    RELEASE(shape->budget, shared);
}

static bool fits(const Shape *shape, const sudolp_puzzle *puzzle) {
    return shape->reusable && puzzle->custom_rows.size == 0 &&
           shape->groups.size == puzzle->groups.size &&
           shape->members.size == puzzle->members.size &&
           memcmp(shape->groups.at, puzzle->groups.at, shape->groups.size * sizeof(Group)) == 0 &&
           memcmp(shape->members.at, puzzle->members.at, shape->members.size * sizeof(Cell)) == 0;
}

bool slp_shape_prepare(Shape *shape, const sudolp_puzzle *puzzle) {
    if (fits(shape, puzzle))
        return true;
    shape->reusable = false;
    if (!RESERVE(shape->budget, shape->groups, puzzle->groups.size) ||
        !RESERVE(shape->budget, shape->members, puzzle->members.size))
        return false;
    ASSIGN(shape->groups, puzzle->groups);
    ASSIGN(shape->members, puzzle->members);
    build_rules(shape, puzzle);
    list_groups(shape, puzzle);
    if (slp_failed(shape->budget))
        return false;
    list_peers(shape, puzzle);
    list_overlaps(shape, puzzle);
    shape->reusable = !slp_failed(shape->budget) && puzzle->custom_rows.size == 0;
    return !slp_failed(shape->budget);
}

void slp_shape_free(Shape *shape) {
    Budget *budget = shape->budget;
    shape->reusable = false;
    shape->rules.budget = budget;
    slp_model_free(&shape->rules);
    RELEASE(budget, shape->groups);
    RELEASE(budget, shape->members);
    RELEASE(budget, shape->groups_of.start);
    RELEASE(budget, shape->groups_of.items);
    RELEASE(budget, shape->peer_sets);
    RELEASE(budget, shape->overlaps);
    RELEASE(budget, shape->overlap_cells);
}
