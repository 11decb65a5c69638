/* Most rows say that exactly one of some candidates is true. Those of positive weight must each be
 * met, and those of negative weight cover their candidates with only so much room. */
#include "explain/sum_wording.h"

#include "explain/rule_names.h"
#include "formulation/cages.h"
#include "formulation/lp_names.h"
#include "puzzle/rule.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MAX_LISTED = 6
};

typedef enum {
    ROLE_OTHER,
    ROLE_CELL,         /* `cell` has one digit */
    ROLE_DIGIT,        /* `group` has `digit` once, or at most once */
    ROLE_DIGIT_OR_NOT, /* the cage has `digit` once, or a combination without it */
    ROLE_COMBINATION,  /* the cage has one combination */
    ROLE_TOTAL,
    ROLE_RULE /* a choice, sum or pair of some rule */
} Role;

typedef struct {
    Role role;
    const Group *group;
    size_t cell, digit;
} Meaning;

static void say(Sentence *sentence, const char *format, ...) PRINTF_LIKE(2);

static void say(Sentence *sentence, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(sentence->text + sentence->length, sizeof sentence->text - sentence->length,
                    format, arguments);
    va_end(arguments);
    sentence->length = strlen(sentence->text);
}

/* What goes before item `k` of a list. */
static const char *joint(size_t k, size_t count) {
    return k == 0 ? "" : k + 1 < count ? ", " : " and ";
}

/* A player sees where a cage is, but not its number. */
static Name place_name(const sudolp_puzzle *puzzle, const Group *group) {
    Name name = slp_group_name(puzzle, group);
    const Cell *cells = slp_members(puzzle, group);
    const RuleKind *kind = slp_kind_of_group(puzzle, group);
    if (kind != NULL && kind->layout != LAYOUT_GRID)
        name = slp_rule_name(puzzle, group->rule);
    else if (group->size < puzzle->side)
        (void)snprintf(name.text, sizeof name.text, "the %s %.9s-%.9s",
                       group->size == 2 ? "pair" : "square", slp_cell_name(puzzle, cells[0]).text,
                       slp_cell_name(puzzle, cells[group->size - 1]).text);
    return name;
}

static Meaning meaning_of(const Position *position, size_t row) {
    const sudolp_puzzle *puzzle = position->puzzle;
    const Program *program = &position->program;
    const Row *bounds = &program->model.rows.at[row];
    const Term *terms = program->model.terms.at + bounds->first;
    const size_t count = bounds->end - bounds->first, side = puzzle->side;
    const Matrix matrix = row < position->first_total ? slp_matrix_of(program, row) : MATRIX_COUNT;
    if (matrix == MATRIX_CELL)
        return (Meaning){.role = ROLE_CELL, .cell = terms[0].column / side};
    for (size_t g = 0; g < puzzle->groups.size && matrix == MATRIX_COUNT; ++g)
        if (position->total_of[g] == row)
            return (Meaning){.role = ROLE_TOTAL, .group = &puzzle->groups.at[g]};
    if (matrix > MATRIX_SUM)
        return (Meaning){.role = matrix <= MATRIX_PAIR ? ROLE_RULE : ROLE_OTHER};
    const Group *group =
        &puzzle->groups.at[matrix < MATRIX_CELL ? row / side : slp_owner_of(program, row)];
    if (matrix == MATRIX_SUM)
        return (Meaning){.role = terms[0].column < program->cell_variables ? ROLE_TOTAL
                                                                           : ROLE_COMBINATION,
                         .group = group};
    bool has_choice = false;
    for (size_t k = group->size; k < count; ++k)
        has_choice |= position->values[terms[k].column] == VALUE_OPEN;
    return (Meaning){has_choice ? ROLE_DIGIT_OR_NOT : ROLE_DIGIT, group, 0,
                     terms[0].column % side + 1};
}

/* What the rows on one side of a sum have in common. */
typedef struct {
    size_t count, weight, cells, totals, candidates;
    uint64_t digits, kinds;
    const Group *group; /* if all share one */
    bool is_plain;      /* cells and digits only */
} Side;

