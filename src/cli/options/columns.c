#include "cli/options/columns.h"

#include "cli/output/errors.h"

#include <string.h>

void add_usual_columns(Text *text, const Command *command) {
    text_add(text, "source,line,size,status,puzzle,solution,lp_solves,pivots,guesses,message,"
                   "candidates");
    text_add(text, command->columns != NULL ? command->columns : "");
    text_add(text, ",variant");
}

static bool is_listed(const char *name, size_t length, const char *list) {
    for (;; list += strcspn(list, ",") + 1) {
        if (strcspn(list, ",") == length && strncmp(list, name, length) == 0)
            return true;
        if (strchr(list, ',') == NULL)
            return false;
    }
}

bool columns_exist(const Settings *settings) {
    const Command *command = settings->command;
    if (settings->columns == NULL)
        return true;
    Text all = {0}, lead = {0};
    add_usual_columns(&all, command);
    text_format(&all, ",id,notes%s", command->extra_columns != NULL ? command->extra_columns : "");
    bool exist = true;
    for (const char *name = settings->columns; exist; ++name) {
        const size_t length = strcspn(name, ",");
        exist = is_listed(name, length, text_string(&all));
        if (!exist)
            text_format(&lead, "%s has no column '%.*s'; it has ", command->name, (int)length,
                        name);
        name += length;
        if (*name == '\0')
            break;
    }
    if (all.failed || lead.failed)
        exist = print_out_of_memory();
    else if (!exist)
        (void)print_error(text_string(&lead), text_string(&all), "");
    text_free(&all);
    text_free(&lead);
    return exist;
}
