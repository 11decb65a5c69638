#include "puzzle/rule_names.h"

/* In the order of their bits. */
static const char *const NAMES[] = {"diagonal", "windoku", "anti-knight", "anti-king"};

unsigned slp_rule_named(Span name) {
    for (size_t k = 0; k < LENGTH(NAMES); ++k)
        if (slp_is_one_of(name, NAMES[k]))
            return 1U << k;
    return 0;
}

void slp_put_rules(Writer *writer, unsigned rules) {
    for (size_t k = 0; k < LENGTH(NAMES); ++k)
        if ((rules >> k & 1) != 0)
            slp_print(writer, "%s%s", NAMES[k], rules >> k > 1 ? ", " : "");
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
