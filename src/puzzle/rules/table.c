#include "puzzle/rules/table.h"

const RuleKind *slp_rule_kind(size_t index) {
    static const RuleKind *const families[] = {slp_group_rules,    slp_cell_rules,
                                               slp_relation_rules, slp_sum_rules,
                                               slp_between_rules,  slp_sight_rules};
    for (size_t k = 0; k < LENGTH(families); ++k)
        for (const RuleKind *kind = families[k]; kind->name != NULL; ++kind)
            if (index-- == 0)
                return kind;
    return NULL;
}

const RuleKind *slp_kind_named(Span name) {
    const RuleKind *kind = NULL;
    for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL && !slp_is_one_of(name, kind->name);)
        ++k;
    return kind;
}

unsigned slp_rule_named(Span name) {
    const RuleKind *kind = slp_kind_named(name);
    return kind != NULL ? kind->bit : 0;
}

void slp_put_rules(Writer *writer, unsigned rules) {
    for (size_t k = 0; rules != 0 && slp_rule_kind(k) != NULL; ++k) {
        const RuleKind *kind = slp_rule_kind(k);
        if ((rules & kind->bit) == 0)
            continue;
        rules &= ~kind->bit;
        slp_print(writer, "%s%s", kind->name, rules != 0 ? ", " : "");
    }
}

bool slp_has_statements(const sudolp_puzzle *puzzle) {
    for (size_t k = 0; k < puzzle->stated.size; ++k)
        if (puzzle->stated.at[k].kind != &slp_row_rule)
            return true;
    return false;
}

sudolp_error sudolp_rules_parse(const char *names, unsigned *rules) {
    if (names == NULL)
        return SUDOLP_ERROR_ARGUMENT;
    Span rest = {names, strlen(names)};
    unsigned found = 0;
    for (Span name; (name = slp_take_field(&rest, ", ")).size > 0; found |= slp_rule_named(name))
        if (slp_rule_named(name) == 0)
            return SUDOLP_ERROR_ARGUMENT;
    if (found == 0)
        return SUDOLP_ERROR_ARGUMENT;
    *rules = found;
    return SUDOLP_OK;
}
