/* Links, after RFC 3986, and the parameters of their queries. */
#ifndef SUDOLP_READ_SYNTAX_URL_H
#define SUDOLP_READ_SYNTAX_URL_H

#include "base/span.h"

/* The parts lie in `whole`, still encoded, and without the marks that start them. */
typedef struct {
    Span whole, scheme, host, path, query, fragment;
} Url;

/* The first link in a text. As people write links, it needs no scheme if a host such as example.org
 * starts a word and a slash follows. Quotes, brackets and spaces end it. */
bool slp_find_url(Span text, Url *url);

/* Whether the host is a domain, in lower case, or lies under it. */
bool slp_is_on_domain(const Url *url, const char *domain);

/* Takes `name=value` off the front of a query. Without the sign, the name is empty. */
bool slp_take_parameter(Span *query, Span *name, Span *value);

/* Undoes percent-encoding, and gives what fits in `bytes`; it is never longer than the text. A plus
 * stays one, since base64 is often pasted unescaped. */
Span slp_percent_decode(Span text, char *bytes, size_t capacity);

#endif
