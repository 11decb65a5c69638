/* An LP point as the reports show it. Weights are side^3, as from slp_expand_point. */
#ifndef SUDOLP_EXPLAIN_LP_POINT_H
#define SUDOLP_EXPLAIN_LP_POINT_H

#include "explain/step_writer.h"

size_t slp_fractional_cells(const sudolp_puzzle *puzzle, const double *weights);
/* Each cell's heaviest digit, the lowest in a tie. */
void slp_round_point(const sudolp_puzzle *puzzle, const double *weights, uint8_t *grid);
Name slp_weight_name(double weight);
/* The decimal grid and the fractional cells, as fields of a step and as text below it. */
void slp_field_point(StepWriter *steps, const sudolp_puzzle *puzzle, const double *weights);
void slp_show_point(StepWriter *steps, const sudolp_puzzle *puzzle, const double *weights);

#endif
