#include "explain/rule_names.h"

#include "puzzle/rule.h"

#include <stdio.h>

static const char *noun_of(MarkShape shape) {
    if (shape == MARK_LINE || shape == MARK_RINGS || shape == MARK_DIAMONDS)
        return " line";
    return shape == MARK_DOT ? " dot" : "";
}

/* A mark on single cells has no place of its own, as one statement may list them all. */
Name slp_rule_name(const sudolp_puzzle *puzzle, size_t index) {
    const Rule rule = slp_rule_at(puzzle, index);
    const Layout layout = rule.kind->layout;
    bool has_place = layout != LAYOUT_GRID && (layout != LAYOUT_SET || rule.number_count > 0);
    for (size_t g = 3 * puzzle->side; g < puzzle->groups.size && layout == LAYOUT_SET; ++g)
        has_place |= puzzle->groups.at[g].rule == index;
    const char *word = rule.kind->group_name != NULL ? rule.kind->group_name : rule.kind->name;
    Name name;
    if (!has_place)
        (void)snprintf(name.text, sizeof name.text, "the %.30s rule", rule.kind->name);
    else if (layout < LAYOUT_PAIR || rule.cell_count == 1)
        (void)snprintf(name.text, sizeof name.text, "the %.19s%.5s at %.6s", word,
                       noun_of(rule.kind->drawing.shape),
                       slp_cell_name(puzzle, rule.cells[0]).text);
    else
        (void)snprintf(name.text, sizeof name.text, "the %.13s%.5s at %.6s-%.6s", word,
                       noun_of(rule.kind->drawing.shape), slp_cell_name(puzzle, rule.cells[0]).text,
                       slp_cell_name(puzzle, rule.cells[rule.cell_count - 1]).text);
    return name;
}

/* Each such column is in one row that says "exactly one of these". */
size_t slp_rule_of_column(const Shape *shape, const sudolp_puzzle *puzzle, size_t column) {
    const Model *model = &shape->rules;
    size_t row = shape->ends[MATRIX_SUM - 1];
    while (column < model->terms.at[model->rows.at[row].first].column ||
           column > model->terms.at[model->rows.at[row].end - 1].column)
        ++row;
    const size_t owner = shape->owners.at[row - shape->ends[MATRIX_CELL]];
    return row < shape->ends[MATRIX_SUM] ? puzzle->groups.at[owner].rule
                                         : puzzle->choices.at[owner].rule;
}
