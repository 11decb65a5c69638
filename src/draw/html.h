/* The shell of a self-contained page, and text within it. */
#ifndef SUDOLP_DRAW_HTML_H
#define SUDOLP_DRAW_HTML_H

#include "base/writer.h"

/* Everything up to the content of the body. A style or a script is a list of lines that ends with
 * NULL, because C99 promises no string of over 4095 bytes. `script` may be NULL. */
void slp_html_begin(Writer *writer, const char *title, const char *const *style);
void slp_html_end(Writer *writer, const char *const *script);

/* Plain text, escaped for an element's content or a quoted attribute. */
void slp_html_text(Writer *writer, const char *text);

#endif
