/* A 0/1 program stated as an L1 minimisation, the way the reports state it. */
#ifndef SUDOLP_FORMULATION_L1_MODEL_H
#define SUDOLP_FORMULATION_L1_MODEL_H

#include "formulation/program.h"

typedef enum {
    LINK_PROGRAM,  /* `sign` times row `index` of the program */
    LINK_ABSOLUTE, /* sign * x - t <= 0 for column `index` */
    LINK_BOUND,    /* x <= 1 or -x <= 0 for column `index` */
    LINK_RESIDUAL  /* `sign` times row `index` of the program, less that row's t */
} LinkKind;

/* Where a row of the statement came from. */
typedef struct {
    LinkKind kind;
    Index index;
    int sign;
} Link;

/* The program's columns come first and keep their numbers. A t follows for each cell variable or,
 * in the residual model, for each row. The points that keep every row and bound of the program are
 * exactly those where the objective equals `floor`; it is never lower. */
typedef struct {
    Model model;
    VECTOR(Link) links; /* [rows] */
    sudolp_model kind;
    double floor;
} Statement;

/* False if memory runs out. */
bool slp_state(Statement *statement, const Program *program, sudolp_model kind);
void slp_statement_free(Statement *statement);

/* Turns multipliers on the statement's rows into ones that show the program to be infeasible. They
 * are the ray of an infeasible statement or, with `are_duals`, the duals of an optimum above the
 * floor. */
void slp_unstate_multipliers(const Statement *statement, const Program *program,
                             const double *stated, bool are_duals, double *multipliers);

#endif
