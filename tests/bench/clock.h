#ifndef SUDOLP_BENCH_CLOCK_H
#define SUDOLP_BENCH_CLOCK_H

/* Wall time in seconds, from an arbitrary start. */
double wall_seconds(void);
/* The processor time that the calling thread has used. */
double processor_seconds(void);

#endif