/* A sign of 0 takes both sides. */
static Side side_of(const Position *position, const RowSum *sum, int sign) {
    Side side = {.is_plain = true};
    for (size_t k = 0; k < sum->count; ++k) {
        if (sum->rows[k].weight * sign < 0)
            continue;
        const Meaning meaning = meaning_of(position, sum->rows[k].row);
        side.group = side.count++ == 0 || side.group == meaning.group ? meaning.group : NULL;
        side.weight += (size_t)abs(sum->rows[k].weight);
        const Model *model = &position->program.model;
        const Row *row = &model->rows.at[sum->rows[k].row];
        for (size_t t = row->first; t < row->end; ++t)
            side.candidates += position->values[model->terms.at[t].column] == VALUE_OPEN;
        side.cells += meaning.role == ROLE_CELL;
        side.totals += meaning.role == ROLE_TOTAL;
        side.is_plain &= meaning.role == ROLE_CELL || meaning.role == ROLE_DIGIT;
        side.digits |= meaning.digit != 0 ? slp_bit(meaning.digit - 1) : 0;
        side.kinds |= meaning.group != NULL ? slp_bit(meaning.group->kind) : 0;
    }
    return side;
}

/* The name that players give to a sum of this shape, or NULL. */
static const char *technique_of(const Position *position, const RowSum *sum) {
    static const char *const names[][3] = {
        {"naked pair", "naked triple", "naked quad"},
        {"hidden pair", "hidden triple", "hidden quad"},
        {"X-wing", "swordfish", "jellyfish"},
        {"finned X-wing", "finned swordfish", "finned jellyfish"}};
    const Side base = side_of(position, sum, 1), cover = side_of(position, sum, -1);
    const uint64_t lines = slp_bit(GROUP_ROW) | slp_bit(GROUP_COLUMN);
    const size_t size = base.count;
    if (base.totals + cover.totals == sum->count && sum->count > 1)
        return position->puzzle->side == 9 ? "rule of 45" : "innies and outies";
    if (!base.is_plain || !cover.is_plain || base.weight + cover.weight != sum->count ||
        size == 0 || size > 4 || cover.count < size || cover.count > size + 1)
        return NULL;
    const bool is_even = cover.count == size;
    const bool one_digit =
        base.cells + cover.cells == 0 && slp_at_most_one_bit(base.digits | cover.digits);
    const bool is_parallel = (base.kinds & ~lines) == 0 && slp_at_most_one_bit(base.kinds);
    if (!is_even && size == 3 && base.cells == size && slp_count_bits(cover.digits) == 3 &&
        base.candidates == 2 * size)
        return "XY-wing";
    if (!is_even && size == 2 && one_digit && base.kinds == lines && base.candidates == 2 * size)
        return (cover.kinds & slp_bit(GROUP_BLOCK)) != 0 ? "turbot fish" : NULL;
    if (size == 1)
        return one_digit && is_even ? "locked candidates" : NULL;
    if (is_even && base.cells == size && cover.group != NULL)
        return names[0][size - 2];
    if (is_even && cover.cells == size && base.group != NULL)
        return names[1][size - 2];
    if (is_even && one_digit && is_parallel && cover.kinds == (lines ^ base.kinds))
        return names[2][size - 2];
    if (!is_even && one_digit && is_parallel &&
        cover.kinds == ((lines ^ base.kinds) | slp_bit(GROUP_BLOCK)))
        return names[3][size - 2];
    return NULL;
}

static Name row_name(const Position *position, size_t row) {
    if (row < position->first_total)
        return slp_program_row_name(&position->program, row);
    Name name;
    (void)snprintf(name.text, sizeof name.text, "total %.30s",
                   slp_group_name(position->puzzle, meaning_of(position, row).group).text);
    for (char *space = name.text; (space = strchr(space, ' ')) != NULL;)
        *space = '_';
    return name;
}

/* `sign` goes between them; NULL makes a list. */
static void say_digits(Sentence *out, const sudolp_puzzle *puzzle, uint64_t digits,
                       const char *sign) {
    const size_t count = slp_count_bits(digits);
    for (size_t k = 0; digits != 0; digits &= digits - 1, ++k)
        say(out, "%s%s", sign != NULL && k > 0 ? sign : joint(k, count),
            slp_digit_name(puzzle, slp_lowest_bit(digits) + 1).text);
}

