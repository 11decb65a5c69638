#include "read/syntax/url.h"

#define AROUND_URL " \t\"'`<>()[]{}|"

/* Takes what comes before the first of some marks. */
static Span take_until(Span *rest, const char *marks) {
    Span part = {rest->at, 0};
    while (part.size < rest->size && !slp_among(rest->at[part.size], marks))
        ++part.size;
    *rest = slp_after(*rest, part.size);
    return part;
}

/* The same for a part that is there only if its own mark comes first. */
static Span take_marked(Span *rest, char mark, const char *marks) {
    if (slp_peek(*rest, 0) != mark)
        return (Span){rest->at, 0};
    *rest = slp_after(*rest, 1);
    return take_until(rest, marks);
}

/* Labels with dots between them, of which the last is a word. */
static bool is_domain(Span host) {
    size_t letters = 0;
    for (size_t k = 0; k < host.size; ++k)
        if (slp_is_alpha(host.at[k]))
            ++letters;
        else if (slp_among(host.at[k], "0123456789.-"))
            letters = 0;
        else
            return false;
    return letters >= 2 && host.size > letters + 1 && host.at[host.size - letters - 1] == '.' &&
           host.at[0] != '.';
}

static bool split_word(Span word, Url *url) {
    const size_t mark = slp_find(word, "://");
    size_t start = mark != NONE ? mark : 0;
    while (start > 0 && slp_is_alpha(word.at[start - 1]))
        --start;
    while (word.size > 0 && slp_among(word.at[word.size - 1], ",;"))
        --word.size;
    url->whole = slp_after(word, start);
    url->scheme = (Span){url->whole.at, mark != NONE ? mark - start : 0};
    Span rest = slp_after(word, mark != NONE ? mark + strlen("://") : 0);
    Span authority = take_until(&rest, "/?#");
    if (mark == NONE && (slp_peek(rest, 0) != '/' || !is_domain(authority)))
        return false;
    authority =
        slp_after(authority, slp_find(authority, "@") != NONE ? slp_find(authority, "@") + 1 : 0);
    url->host = take_until(&authority, ":");
    url->path = take_marked(&rest, '/', "?#");
    url->query = take_marked(&rest, '?', "#");
    url->fragment = take_marked(&rest, '#', "");
    return true;
}

bool slp_find_url(Span text, Url *url) {
    if (text.size == 0 || memchr(text.at, '/', text.size) == NULL)
        return false;
    for (Span word; (word = slp_take_field(&text, AROUND_URL)).size > 0;)
        if (memchr(word.at, '/', word.size) != NULL && split_word(word, url))
            return true;
    return false;
}

bool slp_is_on_domain(const Url *url, const char *domain) {
    const size_t size = strlen(domain), start = url->host.size - slp_min_size(size, url->host.size);
    return slp_is_one_of(slp_after(url->host, start), domain) &&
           (start == 0 || url->host.at[start - 1] == '.');
}

bool slp_take_parameter(Span *query, Span *name, Span *value) {
    Span rest = *value = slp_take_field(query, "&");
    if (value->size == 0)
        return false;
    *name = take_until(&rest, "=");
    if (rest.size > 0)
        *value = slp_after(rest, 1);
    else
        name->size = 0;
    if (slp_find(*name, "amp;") == 0) /* copied from the source of a page */
        *name = slp_after(*name, strlen("amp;"));
    return true;
}

static int hex_digit(char character) {
    if (slp_is_digit(character))
        return character - '0';
    return slp_among(slp_lower(character), "abcdef") ? slp_lower(character) - 'a' + 10 : -1;
}

Span slp_percent_decode(Span text, char *bytes, size_t capacity) {
    size_t size = 0;
    for (size_t k = 0; k < text.size && size < capacity; ++k, ++size) {
        bytes[size] = text.at[k];
        if (text.at[k] != '%')
            continue;
        const int high = hex_digit(slp_peek(text, k + 1)), low = hex_digit(slp_peek(text, k + 2));
        if (high >= 0 && low >= 0) {
            bytes[size] = (char)(high * 16 + low);
            k += 2;
        }
    }
    return (Span){bytes, size};
}
