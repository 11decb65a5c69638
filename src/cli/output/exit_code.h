/* What the program exits with, and what each puzzle adds to that. */
#ifndef SUDOLP_CLI_OUTPUT_EXIT_CODE_H
#define SUDOLP_CLI_OUTPUT_EXIT_CODE_H

typedef enum {
    CODE_OK,
    CODE_FAILED,
    CODE_INVALID,
    CODE_MULTIPLE,
    CODE_UNDECIDED,
    CODE_KINDS
} ExitCode;

#endif
