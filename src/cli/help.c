/* --help, printed from the tables of commands and options. */
#include "job.h"

enum {
    HELP_COLUMN = 24
};

static const char SYNOPSIS[] =
    "Usage: sudolp [COMMAND] [OPTIONS] [FILE | DIRECTORY | - | PUZZLE]...\n"
    "Solves Sudoku by linear programming. With no input, reads standard input.\n";

static const char CLOSING[] =
    "\nExamples:\n"
    "  sudolp puzzle.txt                      solve a puzzle\n"
    "  sudolp ..4.1......3.1..                solve one given as an argument\n"
    "  sudolp --format json puzzles/          solve a directory, an object a line\n"
    "  sudolp -o answers.txt list.txt         solve a list on all cores, into a file\n"
    "  sudolp check --junit out.xml puzzles/  compare with the .solution files\n"
    "  sudolp count --limit 100 puzzle.txt    count the solutions\n"
    "  sudolp explain puzzle.txt              see what the LP did\n"
    "  sudolp export --format lp puzzle.txt   write the model for another solver\n"
    "  sudolp generate --count 6 --format svg make a sheet of new puzzles to print\n"
    "  sudolp prove puzzle.txt -o proof.vipr  prove that the solution is the only one\n"
    "  sudolp verify puzzle.txt proof.vipr    check that proof\n"
    "\nExit status, for a batch the first of 2, 4, 1, 3 that occurred:\n"
    "  0 unique or solved   1 unsolvable, failed or rejected   2 invalid input or usage\n"
    "  3 multiple           4 undecided: a limit was reached, or guessing was off\n";

void print_usage(FILE *file) {
    (void)fprintf(file, "%sTry 'sudolp puzzle.txt', or 'sudolp --help' for more.\n", SYNOPSIS);
}

static void print_heading(unsigned commands) {
    const char *separator = " for ";
    printf("\nOptions");
    for (const Command *const *command = COMMANDS; *command != NULL; ++command)
        if (commands != FOR_ALL && (commands & (*command)->bit) != 0) {
            printf("%s%s", separator, (*command)->name);
            separator = ", ";
        }
    printf(":\n");
}

static void print_option(const Option *option) {
    int width = printf("  %s", option->name);
    if (option->argument != NULL)
        width += printf(" %s", option->argument);
    if (width >= HELP_COLUMN) {
        printf("\n");
        width = 0;
    }
    printf("%*s%s", HELP_COLUMN - width, "", option->help);
    if (option->initial != NULL && option->kind != VALUE_CHOICE)
        printf(" (default %s)", option->initial);
    printf("\n");
}

/* Options for the same commands are shown together, where the first of them stands. */
static void print_group(const Option *leader) {
    for (const Option *option = OPTIONS; option != leader; ++option)
        if (option->commands == leader->commands)
            return;
    print_heading(leader->commands);
    for (const Option *option = leader; option->name != NULL; ++option)
        if (option->commands == leader->commands)
            print_option(option);
}

void print_help(void) {
    printf("%s\nCommands:\n", SYNOPSIS);
    for (const Command *const *command = COMMANDS; *command != NULL; ++command)
        printf("  %-10s%s\n", (*command)->name, (*command)->help);
    for (const Option *option = OPTIONS; option->name != NULL; ++option)
        print_group(option);
    printf("%s", CLOSING);
}