static const char *sign_of(const Group *group) {
    return group->sum != 0 ? "+" : "-";
}

static void say_row(Sentence *out, const Position *position, WeightedRow part) {
    const sudolp_puzzle *puzzle = position->puzzle;
    const Meaning meaning = meaning_of(position, part.row);
    if (meaning.role == ROLE_CELL)
        say(out, "cell %s", slp_cell_name(puzzle, meaning.cell).text);
    else if (meaning.digit != 0)
        say(out, "the %s of %s%s", slp_digit_name(puzzle, meaning.digit).text,
            place_name(puzzle, meaning.group).text,
            meaning.role == ROLE_DIGIT ? "" : " (or a combination without it)");
    else if (meaning.role == ROLE_COMBINATION)
        say(out, "the combination of %s", place_name(puzzle, meaning.group).text);
    else if (meaning.role == ROLE_TOTAL)
        say(out, "%s (%ld)", place_name(puzzle, meaning.group).text,
            (long)position->program.model.rows.at[part.row].lower);
    else if (meaning.role == ROLE_RULE)
        say(out, "row %s of %s", row_name(position, part.row).text,
            slp_rule_name(puzzle, slp_rule_of_row(&position->program, part.row)).text);
    else
        say(out, "%s", row_name(position, part.row).text);
    if (abs(part.weight) > 1)
        say(out, " (x%d)", abs(part.weight));
}

static void say_side(Sentence *out, const Position *position, const RowSum *sum, int sign) {
    const size_t count = side_of(position, sum, sign).count;
    for (size_t k = 0, said = 0; k < sum->count; ++k)
        if (sum->rows[k].weight * sign > 0) {
            say(out, "%s", joint(said++, count));
            say_row(out, position, sum->rows[k]);
        }
}

/* The digits of the combination that a column stands for, or 0. It is in the rows of the others. */
static uint64_t combination_of(const Position *position, size_t column, const Group **cage) {
    uint64_t lacks = 0;
    *cage = NULL;
    for (size_t k = position->incidence.start[column]; k < position->incidence.start[column + 1];
         ++k) {
        const Meaning meaning = meaning_of(position, position->incidence.row[k]);
        lacks |= meaning.digit != 0 ? slp_bit(meaning.digit - 1) : 0;
        *cage = meaning.role == ROLE_COMBINATION ? meaning.group : *cage;
    }
    return *cage != NULL ? slp_low_bits(position->puzzle->side) & ~lacks : 0;
}

static void say_combinations(Sentence *out, const Position *position, const Group *cage) {
    const Model *model = &position->program.model;
    size_t count = 0;
    say(out, "%s", place_name(position->puzzle, cage).text);
    if (cage->sum != 0)
        say(out, " (sum %u)", (unsigned)cage->sum);
    for (size_t j = position->program.cell_variables; j < model->columns.size; ++j) {
        const Group *owner = NULL;
        const uint64_t digits =
            position->values[j] != VALUE_ZERO ? combination_of(position, j, &owner) : 0;
        if (owner != cage || count++ > MAX_LISTED)
            continue;
        say(out, "%s", count == 1 ? " can only be " : count > MAX_LISTED ? " or others" : " or ");
        say_digits(out, position->puzzle, count > MAX_LISTED ? 0 : digits, sign_of(cage));
    }
}

