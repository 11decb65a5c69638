#include "draw/html.h"

#include <string.h>

static void put_element(Writer *writer, const char *name, const char *const *lines) {
    slp_print(writer, "<%s>\n", name);
    for (; *lines != NULL; ++lines)
        slp_print(writer, "%s\n", *lines);
    slp_print(writer, "</%s>\n", name);
}

/* The policy has the browser refuse whatever is not in the file. */
void slp_html_begin(Writer *writer, const char *title, const char *const *style) {
    slp_put(writer, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                    "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>");
    slp_html_text(writer, title);
    slp_put(writer, "</title>\n");
    put_element(writer, "style", style);
    slp_put(writer, "</head>\n<body>\n");
}

void slp_html_end(Writer *writer, const char *const *script) {
    if (script != NULL)
        put_element(writer, "script", script);
    slp_put(writer, "</body>\n</html>\n");
}

void slp_html_text(Writer *writer, const char *text) {
    for (; *text != '\0'; ++text)
        if (strchr("&<>\"'", *text) != NULL)
            slp_print(writer, "&#%d;", *text);
        else
            slp_put_char(writer, *text);
}
