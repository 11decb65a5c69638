#include "read/scopes.h"

Form *slp_scope_form(Scopes *scopes, size_t depth, uint64_t line) {
    if (scopes->count == 0 || depth > scopes->open[scopes->count - 1].depth) {
        if (scopes->count == MOST_SCOPES) {
            slp_form_fault(&scopes->open[MOST_SCOPES - 1].form, line,
                           "variants are named at more than %d depths", MOST_SCOPES);
        } else {
            Scope *scope = &scopes->open[scopes->count++];
            scope->depth = depth;
            scope->used = scope->late = false;
            slp_clear_form(&scope->form);
        }
    }
    Scope *scope = &scopes->open[scopes->count - 1];
    scope->late |= depth > 0 && depth <= scopes->answered;
    return &scope->form;
}

void slp_apply_scopes(Scopes *scopes, size_t depth, Form *form) {
    for (size_t k = scopes->count; k-- > 0;) {
        slp_merge_form(form, &scopes->open[k].form);
        scopes->open[k].used = true;
    }
    scopes->answered = depth;
}

static bool is_variant(const Form *form) {
    return form->rules != 0 || form->box_rows != 0 || form->regions.line != 0 ||
           form->cages.count > 0;
}

uint64_t slp_close_scopes(Scopes *scopes, size_t depth) {
    uint64_t missed = 0;
    while (scopes->count > 0 && (depth == 0 || scopes->open[scopes->count - 1].depth > depth)) {
        const Scope *scope = &scopes->open[--scopes->count];
        if (scope->depth > 0 && (scope->late || !scope->used) && is_variant(&scope->form))
            missed = scope->form.line;
    }
    scopes->answered = slp_min_size(scopes->answered, depth);
    return missed;
}