/* Cells that lose the same digits are named together. False if no cell loses any. */
static bool say_candidates(Sentence *out, const Position *position) {
    const sudolp_puzzle *puzzle = position->puzzle;
    uint64_t lost[MAX_CELLS] = {0};
    size_t groups = 0;
    for (size_t k = 0; k < position->ruled_out_count; ++k)
        if (position->ruled_out[k] < position->program.cell_variables)
            lost[position->ruled_out[k] / puzzle->side] |=
                slp_bit(position->ruled_out[k] % puzzle->side);
    for (size_t first = 0; first < puzzle->cells; ++first) {
        const uint64_t digits = lost[first];
        size_t count = 0;
        if (digits == 0)
            continue;
        for (size_t cell = first; cell < puzzle->cells; ++cell)
            count += lost[cell] == digits;
        say(out, "%s", groups++ == 0 ? ", so " : ", and ");
        for (size_t cell = first, said = 0; cell < puzzle->cells; ++cell)
            if (lost[cell] == digits) {
                say(out, "%s%s", joint(said++, count), slp_cell_name(puzzle, cell).text);
                lost[cell] = 0;
            }
        say(out, " lose%s ", count == 1 ? "s" : "");
        say_digits(out, puzzle, digits, NULL);
    }
    return groups > 0;
}

static void say_losses(Sentence *out, const Position *position) {
    const bool has_candidates = say_candidates(out, position);
    const Group *last = NULL;
    for (size_t k = 0, said = 0; k < position->ruled_out_count; ++k) {
        const Group *cage = NULL;
        const uint64_t digits = combination_of(position, position->ruled_out[k], &cage);
        if (cage == NULL || said++ > MAX_LISTED)
            continue;
        if (said > MAX_LISTED)
            say(out, ", among others");
        else if (cage == last)
            say(out, " or ");
        else
            say(out, ", %s %s is not ", has_candidates || last != NULL ? "and" : "so",
                place_name(position->puzzle, cage).text);
        say_digits(out, position->puzzle, said > MAX_LISTED ? 0 : digits, sign_of(cage));
        last = cage;
    }
    if (has_candidates || last != NULL ||
        position->ruled_out[0] >= slp_variable_count(position->puzzle))
        return;
    const size_t rule =
        slp_rule_of_column(position->program.shape, position->puzzle, position->ruled_out[0]);
    say(out, ", so %s has fewer cases", slp_rule_name(position->puzzle, rule).text);
}

/* The cells that do not cancel out of a sum of totals, and what they come to. */
static void say_left_over(Sentence *out, const Position *position, const RowSum *sum) {
    const sudolp_puzzle *puzzle = position->puzzle;
    long weights[MAX_CELLS] = {0}, total = 0;
    for (size_t k = 0; k < sum->count; ++k) {
        const Group *group = meaning_of(position, sum->rows[k].row).group;
        total +=
            sum->rows[k].weight * (long)position->program.model.rows.at[sum->rows[k].row].lower;
        for (size_t m = 0; m < group->size; ++m)
            weights[slp_members(puzzle, group)[m]] += sum->rows[k].weight;
    }
    const long flip = total < 0 ? -1 : 1;
    const char *plus = "";
    for (long sign = 1; sign >= -1; sign -= 2)
        for (size_t cell = 0; cell < puzzle->cells; ++cell)
            for (long times = 0; times < sign * flip * weights[cell]; ++times) {
                say(out, "%s%s", sign > 0 ? plus : " - ", slp_cell_name(puzzle, cell).text);
                plus = " + ";
            }
    say(out, " = %ld", flip * total);
}

/* Whether all the rows say "one of these", and those that cover take in all that the others hold.
 */
static bool is_covering(const Position *position, const RowSum *sum) {
    for (size_t k = 0; k < sum->count; ++k)
        if (meaning_of(position, sum->rows[k].row).role == ROLE_OTHER ||
            meaning_of(position, sum->rows[k].row).role == ROLE_RULE ||
            !slp_is_count(position, sum->rows[k].row))
            return false;
    for (size_t k = 0; k < position->touched_count; ++k)
        if (position->combined[position->touched[k]] > 0)
            return false;
    return true;
}

/* The cells or groups of one side. */
static void say_places(Sentence *out, const Position *position, const RowSum *sum, int sign) {
    const size_t count = side_of(position, sum, sign).count;
    for (size_t k = 0, said = 0; k < sum->count; ++k) {
        const Meaning meaning = meaning_of(position, sum->rows[k].row);
        if (sum->rows[k].weight * sign > 0)
            say(out, "%s%s", joint(said++, count),
                meaning.group != NULL ? place_name(position->puzzle, meaning.group).text
                                      : slp_cell_name(position->puzzle, meaning.cell).text);
    }
}

