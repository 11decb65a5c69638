/* A kind of rule is one entry in a table: its name and arguments, its plain definition, how it is
 * drawn, and how it lowers to the mechanisms of mechanisms.h. The entries are in rules/. */
#ifndef SUDOLP_PUZZLE_RULE_H
#define SUDOLP_PUZZLE_RULE_H

#include "puzzle/puzzle.h"

/* One rule of a puzzle. The pointers last until a rule is added. */
typedef struct {
    const RuleKind *kind;
    const sudolp_puzzle *puzzle;
    const int32_t *numbers;
    size_t number_count;
    const Cell *cells;
    size_t cell_count;
} Rule;

/* What the cells of a rule are. */
typedef enum {
    LAYOUT_GRID,    /* none: it holds over the whole grid */
    LAYOUT_SET,     /* different cells, kept in rising order */
    LAYOUT_PATH,    /* two or more in order, which may come back to a cell */
    LAYOUT_PAIR,    /* two different cells in order */
    LAYOUT_SIGHT,   /* a whole row or column, from the side of the clue */
    LAYOUT_DIAGONAL /* a whole diagonal, from the side of the clue */
} Layout;

/* Which two cells a relation holds between. */
typedef enum {
    REACH_NEXT,      /* each and the next */
    REACH_NEXT_TWO,  /* each and the next two */
    REACH_ALL,       /* any two different ones */
    REACH_MIRRORED,  /* equally far from the two ends */
    REACH_HALVES,    /* at the same place in the first half and in the second */
    REACH_AROUND,    /* each, and its side neighbours that are not among the rule's cells */
    REACH_BARE_EDGES /* side neighbours anywhere, unless a rule with the same `edge` joins them */
} Reach;

typedef enum {
    EDGE_NONE,
    EDGE_DOT,
    EDGE_LETTER
} EdgeMark;

typedef enum {
    MARK_NONE, /* it is named under the grid */
    MARK_CAGE,
    MARK_SHADE,    /* its groups are shaded */
    MARK_DIAGONAL, /* its groups are struck through */
    MARK_CLONE,
    MARK_CIRCLE,
    MARK_SQUARE,
    MARK_OUTWARD, /* chevrons on the sides of each cell */
    MARK_INWARD,
    MARK_TINT, /* its cells are coloured */
    MARK_DOT,
    MARK_LETTER,
    MARK_CORNER, /* its numbers in a circle where the cells meet */
    MARK_LINE,
    MARK_BULB, /* a line from a disc */
    MARK_ARROW,
    MARK_RINGS,    /* a line between two circles */
    MARK_DIAMONDS, /* a line between two diamonds */
    MARK_OUTSIDE   /* its number before the first cell, with a pointer if the cells slant */
} MarkShape;

typedef struct {
    MarkShape shape;
    const char *colour;
} Drawing;

struct RuleKind {
    const char *name;     /* in the text form; NULL ends a table */
    const char *meaning;  /* a phrase for the manual and for explanations */
    const char *link_key; /* in f-puzzles, or NULL */
    unsigned bit;         /* its sudolp_rule, for LAYOUT_GRID */
    Layout layout;
    size_t least_numbers, most_numbers; /* they come before the cells, and none is below 0 */
    Drawing drawing;

    /* Any further demand on the arguments: false, with the cause, if it is not met. May be NULL. */
    bool (*accepts)(const Rule *rule, char cause[MESSAGE_SIZE]);

    /* The plain definition, on a full grid. */
    bool (*holds)(const Rule *rule, const uint8_t *grid);

    /* Adds mechanisms that a full grid can meet exactly if the rule holds, and in only one way.
     * Certificates are checked against these, so a released lowering never changes. */
    void (*lower)(const Rule *rule, sudolp_puzzle *puzzle);
    bool looks_around; /* it depends on the regions or on other rules, so it is lowered anew when
                          they change */

    /* For the kinds of rules/relations.c, which share their definition and lowering. */
    bool (*relates)(const Rule *rule, int first, int second);
    Reach reach;
    EdgeMark edge;

    const char *group_name, *row_prefix; /* of its groups in messages and models; NULL for `name` */
    const char *apart; /* how far apart the cells of a group are, if that says more than its name */
};

static inline Rule slp_rule_at(const sudolp_puzzle *puzzle, size_t index) {
    const StatedRule *stated = &puzzle->stated.at[index];
    return (Rule){stated->kind,
                  puzzle,
                  puzzle->rule_numbers.at + stated->first_number,
                  stated->number_count,
                  puzzle->rule_cells.at + stated->first_cell,
                  stated->cell_count};
}

static inline int slp_number_or(const Rule *rule, int otherwise) {
    return rule->number_count > 0 ? rule->numbers[0] : otherwise;
}

static inline int slp_side_of(const Rule *rule) {
    return (int)rule->puzzle->side;
}

/* The kind of rule that a group comes from, or NULL for a row, column, box or region. */
static inline const RuleKind *slp_kind_of_group(const sudolp_puzzle *puzzle, const Group *group) {
    return group->kind > GROUP_REGION ? puzzle->stated.at[group->rule].kind : NULL;
}

#endif
