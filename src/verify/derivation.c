#include "verify/derivation.h"

#include "verify/relation.h"
#include "verify/vipr_reader.h"

/* Each step lists all its assumptions, so without a limit memory could be quadratic in the file. */
enum {
    ASSUMPTIONS_PER_BYTE = 32
};

static const Relation TRUTH = {NULL, 0, EXACTLY, {0, 1}};

static bool implies(Checker *checker, const Relation *known, const Relation *claim) {
    if (slp_is_absurd(known))
        return true;
    const int excess = slp_compare(known->bound, claim->bound, &checker->overflow);
    return slp_same_left_side(known, claim) &&
           (known->sense == EXACTLY || known->sense == claim->sense) &&
           (excess == 0 || excess == claim->sense);
}

/* Whether the left side is an integer at every integer point. */
static bool is_integral(const Checker *checker, const Relation *relation) {
    for (size_t k = 0; k < relation->size; ++k)
        if (relation->addends[k].value.bottom != 1 ||
            !checker->unknowns[relation->addends[k].variable].is_integer)
            return false;
    return true;
}

/* The index of an earlier fact, unless there is a fault. */
static size_t read_citation(Checker *checker) {
    const size_t index = slp_vipr_read_count(checker), step = checker->facts.size;
    if (index >= step)
        slp_reject(checker, "it cites a constraint that does not come before it");
    else if (checker->facts.at[index].last_use < step)
        slp_reject(checker, "it cites a constraint after the last use stated for it");
    return index;
}

/* The step under way takes on the assumptions of a fact, but for one. */
static void inherit(Checker *checker, const Fact *fact, size_t discharged) {
    for (size_t k = 0; k < fact->assumption_count; ++k) {
        Fact *assumption = &checker->facts.at[fact->assumptions[k]];
        if (fact->assumptions[k] == discharged || assumption->listed_by == checker->facts.size + 1)
            continue;
        assumption->listed_by = checker->facts.size + 1;
        PUSH(&checker->budget, checker->assumed, fact->assumptions[k]);
    }
}

static Rational add_product(Checker *checker, Rational sum, Rational a, Rational b) {
    return slp_sum(sum, slp_product(a, b, &checker->overflow), &checker->overflow);
}

static void add_left_side(Checker *checker, const Relation *relation, Rational weight) {
    for (size_t k = 0; k < relation->size; ++k) {
        const Addend *addend = &relation->addends[k];
        Unknown *unknown = &checker->unknowns[addend->variable];
        if (!unknown->in_sum)
            PUSH(&checker->budget, checker->summed, (uint32_t)addend->variable);
        unknown->in_sum = true;
        unknown->coefficient = add_product(checker, unknown->coefficient, weight, addend->value);
    }
}

/* Reads the multipliers of `lin` or `rnd`, and adds up the facts that they cite. */
static Relation read_sum(Checker *checker) {
    int sense = EXACTLY;
    Rational bound = slp_whole(0);
    for (size_t left = slp_vipr_read_count(checker); left > 0; --left) {
        const size_t index = read_citation(checker);
        const Rational weight = slp_vipr_read_value(checker);
        if (!slp_is_sound(checker))
            return TRUTH;
        const Fact *fact = &checker->facts.at[index];
        const int own = slp_sign(weight) * fact->relation.sense;
        if (own * sense < 0)
            slp_reject(checker, "it adds inequalities that point opposite ways");
        sense = own != EXACTLY ? own : sense;
        bound = add_product(checker, bound, weight, fact->relation.bound);
        add_left_side(checker, &fact->relation, weight);
        if (weight.top != 0)
            inherit(checker, fact, NONE);
    }
    for (size_t k = 0; k < checker->summed.size; ++k) {
        Unknown *unknown = &checker->unknowns[checker->summed.at[k]];
        const Addend addend = {checker->summed.at[k], unknown->coefficient};
        if (addend.value.top != 0)
            PUSH(&checker->budget, checker->addends, addend);
        unknown->coefficient = slp_whole(0);
        unknown->in_sum = false;
    }
    checker->summed.size = 0;
    return slp_end_relation(checker, sense, bound);
}