/* A side that is of one digit, of one group or all cells need not say so for each row. */
static void say_cover(Sentence *out, const Position *position, const RowSum *sum) {
    const Side base = side_of(position, sum, 1), cover = side_of(position, sum, -1);
    const Side all = side_of(position, sum, 0);
    const bool is_plain = all.is_plain && all.weight == all.count;
    const bool one_digit = all.cells == 0 && slp_at_most_one_bit(all.digits);
    if (is_plain && (one_digit || (base.group != NULL && cover.cells == cover.count))) {
        say(out, "the ");
        say_digits(out, position->puzzle, base.digits, NULL);
        say(out, "%s of ", one_digit && base.count > 1 ? "s" : "");
        if (one_digit)
            say_places(out, position, sum, 1);
        else
            say(out, "%s", place_name(position->puzzle, base.group).text);
        say(out, " must lie in ");
        say_places(out, position, sum, -1);
    } else if (is_plain && base.cells == base.count && cover.group != NULL) {
        say_places(out, position, sum, 1);
        say(out, " can only hold the ");
        say_digits(out, position->puzzle, cover.digits, NULL);
        say(out, " of %s", place_name(position->puzzle, cover.group).text);
    } else {
        say_side(out, position, sum, 1);
        say(out, " must %sbe settled, by candidates that all use ", base.count > 1 ? "each " : "");
        say(out, "%s", cover.count > 1 ? "one of " : "");
        say_side(out, position, sum, -1);
    }
}

static void say_covering(Sentence *out, const Position *position, const RowSum *sum) {
    const size_t needed = side_of(position, sum, 1).weight,
                 room = side_of(position, sum, -1).weight;
    say_cover(out, position, sum);
    if (room < needed)
        say(out, ", which have room for only %u of the %u", (unsigned)room, (unsigned)needed);
    else if (room > needed)
        say(out,
            ": that takes %u of these %u, and leaves no room for a candidate that takes %u more",
            (unsigned)needed, (unsigned)room, (unsigned)(room - needed + 1));
}

/* The rule that has all the rows of a sum but those of cells, or NONE. */
static size_t only_rule(const Position *position, const RowSum *sum) {
    size_t rule = NONE;
    for (size_t k = 0; k < sum->count; ++k) {
        const Role role = meaning_of(position, sum->rows[k].row).role;
        if (role == ROLE_CELL)
            continue;
        if (role != ROLE_RULE ||
            (rule != NONE && rule != slp_rule_of_row(&position->program, sum->rows[k].row)))
            return NONE;
        rule = slp_rule_of_row(&position->program, sum->rows[k].row);
    }
    return rule;
}

static void say_rule(Sentence *out, const sudolp_puzzle *puzzle, size_t index) {
    const Rule rule = slp_rule_at(puzzle, index);
    say(out, "%s", slp_rule_name(puzzle, index).text);
    for (size_t k = 0;
         k < rule.number_count && rule.cell_count > 0 && rule.number_count <= MAX_LISTED; ++k)
        say(out, "%s%ld", k > 0 ? " " : ", marked ", (long)rule.numbers[k]);
    say(out, ": %s", rule.kind->meaning);
    out->head = out->length;
}

/* What is left in the cells of a sum that lose nothing by it, if a few such are all that it rests
 * on. */
static void say_grounds(Sentence *out, const Position *position, const RowSum *sum) {
    const sudolp_puzzle *puzzle = position->puzzle;
    const Model *model = &position->program.model;
    const size_t side = puzzle->side;
    bool is_ground[MAX_CELLS] = {false}, has_cases = false;
    for (size_t k = 0; k < sum->count; ++k) {
        const Row *row = &model->rows.at[sum->rows[k].row];
        for (const Term *term = model->terms.at + row->first; term < model->terms.at + row->end;
             ++term)
            if (term->column < position->program.cell_variables)
                is_ground[term->column / side] = true;
            else
                has_cases = true;
    }
    for (size_t k = 0; k < position->ruled_out_count && !has_cases; ++k)
        is_ground[position->ruled_out[k] / side] = false;
    size_t count = 0;
    for (size_t cell = 0; cell < puzzle->cells; ++cell)
        count += is_ground[cell];
    if (has_cases || count == 0 || count > MAX_LISTED) {
        say(out, ", from the candidates that are left");
        return;
    }
    for (size_t cell = 0, said = 0; cell < puzzle->cells; ++cell) {
        uint64_t digits = 0;
        if (!is_ground[cell])
            continue;
        for (size_t bit = 0; bit < side; ++bit)
            digits |= position->values[cell * side + bit] != VALUE_ZERO ? slp_bit(bit) : 0;
        say(out, "%s%s is ", said == 0 ? ", and " : joint(said, count),
            slp_cell_name(puzzle, cell).text);
        say_digits(out, puzzle, digits, "/");
        ++said;
    }
}

