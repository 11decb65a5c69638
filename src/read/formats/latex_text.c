#include "read/formats/latex_text.h"

Span slp_take_group(Span *text, const char *pair) {
    const Span rest = slp_after(*text, slp_run(*text, " \t\n"));
    size_t size = 0;
    if (slp_peek(rest, 0) != pair[0])
        return (Span){NULL, 0};
    for (size_t depth = 1; depth > 0 && ++size < rest.size;)
        depth = depth + (rest.at[size] == pair[0]) - (rest.at[size] == pair[1]);
    *text = slp_after(rest, size + 1);
    return (Span){rest.at + 1, size - 1};
}

Span slp_take_command(Span *text) {
    size_t size = 0;
    *text = slp_after(*text, 1);
    while (slp_is_alpha(slp_peek(*text, size)))
        ++size;
    const Span name = {text->at, slp_min_size(slp_max_size(size, 1), text->size)};
    *text = slp_after(*text, name.size);
    return name;
}