static void check_sum(Checker *checker, const Relation *claim, bool rounded) {
    Relation sum = read_sum(checker);
    if (rounded && !is_integral(checker, &sum))
        slp_reject(checker, "it rounds a sum that need not be an integer");
    if (rounded)
        sum.bound = slp_round(sum.bound, sum.sense);
    if (!implies(checker, &sum, claim))
        slp_reject(checker, "the constraints that it cites do not add up to it");
}

/* Whether they say a.x <= b and a.x >= b + 1, so that every integer point keeps one of them. */
static bool is_split(Checker *checker, const Relation *low, const Relation *high) {
    return low->sense == AT_MOST && high->sense == AT_LEAST && slp_same_left_side(low, high) &&
           is_integral(checker, low) && low->bound.bottom == 1 &&
           slp_equal(slp_sum(low->bound, slp_whole(1), &checker->overflow), high->bound);
}

static void check_branches(Checker *checker, const Relation *claim) {
    const Relation *cases[2];
    for (size_t k = 0; k < 2; ++k) {
        const size_t outcome = read_citation(checker), assumption = read_citation(checker);
        if (!slp_is_sound(checker))
            return;
        if (!implies(checker, &checker->facts.at[outcome].relation, claim))
            slp_reject(checker, "it does not follow in one of its branches");
        inherit(checker, &checker->facts.at[outcome], assumption);
        cases[k] = &checker->facts.at[assumption].relation;
    }
    if (!is_split(checker, cases[0], cases[1]) && !is_split(checker, cases[1], cases[0]))
        slp_reject(checker, "its two branches do not cover every case");
}

static void check_reason(Checker *checker, const Relation *claim) {
    slp_vipr_read_keyword(checker, "{");
    (void)slp_vipr_next_token(checker);
    if (slp_vipr_token_is(checker, "asm"))
        PUSH(&checker->budget, checker->assumed, (uint32_t)checker->facts.size);
    else if (slp_vipr_token_is(checker, "lin") || slp_vipr_token_is(checker, "rnd"))
        check_sum(checker, claim, slp_vipr_token_is(checker, "rnd"));
    else if (slp_vipr_token_is(checker, "uns"))
        check_branches(checker, claim);
    else if (slp_vipr_token_is(checker, "sol"))
        slp_reject(checker, "it rests on a solution, and a proof of infeasibility has none");
    else
        slp_expected(checker, "asm, lin, rnd or uns");
    if (checker->overflow)
        slp_reject(checker, "");
    slp_vipr_read_keyword(checker, "}");
}

void slp_check_step(Checker *checker) {
    Fact fact = {.relation = slp_vipr_read_relation(checker, "step")};
    checker->assumed.size = 0;
    check_reason(checker, &fact.relation);
    (void)slp_vipr_next_token(checker);
    fact.last_use = slp_vipr_token_is(checker, "-1") ? NONE : slp_vipr_token_as_count(checker);

    fact.assumption_count = checker->assumed.size;
    checker->kept_assumptions += fact.assumption_count;
    if (checker->kept_assumptions > ASSUMPTIONS_PER_BYTE * checker->bytes)
        slp_reject(checker, "the steps have too many open assumptions to be checked");
    uint32_t *kept = TAKE(&checker->arena, uint32_t, fact.assumption_count);
    if (kept != NULL && fact.assumption_count > 0)
        fact.assumptions = memcpy(kept, checker->assumed.at, fact.assumption_count * sizeof *kept);
    PUSH(&checker->budget, checker->facts, fact);
    slp_vipr_skip_mark(checker, "global"); /* a hint for other tools, which proves nothing */
}
