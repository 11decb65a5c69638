/* sudolp: reads the command line, and runs the command. */
#include "batch.h"

int main(int argc, char **argv) {
    platform_start(argv);
    Settings settings;
    if (!parse_arguments(argc, argv, &settings)) {
        (void)fputs("Try 'sudolp --help'.\n", stderr);
        return CODE_INVALID;
    }
    if (settings.help || settings.version) {
        if (settings.help && settings.named)
            print_command_help(settings.command);
        else if (settings.help)
            print_help();
        else
            printf("sudolp %s\n", sudolp_version());
        return flush_output() ? CODE_OK : CODE_INVALID;
    }
    if (settings.command->run != NULL)
        return (int)settings.command->run(&settings);
    if (settings.input_count == 0 && platform_is_terminal(stdin)) {
        print_usage(stderr);
        return CODE_INVALID;
    }
    return (int)batch_run(&settings);
}
