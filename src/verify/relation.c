#include "verify/relation.h"

#include <stdlib.h>

static int order(int64_t a, int64_t b) {
    return (a > b) - (a < b);
}

/* Some order that tells values apart, not that of their sizes. */
static int order_values(Rational a, Rational b) {
    return a.top != b.top ? order(a.top, b.top) : order(a.bottom, b.bottom);
}

static int order_addends(const void *left, const void *right) {
    const Addend *a = left, *b = right;
    return a->variable != b->variable ? order((int64_t)a->variable, (int64_t)b->variable)
                                      : order_values(a->value, b->value);
}

static int order_left_sides(const Relation *a, const Relation *b) {
    int result = order((int64_t)a->size, (int64_t)b->size);
    for (size_t k = 0; result == 0 && k < a->size; ++k)
        result = order_addends(&a->addends[k], &b->addends[k]);
    return result;
}

int slp_order_relations(const void *left, const void *right) {
    const Relation *a = left, *b = right;
    const int result =
        a->sense != b->sense ? a->sense - b->sense : order_values(a->bound, b->bound);
    return result != 0 ? result : order_left_sides(a, b);
}

bool slp_same_left_side(const Relation *a, const Relation *b) {
    return order_left_sides(a, b) == 0;
}

Relation slp_end_relation(Checker *checker, int sense, Rational bound) {
    const Relation relation = {checker->addends.at, checker->addends.size, sense, bound};
    if (relation.size > 1)
        qsort(checker->addends.at, relation.size, sizeof(Addend), order_addends);
    checker->addends.size = 0;
    return relation;
}

Relation slp_keep_relation(Checker *checker, Relation relation) {
    Addend *kept = TAKE(&checker->arena, Addend, relation.size);
    if (kept == NULL)
        relation.size = 0;
    else if (relation.addends != NULL)
        memcpy(kept, relation.addends, relation.size * sizeof *kept);
    relation.addends = kept;
    return relation;
}

bool slp_is_absurd(const Relation *relation) {
    const int sign = slp_sign(relation->bound);
    return relation->size == 0 && sign != 0 && relation->sense != -sign;
}
