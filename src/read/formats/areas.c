#include "read/formats/areas.h"

#include "read/record/regions.h"
#include "read/record/variant.h"

void slp_start_areas(Areas *areas, size_t side) {
    areas->side = side;
    for (size_t cell = 0; cell < side * side; ++cell)
        areas->parents[cell] = (uint16_t)cell;
}

static size_t first_cell(Areas *areas, size_t cell) {
    uint16_t *parents = areas->parents;
    while (parents[cell] != cell)
        cell = parents[cell] = parents[parents[cell]];
    return cell;
}

void slp_join_areas(Areas *areas, size_t one, size_t other) {
    one = first_cell(areas, one);
    other = first_cell(areas, other);
    areas->parents[slp_max_size(one, other)] = (uint16_t)slp_min_size(one, other);
}

void slp_areas_as_regions(RawPuzzle *raw, Areas *areas) {
    const size_t cells = areas->side * areas->side;
    Symbol labels[MAX_CELLS] = {0}, count = 0;
    for (size_t cell = 0; cell < cells; ++cell) {
        const size_t first = first_cell(areas, cell);
        labels[cell] = first == cell ? ++count : labels[first];
    }
    if (count != areas->side)
        slp_fault(raw, raw->line, "the borders make %u region%s, expected %zu", (unsigned)count,
                  slp_plural(count), areas->side);
    slp_set_labels(raw, labels, cells, raw->line);
}

void slp_areas_as_cages(RawPuzzle *raw, Areas *areas, const uint16_t *sums) {
    const size_t side = areas->side, cells = side * side;
    for (size_t first = 0; first < cells && slp_is_sound(raw); ++first) {
        size_t sum = 0, count = 0;
        if (areas->parents[first] != first)
            continue;
        for (size_t cell = first; cell < cells; ++cell)
            if (sums[cell] != 0 && first_cell(areas, cell) == first) {
                sum = sums[cell];
                ++count;
            }
        if (count != 1)
            slp_fault(raw, raw->line, "the cage at r%zuc%zu has %zu sums, expected 1",
                      first / side + 1, first % side + 1, count);
        slp_open_cage(raw, sum, raw->line);
        for (size_t cell = first; cell < cells; ++cell)
            if (first_cell(areas, cell) == first)
                slp_add_place(raw, cell / side, cell % side);
    }
}
