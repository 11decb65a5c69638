/* A diagnosis in words. */
#ifndef SUDOLP_EXPLAIN_WRITE_DIAGNOSIS_H
#define SUDOLP_EXPLAIN_WRITE_DIAGNOSIS_H

#include "explain/step_writer.h"

/* Makes the diagnosis with slp_diagnose, and writes it. */
void slp_write_diagnosis(StepWriter *steps, const sudolp_solver *solver,
                         const sudolp_puzzle *puzzle);

#endif
