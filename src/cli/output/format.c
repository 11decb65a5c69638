#include "cli/output/format.h"

#include <string.h>

const char FORMATS[] = "auto|grid|line|json|csv|link|svg|html|mps|lp|mtx";

void print_formats(FILE *file, unsigned formats) {
    const char *separator = "";
    for (const char *name = FORMATS; formats != 0; formats >>= 1) {
        const size_t length = strcspn(name, "|");
        if ((formats & 1) != 0) {
            (void)fprintf(file, "%s%.*s", separator, (int)length, name);
            separator = "|";
        }
        name += length + 1;
    }
}
