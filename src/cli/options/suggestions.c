#include "cli/options/suggestions.h"

#include "cli/options/table.h"

#include <string.h>

/* Whether they differ at most by one letter added, dropped or changed, or two swapped. */
static bool is_near(const char *a, const char *b) {
    while (*a != '\0' && *a == *b)
        ++a, ++b;
    if (*a == '\0' || *b == '\0')
        return strlen(a) + strlen(b) <= 1;
    return strcmp(a + 1, b) == 0 || strcmp(a, b + 1) == 0 || strcmp(a + 1, b + 1) == 0 ||
           (a[0] == b[1] && a[1] == b[0] && strcmp(a + 2, b + 2) == 0);
}

void advise_on_option(Text *text, const char *word) {
    char name[32];
    (void)snprintf(name, sizeof name, "--%s", word + strspn(word, "-"));
    name[strcspn(name, "=")] = '\0';
    const Option *option = OPTIONS;
    while (option->name != NULL && !is_near(name, option->name))
        ++option;
    if (option->name != NULL)
        text_format(text, "; did you mean %s?", option->name);
}

void advise_on_missing_file(Text *text, const Command *const *commands, const char *word) {
    const Command *const *command = commands;
    while (*command != NULL && !is_near(word, (*command)->name))
        ++command;
    if (*command != NULL)
        text_format(text, "; did you mean the command '%s', which goes before the inputs?",
                    (*command)->name);
    else if (strcmp(word, "help") == 0 || strcmp(word, "version") == 0)
        text_format(text, "; did you mean --%s?", word);
}
