#include "cli/batch/notes.h"

#include "cli/batch/report.h"
#include "cli/options/values.h"

#include <string.h>

#define SEPARATOR "; "
#define PLACE "line "

/* Nearly every published puzzle has this note, and a missed rule seldom leaves one solution. */
#define PROSE_NOTE "prose and drawings were not read"

/* What follows the "line N: " at the start of a note, or NULL. */
static const char *after_place(const char *note, uint64_t *line) {
    if (strncmp(note, PLACE, strlen(PLACE)) != 0)
        return NULL;
    note += strlen(PLACE);
    return take_number(&note, line) && strncmp(note, ": ", 2) == 0 ? note + 2 : NULL;
}

/* A note may have a semicolon of its own, so only one that a place follows ends it. */
static size_t note_length(const char *notes) {
    uint64_t line = 0;
    for (const char *end = notes; (end = strstr(end, SEPARATOR)) != NULL; ++end)
        if (after_place(end + strlen(SEPARATOR), &line) != NULL)
            return (size_t)(end - notes);
    return strlen(notes);
}

void report_notes(Text *text, const Job *job, const char *notes, const char *told) {
    const bool unique =
        job->status != NULL && strcmp(job->status, sudolp_status_name(SUDOLP_UNIQUE)) == 0;
    Text note = {0};
    while (*notes != '\0') {
        const size_t length = note_length(notes);
        note.size = 0;
        (void)text_write(&note, notes, length);
        notes += length + (notes[length] != '\0' ? strlen(SEPARATOR) : 0);
        const char *whole = text_string(&note);
        if (strstr(told, whole) != NULL || (unique && strstr(whole, PROSE_NOTE) != NULL))
            continue;
        uint64_t line = 0;
        const char *rest = after_place(whole, &line);
        report_place(text, &(Job){.source = job->source, .line = rest != NULL ? line : job->line});
        text_add(text, "note: ");
        text_add_escaped(text, rest != NULL ? rest : whole, ESCAPE_TERMINAL);
        text_add(text, "\n");
    }
    text->failed |= note.failed;
    text_free(&note);
}
