#include "base/span.h"

size_t slp_run(Span text, const char *set) {
    size_t count = 0;
    while (count < text.size && slp_among(text.at[count], set))
        ++count;
    return count;
}

size_t slp_count_character(Span text, char character) {
    size_t count = 0;
    for (size_t k = 0; k < text.size; ++k)
        count += text.at[k] == character;
    return count;
}

bool slp_read_number(Span text, size_t *number) {
    if (text.size == 0 || text.size > 9 || slp_run(text, "0123456789") < text.size)
        return false;
    *number = 0;
    for (size_t k = 0; k < text.size; ++k)
        *number = *number * 10 + (size_t)(text.at[k] - '0');
    return true;
}

Span slp_trim(Span text, const char *set) {
    text = slp_after(text, slp_run(text, set));
    while (text.size > 0 && slp_among(text.at[text.size - 1], set))
        --text.size;
    return text;
}

static bool starts_with(Span text, Span part) {
    size_t k = 0;
    while (k < part.size && slp_lower(slp_peek(text, k)) == part.at[k])
        ++k;
    return k == part.size;
}

size_t slp_find(Span text, const char *part) {
    const Span wanted = {part, strlen(part)};
    for (size_t k = 0; k < text.size; ++k)
        if (slp_lower(text.at[k]) == part[0] && starts_with(slp_after(text, k), wanted))
            return k;
    return NONE;
}

bool slp_is_one_of(Span text, const char *words) {
    const char initial = slp_lower(slp_peek(text, 0));
    if (initial == '\0')
        return false;
    for (const char *at = words; (at = strchr(at, initial)) != NULL; ++at) {
        if (at > words && at[-1] != ' ')
            continue;
        size_t k = 0;
        while (k < text.size && at[k] != '\0' && at[k] != ' ' && at[k] == slp_lower(text.at[k]))
            ++k;
        if (k == text.size && (at[k] == ' ' || at[k] == '\0'))
            return true;
    }
    return false;
}

/* Without the start and the end that they share, little is left of the two. */
static bool is_nearly(Span text, Span word) {
    while (text.size > 0 && word.size > 0 && slp_lower(text.at[0]) == word.at[0]) {
        text = slp_after(text, 1);
        word = slp_after(word, 1);
    }
    while (text.size > 0 && word.size > 0 &&
           slp_lower(text.at[text.size - 1]) == word.at[word.size - 1]) {
        --text.size;
        --word.size;
    }
    return slp_max_size(text.size, word.size) == 1 ||
           (text.size == 2 && word.size == 2 && slp_lower(text.at[0]) == word.at[1] &&
            slp_lower(text.at[1]) == word.at[0]);
}

bool slp_is_nearly_one_of(Span text, const char *words) {
    while (*words != '\0') {
        const Span word = {words, strcspn(words, " ")};
        if (is_nearly(text, word))
            return true;
        words += word.size + (words[word.size] == ' ');
    }
    return false;
}

Span slp_take_field(Span *rest, const char *separators) {
    *rest = slp_after(*rest, slp_run(*rest, separators));
    Span field = {rest->at, 0};
    while (field.size < rest->size &&
           (slp_is_usual(rest->at[field.size]) || !slp_among(rest->at[field.size], separators)))
        ++field.size;
    *rest = slp_after(*rest, field.size);
    return field;
}

bool slp_take_column(Span *rest, char delimiter, Span *column) {
    if (rest->at == NULL)
        return false;
    size_t size = 0;
    for (bool quoted = false; size < rest->size && (quoted || rest->at[size] != delimiter); ++size)
        quoted ^= rest->at[size] == '"';
    *column = slp_trim((Span){rest->at, size}, " \t\"'=");
    *rest = size < rest->size ? slp_after(*rest, size + 1) : (Span){NULL, 0};
    return true;
}
