/* Scales a model so that its entries are near 1, as the tolerances assume. */
#ifndef SUDOLP_LP_SCALE_H
#define SUDOLP_LP_SCALE_H

#include "lp/model.h"

/* Scaled row i is rows[i] times the original, and the original x_j is columns[j] times the scaled
 * one. All factors are powers of two, so scaling rounds nothing. */
typedef struct {
    double *rows, *columns;
} Scaling;

/* Writes the scaled rows and one blank column for each of the model's; bounds and costs of columns
 * can change, so they are the caller's to scale. */
bool slp_scale(const Model *model, Arena *arena, Model *scaled, Scaling *scaling);

/* The power of two that brings a positive number into [1, 2). */
double slp_inverse_power_of_two(double size);

#endif
