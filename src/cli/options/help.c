#include "cli/options/help.h"

#include "cli/options/table.h"
#include "cli/output/format.h"

#include <string.h>

enum {
    HELP_COLUMN = 24,
    HELP_WIDTH = 72
};

#define INPUTS "[FILE | DIRECTORY | - | PUZZLE]..."

static const char SYNOPSIS[] =
    "Usage: sudolp [COMMAND] [OPTIONS] " INPUTS "\n"
    "Solves Sudoku by linear programming. With no input, reads standard input.\n";

static const char EXAMPLES[] =
    "\nExamples:\n"
    "  sudolp puzzle.txt                      solve a puzzle\n"
    "  sudolp -                               type one in, row by row\n"
    "  sudolp ..4.1......3.1..                solve one given as an argument\n"
    "  sudolp --format json puzzles/          solve a directory, an object a line\n"
    "  sudolp -o answers.txt list.txt         solve a list on all cores, into a file\n"
    "  sudolp check --junit out.xml puzzles/  compare with the .solution files\n"
    "  sudolp explain puzzle.txt              see what the LP did\n"
    "  sudolp generate --format html          make pages to print, with answers\n"
    "  sudolp play                            play a new puzzle\n";

static const char *const COMMON_OPTIONS[] = {"--format",     "--output", "--rules",
                                             "--difficulty", "--quiet",  NULL};

static const char CLOSING[] =
    "\nExamples of other commands:\n"
    "  sudolp count --limit 100 puzzle.txt    count the solutions\n"
    "  sudolp export --format lp puzzle.txt   write the model for another solver\n"
    "  sudolp prove puzzle.txt -o proof.vipr  prove that the solution is the only one\n"
    "  sudolp verify puzzle.txt proof.vipr    check that proof\n"
    "\nExit status, for a batch the first of 2, 4, 1, 3 that occurred:\n"
    "  0 unique or solved   1 unsolvable, failed or rejected   2 invalid input or usage\n"
    "  3 multiple           4 undecided: a limit was reached, or guessing was off\n";

void print_usage(FILE *file) {
    (void)fprintf(
        file, "%sTry 'sudolp puzzle.txt', 'sudolp -' to type a puzzle in, or 'sudolp --help'.\n",
        SYNOPSIS);
}

/* Names the commands of an option that has only one or two. */
static void print_commands(const Command *const *all, unsigned commands) {
    const unsigned but_first = commands & (commands - 1);
    if ((but_first & (but_first - 1)) != 0)
        return;
    for (const Command *const *command = all; *command != NULL; ++command)
        if ((commands & (*command)->bit) != 0) {
            commands &= ~(*command)->bit;
            printf("%s%s ", (*command)->name, commands != 0 ? "," : ":");
        }
}

static void print_wrapped(const char *help) {
    while (strlen(help) > HELP_WIDTH) {
        int length = HELP_WIDTH;
        while (help[length] != ' ')
            --length;
        printf("%.*s\n%*s", length, help, HELP_COLUMN, "");
        help += length + 1;
    }
    printf("%s", help);
}

/* With `commands` NULL, it does not say which of them take the option. */
static void print_option(const Option *option, const Command *const *commands) {
    int width = printf("  %s", option->name);
    if (option->argument != NULL)
        width += printf(" %s", option->argument);
    if (width >= HELP_COLUMN) {
        printf("\n");
        width = 0;
    }
    printf("%*s", HELP_COLUMN - width, "");
    if (commands != NULL)
        print_commands(commands, option->commands);
    print_wrapped(option->help);
    if (option->initial != NULL && option->kind != VALUE_CHOICE)
        printf(" (default %s)", option->initial);
    printf("\n");
}

void print_help(const Command *const *commands) {
    printf("%s%s\nCommon options:\n", SYNOPSIS, EXAMPLES);
    for (const char *const *name = COMMON_OPTIONS; *name != NULL; ++name)
        for (const Option *option = OPTIONS; option->name != NULL; ++option)
            if (strcmp(option->name, *name) == 0)
                print_option(option, commands);
    printf("\nCommands:\n");
    for (const Command *const *command = commands; *command != NULL; ++command)
        printf("  %-12s%s\n", (*command)->name, (*command)->help);
    printf("\nOptions of every command on puzzles:\n");
    for (const Option *option = OPTIONS; option->name != NULL; ++option)
        if ((option->commands & FOR_ALL) == FOR_ALL)
            print_option(option, NULL);
    printf("\nOther options; 'sudolp COMMAND --help' lists those that a command takes:\n");
    for (const Option *option = OPTIONS; option->name != NULL; ++option)
        if ((option->commands & FOR_ALL) != FOR_ALL)
            print_option(option, commands);
    printf("%s", CLOSING);
}

void print_command_help(const Command *command) {
    printf("Usage: sudolp %s [OPTIONS]%s\n  %s\n\nOptions:\n", command->name,
           command->operands != NULL ? command->operands : " " INPUTS, command->help);
    for (const Option *option = OPTIONS; option->name != NULL; ++option)
        if ((option->commands & command->bit) != 0)
            print_option(option, NULL);
    printf("\nIts formats are ");
    print_formats(stdout, command->formats);
    printf(". 'sudolp --help' has examples and the exit codes.\n");
}
