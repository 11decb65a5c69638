#include "cli/commands/table.h"

extern const Command SOLVE, CHECK, COUNT, CANDIDATES, CONVERT, EXPLAIN, RATE, EXPORT, HINT, PLAY,
    GENERATE, PROVE, VERIFY, LP;

const Command *const COMMANDS[] = {&SOLVE,    &CHECK, &COUNT,  &CANDIDATES, &CONVERT,
                                   &EXPLAIN,  &RATE,  &EXPORT, &HINT,       &PLAY,
                                   &GENERATE, &PROVE, &VERIFY, &LP,         NULL};
