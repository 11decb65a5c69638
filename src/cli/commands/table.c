#include "cli/commands/table.h"

extern const Command SOLVE, CHECK, COUNT, CONVERT, EXPLAIN, RATE, EXPORT, HINT, PLAY, GENERATE,
    PROVE, VERIFY;

const Command *const COMMANDS[] = {&SOLVE, &CHECK, &COUNT,    &CONVERT, &EXPLAIN, &RATE, &EXPORT,
                                   &HINT,  &PLAY,  &GENERATE, &PROVE,   &VERIFY,  NULL};
