#include "support/capture.h"

#include <stdlib.h>
#include <string.h>

bool capture(void *context, const char *bytes, size_t count) {
    Capture *output = context;
    if (output->size + count >= output->capacity) {
        char *larger = realloc(output->text, 2 * (output->size + count) + 1);
        if (larger == NULL)
            return false;
        output->text = larger;
        output->capacity = 2 * (output->size + count) + 1;
    }
    memcpy(output->text + output->size, bytes, count);
    output->size += count;
    output->text[output->size] = '\0';
    return true;
}

bool full_sink(void *context, const char *bytes, size_t count) {
    (void)context, (void)bytes, (void)count;
    return false;
}

/* Not by strstr, which under a sanitizer measures the whole text at every call. */
size_t occurrences(const char *text, const char *part) {
    const size_t length = strlen(part);
    size_t count = 0;
    for (; *text != '\0'; ++text)
        count += *text == *part && strncmp(text, part, length) == 0;
    return count;
}
