#include "lp_files/names.h"

Span slp_names_at(const Names *names, size_t number) {
    const size_t start = names->starts.at[number];
    const size_t end =
        number + 1 < names->starts.size ? names->starts.at[number + 1] : names->text.size;
    return (Span){names->text.at + start, end - start - 1};
}

/* The slot that holds the name, or the empty one where it belongs. The hash is FNV-1a. */
static size_t *find_slot(const Names *names, Span name) {
    uint32_t hash = 2166136261U;
    for (size_t k = 0; k < name.size; ++k)
        hash = (hash ^ (unsigned char)name.at[k]) * 16777619U;
    for (;; ++hash) {
        size_t *slot = &names->slots.at[hash & (names->slots.size - 1)];
        if (*slot == NONE)
            return slot;
        const Span held = slp_names_at(names, *slot);
        if (held.size == name.size && memcmp(held.at, name.at, name.size) == 0)
            return slot;
    }
}

size_t slp_names_find(const Names *names, Span name) {
    return names->slots.size == 0 || name.size == 0 ? NONE : *find_slot(names, name);
}

static bool double_slots(Names *names, Budget *budget) {
    const size_t count = slp_max_size(64, 2 * names->slots.size);
    if (!RESERVE(budget, names->slots, count))
        return false;
    names->slots.size = count;
    for (size_t k = 0; k < count; ++k)
        names->slots.at[k] = NONE;
    for (size_t k = 0; k < names->starts.size; ++k)
        *find_slot(names, slp_names_at(names, k)) = k;
    return true;
}

bool slp_names_add(Names *names, Budget *budget, Span name) {
    const size_t number = names->starts.size, start = names->text.size;
    if ((2 * number >= names->slots.size && !double_slots(names, budget)) ||
        !RESERVE(budget, names->starts, number + 1) ||
        !RESERVE(budget, names->text, start + name.size + 1))
        return false;
    memcpy(names->text.at + start, name.at, name.size);
    names->text.at[start + name.size] = '\0';
    names->text.size += name.size + 1;
    names->starts.at[names->starts.size++] = start;
    *find_slot(names, name) = number;
    return true;
}

void slp_names_free(Names *names, Budget *budget) {
    RELEASE(budget, names->text);
    RELEASE(budget, names->starts);
    RELEASE(budget, names->slots);
}
