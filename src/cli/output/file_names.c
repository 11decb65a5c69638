#include "cli/output/file_names.h"

#include <string.h>

const char *find_extension(const char *path) {
    const char *slash = strrchr(path, '/');
    const char *dot = strrchr(slash != NULL ? slash : path, '.');
    return dot != NULL ? dot : path + strlen(path);
}

bool is_solution_name(const char *path) {
    return strcmp(find_extension(path), SOLUTION_EXTENSION) == 0;
}

void add_with_extension(Text *text, const char *path, const char *extension) {
    (void)text_write(text, path, (size_t)(find_extension(path) - path));
    text_add(text, extension);
}
