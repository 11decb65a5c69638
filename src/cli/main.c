/* sudolp: reads the command line, and runs the command. */
#include "cli/batch/batch.h"
#include "cli/commands/table.h"
#include "cli/options/arguments.h"
#include "cli/options/help.h"
#include "cli/options/settings.h"
#include "cli/output/exit_code.h"
#include "cli/output/output.h"
#include "cli/platform/platform.h"

int main(int argc, char **argv) {
    platform_start(argv);
    Settings settings;
    if (!parse_arguments(argc, argv, COMMANDS, &settings)) {
        (void)fputs("Try 'sudolp --help'.\n", stderr);
        return CODE_INVALID;
    }
    if (settings.help || settings.version) {
        if (settings.help && settings.named)
            print_command_help(settings.command);
        else if (settings.help)
            print_help(COMMANDS);
        else
            printf("sudolp %s\n", sudolp_version());
        return flush_standard_output() ? CODE_OK : CODE_INVALID;
    }
    if (settings.command->run != NULL)
        return (int)settings.command->run(&settings);
    if (settings.input_count == 0 && platform_is_terminal(stdin)) {
        print_usage(stderr);
        return CODE_INVALID;
    }
    return (int)batch_run(&settings);
}