Sentence slp_word_rule(const Position *position, size_t rule) {
    Sentence out = {0};
    say_rule(&out, position->puzzle, rule);
    (void)say_candidates(&out, position);
    return out;
}

Sentence slp_word_sum(const Position *position, const RowSum *sum, bool can_be_met) {
    const Side base = side_of(position, sum, 1), cover = side_of(position, sum, -1);
    const Side all = side_of(position, sum, 0);
    const char *technique = can_be_met ? technique_of(position, sum) : NULL;
    const bool both_sides = base.count > 0 && cover.count > 0;
    const size_t rule = only_rule(position, sum);
    Sentence out = {0};
    if (rule != NONE && !can_be_met) {
        say(&out, "%s cannot be kept", slp_rule_name(position->puzzle, rule).text);
        return out;
    }
    if (rule != NONE) {
        say_rule(&out, position->puzzle, rule);
        say_grounds(&out, position, sum);
        return say_candidates(&out, position) ? out : (Sentence){0};
    }
    if (technique != NULL)
        say(&out, "%s: ", technique);
    if (all.totals == 1 && sum->count == 1) {
        say(&out, "%s has ", place_name(position->puzzle, all.group).text);
        say_left_over(&out, position, sum);
    } else if (all.totals == sum->count) {
        say_side(&out, position, sum, 1);
        say(&out, ", less ");
        say_side(&out, position, sum, -1);
        say(&out, ", give%s ", base.count > 1 ? "" : "s");
        say_left_over(&out, position, sum);
    } else if (can_be_met && all.group != NULL && all.group->kind == GROUP_LISTED &&
               position->ruled_out[0] >= position->program.cell_variables &&
               position->ruled_out[position->ruled_out_count - 1] >=
                   position->program.cell_variables) {
        say_rule(&out, position->puzzle, all.group->rule);
        say_grounds(&out, position, sum);
    } else if (can_be_met && all.group != NULL && slp_has_sum_row(all.group)) {
        say_combinations(&out, position, all.group);
        if (!say_candidates(&out, position))
            out = (Sentence){0};
        return out;
    } else if (!can_be_met && cover.count == 0 && position->touched_count == 0) {
        say(&out, "nothing can settle ");
        say_side(&out, position, sum, 1);
    } else if (both_sides && is_covering(position, sum)) {
        say_covering(&out, position, sum);
    } else {
        say(&out, "take ");
        say_side(&out, position, sum, base.count > 0 ? 1 : -1);
        if (both_sides) {
            say(&out, ", less ");
            say_side(&out, position, sum, -1);
        }
        say(&out, ": %s", can_be_met ? "not every candidate can meet that" : "that cannot be met");
    }
    if (can_be_met)
        say_losses(&out, position);
    return out;
}

void slp_field_sum(StepWriter *steps, const Position *position, const RowSum *sum) {
    const char *technique = technique_of(position, sum);
    if (technique != NULL)
        slp_field_string(steps, "technique", technique);
    slp_field_open(steps, "sum", '[');
    for (size_t k = 0; k < sum->count; ++k) {
        slp_field_open(steps, NULL, '{');
        slp_field_string(steps, "row", row_name(position, sum->rows[k].row).text);
        slp_field_number(steps, "weight", sum->rows[k].weight);
        slp_field_close(steps, '}');
    }
    slp_field_close(steps, ']');
}
